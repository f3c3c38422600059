#include "station/inspections/lot_open.h"

#include "base/text.h"
#include "station/gate/gate.h"
#include "station/inspections/delivery.h"
#include "station/inspections/elsewhere.h"
#include "station/inspections/method.h"
#include "station/receiving/placeholder.h"
#include "station/receiving/scan.h"
#include "station/suppliers/names.h"
#include "station/suppliers/plan_warnings.h"

BusKind default_bus(const Profile *profile, int bus, unsigned wired)
{
    for (int each = 0; bus < 0 && each < BUS_COUNT; each++)
        bus = profile->buses[each].present && wired >> each & 1 ? each : -1;
    for (int each = 0; bus < 0 && each < BUS_COUNT; each++)
        bus = profile->buses[each].present ? each : -1;
    return (BusKind)bus;
}

Supply default_supply(const Profile *profile, int supply, bool self_powered)
{
    if (profile_is_board(profile))
        return SUPPLY_BOARD;
    if (supply >= 0)
        return (Supply)supply;
    return self_powered && profile_has_supply(profile, SUPPLY_PUMP) ? SUPPLY_PUMP : SUPPLY_EXTERNAL;
}

/*
 * Returns a warning if the lot number or supplier is a placeholder such as "N/A", or else NULL. The
 * name is still accepted, because scripts rely on that.
 */
static char *warn_of_placeholder(const LotRequest *request)
{
    if (is_placeholder(request->name))
        return g_strdup_printf(_("\"%.40s\" does not look like a lot number."), request->name);
    if (is_placeholder(request->supplier))
        return g_strdup_printf(_("\"%.40s\" does not look like a supplier's name."),
                               request->supplier);
    return NULL;
}

/*
 * Release 1.0.0 accepted a scanned label as a lot ID or supplier, and such a lot can still be
 * resumed.
 */
static bool check_fields(Db *db, const LotRequest *request, GError **error)
{
    g_autofree char *trimmed = text_trim(request->name ? request->name : "");
    g_autofree char *old_name = find_lot_spelling(db, trimmed);
    g_autofree char *old_supplier =
        old_name && request->supplier && scan_is_label(request->supplier)
            ? supplier_spelling(db, request->supplier)
            : NULL;
    const char *const fields[][2] = {{old_name ? NULL : request->name, _("lot ID")},
                                     {old_supplier ? NULL : request->supplier, _("supplier")},
                                     {request->po, _("order")},
                                     {request->date_code, _("date code")},
                                     {request->inspector, _("inspector's name")},
                                     {request->approver, _("approver's name")}};
    if (!request->name)
        return qc_fail(error, QC_ERROR_INPUT, "%s",
                       request->label ? _("The label names no lot. Type the lot ID too.")
                                      : _("Give the lot ID."));
    if (request->new_delivery && (request->delivery > 0 || request->resubmitted))
        return qc_fail(error, QC_ERROR_INPUT, "%s",
                       _("A new delivery has no number yet, and is no resubmitted lot."));
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
        if (fields[i][0] && !scan_check_name(fields[i][0], fields[i][1], error))
            return false;
    return true;
}

static bool check_typed(const char *what, const char *typed, const char *labelled, GError **error)
{
    return !typed || !labelled || text_same(typed, labelled) ||
           qc_fail(error, QC_ERROR_INPUT, _("The label gives the %s %s, not %s. Check the box."),
                   what, labelled, typed);
}

static bool refuse_part(const char *labelled, const char *part, GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT,
                   _("The label is for %s, not %s. One part's voltages can destroy another: "
                     "check the box."),
                   labelled, part);
}

static bool check_label(const DeliveryDescription *described, GError **error)
{
    const Label *label = described->label;
    int size = described->request->size;
    if (!check_typed(_("order"), described->request->po, label->po, error) ||
        !check_typed(_("date code"), described->request->date_code, label->date_code, error))
        return false;
    if (label->part && !text_same(label->part, described->part))
        return refuse_part(label->part, described->part, error);
    return size < 0 || size >= label->quantity || described->request->resubmitted ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("The label counts %d units in this box, more than the lot size of %d."),
                   label->quantity, size);
}

