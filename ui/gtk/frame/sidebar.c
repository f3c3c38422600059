/* The sidebar, which is always visible while a lot is tested. */
#include "station/sampling/counting.h"
#include "station/sampling/plans.h"
#include "ui/gtk/app.h"
#include "ui/gtk/parts/readings.h"

enum { CURRENTS_HEIGHT = 128, OTHERS_HEIGHT = 64 };

static GPtrArray *last_units;

void sidebar_set_lot(Lot *lot)
{
    /* Pages keep pointers to the profile, so the same object is kept for the whole inspection. */
    if (app.lot && app.lot->profile &&
        (!lot->profile || (lot->inspection.id && lot->inspection.id == app.lot->inspection.id))) {
        profile_free(lot->profile);
        sequence_free(lot->sequence);
        lot->profile = g_steal_pointer(&app.lot->profile);
        lot->sequence = g_steal_pointer(&app.lot->sequence);
    }
    lot_free(app.lot);
    app.lot = lot;
    g_clear_pointer(&app.single, profile_free);
    int size = sampling_size(&lot->plans);
    g_autofree char *title = lot_title(lot);
    ui_set("side-lot", title);
    ui_set("side-part", lot->receipt.part);
    if (size)
        ui_printf("side-count", _("%d of %d done"), lot->tally.tested, size);
    else
        ui_printf("side-count", _("%d tested"), lot->tally.tested);
    ui_show("side-progress", size > 0);
    gtk_progress_bar_set_fraction(ui("side-progress"), (double)lot->tally.tested / MAX(size, 1));
    ui_empty("side-classes");
    if (size)
        table_add("side-classes", "muted", "%s", _("Class\tFound\tAc\tRe"));
    ROWS_EACH (Plan, plan, &lot->plans)
        table_add("side-classes", plan_rejects(plan) ? "bad" : NULL, "%s\t%s%s\t%d\t%d",
                  class_title(plan->defect_class),
                  lot_shows_counts(lot, plan) ? QUANTITY(plan->defectives, "") : "–",
                  plan_rejects(plan) ? " ✕" : "", plan->ac, plan->re);
    window_refresh();
}

void sidebar_set_single(Profile *profile)
{
    g_clear_pointer(&app.lot, lot_free);
    profile_free(app.single);
    app.single = profile;
    ui_set("side-lot", _("Single units, in no lot"));
    ui_set("side-part", profile->name);
    ui_set("side-count", NULL);
    ui_show("side-progress", false);
    ui_empty("side-classes");
    sidebar_clear_units();
}

void sidebar_clear_units(void)
{
    g_ptr_array_set_size(last_units, 0);
    ui_empty("side-units");
}

static bool is_current_failure(const Unit *unit)
{
    return unit->verdict == VERDICT_FAIL && !unit->superseded;
}

/* Removes the oldest unit that is not a current failure, or else the oldest failure. */
static void make_room(void)
{
    guint oldest = last_units->len - 1;
    while (oldest > 0 && is_current_failure(last_units->pdata[oldest]))
        oldest--;
    g_ptr_array_remove_index(last_units, oldest ? oldest : last_units->len - 1);
}

static void show_unit(const Unit *unit)
{
    g_autofree char *number =
        unit->position > 0 ? g_strdup_printf("%d\t", unit->position) : g_strdup("");
    table_add("side-units",
              unit->superseded                ? "replaced"
              : unit->verdict == VERDICT_PASS ? "good"
              : unit->verdict == VERDICT_FAIL ? "bad"
                                              : "muted",
              "%s%s\t%s", number, unit_word(unit->verdict), unit->serial);
}

void sidebar_add_unit(const Unit *unit)
{
    for (guint i = 0; i < last_units->len; i++) {
        Unit *earlier = last_units->pdata[i];
        earlier->superseded |= unit->supersedes && earlier->id == unit->supersedes;
    }
    g_ptr_array_insert(last_units, 0, unit_copy(unit));
    if (last_units->len > SIDEBAR_UNITS)
        make_room();
    ui_empty("side-units");
    for (guint i = 0; i < last_units->len; i++)
        show_unit(last_units->pdata[i]);
}

static char *describe_delivery(const Receipt *receipt)
{
    const struct {
        const char *title, *text;
    } details[] = {{_("Supplier"), receipt->supplier},
                   {_("Order"), receipt->po},
                   {_("Date code"), receipt->date_code},
                   {_("Received"), receipt->received}};
    GString *text = g_string_new(NULL);
    if (receipt->size > 0)
        g_string_printf(text, "\n%s: %d", _("Lot size"), receipt->size);
    for (size_t i = 0; i < G_N_ELEMENTS(details); i++)
        if (details[i].text)
            g_string_append_printf(text, "\n%s: %s", details[i].title, details[i].text);
    return g_string_free(text, FALSE);
}

void sidebar_refresh(void)
{
    bool has_currents = app.testing || rows_count(&app.readings) > 0;
    g_autofree char *delivery =
        app.lot && !has_currents ? describe_delivery(&app.lot->receipt) : NULL;
    ui_set_or_hide("side-details", delivery);
    ui_show("side-currents-title", has_currents);
    ui_show("side-currents", has_currents);
    ui_show("side-units-title", app.testing || last_units->len > 0);
}

void sidebar_build(void)
{
    last_units = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free);
    ui_size(ui("side-currents"), -1, CURRENTS_HEIGHT);
    ui_size(ui("side-others"), -1, OTHERS_HEIGHT);
    readings_show_in("side-currents", true);
    readings_show_in("side-others", false);
}
