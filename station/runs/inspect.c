#include "station/runs/inspect.h"

#include "base/language.h"
#include "base/limits.h"
#include "base/stop.h"
#include "base/text.h"
#include "station/lots/room.h"
#include "station/runs/repeats.h"
#include "station/runs/sample_record.h"
#include "station/sampling/counting.h"
#include "station/sampling/draw.h"
#include "station/sampling/plans.h"
#include "station/selftest/selftest.h"

bool inspect_unit(Session *session, Lot *lot, const LoadRequest *load_request, UnitRecorder record,
                  void *data, GError **error)
{
    for (int attempt = 1;; attempt++) {
        g_autoptr(GError) failure = NULL;
        if (!session_check_lot(session, lot, error))
            return false;
        g_autoptr(Unit) unit = session_test(session, load_request, &failure);
        if (unit) {
            g_auto(Gate) gate = gate_begin(session->db, lot);
            const Change *change = record(session, &gate, unit, data);
            if (!session_commit(session, &gate, unit, change, error))
                return false;
            /*
             * A unit that failed before a stop keeps its verdict, but the inspection still stops.
             */
            if (session_check_verdict(unit, &failure))
                return !unit->message || lot_verdict(lot) != LOT_OPEN ||
                       unit_fail_with_message(unit, QC_ERROR_ABORTED, error);
        }
        if (!session_ask_to_retry(session, failure, attempt)) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return false;
        }
    }
}

typedef struct {
    Session *session;
    Lot *lot;
    int position, place_index;
    char *place;
    Cause cause;
    Change change;        /* For a retest. */
    Change stored_change; /* What the gate is told of the record. */
    bool bench_suspected; /* This unit was the last of several in a row with the same failure. */
} UnitAttempt;

static bool accept_serial(void *data, const char *serial, GError **error)
{
    const UnitAttempt *unit_attempt = data;
    Db *db = unit_attempt->session->db;
    g_autoptr(Unit) earlier =
        serial ? find_unit(db, find_latest_of_serial(db, unit_attempt->lot->inspection.id, serial,
                                                     PHASE_NONE))
               : NULL;
    return !earlier || earlier->position == unit_attempt->position ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("%s was already tested as unit %d of this sample. Take the next unit."),
                   serial, earlier->position);
}

static bool bench_was_suspected_of(const Lot *lot, const char *key)
{
    ROWS_EACH (Event, event, &lot->events)
        if (event->kind == EVENT_SUSPECTED_BENCH_FAULT && g_strcmp0(event->outcome, key) == 0)
            return true;
    return false;
}

static const Change *record_in_sample(Session *session, Gate *gate, Unit *unit, void *data)
{
    const Lot *lot = gate->lot;
    UnitAttempt *unit_attempt = data;
    Db *db = session->db;
    unit->cause = unit_attempt->cause;
    unit->place_index = unit_attempt->place_index;
    unit->place = language_in_english(unit_attempt->place);
    text_set(&unit->reason, unit_attempt->change.reason);
    sample_place_unit(db, lot, unit_attempt->position, unit);
    session_store(session, unit, lot);
    g_autofree char *failure =
        unit->verdict == VERDICT_FAIL && !unit_attempt->cause
            ? repeated_failure(db, lot, session->station, session->bench->repeat_limit)
            : NULL;
    unit_attempt->bench_suspected = failure && !bench_was_suspected_of(lot, failure);
    if (unit_attempt->bench_suspected)
        store_event(db,
                    (Event){.inspection_id = lot->inspection.id,
                            .kind = EVENT_SUSPECTED_BENCH_FAULT,
                            .outcome = failure,
                            .bench = session->station},
                    lot->receipt.id);
    /*
     * Store the lot's verdict with the last unit, unless a suspected bench fault must be cleared
     * first.
     */
    gate->closes_if_complete = !unit_attempt->cause && !unit_attempt->bench_suspected;
    /* An approval is for a finished retest only. */
    unit_attempt->stored_change =
        unit->cause ? unit_attempt->change : (Change){unit->inspector, unit->reason, NULL};
    if (!unit_has_verdict(unit))
        unit_attempt->stored_change.approver = NULL;
    return &unit_attempt->stored_change;
}

