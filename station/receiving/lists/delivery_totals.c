#include "station/receiving/lists/delivery_totals.h"

#include "base/limits.h"
#include "base/text.h"

struct DeliveryTotals {
    List *list;
    GHashTable *lots; /* Maps a lot's text_key() to the indexes of its receipts. */
    GHashTable *rows; /* The rows seen so far, compared by their cells. */
    Rows reversals;   /* Applied last, because SAP lists the newest row first. */
};

const char *receipts_differ(const Receipt *a, const Receipt *b)
{
    const char *const pairs[][3] = {{N_("part"), a->part, b->part},
                                    {N_("supplier"), a->supplier, b->supplier},
                                    {N_("order"), a->po, b->po},
                                    {N_("date code"), a->date_code, b->date_code},
                                    {N_("date"), a->received, b->received}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        const char *one = pairs[i][1];
        const char *other = pairs[i][2];
        if (one && *one && other && *other && !g_str_equal(one, other) && !text_same(one, other))
            return _(pairs[i][0]);
    }
    return NULL;
}

static guint hash_row(const void *data)
{
    const SheetRow *row = data;
    guint hash = 0;
    for (int column = 0; column < (int)row->cells->len; column++)
        hash = hash * 31 + g_str_hash(sheet_cell(row, column)->text);
    return hash;
}

static gboolean rows_are_equal(const void *a, const void *b)
{
    guint width = MAX(((const SheetRow *)a)->cells->len, ((const SheetRow *)b)->cells->len);
    for (int column = 0; column < (int)width; column++)
        if (!g_str_equal(sheet_cell(a, column)->text, sheet_cell(b, column)->text))
            return FALSE;
    return TRUE;
}

DeliveryTotals *delivery_totals_new(List *list)
{
    DeliveryTotals *totals = g_new(DeliveryTotals, 1);
    *totals = (DeliveryTotals){
        list, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref),
        g_hash_table_new(hash_row, rows_are_equal), rows_new(&receipt_layout)};
    return totals;
}

void delivery_totals_free(DeliveryTotals *totals)
{
    g_hash_table_unref(totals->lots);
    g_hash_table_unref(totals->rows);
    rows_clear(&totals->reversals);
    g_free(totals);
}

static GArray *indexes_of(DeliveryTotals *totals, const char *lot)
{
    g_autofree char *key = text_key(lot);
    GArray *indexes = g_hash_table_lookup(totals->lots, key);
    if (!indexes) {
        indexes = g_array_new(FALSE, FALSE, sizeof(int));
        g_hash_table_insert(totals->lots, g_steal_pointer(&key), indexes);
    }
    return indexes;
}

/*
 * Sets @found to the first delivery that @receipt could belong to. Returns the number of such
 * deliveries.
 */
static int find_delivery(DeliveryTotals *totals, const Receipt *receipt, Receipt **found)
{
    const GArray *indexes = indexes_of(totals, receipt->name);
    int count = 0;
    for (guint i = 0; i < indexes->len; i++) {
        Receipt *delivery = rows_at(&totals->list->receipts, g_array_index(indexes, int, i));
        if (!receipts_differ(delivery, receipt) && delivery->size + receipt->size >= 0 && !count++)
            *found = delivery;
    }
    return count;
}

static void fill_in(char **field, const char *text)
{
    if (!*field)
        *field = g_strdup(text);
}

bool delivery_totals_add(DeliveryTotals *totals, const Receipt *receipt, const SheetRow *row,
                         GError **error)
{
    if (receipt->size <= 0) {
        rows_add(&totals->reversals, receipt);
        return true;
    }
    /*
     * Identical rows are both counted, because cartons are often alike. If the duplicate is a
     * mistake, the error is safe: a larger lot never has a smaller sample.
     */
    const SheetRow *duplicate = g_hash_table_lookup(totals->rows, row);
    Receipt *delivery = NULL;
    if (!duplicate)
        g_hash_table_add(totals->rows, (void *)row);
    if (find_delivery(totals, receipt, &delivery) > 1)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("the row could belong to more than one delivery of lot %s. Fill in its "
                         "empty cells."),
                       receipt->name);
    if (!delivery) {
        int index = rows_count(&totals->list->receipts);
        rows_add(&totals->list->receipts, receipt);
        return g_array_append_val(indexes_of(totals, receipt->name), index)->len <=
                   LIMIT_LIST_DELIVERIES ||
               qc_fail(error, QC_ERROR_INPUT,
                       _("lot %s is over the limit of %d deliveries in a list."), receipt->name,
                       LIMIT_LIST_DELIVERIES);
    }
    if (duplicate)
        list_remark(&totals->list->notes, row->line, NULL,
                    _("it is the same as row %d, and was counted as %d more of lot %s"),
                    duplicate->line, receipt->size, delivery->name);
    fill_in(&delivery->supplier, receipt->supplier);
    fill_in(&delivery->po, receipt->po);
    fill_in(&delivery->date_code, receipt->date_code);
    fill_in(&delivery->received, receipt->received);
    delivery->size += receipt->size;
    return delivery->size <= LIMIT_LOT_SIZE ||
           qc_fail(error, QC_ERROR_INPUT, _("the rows of lot %s add up past the limit of %d."),
                   delivery->name, LIMIT_LOT_SIZE);
}

/* A reversal may be posted on a later day than its receipt. */
static bool reverse(DeliveryTotals *totals, const Receipt *reversal, GError **error)
{
    Receipt undated = *reversal;
    undated.received = NULL;
    Receipt *delivery = NULL;
    int count = find_delivery(totals, reversal, &delivery);
    if (!count)
        count = find_delivery(totals, &undated, &delivery);
    if (count != 1)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("%s:%d: the row reverses a receipt of lot %s, and the list does not show "
                         "which. Delete the row, and correct that receipt or amend the lot."),
                       totals->list->name, (int)reversal->id, reversal->name);
    delivery->size += reversal->size;
    list_remark(&totals->list->notes, (int)reversal->id, NULL, _("it takes %d off lot %s"),
                -reversal->size, delivery->name);
    return true;
}

bool delivery_totals_finish(DeliveryTotals *totals, GError **error)
{
    ROWS_EACH (Receipt, reversal, &totals->reversals)
        if (!reverse(totals, reversal, error))
            return false;
    Rows *receipts = &totals->list->receipts;
    for (int i = rows_count(receipts) - 1; i >= 0; i--) {
        const Receipt *receipt = rows_at(receipts, i);
        if (receipt->size)
            continue;
        list_remark(&totals->list->skipped, (int)receipt->id, NULL, _("all of it was reversed"));
        rows_remove(receipts, i);
    }
    return true;
}
