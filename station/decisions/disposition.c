#include "station/decisions/disposition.h"

#include "base/limits.h"
#include "base/text.h"
#include "db/ledger.h"
#include "station/gate/gate.h"

static int total_of(Quantities units)
{
    return MAX(units.returned, 0) + MAX(units.sorted_good, 0) + MAX(units.scrapped, 0);
}

bool disposition_parse_quantities(const char *const typed[QUANTITY_KINDS], Quantities *quantities,
                                  GError **error)
{
    *quantities = NO_QUANTITIES;
    int *counts[] = {&quantities->returned, &quantities->sorted_good, &quantities->scrapped};
    for (size_t i = 0; i < QUANTITY_KINDS; i++)
        if (typed[i] && !text_to_int(typed[i], _("quantity"), 0, LIMIT_LOT_SIZE, counts[i], error))
            return false;
    return true;
}

const char *disposition_approver(const Event *disposition)
{
    return disposition->approver ? disposition->approver : disposition->person;
}

bool disposition_is_outdated(Db *db, const Lot *lot)
{
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    if (!disposition)
        return false;
    g_autoptr(Unit) last = find_unit(db, lot->tally.last_id);
    return (verdict && verdict->id > disposition->id) ||
           (last && !event_follows_unit(disposition, last->id, last->started_at));
}

char *disposition_quantities(const Event *disposition)
{
    const Quantities *units = &disposition->quantities;
    const int counts[] = {units->returned, units->sorted_good, units->scrapped};
    g_autoptr(GString) text = g_string_new(NULL);
    const char *const forms[] = {_("%d returned"), _("%d sorted good"), _("%d scrapped")};
    for (size_t i = 0; i < G_N_ELEMENTS(counts); i++) {
        g_autofree char *item = g_strdup_printf(forms[i], counts[i]);
        if (counts[i] >= 0)
            text_append_item(text, _(", "), item);
    }
    return text->len ? g_strdup(text->str) : NULL;
}

char *disposition_describe(const Event *disposition)
{
    g_autofree char *quantities = disposition_quantities(disposition);
    const char *decision = disposition->outcome ? _(disposition->outcome) : "";
    return quantities ? g_strdup_printf("%s (%s)", decision, quantities) : g_strdup(decision);
}

/* Returns why the quantities @units are impossible for @lot and @decision, or NULL if they fit. */
static char *contradiction(const Lot *lot, int decision, Quantities units)
{
    int size = lot_size(lot);
    int defectives = lot->tally.tested - lot->tally.passed;
    int total = total_of(units);
    if (total > size)
        return g_strdup_printf(
            _("The units returned, sorted good and scrapped add up to %d, but lot %s has %d."),
            total, lot->receipt.name, size);
    if (decision == DISPOSITION_RETURN && units.sorted_good > 0)
        return g_strdup(_("A lot that is returned keeps no unit as good. If it was sorted, record "
                          "\"sort\"."));
    if (decision == DISPOSITION_RETURN && (units.returned == 0 || units.scrapped == size))
        return g_strdup(_("A return sends at least one unit back. If none goes back, record "
                          "\"sort\" or \"concession\"."));
    if (units.sorted_good > MAX(size - defectives, 0))
        return g_strdup_printf(_("The inspection found %d of the %d units defective, so at most %d "
                                 "can be sorted good, not %d."),
                               defectives, size, MAX(size - defectives, 0), units.sorted_good);
    if (disposition_takes_lot(decision) && total > 0 && total == size && units.sorted_good <= 0)
        return g_strdup(_("Every unit is returned or scrapped, so none is taken. Record \"return\" "
                          "or \"sort\"."));
    return NULL;
}

char *disposition_warn_of_quantities(const Lot *lot)
{
    const Event *last = lot_event(lot, EVENT_DISPOSITION);
    g_autofree char *why =
        last ? contradiction(lot, text_index(disposition_names, last->outcome), last->quantities)
             : NULL;
    return why ? g_strdup_printf(_("The disposition no longer fits the lot, and should be recorded "
                                   "again. %s"),
                                 why)
               : NULL;
}

char *disposition_shortfall(const Lot *lot)
{
    const Event *last = lot_event(lot, EVENT_DISPOSITION);
    int decision = last ? text_index(disposition_names, last->outcome) : -1;
    if (decision != DISPOSITION_RETURN && decision != DISPOSITION_SORT)
        return NULL;
    g_autofree char *quantities = disposition_quantities(last);
    int rest = lot_size(lot) - total_of(last->quantities);
    return quantities && rest > 0
               ? g_strdup_printf(_("Units not accounted for: %d of %d."), rest, lot_size(lot))
               : NULL;
}

static bool check_disposition(Db *db, const Lot *lot, int index, Quantities quantities,
                              GError **error)
{
    if (!lot_check_not_void(lot, error))
        return false;
    if (lot_verdict(lot) == LOT_OPEN)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s has no verdict yet. Finish its inspection first."),
                       lot->receipt.name);
    if (index == DISPOSITION_ACCEPT && lot_verdict(lot) == LOT_REJECTED)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s was rejected. To take it anyway, record a concession."),
                       lot->receipt.name);
    g_autofree char *why_not = contradiction(lot, index, quantities);
    if (why_not)
        return qc_fail(error, QC_ERROR_INPUT, "%s", why_not);
    g_auto(LedgerCheck) audit = {0};
    ledger_verify_lot(db, lot->receipt.id, &audit);
    if (index == DISPOSITION_ACCEPT && audit.problems->len)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("The records of lot %s have been altered, so its verdict cannot release "
                         "it. Run \"oledqc verify\"."),
                       lot->receipt.name);
    return true;
}

bool lot_dispose(Db *db, Lot *lot, const char *disposition, const Change *change,
                 Quantities quantities, GError **error)
{
    int index = 0;
    if (!text_choose(disposition_names, disposition, "disposition", &index, error) ||
        !decision_check(change, error))
        return false;
    g_auto(Gate) gate = gate_begin(db, lot);
    if (!db_ok(db, error) || !check_disposition(db, lot, index, quantities, error))
        return false;
    Event event = {.inspection_id = lot->inspection.id,
                   .kind = EVENT_DISPOSITION,
                   .outcome = (char *)disposition_names[index],
                   .person = (char *)change->person,
                   .reason = (char *)change->reason,
                   .approver = (char *)change->approver,
                   .quantities = quantities};
    store_event(db, event, lot->receipt.id);
    g_autoptr(GError) refusal = NULL;
    if (gate_commit(&gate, change, &refusal))
        return true;
    event.kind = EVENT_PROPOSAL;
    return gate.lacked_approver ? gate_add_event(db, lot, event, error)
                                : qc_fail(error, (QcError)refusal->code, "%s", refusal->message);
}
