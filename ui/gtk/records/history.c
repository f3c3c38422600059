/* The history page, which finds lots, their units, and units tested outside any lot. */
#include "base/text.h"
#include "station/decisions/disposition.h"
#include "station/lots/lot_filter.h"
#include "ui/gtk/records/browsing.h"

enum { LOTS_LISTED = 200, UNITS_LISTED = 300 };
/* The numbers of the two rows that are not lots. */
enum { ROW_SERIALS = LOTS_LISTED, ROW_SINGLES };

typedef struct {
    LatestOnlyTask latest_only;
    const char *text;
    LotFilter filter; /* Its dates are as typed until read_days() parses them. */
    bool opens;       /* Enter was pressed, as at the end of a scan. */
    int row;          /* The row whose units are to be listed. */
    gint64 lot_id;    /* The lot in that row. */
    bool has_more, has_singles;
    GPtrArray *listing;
} SearchTask;

typedef struct {
    Task task;
    GPtrArray *suppliers, *parts;
} NamesTask;

static struct {
    atomic_int lots_asked, units_asked;
    GPtrArray *lots, *listing;
    /* The selection, which is restored when the lists are rebuilt. */
    gint64 lot_id, unit_id;
    bool on_singles, is_in_unit;
} found;

static void clear_search(Task *task)
{
    g_clear_pointer(&((SearchTask *)task)->listing, g_ptr_array_unref);
}

static SearchTask *search_new(atomic_int *latest, void (*work)(Task *task),
                              void (*done)(Task *task))
{
    SearchTask *job = LATEST_ONLY_TASK_NEW(SearchTask, latest, work, done);
    Task *task = &job->latest_only.task;
    g_autofree char *text = text_trim(ui_get("search"));
    task->clear = clear_search;
    job->listing = listing_new();
    job->text = task_keep(task, text);
    job->filter = (LotFilter){.supplier = task_keep(task, ui_get("found-supplier")),
                              .module = task_keep(task, ui_get("found-part")),
                              .verdict = task_keep(task, ui_get("found-verdict")),
                              .from = task_keep(task, ui_get("found-from")),
                              .to = task_keep(task, ui_get("found-to"))};
    return job;
}

static bool read_days(SearchTask *job)
{
    return browse_read_days(&job->latest_only.task, &job->filter.from, &job->filter.to);
}

static void note(const char *id, const Task *task, const char *text)
{
    ui_set(id, task->error ? task->error->message : text);
    ui_style(ui(id), "bad", task->error != NULL);
}

static const Lot *chosen_lot(void)
{
    int row = list_choice("found-lots");
    return row < 0 || row >= LOTS_LISTED ? NULL : found.lots->pdata[row];
}

static const ListedUnit *chosen_unit(void)
{
    int row = list_choice("found-units");
    return row < 0 ? NULL : found.listing->pdata[row];
}

static void pick_unit(void)
{
    ui_enable("found-unit", chosen_unit() != NULL);
    if (chosen_unit())
        found.unit_id = chosen_unit()->unit->id;
}

static void open_unit(const ListedUnit *listed)
{
    found.is_in_unit = true;
    unit_begin(listed);
}

static void show_unit(void)
{
    if (chosen_unit())
        open_unit(chosen_unit());
}

static void begin_units(void)
{
    browse_begin_list("found-units", _("Tested\t\tSerial\tLot\tUnit\tResult\tFinding"));
    pick_unit();
}

static void add_unit(int row, const ListedUnit *listed)
{
    const Unit *unit = listed->unit;
    g_autofree char *when = text_minute(unit->started_at);
    g_autofree char *lot = browse_lot_of_unit(listed);
    g_autofree char *position = unit->position > 0 ? g_strdup_printf("%d", unit->position) : NULL;
    g_autofree char *serial = browse_shorten(unit->serial, BROWSE_NAME_CHARS);
    g_autofree char *finding = unit_describe(unit);
    list_add("found-units", row, "%s\t%s\t%s\t%s\t%s\t%s\t%s", when,
             browse_simulated_label(unit->simulated), serial, lot, position ? position : "",
             unit_word(unit->verdict), finding);
    browse_set_row_style("found-units", listed);
}

static void show_units(Task *task)
{
    SearchTask *job = (SearchTask *)task;
    int chosen = 0;
    begin_units();
    g_clear_pointer(&found.listing, g_ptr_array_unref);
    found.listing = g_steal_pointer(&job->listing);
    for (int row = 0; row < (int)found.listing->len; row++) {
        const ListedUnit *listed = found.listing->pdata[row];
        add_unit(row, listed);
        chosen = listed->unit->id == found.unit_id ? row : chosen;
    }
    g_autofree char *count = g_strdup_printf(
        job->has_more ? _("Only %u are listed. Search for any other's serial.") : _("%u listed"),
        found.listing->len);
    note("found-units-note", task, found.listing->len ? count : _("None has been tested."));
    list_choose("found-units", chosen);
}

