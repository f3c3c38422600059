/* Incoming inspection: a random sample, judged class by class against its plans. */
#include "base/text.h"
#include "station/runs/inspect.h"
#include "station/sampling/counting.h"
#include "station/sampling/plans.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/severity.h"

static bool are_agreed(const Rows *plans)
{
    const Plan *plan = rows_at(plans, 0);
    return plan && plan->agreed_by;
}

/*
 * A resubmitted lot keeps its sampling terms, unless they came from a profile that has been
 * replaced.
 */
static void find_rejected_terms(Db *db, const Lot *lot, Rows *terms)
{
    Inspection rejected = {0};
    Document profile = {0};
    if (find_inspection(db, lot->receipt.id, lot->inspection.attempt - 1, &rejected) &&
        find_document(db, rejected.profile_id, &profile))
        find_plans(db, &rejected, terms);
    if (!are_agreed(terms) && g_strcmp0(profile.text, ini_source(lot->profile->ini)) != 0)
        rows_truncate(terms, 0);
    fields_clear(&inspection_layout, &rejected);
    fields_clear(&document_layout, &profile);
}

/*
 * A lot amended to another supplier uses that supplier's agreed terms, or else the profile's terms.
 */
static void find_amended_terms(Db *db, const Lot *lot, Rows *terms)
{
    agreement_find(db, &lot->receipt, inspection_history_until(&lot->inspection), terms);
    if (rows_count(terms))
        return;
    find_plans(db, &lot->inspection, terms);
    if (are_agreed(terms))
        rows_truncate(terms, 0);
}

static bool find_terms(Db *db, const Lot *lot, Rows *terms, GError **error)
{
    if (lot->inspection.id)
        find_amended_terms(db, lot, terms);
    else if (lot_is_resubmitted(lot))
        find_rejected_terms(db, lot, terms);
    else
        agreement_find(db, &lot->receipt, NULL, terms);
    return rows_count(terms) || sampling_add_module_terms(terms, lot->profile, error);
}

static bool make_plans(Db *db, Lot *lot, const LotRequest *request, GError **error)
{
    (void)request;
    g_auto(Rows) terms = rows_new(&plan_layout);
    if (!find_terms(db, lot, &terms, error))
        return false;
    ROWS_EACH (Plan, each, &terms) {
        if (each->defect_class == CLASS_CRITICAL)
            continue;
        /* When an amended lot is planned again, use the history from when its inspection began. */
        severity_apply(db, &lot->receipt, inspection_history_until(&lot->inspection), each);
        /*
         * A lot under inspection must be amendable to its true supplier, even a discontinued
         * supplier.
         */
        if (each->severity == SEVERITY_DISCONTINUED && lot->inspection.id)
            each->severity = SEVERITY_TIGHTENED;
        if (!severity_check(&lot->receipt, each, error))
            return false;
        if (lot_is_resubmitted(lot) && each->severity == SEVERITY_REDUCED) {
            g_autofree char *phrase = phrase_new(&reason_forms[REASON_RESUBMITTED]);
            each->severity = SEVERITY_NORMAL;
            plan_set_reason(each, phrase);
        }
    }
    return sampling_add_plans(&lot->plans, &terms, lot->profile, lot_size(lot), error);
}

static bool test_remaining(Session *session, Lot *lot, GError **error)
{
    return inspect_lot(session, lot, &(InspectOptions){.temperature = NAN, .humidity = NAN}, error);
}

static void count(Lot *lot, const Outcome *outcome)
{
    sample_add_outcome(lot->sample, outcome);
    if (outcome->position >= 1 && (outcome_has_verdict(outcome) || outcome->worst))
        lot->tally.last_sampled_id = outcome->id;
    if (outcome->position >= 1 && outcome_has_verdict(outcome))
        tally_add(&lot->tally, outcome);
}

static bool is_withdrawn(const Lot *lot, const Event *rejection)
{
    ROWS_EACH (Event, event, &lot->events)
        if (event->kind == EVENT_WITHDRAWN_ELSEWHERE && event->id > rejection->id &&
            g_strcmp0(event->bench, rejection->bench) == 0 &&
            g_strcmp0(event->outcome, rejection->outcome) == 0)
            return true;
    return false;
}