static bool test_position(UnitAttempt *unit_attempt, int position, Cause cause, Change change,
                          GError **error)
{
    Lot *lot = unit_attempt->lot;
    Db *db = unit_attempt->session->db;
    g_autoptr(Unit) earlier =
        cause ? find_unit(db, find_latest_at_position(db, lot->inspection.id, position))
              : sample_find_unfinished(db, lot, position);
    unit_attempt->place_index =
        earlier ? earlier->place_index
                : sampling_next_place(&lot->plans, lot_size(lot),
                                      (guint32)lot->inspection.draw_seed, lot->sample, position);
    g_autofree char *place = earlier && earlier->place_index < 0
                                 ? g_strdup(earlier->place)
                                 : sampling_place(lot->profile, unit_attempt->place_index);
    g_autofree char *title =
        g_strdup_printf(earlier ? _("Unit %d of %d, again") : _("Unit %d of %d"), position,
                        sampling_size(&lot->plans));
    unit_attempt->position = position;
    unit_attempt->cause = cause;
    unit_attempt->change = change;
    unit_attempt->place = place;
    unit_attempt->session->recipe.first_unit = position == 1;
    LoadRequest load_request = {.number = position,
                                .title = title,
                                .text = place ? place : "",
                                .place = place,
                                .place_index = unit_attempt->place_index,
                                .serial = earlier ? earlier->serial : NULL,
                                .accept = accept_serial,
                                .data = unit_attempt};
    return inspect_unit(unit_attempt->session, lot, &load_request, record_in_sample, unit_attempt,
                        error);
}

typedef struct {
    const Event *suspected_fault;
    GArray *positions;
} Suspects;

static bool keep_suspect(void *data, const Unit *unit)
{
    Suspects *suspects = data;
    if (!unit->superseded && unit->position > 0 &&
        event_follows_unit(suspects->suspected_fault, unit->id, unit->started_at) &&
        unit_has_failure(unit, suspects->suspected_fault->outcome))
        g_array_append_val(suspects->positions, unit->position);
    return true;
}

static bool has_selftest_since(Db *db, const char *bench, Verdict outcome, const Event *event)
{
    g_auto(Event) selftest = {0};
    return find_last_selftest(db, bench, verdict_names[outcome], &selftest) &&
           selftest.id > event->id;
}

/*
 * A passing self-test clears a suspected bench fault. If a self-test failed in the meantime, or the
 * suspected bench is a different bench, the units with that failure are tested again.
 */
static bool clear_suspected_bench_fault(UnitAttempt *unit_attempt, GError **error)
{
    Session *session = unit_attempt->session;
    const Event *suspected_fault = lot_event(unit_attempt->lot, EVENT_SUSPECTED_BENCH_FAULT);
    if (!suspected_fault)
        return true;
    if (!has_selftest_since(session->db, session->station, VERDICT_PASS, suspected_fault) &&
        !selftest_require(session, error))
        return false;
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(int));
    if (has_selftest_since(session->db, suspected_fault->bench, VERDICT_FAIL, suspected_fault) ||
        g_strcmp0(suspected_fault->bench, session->station) != 0)
        each_unit(session->db, unit_attempt->lot->inspection.id, keep_suspect,
                  &(Suspects){suspected_fault, positions});
    for (guint i = 0; i < positions->len; i++)
        if (!test_position(unit_attempt, g_array_index(positions, int, i),
                           CAUSE_SUSPECTED_BENCH_FAULT,
                           (Change){.reason = N_("The bench that failed it was in doubt.")}, error))
            return false;
    return true;
}

