#include "station/sampling/switching.h"

#include "station/sampling/delivery_results.h"
#include "station/sampling/standards/catalogue.h"

enum { WINDOW_LOTS = 5, RUN_TO_NORMAL = 5, RUN_TO_REDUCED = 10, REJECTIONS_TO_STOP = 5 };
enum {
    SCORE_TO_REDUCE = 30,
    SCORE_IF_ACCEPTED = 2,
    SCORE_IF_TIGHTER_ACCEPTS = 3,
    SCORE_AC_MIN = 2
};
enum { DATE_CHARS = 10 };
/* The history does not know a profile's standard until a lot is judged by it. */
#define STANDARD_BEFORE_ANY_LOT STANDARD_105E

typedef struct {
    Switching state;
    GPtrArray *lots_since_change; /* The lots since the last change of severity. */
    int accepted_run, rejections, score;
    GPtrArray *rejections_in_force; /* See switching_rejections_in_force(). */
} Walk;

/* The switching rules that differ between standards. */
typedef struct {
    /*
     * Tightened inspection becomes normal or discontinued automatically. If false, a person
     * decides.
     */
    bool ends_tightened;
    bool keeps_score;
    bool (*earns_reduced)(const Walk *walk);
    const char *reduced_needs;
} Rules;

/* Checks the last ten lots, or as many more as are needed for the table to give a limit number. */
static bool within_limit_number(const Walk *walk)
{
    int units = 0;
    int defectives = 0;
    for (int lots = 1; lots <= walk->accepted_run; lots++) {
        const History *lot =
            walk->lots_since_change->pdata[walk->lots_since_change->len - (guint)lots];
        units += lot->inspected;
        defectives += lot->defectives;
        int limit = lots < RUN_TO_REDUCED ? -1 : catalogue_limit_number(units, lot->aql);
        if (limit >= 0)
            return defectives <= limit;
    }
    return false;
}

static bool ten_accepted(const Walk *walk)
{
    return walk->accepted_run >= RUN_TO_REDUCED;
}

static bool score_reached(const Walk *walk)
{
    return walk->score >= SCORE_TO_REDUCE;
}

static const Rules rules[] = {
    [STANDARD_105E] = {.ends_tightened = true,
                       .earns_reduced = within_limit_number,
                       .reduced_needs =
                           N_("It needs ten acceptances in a row on normal inspection, and under "
                              "MIL-STD-105E no more defectives than the limit number.")},
    [STANDARD_1916] = {.earns_reduced = ten_accepted,
                       .reduced_needs =
                           N_("It needs ten acceptances in a row on normal inspection.")},
    [STANDARD_2859] = {.ends_tightened = true,
                       .keeps_score = true,
                       .earns_reduced = score_reached,
                       .reduced_needs =
                           N_("It needs a switching score of 30 on normal inspection.")},
    [STANDARD_OWN] = {.ends_tightened = true,
                      .earns_reduced = ten_accepted,
                      .reduced_needs =
                          N_("It needs ten acceptances in a row on normal inspection.")},
};

bool severity_is_stricter(Severity a, Severity b)
{
    static const int ranks[] = {[SEVERITY_REDUCED] = 0,
                                [SEVERITY_NORMAL] = 1,
                                [SEVERITY_TIGHTENED] = 2,
                                [SEVERITY_DISCONTINUED] = 3};
    return ranks[a] > ranks[b];
}

void switching_clear(Switching *state)
{
    g_clear_pointer(&state->reason, g_free);
    g_clear_pointer(&state->phrase, g_free);
}

static void set_valist(Switching *state, Severity severity, SeverityReason why, va_list values)
{
    switching_clear(state);
    state->severity = severity;
    state->phrase = phrase_new_valist(&reason_forms[why], values);
    state->reason = phrase_words(reason_forms, state->phrase);
}

void switching_set(Switching *state, Severity severity, SeverityReason why, ...)
{
    va_list values;
    va_start(values, why);
    set_valist(state, severity, why, values);
    va_end(values);
}

int switching_score(const Plan *plan)
{
    if (!rules[plan->standard].keeps_score)
        return -1;
    if (plan->ac >= SCORE_AC_MIN)
        return plan->unapproved_defectives <= plan->tighter_ac ? SCORE_IF_TIGHTER_ACCEPTS : 0;
    return plan->unapproved_defectives <= plan->ac ? SCORE_IF_ACCEPTED : 0;
}

