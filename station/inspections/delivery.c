#include "station/inspections/delivery.h"

#include "base/text.h"
#include "station/suppliers/names.h"

#include <string.h>

enum { TYPO_MATCH_MIN_CHARS = 4 };

static bool has_delivery(const Rows *receipts, int delivery)
{
    ROWS_EACH (Receipt, receipt, receipts)
        if (receipt->delivery == delivery)
            return true;
    return false;
}

static Lot *lot_from_receipt(const Receipt *real)
{
    Lot *lot = lot_new();
    lot->receipt = *real;
    fields_deep_copy(&receipt_layout, &lot->receipt);
    return lot;
}

static int in_order(const void *a, const void *b)
{
    return (*(Lot *const *)a)->receipt.delivery - (*(Lot *const *)b)->receipt.delivery;
}

char *delivery_spelling(Db *db, const char *name)
{
    g_autofree char *trimmed = text_trim(name);
    char *stored = find_lot_spelling(db, trimmed);
    return stored ? stored : g_steal_pointer(&trimmed);
}

char *delivery_supplier(Db *db, const char *name, const char *supplier)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_deliveries(db, name, true, &receipts);
    find_deliveries(db, name, false, &receipts);
    const char *recorded = supplier;
    ROWS_EACH (Receipt, receipt, &receipts) {
        if (receipt->is_void || !groups_same(groups, receipt->supplier, supplier))
            continue;
        if (text_same(receipt->supplier, supplier))
            return g_strdup(supplier);
        recorded = receipt->supplier;
    }
    return g_strdup(recorded);
}

GPtrArray *deliveries_load(Db *db, const char *name, LotChoice choice)
{
    g_autofree char *trimmed = delivery_spelling(db, name);
    g_auto(Rows) real = rows_new(&receipt_layout);
    g_auto(Rows) simulated = rows_new(&receipt_layout);
    GPtrArray *lots = g_ptr_array_new_with_free_func((GDestroyNotify)lot_free);
    if (choice != ONLY_SIMULATED)
        find_deliveries(db, trimmed, false, &real);
    bool inspected = false;
    Inspection any = {0};
    ROWS_EACH (Receipt, receipt, &real)
        inspected |= find_inspection(db, receipt->id, 0, &any);
    fields_clear(&inspection_layout, &any);
    if (choice != ONLY_REAL && !(choice == PREFER_REAL && inspected))
        find_deliveries(db, trimmed, true, &simulated);
    ROWS_EACH (Receipt, receipt, &simulated)
        g_ptr_array_add(lots, lot_load(db, receipt, 0));
    ROWS_EACH (Receipt, receipt, &real) {
        if (has_delivery(&simulated, receipt->delivery))
            continue;
        if (choice != FOR_SIMULATION)
            g_ptr_array_add(lots, lot_load(db, receipt, 0));
        else if (receipt->size > 0)
            g_ptr_array_add(lots, lot_from_receipt(receipt));
    }
    g_ptr_array_sort(lots, in_order);
    return lots;
}

char *delivery_describe(const Lot *lot)
{
    const Receipt *receipt = &lot->receipt;
    const struct {
        const char *format, *value;
    } details[] = {{_(" from %s"), receipt->supplier},
                   {_(", order %s"), receipt->po},
                   {_(", date code %s"), receipt->date_code},
                   {_(", received %s"), receipt->received}};
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("Delivery %d: %d × %s"), receipt->delivery, lot_size(lot),
                    receipt->part);
    for (size_t i = 0; i < G_N_ELEMENTS(details); i++)
        if (details[i].value)
            g_string_append_printf(text, details[i].format, details[i].value);
    g_string_append_printf(text, ": %s", _(lot_status(lot)));
    return g_string_free(text, FALSE);
}

static bool refuse_with_list(const GPtrArray *lots, const char *heading, GError **error)
{
    g_autoptr(GString) text = g_string_new(heading);
    for (guint i = 0; i < lots->len; i++) {
        g_autofree char *line = delivery_describe(lots->pdata[i]);
        text_append_item(text, "\n  ", line);
    }
    return qc_fail(error, QC_ERROR_INPUT, "%s", text->str);
}

static bool refuse_several(const GPtrArray *lots, GError **error)
{
    g_autofree char *heading =
        g_strdup_printf(_("Lot %s has several deliveries. Pick one with --delivery:"),
                        ((Lot *)lots->pdata[0])->receipt.name);
    return refuse_with_list(lots, heading, error);
}

