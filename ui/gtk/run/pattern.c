/* A pattern check: the expected picture, the six defects, and where they are. */
#include "base/text.h"
#include "reports/charts/canvas.h"
#include "sequences/captions.h"
#include "ui/gtk/link/draft.h"
#include "ui/gtk/parts/defect_buttons.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/run/prompts.h"

enum { CLOSEUP_HEIGHT = 120, CLOSEUPS_SHOWN = 2, HINT_COLOUR = 0xe07b00 };

typedef struct {
    bool chosen, placed, is_column;
    int x, y;
} Mark;

static struct {
    bool failing;
    int active; /* The defect that a click places and Backspace takes back, or -1. */
    Mark marks[DEFECT_VISIBLE_COUNT];
} check;

void pattern_reset(void)
{
    memset(&check, 0, sizeof check);
    check.active = -1;
}

/*
 * Adds the selected defects to @answer. A defect with no marked position gets the positions in the
 * prompt's hints.
 */
static void collect(Answer *answer)
{
    for (DefectCode code = 0; code < DEFECT_VISIBLE_COUNT; code++) {
        const Mark *mark = &check.marks[code];
        bool line = code == DEFECT_MISSING_LINE;
        if (mark->chosen && mark->placed)
            answer_add_defect(answer, code, !line || mark->is_column ? mark->x : -1,
                              !line || !mark->is_column ? mark->y : -1);
        else if (mark->chosen)
            answer_add_hinted_defect(answer, code, link_question()->hints);
    }
}

static void describe(const char *format, const Rows *defects)
{
    g_autoptr(GString) text = g_string_new(NULL);
    ROWS_EACH (Defect, defect, defects) {
        g_autofree char *one = defect_describe(defect);
        text_append_item(text, "; ", one);
    }
    ui_printf("marks", format, text->str);
}

static bool is_asking(void)
{
    return link_question() && link_question()->kind == PROMPT_PATTERN;
}

static bool offers_overruling(void)
{
    return link_question()->overrules && !check.failing;
}

static void add_closeup(const Attachment *closeup)
{
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(closeup->bytes);
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new_from_stream_at_scale(
        stream, 2 * CLOSEUP_HEIGHT, CLOSEUP_HEIGHT, TRUE, NULL, NULL);
    g_autofree char *caption = caption_words(closeup);
    if (picture)
        gtk_container_add(ui("closeups"), g_object_new(GTK_TYPE_IMAGE, "pixbuf", picture, "visible",
                                                       TRUE, "tooltip-text", caption, NULL));
}

static void show_closeups(const Rows *closeups)
{
    ui_empty("closeups");
    int shown = 0;
    ROWS_EACH (Attachment, closeup, closeups)
        if (g_str_has_prefix(closeup->media_type, "image/") && shown++ < CLOSEUPS_SHOWN)
            add_closeup(closeup);
}

void pattern_show(void)
{
    const Prompt *prompt = link_question();
    g_auto(Answer) answer = {0};
    collect(&answer);
    bool hinted = rows_count(prompt->hints) > 0;
    if (rows_count(&answer.defects))
        describe(_("%s. Click the picture or use the arrows to mark the place."), &answer.defects);
    else if (hinted)
        describe(hints_from_camera(prompt->hints) ? _("▲ The camera points to: %s")
                                                  : _("▲ The currents point to: %s"),
                 prompt->hints);
    else
        ui_set("marks", check.failing ? _("Choose the defect by its number.") : "");
    draft_set(&answer);
    ui_style(ui("marks"), "bad", hinted || check.failing);
    show_closeups(prompt->closeups);
    ui_show("turn-line", check.active == DEFECT_MISSING_LINE);
    DefectSet chosen = 0;
    for (int code = 0; code < DEFECT_VISIBLE_COUNT; code++)
        chosen |= check.marks[code].chosen ? DEFECT_BIT(code) : 0;
    defect_buttons_show("defects", chosen);
    ui_show("overrule", offers_overruling());
    if (check.failing)
        run_buttons(_("✕ Fail the unit  [Space]"), true, NULL, _("Take it back  [Backspace]"));
    else
        run_buttons(prompt->overrules ? NULL : _("✓ Pass  [Space]"), false, _("✕ Fail  [F]"),
                    prompt->can_go_back ? _("Back  [Backspace]") : NULL);
    gtk_widget_queue_draw(ui("expected"));
}

void pattern_show_audit(void)
{
    pattern_reset();
    run_buttons(NULL, false, _("Go on  [Enter]"), NULL);
    gtk_widget_queue_draw(ui("expected"));
}

/* Choosing a defect again keeps it, and keeps its place. */
static void choose(int code)
{
    const Glass *glass = &app_profile()->glass;
    if (!check.marks[code].chosen)
        check.marks[code] = (Mark){.chosen = true, .x = glass->width / 2, .y = glass->height / 2};
    check.active = code;
    check.failing = true;
}

