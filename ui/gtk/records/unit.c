/* The page for one record of a unit, with the unit's lot, other records and photographs. */
#include "base/language.h"
#include "base/text.h"
#include "db/attachments.h"
#include "reports/words.h"
#include "station/lots/retranslate.h"
#include "ui/gtk/records/browsing.h"
#include "ui/gtk/records/photographs.h"

enum { RECORDS_LISTED = 100, SIDE_WIDTH = 540, RECORDS_HEIGHT = 116 };

typedef struct {
    LatestOnlyTask latest_only;
    gint64 unit_id, lot_id;
    GPtrArray *listing;
} UnitTask;

static struct {
    atomic_int records_asked, lot_asked;
    GPtrArray *listing;
    gint64 unit_id;
} shown;

static const ListedUnit *chosen(void)
{
    int row = list_choice("unit-records");
    return row < 0 ? NULL : shown.listing->pdata[row];
}

static void add_fact(const char *name, const char *text)
{
    int row = 0;
    if (!text || !*text)
        return;
    while (gtk_grid_get_child_at(ui("unit-facts"), 0, row))
        row++;
    GtkWidget *label = ui_new_label(name, "muted");
    gtk_widget_set_valign(label, GTK_ALIGN_START);
    gtk_grid_attach(ui("unit-facts"), label, 0, row, 1, 1);
    gtk_grid_attach(ui("unit-facts"), ui_new_paragraph(text, NULL), 1, row, 1, 1);
}

/* @lot is NULL until it has been read, and for a single unit. */
static void show_facts(const ListedUnit *listed, const Lot *lot)
{
    static const char *const causes[] = {[CAUSE_NONE] = N_("Reason"),
                                         [CAUSE_CORRECTION] = N_("Corrected"),
                                         [CAUSE_RETEST] = N_("Retested"),
                                         [CAUSE_SUSPECTED_BENCH_FAULT] = N_("Retested")};
    const Unit *unit = listed->unit;
    g_autofree char *lot_text = lot ? lot_title(lot) : browse_lot_of_unit(listed);
    g_autoptr(GString) of_lot = g_string_new(lot_text);
    if (lot && lot->receipt.supplier)
        text_append_item(of_lot, " · ", lot->receipt.supplier);
    if (lot)
        text_append_item(of_lot, " · ", lot_word(lot));
    g_autofree char *place = language_retranslate(unit->place);
    g_autofree char *sample =
        unit->position > 0 ? g_strdup_printf(_("Unit %d"), unit->position) : NULL;
    g_autofree char *where =
        g_strconcat(sample ? sample : "", sample && place ? " · " : "", place, NULL);
    g_autofree char *part =
        g_strjoin(" · ", unit->module, bus_names[unit->bus], _(supply_names[unit->supply]), NULL);
    g_autofree char *when = text_minute(unit->started_at);
    g_autofree char *tested = g_strjoin(" · ", when, unit->inspector, NULL);
    g_autofree char *reason = reason_retranslate(unit->reason);
    ui_empty("unit-facts");
    add_fact(_("Lot"), of_lot->str);
    add_fact(_("Place"), where);
    add_fact(_("Part"), part);
    add_fact(_("Tested at"), tested);
    add_fact(_("Phase"), unit->phase ? words_of(phase_names[unit->phase]) : NULL);
    add_fact(_(causes[unit->cause]), reason);
}

static void add_finding(const char *text, const char *style)
{
    gtk_container_add(ui("unit-findings"), ui_new_paragraph(text, style));
}

static void show_findings(const Unit *unit)
{
    g_autofree char *message = language_retranslate(unit->message);
    ui_empty("unit-findings");
    if (message)
        add_finding(message, "strong");
    ROWS_EACH (Defect, defect, &unit->defects) {
        g_autofree char *what = defect_describe(defect);
        g_autofree char *text = g_strdup_printf("%s · %s", class_title(defect->defect_class), what);
        add_finding(text, "bad");
    }
    ROWS_EACH (Defect, finding, &unit->set_aside) {
        g_autofree char *text = set_aside_describe(finding);
        add_finding(text, NULL);
    }
    if (!message && !rows_count(&unit->defects) && !rows_count(&unit->set_aside))
        add_finding(_("The checks that were made found nothing."), "muted");
}

static void show_measurements(const Unit *unit)
{
    ui_empty("unit-values");
    ui_show("unit-no-values", !rows_count(&unit->measurements));
    if (rows_count(&unit->measurements))
        table_add("unit-values", "muted", "%s", _("Measurement\tValue\tUncertainty\tLimits"));
    ROWS_EACH (Measurement, m, &unit->measurements) {
        enum { NAME_COLUMNS = 30 };
        g_autofree char *words = words_of_measurement(m->name, PHASE_NONE);
        g_autofree char *name = words_cut(words, NAME_COLUMNS);
        g_autofree char *limits = measurement_limits(m->min, m->max, m->unit);
        const char *sign = m->result == RESULT_FAIL ? "✕ " : m->result == RESULT_PASS ? "✓ " : "";
        table_add("unit-values", m->result == RESULT_FAIL ? "bad" : NULL, "%s\t%s%s\t%s%s\t%s",
                  name, sign, QUANTITY(m->value, m->unit), isnan(m->uncertainty) ? "" : "±",
                  QUANTITY(m->uncertainty, m->unit), limits);
    }
}