static void change(Walk *walk, Severity severity, SeverityReason why, ...)
{
    va_list values;
    va_start(values, why);
    set_valist(&walk->state, severity, why, values);
    va_end(values);
    g_ptr_array_set_size(walk->lots_since_change, 0);
    if (!severity_is_stricter(severity, SEVERITY_NORMAL))
        g_ptr_array_set_size(walk->rejections_in_force, 0);
    walk->accepted_run = walk->rejections = walk->score = 0;
}

/*
 * A change of plan resets the progress towards reduced inspection, but earlier rejections still
 * count.
 */
static void take_another_plan(Walk *walk, Standard standard)
{
    walk->state.standard = standard;
    if (walk->state.severity == SEVERITY_REDUCED)
        change(walk, SEVERITY_NORMAL, REASON_ANOTHER_PLAN);
    if (walk->state.severity == SEVERITY_NORMAL)
        walk->accepted_run = walk->score = 0;
}

static const History *earlier_rejection(const Walk *walk)
{
    for (guint back = 2; back <= MIN(walk->lots_since_change->len, (guint)WINDOW_LOTS); back++) {
        const History *lot = walk->lots_since_change->pdata[walk->lots_since_change->len - back];
        if (lot->outcome == HISTORY_REJECTED)
            return lot;
    }
    return NULL;
}

/*
 * A rejection always counts, as does a result between Ac and Re on reduced inspection. An
 * acceptance counts only if the lot was not partial and was inspected at the present severity.
 */
static bool counts(const Walk *walk, const History *lot)
{
    if (lot->outcome == HISTORY_REJECTED ||
        (lot->outcome == HISTORY_IN_GAP && walk->state.severity == SEVERITY_REDUCED))
        return true;
    return lot->outcome == HISTORY_ACCEPTED && !lot->partial &&
           lot->severity == walk->state.severity;
}

/* On normal inspection, a rejection stops counting once four more lots have followed it. */
static void drop_old_rejection(Walk *walk)
{
    const GPtrArray *lots = walk->lots_since_change;
    if (walk->state.severity == SEVERITY_NORMAL && lots->len >= WINDOW_LOTS)
        g_ptr_array_remove(walk->rejections_in_force, lots->pdata[lots->len - WINDOW_LOTS]);
}

static void take_lot(Walk *walk, const History *lot)
{
    bool rejected = lot->outcome == HISTORY_REJECTED;
    bool is_automatic = rules[lot->standard].ends_tightened;
    g_ptr_array_add(walk->lots_since_change, (void *)lot);
    walk->accepted_run = rejected ? 0 : walk->accepted_run + 1;
    walk->score = rejected ? 0 : walk->score + MAX(lot->score, 0);
    walk->rejections += rejected;
    if (rejected)
        g_ptr_array_add(walk->rejections_in_force, (void *)lot);
    Severity severity = walk->state.severity;
    const History *earlier = earlier_rejection(walk);
    if (severity == SEVERITY_NORMAL && rejected && earlier)
        change(walk, SEVERITY_TIGHTENED, REASON_TWO_REJECTED, earlier->lot, lot->lot);
    else if (severity == SEVERITY_TIGHTENED && is_automatic && walk->accepted_run >= RUN_TO_NORMAL)
        change(walk, SEVERITY_NORMAL, REASON_FIVE_ACCEPTED, lot->lot);
    else if (severity == SEVERITY_TIGHTENED && is_automatic && rejected &&
             walk->rejections >= REJECTIONS_TO_STOP)
        change(walk, SEVERITY_DISCONTINUED, REASON_FIFTH_REJECTED, lot->lot);
    else if (severity == SEVERITY_REDUCED && lot->outcome != HISTORY_ACCEPTED)
        change(walk, SEVERITY_NORMAL, rejected ? REASON_REJECTED_ON_REDUCED : REASON_IN_GAP,
               lot->lot);
    drop_old_rejection(walk);
}

static void take_result(Walk *walk, const History *lot)
{
    if (lot->outcome == HISTORY_WITHDRAWN)
        return;
    if (lot->standard != walk->state.standard)
        take_another_plan(walk, lot->standard);
    /*
     * Too many defectives reset the score, even in an accepted lot that does not otherwise count.
     */
    if (lot->score == 0)
        walk->score = 0;
    if (counts(walk, lot))
        take_lot(walk, lot);
}

static void offer(Switching *state, Severity severity, const char *needs)
{
    state->has_offer = true;
    state->offer = severity;
    state->offer_needs = needs;
}

