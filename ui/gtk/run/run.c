/* The run page, which shows the station's prompts and, between prompts, the current step. */
#include "base/clock.h"
#include "base/stop.h"
#include "ui/gtk/flaws/panel.h"
#include "ui/gtk/frame/keyboard.h"
#include "ui/gtk/parts/defect_buttons.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/parts/readings.h"
#include "ui/gtk/run/prompts.h"

#define DOUBLE_TAP_SECONDS 0.3
enum { NO_QUESTION = -1, ADVICE_HEIGHT = 62 };

static char *step;
/* The load prompt was answered. While false, the previous unit's verdict is shown. */
static bool answered_load;
static bool has_verdict;
static double asked_at;
static bool has_late_fail_key;
static bool has_asked;

static int kind_asked(void)
{
    return link_question() ? (int)link_question()->kind : NO_QUESTION;
}

static void label_button(const char *id, const char *label)
{
    ui_set(id, label);
    gtk_widget_set_child_visible(ui(id), label != NULL);
}

void run_buttons(const char *main, bool danger, const char *other, const char *back)
{
    label_button("key-main", main);
    ui_style(ui("key-main"), "danger", danger);
    ui_style(ui("key-main"), "primary", kind_asked() != PROMPT_RETRY);
    label_button("key-other", other);
    label_button("key-back", back);
}

static void show_loading(const Prompt *prompt)
{
    unit_progress_note_loading(prompt);
    cosmetic_note_loading(prompt);
    failed_unit_note(NULL);
    ui_set("ask-place", prompt->text);
    ui_set_or_hide("serial-hint",
                   prompt->optional ? _("Scan it, or leave it empty for a new one") : NULL);
    ui_focus("typed");
    run_buttons(_("Start the test  [Space]"), false, NULL, NULL);
}

static void show_failure(const Prompt *prompt)
{
    ui_printf("bench-error-title", "▲ %s", prompt->title);
    ui_set("bench-error-text", prompt->text);
    run_buttons(_("Test the unit again  [Space]"), false, _("Not now  [N]"), NULL);
}

static void show_question(const Prompt *prompt)
{
    if (prompt->kind == PROMPT_PATTERN)
        pattern_show();
    else if (prompt->kind == PROMPT_AUDIT)
        pattern_show_audit();
    else if (prompt->kind == PROMPT_COSMETIC)
        cosmetic_show();
    else if (prompt->kind == PROMPT_VALUE)
        value_show();
    else if (prompt->kind == PROMPT_LOAD)
        show_loading(prompt);
    else if (prompt->kind == PROMPT_RETRY)
        show_failure(prompt);
    else if (prompt->kind == PROMPT_DO)
        run_buttons(_("Done  [Space]"), false, NULL, NULL);
    else if (prompt->kind == PROMPT_CHECK)
        check_show();
    else /* Space has just confirmed reseating and may be pressed twice, so here it means No. */
        run_buttons(_("No  [Space]"), false, _("It is: fail it as dead  [F]"), NULL);
}

/* Shows the datasheet's handling advice on a page that has only a sentence or a field. */
static void show_advice(int kind, bool has_pictures)
{
    const Room *room = app_profile() ? &app_profile()->room : NULL;
    bool fits = room && !has_pictures && kind != PROMPT_COSMETIC && kind != PROMPT_RETRY;
    ui_show("advice", fits && room->handling);
    ui_set("advice-text", fits && room->handling ? _(room->handling) : NULL);
}

static void show_parts(int kind, const char *text)
{
    bool has_pattern = kind == PROMPT_PATTERN || kind == PROMPT_AUDIT;
    bool pictures = has_pattern || (kind == NO_QUESTION && app.workplace->virtual);
    bool is_sentence = kind == PROMPT_DO || kind == PROMPT_CHECK || kind == PROMPT_OCCUPIED;
    ui_set_or_hide("ask-text", has_pattern || kind == PROMPT_COSMETIC ? text : NULL);
    ui_set_or_hide("ask-sentence", is_sentence || kind == PROMPT_VALUE ? text
                                   : kind == NO_QUESTION && !pictures
                                       ? _("The station is at work. No answer is needed yet.")
                                       : NULL);
    ui_show("last-unit", has_verdict && !answered_load && kind != PROMPT_RETRY);
    ui_show("ask-head", kind != PROMPT_RETRY);
    ui_show("certain", kind == PROMPT_LOAD && app.lot && lot_kind(app.lot)->draws_sample &&
                           lot_verdict(app.lot) == LOT_OPEN && lot_is_certain_to_fail(app.lot));
    ui_show("bench-error", kind == PROMPT_RETRY);
    ui_show("pictures", pictures);
    ui_show("expected-box", has_pattern);
    ui_show("glass-box", app.workplace->virtual != NULL);
    ui_show("words", !pictures && kind != PROMPT_COSMETIC && kind != PROMPT_RETRY);
    ui_show("load-box", kind == PROMPT_LOAD);
    ui_show("value-box", kind == PROMPT_VALUE);
    ui_show("flaws", kind == PROMPT_COSMETIC);
    ui_show("fail-box", kind == PROMPT_PATTERN);
    ui_show("answers", kind != NO_QUESTION);
    show_advice(kind, pictures);
    gtk_widget_queue_draw(ui("ask-figure"));
    unit_progress_show();
}

