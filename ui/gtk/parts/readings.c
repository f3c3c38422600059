#include "ui/gtk/parts/readings.h"

#include "reports/words.h"
#include "ui/gtk/app.h"
#include "ui/gtk/parts/drawing.h"

enum { BAR_ROW = 32, TEXT_SIZE = 14 };
#define MARGIN 0.2 /* The fraction of a bar that lies beyond a limit. */

static bool is_current(const Measurement *m)
{
    return g_strcmp0(m->unit, "A") == 0;
}

static void changed(void)
{
    static const char *const areas[] = {"side-currents", "side-others", "manual-currents"};
    bool any_other = false;
    ROWS_EACH (Measurement, m, &app.readings)
        any_other |= !is_current(m);
    ui_show("side-others-box", any_other);
    for (size_t i = 0; i < G_N_ELEMENTS(areas); i++)
        gtk_widget_queue_draw(ui(areas[i]));
}

void readings_set(const Rows *measurements)
{
    rows_truncate(&app.readings, 0);
    for (int i = 0; measurements && i < rows_count(measurements); i++)
        rows_add(&app.readings, rows_at(measurements, i));
    changed();
}

void readings_add(const Measurement *measurement, bool is_judged)
{
    Measurement *last = NULL;
    ROWS_EACH (Measurement, m, &app.readings)
        last = !is_judged && g_str_equal(m->name, measurement->name) ? m : last;
    if (last) {
        fields_clear(&unit_part_layouts[PART_MEASUREMENTS], last);
        *last = *measurement;
        fields_deep_copy(&unit_part_layouts[PART_MEASUREMENTS], last);
    } else {
        rows_add(&app.readings, measurement);
    }
    changed();
}

/*
 * Picks one reading per name: the failed reading if there is one, or else the latest. Readings that
 * did not fail are dropped until the rest fit in @room.
 */
static GPtrArray *pick(bool currents, guint room)
{
    GPtrArray *picked = g_ptr_array_new();
    ROWS_EACH (Measurement, m, &app.readings) {
        guint at = 0;
        while (at < picked->len && !g_str_equal(((Measurement *)picked->pdata[at])->name, m->name))
            at++;
        if (at == picked->len && is_current(m) == currents)
            g_ptr_array_add(picked, m);
        else if (at < picked->len && ((Measurement *)picked->pdata[at])->result != RESULT_FAIL)
            picked->pdata[at] = m;
    }
    for (guint at = 0; at < picked->len && picked->len > room;)
        if (((Measurement *)picked->pdata[at])->result == RESULT_FAIL)
            at++;
        else
            g_ptr_array_remove_index(picked, at);
    return picked;
}

/* Where @value lies along the bar, from 0 to 1. */
static double place_of(const Measurement *m, double value)
{
    double place = isnan(m->min) ? (1 - MARGIN) * value / m->max
                   : isnan(m->max)
                       ? 2 * MARGIN * value / m->min
                       : MARGIN + (1 - 2 * MARGIN) * (value - m->min) / (m->max - m->min);
    return CLAMP(place, 0, 1);
}

static void draw_reading(Canvas *area, double top, const Measurement *m)
{
    bool failed = m->result == RESULT_FAIL;
    bool with_limit = is_current(m) && !isnan(m->max);
    g_autofree char *value =
        g_strdup_printf("%s%s%s%s", failed ? "✕ " : "", QUANTITY(m->value, m->unit),
                        with_limit ? " / " : "", with_limit ? QUANTITY(m->max, m->unit) : "");
    g_autofree char *title = words_of_measurement(m->name, PHASE_NONE);
    canvas_text(area, 0, top + 9, 0, TEXT_SIZE, MUTED, title);
    canvas_text(area, area->width, top + 9, 1, TEXT_SIZE, failed ? RED : INK, value);
    canvas_box(area, 0, top + 21, area->width, 6, RULE);
    if (isnan(m->min) && isnan(m->max))
        return;
    canvas_box(area, 0, top + 21, area->width * place_of(m, m->value), 6, failed ? RED : GREEN);
    const double limits[] = {m->min, m->max};
    for (size_t i = 0; i < G_N_ELEMENTS(limits); i++)
        if (!isnan(limits[i]))
            canvas_box(area, area->width * place_of(m, limits[i]) - 1, top + 18, 2, 12, INK);
}

static gboolean draw(GtkWidget *widget, cairo_t *cairo, void *currents)
{
    Canvas area = drawing_canvas(widget, cairo);
    g_autoptr(GPtrArray) picked = pick(currents != NULL, (guint)((area.height + 1) / BAR_ROW));
    for (guint i = 0; i < picked->len; i++)
        draw_reading(&area, i * BAR_ROW, picked->pdata[i]);
    if (!picked->len)
        canvas_text(&area, 0, 9, 0, TEXT_SIZE, MUTED, _("None is measured yet."));
    return TRUE;
}

void readings_show_in(const char *id, bool currents)
{
    g_signal_connect(ui(id), "draw", G_CALLBACK(draw), GINT_TO_POINTER(currents));
}
