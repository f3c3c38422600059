#include "station/lots/lot.h"

#include "base/text.h"
#include "station/lots/earlier_verdicts.h"
#include "station/sampling/counting.h"

const char *const disposition_names[] = {N_("accept"),     N_("return"), N_("sort"),
                                         N_("concession"), N_("rework"), NULL};

Lot *lot_new(void)
{
    Lot *lot = g_new0(Lot, 1);
    lot->plans = rows_new(&plan_layout);
    lot->events = rows_new(&event_layout);
    lot->amendments = rows_new(&amendment_layout);
    lot->earlier_verdicts = rows_new(&earlier_verdict_layout);
    lot->sample = sample_new();
    lot->inspection.yield_floor = lot->tally.stress_seconds = NAN;
    lot->inspection.size = -1;
    return lot;
}

Lot *lot_copy(const Lot *lot, bool with_documents)
{
    Lot *copy = g_new(Lot, 1);
    *copy = (Lot){.receipt = lot->receipt,
                  .inspection = lot->inspection,
                  .plans = rows_copy(&lot->plans),
                  .events = rows_copy(&lot->events),
                  .amendments = rows_copy(&lot->amendments),
                  .earlier_verdicts = rows_copy(&lot->earlier_verdicts),
                  .sample = g_array_append_vals(sample_new(), lot->sample->data, lot->sample->len),
                  .follows_sort_or_rework = lot->follows_sort_or_rework,
                  .coverage = lot->coverage,
                  .tally = lot->tally};
    fields_deep_copy(&receipt_layout, &copy->receipt);
    fields_deep_copy(&inspection_layout, &copy->inspection);
    if (with_documents) {
        copy->profile =
            profile_parse(ini_source(lot->profile->ini), ini_name(lot->profile->ini), NULL);
        copy->sequence =
            sequence_parse(ini_source(lot->sequence->ini), ini_name(lot->sequence->ini), NULL);
    }
    return copy;
}

void lot_free(Lot *lot)
{
    if (!lot)
        return;
    fields_clear(&receipt_layout, &lot->receipt);
    fields_clear(&inspection_layout, &lot->inspection);
    rows_clear(&lot->plans);
    rows_clear(&lot->events);
    rows_clear(&lot->amendments);
    rows_clear(&lot->earlier_verdicts);
    g_array_unref(lot->sample);
    g_free(lot->notice);
    profile_free(lot->profile);
    sequence_free(lot->sequence);
    g_free(lot);
}

void tally_add(Tally *tally, const Outcome *outcome)
{
    bool passed = outcome->verdict == VERDICT_PASS;
    if (passed)
        tally->passed++;
    if (outcome->old_id) {
        tally->retests++;
        if (outcome->old_verdict == VERDICT_PASS)
            tally->passed--;
        return;
    }
    tally->tested++;
    if (outcome->cause == CAUSE_RETEST) /* The unit failed in another run. */
        tally->retests++;
    else if (passed)
        tally->first_passed++;
}

static void count_outcome(void *data, const Outcome *outcome)
{
    Lot *lot = data;
    lot->tally.last_id = outcome->id;
    lot->tally.seconds += outcome->seconds;
    lot->tally.records++;
    if (!outcome_has_verdict(outcome))
        lot->tally.errors++;
    else
        coverage_remove(&lot->coverage, defect_set_parse(outcome->bench_lacks));
    if (outcome->has_overruled)
        lot->tally.last_overruled_id = outcome->id;
    lot_kind(lot)->count(lot, outcome);
}

static void read_amendments(Db *db, Lot *lot)
{
    int known = rows_count(&lot->amendments);
    rows_truncate(&lot->amendments, 0);
    find_amendments(db, lot->receipt.id, &lot->amendments);
    if (rows_count(&lot->amendments) == known)
        return;
    find_receipt_by_id(db, lot->receipt.id, &lot->receipt);
    rows_truncate(&lot->plans, 0);
    find_plans(db, &lot->inspection, &lot->plans);
}