static void enter(void)
{
    const Prompt *prompt = link_question();
    asked_at = clock_real();
    confirm_close();
    window_new_question(prompt ? prompt->title : step);
    ui_set("ask-title", prompt ? prompt->title : step);
    show_parts(kind_asked(), prompt ? prompt->text : NULL);
    if (!prompt)
        return;
    has_asked |= unit_progress_has_unit();
    if (prompt->kind == PROMPT_PATTERN && has_late_fail_key)
        pattern_answer(GDK_KEY_f);
    if (has_late_fail_key && prompt->kind != PROMPT_AUDIT)
        window_notice(_("A fail key came after the last answer. Go back to it with Backspace, or "
                        "correct it with F8."));
    has_late_fail_key = false;
    show_question(prompt);
}

void run_show_step(const char *text)
{
    g_free(step);
    step = g_strdup(text);
    /* Marks last as long as their step, which asks again if the picture was blanked. */
    pattern_reset();
    line_show_step(text);
    if (window_is_on(&page_run) && !link_question())
        enter();
}

bool run_has_asked(void)
{
    return has_asked;
}

void run_show_unit(const Unit *unit)
{
    has_verdict = unit != NULL;
    answered_load = has_asked = false;
    if (has_late_fail_key)
        window_notice(
            _("A fail key came after the last answer, and did not count. Check that unit again."));
    has_late_fail_key = false;
    failed_unit_note(unit);
    ui_set("typed", NULL);
    check_reset();
    if (unit && unit_has_verdict(unit))
        cosmetic_reset();
    value_reset();
    if (unit)
        banner_unit("last-unit", unit);
}

static bool is_answer_key(unsigned key)
{
    int kind = kind_asked();
    if (kind == NO_QUESTION)
        return false;
    if (key == GDK_KEY_y)
        return confirm_is_open();
    if (kind == PROMPT_VALUE)
        return value_wants(key);
    if (kind == PROMPT_AUDIT) /* The usual pass keys must not skip an audit. */
        return key == GDK_KEY_Return;
    if (kind == PROMPT_COSMETIC && flaw_panel_is_editing())
        return key == GDK_KEY_Return;
    if (kind == PROMPT_PATTERN || kind == PROMPT_COSMETIC)
        return key == GDK_KEY_space || key == GDK_KEY_BackSpace || key == GDK_KEY_f ||
               key == GDK_KEY_r || key == GDK_KEY_o || defect_of_key(key) >= 0;
    if ((kind == PROMPT_OCCUPIED && key == GDK_KEY_f) ||
        (kind == PROMPT_CHECK && key == GDK_KEY_BackSpace))
        return true;
    return key == GDK_KEY_space || (key == GDK_KEY_n && kind != PROMPT_DO && kind != PROMPT_LOAD);
}

static bool is_fail_key(unsigned key)
{
    int kind = kind_asked();
    if (key == GDK_KEY_n)
        return kind == PROMPT_CHECK;
    if (key == GDK_KEY_Return) /* It adds the flaw. */
        return kind == PROMPT_COSMETIC && flaw_panel_is_editing();
    return (key == GDK_KEY_f || defect_of_key(key) >= 0) &&
           (kind == NO_QUESTION ? answered_load || has_asked
                                : kind != PROMPT_OCCUPIED && is_answer_key(key));
}

static void answer_yes_or_no(unsigned key)
{
    bool yes = kind_asked() == PROMPT_OCCUPIED ? key == GDK_KEY_f : key != GDK_KEY_n;
    g_auto(Answer) reply = {.kind = yes ? ANSWER_YES : ANSWER_NO};
    if (kind_asked() == PROMPT_LOAD) {
        reply.text = g_strdup(ui_get("typed"));
        answered_load = true;
        readings_set(NULL);
    }
    ui_set("typed", NULL);
    window_notice(NULL);
    link_answer(&reply);
}