static bool refuse_none(const GPtrArray *lots, GError **error)
{
    g_autofree char *heading =
        g_strdup_printf(_("No delivery of lot %s fits. Pick one with --delivery, or open another "
                          "with --new-delivery:"),
                        ((Lot *)lots->pdata[0])->receipt.name);
    return refuse_with_list(lots, heading, error);
}

/*
 * Returns the lot with this delivery number or, if no number is given, all lots that are not void.
 */
static GPtrArray *narrow_by_number(const GPtrArray *lots, int delivery)
{
    GPtrArray *left = g_ptr_array_new();
    for (guint i = 0; i < lots->len; i++) {
        const Receipt *receipt = &((Lot *)lots->pdata[i])->receipt;
        if (delivery > 0 ? receipt->delivery == delivery : !receipt->is_void)
            g_ptr_array_add(left, lots->pdata[i]);
    }
    return left;
}

static bool refuse_unknown(Db *db, const char *name, GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT,
                   _("There is no lot \"%.200s\" in %s. \"oledqc lots\" lists them."), name,
                   db_path(db));
}

static const Lot *pick(Db *db, const GPtrArray *lots, const LotQuery *query, GError **error)
{
    g_autoptr(GPtrArray) left = narrow_by_number(lots, query->delivery);
    if (!left->len && query->delivery <= 0)
        g_ptr_array_extend(left, (GPtrArray *)lots, NULL, NULL);
    for (guint i = left->len; query->supplier && i-- > 0;)
        if (!supplier_same(db, ((Lot *)left->pdata[i])->receipt.supplier, query->supplier))
            g_ptr_array_remove_index(left, i);
    if (left->len == 1)
        return left->pdata[0];
    if (!lots->len)
        refuse_unknown(db, query->name, error);
    else if (left->len)
        refuse_several(left, error);
    else
        refuse_with_list(lots, _("The lot has no such delivery. It has:"), error);
    return NULL;
}

Lot *lot_find(Db *db, const LotQuery *query, GError **error)
{
    g_autoptr(GPtrArray) lots = deliveries_load(db, query->name, query->choice);
    const Lot *picked = db_ok(db, error) ? pick(db, lots, query, error) : NULL;
    g_autoptr(Lot) lot = picked ? lot_load(db, &picked->receipt, query->attempt) : NULL;
    if (!lot || !db_ok(db, error))
        return NULL;
    if (query->attempt && !lot->inspection.id) {
        qc_set_error(error, QC_ERROR_INPUT, _("Lot %s has no inspection number %d."),
                     lot->receipt.name, query->attempt);
        return NULL;
    }
    return g_steal_pointer(&lot);
}

static bool refuse_detail(const Lot *lot, const char *what, const char *stored, const char *given,
                          GError **error)
{
    g_autofree char *title = lot_title(lot);
    return qc_fail(
        error, QC_ERROR_INPUT,
        _("Lot %s is recorded with the %s %s, not %s. Leave that out to go on with it, or amend "
          "the lot if it was mistyped. If this is another delivery, open it with --new-delivery."),
        title, what, stored ? stored : _("not given"), given);
}

/*
 * A detail missing from the record is not a conflict while the lot is open. After a verdict it is,
 * because a different delivery could otherwise inherit that verdict.
 */
static bool check_detail(const Lot *lot, const char *what, const char *stored, const char *given,
                         GError **error)
{
    return !given || text_same(stored, given) || (!stored && lot_verdict(lot) == LOT_OPEN) ||
           refuse_detail(lot, what, stored, given, error);
}

static bool check_size(const Lot *lot, const DeliveryDescription *described, GError **error)
{
    const LotRequest *request = described->request;
    const Receipt *receipt = &lot->receipt;
    int given = request->size > 0 ? request->size : described->label->quantity;
    /* The size given may be smaller: a label counts only one box, and sorting removes units. */
    bool one_box = request->size < 0 &&
                   (lot_verdict(lot) == LOT_OPEN || (described->label->po && receipt->po));
    bool may_be_fewer = one_box || (request->resubmitted && lot_verdict(lot) == LOT_REJECTED);
    if (given < 0 || given == receipt->size || given == lot_size(lot) ||
        (may_be_fewer && given < receipt->size))
        return true;
    g_autofree char *stored_size = g_strdup_printf("%d", lot_size(lot));
    g_autofree char *given_size = g_strdup_printf("%d", given);
    return refuse_detail(lot, _("size"), stored_size, given_size, error);
}

