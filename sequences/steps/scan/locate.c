/* Measures the suspect lines one at a time, each against a good one. */
#include "base/clock.h"
#include "sequences/steps/scan/scan.h"

#include <math.h>

/* The precision of each reading, as a fraction of the least current that an open line loses. */
#define COARSE_PRECISION 0.3
#define FINE_PRECISION 0.15

/* The panel warms up, so an older black reading is not a valid reference. */
#define FRESH_SECONDS 0.5
enum { PICTURES_PER_BLACK = 4 };

typedef struct {
    Scan *scan;
    double black, black_at;
    int since_black;
    double amps[LINES_MAX];
    Lines done;
} Locating;

static int readings_for(const Scan *scan, double precision)
{
    return scan_readings_for(scan, precision * (1 - scan->run->profile->thresholds.open_below));
}

static bool refresh_black(Locating *locating, GError **error)
{
    Scan *scan = locating->scan;
    if (locating->black > 0 && (locating->since_black++ < PICTURES_PER_BLACK ||
                                clock_now() - locating->black_at < FRESH_SECONDS))
        return true;
    Scan steady = *scan; /* A black screen has no pulses. */
    steady.pulse_share = 0;
    locating->since_black = 0;
    if (!scan_show(scan, &(Lines){0}, error) ||
        !scan_read(&steady, readings_for(&steady, FINE_PRECISION), &locating->black, error))
        return false;
    locating->black_at = clock_now();
    return true;
}

static bool read_line(Locating *locating, int line, double precision, GError **error)
{
    Scan *scan = locating->scan;
    Lines lines = {0};
    double amps = 0;
    lines.has[line] = true;
    if (!refresh_black(locating, error) ||
        !scan_select_band(scan, scan->axis == COMMONS ? scan_band_of(scan, line) : 0, error) ||
        !scan_show(scan, &lines, error) ||
        !scan_read(scan, readings_for(scan, precision), &amps, error))
        return false;
    locating->amps[line] = amps - locating->black;
    return true;
}

static bool judge_suspects(Locating *locating, GError **error)
{
    Scan *scan = locating->scan;
    double open_below = scan->run->profile->thresholds.open_below;
    int strongest = 0;
    for (int line = 0; line < scan->lines; line++) {
        if (!locating->done.has[line] && (scan->suspects.has[line] || scan->references.has[line])) {
            locating->done.has[line] = true;
            if (!read_line(locating, line, COARSE_PRECISION, error))
                return false;
        }
        strongest = locating->amps[line] > locating->amps[strongest] ? line : strongest;
    }
    /* Noise may have made this line the highest, so measure it again. */
    if (!read_line(locating, strongest, FINE_PRECISION, error))
        return false;
    double good = scan->lone_amps = locating->amps[strongest];
    for (int line = 0; line < scan->lines; line++) {
        if (!locating->done.has[line] || scan->open.has[line] ||
            locating->amps[line] > good * (1 + open_below) / 2)
            continue;
        if (!read_line(locating, line, FINE_PRECISION, error))
            return false;
        scan->open.has[line] = locating->amps[line] < open_below * good;
    }
    return true;
}

static bool opens_are_scattered(const Scan *scan)
{
    int group = -1;
    for (int line = 0; line < scan->lines; line++) {
        if (scan->open.has[line] && group >= 0 && scan->group_of[line] != group)
            return true;
        group = scan->open.has[line] ? scan->group_of[line] : group;
    }
    return false;
}

bool scan_locate(Scan *scan, GError **error)
{
    Locating locating = {.scan = scan};
    int suspects = 0;
    for (int line = 0; line < scan->lines; line++)
        suspects += scan->suspects.has[line];
    if (suspects && !judge_suspects(&locating, error))
        return false;
    if (suspects == scan->lines || !opens_are_scattered(scan))
        return true;
    /*
     * If several groups have opens, the groups that seemed good may have opens too. Measure every
     * line.
     */
    scan_suspect_all(scan);
    return judge_suspects(&locating, error);
}
