#include "ui/gtk/parts/file_dialog.h"

#include "ui/gtk/frame/style.h"
#include "ui/gtk/parts/widgets.h"

static GtkWidget *show_dialog(const char *title, GtkFileChooserAction action, const char *verb)
{
    GtkWidget *dialog =
        gtk_file_chooser_dialog_new(title, ui("window"), action, _("Cancel"), GTK_RESPONSE_CANCEL,
                                    verb, GTK_RESPONSE_ACCEPT, NULL);
    GdkRectangle area = style_work_area();
    gtk_window_set_position(GTK_WINDOW(dialog), GTK_WIN_POS_CENTER_ALWAYS);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    gtk_widget_show(dialog);
    /* The dialog's default height exceeds a 768-pixel screen. */
    gtk_window_resize(GTK_WINDOW(dialog), area.width * 2 / 3, area.height * 3 / 4);
    return dialog;
}

static void on_answer(GtkFileChooser *chooser, int response, void (*take)(const char *path))
{
    g_autofree char *path =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_filename(chooser) : NULL;
    gtk_widget_destroy(GTK_WIDGET(chooser));
    if (path)
        take(path);
}

void file_dialog_open(const char *title, void (*take)(const char *path))
{
    g_signal_connect(show_dialog(title, GTK_FILE_CHOOSER_ACTION_OPEN, _("Open file")), "response",
                     G_CALLBACK(on_answer), take);
}

GtkWidget *file_dialog_save(const char *title)
{
    GtkWidget *dialog = show_dialog(title, GTK_FILE_CHOOSER_ACTION_SAVE, _("Save"));
    gtk_file_chooser_set_do_overwrite_confirmation(GTK_FILE_CHOOSER(dialog), TRUE);
    return dialog;
}
