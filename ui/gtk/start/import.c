/* Importing a receiving list. The preview is a dry run of the import itself. */
#include "base/date.h"
#include "base/text.h"
#include "station/inspections/importing.h"
#include "station/suppliers/names.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/settle.h"
#include "ui/gtk/parts/file_dialog.h"

enum { TYPING_PAUSE_MS = 250, ROWS_LISTED = 2000, REMARKS_LISTED = 200, PICKERS_IN_A_ROW = 5 };

static const char *const field_titles[LIST_FIELDS] = {
    N_("Lot"),       N_("Part"),     N_("Quantity"), N_("Supplier"), N_("Order"),
    N_("Date code"), N_("Received"), N_("Movement"), N_("Status"),   N_("Unit of quantity")};
static const char *const encodings[] = {"UTF-8",        "GB18030",      "BIG5",      "WINDOWS-1252",
                                        "WINDOWS-1250", "WINDOWS-1251", "SHIFT_JIS", NULL};

static const char *const choices[] = {"import-sheet", "import-encoding", "import-dates",
                                      "import-decimal"};

typedef struct {
    Task task;
    int number;
    const char *path;
    ListOptions options;
    ImportOptions import;
    GStrv columns, sheets, headings;
    List *list;
    int added;
    char *warnings;
} ImportTask;

static struct {
    int asked; /* The number of the latest read request. */
    guint timer;
    bool filling;
    GtkComboBoxText *pickers[LIST_FIELDS];
} form;

static void clear_import_task(Task *task)
{
    ImportTask *job = (ImportTask *)task;
    g_strfreev(job->columns);
    g_strfreev(job->sheets);
    g_strfreev(job->headings);
    g_clear_pointer(&job->list, list_free);
    g_free(job->warnings);
}

static void read_list(Task *task)
{
    ImportTask *job = (ImportTask *)task;
    if (!job->path)
        return;
    list_read_choices(job->path, &job->options, &job->sheets, &job->headings, NULL);
    job->list = list_read(job->path, &job->options, &task->error);
    if (!job->list)
        return;
    job->warnings = supplier_warn_of_similar_names_in_list(task->db, &job->list->receipts);
    receiving_import(task->db, job->list, job->import, &job->added, &task->error);
}

/* Refills @picker. The first entry has no ID, and leaves the choice to automatic detection. */
static void refill(GtkComboBoxText *picker, const char *first, char *const *names, bool by_number)
{
    g_autofree char *chosen = g_strdup(gtk_combo_box_get_active_id(GTK_COMBO_BOX(picker)));
    gtk_combo_box_text_remove_all(picker);
    gtk_combo_box_text_append(picker, NULL, first);
    for (int i = 0; names && names[i]; i++) {
        g_autofree char *number = g_strdup_printf("#%d", i + 1);
        g_autofree char *valid = g_utf8_make_valid(names[i], -1);
        gtk_combo_box_text_append(picker, by_number ? number : names[i], valid);
    }
    if (by_number)
        gtk_combo_box_text_append(picker, "", _("None"));
    if (!chosen || !gtk_combo_box_set_active_id(GTK_COMBO_BOX(picker), chosen))
        gtk_combo_box_set_active(GTK_COMBO_BOX(picker), 0);
}

static char *found_heading(const List *list, ListField field)
{
    for (int i = 0; list && i < rows_count(&list->used); i++) {
        const UsedColumn *column = rows_at(&list->used, i);
        if (column->field == field &&
            !gtk_combo_box_get_active_id(GTK_COMBO_BOX(form.pickers[field])))
            return g_strdup_printf("✓ %s", column->heading);
    }
    return g_strdup(_("Automatic"));
}

static void show_choices(const ImportTask *job)
{
    form.filling = true;
    refill(ui("import-sheet"), job->list && job->list->sheet ? job->list->sheet : _("Automatic"),
           job->sheets, false);
    for (ListField field = 0; field < LIST_FIELDS; field++) {
        g_autofree char *found = found_heading(job->list, field);
        refill(form.pickers[field], found, job->headings, true);
    }
    form.filling = false;
}

static const char *or_blank(const char *text)
{
    return text ? text : "";
}

