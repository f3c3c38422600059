#include "station/lots/lot_filter.h"

#include "base/date.h"
#include "base/text.h"
#include "db/listing.h"

#include <string.h>

const char *const lot_filter_verdicts[] = {"open", "accepted", "rejected", "void", NULL};

char *filter_warn_if_days_swapped(const char *from, const char *to)
{
    if (!from || !to || strcmp(from, to) <= 0)
        return NULL;
    return g_strdup_printf(_("The first day, %s, is after the last, %s, so no lot is between them. "
                             "Swap the two."),
                           from, to);
}

bool filter_parse_days(const char *typed_from, const char *typed_to, char **from, char **to,
                       GError **error)
{
    if ((typed_from && !(*from = date_parse(typed_from, DATE_ANY_ORDER, error))) ||
        (typed_to && !(*to = date_parse(typed_to, DATE_ANY_ORDER, error))))
        return false;
    g_autofree char *warning = filter_warn_if_days_swapped(*from, *to);
    return !warning || qc_fail(error, QC_ERROR_INPUT, "%s", warning);
}

bool filter_matches_receipt(const LotFilter *filter, const SupplierGroups *groups,
                            const Receipt *receipt)
{
    return (!filter->supplier || groups_same(groups, filter->supplier, receipt->supplier)) &&
           (!filter->module || text_same(filter->module, receipt->part));
}

const char *filter_day_of(const Lot *lot)
{
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    if (verdict && lot_verdict(lot) != LOT_OPEN)
        return verdict->at;
    if (lot->inspection.id)
        return lot->inspection.started_at;
    return lot->receipt.received ? lot->receipt.received : lot->receipt.created_at;
}

bool filter_matches_lot(const LotFilter *filter, const Lot *lot)
{
    const char *verdict = lot->receipt.is_void ? "void" : lot_verdict_names[lot_verdict(lot)];
    const char *day = filter_day_of(lot);
    return (!filter->verdict || g_str_equal(filter->verdict, verdict)) &&
           (!filter->from || strncmp(day, filter->from, strlen(filter->from)) >= 0) &&
           (!filter->to || strncmp(day, filter->to, strlen(filter->to)) <= 0);
}

static bool has_receipt(const Rows *receipts, gint64 id)
{
    ROWS_EACH (Receipt, receipt, receipts)
        if (receipt->id == id)
            return true;
    return false;
}

typedef struct {
    Db *db;
    Rows *receipts;
} UnitLots;

static bool add_unit_lot(void *data, const Unit *unit)
{
    UnitLots *unit_lots = data;
    UnitLot unit_lot = {0};
    Receipt receipt = {0};
    if (find_unit_lot(unit_lots->db, unit->inspection_id, &unit_lot) &&
        !has_receipt(unit_lots->receipts, unit_lot.lot_id) &&
        find_receipt_by_id(unit_lots->db, unit_lot.lot_id, &receipt))
        rows_add(unit_lots->receipts, &receipt);
    fields_clear(&receipt_layout, &receipt);
    fields_clear(&unit_lot_layout, &unit_lot);
    return true;
}

bool filter_find_lots(Db *db, const LotFilter *filter, const char *text, guint limit,
                      GPtrArray *lots)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_receipts(db, text, -1, true, &receipts);
    each_unit_of_serial(db, text, add_unit_lot, &(UnitLots){db, &receipts});
    ROWS_EACH (Receipt, receipt, &receipts) {
        g_autoptr(Lot) lot =
            filter_matches_receipt(filter, groups, receipt) ? lot_load(db, receipt, 0) : NULL;
        if (!lot || !filter_matches_lot(filter, lot))
            continue;
        if (lots->len == limit)
            return true;
        g_ptr_array_add(lots, g_steal_pointer(&lot));
    }
    return false;
}
