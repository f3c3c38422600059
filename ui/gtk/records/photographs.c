#include "ui/gtk/records/photographs.h"

#include "reports/attached.h"
#include "reports/charts/thumbnail.h"
#include "station/decisions/attachments.h"
#include "ui/gtk/frame/style.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/parts/file_dialog.h"
#include "ui/gtk/records/browsing.h"

enum { LIST_HEIGHT = 116, TEXT_SIZE = 14 };

typedef struct {
    LatestOnlyTask latest_only;
    gint64 id;
    GdkRectangle screen;
    cairo_surface_t *picture;
} DecodeTask;

typedef struct {
    Task task;
    gint64 id;
    const char *path;
} SaveTask;

static struct {
    atomic_int asked;
    Rows attachments;
    cairo_surface_t *picture;
    bool is_decoding;
} shown;

static const Attachment *chosen(void)
{
    int row = list_choice("unit-files");
    return row < 0 ? NULL : rows_at(&shown.attachments, row);
}

static double scale_to_fit(cairo_surface_t *picture, double width, double height)
{
    return MIN(width / cairo_image_surface_get_width(picture),
               height / cairo_image_surface_get_height(picture));
}

/* Decodes a photograph and scales it down to fit the screen, so that drawing is fast. */
static void decode(Task *task)
{
    DecodeTask *job = (DecodeTask *)task;
    g_autoptr(GBytes) bytes = find_attachment_bytes(task->db, job->id);
    cairo_surface_t *whole = job->picture = bytes ? thumbnail_surface(bytes) : NULL;
    double scale = whole ? scale_to_fit(whole, job->screen.width, job->screen.height) : 1;
    if (scale >= 1)
        return;
    int width = (int)ceil(scale * cairo_image_surface_get_width(whole));
    int height = (int)ceil(scale * cairo_image_surface_get_height(whole));
    job->picture = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cairo = cairo_create(job->picture);
    thumbnail_draw(cairo, whole, 0, 0, width, height);
    cairo_destroy(cairo);
    cairo_surface_destroy(whole);
}

static void set_picture(cairo_surface_t *picture, bool is_decoding)
{
    cairo_surface_destroy(shown.picture);
    shown.picture = picture;
    shown.is_decoding = is_decoding;
    gtk_widget_queue_draw(ui("unit-preview"));
    gtk_widget_queue_draw(ui("photo-large"));
}

static void show_decoded(Task *task)
{
    window_check(task);
    set_picture(g_steal_pointer(&((DecodeTask *)task)->picture), false);
}

static void clear_decode_task(Task *task)
{
    cairo_surface_destroy(((DecodeTask *)task)->picture);
}

static void pick(void)
{
    const Attachment *attachment = chosen();
    int row = list_choice("unit-files");
    bool is_picture = attachment && attached_is_picture(attachment);
    shown.asked++;
    set_picture(NULL, is_picture);
    ui_enable("unit-enlarge", is_picture);
    ui_enable("unit-save", attachment != NULL);
    ui_enable("photo-previous", row > 0);
    ui_enable("photo-next", row + 1 < rows_count(&shown.attachments));
    if (!attachment)
        return;
    g_autofree char *owner = attached_owner(attachment);
    g_autofree char *remark = attached_remark(attachment);
    ui_printf("photo-caption", "%d / %d   %s   %s   %s", row + 1, rows_count(&shown.attachments),
              owner, attachment->name, remark);
    if (!is_picture)
        return;
    DecodeTask *job = LATEST_ONLY_TASK_NEW(DecodeTask, &shown.asked, decode, show_decoded);
    job->latest_only.task.clear = clear_decode_task;
    job->id = attachment->id;
    job->screen = style_work_area();
    task_for_records(&job->latest_only.task);
}

