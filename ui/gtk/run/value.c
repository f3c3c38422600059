/* The prompt for a value that the operator measures and types, shown on a scale with its limits. */
#include "base/clock.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/run/prompts.h"

/* Backspace goes back only after this pause, so that erasing a value does not also go back. */
#define BACKSPACE_PAUSE_SECONDS 1.0
#define MARGIN 0.25 /* The fraction of the scale that lies beyond each limit. */
enum { SCALE_HEIGHT = 110, BAR_TOP = 44, BAR_HEIGHT = 22, TEXT_SIZE = 18, PALE_RED = 0xf3c1bc };

static double unconfirmed_value = NAN; /* A failing value that has been typed only once. */
static double last_backspace_at = -INFINITY;

void value_reset(void)
{
    unconfirmed_value = NAN;
    ui_set("value", NULL);
}

static bool is_asking(void)
{
    return link_question() && link_question()->kind == PROMPT_VALUE;
}

void value_show(void)
{
    const Prompt *prompt = link_question();
    g_autofree char *limits =
        measurement_limits(prompt->limits.min, prompt->limits.max, prompt->unit);
    ui_set("value-unit", g_str_equal(prompt->unit, "C")       ? "°C"
                         : g_str_equal(prompt->unit, "cd/m2") ? "cd/m²"
                         : g_str_equal(prompt->unit, "deg")   ? "°"
                                                              : prompt->unit);
    ui_printf("value-limits", _("Limits: %s"), limits);
    ui_focus("value");
    run_buttons(prompt->optional ? _("Record it, or skip  [Space]") : _("Record it  [Space]"),
                false, NULL, prompt->can_go_back ? _("Take the last back  [Backspace]") : NULL);
}

bool value_wants(unsigned key)
{
    if (key == GDK_KEY_BackSpace)
        return link_question()->can_go_back && !*ui_get("value") &&
               clock_real() - last_backspace_at > BACKSPACE_PAUSE_SECONDS;
    return key == GDK_KEY_space || key == GDK_KEY_Return;
}

void value_key(unsigned key)
{
    if (key == GDK_KEY_BackSpace)
        last_backspace_at = clock_real();
}

/* Reads the typed value into @reply. A value that fails the unit must be typed twice. */
static bool take_value(const Prompt *prompt, Answer *reply)
{
    g_autoptr(GError) mistake = NULL;
    bool read = answer_take_value(reply, prompt, ui_get("value"), &mistake);
    g_autofree char *warning = read && reply->value != unconfirmed_value
                                   ? answer_warn_if_value_fails(reply, prompt)
                                   : NULL;
    unconfirmed_value = warning ? reply->value : NAN;
    if (read && !warning)
        return true;
    window_notice(warning            ? warning
                  : *ui_get("value") ? mistake->message
                                     : _("Type the value first."));
    if (warning)
        ui_set("value", NULL);
    ui_focus("value");
    return false;
}

void value_answer(unsigned key)
{
    if (key == GDK_KEY_BackSpace) {
        run_go_back();
        return;
    }
    g_auto(Answer) reply = {0};
    if (!take_value(link_question(), &reply))
        return;
    value_reset();
    window_notice(NULL);
    link_answer(&reply);
}

/* Returns where @value lies on the scale, from 0 to 1. A one-sided limit is in the middle. */
static double place_of(Range limits, double value)
{
    double place =
        isnan(limits.min) || isnan(limits.max)
            ? value / (2 * fmax(limits.min, limits.max))
            : MARGIN + (1 - 2 * MARGIN) * (value - limits.min) / (limits.max - limits.min);
    return isnan(place) ? 0.5 : CLAMP(place, 0, 1);
}

static gboolean draw_scale(GtkWidget *widget, cairo_t *cairo)
{
    const Prompt *prompt = link_question();
    if (!is_asking() || isnan(fmax(prompt->limits.min, prompt->limits.max)))
        return TRUE;
    Range limits = prompt->limits;
    Canvas area = drawing_canvas(widget, cairo);
    double left = isnan(limits.min) ? 0 : area.width * place_of(limits, limits.min);
    double right = isnan(limits.max) ? area.width : area.width * place_of(limits, limits.max);
    canvas_box(&area, 0, BAR_TOP, area.width, BAR_HEIGHT, PALE_RED);
    canvas_box(&area, left, BAR_TOP, right - left, BAR_HEIGHT, GREEN);
    const Point ends[] = {{left, limits.min}, {right, limits.max}};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        if (!isnan(ends[i].y))
            canvas_text(&area, ends[i].x, BAR_TOP + BAR_HEIGHT + TEXT_SIZE, 0.5, TEXT_SIZE, INK,
                        QUANTITY(ends[i].y, prompt->unit));
    g_auto(Answer) typed = {0};
    if (!answer_take_value(&typed, prompt, ui_get("value"), NULL) || typed.kind != ANSWER_YES)
        return TRUE;
    bool beyond = typed.value < limits.min || typed.value > limits.max;
    double share = place_of(limits, typed.value);
    g_autofree char *text =
        g_strdup_printf("%s %s", beyond ? "✕" : "✓", QUANTITY(typed.value, prompt->unit));
    canvas_box(&area, share * (area.width - 4), BAR_TOP - 10, 4, BAR_HEIGHT + 14, INK);
    canvas_text(&area, share * area.width, TEXT_SIZE, share, TEXT_SIZE, beyond ? RED : GREEN, text);
    return TRUE;
}

static void redraw(void)
{
    gtk_widget_queue_draw(ui("value-scale"));
}

void value_build(void)
{
    ui_size(ui("value-scale"), -1, SCALE_HEIGHT);
    ui_on("value-scale", "draw", G_CALLBACK(draw_scale));
    ui_on("value", "changed", redraw);
    ui_take_scans("value");
}