static void go_back(void)
{
    value_reset();
    window_notice(NULL);
    link_answer(&(Answer){.kind = ANSWER_BACK});
}

void run_go_back(void)
{
    if (link_question()->back_withdraws)
        confirm_ask(_("Your last answer failed the unit. Take it back?"), go_back);
    else
        go_back();
}

/* A bounced Space would pass a picture that nobody has seen, and a bounced N would confirm itself.
 */
static bool is_bounce(unsigned key)
{
    static double space_at = -INFINITY;
    static double no_at = -INFINITY;
    double *last_at = key == GDK_KEY_space ? &space_at : key == GDK_KEY_n ? &no_at : NULL;
    if (!last_at)
        return false;
    if (keyboard_input_is_within(DOUBLE_TAP_SECONDS, *last_at))
        return true;
    *last_at = keyboard_input_seconds();
    return false;
}

static void answer(unsigned key)
{
    int kind = kind_asked();
    if (key == GDK_KEY_y) {
        confirm_accept();
        return;
    }
    if (is_bounce(key) || (confirm_is_open() && !is_fail_key(key)))
        return;
    confirm_close();
    if (kind == NO_QUESTION)
        has_late_fail_key = true;
    else if (kind == PROMPT_PATTERN)
        pattern_answer(key);
    else if (kind == PROMPT_COSMETIC)
        cosmetic_answer(key);
    else if (kind == PROMPT_VALUE)
        value_answer(key);
    else if (kind == PROMPT_CHECK)
        check_answer(key);
    else
        answer_yes_or_no(key);
}

static bool other_key(unsigned key)
{
    int kind = kind_asked();
    if (kind == PROMPT_VALUE)
        value_key(key);
    return (kind == PROMPT_PATTERN && pattern_key(key)) ||
           (kind == PROMPT_COSMETIC && flaw_panel_key(key));
}

/* A click that comes with the question was meant for the last one, but a fail is never dropped. */
void run_click(unsigned key)
{
    if (link_question() && (is_fail_key(key) || clock_real() - asked_at > DOUBLE_TAP_SECONDS))
        answer(key);
}

/* A button acts as the first of its @keys that the prompt accepts, or else as the last. */
static void tap(GtkWidget *button, const unsigned *keys)
{
    (void)button;
    while (keys[1] && !is_answer_key(keys[0]))
        keys++;
    run_click(keys[0]);
}

static void end_lot(void)
{
    result_end_next();
    stop_request();
}

static gboolean draw_glass(GtkWidget *widget, cairo_t *cairo)
{
    if (app_profile())
        draw_picture(widget, cairo, &app.glass, app_profile());
    return TRUE;
}

static void build(void)
{
    static const unsigned main_keys[] = {GDK_KEY_space, 0};
    static const unsigned other_keys[] = {GDK_KEY_f, GDK_KEY_n, GDK_KEY_Return, 0};
    static const unsigned back_keys[] = {GDK_KEY_BackSpace, 0};
    g_signal_connect(ui("key-main"), "clicked", G_CALLBACK(tap), (void *)main_keys);
    g_signal_connect(ui("key-other"), "clicked", G_CALLBACK(tap), (void *)other_keys);
    g_signal_connect(ui("key-back"), "clicked", G_CALLBACK(tap), (void *)back_keys);
    ui_on("glass", "draw", G_CALLBACK(draw_glass));
    ui_size(ui("advice"), -1, ADVICE_HEIGHT);
    ui_take_scans("typed");
    ui_on("typed", "changed", G_CALLBACK(link_serial_typed));
    pattern_build();
    cosmetic_build();
    value_build();
    confirm_build();
    figure_build();
    ui_on("certain-end", "clicked", end_lot);
}

const Page page_run = {
    "run",
    "run",
    N_("Inspection"),
    "go-lot",
    .with_sidebar = true,
    .needs_bench = true,
    .shortcuts = SHORTCUTS({GDK_KEY_Escape, "flaw-cancel"}, {GDK_KEY_Escape, "confirm-no"},
                           {GDK_KEY_F5, "flaw-add"}, {WITH_CTRL | GDK_KEY_e, "certain-end"}),
    .build = build,
    .enter = enter,
    .is_answer_key = is_answer_key,
    .answer = answer,
    .key = other_key,
    .is_fail_key = is_fail_key,
};