static bool ask_room(Session *session, const Room *room, double *temperature, double *humidity,
                     GError **error)
{
    Prompt prompts[] = {{.name = "temperature",
                         .title = _("Room temperature"),
                         .unit = "C",
                         .limits = room->temperature},
                        {.name = "humidity",
                         .title = _("Relative humidity"),
                         .unit = "%",
                         .limits = room->humidity,
                         .can_go_back = !session->operator.is_piped } };
    double *values[] = {temperature, humidity};
    for (size_t i = 0; i < G_N_ELEMENTS(prompts);) {
        g_auto(Answer) answer = {0};
        prompts[i].kind = PROMPT_VALUE;
        prompts[i].text = _("Read it from the room's gauge.");
        prompts[i].optional = true;
        if (!operator_ask(&session->operator, session->fixture, &prompts[i], &answer, error))
            return false;
        *values[i] = answer.kind == ANSWER_YES ? answer.value : NAN;
        i = answer.kind == ANSWER_BACK ? 0 : i + 1;
    }
    return true;
}

static bool record_room(Session *session, Lot *lot, const InspectOptions *options, GError **error)
{
    double temperature = options->temperature;
    double humidity = options->humidity;
    if (isnan(temperature) && isnan(humidity) && !lot_event(lot, EVENT_ROOM) &&
        !lot->tally.last_id &&
        !ask_room(session, &lot->profile->room, &temperature, &humidity, error))
        return false;
    Event room = {.kind = EVENT_ROOM, .temperature = temperature, .humidity = humidity};
    if (!(isnan(temperature) && isnan(humidity)) && !gate_add_event(session->db, lot, room, error))
        return false;
    g_autofree char *warning = lot_room_warning(lot);
    if (warning)
        operator_tell(&session->operator, NOTICE_WARNING, warning);
    return true;
}

static bool check_retest(const Lot *lot, const InspectOptions *options, GError **error)
{
    if (options->retest_position && !sample_is_tested(lot->sample, options->retest_position))
        return qc_fail(error, QC_ERROR_INPUT, _("Unit %d of lot %s has not been tested yet."),
                       options->retest_position, lot->receipt.name);
    return !options->retest_position ||
           text_check(options->retest_reason ? options->retest_reason : "", _("reason"),
                      LIMIT_REASON_CHARS, error);
}

static int next_position(const Lot *lot)
{
    int position = 1;
    while (sample_is_tested(lot->sample, position))
        position++;
    return position;
}

bool inspect_lot(Session *session, Lot *lot, const InspectOptions *options, GError **error)
{
    if (lot_verdict(lot) != LOT_OPEN && !options->retest_position)
        return true;
    if (!check_retest(lot, options, error) || !session_begin_lot(session, lot, error) ||
        !record_room(session, lot, options, error))
        return false;
    UnitAttempt unit_attempt = {.session = session, .lot = lot};
    Change retest = {session->options->inspector, options->retest_reason, options->approver};
    if ((lot_verdict(lot) == LOT_OPEN && !clear_suspected_bench_fault(&unit_attempt, error)) ||
        (options->retest_position &&
         !test_position(&unit_attempt, options->retest_position, CAUSE_RETEST, retest, error)))
        return false;
    while (lot_verdict(lot) == LOT_OPEN && !lot_sample_is_complete(lot)) {
        if (!test_position(&unit_attempt, next_position(lot), CAUSE_NONE, (Change){0}, error))
            return false;
        if (unit_attempt.bench_suspected && !lot_sample_is_complete(lot))
            return qc_fail(
                error, QC_ERROR_BENCH,
                _("%d units in a row failed the same way: %s. That may be the bench. Run \"oledqc "
                  "selftest\", "
                  "then go on with the lot; it begins with the self-test if none has passed."),
                session->bench->repeat_limit, lot_event(lot, EVENT_SUSPECTED_BENCH_FAULT)->outcome);
        if (unit_attempt.bench_suspected && !clear_suspected_bench_fault(&unit_attempt, error))
            return false;
    }
    if (lot_verdict(lot) != LOT_OPEN)
        return true;
    g_auto(Gate) gate = gate_begin(session->db, lot);
    gate.closes_if_complete = true;
    return gate_commit(&gate, NULL, error);
}
