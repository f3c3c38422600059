/* Finds open lines from the panel's current. The algorithms are in scan/. */
#include "sequences/steps/scan/scan.h"

/*
 * Worst-case factors for the number of frames in one reading: 60 Hz mains, and the slowest
 * oscillator.
 */
#define SHORT_INTEGRATION (5.0 / 6)
#define SLOW_FRAMES 0.8

static void report(const Scan *scan)
{
    const Glass *glass = &scan->run->profile->glass;
    bool is_column = (scan->axis == SEGMENTS) == glass_segments_are_columns(glass);
    for (int line = 0; line < scan->lines; line++) {
        int x = 0;
        int y = 0;
        glass_to_picture(glass, line, line, &x, &y);
        if (scan->open.has[line])
            run_finding(scan->run, DEFECT_MISSING_LINE, is_column ? x : -1, is_column ? -1 : y);
    }
}

static bool scan_segments(Scan scan, GError **error)
{
    scan.axis = SEGMENTS;
    scan.lines = glass_segments(&scan.run->profile->glass);
    scan.line_amps = scan.light->net / scan.lines;
    if (!scan_segment_groups(&scan, error) || !scan_locate(&scan, error) ||
        !scan_check_offset(&scan, error))
        return false;
    report(&scan);
    return true;
}

static bool scan_commons(Scan scan, GError **error)
{
    Run *run = scan.run;
    Controller initialised;
    profile_initialised(run->profile, run->power.supply, &initialised);
    const BenchInstrument *meter =
        fixture_bench(run->fixture)->rails[supply_rail(run->power.supply)].meter;
    scan.axis = COMMONS;
    scan.lines = glass_commons(&run->profile->glass);
    scan.band = -1;
    scan.band_rows = run->profile->thresholds.band_rows;
    while (scan.band_rows > scan.lines)
        scan.band_rows /= 2;
    /*
     * The contrast is reduced as the duty rises, so a line draws the same current in a band as in a
     * full scan.
     */
    scan.line_amps = scan.light->net / scan.lines;
    scan.frame_seconds =
        scan.band_rows / (SLOW_FRAMES * controller_frame_hz(&initialised) * initialised.reg.rows);
    scan.pulse_share = scan.frame_seconds / (SHORT_INTEGRATION * meter->integration_seconds);
    if (!scan_common_bands(&scan, error) || !scan_locate(&scan, error))
        return false;
    report(&scan);
    return fixture_scan_band(run->fixture, 0, 0, error);
}

static bool run_line_scan(Run *run, const Step *step, GError **error)
{
    (void)step;
    const Light *light = light_measure(run, error);
    if (!light || run->dark)
        return run->dark;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Scan scan = {.run = run, .light = light, .random = random};
    return scan_segments(scan, error) && scan_commons(scan, error);
}

const StepKind step_line_scan = {
    .name = "line-scan",
    .title = N_("Scanning the lines"),
    .needs = NEEDS_LIGHT,
    .roles = 1U << ROLE_METER,
    .judges = true,
    .read = step_read_decider,
    .always_finds = DEFECT_BIT(DEFECT_NO_DISPLAY) | DEFECT_BIT(DEFECT_MISSING_LINE) |
                    DEFECT_BIT(DEFECT_WRONG_CONTROLLER) | DEFECT_BIT(DEFECT_COLUMN_OFFSET),
    .run = run_line_scan,
};