static void fill_if_empty(char **field, const char *first, const char *second)
{
    if (!*field && (first || second))
        *field = text_trim(first ? first : second);
}

static void describe_delivery(Receipt *receipt, const DeliveryDescription *described)
{
    const LotRequest *request = described->request;
    fill_if_empty(&receipt->supplier, request->supplier, NULL);
    fill_if_empty(&receipt->po, request->po, described->label->po);
    fill_if_empty(&receipt->date_code, request->date_code, described->label->date_code);
}

static bool plan(Db *db, Lot *lot, const LotRequest *request, GError **error)
{
    Inspection *inspection = &lot->inspection;
    inspection->kind = request->kind;
    fill_if_empty(&inspection->inspector, request->inspector, NULL);
    inspection->draw_seed =
        request->draw_seed >= 0 ? request->draw_seed : g_random_int_range(0, G_MAXINT32);
    lot->coverage = coverage_of(lot);
    if (lot_kind(lot)->draws_sample && !lot_is_resubmitted(lot))
        inspection->ordinal = elsewhere_choose_ordinal(db, &lot->receipt, request->new_delivery);
    return lot_kind(lot)->plan(db, lot, request, error) && db_ok(db, error);
}

/* A lot with the receipt of @stored, and no inspection yet. */
static Lot *same_delivery(const Lot *stored)
{
    Lot *lot = lot_new();
    lot->receipt = stored->receipt;
    fields_deep_copy(&receipt_layout, &lot->receipt);
    ROWS_EACH (Amendment, amendment, &stored->amendments)
        rows_add(&lot->amendments, amendment);
    lot->inspection.attempt = stored->inspection.attempt + 1;
    return lot;
}

static Lot *new_delivery(const DeliveryDescription *described, int number, GError **error)
{
    const LotRequest *request = described->request;
    bool needs_size = run_kinds[request->kind]->draws_sample;
    int size = request->size < 0 && needs_size ? described->label->quantity : request->size;
    if (!described->part || (needs_size && size < 1)) {
        qc_set_error(error, QC_ERROR_INPUT,
                     needs_size ? _("Lot %s is new. Give its module and its lot size.")
                                : _("Lot %s is new. Give its module."),
                     request->name);
        return NULL;
    }
    Lot *lot = lot_new();
    lot->receipt = (Receipt){.name = text_trim(request->name),
                             .delivery = number,
                             .part = g_strdup(described->part),
                             .size = size,
                             .label = g_strdup(request->label)};
    lot->inspection.attempt = 1;
    if (number > 1)
        lot->notice = g_strdup_printf(_("The number %s is in use, so this is its delivery %d."),
                                      lot->receipt.name, number);
    else if (described->label->lot && !text_same(described->label->lot, request->name))
        lot->notice = g_strdup_printf(_("The label's lot %s is recorded as %s."),
                                      described->label->lot, request->name);
    return lot;
}

/* Takes ownership of the profile and sequence in @given. */
static bool prepare_first(Db *db, Lot *lot, const DeliveryDescription *described, Method *given,
                          GError **error)
{
    const LotRequest *request = described->request;
    /*
     * A simulation copies a real delivery's receipt, and must never write to the real lot's record.
     */
    if (lot->receipt.simulated != request->simulated)
        lot->receipt.id = 0;
    lot->receipt.simulated = request->simulated;
    describe_delivery(&lot->receipt, described);
    lot->profile =
        given->profile ? g_steal_pointer(&given->profile) : profile_load(lot->receipt.part, error);
    lot->sequence = given->sequence
                        ? g_steal_pointer(&given->sequence)
                        : sequence_load(run_kinds[request->kind]->default_sequence, error);
    if (!lot->profile || !lot->sequence)
        return false;
    lot->inspection.bus = default_bus(lot->profile, request->bus, request->wired_buses);
    lot->inspection.supply = default_supply(lot->profile, request->supply, request->self_powered);
    return plan(db, lot, request, error);
}

