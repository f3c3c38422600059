#include "station/runs/aiming.h"

#include "station/session/camera_calibration.h"

static bool take_frame(Session *session, Pattern pattern, LiveViewer viewer, GError **error)
{
    Fixture *fixture = session->fixture;
    LiveFrame live = {.is_measured = pattern == PATTERN_ALL_ON && !fixture_is_blanked(fixture)};
    bool taken = fixture_photograph_live(fixture, &live.frame, error);
    if (taken && live.is_measured)
        live.aim = aim_measure(&live.frame, &session->recipe.profile->glass, session->calibration);
    if (taken)
        viewer(&live);
    image_clear(&live.frame);
    return taken;
}

void aiming_run(Session *session, const ManualUnit *unit, const ManualSettings *settings,
                LiveViewer viewer, GError **error)
{
    int gain = session->bench->camera.gain;
    Manual manual;
    camera_load_calibration(session);
    bool ok = manual_begin(&manual, session, unit, 1U << ROLE_CAMERA, error) &&
              (gain < 0 || fixture_set_gain(session->fixture, gain, error));
    while (ok)
        ok = manual_apply_settings(&manual, settings, error) &&
             take_frame(session, manual.pattern, viewer, error);
    manual_end(&manual, error);
}