static void find_offer(Walk *walk)
{
    Switching *state = &walk->state;
    state->has_offer = false;
    const Rules *standard_rules = &rules[state->standard];
    state->score =
        standard_rules->keeps_score && state->severity == SEVERITY_NORMAL ? walk->score : -1;
    if (state->severity == SEVERITY_NORMAL && standard_rules->earns_reduced(walk))
        offer(state, SEVERITY_REDUCED,
              _("production is steady and reduced inspection is approved"));
    else if (state->severity == SEVERITY_TIGHTENED && walk->accepted_run >= RUN_TO_NORMAL)
        offer(state, SEVERITY_NORMAL, _("the cause of the rejections is corrected"));
    else if (state->severity == SEVERITY_TIGHTENED && walk->rejections >= REJECTIONS_TO_STOP)
        offer(state, SEVERITY_DISCONTINUED, _("the customer decides to stop accepting lots"));
    else if (state->severity == SEVERITY_DISCONTINUED)
        offer(state, SEVERITY_TIGHTENED, _("the supplier has taken corrective action"));
}

/* A decision to relax inspection is ignored if the lots that justified it no longer do. */
static void take_decision(Walk *walk, const History *decision)
{
    find_offer(walk);
    g_autofree char *date = g_strndup(decision->at, DATE_CHARS);
    if (severity_is_stricter(decision->severity, walk->state.severity) ||
        switching_allows(&walk->state, decision->standard, decision->severity, NULL))
        change(walk, decision->severity, REASON_DECIDED, decision->person, date, decision->reason);
    /* A later correction may have tightened inspection already. The decision still ends the run. */
    else if (decision->severity == SEVERITY_TIGHTENED)
        walk->accepted_run = 0;
}

static Switching walk_history(const Rows *history, GPtrArray *rejections_in_force)
{
    g_autoptr(GPtrArray) lots_since_change = g_ptr_array_new();
    g_autoptr(GArray) deliveries = delivery_results(history, 0, rows_count(history));
    Walk walk = {.state.standard = STANDARD_BEFORE_ANY_LOT,
                 .lots_since_change = lots_since_change,
                 .rejections_in_force = rejections_in_force};
    change(&walk, SEVERITY_NORMAL, deliveries->len ? REASON_NO_RULE_MET : REASON_FIRST);
    guint next = 0;
    ROWS_EACH (History, entry, history) {
        if (entry->outcome == HISTORY_DECISION)
            take_decision(&walk, entry);
        if (history_is_agreement(entry))
            take_another_plan(&walk, entry->outcome == HISTORY_AGREED ? entry->standard
                                                                      : STANDARD_BEFORE_ANY_LOT);
        if (next < deliveries->len &&
            g_array_index(deliveries, DeliveryResult, next).first == entry)
            take_result(
                &walk,
                g_array_index(deliveries, DeliveryResult, next++).result[entry->defect_class]);
    }
    find_offer(&walk);
    return walk.state;
}

Switching switching_state(const Rows *history)
{
    g_autoptr(GPtrArray) rejections = g_ptr_array_new();
    return walk_history(history, rejections);
}

GPtrArray *switching_rejections_in_force(const Rows *history, Severity *severity)
{
    GPtrArray *rejections = g_ptr_array_new();
    g_auto(Switching) state = walk_history(history, rejections);
    *severity = state.severity;
    return rejections;
}

bool switching_allows(const Switching *state, Standard standard, Severity wanted, GError **error)
{
    if ((state->has_offer && state->offer == wanted) ||
        (state->severity == SEVERITY_REDUCED && wanted == SEVERITY_NORMAL) ||
        ((state->severity == SEVERITY_REDUCED || state->severity == SEVERITY_NORMAL) &&
         wanted == SEVERITY_TIGHTENED) ||
        (state->severity == SEVERITY_TIGHTENED && wanted == SEVERITY_DISCONTINUED &&
         !rules[standard].ends_tightened))
        return true;
    if (wanted == state->severity)
        return qc_fail(error, QC_ERROR_INPUT, _("Inspection is %s already."),
                       _(severity_names[wanted]));
    const char *const needs[] = {
        [SEVERITY_NORMAL] = N_("It follows five acceptances in a row on tightened inspection."),
        [SEVERITY_REDUCED] = rules[standard].reduced_needs,
        [SEVERITY_DISCONTINUED] = N_("It follows rejections on tightened inspection."),
    };
    return qc_fail(error, QC_ERROR_INPUT,
                   _("The standard does not allow a change from %s to %s now. %s"),
                   _(severity_names[state->severity]), _(severity_names[wanted]), _(needs[wanted]));
}
