#include "ui/gtk/parts/lists.h"

#include "reports/charts/canvas.h"
#include "ui/gtk/parts/widgets.h"

enum { COLUMN_NUMBER, COLUMN_STRUCK, COLUMN_COLOUR, COLUMN_TEXTS };
enum { TEXTS_MAX = 10, CELL_CHARS = 28 };

static GtkTreeModel *model_of(const char *id)
{
    return gtk_tree_view_get_model(ui(id));
}

void list_begin(const char *id, const char *headings)
{
    GtkTreeView *view = ui(id);
    if (model_of(id)) {
        gtk_tree_selection_unselect_all(gtk_tree_view_get_selection(view));
        /* Otherwise the selection would move to each row in turn as the row above is removed. */
        gtk_tree_selection_set_mode(gtk_tree_view_get_selection(view), GTK_SELECTION_NONE);
        gtk_list_store_clear(GTK_LIST_STORE(model_of(id)));
        gtk_tree_selection_set_mode(gtk_tree_view_get_selection(view), GTK_SELECTION_SINGLE);
        gtk_tree_view_columns_autosize(view);
        return;
    }
    g_auto(GStrv) names = g_strsplit(headings, "\t", TEXTS_MAX);
    GType types[COLUMN_TEXTS + TEXTS_MAX] = {G_TYPE_INT, G_TYPE_BOOLEAN, G_TYPE_STRING};
    int count = COLUMN_TEXTS;
    for (char **name = names; *name; name++, count++) {
        types[count] = G_TYPE_STRING;
        gtk_tree_view_insert_column_with_attributes(view, -1, *name, gtk_cell_renderer_text_new(),
                                                    "text", count, "strikethrough", COLUMN_STRUCK,
                                                    "foreground", COLUMN_COLOUR, NULL);
        /* Tab goes straight to the rows, skipping the headings. */
        GtkTreeViewColumn *column = gtk_tree_view_get_column(view, count - COLUMN_TEXTS);
        gtk_widget_set_can_focus(gtk_tree_view_column_get_button(column), FALSE);
    }
    g_autoptr(GtkListStore) store = gtk_list_store_newv(count, types);
    gtk_tree_view_set_model(view, GTK_TREE_MODEL(store));
}

void list_add(const char *id, int number, const char *cells, ...)
{
    FORMATTED(text, cells);
    GtkListStore *store = GTK_LIST_STORE(model_of(id));
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) each =
        g_strsplit(valid, "\t", gtk_tree_model_get_n_columns(model_of(id)) - COLUMN_TEXTS);
    GtkTreeIter row;
    gtk_list_store_insert_with_values(store, &row, -1, COLUMN_NUMBER, number, -1);
    for (int column = 0; each[column]; column++) {
        /* A long name would push the other columns out of sight. */
        bool cut = each[column + 1] && g_utf8_strlen(each[column], -1) > CELL_CHARS;
        g_autofree char *head = cut ? g_utf8_substring(each[column], 0, CELL_CHARS) : NULL;
        g_autofree char *shown = g_strconcat(cut ? head : each[column], cut ? "…" : "", NULL);
        gtk_list_store_set(store, &row, COLUMN_TEXTS + column, shown, -1);
    }
}

void list_set_row_style(const char *id, RowStyle look)
{
    GtkTreeIter row;
    int count = gtk_tree_model_iter_n_children(model_of(id), NULL);
    if (count && gtk_tree_model_iter_nth_child(model_of(id), &row, NULL, count - 1))
        gtk_list_store_set(GTK_LIST_STORE(model_of(id)), &row, COLUMN_STRUCK, look == ROW_REPLACED,
                           COLUMN_COLOUR, look == ROW_BAD ? "#b42318" : "#5b6875", -1);
}

int list_choice(const char *id)
{
    GtkTreeModel *model = NULL;
    GtkTreeIter row;
    int number = -1;
    GtkTreeSelection *selection = gtk_tree_view_get_selection(ui(id));
    if (selection && gtk_tree_selection_get_mode(selection) == GTK_SELECTION_SINGLE &&
        gtk_tree_selection_get_selected(selection, &model, &row))
        gtk_tree_model_get(model, &row, COLUMN_NUMBER, &number, -1);
    return number;
}

void list_choose(const char *id, int number)
{
    GtkTreeModel *model = model_of(id);
    GtkTreeIter row;
    for (bool more = gtk_tree_model_get_iter_first(model, &row); more;
         more = gtk_tree_model_iter_next(model, &row)) {
        int each = 0;
        gtk_tree_model_get(model, &row, COLUMN_NUMBER, &each, -1);
        if (each == number) {
            g_autoptr(GtkTreePath) path = gtk_tree_model_get_path(model, &row);
            gtk_tree_view_set_cursor(ui(id), path, NULL, FALSE);
            return;
        }
    }
}

void list_on_choice(const char *id, void (*handler)(void))
{
    g_signal_connect(gtk_tree_view_get_selection(ui(id)), "changed", handler, NULL);
}

static gboolean draw_if_empty(GtkWidget *view, cairo_t *cairo, const char *text)
{
    GtkTreeModel *model = gtk_tree_view_get_model(GTK_TREE_VIEW(view));
    if (model && gtk_tree_model_iter_n_children(model, NULL))
        return FALSE;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(view, text);
    pango_layout_set_width(layout, gtk_widget_get_allocated_width(view) * PANGO_SCALE);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    cairo_use_rgb(cairo, MUTED);
    cairo_move_to(cairo, 0, gtk_widget_get_allocated_height(view) / 2.0);
    pango_cairo_show_layout(cairo, layout);
    return FALSE;
}

void list_set_placeholder(const char *id, const char *text)
{
    g_signal_connect_after(ui(id), "draw", G_CALLBACK(draw_if_empty), (void *)text);
}
