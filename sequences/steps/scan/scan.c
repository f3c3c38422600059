/* Pictures and readings for the line scan. */
#include "sequences/steps/scan/scan.h"

#include "base/running_stats.h"

enum { READINGS_MOST = 64 };

bool scan_show(Scan *scan, const Lines *lines, GError **error)
{
    const Glass *glass = &scan->run->profile->glass;
    Picture picture;
    picture_init(&picture, glass);
    for (int common = 0; common < glass_commons(glass); common++)
        for (int segment = 0; segment < glass_segments(glass); segment++) {
            int x = 0;
            int y = 0;
            if (!lines->has[scan->axis == SEGMENTS ? segment : common])
                continue;
            glass_to_picture(glass, segment, common, &x, &y);
            picture_set(&picture, x, y, PIXEL_LIT);
        }
    scan->run->record.patterns++;
    return fixture_show(scan->run->fixture, &picture, error);
}

int scan_band_of(const Scan *scan, int line)
{
    return MIN(line / scan->band_rows * scan->band_rows, scan->lines - scan->band_rows);
}

bool scan_select_band(Scan *scan, int first, GError **error)
{
    if (scan->axis == SEGMENTS || scan->band == first || scan->band_rows == scan->lines)
        return true;
    scan->band = first;
    return fixture_scan_band(scan->run->fixture, first, scan->band_rows, error);
}

bool scan_read(Scan *scan, int count, double *amps, GError **error)
{
    RunningStats readings = {0};
    while (readings.count < count) {
        double delay = readings.count && scan->pulse_share > 0
                           ? scan->frame_seconds * g_rand_double(scan->random)
                           : 0;
        if (!fixture_wait(scan->run->fixture, delay, error) ||
            !run_read_panel(scan->run, 1, amps, error))
            return false;
        running_stats_add(&readings, *amps);
    }
    *amps = readings.mean;
    return true;
}

int scan_readings_for(const Scan *scan, double share)
{
    /*
     * A reading may include one pulse more or fewer, which gives a standard deviation of at most
     * half a pulse.
     */
    double deviation = hypot(scan->light->noise / scan->line_amps, scan->pulse_share / 2);
    return (int)CLAMP(ceil(pow(deviation / share, 2)), 1, READINGS_MOST);
}

double scan_allowance(const Scan *scan, double spread, int size)
{
    /* The allowance never exceeds the least loss of an open line, however large the spread is. */
    return MIN(SUSPECT_SIGMAS * spread * sqrt(size), 1 - scan->run->profile->thresholds.open_below);
}

void scan_suspect_all(Scan *scan)
{
    for (int line = 0; line < scan->lines; line++)
        scan->suspects.has[line] = true;
}