void lot_refresh(Db *db, Lot *lot)
{
    if (!lot->inspection.id)
        return;
    read_amendments(db, lot);
    each_outcome(db, lot->inspection.id, lot->tally.last_id, count_outcome, lot);
    rows_truncate(&lot->events, 0);
    find_events(db, lot->inspection.id, &lot->events);
    if (lot_kind(lot)->finish_counts)
        lot_kind(lot)->finish_counts(db, lot);
    find_earlier_verdicts(db, lot);
}

void lot_recount(Db *db, Lot *lot)
{
    lot->tally = (Tally){.stress_seconds = NAN};
    g_array_set_size(lot->sample, 0);
    lot_refresh(db, lot);
}

Lot *lot_load(Db *db, const Receipt *receipt, int attempt)
{
    Lot *lot = lot_new();
    lot->receipt = *receipt;
    fields_deep_copy(&receipt_layout, &lot->receipt);
    if (find_inspection(db, receipt->id, attempt, &lot->inspection)) {
        find_plans(db, &lot->inspection, &lot->plans);
        lot->coverage = coverage_of_stored(db, &lot->inspection);
        lot_refresh(db, lot);
    } else {
        find_amendments(db, receipt->id, &lot->amendments);
    }
    return lot;
}

Lot *lot_load_first(Db *db, const Receipt *receipt)
{
    Lot *lot = lot_load(db, receipt, 0);
    while (lot_is_resubmitted(lot)) {
        int attempt = lot->inspection.attempt - 1;
        lot_free(lot);
        lot = lot_load(db, receipt, attempt);
    }
    return lot;
}

void lot_reload(Db *db, Lot *lot)
{
    find_receipt_by_id(db, lot->receipt.id, &lot->receipt);
    g_autoptr(Lot) stored = lot_load(db, &lot->receipt, 0);
    Lot swap = *lot;
    *lot = *stored;
    *stored = swap;
}

static char *document_text(Db *db, gint64 id, GError **error)
{
    Document document = {0};
    if (!find_document(db, id, &document) && error && db_ok(db, error))
        qc_set_error(error, QC_ERROR_STORAGE,
                     _("A document is missing from %s. Run \"oledqc verify\"."), db_path(db));
    char *text = g_steal_pointer(&document.text);
    fields_clear(&document_layout, &document);
    return text;
}

bool lot_load_documents(Db *db, Lot *lot, GError **error)
{
    if (lot->profile || !lot->inspection.id)
        return true;
    g_clear_pointer(&lot->sequence, sequence_free);
    g_autofree char *profile = document_text(db, lot->inspection.profile_id, error);
    g_autofree char *sequence =
        profile ? document_text(db, lot->inspection.sequence_id, error) : NULL;
    lot->sequence = sequence ? sequence_parse(sequence, "the lot's stored sequence", error) : NULL;
    lot->profile = lot->sequence ? profile_parse(profile, "the lot's stored profile", error) : NULL;
    return lot->profile != NULL;
}

const Event *lot_event(const Lot *lot, EventKind kind)
{
    const Event *newest = NULL;
    ROWS_EACH (Event, event, &lot->events)
        newest = event->kind == kind ? event : newest;
    return newest;
}

double lot_first_pass_yield(const Lot *lot)
{
    return lot->tally.tested ? 100.0 * lot->tally.first_passed / lot->tally.tested : NAN;
}

double lot_final_yield(const Lot *lot)
{
    return lot->tally.tested ? 100.0 * lot->tally.passed / lot->tally.tested : NAN;
}

const RunKind *lot_kind(const Lot *lot)
{
    return run_kinds[lot->inspection.kind];
}

LotVerdict lot_verdict(const Lot *lot)
{
    LotVerdict verdict = lot_kind(lot)->judge(lot);
    /*
     * Never report a void lot as accepted: a program that ignores the void flag would release it.
     */
    return lot->receipt.is_void && verdict == LOT_ACCEPTED ? LOT_OPEN : verdict;
}

const char *lot_status(const Lot *lot)
{
    if (lot->receipt.is_void)
        return N_("void");
    return lot_verdict(lot) == LOT_ACCEPTED && lot_is_partial(lot)
               ? N_("accepted in part")
               : lot_verdict_names[lot_verdict(lot)];
}

bool lot_is_partial(const Lot *lot)
{
    return lot->coverage.missed != 0;
}

bool lot_shows_counts(const Lot *lot, const Plan *plan)
{
    return plan->unapproved_defectives || coverage_has_class(lot->coverage, plan->defect_class);
}

