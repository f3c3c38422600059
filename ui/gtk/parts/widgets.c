#include "ui/gtk/parts/widgets.h"

#include "ui/gtk/frame/style.h"

enum { NARROWEST_CHARS = 20, WRAPPED_CELL_CHARS = 16, LONGEST_CHOICE_CHARS = 24 };

static GtkBuilder *builder;

static gboolean translate_property(const GMatchInfo *match, GString *result, void *unused)
{
    (void)unused;
    g_autofree char *escaped = g_match_info_fetch(match, 1);
    g_autofree char *english = NULL;
    /* The text holds no element, so this only turns entities such as &amp; into characters. */
    if (!pango_parse_markup(escaped, -1, 0, NULL, &english, NULL, NULL))
        g_error("a layout has a bad text: %s", escaped);
    g_autofree char *translated = g_markup_escape_text(_(english), -1);
    g_string_append_printf(result, ">%s", translated);
    return FALSE;
}

/* GtkBuilder would translate with the C library's gettext, which depends on installed locales. */
static char *translate_layout(const char *layout)
{
    g_autoptr(GRegex) translatable = g_regex_new(" translatable=\"yes\">([^<]*)", 0, 0, NULL);
    return g_regex_replace_eval(translatable, layout, -1, 0, 0, translate_property, NULL, NULL);
}

GtkWidget *ui_load(const char *folder, const char *name)
{
    g_autofree char *path = g_strdup_printf("/oledqc/ui/gtk/%s/%s.ui", folder, name);
    g_autoptr(GBytes) layout = g_resources_lookup_data(path, 0, NULL);
    g_autofree char *translated = translate_layout(g_bytes_get_data(layout, NULL));
    builder = builder ? builder : gtk_builder_new();
    gtk_builder_add_from_string(builder, translated, (gsize)-1, NULL);
    return ui(name);
}

void *ui(const char *id)
{
    GObject *object = gtk_builder_get_object(builder, id);
    if (!object)
        g_error("there is no widget %s", id);
    return object;
}

void ui_show(const char *id, bool shown)
{
    gtk_widget_set_visible(ui(id), shown);
}

void ui_enable(const char *id, bool enabled)
{
    gtk_widget_set_sensitive(ui(id), enabled);
}

void ui_style(void *widget, const char *style, bool on)
{
    (on ? gtk_style_context_add_class
        : gtk_style_context_remove_class)(gtk_widget_get_style_context(widget), style);
}

void ui_on(const char *id, const char *signal, void (*handler)(void))
{
    g_signal_connect(ui(id), signal, handler, NULL);
}

void ui_set(const char *id, const char *text)
{
    void *widget = ui(id);
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    if (GTK_IS_LABEL(widget))
        gtk_label_set_text(widget, valid);
    else if (GTK_IS_ENTRY(widget))
        gtk_entry_set_text(widget, valid);
    else if (GTK_IS_COMBO_BOX(widget))
        gtk_combo_box_set_active_id(widget, text);
    else
        gtk_button_set_label(widget, valid);
}

void ui_printf(const char *id, const char *format, ...)
{
    FORMATTED(text, format);
    ui_set(id, text);
}

void ui_set_or_hide(const char *id, const char *text)
{
    ui_set(id, text);
    ui_show(id, text && *text);
}

const char *ui_get(const char *id)
{
    void *widget = ui(id);
    const char *text =
        GTK_IS_ENTRY(widget) ? gtk_entry_get_text(widget) : gtk_combo_box_get_active_id(widget);
    return text ? text : "";
}

int ui_choice(const char *id)
{
    return gtk_combo_box_get_active(ui(id));
}

bool ui_ticked(const char *id)
{
    return gtk_toggle_button_get_active(ui(id));
}

void ui_fill(const char *id, const char *const *names)
{
    for (; *names; names++)
        ui_offer(id, *names, _(*names));
}

void ui_offer(const char *id, const char *choice, const char *text)
{
    g_autofree char *shown = g_utf8_make_valid(text, -1);
    g_autoptr(GList) cells = gtk_cell_layout_get_cells(ui(id));
    /* A long name must not widen the page. */
    if (g_utf8_strlen(shown, -1) > LONGEST_CHOICE_CHARS)
        g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, "max-width-chars",
                     LONGEST_CHOICE_CHARS, NULL);
    gtk_combo_box_text_append(ui(id), choice, shown);
}

void ui_focus(const char *id)
{
    gtk_widget_grab_focus(ui(id));
}

bool ui_is_typing(void)
{
    GtkWidget *focus = gtk_window_get_focus(ui("window"));
    return focus && GTK_IS_ENTRY(focus);
}

void ui_size(void *widget, int width, int height)
{
    gtk_widget_set_size_request(widget, width < 0 ? -1 : (int)(width * style_scale()),
                                height < 0 ? -1 : (int)(height * style_scale()));
}

GtkWidget *ui_new_label(const char *text, const char *style)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", valid, "xalign", 0.0, "visible", TRUE, NULL);
    if (style)
        ui_style(label, style, true);
    return label;
}

GtkWidget *ui_new_paragraph(const char *text, const char *style)
{
    GtkWidget *label = ui_new_label(text, style);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars",
                 NARROWEST_CHARS, "hexpand", TRUE, NULL);
    return label;
}

void ui_empty(const char *id)
{
    g_list_free_full(gtk_container_get_children(ui(id)), (GDestroyNotify)gtk_widget_destroy);
}

void table_add(const char *id, const char *style, const char *cells, ...)
{
    FORMATTED(text, cells);
    g_auto(GStrv) each = g_strsplit(text, "\t", -1);
    int row = 0;
    while (gtk_grid_get_child_at(ui(id), 0, row))
        row++;
    for (int column = 0; each[column]; column++) {
        GtkWidget *cell = ui_new_label(each[column], style);
        /* A long cell wraps if there is no room, so that it does not widen the page. */
        if (g_utf8_strlen(each[column], -1) > NARROWEST_CHARS)
            g_object_set(cell, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                         WRAPPED_CELL_CHARS, NULL);
        gtk_grid_attach(ui(id), cell, column, row, 1, 1);
    }
}

static void select_all(GtkEditable *entry)
{
    gtk_editable_select_region(entry, 0, -1);
}

void ui_take_scans(const char *id)
{
    ui_on(id, "activate", G_CALLBACK(select_all));
}