static gboolean draw(GtkWidget *widget, cairo_t *cairo)
{
    Canvas area = drawing_canvas(widget, cairo);
    if (shown.picture) {
        double scale = scale_to_fit(shown.picture, area.width, area.height);
        double width = scale * cairo_image_surface_get_width(shown.picture);
        double height = scale * cairo_image_surface_get_height(shown.picture);
        thumbnail_draw(cairo, shown.picture, (area.width - width) / 2, (area.height - height) / 2,
                       width, height);
    } else if (chosen() && !shown.is_decoding) {
        const char *why = attached_why_not_shown(chosen());
        canvas_text(&area, area.width / 2, area.height / 2, 0.5, TEXT_SIZE, MUTED,
                    why ? why : _("This is no picture. Save the file to open it."));
    }
    return TRUE;
}

static void show_large(bool is_large)
{
    ui_show("unit-record", !is_large);
    ui_show("photo-view", is_large);
}

static void enlarge(void)
{
    if (chosen() && attached_is_picture(chosen()))
        show_large(true);
}

static void close_large(void)
{
    show_large(false);
    ui_focus("unit-files");
}

static void step(GtkWidget *button)
{
    list_choose("unit-files", list_choice("unit-files") + (button == ui("photo-next") ? 1 : -1));
}

static void write_file(Task *task)
{
    const SaveTask *job = (SaveTask *)task;
    attachment_save_as(task->db, job->id, job->path, &task->error);
}

static void tell_saved(Task *task)
{
    g_autofree char *text = g_strdup_printf(_("The file is in %s."), ((SaveTask *)task)->path);
    if (window_check(task))
        window_notice(text);
}

static void on_save_answer(GtkFileChooser *chooser, int response, const gint64 *id)
{
    g_autofree char *path =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_filename(chooser) : NULL;
    if (path) {
        SaveTask *job = TASK_NEW(SaveTask, write_file, tell_saved);
        job->id = *id;
        job->path = task_keep(&job->task, path);
        task_for_records(&job->task);
    }
    gtk_widget_destroy(GTK_WIDGET(chooser));
}

static void save(void)
{
    GtkWidget *dialog = file_dialog_save(_("Save the file"));
    g_autofree char *name = attachment_file_name(chosen());
    gint64 *id = g_memdup2(&chosen()->id, sizeof *id);
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name);
    g_object_set_data_full(G_OBJECT(dialog), "attachment", id, g_free);
    g_signal_connect(dialog, "response", G_CALLBACK(on_save_answer), id);
}

void photographs_show(const Rows *attachments)
{
    show_large(false);
    browse_begin_list("unit-files", _("File\tOf\tNote"));
    rows_clear(&shown.attachments);
    shown.attachments = attachments ? rows_copy(attachments) : rows_new(&attachment_layout);
    int count = rows_count(&shown.attachments);
    for (int row = 0; row < count; row++) {
        const Attachment *attachment = rows_at(&shown.attachments, row);
        g_autofree char *remark = attached_remark(attachment);
        list_add("unit-files", row, "%s\t%s\t%s", attachment->name,
                 attachment->unit_id ? _("This unit") : _("The lot"), remark);
    }
    ui_show("unit-files-box", count > 0);
    ui_show("unit-no-files", attachments && !count);
    if (count)
        list_choose("unit-files", 0);
    else
        pick();
}

void photographs_build(void)
{
    ui_size(ui("unit-files-box"), -1, LIST_HEIGHT);
    list_on_choice("unit-files", pick);
    ui_on("unit-preview", "draw", G_CALLBACK(draw));
    ui_on("photo-large", "draw", G_CALLBACK(draw));
    ui_on("unit-files", "row-activated", enlarge);
    ui_on("unit-enlarge", "clicked", enlarge);
    ui_on("unit-save", "clicked", save);
    ui_on("photo-close", "clicked", close_large);
    ui_on("photo-previous", "clicked", G_CALLBACK(step));
    ui_on("photo-next", "clicked", G_CALLBACK(step));
}
