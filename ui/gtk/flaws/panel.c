#include "ui/gtk/flaws/panel.h"

#include "base/text.h"
#include "station/sampling/flaw_wording.h"
#include "station/sampling/grading.h"
#include "ui/gtk/app.h"
#include "ui/gtk/flaws/sketches.h"
#include "ui/gtk/frame/keyboard.h"
#include "ui/gtk/frame/style.h"
#include "ui/gtk/parts/drawing.h"

#define DOUBLE_CLICK_SECONDS 0.4
enum { SIZES = 3, SKETCH_WIDTH = 56, SKETCH_HEIGHT = 38 };

static const char *const size_entries[] = {"flaw-size-1", "flaw-size-2", "flaw-size-3"};
static const char *const size_labels[] = {"flaw-name-1", "flaw-name-2", "flaw-name-3"};
static const char *const size_titles[][SIZES] = {
    [SHAPE_NONE] = {NULL},
    [SHAPE_ROUND] = {N_("Length, mm"), N_("Width, if less")},
    [SHAPE_LINE] = {N_("Length, mm"), N_("Width, mm")},
    [SHAPE_CHIP] = {N_("X, along the edge"), N_("Y, into the glass"), N_("Z, deep")}};
static const char *const zone_suffixes[ZONES] = {"", "@outside", "", "@long", "@short"};
static const char *const zone_names[] = {N_("In the active area"), N_("Outside the active area"),
                                         N_("On any edge"),        N_("On a long edge"),
                                         N_("On a short edge"),    NULL};

static struct {
    const Profile *profile; /* NULL while no page shows the panel. */
    GPtrArray *flaws;
    void (*changed)(void);
    int chosen; /* The index of the flaw table being edited, or -1. */
    double kind_clicked_at;
} panel = {.chosen = -1, .kind_clicked_at = -INFINITY};

bool flaw_panel_is_editing(void)
{
    return panel.chosen >= 0;
}

static const FlawTable *table_at(int index)
{
    return &g_array_index(panel.profile->flaw_tables, FlawTable, (guint)index);
}

/* Joins the size fields. "0.3x0.2" in one field gives the same result as two fields. */
static char *typed_sizes(void)
{
    GString *sizes = g_string_new(NULL);
    for (int i = 0; i < SIZES; i++) {
        g_auto(GStrv) pieces = text_split(ui_get(size_entries[i]), " ");
        g_autofree char *size = g_strjoinv("", pieces);
        if (*size && size_titles[table_at(panel.chosen)->shape][i])
            text_append_item(sizes, "x", size);
    }
    return g_string_free(sizes, FALSE);
}

static const char *zone_suffix(void)
{
    return zone_suffixes[MAX(text_index(zone_names, ui_get("flaw-zone")), 0)];
}

static char *typed_flaw(void)
{
    g_autofree char *sizes = typed_sizes();
    return g_strconcat(table_at(panel.chosen)->name, *sizes ? ":" : "", sizes, zone_suffix(), NULL);
}

/*
 * Returns whether a size is missing. An edge chip's sizes are identified by their order, so each
 * size needs the sizes before it.
 */
static bool lacks_size(void)
{
    FlawShape shape = table_at(panel.chosen)->shape;
    g_autofree char *sizes = typed_sizes();
    bool has_gap = shape == SHAPE_CHIP && *ui_get(size_entries[2]) &&
                   (!*ui_get(size_entries[0]) || !*ui_get(size_entries[1]));
    return shape != SHAPE_NONE &&
           (!*sizes || has_gap || (shape != SHAPE_ROUND && !strpbrk(sizes, "xX*×")));
}

char *flaw_panel_describe(const Profile *profile, GPtrArray *flaws)
{
    g_auto(Grade) grade = {0};
    g_autoptr(GError) mistake = NULL;
    if (flaws->len && !grade_flaws(profile, (char **)flaws->pdata, &grade, &mistake))
        return g_strdup(mistake->message);
    return flaws->len ? text_join(grade.reasons, "\n") : NULL;
}

