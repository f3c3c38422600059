/*
 * Distinguishes glass that starts at a different RAM column from glass with open lines at its edge.
 */
#include "sequences/steps/scan/scan.h"

#include <string.h>

enum { OFFSET_MAX = 4 };

#define PRECISION 0.05 /* A fraction of one line's current. */

static bool fill_columns(Scan *scan, int first, int count, bool lit, double *amps, GError **error)
{
    Display *display = fixture_display(scan->run->fixture);
    display_fill_segments(display, first, count, lit);
    scan->run->record.patterns++;
    return bus_sync(display->bus, error) &&
           run_read_panel(scan->run, scan_readings_for(scan, PRECISION), amps, error);
}

bool scan_check_offset(Scan *scan, GError **error)
{
    const Profile *profile = scan->run->profile;
    if (profile->controller->columns_are_commons)
        return true;
    for (int at_end = 0; at_end < 2; at_end++) {
        int dark = 0;
        while (dark <= OFFSET_MAX && scan->open.has[at_end ? scan->lines - 1 - dark : dark])
            dark++;
        int first = profile->glass.column_offset + (at_end ? -dark : scan->lines);
        if (dark == 0 || dark > OFFSET_MAX || first < 0)
            continue;
        double unlit = 0;
        double lit = 0;
        if (!run_show(scan->run, PATTERN_ALL_OFF, error) ||
            !fill_columns(scan, first, dark, true, &lit, error) ||
            !fill_columns(scan, first, dark, false, &unlit, error))
            return false;
        /*
         * If the RAM is no wider than expected, the address wraps round to the open lines and
         * nothing lights.
         */
        if (lit - unlit < profile->thresholds.open_below * dark * scan->lone_amps)
            continue;
        bool wider = first + dark > profile->controller->ram_columns;
        run_defect(scan->run, wider ? DEFECT_WRONG_CONTROLLER : DEFECT_COLUMN_OFFSET, -1, -1,
                   wider ? FINDING_WIDER_RAM : FINDING_OTHER_OFFSET,
                   profile->glass.column_offset + (at_end ? -dark : dark),
                   profile->glass.column_offset);
        memset(scan->open.has + (at_end ? scan->lines - dark : 0), 0, (size_t)dark);
    }
    return true;
}