static void show_rows(const List *list)
{
    list_begin("import-rows",
               _("Row\tLot\tPart\tSize\tSupplier\tOrder\tDate code\tReceived\tState"));
    for (int i = 0; list && i < MIN(rows_count(&list->receipts), ROWS_LISTED); i++) {
        const Receipt *receipt = rows_at(&list->receipts, i);
        list_add("import-rows", i, "%d\t%s\t%s\t%d\t%s\t%s\t%s\t%s\t%s", (int)receipt->id,
                 receipt->name, receipt->part, receipt->size, or_blank(receipt->supplier),
                 or_blank(receipt->po), or_blank(receipt->date_code), or_blank(receipt->received),
                 receipt->delivery ? _("new") : _("already known"));
    }
}

static void add_remarks(GString *text, const Rows *remarks, bool skipped)
{
    for (int i = 0; i < MIN(rows_count(remarks), REMARKS_LISTED); i++) {
        const RowRemark *remark = rows_at(remarks, i);
        g_string_append_printf(g_string_append_c(text, '\n'),
                               skipped ? _("Row %d skipped: %s.") : _("Check row %d: %s."),
                               remark->line, remark->reason);
    }
    if (rows_count(remarks) > REMARKS_LISTED)
        g_string_append_printf(g_string_append_c(text, '\n'), _("And %d more rows."),
                               rows_count(remarks) - REMARKS_LISTED);
}

static void show_summary(const ImportTask *job)
{
    const List *list = job->list;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *ignored = text_join(list->ignored, ", ");
    g_string_printf(text, _("Lots to import: %d. Already known: %d."), job->added,
                    rows_count(&list->receipts) - job->added);
    if (job->warnings)
        text_append_item(text, "\n", job->warnings);
    add_remarks(text, &list->notes, false);
    add_remarks(text, &list->skipped, true);
    if (ignored)
        g_string_append_printf(g_string_append_c(text, '\n'), _("Columns ignored: %s."), ignored);
    ui_set("import-account", text->str);
}

static void show_import(Task *task)
{
    const ImportTask *job = (ImportTask *)task;
    if (!job->import.dry_run && !task->error) {
        g_autofree char *text =
            g_strdup_printf(_("Lots imported: %d. Already known: %d."), job->added,
                            rows_count(&job->list->receipts) - job->added);
        if (window_is_on(&page_import))
            window_go_back();
        window_notice(text);
        return;
    }
    if (job->number != form.asked)
        return;
    bool is_read = job->list && !task->error;
    show_choices(job);
    show_rows(is_read ? job->list : NULL);
    ui_enable("import-store", is_read && job->added > 0);
    ui_style(ui("import-account"), "bad", task->error != NULL);
    if (is_read)
        show_summary(job);
    else if (task->error)
        ui_printf("import-account", "%s%s%s", task->error->message,
                  strstr(task->error->message, " --") ? "\n" : "",
                  strstr(task->error->message, " --")
                      ? _("Each such option is a choice on this page.")
                      : "");
    else
        ui_set(
            "import-account",
            _("Choose a CSV or XLSX file, as your ERP or distributor exports it. It needs a lot, a "
              "part and a quantity. Nothing is stored until you press Import."));
}

static char *typed_path(void)
{
    g_autofree char *typed = text_trim(ui_get("import-path"));
    if (g_str_has_prefix(typed, "~/"))
        return g_build_filename(g_get_home_dir(), typed + 2, NULL);
    return g_str_has_prefix(typed, "file://") ? g_filename_from_uri(typed, NULL, NULL)
                                              : g_steal_pointer(&typed);
}