static void take_back(void)
{
    if (check.active >= 0)
        check.marks[check.active] = (Mark){0};
    check.active = DEFECT_VISIBLE_COUNT - 1;
    while (check.active >= 0 && !check.marks[check.active].chosen)
        check.active--;
    check.failing = check.active >= 0;
    pattern_show();
}

static void ask_to_take_back(void)
{
    g_autofree char *question = check.active < 0
                                    ? g_strdup(_("Take back your Fail?"))
                                    : g_strdup_printf(_("Take back the defect \"%s\"?"),
                                                      defect_title(defect_codes[check.active]));
    confirm_ask(question, take_back);
}

static void turn(Mark *line)
{
    line->placed = true;
    line->is_column = !line->is_column;
}

static void reply(Answer *answer)
{
    window_notice(NULL);
    link_answer(answer);
}

static void overrule(void)
{
    reply(&(Answer){.kind = ANSWER_OVERRULE});
}

/* Fails the unit with the chosen defects, passes the picture, or says why it can do neither. */
static void finish(void)
{
    g_auto(Answer) answer = {.kind = ANSWER_YES};
    collect(&answer);
    if (check.failing && !rows_count(&answer.defects))
        window_notice(_("Choose the defect by its number, or go back with Backspace."));
    else if (offers_overruling())
        window_notice(
            hints_from_camera(link_question()->hints)
                ? _("The camera points to a fault. Press its number if you see it, or O to "
                    "overrule it.")
                : _("The currents point to a fault. Press its number if you see it, or O to "
                    "overrule them."));
    else
        reply(&answer);
}

static void edit_marks(unsigned key)
{
    if (defect_of_key(key) >= 0)
        choose(defect_of_key(key));
    else if (key == GDK_KEY_f)
        check.failing = true;
    else if (key == GDK_KEY_r && check.active == DEFECT_MISSING_LINE)
        turn(&check.marks[DEFECT_MISSING_LINE]);
    pattern_show();
}

void pattern_answer(unsigned key)
{
    if (key == GDK_KEY_space)
        finish();
    else if (key == GDK_KEY_o && offers_overruling())
        confirm_ask(hints_from_camera(link_question()->hints)
                        ? _("The camera points to a fault. Is the glass good there?")
                        : _("The currents point to a fault. Is the glass good there?"),
                    overrule);
    else if (key == GDK_KEY_BackSpace && check.failing)
        ask_to_take_back();
    else if (key == GDK_KEY_BackSpace && link_question()->can_go_back)
        run_go_back();
    else
        edit_marks(key);
}

static void place(int x, int y)
{
    const Glass *glass = &app_profile()->glass;
    Mark *mark = &check.marks[check.active];
    mark->placed = true;
    mark->x = CLAMP(x, 0, glass->width - 1);
    mark->y = CLAMP(y, 0, glass->height - 1);
    pattern_show();
}

bool pattern_key(unsigned key)
{
    int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    if (check.active < 0 || (!across && !down))
        return false;
    place(check.marks[check.active].x + across, check.marks[check.active].y + down);
    return true;
}

static gboolean click(GtkWidget *widget, const GdkEventButton *event)
{
    if (!is_asking() || check.active < 0)
        return FALSE;
    Placement placed = picture_placement(widget, &app_profile()->glass);
    place((int)floor((event->x - placed.x) / placed.scale),
          (int)floor((event->y - placed.y) / placed.scale));
    return TRUE;
}

static gboolean draw_expected(GtkWidget *widget, cairo_t *cairo)
{
    bool shows_audit = link_question() && link_question()->kind == PROMPT_AUDIT;
    if (!is_asking() && !shows_audit)
        return TRUE;
    const Profile *profile = app_profile();
    Picture picture;
    g_auto(Answer) answer = {0};
    pattern_draw(link_question()->pattern, &profile->glass, &picture);
    Placement placed = draw_picture(widget, cairo, &picture, profile);
    collect(&answer);
    ROWS_EACH (Defect, hint, link_question()->hints)
        draw_mark(cairo, placed, &profile->glass, hint->column, hint->row, HINT_COLOUR);
    ROWS_EACH (Defect, defect, &answer.defects)
        draw_mark(cairo, placed, &profile->glass, defect->column, defect->row, RED);
    return TRUE;
}

static void tap_turn(void)
{
    run_click(GDK_KEY_r);
}

static void tap_overrule(void)
{
    run_click(GDK_KEY_o);
}

void pattern_build(void)
{
    defect_buttons_build("defects", run_click);
    gtk_widget_add_events(ui("expected"), GDK_BUTTON_PRESS_MASK);
    gtk_widget_add_events(ui("glass"), GDK_BUTTON_PRESS_MASK);
    ui_on("expected", "button-press-event", G_CALLBACK(click));
    ui_on("glass", "button-press-event", G_CALLBACK(click));
    ui_on("expected", "draw", G_CALLBACK(draw_expected));
    ui_on("overrule", "clicked", tap_overrule);
    ui_on("turn-line", "clicked", tap_turn);
    pattern_reset();
}
