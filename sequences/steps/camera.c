/* The camera looks for the six pattern defects. */
#include "base/limits.h"
#include "sequences/captions.h"
#include "sequences/exposure.h"
#include "sequences/steps/light.h"
#include "sequences/steps/power_up.h"
#include "sequences/vision/closeup.h"
#include "sequences/vision/locate.h"

enum { ATTEMPTS_MAX = 3 };

typedef struct {
    bool if_fitted;
} Options;

static void read_camera(Ini *ini, Step *step)
{
    step_read_decider(ini, step);
    ((Options *)step->options)->if_fitted = ini_flag_or(ini, "if-fitted", false);
}

static bool applies(const Step *step, const StepSetting *setting)
{
    return !((const Options *)step->options)->if_fitted ||
           (setting->bench && bench_has(setting->bench, ROLE_CAMERA));
}

static bool photograph(Run *run, View *view, Shot shot, GError **error)
{
    Picture picture;
    shot_draw(shot, &run->profile->glass, &picture);
    return fixture_show(run->fixture, &picture, error) &&
           fixture_photograph(run->fixture, &view->frames[shot], error);
}

/*
 * Only the current distinguishes a dead unit from a covered lens. It is measured during the
 * exposure of the black frame.
 */
static bool photograph_all_on_and_black(Run *run, View *view, GError **error)
{
    bool metered = fixture_bench(run->fixture)->rails[supply_rail(run->power.supply)].meter;
    if (!photograph(run, view, SHOT_ALL_ON, error) || (metered && !light_measure(run, error)) ||
        !photograph(run, view, SHOT_BLACK, error))
        return false;
    if (run->dark)
        return !view_shows_light(view) ||
               qc_fail(error, QC_ERROR_BENCH, "%s",
                       _("The meter saw no lit current, but the camera saw light. Run \"oledqc "
                         "selftest\"."));
    int peak = frame_peak(&view->frames[SHOT_ALL_ON]);
    return (peak >= PEAK_LEAST && peak <= PEAK_MOST) ||
           (photograph(run, view, SHOT_ALL_ON, error) &&
            exposure_adjust(run->fixture, PEAK_LEAST, PEAK_MOST, &view->frames[SHOT_ALL_ON],
                            error) &&
            photograph(run, view, SHOT_BLACK, error));
}

/*
 * Light in the black frame comes from the unit if it disappears when the display is turned off. In
 * that case, sets @visibility to VIEW_WRONG_PICTURE.
 */
static bool check_light_in_black_frame(Run *run, const View *view, Visibility *visibility,
                                       GError **error)
{
    g_auto(Image) off = {0};
    if (!fixture_sleep(run->fixture, NULL, error) || !fixture_forget_frames(run->fixture, error) ||
        !fixture_photograph(run->fixture, &off, error))
        return false;
    if (frame_peak(&view->frames[SHOT_BLACK]) - frame_peak(&off) >= 2 * LIGHT_CODES_LEAST)
        *visibility = VIEW_WRONG_PICTURE;
    return true;
}

static bool inspect_once(Run *run, View *view, SeenDefects *seen_defects, GError **error)
{
    if (!photograph_all_on_and_black(run, view, error))
        return false;
    if (run->dark)
        return true;
    for (Shot shot = SHOT_DOTS; shot < SHOTS; shot++)
        if (!photograph(run, view, shot, error))
            return false;
    Visibility visibility = view_locate(view, &run->profile->glass);
    if ((visibility == VIEW_STRAY_LIGHT || visibility == VIEW_NOTHING) &&
        !check_light_in_black_frame(run, view, &visibility, error))
        return false;
    if (visibility == VIEW_WRONG_PICTURE) {
        seen_defects_set_wrong_display(seen_defects);
        return true;
    }
    if (visibility != VIEW_CLEAR)
        return qc_fail(error, QC_ERROR_BENCH, "%s", visibility_advice(visibility));
    g_autofree Levels *levels = levels_measure(view, run->profile);
    seen_defects_find(levels, run->profile, seen_defects);
    return true;
}

static bool agree(const SeenDefects *a, const SeenDefects *b)
{
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++)
        same = seen_defects_have(b, a->list[i]);
    return same;
}