/* Grades the flaws, including the flaw being typed. Returns whether that flaw can be added. */
static bool show_grade(void)
{
    g_auto(Grade) grade = {0};
    bool waits = flaw_panel_is_editing() && lacks_size();
    g_autoptr(GPtrArray) flaws = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (guint i = 0; i < panel.flaws->len; i++)
        g_ptr_array_add(flaws, g_strdup(panel.flaws->pdata[i]));
    if (flaw_panel_is_editing() && !waits)
        g_ptr_array_add(flaws, typed_flaw());
    bool graded = flaws->len && grade_flaws(panel.profile, (char **)flaws->pdata, &grade, NULL);
    g_autofree char *rules = flaw_panel_describe(panel.profile, flaws);
    ui_set("flaw-class", waits         ? _("Type its size")
                         : !flaws->len ? _("No flaw is entered")
                         : !graded     ? _("Check the size")
                         : grade.worst ? class_title(grade.worst)
                                       : _("Acceptable"));
    ui_style(ui("flaw-class"), "bad", !waits && graded && grade.worst != CLASS_NONE);
    ui_set("flaw-rules", rules ? rules : _(panel.profile->room.viewing));
    ui_enable("flaw-add", graded && !waits);
    gtk_widget_queue_draw(ui("flaw-module"));
    return graded && !waits;
}

static void typed(void)
{
    if (flaw_panel_is_editing())
        show_grade();
}

static void scroll_to(GtkWidget *row)
{
    GtkAllocation place;
    gtk_widget_get_allocation(row, &place);
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(ui("flaw-scroll")), place.y,
                              place.y + place.height);
}

static void open_form(int index)
{
    const FlawTable *table = table_at(index);
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(ui("flaw-kinds"), index);
    bool is_chip = table->shape == SHAPE_CHIP;
    panel.chosen = index;
    gtk_list_box_select_row(ui("flaw-kinds"), row);
    scroll_to(GTK_WIDGET(row));
    for (int i = 0; i < SIZES; i++) {
        const char *title = size_titles[table->shape][i];
        ui_set_or_hide(size_labels[i], title ? _(title) : NULL);
        ui_show(size_entries[i], title != NULL);
    }
    gtk_combo_box_text_remove_all(ui("flaw-zone"));
    for (Zone zone = is_chip ? ZONE_ANY_EDGE : ZONE_ACTIVE;
         zone < (is_chip ? ZONES : ZONE_ANY_EDGE); zone++)
        gtk_combo_box_text_append(ui("flaw-zone"), zone_names[zone], _(zone_names[zone]));
    gtk_combo_box_set_active(ui("flaw-zone"), 0);
    ui_show("flaw-zone", is_chip || table->ignored_outside);
    ui_show("flaw-form", true);
    gtk_window_set_focus(ui("window"), table->shape ? ui(size_entries[0]) : NULL);
    show_grade();
    panel.changed();
    window_refresh();
}

static void hide_form(void)
{
    panel.chosen = -1;
    for (int i = 0; i < SIZES; i++)
        ui_set(size_entries[i], NULL);
    gtk_list_box_unselect_all(ui("flaw-kinds"));
    ui_show("flaw-form", false);
}

static void close_form(void)
{
    hide_form();
    gtk_window_set_focus(ui("window"), NULL);
    show_grade();
    panel.changed();
    window_refresh();
}

static void add_flaw(void)
{
    if (!flaw_panel_is_editing() || !show_grade())
        return;
    g_ptr_array_add(panel.flaws, typed_flaw());
    close_form();
}

void flaw_panel_answer(unsigned key)
{
    if (key == GDK_KEY_Return) {
        add_flaw();
    } else if (key == GDK_KEY_BackSpace && panel.flaws->len) {
        g_ptr_array_set_size(panel.flaws, (int)panel.flaws->len - 1);
        close_form();
    } else if (key == GDK_KEY_f && panel.profile->flaw_tables->len) {
        open_form(0);
    }
}

bool flaw_panel_key(unsigned key)
{
    int step = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    GtkWidget *focus = gtk_window_get_focus(ui("window"));
    if (!step || !panel.profile || (focus && gtk_widget_is_ancestor(focus, ui("flaw-zone"))))
        return false;
    int last = (int)panel.profile->flaw_tables->len - 1;
    if (last >= 0)
        open_form(CLAMP(panel.chosen + step, 0, last));
    return true;
}

static gboolean draw_kind(GtkWidget *widget, cairo_t *cairo, void *index)
{
    Canvas area = drawing_canvas(widget, cairo);
    if (panel.profile)
        sketch_flaw(&area, table_at(GPOINTER_TO_INT(index)));
    return TRUE;
}

