#include "ui/gtk/start/waiting.h"

enum { WAITING_LOTS = 200 };

static GPtrArray *lots_shown;

static void find_waiting(Task *task)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts(task->db, "", WAITING_LOTS, !app.blank_request.simulated, &receipts);
    ROWS_EACH (Receipt, receipt, &receipts) {
        g_autoptr(Lot) lot = lot_load(task->db, receipt, 0);
        bool ours = receipt->simulated == app.blank_request.simulated ||
                    (!receipt->simulated && !lot->inspection.id);
        if (ours && !receipt->is_void && lot_verdict(lot) == LOT_OPEN &&
            lot_kind(lot)->test_remaining)
            g_ptr_array_add(task->lots, g_steal_pointer(&lot));
    }
}

static void show_waiting(Task *task)
{
    list_begin("waiting", _("Lot\tPart\tSize\tTested\tSupplier"));
    g_clear_pointer(&lots_shown, g_ptr_array_unref);
    lots_shown = g_ptr_array_ref(task->lots);
    for (guint i = 0; window_check(task) && i < task->lots->len; i++) {
        const Lot *lot = task->lots->pdata[i];
        g_autofree char *title = lot_title(lot);
        g_autofree char *size =
            lot->receipt.size > 0 ? g_strdup_printf("%d", lot_size(lot)) : g_strdup("–");
        list_add("waiting", (int)i, "%s\t%s\t%s\t%d\t%s", title, lot->receipt.part, size,
                 lot->tally.tested, lot->receipt.supplier ? lot->receipt.supplier : "");
    }
}

void waiting_refresh(void)
{
    task_for_records(TASK_NEW(Task, find_waiting, show_waiting));
}

const Receipt *waiting_choice(void)
{
    int index = list_choice("waiting");
    return index < 0 ? NULL : &((Lot *)lots_shown->pdata[index])->receipt;
}
