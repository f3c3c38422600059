#include "ui/gtk/lot/correction_form.h"

#include "base/text.h"
#include "reports/words.h"
#include "station/decisions/correction.h"
#include "ui/gtk/app.h"
#include "ui/gtk/flaws/panel.h"
#include "ui/gtk/parts/defect_buttons.h"

#include <string.h>

enum { VALUES_IN_A_ROW = 3, VALUE_CHARS = 7 };

static struct {
    char **recorded; /* The findings on record, as Correction items. */
    DefectSet defects;
    DefectSet last_chosen; /* The defect that Backspace removes, or 0 for the last flaw. */
    GPtrArray *flaws;      /* NULL-terminated. */
    /*
     * GtkEntry widgets. The "name" data is the measurement's name, and "showed" is the initial
     * text.
     */
    GPtrArray *values;
    void (*changed)(void);
} form;

/* Returns the code of the visible defect that @item names, or -1 for a cosmetic flaw. */
static int defect_of(const char *item)
{
    g_autofree char *name = g_strndup(item, strcspn(item, "="));
    int code = text_index(defect_codes, name);
    return code < DEFECT_VISIBLE_COUNT ? code : -1;
}

char **correction_form_read(void)
{
    g_autoptr(GStrvBuilder) items = g_strv_builder_new();
    DefectSet unplaced = form.defects;
    for (guint i = 0; i < form.flaws->len; i++)
        g_strv_builder_add(items, form.flaws->pdata[i]);
    /* A defect that is still selected keeps its recorded positions. */
    for (char **item = form.recorded; *item; item++) {
        int code = defect_of(*item);
        if (code < 0 || !(form.defects & DEFECT_BIT(code)))
            continue;
        g_strv_builder_add(items, *item);
        unplaced &= ~DEFECT_BIT(code);
    }
    for (int code = 0; code < DEFECT_VISIBLE_COUNT; code++)
        if (unplaced & DEFECT_BIT(code))
            g_strv_builder_add(items, defect_codes[code]);
    for (guint i = 0; i < form.values->len; i++) {
        GObject *entry = form.values->pdata[i];
        const char *typed = gtk_entry_get_text(GTK_ENTRY(entry));
        g_autofree char *item = g_strconcat(g_object_get_data(entry, "name"), "=", typed, NULL);
        if (!g_str_equal(typed, g_object_get_data(entry, "showed")))
            g_strv_builder_add(items, item);
    }
    return g_strv_builder_end(items);
}

static void show(void)
{
    g_autofree char *flaws = flaw_panel_describe(app.lot->profile, form.flaws);
    bool editing = flaw_panel_is_editing();
    ui_show("correct-flaw-slot", editing);
    ui_show("correct-main", !editing);
    defect_buttons_show("correct-defects", form.defects);
    ui_set("correct-flaws", flaws ? flaws : _("No flaw is entered"));
    ui_enable("correct-remove", form.last_chosen || form.flaws->len > 0);
    ui_enable("correct-add", app.lot->profile->flaw_tables->len > 0);
    if (!editing && !gtk_window_get_focus(ui("window")))
        ui_focus("correct-units");
    form.changed();
}

static void add_value(const Measurement *m)
{
    int place = (int)form.values->len;
    g_autofree char *title = words_of_measurement(m->name, PHASE_NONE);
    const QuantityText value = quantity_format(m->value, m->unit);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", value.text, "width-chars", VALUE_CHARS,
                                    "hexpand", TRUE, "visible", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(entry), "name", g_strdup(m->name), g_free);
    g_object_set_data_full(G_OBJECT(entry), "showed", g_strdup(value.text), g_free);
    g_signal_connect(entry, "changed", form.changed, NULL);
    g_ptr_array_add(form.values, entry);
    gtk_grid_attach(ui("correct-values"), ui_new_label(title, "muted"),
                    2 * (place % VALUES_IN_A_ROW), place / VALUES_IN_A_ROW, 1, 1);
    gtk_grid_attach(ui("correct-values"), entry, 2 * (place % VALUES_IN_A_ROW) + 1,
                    place / VALUES_IN_A_ROW, 1, 1);
}

/* Lists the bench's own measurements, which no correction can change. */
static void show_readings(const Lot *lot, const Unit *unit)
{
    int count = 0;
    ui_empty("correct-readings");
    ROWS_EACH (Measurement, m, &unit->measurements) {
        if (correction_can_retype(lot, m) || isnan(fmax(m->min, m->max)))
            continue;
        g_autofree char *title = words_of_measurement(m->name, PHASE_NONE);
        g_autofree char *limits = measurement_limits(m->min, m->max, m->unit);
        bool failed = m->result == RESULT_FAIL;
        if (count++ == 0)
            table_add("correct-readings", "muted", "%s", _("Measured by the bench\tValue\tLimits"));
        table_add("correct-readings", failed ? "bad" : NULL, "%s\t%s%s\t%s", title,
                  failed ? "✕ " : "", QUANTITY(m->value, m->unit), limits);
    }
}

void correction_form_fill(const Lot *lot, const Unit *unit)
{
    g_strfreev(form.recorded);
    form.recorded = correction_items(lot, unit);
    form.defects = form.last_chosen = 0;
    g_ptr_array_set_size(form.flaws, 0);
    for (char **item = form.recorded; *item; item++) {
        int code = defect_of(*item);
        if (code >= 0)
            form.defects |= DEFECT_BIT(code);
        else
            g_ptr_array_add(form.flaws, g_strdup(*item));
    }
    g_ptr_array_set_size(form.values, 0);
    ui_empty("correct-values");
    ROWS_EACH (Measurement, m, &unit->measurements)
        if (correction_can_retype(lot, m) && m == unit_measurement(unit, m->name))
            add_value(m);
    show_readings(lot, unit);
    flaw_panel_show("correct-flaw-slot", lot->profile, form.flaws, show);
    show();
}

/* A defect's key only chooses it, so that a doubled key cannot remove it. */
void correction_form_answer(unsigned key)
{
    if (defect_of_key(key) >= 0) {
        form.last_chosen = DEFECT_BIT(defect_of_key(key));
        form.defects |= form.last_chosen;
    } else if (key == GDK_KEY_BackSpace && form.last_chosen) {
        form.defects &= ~form.last_chosen;
        form.last_chosen = 0;
    } else {
        form.last_chosen = 0;
        flaw_panel_answer(key);
    }
    show();
}

static void add_flaw(void)
{
    correction_form_answer(GDK_KEY_f);
}

static void remove_flaw(void)
{
    correction_form_answer(GDK_KEY_BackSpace);
}

void correction_form_build(void (*changed)(void))
{
    form.flaws = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    form.values = g_ptr_array_new();
    form.changed = changed;
    defect_buttons_build("correct-defects", correction_form_answer);
    ui_on("correct-add", "clicked", add_flaw);
    ui_on("correct-remove", "clicked", remove_flaw);
}