static void find_units(Task *task)
{
    SearchTask *job = (SearchTask *)task;
    const LotFilter *filter = &job->filter;
    if (job->row == ROW_SERIALS)
        job->has_more = list_units_like(task->db, job->text, UNITS_LISTED, job->listing);
    else if (job->row != ROW_SINGLES)
        job->has_more = list_units_of_lot(task->db, job->lot_id, UNITS_LISTED, job->listing);
    else if (read_days(job))
        job->has_more = list_single_units(task->db, filter->module, filter->from, filter->to,
                                          UNITS_LISTED, job->listing);
}

static void pick_lot(void)
{
    const Lot *lot = chosen_lot();
    int row = list_choice("found-lots");
    ui_enable("found-show", lot != NULL);
    ui_enable("found-save", lot != NULL);
    begin_units();
    ui_set("found-units-note", NULL);
    found.units_asked++;
    if (row < 0)
        return;
    SearchTask *job = search_new(&found.units_asked, find_units, show_units);
    job->row = row;
    job->lot_id = found.lot_id = lot ? lot->receipt.id : 0;
    found.on_singles = row == ROW_SINGLES;
    task_for_records(&job->latest_only.task);
}

static void show_lot(void)
{
    if (chosen_lot())
        browse_lot(chosen_lot()->receipt.id);
    else
        ui_focus("found-units");
}

static void add_lot(int row, const Lot *lot)
{
    const Receipt *receipt = &lot->receipt;
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    bool is_rejected = !receipt->is_void && lot_verdict(lot) == LOT_REJECTED;
    g_autofree char *title = browse_title(receipt->name, receipt->delivery);
    g_autofree char *decided = disposition ? disposition_describe(disposition)
                                           : g_strdup(is_rejected ? _("none yet") : "");
    list_add("found-lots", row, "%.10s\t%s\t%s\t%s\t%s\t%s\t%d\t%s", filter_day_of(lot),
             browse_simulated_label(receipt->simulated), title, lot_word(lot), receipt->part,
             receipt->supplier ? receipt->supplier : "", lot_size(lot), decided);
    if (receipt->is_void || is_rejected)
        list_set_row_style("found-lots", is_rejected ? ROW_BAD : ROW_REPLACED);
}

static const char *why_no_lot(const SearchTask *job)
{
    const LotFilter *filter = &job->filter;
    return job->text || filter->supplier || filter->module || filter->verdict || filter->from ||
                   filter->to
               ? _("No lot fits the search and the filters.")
               : _("No lot is on record yet. Each one that is imported or inspected appears here.");
}

/* Opens the unit or lot whose name matches the search exactly. A serial takes priority. */
static void open_match(const SearchTask *job)
{
    const ListedUnit *first = job->listing->len ? job->listing->pdata[0] : NULL;
    if (first && text_same(first->unit->serial, job->text))
        open_unit(first);
    else if (found.lots->len == 1 &&
             text_same(((Lot *)found.lots->pdata[0])->receipt.name, job->text))
        browse_lot(((Lot *)found.lots->pdata[0])->receipt.id);
    else
        ui_focus("search"); /* Focusing selects the text, so that the next scan replaces it. */
}

static void show_lots(Task *task)
{
    SearchTask *job = (SearchTask *)task;
    bool has_serials = job->listing->len > 0;
    int chosen = found.on_singles && job->has_singles ? ROW_SINGLES
                 : task->lots->len                    ? 0
                 : has_serials                        ? ROW_SERIALS
                                                      : ROW_SINGLES;
    if (has_serials && text_same(((ListedUnit *)job->listing->pdata[0])->unit->serial, job->text))
        chosen = ROW_SERIALS;
    browse_begin_list("found-lots", _("Date\t\tLot\tVerdict\tPart\tSupplier\tSize\tDisposition"));
    g_clear_pointer(&found.lots, g_ptr_array_unref);
    found.lots = g_ptr_array_ref(task->lots);
    if (has_serials)
        list_add("found-lots", ROW_SERIALS, "\t\t%s", _("Units with such a serial"));
    if (job->has_singles)
        list_add("found-lots", ROW_SINGLES, "\t\t%s", _("Single units, in no lot"));
    for (int row = 0; row < (int)task->lots->len; row++) {
        const Lot *lot = task->lots->pdata[row];
        add_lot(row, lot);
        chosen = lot->receipt.id == found.lot_id ? row : chosen;
    }
    g_autofree char *count = g_strdup_printf(
        job->has_more ? _("Only the newest %u are listed. Search or filter for the others.")
                      : _("%u listed"),
        task->lots->len);
    note("found-lots-note", task, task->lots->len ? count : why_no_lot(job));
    browse_retitle(&page_history, count);
    list_choose("found-lots", chosen);
    /* Keeps the rows above the newest lot visible. */
    g_autoptr(GtkTreePath) top = gtk_tree_path_new_first();
    if (chosen == 0)
        gtk_tree_view_scroll_to_cell(ui("found-lots"), top, NULL, FALSE, 0, 0);
    if (list_choice("found-lots") < 0)
        pick_lot();
    if (job->opens && window_is_on(&page_history))
        open_match(job);
}

