#include "station/session/session.h"

#include "base/language.h"
#include "base/text.h"
#include "db/audits.h"
#include "sequences/audit/words.h"
#include "sequences/vision/calibration.h"
#include "station/receiving/scan.h"
#include "station/sampling/grading.h"
#include "station/session/auditing.h"
#include "station/session/camera_calibration.h"
#include "station/session/loading.h"

#include "base/stop.h"
#include "station/gate/capable_method.h"
#include "station/session/bench_state.h"
#include <string.h>

static void on_socket(void *data, SocketState state)
{
    const Operator *operator= &((Session *)data)->operator;
    operator->tell(operator->listener, &(Notice){.kind = NOTICE_SOCKET, .socket = state});
}

static bool ask_for_manual_action(void *data, const ManualAction *manual_action, GError **error)
{
    Session *session = data;
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_DO,
                     .action = manual_action->kind == MANUAL_TURN_DIAL ? OPERATOR_TURN_DIAL
                                                                       : OPERATOR_SWITCH_OFF,
                     .manual_action = manual_action,
                     .title = manual_action->title,
                     .text = manual_action->text};
    if (session->operator.is_machine)
        return qc_fail(error, QC_ERROR_BENCH, "A handler cannot do this: %s", manual_action->text);
    return operator_ask(&session->operator, session->fixture, &prompt, &answer, error);
}

Session *session_new(const SessionOptions *options, const Bench *bench, const Operator *operator,
                     GError ** error)
{
    g_autoptr(Session) session = g_new0(Session, 1);
    session->baselines = rows_new(&baseline_layout);
    session->audit_random = auditing_new_random(options);
    session->options = options;
    session->bench = bench;
    session->simulated = options->simulated;
    session->operator= * operator;
    if ((options->inspector &&
         !scan_check_name(options->inspector, _("inspector's name"), error)) ||
        !(session->db = db_open(options->db_path, error)))
        return NULL;
    g_autofree char *folder = g_path_get_dirname(db_path(session->db));
    session->capture_folder = options->capture_folder ? g_strdup(options->capture_folder)
                                                      : g_build_filename(folder, "captures", NULL);
    session->station =
        g_strdup_printf("%s/%s%s", g_get_host_name(), options->bench_prefix, bench->name);
    session->bench_sum =
        g_compute_checksum_for_string(G_CHECKSUM_SHA256, ini_source(bench->ini), -1);
    session->fixture = fixture_new(bench, (FixtureHost){on_socket, ask_for_manual_action, session});
    return g_steal_pointer(&session);
}

void session_free(Session *session)
{
    if (!session)
        return;
    g_autoptr(GError) error = NULL;
    if (session->fixture && !fixture_close(session->fixture, &error) && error)
        operator_tell(&session->operator, NOTICE_WARNING, error->message);
    fixture_free(session->fixture);
    db_close(session->db);
    rows_clear(&session->baselines);
    g_rand_free(session->audit_random);
    calibration_free(session->calibration);
    g_free(session->held_serial);
    g_free(session->last_serial);
    g_free(session->station);
    g_free(session->bench_sum);
    g_free(session->capture_folder);
    g_free(session);
}

/*
 * Returns the I2C address in the options, or else the lot's address if that is not 0, or else the
 * default.
 */
static int choose_address(const Session *session, gint64 of_lot)
{
    if (session->options->i2c_address)
        return session->options->i2c_address;
    return of_lot ? (int)of_lot : I2C_ADDRESS;
}

static bool choose(Session *session, const Profile *profile, const Sequence *sequence, BusKind bus,
                   Supply supply, int i2c_address, GError **error)
{
    const SessionOptions *options = session->options;
    session->recipe = (Recipe){.profile = profile,
                               .sequence = sequence,
                               .bus = bus,
                               .supply = supply,
                               .i2c_address = i2c_address,
                               .first_unit = true,
                               .capture_folder = session->capture_folder,
                               .keep_captures = options->capture_folder != NULL,
                               .grade = grade_to_defects,
                               .baselines = &session->baselines,
                               .calibration = session->calibration};
    if (!recipe_check(&session->recipe, session->bench, &session->roles, error))
        return false;
    session->bench_lacks = recipe_bench_lacks(&session->recipe, session->bench);
    return true;
}

bool session_choose(Session *session, const Profile *profile, const Sequence *sequence, BusKind bus,
                    Supply supply, GError **error)
{
    return choose(session, profile, sequence, bus, supply, choose_address(session, 0), error);
}

