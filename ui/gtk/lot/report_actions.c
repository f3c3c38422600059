/* Opening, printing and saving a lot's report. */
#include "base/outfile.h"
#include "reports/report.h"
#include "ui/gtk/app.h"
#include "ui/gtk/parts/file_dialog.h"

#include <gtk/gtkunixprint.h>

/* The nonconformance report's entry in the list of formats, which is also its file name suffix. */
#define NCR_CHOICE "ncr.pdf"

typedef struct {
    Task task;
    const char *path, *format;
    void (*then)(const char *path);
    bool altered;
} ReportTask;

static char *file_name(const Lot *lot, const char *extension)
{
    g_autofree char *title = g_strdup_printf(lot->receipt.delivery > 1 ? "%s-delivery-%d" : "%s",
                                             lot->receipt.name, lot->receipt.delivery);
    g_autofree char *name = outfile_safe_name(title);
    return g_strdup_printf("%s%s.%s", name, lot->receipt.simulated ? "-SIMULATED" : "", extension);
}

static void write_report(Task *task)
{
    ReportTask *job = (ReportTask *)task;
    if (!task_reload_lot(task))
        return;
    if (!job->path) {
        g_autofree char *beside = g_path_get_dirname(db_path(task->db));
        g_autofree char *folder = g_canonicalize_filename(beside, NULL);
        g_autofree char *reports = g_build_filename(folder, "reports", NULL);
        g_autofree char *name = file_name(task->lot, "pdf");
        g_autofree char *path = g_build_filename(reports, name, NULL);
        g_mkdir_with_parents(reports, 0777);
        job->path = task_keep(task, path);
    }
    bool is_ncr = g_strcmp0(job->format, NCR_CHOICE) == 0;
    ReportRequest report = {.path = job->path,
                            .format = is_ncr ? NULL : job->format,
                            .kind = is_ncr ? REPORT_NONCONFORMANCE : REPORT_LOT};
    report_write(task->db, task->lot, &report, &job->altered, &task->error);
}

static void written(Task *task)
{
    const ReportTask *job = (ReportTask *)task;
    if (!window_check(task))
        return;
    g_autofree char *text = g_strdup_printf(
        job->altered ? _("The records of this lot have been altered. The report, in %s, says so.")
                     : _("The report is in %s."),
        job->path);
    window_notice(text);
    if (job->then)
        job->then(job->path);
}

static void start(const Lot *lot, const char *path, const char *format,
                  void (*then)(const char *path))
{
    if (!lot->receipt.id) {
        window_notice(_("Nothing of this lot is recorded yet."));
        return;
    }
    ReportTask *job = TASK_NEW(ReportTask, write_report, written);
    job->task.lot = lot_copy(lot, false);
    job->path = task_keep(&job->task, path);
    job->format = task_keep(&job->task, format);
    job->then = then;
    task_for_records(&job->task);
}

static void open_in_viewer(const char *path)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    /* The viewer must not get the virtual bench's stand-in libraries. */
    g_autoptr(GAppLaunchContext) context = g_app_launch_context_new();
    if (g_getenv("OLEDQC_LIBRARY_PATH")) {
        g_app_launch_context_setenv(context, "LD_LIBRARY_PATH", g_getenv("OLEDQC_LIBRARY_PATH"));
        g_app_launch_context_unsetenv(context, "LD_PRELOAD");
    }
    if (uri && g_app_info_launch_default_for_uri(uri, context, NULL))
        return;
    g_autofree char *text =
        g_strdup_printf(_("No PDF viewer is installed. The report is in %s."), path);
    window_notice(text);
}

void report_open(const Lot *lot)
{
    start(lot, NULL, NULL, open_in_viewer);
}

static void printed(GtkPrintJob *job, void *unused, const GError *error)
{
    (void)job;
    (void)unused;
    if (error)
        window_notice(error->message);
}

static void on_print_answer(GtkPrintUnixDialog *dialog, int response, const char *path)
{
    GtkPrinter *printer = gtk_print_unix_dialog_get_selected_printer(dialog);
    if (response == GTK_RESPONSE_OK && printer) {
        g_autoptr(GtkPrintSettings) settings = gtk_print_unix_dialog_get_settings(dialog);
        g_autoptr(GObject) job = (GObject *)gtk_print_job_new(
            "oledqc", printer, settings, gtk_print_unix_dialog_get_page_setup(dialog));
        g_autoptr(GError) error = NULL;
        if (gtk_print_job_set_source_file(GTK_PRINT_JOB(job), path, &error))
            gtk_print_job_send(GTK_PRINT_JOB(job), printed, g_object_ref(job), g_object_unref);
        else
            window_notice(error->message);
    }
    gtk_widget_destroy(GTK_WIDGET(dialog));
}

static void ask_printer(const char *path)
{
    GtkWidget *dialog = gtk_print_unix_dialog_new(NULL, ui("window"));
    char *kept = g_strdup(path);
    gtk_print_unix_dialog_set_manual_capabilities(GTK_PRINT_UNIX_DIALOG(dialog),
                                                  GTK_PRINT_CAPABILITY_GENERATE_PDF);
    g_object_set_data_full(G_OBJECT(dialog), "path", kept, g_free);
    g_signal_connect(dialog, "response", G_CALLBACK(on_print_answer), kept);
    gtk_widget_show(dialog);
}

void report_print(const Lot *lot)
{
    start(lot, NULL, NULL, ask_printer);
}

static void on_format(GtkComboBox *formats, GtkFileChooser *chooser)
{
    const char *format = gtk_combo_box_get_active_id(formats);
    g_autofree char *name = file_name(g_object_get_data(G_OBJECT(chooser), "lot"),
                                      g_str_equal(format, "openhtf") ? "openhtf.json" : format);
    gtk_file_chooser_set_current_name(chooser, name);
}

static void on_save_answer(GtkFileChooser *chooser, int response, GtkComboBox *formats)
{
    g_autofree char *path =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_filename(chooser) : NULL;
    const char *format = gtk_combo_box_get_active_id(formats);
    /* Except for OpenHTF and the nonconformance report, the file's extension decides the format. */
    if (path)
        start(g_object_get_data(G_OBJECT(chooser), "lot"), path,
              g_str_equal(format, "openhtf") || g_str_equal(format, NCR_CHOICE) ? format : NULL,
              NULL);
    gtk_widget_destroy(GTK_WIDGET(chooser));
}

void report_save(const Lot *lot)
{
    GtkWidget *dialog = file_dialog_save(_("Save the report"));
    GtkWidget *formats = gtk_combo_box_text_new();
    for (const char *const *name = report_format_names; *name; name++)
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(formats), *name, *name);
    if (report_suits(lot, REPORT_NONCONFORMANCE))
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(formats), NCR_CHOICE,
                                  _("Nonconformance report"));
    g_object_set_data_full(G_OBJECT(dialog), "lot", lot_copy(lot, false), (GDestroyNotify)lot_free);
    gtk_file_chooser_set_extra_widget(GTK_FILE_CHOOSER(dialog), formats);
    g_signal_connect(formats, "changed", G_CALLBACK(on_format), dialog);
    g_signal_connect(dialog, "response", G_CALLBACK(on_save_answer), formats);
    gtk_combo_box_set_active(GTK_COMBO_BOX(formats), 0);
}