bool lot_is_resubmitted(const Lot *lot)
{
    return lot->inspection.attempt > 1 && !lot->inspection.amendment_id;
}

int lot_size(const Lot *lot)
{
    if (lot->receipt.size < 0)
        return lot->tally.tested;
    int sorted = lot_kind(lot)->draws_sample ? lot->inspection.size : -1;
    ROWS_EACH (Amendment, amendment, &lot->amendments)
        if (amendment->sorted_size > 0 && amendment->inspection_id == lot->inspection.id)
            sorted = amendment->sorted_size;
    return sorted > 0 ? sorted : lot->receipt.size;
}

char *lot_title(const Lot *lot)
{
    const Receipt *receipt = &lot->receipt;
    return receipt->delivery > 1
               ? g_strdup_printf(_("%s, delivery %d"), receipt->name, receipt->delivery)
               : g_strdup(receipt->name);
}

bool lot_has_same_records(const Lot *a, const Lot *b)
{
    return a->inspection.id == b->inspection.id && a->tally.last_id == b->tally.last_id &&
           rows_count(&a->events) == rows_count(&b->events) &&
           rows_count(&a->amendments) == rows_count(&b->amendments);
}

bool lot_check_not_void(const Lot *lot, GError **error)
{
    g_autofree char *title = lot_title(lot);
    return !lot->receipt.is_void ||
           qc_fail(error, QC_ERROR_INPUT, _("Lot %s is void, and takes no more records."), title);
}

void lot_each_earlier_finding(Db *db, const Lot *lot, UnitVisitor visit, void *data)
{
    Inspection before = {0};
    for (int attempt = 1; attempt < lot->inspection.attempt &&
                          find_inspection(db, lot->receipt.id, attempt, &before);
         attempt++)
        each_unit_with_findings(db, before.id, visit, data);
    fields_clear(&inspection_layout, &before);
}

bool lot_counts_unit(const Lot *lot, const Unit *unit)
{
    return unit_has_verdict(unit) && !unit->superseded &&
           (!lot_kind(lot)->draws_sample || unit->position > 0);
}

bool lot_sample_is_complete(const Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan->inspected < plan->inspect)
            return false;
    return true;
}

bool lot_is_certain_to_fail(const Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan_rejects(plan))
            return true;
    return false;
}

bool lot_is_held(const Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan->defectives >= plan->re)
            return false;
    return lot_is_certain_to_fail(lot);
}

bool lot_is_rejected_elsewhere(const Lot *lot)
{
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan->rejected_elsewhere)
            return true;
    return false;
}

const Event *lot_proposal(const Lot *lot)
{
    const Event *proposal = NULL;
    ROWS_EACH (Event, event, &lot->events)
        if (event->kind == EVENT_PROPOSAL || event->kind == EVENT_DISPOSITION ||
            event->kind == EVENT_VERDICT)
            proposal = event->kind == EVENT_PROPOSAL ? event : NULL;
    return lot_verdict(lot) == LOT_REJECTED ? proposal : NULL;
}

bool lot_awaits_approval(const Lot *lot)
{
    return (lot_verdict(lot) != LOT_ACCEPTED && lot_is_held(lot)) || lot_proposal(lot);
}

bool lot_has_unreviewed_resubmission(const Lot *lot)
{
    return lot_is_resubmitted(lot) && !lot->follows_sort_or_rework && !lot->inspection.approver &&
           !lot_event(lot, EVENT_APPROVAL);
}

bool lot_has_unreviewed_overruling(const Lot *lot)
{
    const Event *approval = lot_event(lot, EVENT_APPROVAL);
    return lot->tally.last_overruled_id > (approval ? approval->unit_id : 0);
}

int lot_ordinal(const Lot *first)
{
    return first->inspection.ordinal ? (int)first->inspection.ordinal : first->receipt.delivery;
}

void lot_add_notice(Lot *lot, char *text)
{
    g_autofree char *added = text;
    g_autofree char *earlier = g_steal_pointer(&lot->notice);
    lot->notice = earlier && added ? g_strconcat(earlier, " ", added, NULL)
                                   : g_strdup(earlier ? earlier : added);
}