bool session_choose_lot(Session *session, const Lot *lot, GError **error)
{
    if (!choose(session, lot->profile, lot->sequence, lot->inspection.bus, lot->inspection.supply,
                choose_address(session, lot->inspection.i2c_address), error))
        return false;
    session->recipe.in_lot = true;
    return gate_check_bench(session->db, lot, session->bench_lacks, error);
}

LotRequest session_request(const Session *session, InspectionKind kind)
{
    return (LotRequest){.kind = kind,
                        .size = -1,
                        .delivery = -1,
                        .units = -1,
                        .supply = -1,
                        .inspector = session->options->inspector,
                        .bus = session->options->bus,
                        .simulated = session->simulated,
                        .wired_buses = session->bench->buses,
                        .self_powered = !session->bench->switches_power,
                        .draw_seed = session->options->draw_seed,
                        .yield_floor = session->bench->line.yield_floor};
}

GPtrArray *session_overdue(const Session *session)
{
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *today = text_today();
    for (int i = 0; i < session->bench->instrument_count; i++) {
        const BenchInstrument *listed = &session->bench->instruments[i];
        if (*listed->calibration_due && strcmp(listed->calibration_due, today) < 0)
            g_ptr_array_add(warnings,
                            g_strdup_printf(_("The %s is overdue for calibration, since %s."),
                                            _(listed->section), listed->calibration_due));
    }
    return warnings;
}

static bool connect_bench(Session *session, GError **error)
{
    g_autoptr(GPtrArray) overdue = session_overdue(session);
    for (guint i = 0; i < overdue->len; i++)
        operator_tell(&session->operator, NOTICE_WARNING, overdue->pdata[i]);
    auditing_warn_if_impossible(session);
    return fixture_connect(session->fixture, session->roles, error) &&
           db_check_writable(session->db, error);
}

bool session_connect(Session *session, GError **error)
{
    return bench_state_check(session, error) && connect_bench(session, error);
}

bool session_begin_lot(Session *session, Lot *lot, GError **error)
{
    g_clear_pointer(&session->held_serial, g_free);
    if (!lot->inspection.id && lot->inspection.bus == BUS_I2C)
        lot->inspection.i2c_address = choose_address(session, lot->inspection.i2c_address);
    /* A lot that was stopped for a suspected bench fault may go on by running a self-test. */
    bool may_test_bench = lot_event(lot, EVENT_SUSPECTED_BENCH_FAULT) != NULL;
    /*
     * Joining another station's inspection replaces the lot's profile and sequence, so choose them
     * again.
     */
    return session_choose_lot(session, lot, error) &&
           (may_test_bench || bench_state_check(session, error)) && connect_bench(session, error) &&
           lot_begin(session->db, lot, error) && session_choose_lot(session, lot, error);
}

bool session_check_lot(Session *session, Lot *lot, GError **error)
{
    Inspection later = {0};
    lot_refresh(session->db, lot);
    bool replaced =
        find_inspection(session->db, lot->receipt.id, lot->inspection.attempt + 1, &later);
    fields_clear(&inspection_layout, &later);
    /* Another station may have found a defect since this one began. */
    if (lot_kind(lot)->draws_sample &&
        !gate_check_bench(session->db, lot, session->bench_lacks, error))
        return false;
    return db_ok(session->db, error) &&
           ((!replaced && !lot->receipt.is_void) ||
            qc_fail(error, QC_ERROR_ABORTED,
                    _("Lot %s was changed just now by someone else. Begin again."),
                    lot->receipt.name));
}

static void note_instruments(const Session *session, Unit *unit)
{
    const Bench *bench = session->bench;
    rows_add(&unit->instruments,
             &(InstrumentRecord){"bridge", (char *)bridge_chip_names[bench->bridge.chip],
                                 (char *)bench->bridge.serial, NULL});
    for (int i = 0; i < bench->instrument_count; i++) {
        const BenchInstrument *listed = &bench->instruments[i];
        const Instrument *instrument = fixture_instrument(session->fixture, listed);
        char *due = (char *)listed->calibration_due;
        if (instrument && session->roles >> listed->role & 1)
            rows_add(&unit->instruments,
                     &(InstrumentRecord){listed->section, instrument->model,
                                         *instrument->serial ? instrument->serial : NULL,
                                         *due ? due : NULL});
    }
}

Unit *session_new_unit(const Session *session, const char *serial)
{
    Unit *unit = unit_new();
    unit->module = g_strdup(session->recipe.profile->name);
    unit->serial = g_strdup(serial);
    unit->bus = session->recipe.bus;
    unit->supply = session->recipe.supply;
    unit->simulated = session->simulated;
    unit->inspector = g_strdup(session->options->inspector);
    unit->station = g_strdup(session->station);
    unit->started_at = text_timestamp();
    g_autoptr(GPtrArray) lacks = defect_set_codes(session->bench_lacks);
    unit->bench_lacks = text_join(lacks, " ");
    note_instruments(session, unit);
    return unit;
}