static void start_import_task(bool dry_run)
{
    ImportTask *job = TASK_NEW(ImportTask, read_list, show_import);
    Task *task = &job->task;
    g_autofree char *path = typed_path();
    g_autoptr(GStrvBuilder) columns = g_strv_builder_new();
    for (ListField field = 0; field < LIST_FIELDS; field++) {
        const char *chosen = gtk_combo_box_get_active_id(GTK_COMBO_BOX(form.pickers[field]));
        g_autofree char *column = g_strconcat(list_field_names[field], "=", chosen, NULL);
        if (chosen)
            g_strv_builder_add(columns, column);
    }
    int order = ui_choice("import-dates") - 1;
    task->clear = clear_import_task;
    job->number = ++form.asked;
    job->path = task_keep(task, path);
    job->columns = g_strv_builder_end(columns);
    job->options = (ListOptions){
        task_keep(task, ui_get("import-encoding")), task_keep(task, ui_get("import-sheet")),
        job->columns, order < 0 ? DATE_ANY_ORDER : 1U << order, *ui_get("import-decimal")};
    job->import = (ImportOptions){ui_ticked("import-again"), dry_run};
    g_clear_handle_id(&form.timer, g_source_remove);
    ui_enable("import-store", false);
    task_for_records(task);
}

static gboolean ask_preview(void *unused)
{
    (void)unused;
    form.timer = 0;
    start_import_task(true);
    return G_SOURCE_REMOVE;
}

static void changed(void)
{
    if (form.filling)
        return;
    form.asked++;
    ui_enable("import-store", false);
    g_clear_handle_id(&form.timer, g_source_remove);
    form.timer = settle_timeout_add(TYPING_PAUSE_MS, ask_preview);
}

/* Resets the options, because those chosen for one file do not apply to another. */
static void file_changed(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++)
        gtk_combo_box_set_active(ui(choices[i]), 0);
    for (ListField field = 0; field < LIST_FIELDS; field++)
        gtk_combo_box_set_active(GTK_COMBO_BOX(form.pickers[field]), 0);
    gtk_toggle_button_set_active(ui("import-again"), FALSE);
    changed();
}

static void store(void)
{
    start_import_task(false);
}

static void take_file(const char *path)
{
    ui_set("import-path", path);
}

static void browse(void)
{
    file_dialog_open(_("Choose a receiving list"), take_file);
}

static void make_narrow(void *picker)
{
    g_autoptr(GList) cells = gtk_cell_layout_get_cells(picker);
    g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    g_object_set(picker, "popup-fixed-width", FALSE, "hexpand", TRUE, "visible", TRUE, NULL);
    g_signal_connect(picker, "changed", changed, NULL);
}

static void build_choices(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++) {
        gtk_combo_box_text_append(ui(choices[i]), NULL, _("Automatic"));
        gtk_combo_box_set_active(ui(choices[i]), 0);
        make_narrow(ui(choices[i]));
    }
    ui_fill("import-encoding", encodings);
    ui_fill("import-dates", (const char *const[]){N_("Day, month, year"), N_("Month, day, year"),
                                                  N_("Year, month, day"), NULL});
    ui_offer("import-decimal", ".", "1,234.5");
    ui_offer("import-decimal", ",", "1.234,5");
}

static void build(void)
{
    for (int field = 0; field < LIST_FIELDS; field++) {
        int row = 2 * (field / PICKERS_IN_A_ROW);
        GtkWidget *picker = gtk_combo_box_text_new();
        form.pickers[field] = GTK_COMBO_BOX_TEXT(picker);
        make_narrow(picker);
        gtk_grid_attach(ui("import-columns"), ui_new_label(_(field_titles[field]), "muted"),
                        field % PICKERS_IN_A_ROW, row, 1, 1);
        gtk_grid_attach(ui("import-columns"), picker, field % PICKERS_IN_A_ROW, row + 1, 1, 1);
    }
    build_choices();
    list_set_placeholder("import-rows",
                         _("The lots of the file appear here, before anything is stored."));
    ui_on("import-path", "changed", file_changed);
    ui_on("import-again", "toggled", changed);
    ui_on("import-browse", "clicked", browse);
    ui_on("import-store", "clicked", store);
    ui_on("import-cancel", "clicked", window_go_back);
}

static void enter(void)
{
    ui_focus("import-path");
    start_import_task(true);
}

const Page page_import = {
    "start",
    "import",
    N_("Import a receiving list"),
    "go-start",
    .shortcuts = SHORTCUTS({GDK_KEY_Escape, "import-cancel"}, {GDK_KEY_F5, "import-store"},
                           {WITH_CTRL | GDK_KEY_o, "import-browse"}),
    .build = build,
    .enter = enter,
};
