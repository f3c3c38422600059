/*
 * Compares groups of segments. The groups are random, so that no periodic fault affects them all
 * equally.
 */
#include "sequences/steps/scan/scan.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

enum { GROUP_LINES = 8, GROUPS_MAX = LINES_MAX / GROUP_LINES + 1, REFERENCES = 2 };

#define NOISE_SHARE (1.0 / 3) /* A fraction of the allowance. */

static void shuffle(Scan *scan, int *order)
{
    for (int i = 0; i < scan->lines; i++) {
        int other = g_rand_int_range(scan->random, 0, i + 1);
        order[i] = i;
        order[i] = order[other];
        order[other] = i;
    }
}

/* If there are too few lines to fill the last group, it shares lines with the previous group. */
static Lines group_lines(const Scan *scan, const int *order, int group)
{
    Lines lines = {0};
    int first = MIN(group * GROUP_LINES, scan->lines - GROUP_LINES);
    for (int i = first; i < first + GROUP_LINES; i++)
        lines.has[order[i]] = true;
    return lines;
}

/*
 * The panel warms up while a slow meter reads. The Theil-Sen slope is robust to a few faulty
 * groups.
 */
static void remove_drift(double *amps, int count)
{
    double slopes[GROUPS_MAX * GROUPS_MAX / 2];
    size_t pairs = 0;
    for (int late = 1; late < count; late++)
        for (int early = 0; early < late; early++)
            slopes[pairs++] = (amps[late] - amps[early]) / (late - early);
    double slope = count > GROUP_LINES / 2 ? gsl_stats_median(slopes, 1, pairs) : 0;
    for (int i = 0; i < count; i++)
        amps[i] -= slope * i;
}

static void judge_groups(Scan *scan, const int *order, double *amps, int groups, double allowance)
{
    double sorted[GROUPS_MAX];
    remove_drift(amps, groups);
    memcpy(sorted, amps, sizeof sorted);
    double usual = gsl_stats_median(sorted, 1, (size_t)groups);
    double line_amps = MAX((usual - scan->light->black) / GROUP_LINES, scan->line_amps / 2);
    int best = (int)gsl_stats_max_index(amps, 1, (size_t)groups);
    run_learn(scan->run, "segment-spread",
              gsl_stats_sd(amps, 1, (size_t)groups) / line_amps / sqrt(GROUP_LINES));
    for (int group = 0; group < groups; group++) {
        Lines lines = group_lines(scan, order, group);
        bool low = amps[group] < usual - allowance * line_amps;
        for (int line = 0, references = 0; line < scan->lines; line++) {
            if (!lines.has[line])
                continue;
            scan->group_of[line] = group;
            scan->suspects.has[line] |= low;
            scan->references.has[line] |= group == best && references++ < REFERENCES;
        }
    }
    /* If one group is well above the median, most of the other groups must have an open line. */
    if (amps[best] > usual + 2 * allowance * line_amps)
        scan_suspect_all(scan);
}

bool scan_segment_groups(Scan *scan, GError **error)
{
    int groups = (scan->lines + GROUP_LINES - 1) / GROUP_LINES;
    double allowance =
        scan_allowance(scan, scan->run->profile->thresholds.segment_spread, GROUP_LINES);
    int order[LINES_MAX] = {0};
    double amps[GROUPS_MAX] = {0};
    int count = 0;
    shuffle(scan, order);
    if (!light_readings_for(scan->light, NOISE_SHARE * allowance * scan->line_amps, &count, error))
        return false;
    for (int group = 0; group < groups; group++) {
        Lines lines = group_lines(scan, order, group);
        if (!scan_show(scan, &lines, error) || !scan_read(scan, count, &amps[group], error))
            return false;
    }
    judge_groups(scan, order, amps, groups, allowance);
    return true;
}