Unit *session_test(Session *session, const LoadRequest *load_request, GError **error)
{
    g_autofree char *serial = bench_state_check(session, error) &&
                                      fixture_connect(session->fixture, session->roles, error) &&
                                      camera_require_calibration(session, error)
                                  ? loading_ask(session, load_request, error)
                                  : NULL;
    /* Clear the previous unit's pass or fail lamp now, in case a later step fails. */
    fixture_set_lamps(session->fixture, false, false, NULL);
    /* Another process may have failed a self-test while the operator was loading the unit. */
    if (!serial || !bench_state_check(session, error))
        return NULL;
    Unit *unit = session_new_unit(session, serial);
    rows_truncate(&session->baselines, 0);
    find_baselines(session->db, session->station, session->bench_sum, session->simulated,
                   unit->module, unit->supply, &session->baselines);
    session->recipe.audit = auditing_plan(session, serial);
    engine_run(&session->recipe, session->fixture, &session->operator, unit);
    loading_note_tested(session, unit);
    return unit;
}

void session_store(Session *session, Unit *unit, const Lot *lot)
{
    Db *db = session->db;
    const Profile *profile = session->recipe.profile;
    const Sequence *sequence = session->recipe.sequence;
    unit->inspection_id = lot ? lot->inspection.id : 0;
    unit->profile_id =
        store_document(db, "profile", profile->name, profile->version, ini_source(profile->ini));
    unit->sequence_id = store_document(db, "sequence", sequence->name, sequence->version,
                                       ini_source(sequence->ini));
    unit->bench_id =
        store_document(db, "bench", session->bench->name, NULL, ini_source(session->bench->ini));
    store_unit(db, unit, lot ? lot->receipt.id : 0);
    store_audit(db, unit);
}

bool session_commit(Session *session, Gate *gate, const Unit *unit, const Change *change,
                    GError **error)
{
    if (!gate_commit(gate, change, error)) {
        g_prefix_error(error, _("The unit %s was not recorded, and has no verdict. "),
                       unit->serial);
        return false;
    }
    g_autoptr(GError) lamps = NULL;
    if (unit_has_verdict(unit) &&
        !fixture_set_lamps(session->fixture, unit->verdict == VERDICT_PASS,
                           unit->verdict == VERDICT_FAIL, &lamps))
        operator_tell(&session->operator, NOTICE_WARNING, lamps->message);
    if (session->on_unit)
        session->on_unit(unit, gate->lot);
    return true;
}

bool session_record_single(Session *session, Unit *unit, GError **error)
{
    g_auto(Gate) gate = gate_begin(session->db, NULL);
    session_store(session, unit, NULL);
    return session_commit(session, &gate, unit, NULL, error);
}

Unit *session_test_single(Session *session, const char *serial, GError **error)
{
    LoadRequest load_request = {.number = 1,
                                .title = _("Load the unit"),
                                .text = session->bench->control_pin[CONTROL_LID] < 0
                                            ? _("Put it in the socket.")
                                            : _("Put it in the socket and close the lid."),
                                .serial = serial};
    g_autoptr(Unit) unit = session_test(session, &load_request, error);
    if (!unit)
        return NULL;
    return session_record_single(session, unit, error) ? g_steal_pointer(&unit) : NULL;
}

bool session_check_verdict(const Unit *unit, GError **error)
{
    if (unit_has_verdict(unit))
        return true;
    QcError code = unit->verdict == VERDICT_ABORTED ? QC_ERROR_ABORTED : QC_ERROR_BENCH;
    if (!unit->audit_is_undisclosed)
        return unit_fail_with_message(unit, code, error);
    /*
     * Disclose the audit in this error, which replaces any notice and is the last thing the
     * operator reads.
     */
    g_autofree char *cause = language_retranslate(unit->message);
    g_autofree char *disclosure = audit_disclosure(&unit->audit);
    return qc_fail(error, code, "%s %s", cause, disclosure);
}

bool session_ask_to_retry(Session *session, const GError *failure, int attempt)
{
    g_auto(Answer) answer = {0};
    Prompt prompt = {.kind = PROMPT_RETRY,
                     .title = _("The bench failed"),
                     .text = failure->message,
                     .attempt = attempt};
    return qc_error_is(failure, QC_ERROR_BENCH) && !stop_requested() &&
           operator_ask(&session->operator, session->fixture, &prompt, &answer, NULL) &&
           answer.kind == ANSWER_YES;
}