static Lot *resubmit(Db *db, Lot *rejected, const LotRequest *request, Method *given,
                     GError **error)
{
    g_autoptr(Lot) lot = same_delivery(rejected);
    int size = request->size > 0 ? request->size : lot_size(rejected);
    lot->inspection.size = size < lot->receipt.size ? size : -1;
    return method_inherit(db, lot, rejected, request, given, error) && plan(db, lot, request, error)
               ? g_steal_pointer(&lot)
               : NULL;
}

static Lot *prepare(Db *db, const DeliveryDescription *described, Method *given, GError **error)
{
    const LotRequest *request = described->request;
    g_autoptr(Lot) stored = NULL;
    int next = 0;
    if (!delivery_choose(db, described, &stored, &next, error))
        return NULL;
    bool begun = stored && stored->inspection.id;
    if (request->resubmitted && begun && lot_verdict(stored) == LOT_REJECTED)
        return resubmit(db, stored, request, given, error);
    if (request->resubmitted && !(begun && lot_is_resubmitted(stored))) {
        qc_set_error(error, QC_ERROR_INPUT,
                     _("Only a rejected lot can be resubmitted, and %s is not one."),
                     request->name);
        return NULL;
    }
    if (begun)
        return method_check_same(db, stored, request, given, error) ? g_steal_pointer(&stored)
                                                                    : NULL;
    g_autoptr(Lot) lot = stored ? same_delivery(stored) : new_delivery(described, next, error);
    return lot && prepare_first(db, lot, described, given, error) ? g_steal_pointer(&lot) : NULL;
}

/*
 * If the label has only a part number that no profile lists, the user's choice of module is
 * trusted, unless the number contains another module's name.
 */
static bool check_other_number(Lot *lot, const Label *label, GError **error)
{
    if (label->part || !label->other_number)
        return true;
    lot_add_notice(lot,
                   g_strdup_printf(_("No profile lists the label's number %s. It is taken as %s."),
                                   label->other_number, lot->receipt.part));
    return !label->likely_part || text_same(label->likely_part, lot->receipt.part) ||
           refuse_part(label->other_number, lot->receipt.part, error);
}

Lot *lot_prepare(Db *db, const LotRequest *request, GError **error)
{
    g_auto(Label) label = {.quantity = -1};
    g_auto(Method) given = {0};
    LotRequest full = *request;
    if (request->label && !label_parse(request->label, &label, error))
        return NULL;
    full.name = request->name ? request->name : label.lot;
    full.module = request->module ? request->module : label.part;
    if (!check_fields(db, &full, error) || !method_load(&full, &given, error))
        return NULL;
    g_autofree char *name = delivery_spelling(db, full.name);
    full.name = name;
    DeliveryDescription described = {&full, given.profile ? given.profile->name : NULL, &label};
    g_autofree char *supplier = delivery_supplier(db, name, request->supplier);
    full.supplier = request->new_delivery ? request->supplier : supplier;
    g_autoptr(Lot) lot =
        check_label(&described, error) ? prepare(db, &described, &given, error) : NULL;
    if (!lot || !check_other_number(lot, &label, error))
        return NULL;
    lot_add_notice(
        lot, supplier_warn_of_similar_new_name(db, lot->inspection.id ? NULL : request->supplier));
    lot_add_notice(lot, lot->inspection.id ? NULL : warn_of_placeholder(&full));
    if (!lot->inspection.id && rows_count(&lot->plans)) {
        lot_add_notice(lot, lot_is_resubmitted(lot) ? NULL : elsewhere_notice(db, lot));
        lot_add_notice(lot, plan_warn_of_similar_supplier(db, &lot->receipt));
        lot_add_notice(lot, plan_warn_if_agreed_for_real_lots_only(db, &lot->receipt));
    }
    return g_steal_pointer(&lot);
}

static void store_new_inspection(Db *db, Lot *lot)
{
    Inspection *inspection = &lot->inspection;
    inspection->lot_id = lot->receipt.id;
    inspection->profile_id = store_document(db, "profile", lot->profile->name,
                                            lot->profile->version, ini_source(lot->profile->ini));
    inspection->sequence_id =
        store_document(db, "sequence", lot->sequence->name, lot->sequence->version,
                       ini_source(lot->sequence->ini));
    g_free(inspection->started_at);
    inspection->started_at = text_timestamp();
    store_inspection(db, inspection, &lot->plans);
    elsewhere_update(db, lot);
}