static void finish_counts(Db *db, Lot *lot)
{
    (void)db;
    const Event *approval = lot_event(lot, EVENT_APPROVAL);
    sample_count(lot->sample, approval ? approval->unit_id : 0, &lot->plans);
    ROWS_EACH (Plan, plan, &lot->plans) {
        plan->held = plan->rejected_elsewhere = false;
        ROWS_EACH (Event, event, &lot->events) {
            if ((approval && event->id < approval->id) ||
                g_strcmp0(event->outcome, class_names[plan->defect_class]) != 0)
                continue;
            plan->held |= event->kind == EVENT_HOLD;
            plan->rejected_elsewhere |=
                event->kind == EVENT_REJECTED_ELSEWHERE && !is_withdrawn(lot, event);
        }
    }
}

/* Reads the stored verdict, so that a later change to the rules cannot alter it. */
static LotVerdict judge(const Lot *lot)
{
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    int index = verdict ? text_index(lot_verdict_names, verdict->outcome) : -1;
    return index < 0 ? LOT_OPEN : (LotVerdict)index;
}

static char *explain(const Lot *lot)
{
    GString *text = g_string_new(NULL);
    int size = sampling_size(&lot->plans);
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    if (lot_verdict(lot) == LOT_OPEN)
        g_string_append_printf(
            text, _("%d of the %d units of the sample have been tested. There is no verdict yet."),
            lot->tally.tested, size);
    ROWS_EACH (Plan, plan, &lot->plans)
        if (plan->defectives >= plan->re && lot_verdict(lot) != LOT_ACCEPTED)
            g_string_append_printf(
                text, _("%s%s defectives: %d of %d units; the plan rejects at %d."),
                text->len ? " " : "", class_title(plan->defect_class), plan->defectives,
                MAX(plan->inspected, plan->defectives), plan->re);
    if (lot_verdict(lot) == LOT_REJECTED && lot_is_rejected_elsewhere(lot))
        text_append_item(text, " ", _("Another station rejected this delivery."));
    else if (lot_verdict(lot) == LOT_REJECTED && lot_is_held(lot))
        text_append_item(
            text, " ",
            _("The records that rejected it were replaced, and nobody has approved that."));
    if (lot_verdict(lot) == LOT_ACCEPTED)
        g_string_append_printf(
            text,
            lot_is_certain_to_fail(lot) ? _("%d of %d units passed. Today's rules would reject it.")
            : lot_is_partial(lot)
                ? _("%d of %d units passed the checks that were made. Some defects were not looked "
                    "for.")
                : _("%d of %d units passed, and every class is under its rejection number."),
            lot->tally.passed, lot->tally.tested);
    if (verdict && verdict->person && lot_verdict(lot) == LOT_REJECTED)
        g_string_append_printf(text, _(" %s ended the inspection after %d of %d units."),
                               verdict->person, lot->tally.tested, size);
    return g_string_free(text, FALSE);
}

static char *caveat(const Lot *lot)
{
    g_autoptr(GString) text = g_string_new(NULL);
    ROWS_EACH (Plan, plan, &lot->plans) {
        g_autofree char *line =
            g_strdup_printf(_("%s defectives past that class's sample of %d: %d. Each counts in "
                              "the next lower class "
                              "whose sample holds it, if there is one."),
                            class_title(plan->defect_class), plan->inspect, plan->beyond_sample);
        if (plan->beyond_sample)
            text_append_item(text, " ", line);
    }
    return text->len ? g_strdup(text->str) : NULL;
}

static char *old_rules_warning(const Lot *lot)
{
    if (!lot_is_certain_to_fail(lot))
        return NULL;
    return g_strdup(
        lot_is_held(lot)
            ? _("failures in it were replaced with no approver")
            : _("defectives past their own class's sample now count in the next lower class"));
}

const RunKind kind_sampling = {
    .report_title = N_("Lot inspection report"),
    .default_sequence = "incoming",
    .draws_sample = true,
    .must_find = DATASHEET_DEFECTS,
    .plan = make_plans,
    .test_remaining = test_remaining,
    .count = count,
    .finish_counts = finish_counts,
    .judge = judge,
    .explain = explain,
    .caveat = caveat,
    .old_rules_warning = old_rules_warning,
};
