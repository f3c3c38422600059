/*
 * Compares bands of commons. A lit common draws current in pulses, so a reading may include one
 * pulse more or fewer. Reducing the multiplex ratio to one fully lit band removes the gaps between
 * pulses.
 */
#include "sequences/steps/scan/scan.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { BANDS_MAX = 8, REFERENCES = 2 };

#define NOISE_SHARE 0.25 /* A fraction of the allowance. */

/* The precision of each reading, as a fraction of the least current that an open line loses. */
#define COARSE_PRECISION 0.5
#define FINE_PRECISION 0.15

/* Lights and measures every @step-th line of the current band, starting at @offset. */
static bool read_comb(Scan *scan, int step, int offset, int count, double *amps, GError **error)
{
    Lines lines = {0};
    for (int line = offset; line < scan->band_rows; line += step)
        lines.has[MAX(scan->band, 0) + line] = true;
    return scan_show(scan, &lines, error) && scan_read(scan, count, amps, error);
}

static bool halves_differ(Scan *scan, int step, double precision, bool *differ, GError **error)
{
    double loss = 1 - scan->run->profile->thresholds.open_below;
    int count = scan_readings_for(scan, precision * loss);
    double first = 0;
    double second = 0;
    if (!read_comb(scan, step, 0, count, &first, error) ||
        !read_comb(scan, step, step / 2, count, &second, error))
        return false;
    *differ = fabs(first - second) > loss * scan->line_amps;
    return true;
}

/*
 * Opens that affect every band equally are missed by comparing bands. So compare the two halves of
 * a band, then the halves of one half, and so on down to two lines. If all match, either no line of
 * the band is open or every line is.
 */
static bool is_uneven(Scan *scan, bool *uneven, GError **error)
{
    *uneven = false;
    for (int step = 2; step <= scan->band_rows && !*uneven; step *= 2)
        if (!halves_differ(scan, step, COARSE_PRECISION, uneven, error) ||
            (*uneven && !halves_differ(scan, step, FINE_PRECISION, uneven, error)))
            return false;
    return true;
}

static bool read_bands(Scan *scan, int bands, double allowance, double *amps, GError **error)
{
    int count = 0;
    if (!light_readings_for(scan->light, NOISE_SHARE * allowance * scan->line_amps, &count,
                            error) ||
        !run_show(scan->run, PATTERN_ALL_ON, error))
        return false;
    for (int band = 0; band < bands; band++) {
        scan->run->record.patterns++;
        if (!scan_select_band(scan, scan_band_of(scan, band * scan->band_rows), error) ||
            !scan_read(scan, count, &amps[band], error))
            return false;
    }
    return true;
}

bool scan_common_bands(Scan *scan, GError **error)
{
    int bands = (scan->lines + scan->band_rows - 1) / scan->band_rows;
    double allowance =
        scan_allowance(scan, scan->run->profile->thresholds.common_spread, scan->band_rows);
    double amps[BANDS_MAX] = {0};
    if (!read_bands(scan, bands, allowance, amps, error))
        return false;
    int best = (int)gsl_stats_max_index(amps, 1, (size_t)bands);
    int best_first = scan_band_of(scan, best * scan->band_rows);
    scan->line_amps = MAX((amps[best] - scan->light->black) / scan->band_rows, scan->line_amps / 2);
    if (bands > 1)
        run_learn(scan->run, "common-spread",
                  gsl_stats_sd(amps, 1, (size_t)bands) / scan->line_amps / sqrt(scan->band_rows));
    for (int band = 0; band < bands; band++)
        for (int i = 0; i < scan->band_rows; i++) {
            int line = scan_band_of(scan, band * scan->band_rows) + i;
            scan->group_of[line] = band;
            scan->suspects.has[line] |= amps[band] < amps[best] - allowance * scan->line_amps;
            scan->references.has[line] |= band == best && i < REFERENCES;
        }
    bool uneven = false;
    if (!scan_select_band(scan, best_first, error) || !is_uneven(scan, &uneven, error))
        return false;
    if (uneven)
        scan_suspect_all(scan);
    return true;
}