static void find_lots(Task *task)
{
    SearchTask *job = (SearchTask *)task;
    const LotFilter *filter = &job->filter;
    if (!read_days(job))
        return;
    job->has_more =
        filter_find_lots(task->db, filter, job->text ? job->text : "", LOTS_LISTED, task->lots);
    if (job->text)
        list_units_like(task->db, job->text, 1, job->listing);
    else if (!filter->supplier && !filter->verdict)
        job->has_singles =
            list_single_units(task->db, filter->module, filter->from, filter->to, 0, job->listing);
}

static void ask(bool opens)
{
    SearchTask *job = search_new(&found.lots_asked, find_lots, show_lots);
    job->opens = opens;
    task_for_records(&job->latest_only.task);
}

static void search(void)
{
    found.lot_id = 0;
    found.on_singles = false;
    ask(false);
}

static void search_and_open(void)
{
    ask(true);
}

static void offer_names(const NamesTask *names, const char *supplier, const char *part)
{
    browse_offer("found-supplier", _("All"), names->suppliers, supplier, search);
    browse_offer("found-part", _("All"), names->parts, part, search);
}

static void find_names(Task *task)
{
    ((NamesTask *)task)->suppliers = browse_suppliers(task->db);
    ((NamesTask *)task)->parts = find_parts(task->db);
}

static void show_names(Task *task)
{
    offer_names((NamesTask *)task, ui_get("found-supplier"), ui_get("found-part"));
}

static void clear_names(Task *task)
{
    g_clear_pointer(&((NamesTask *)task)->suppliers, g_ptr_array_unref);
    g_clear_pointer(&((NamesTask *)task)->parts, g_ptr_array_unref);
}

static void save(void)
{
    if (chosen_lot())
        report_save(chosen_lot());
}

void history_begin(const char *supplier, const char *part)
{
    offer_names(&(NamesTask){0}, supplier, part);
    ui_set("found-verdict", "");
    ui_set("found-from", NULL);
    ui_set("found-to", NULL);
    ui_set("search", NULL);
    window_go(&page_history);
}

static void enter(void)
{
    ui_focus(found.is_in_unit && !*ui_get("search") ? "found-units" : "search");
    found.is_in_unit = false;
    NamesTask *names = TASK_NEW(NamesTask, find_names, show_names);
    names->task.clear = clear_names;
    task_for_records(&names->task);
    ask(false);
}

/* Down moves the focus from the search field straight to the lots, skipping the filters. */
static bool take_key(unsigned key)
{
    bool leaves = key == GDK_KEY_Down && gtk_widget_is_focus(ui("search"));
    if (leaves)
        ui_focus("found-lots");
    return leaves;
}

static void build(void)
{
    static const char *const filters[] = {"search",        "found-supplier", "found-part",
                                          "found-verdict", "found-from",     "found-to"};
    ui_offer("found-verdict", "", _("All"));
    ui_fill("found-verdict", lot_filter_verdicts);
    ui_set("found-verdict", "");
    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++)
        ui_on(filters[i], "changed", search);
    offer_names(&(NamesTask){0}, NULL, NULL);
    list_on_choice("found-lots", pick_lot);
    list_on_choice("found-units", pick_unit);
    ui_on("search", "activate", search_and_open);
    ui_on("found-lots", "row-activated", show_lot);
    ui_on("found-units", "row-activated", show_unit);
    ui_on("found-show", "clicked", show_lot);
    ui_on("found-unit", "clicked", show_unit);
    ui_on("found-save", "clicked", save);
}

const Page page_history = {
    "records",
    "history",
    N_("History"),
    "go-history",
    .shortcuts = SHORTCUTS({GDK_KEY_F5, "found-show"}, {GDK_KEY_F6, "found-unit"},
                           {WITH_CTRL | GDK_KEY_s, "found-save"}),
    .build = build,
    .enter = enter,
    .key = take_key,
};
