#include "station/runs/manual.h"

#include "station/session/bench_state.h"

#define REFRESH_SECONDS 0.05

static bool power_up(Session *session, GError **error)
{
    const Recipe *recipe = &session->recipe;
    PowerSetup setup =
        power_setup_usual(recipe->profile, recipe->bus, recipe->supply, recipe->i2c_address);
    if (!fixture_logic_on(session->fixture, recipe->profile, &setup, error))
        return false;
    if (fixture_logic_contact(session->fixture) != CONTACT_MADE)
        return qc_fail(error, QC_ERROR_ABORTED, "%s",
                       _("The unit does not answer. Seat it again and close the lid."));
    return fixture_panel_on(session->fixture, error);
}

static bool report(Session *session, Current current, GError **error)
{
    Measurement reading = {.name = (char *)current_names[current],
                           .unit = "A",
                           .min = NAN,
                           .max = session->recipe.profile->currents[current].max,
                           .result = RESULT_RECORDED};
    if (!session->bench->rails[current_rail(current)].meter ||
        !session->recipe.profile->currents[current].present)
        return true;
    if (!fixture_read_settled(session->fixture, current_rail(current), &reading.value, error))
        return false;
    session->operator.tell(session->operator.listener,
                           &(Notice){.kind = NOTICE_MEASUREMENT, .measurement = &reading});
    return true;
}

bool manual_begin(Manual *manual, Session *session, const ManualUnit *unit, unsigned roles,
                  GError **error)
{
    *manual = (Manual){.session = session,
                       .needs = sequence_load("patterns", error),
                       .pattern = PATTERN_COUNT,
                       .contrast = -1};
    return manual->needs && bench_state_check_safe(session, error) &&
           session_choose(session, unit->profile, manual->needs, unit->bus, unit->supply, error) &&
           fixture_connect(session->fixture, session->roles | roles, error) &&
           power_up(session, error);
}

/* Lets the fixture idle. If that blanks the picture, the camera's queued frames are out of date. */
static bool idle_unchanged(Fixture *fixture, GError **error)
{
    bool was_blanked = fixture_is_blanked(fixture);
    return fixture_idle(fixture, error) &&
           (fixture_is_blanked(fixture) == was_blanked || fixture_forget_frames(fixture, error));
}

bool manual_apply_settings(Manual *manual, const ManualSettings *settings, GError **error)
{
    Fixture *fixture = manual->session->fixture;
    if (manual->pattern == settings->pattern && manual->contrast == settings->contrast &&
        manual->unblank_count == settings->unblank_count)
        return idle_unchanged(fixture, error);
    Picture picture;
    manual->pattern = settings->pattern;
    manual->contrast = settings->contrast;
    manual->unblank_count = settings->unblank_count;
    pattern_draw(manual->pattern, &manual->session->recipe.profile->glass, &picture);
    return (manual->contrast < 0 ||
            fixture_adjust(fixture, OP_CONTRAST, manual->contrast, error)) &&
           fixture_show(fixture, &picture, error);
}

void manual_end(Manual *manual, GError **error)
{
    fixture_power_down(manual->session->fixture, error);
    manual->session->recipe = (Recipe){0};
    g_clear_pointer(&manual->needs, sequence_free);
}

void manual_run(Session *session, const ManualUnit *unit, const ManualSettings *settings,
                GError **error)
{
    /* To limit relay wear, the meter switches to VDD only once in this many readings. */
    enum { READINGS_A_ROUND = 25 };
    Current panel = current_on_supply(CURRENT_ICC, unit->supply);
    Manual manual;
    bool ok = manual_begin(&manual, session, unit, ~0U, error);
    for (unsigned reading = 0; ok; reading++)
        ok = manual_apply_settings(&manual, settings, error) &&
             report(session, reading % READINGS_A_ROUND == 1 ? CURRENT_IDD : panel, error) &&
             fixture_wait(session->fixture, REFRESH_SECONDS, error);
    manual_end(&manual, error);
}
