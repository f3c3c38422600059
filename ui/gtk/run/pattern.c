/* A pattern check: the expected picture, the six defects, and where they are. */
#include "base/text.h"
#include "reports/charts/canvas.h"
#include "sequences/captions.h"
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
    int active; /* The defect whose position a click sets, or -1. */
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

bool pattern_offers_overruling(void)
{
    return is_asking() && link_question()->overrules && !check.failing;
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
    ui_style(ui("marks"), "bad", hinted || check.failing);
    show_closeups(prompt->closeups);
    ui_show("turn-line", check.active == DEFECT_MISSING_LINE);
    DefectSet chosen = 0;
    for (int code = 0; code < DEFECT_VISIBLE_COUNT; code++)
        chosen |= check.marks[code].chosen ? DEFECT_BIT(code) : 0;
    defect_buttons_show("defects", chosen);
    const char *overrule = hints_from_camera(prompt->hints)
                               ? _("▲ Overrule the camera, and pass  [O]")
                               : _("▲ Overrule the currents, and pass  [O]");
    run_buttons(check.failing       ? _("✕ Fail the unit  [Space]")
                : prompt->overrules ? overrule
                                    : _("✓ Pass  [Space]"),
                check.failing || prompt->overrules, check.failing ? NULL : _("✕ Fail  [F]"),
                check.failing || prompt->can_go_back ? _("Back  [Backspace]") : NULL);
    gtk_widget_queue_draw(ui("expected"));
}

void pattern_show_audit(void)
{
    run_buttons(_("Go on  [Enter]"), false, NULL, NULL);
    gtk_widget_queue_draw(ui("expected"));
}

static void choose(int code)
{
    const Glass *glass = &app_profile()->glass;
    Mark *mark = &check.marks[code];
    *mark = (Mark){.chosen = !mark->chosen, .x = glass->width / 2, .y = glass->height / 2};
    check.active = mark->chosen ? code : -1;
    check.failing = false;
    for (int each = 0; each < DEFECT_VISIBLE_COUNT; each++)
        check.failing |= check.marks[each].chosen;
}

static void turn(Mark *line)
{
    line->placed = true;
    line->is_column = !line->is_column;
}

/* Sets @answer to what @key means in the current state. ANSWER_STOP is left for no answer. */
static void read_key(unsigned key, Answer *answer)
{
    const Prompt *prompt = link_question();
    if (key == GDK_KEY_space && check.failing)
        collect(answer);
    else if (key == GDK_KEY_space && !prompt->overrules)
        answer->kind = ANSWER_YES;
    else if (key == GDK_KEY_o && pattern_offers_overruling())
        answer->kind = ANSWER_OVERRULE;
    else if (key == GDK_KEY_BackSpace && !check.failing && prompt->can_go_back)
        answer->kind = ANSWER_BACK;
}

void pattern_answer(unsigned key)
{
    g_auto(Answer) answer = {0};
    read_key(key, &answer);
    if (answer.kind != ANSWER_STOP) {
        pattern_reset();
        window_notice(NULL);
        link_answer(&answer);
        return;
    }
    if (key == GDK_KEY_space && pattern_offers_overruling())
        window_notice(
            hints_from_camera(link_question()->hints)
                ? _("The camera points to a fault. Press its number if you see it, or O to "
                    "overrule it.")
                : _("The currents point to a fault. Press its number if you see it, or O to "
                    "overrule them."));
    if (key == GDK_KEY_space && check.failing)
        window_notice(_("Choose the defect by its number, or go back with Backspace."));
    if (defect_of_key(key) >= 0)
        choose(defect_of_key(key));
    else if (key == GDK_KEY_BackSpace)
        pattern_reset();
    else if (key == GDK_KEY_f)
        check.failing = true;
    else if (key == GDK_KEY_r && check.active == DEFECT_MISSING_LINE)
        turn(&check.marks[DEFECT_MISSING_LINE]);
    pattern_show();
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

static void tap(unsigned key)
{
    if (is_asking())
        pattern_answer(key);
}

static void tap_turn(void)
{
    tap(GDK_KEY_r);
}

void pattern_build(void)
{
    defect_buttons_build("defects", tap);
    gtk_widget_add_events(ui("expected"), GDK_BUTTON_PRESS_MASK);
    gtk_widget_add_events(ui("glass"), GDK_BUTTON_PRESS_MASK);
    ui_on("expected", "button-press-event", G_CALLBACK(click));
    ui_on("glass", "button-press-event", G_CALLBACK(click));
    ui_on("expected", "draw", G_CALLBACK(draw_expected));
    ui_on("turn-line", "clicked", tap_turn);
    pattern_reset();
}