static bool check_kind(const Lot *lot, InspectionKind kind, GError **error)
{
    if (lot->inspection.id && lot->inspection.kind != kind)
        return qc_fail(
            error, QC_ERROR_INPUT,
            _("Lot %s is a %s lot, not a %s one. Use another lot ID, or --new-delivery."),
            lot->receipt.name, inspection_kind_names[lot->inspection.kind],
            inspection_kind_names[kind]);
    if (!lot->inspection.id && !run_kinds[kind]->draws_sample)
        return qc_fail(
            error, QC_ERROR_INPUT,
            _("Lot %s is a delivery of %d units, and only its own inspection can accept it. "
              "Give this run another ID."),
            lot->receipt.name, lot->receipt.size);
    return true;
}

/*
 * A lot may be recorded under the company's own number, provided that it was opened with this
 * label.
 */
static bool check_labelled_lot(const Lot *lot, const Label *label, GError **error)
{
    g_auto(Label) own = {.quantity = -1};
    if (lot->receipt.label)
        label_read(lot->receipt.label, &own, NULL);
    return !label->lot || text_same(label->lot, lot->receipt.name) ||
           check_detail(lot, _("label's lot"), own.lot, label->lot, error);
}

bool delivery_check(const Lot *lot, const DeliveryDescription *described, GError **error)
{
    const LotRequest *request = described->request;
    const Label *label = described->label;
    const Receipt *receipt = &lot->receipt;
    return lot_check_not_void(lot, error) && check_kind(lot, request->kind, error) &&
           check_detail(lot, _("part"), receipt->part, described->part, error) &&
           check_detail(lot, _("supplier"), receipt->supplier, request->supplier, error) &&
           check_detail(lot, _("order"), receipt->po, request->po ? request->po : label->po,
                        error) &&
           check_detail(lot, _("date code"), receipt->date_code,
                        request->date_code ? request->date_code : label->date_code, error) &&
           check_labelled_lot(lot, label, error) && check_size(lot, described, error);
}

bool suppliers_differ(const char *a, const char *b)
{
    g_autofree char *a_key = text_key(a);
    g_autofree char *b_key = text_key(b);
    if (strstr(a_key, b_key) || strstr(b_key, a_key))
        return false;
    return MAX(g_utf8_strlen(a_key, -1), g_utf8_strlen(b_key, -1)) < TYPO_MATCH_MIN_CHARS ||
           !text_nearest((const char *const[]){a_key, NULL}, b_key);
}

static bool is_new_supplier(const GPtrArray *lots, const LotRequest *request)
{
    for (guint i = 0; i < lots->len; i++)
        if (!suppliers_differ(((Lot *)lots->pdata[i])->receipt.supplier, request->supplier))
            return false;
    return true;
}

bool delivery_choose(Db *db, const DeliveryDescription *described, Lot **stored, int *next,
                     GError **error)
{
    const LotRequest *request = described->request;
    g_autoptr(GPtrArray) lots =
        deliveries_load(db, request->name, request->simulated ? FOR_SIMULATION : ONLY_REAL);
    if (!db_ok(db, error))
        return false;
    *next = lots->len ? ((Lot *)lots->pdata[lots->len - 1])->receipt.delivery + 1 : 1;
    g_autoptr(GPtrArray) live = narrow_by_number(lots, request->delivery);
    if (request->new_delivery || (request->delivery <= 0 && is_new_supplier(live, request)) ||
        (!lots->len && request->delivery == 1))
        return true;
    if (!lots->len)
        return refuse_unknown(db, request->name, error);
    g_autoptr(GPtrArray) fitting = g_ptr_array_new();
    for (guint i = 0; i < live->len; i++)
        if (delivery_check(live->pdata[i], described, live->len == 1 ? error : NULL))
            g_ptr_array_add(fitting, live->pdata[i]);
    if (fitting->len != 1)
        return fitting->len ? refuse_several(fitting, error) : refuse_none(lots, error);
    guint index = 0;
    g_ptr_array_find(lots, fitting->pdata[0], &index);
    *stored = g_ptr_array_steal_index(lots, index);
    return true;
}