static void add_kind(int index)
{
    g_autofree char *limits = flaw_limits_words(panel.profile->flaw_tables, table_at(index));
    GtkWidget *sketch = g_object_new(GTK_TYPE_DRAWING_AREA, "valign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *words = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    ui_size(sketch, SKETCH_WIDTH, SKETCH_HEIGHT);
    g_signal_connect(sketch, "draw", G_CALLBACK(draw_kind), GINT_TO_POINTER(index));
    gtk_container_add(GTK_CONTAINER(words), ui_new_paragraph(_(table_at(index)->title), "strong"));
    gtk_container_add(GTK_CONTAINER(words), ui_new_paragraph(limits, "small"));
    gtk_container_add(GTK_CONTAINER(box), sketch);
    gtk_container_add(GTK_CONTAINER(box), words);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "can-focus", FALSE, "child", box, NULL);
    gtk_widget_show_all(row);
    gtk_container_add(ui("flaw-kinds"), row);
}

void flaw_panel_close(void)
{
    hide_form();
    panel.profile = NULL;
}

void flaw_panel_show(const char *slot, const Profile *profile, GPtrArray *flaws,
                     void (*changed)(void))
{
    GtkWidget *holder = gtk_widget_get_parent(ui("flaw-panel"));
    flaw_panel_close();
    if (holder)
        gtk_container_remove(GTK_CONTAINER(holder), ui("flaw-panel"));
    gtk_container_add(ui(slot), ui("flaw-panel"));
    panel.profile = profile;
    panel.flaws = flaws;
    panel.changed = changed;
    ui_empty("flaw-kinds");
    for (guint i = 0; i < profile->flaw_tables->len; i++)
        add_kind((int)i);
    show_grade();
}

static gboolean draw_module(GtkWidget *widget, cairo_t *cairo)
{
    if (!panel.profile)
        return TRUE;
    Canvas area = drawing_canvas(widget, cairo);
    g_autoptr(GArray) flaws = g_array_new(FALSE, FALSE, sizeof(Flaw));
    Flaw flaw;
    for (guint i = 0; i < panel.flaws->len; i++)
        if (flaw_parse(panel.profile->flaw_tables, panel.flaws->pdata[i], &flaw, NULL))
            g_array_append_val(flaws, flaw);
    if (flaw_panel_is_editing()) {
        int zone = text_index(zone_names, ui_get("flaw-zone"));
        flaw = (Flaw){.table = table_at(panel.chosen),
                      .outside = zone == ZONE_OUTSIDE,
                      .edge = zone == ZONE_LONG_EDGE    ? EDGE_LONG
                              : zone == ZONE_SHORT_EDGE ? EDGE_SHORT
                                                        : EDGE_UNKNOWN};
        g_array_append_val(flaws, flaw);
    }
    sketch_module(&area, panel.profile, flaws);
    return TRUE;
}

static gboolean click_zone(GtkWidget *widget, const GdkEventButton *event)
{
    double scale = style_scale();
    Canvas area = {NULL, NULL, gtk_widget_get_allocated_width(widget) / scale,
                   gtk_widget_get_allocated_height(widget) / scale};
    if (flaw_panel_is_editing() && gtk_widget_get_visible(ui("flaw-zone")))
        ui_set("flaw-zone", zone_names[sketch_zone_at(
                                &area, panel.profile, (Point){event->x / scale, event->y / scale},
                                table_at(panel.chosen)->shape == SHAPE_CHIP)]);
    return TRUE;
}

static void click_kind(GtkListBox *list, GtkListBoxRow *row)
{
    (void)list;
    panel.kind_clicked_at = keyboard_input_seconds();
    open_form(gtk_list_box_row_get_index(row));
}

/* The form opens over the end of the list, so a double click on a kind can land on its buttons. */
static void click_form(GtkWidget *button, void (*action)(void))
{
    g_autoptr(GdkEvent) event = gtk_get_current_event();
    bool is_click = gtk_get_event_widget(event) == button;
    if (!is_click || !keyboard_input_is_within(DOUBLE_CLICK_SECONDS, panel.kind_clicked_at))
        action();
}

void flaw_panel_build(void)
{
    ui_load("flaws", "flaw-panel");
    for (int i = 0; i < SIZES; i++)
        ui_on(size_entries[i], "changed", typed);
    ui_on("flaw-zone", "changed", typed);
    g_signal_connect(ui("flaw-add"), "clicked", G_CALLBACK(click_form), add_flaw);
    g_signal_connect(ui("flaw-cancel"), "clicked", G_CALLBACK(click_form), close_form);
    ui_on("flaw-kinds", "row-activated", G_CALLBACK(click_kind));
    gtk_widget_add_events(ui("flaw-module"), GDK_BUTTON_PRESS_MASK);
    ui_on("flaw-module", "button-press-event", G_CALLBACK(click_zone));
    ui_on("flaw-module", "draw", G_CALLBACK(draw_module));
}
