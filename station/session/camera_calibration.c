#include "station/session/camera_calibration.h"

#include "base/stop.h"
#include "sequences/exposure.h"
#include "sequences/vision/calibration.h"

/* The exposure sweep must go above every pixel value at which a unit is measured. */
enum { TOP_LEAST = 210, TOP_MOST = 245, SWEEP_POINTS = 14, FLAT_FRAMES = 3 };
#define SWEEP_RATIO 0.68

static bool ask(Session *session, OperatorAction action, const char *title, const char *text,
                GError **error)
{
    return operator_request(&session->operator, session->fixture, action, title, text, error) &&
           fixture_forget_frames(session->fixture, error);
}

static bool find_gain(Fixture *fixture, GError **error)
{
    g_auto(Image) frame = {0};
    if (!fixture_photograph(fixture, &frame, error) ||
        !exposure_adjust(fixture, TOP_LEAST, TOP_MOST, &frame, error))
        return false;
    double code = calibration_middle_code(&frame);
    if (code > TOP_MOST)
        return qc_fail(
            error, QC_ERROR_BENCH, "%s",
            _("The even light is too bright for the camera. Dim it, or close the aperture."));
    return code > TOP_LEAST * 0.9 ||
           qc_fail(error, QC_ERROR_BENCH, "%s",
                   _("The camera sees too little of the even light. Uncover the lens, or make the "
                     "light brighter."));
}

static bool sweep(Fixture *fixture, double longest, Calibration *calibration, GError **error)
{
    double codes[SWEEP_POINTS];
    double seconds[SWEEP_POINTS];
    int count = 0;
    for (int i = SWEEP_POINTS - 1; i >= 0; i--) {
        g_auto(Image) frame = {0};
        seconds[count] = longest * pow(SWEEP_RATIO, i);
        if (!fixture_set_exposure(fixture, &seconds[count], error) ||
            !fixture_photograph(fixture, &frame, error))
            return false;
        codes[count] = calibration_middle_code(&frame);
        /*
         * Drop repeated points, which occur if the camera rounds its exposure or is at its black
         * level.
         */
        count += !count || (seconds[count] > seconds[count - 1] && codes[count] > codes[count - 1]);
    }
    return (calibration_fit_tone(calibration, codes, seconds, count) &&
            codes[count - 1] > 2 * codes[0]) ||
           qc_fail(error, QC_ERROR_BENCH, "%s",
                   _("The camera's picture does not follow its exposure. Use a steady light, and a "
                     "camera with manual exposure."));
}

static bool take_flat(Fixture *fixture, Calibration *calibration, GError **error)
{
    Image frames[FLAT_FRAMES] = {0};
    bool taken = true;
    for (int i = 0; taken && i < FLAT_FRAMES; i++)
        taken =
            fixture_forget_frames(fixture, error) && fixture_photograph(fixture, &frames[i], error);
    bool even = taken && calibration_fit_flat(calibration, frames, FLAT_FRAMES);
    for (int i = 0; i < FLAT_FRAMES; i++)
        image_clear(&frames[i]);
    return even || (taken && qc_fail(error, QC_ERROR_BENCH, "%s",
                                     _("Part of the camera's picture is dark. The even light must "
                                       "fill all of it, and the lens must be clean.")));
}

static void set_calibration(Session *session, Calibration *calibration)
{
    calibration_free(session->calibration);
    session->recipe.calibration = session->calibration = calibration;
}

bool camera_calibrate(Session *session, GError **error)
{
    Fixture *fixture = session->fixture;
    g_autoptr(Calibration) calibration = g_new0(Calibration, 1);
    int gain = fixture_gain(fixture).value;
    if (session->operator.is_machine)
        return qc_fail(error, QC_ERROR_BENCH, "%s",
                       _("The camera is not calibrated. Run \"oledqc selftest\" at this bench."));
    if (!ask(session, OPERATOR_HOLD_FLAT_LIGHT, _("Calibrating the camera"),
             _("Lay an even white light, such as a tablet under tracing paper, close before the "
               "lens, so that it fills the picture."),
             error))
        return false;
    double longest = session->bench->camera.exposure_seconds;
    bool made = find_gain(fixture, error) && sweep(fixture, longest, calibration, error) &&
                take_flat(fixture, calibration, error);
    /*
     * Restore the camera and have the light removed even after a failure, because units may be
     * tested next.
     */
    GError **first = made ? error : NULL;
    if (!fixture_set_exposure(fixture, &longest, first) ||
        !fixture_set_gain(fixture, gain, first) ||
        !ask(session, OPERATOR_REMOVE_FLAT_LIGHT,
             made ? _("Calibration is done") : _("Calibration failed"), _("Take the light away."),
             first) ||
        !made) {
        /* No prompt is possible after a stop, so put the instruction in the error. */
        if (stop_requested())
            g_prefix_error(error, "%s ", _("Take the light away."));
        return false;
    }
    calibration->made_at = g_get_real_time() / G_USEC_PER_SEC;
    g_autofree char *text = calibration_to_text(calibration);
    g_auto(Gate) gate = gate_begin(session->db, NULL);
    store_document(session->db, "calibration", session->station, session->bench_sum, text);
    if (!gate_commit(&gate, NULL, error))
        return false;
    set_calibration(session, g_steal_pointer(&calibration));
    return true;
}

bool camera_recalibrate(Session *session, GError **error)
{
    return fixture_connect(session->fixture, 1U << ROLE_CAMERA, error) &&
           db_check_writable(session->db, error) && camera_calibrate(session, error);
}

static Calibration *find_latest(Db *db, const Session *session)
{
    const CameraMode *mode = &session->bench->camera.mode;
    g_autofree char *text = find_calibration(db, session->station, session->bench_sum);
    return text ? calibration_from_text(text, mode->width, mode->height) : NULL;
}

bool camera_load_calibration(Session *session)
{
    if (!session->calibration)
        set_calibration(session, find_latest(session->db, session));
    return session->calibration != NULL;
}

bool camera_require_calibration(Session *session, GError **error)
{
    return !(session->roles >> ROLE_CAMERA & 1) || camera_load_calibration(session) ||
           camera_calibrate(session, error);
}

CalibrationState camera_calibration_state(Db *db, const Session *session)
{
    g_autoptr(Calibration) calibration = find_latest(db, session);
    CalibrationState state = {.exists = calibration != NULL, .age_days = -1};
    g_autoptr(GDateTime) made = calibration && calibration->made_at
                                    ? g_date_time_new_from_unix_local(calibration->made_at)
                                    : NULL;
    if (!made)
        return state;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(made, "%F %R");
    g_strlcpy(state.made_on, date, sizeof state.made_on);
    state.age_days = (int)MAX(g_date_time_difference(now, made) / G_TIME_SPAN_DAY, 0);
    return state;
}