/*
 * Vibration or a passing hand can spoil one set of frames, so a defect counts only if it is seen in
 * two consecutive sets.
 */
static bool inspect_until_repeatable(Run *run, View *view, SeenDefects *seen_defects,
                                     GError **error)
{
    SeenDefects before = {0};
    for (int attempts = 0; attempts < ATTEMPTS_MAX; attempts++) {
        if (!inspect_once(run, view, seen_defects, error))
            return false;
        if (agree(seen_defects, &before))
            return true;
        if (attempts < ATTEMPTS_MAX - 1)
            before = *seen_defects;
    }
    /* A defect near its threshold appears intermittently. Keep only the defects seen both times. */
    int kept = 0;
    for (int i = 0; i < seen_defects->count; i++)
        if (seen_defects_have(&before, seen_defects->list[i]))
            seen_defects->list[kept++] = seen_defects->list[i];
    seen_defects->count = kept;
    return kept || qc_fail(error, QC_ERROR_BENCH, "%s",
                           _("The camera sees a flaw that comes and goes. Steady the camera and "
                             "shade the glass, or test this unit by eye."));
}

static void keep_photograph(Run *run, const View *view, SeenDefect seen_defect)
{
    Rows *attachments = &run->unit->attachments;
    if (rows_count(attachments) >= LIMIT_PHOTOGRAPHS)
        return;
    const char *code = defect_codes[seen_defect.code];
    g_autoptr(GBytes) png = closeup_of(view, seen_defect);
    g_autofree char *name = g_strdup_printf("%s-%d.png", code, rows_count(attachments) + 1);
    Attachment closeup = {.name = name,
                          .media_type = "image/png",
                          .row = seen_defect.row,
                          .column = seen_defect.column,
                          .bytes = png};
    caption_closeup(rows_add(attachments, &closeup), code);
}

static void report(Run *run, const View *view, const SeenDefects *seen_defects)
{
    g_autofree char *conditions = run_conditions(run, NULL);
    bool uneven = seen_defects_have(seen_defects, (SeenDefect){DEFECT_UN_UNIFORM, -1, -1});
    double limit = seen_defects_uniformity_limit(run->profile);
    /* If the limit is applied here, run_measurement() adds the uniformity defect. */
    bool judged = !run->step->operator_decides && uneven == (seen_defects->uniformity < limit);
    if (!isnan(seen_defects->uniformity))
        run_measurement(run,
                        (Measurement){.name = "evenness",
                                      .value = seen_defects->uniformity,
                                      .unit = "%",
                                      .min = judged ? limit : NAN,
                                      .max = NAN,
                                      .uncertainty = NAN,
                                      .conditions = conditions,
                                      .instrument = "camera"},
                        DEFECT_UN_UNIFORM);
    for (const SeenDefect *seen_defect = seen_defects->list;
         seen_defect < seen_defects->list + seen_defects->count; seen_defect++) {
        if (seen_defect->code != DEFECT_UN_UNIFORM || !judged)
            run_finding(run, seen_defect->code, seen_defect->column, seen_defect->row);
        keep_photograph(run, view, *seen_defect);
    }
    if (seen_defects->dusty) {
        run_note(run, "dust shades %d pixels, which were judged with allowance for it",
                 seen_defects->dusty);
        operator_tell(run->operator, NOTICE_WARNING,
                      _("There is dust on the camera's lens or on the glass. Clean it off."));
    }
}

static bool run_camera(Run *run, const Step *step, GError **error)
{
    (void)step;
    g_auto(View) view = {.calibration = run->recipe->calibration};
    SeenDefects seen_defects = {0};
    if (!power_up_check_panel_contact(run, error))
        return false;
    if (run->halted)
        return true;
    if (!inspect_until_repeatable(run, &view, &seen_defects, error))
        return false;
    if (!run->dark)
        report(run, &view, &seen_defects);
    return true;
}

const StepKind step_camera = {
    .name = "camera",
    .title = N_("Looking with the camera"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_CAMERA,
    .judges = true,
    .options_size = sizeof(Options),
    .read = read_camera,
    .applies = applies,
    .always_finds = VISIBLE_DEFECTS,
    .run = run_camera,
};