static void show_banner(const ListedUnit *listed)
{
    const Unit *unit = listed->unit;
    const char *why = browse_why_replaced(listed);
    g_autofree char *detail = g_strjoin("\n", unit->serial, why, NULL);
    if (why)
        banner_plain("unit-verdict", unit_word(unit->verdict), detail);
    else
        banner_unit("unit-verdict", unit);
    g_autoptr(PangoAttrList) struck = pango_attr_list_new();
    pango_attr_list_insert(struck, pango_attr_strikethrough_new(why != NULL));
    gtk_label_set_attributes(ui("unit-verdict-word"), struck);
    ui_set_or_hide("unit-status",
                   unit->simulated ? _("SIMULATED: no physical unit was tested.") : NULL);
}

static void show_record(const ListedUnit *listed)
{
    show_banner(listed);
    show_facts(listed, NULL);
    show_findings(listed->unit);
    show_measurements(listed->unit);
    photographs_show(NULL);
    ui_enable("unit-lot", listed->lot.lot_id != 0);
}

static void read_lot(Task *task)
{
    const UnitTask *job = (UnitTask *)task;
    task->rows = rows_new(&attachment_layout);
    find_attachments_of_unit(task->db, job->unit_id, &task->rows);
    task->lot = browse_load_lot(task->db, job->lot_id);
    if (task->lot)
        find_attachments_of_lot(task->db, job->lot_id, 0, &task->rows);
}

static void show_lot(Task *task)
{
    if (!window_check(task) || !chosen())
        return;
    const Unit *unit = chosen()->unit;
    g_autofree char *detail = g_strjoin(" ", unit->serial, unit_word(unit->verdict), NULL);
    show_facts(chosen(), task->lot);
    photographs_show(&task->rows);
    browse_retitle(&page_unit, detail);
}

static void pick(void)
{
    if (!chosen())
        return;
    show_record(chosen());
    UnitTask *job = LATEST_ONLY_TASK_NEW(UnitTask, &shown.lot_asked, read_lot, show_lot);
    job->unit_id = shown.unit_id = chosen()->unit->id;
    job->lot_id = chosen()->lot.lot_id;
    task_for_records(&job->latest_only.task);
}

static void read_records(Task *task)
{
    UnitTask *job = (UnitTask *)task;
    list_records_of_unit(task->db, job->unit_id, RECORDS_LISTED, job->listing);
}

static void begin_records(void)
{
    browse_begin_list("unit-records", _("Tested\tResult\t\tLot"));
}

static void show_records(Task *task)
{
    int wanted = -1;
    window_check(task);
    begin_records();
    g_clear_pointer(&shown.listing, g_ptr_array_unref);
    shown.listing = g_steal_pointer(&((UnitTask *)task)->listing);
    for (int row = 0; row < (int)shown.listing->len; row++) {
        const ListedUnit *listed = shown.listing->pdata[row];
        g_autofree char *when = text_minute(listed->unit->started_at);
        g_autofree char *lot = browse_lot_of_unit(listed);
        list_add("unit-records", row, "%s\t%s\t%s\t%s", when, unit_word(listed->unit->verdict),
                 browse_simulated_label(listed->unit->simulated), lot);
        browse_set_row_style("unit-records", listed);
        wanted = listed->unit->id == shown.unit_id ? row : wanted;
    }
    list_choose("unit-records", wanted);
    if (window_is_on(&page_unit))
        ui_focus("unit-records");
}

static void clear_unit_task(Task *task)
{
    g_clear_pointer(&((UnitTask *)task)->listing, g_ptr_array_unref);
}

void unit_begin(const ListedUnit *listed)
{
    shown.lot_asked++;
    begin_records();
    shown.unit_id = listed->unit->id;
    show_record(listed);
    window_notice(NULL);
    window_go(&page_unit);
}

static void enter(void)
{
    UnitTask *job =
        LATEST_ONLY_TASK_NEW(UnitTask, &shown.records_asked, read_records, show_records);
    job->latest_only.task.clear = clear_unit_task;
    job->unit_id = shown.unit_id;
    job->listing = listing_new();
    task_for_records(&job->latest_only.task);
}

static void open_lot(void)
{
    if (chosen())
        browse_lot(chosen()->lot.lot_id);
}

static bool take_key(unsigned key)
{
    return browse_scroll("unit-scroll", key);
}

static void build(void)
{
    ui_size(ui("unit-side"), SIDE_WIDTH, -1);
    ui_size(ui("unit-records-box"), -1, RECORDS_HEIGHT);
    photographs_build();
    list_on_choice("unit-records", pick);
    ui_on("unit-back", "clicked", window_go_back);
    ui_on("unit-lot", "clicked", open_lot);
}

const Page page_unit = {
    "records",
    "unit",
    N_("A unit's record"),
    "go-history",
    .shortcuts = SHORTCUTS({GDK_KEY_Escape, "unit-back"}, {GDK_KEY_Escape, "photo-close"},
                           {GDK_KEY_F5, "unit-lot"}, {GDK_KEY_F6, "unit-enlarge"},
                           {GDK_KEY_F6, "photo-close"}, {GDK_KEY_Left, "photo-previous"},
                           {GDK_KEY_Right, "photo-next"}, {WITH_CTRL | GDK_KEY_s, "unit-save"}),
    .build = build,
    .enter = enter,
    .key = take_key,
};