bool lot_begin_as_another_part(Db *db, Lot *lot, Profile *profile, gint64 amendment_id,
                               GError **error)
{
    const Inspection *before = &lot->inspection;
    g_autoptr(Lot) next = same_delivery(lot);
    next->profile = profile;
    next->sequence = sequence_parse(ini_source(lot->sequence->ini), lot->sequence->name, error);
    next->inspection.amendment_id = amendment_id;
    next->inspection.bus =
        profile->buses[before->bus].present ? before->bus : default_bus(profile, -1, 0);
    next->inspection.supply = profile_has_supply(profile, before->supply)
                                  ? before->supply
                                  : default_supply(profile, -1, false);
    next->inspection.i2c_address = next->inspection.bus == BUS_I2C ? before->i2c_address : 0;
    LotRequest request = {
        .kind = before->kind, .inspector = before->inspector, .draw_seed = before->draw_seed};
    if (!next->sequence || !plan(db, next, &request, error))
        return false;
    store_new_inspection(db, next);
    return true;
}

/* Another station has begun this inspection since @lot was prepared. */
static bool join(Db *db, Lot *lot, Lot *theirs, GError **error)
{
    const Receipt *receipt = &lot->receipt;
    LotRequest ours = {.kind = lot->inspection.kind,
                       .size = receipt->size,
                       .supplier = receipt->supplier,
                       .po = receipt->po,
                       .date_code = receipt->date_code,
                       .bus = (int)lot->inspection.bus,
                       .supply = (int)lot->inspection.supply,
                       .stress = lot->inspection.stress};
    if (!delivery_check(theirs,
                        &(DeliveryDescription){&ours, receipt->part, &(Label){.quantity = -1}},
                        error) ||
        !method_check_same(db, theirs, &ours, &(Method){lot->profile, lot->sequence}, error))
        return false;
    Lot swap = *lot;
    *lot = *theirs;
    *theirs = swap;
    return db_ok(db, error);
}

static Lot *load_as_stored(Db *db, const Lot *lot)
{
    g_auto(Rows) receipts = rows_new(&receipt_layout);
    find_deliveries(db, lot->receipt.name, lot->receipt.simulated, &receipts);
    ROWS_EACH (Receipt, receipt, &receipts)
        if (receipt->delivery == lot->receipt.delivery)
            return lot_load(db, receipt, lot->inspection.attempt);
    return NULL;
}

/*
 * Stores the details that a label or the inspector adds to an imported delivery, so that the
 * delivery can be recognised by them later.
 */
static void complete_receipt(Db *db, const Receipt *stored, const Receipt *ours)
{
    if (text_same(stored->supplier, ours->supplier) && text_same(stored->po, ours->po) &&
        text_same(stored->date_code, ours->date_code))
        return;
    store_amendment(db,
                    &(Amendment){.lot_id = ours->id,
                                 .kind = AMENDMENT_COMPLETE,
                                 .part = ours->part,
                                 .size = ours->size,
                                 .sorted_size = -1,
                                 .supplier = ours->supplier,
                                 .po = ours->po,
                                 .date_code = ours->date_code},
                    NULL);
}

bool lot_begin(Db *db, Lot *lot, GError **error)
{
    if (lot->inspection.id)
        return true;
    g_auto(Gate) gate = gate_begin(db, lot);
    g_autoptr(Lot) stored = load_as_stored(db, lot);
    if (stored && stored->inspection.id) {
        gate_end(&gate);
        return join(db, lot, stored, error);
    }
    if (stored && (stored->receipt.id != lot->receipt.id ||
                   rows_count(&stored->amendments) != rows_count(&lot->amendments)))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s was changed just now by someone else. Begin again."),
                       lot->receipt.name);
    if (stored)
        complete_receipt(db, &stored->receipt, &lot->receipt);
    else
        store_receipt(db, &lot->receipt);
    store_new_inspection(db, lot);
    if (gate_commit(
            &gate,
            &(Change){.person = lot->inspection.inspector, .approver = lot->inspection.approver},
            error))
        return true;
    lot->inspection.id = 0;
    return false;
}
