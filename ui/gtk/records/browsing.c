#include "ui/gtk/records/browsing.h"

#include "station/lots/lot_filter.h"
#include "station/suppliers/names.h"

typedef struct {
    Task task;
    gint64 lot_id;
    const Page *from;
} OpenLotTask;

Lot *browse_load_lot(Db *db, gint64 lot_id)
{
    Receipt receipt = {0};
    Lot *lot = find_receipt_by_id(db, lot_id, &receipt) ? lot_load(db, &receipt, 0) : NULL;
    fields_clear(&receipt_layout, &receipt);
    return lot;
}

bool browse_read_days(Task *task, const char **from, const char **to)
{
    g_autofree char *first = NULL;
    g_autofree char *last = NULL;
    bool ok = filter_parse_days(*from, *to, &first, &last, &task->error);
    *from = task_keep(task, first);
    *to = task_keep(task, last);
    return ok;
}

static void load_lot(Task *task)
{
    task->lot = browse_load_lot(task->db, ((OpenLotTask *)task)->lot_id);
}

static void show_lot(Task *task)
{
    if (window_check(task) && task->lot && window_is_on(((OpenLotTask *)task)->from))
        result_show(task->lot);
}

void browse_lot(gint64 lot_id)
{
    if (app.testing) {
        window_notice(_("A lot cannot be shown while units are being tested."));
        return;
    }
    window_notice(NULL);
    OpenLotTask *job = TASK_NEW(OpenLotTask, load_lot, show_lot);
    job->lot_id = lot_id;
    job->from = window_page();
    task_for_records(&job->task);
}

char *browse_shorten(const char *name, int most_chars)
{
    glong length = g_utf8_strlen(name, -1);
    if (length <= most_chars)
        return g_strdup(name);
    g_autofree char *head = g_utf8_substring(name, 0, (most_chars - 1) / 2);
    return g_strconcat(head, "…", g_utf8_offset_to_pointer(name, length - most_chars / 2), NULL);
}

char *browse_title(const char *name, int delivery)
{
    enum { BESIDE_DELIVERY_CHARS = 15 };
    g_autofree char *shown =
        browse_shorten(name, delivery > 1 ? BESIDE_DELIVERY_CHARS : BROWSE_NAME_CHARS);
    return lot_title(&(Lot){.receipt = {.name = shown, .delivery = delivery}});
}

char *browse_lot_of_unit(const ListedUnit *listed)
{
    return listed->lot.lot_id ? browse_title(listed->lot.name, listed->lot.delivery)
                              : g_strdup(_("In no lot"));
}

const char *browse_why_replaced(const ListedUnit *listed)
{
    return listed->lot.is_void        ? _("Its lot is void.")
           : listed->unit->superseded ? _("A later record replaces this one.")
           : listed->lot.is_followed  ? _("Its lot was inspected again.")
                                      : NULL;
}

const char *browse_simulated_label(bool simulated)
{
    return simulated ? _("SIMULATED") : "";
}

void browse_begin_list(const char *id, const char *headings)
{
    enum { LEAST_CHARS = 8 };
    list_begin(id, headings);
    int last = (int)gtk_tree_view_get_n_columns(ui(id)) - 1;
    g_autoptr(GList) cells =
        gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(gtk_tree_view_get_column(ui(id), last)));
    g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", LEAST_CHARS, NULL);
}

void browse_set_row_style(const char *id, const ListedUnit *listed)
{
    if (listed_unit_is_replaced(listed))
        list_set_row_style(id, ROW_REPLACED);
    else if (listed->unit->verdict == VERDICT_FAIL)
        list_set_row_style(id, ROW_BAD);
}

bool browse_scroll(const char *id, unsigned key)
{
    if (key != GDK_KEY_Page_Up && key != GDK_KEY_Page_Down)
        return false;
    GtkAdjustment *place = gtk_scrolled_window_get_vadjustment(ui(id));
    double page = gtk_adjustment_get_page_increment(place);
    gtk_adjustment_set_value(place, gtk_adjustment_get_value(place) +
                                        (key == GDK_KEY_Page_Up ? -page : page));
    return true;
}

void browse_retitle(const Page *page, const char *detail)
{
    g_autofree char *title = g_strconcat(_(page->title), " – ", detail, NULL);
    if (window_is_on(page))
        window_new_question(title);
}

GPtrArray *browse_suppliers(Db *db)
{
    g_autoptr(GPtrArray) suppliers = suppliers_list(db);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < suppliers->len; i++)
        g_ptr_array_add(names, g_strdup(((Supplier *)suppliers->pdata[i])->name));
    return names;
}

void browse_offer(const char *id, const char *all, const GPtrArray *names, const char *choice,
                  void (*handler)(void))
{
    g_autofree char *kept = g_strdup(choice ? choice : "");
    g_signal_handlers_block_by_func(ui(id), handler, NULL);
    gtk_combo_box_text_remove_all(ui(id));
    ui_offer(id, "", all);
    for (guint i = 0; names && i < names->len; i++)
        ui_offer(id, names->pdata[i], names->pdata[i]);
    if (!gtk_combo_box_set_active_id(ui(id), kept)) {
        ui_offer(id, kept, kept);
        ui_set(id, kept);
    }
    g_signal_handlers_unblock_by_func(ui(id), handler, NULL);
}
