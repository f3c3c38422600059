#include "sequences/vision/levels.h"

#include "base/running_stats.h"
#include "sequences/vision/locate.h"

#include <math.h>

enum { REACH = 6, NEAR_MAX = (REACH + 1) * (REACH + 1), PATCH_COLUMNS = 8, PATCH_ROWS = 16 };
/* A scan band leaves a line at least this fraction of its neighbours' light. */
#define BAND_SHARE 0.78
/* Even among dark neighbours, expect this fraction of the area's median light. */
#define AREA_SHARE 0.45
#define DIAGONAL_GLOW 0.45F /* A diagonal neighbour's glow, relative to a side neighbour's. */

static int area_of(const Profile *profile, int row)
{
    for (int i = 0; i < profile->optics.area_count; i++)
        if (row >= profile->optics.areas[i].first_row && row <= profile->optics.areas[i].last_row)
            return i;
    return 0;
}

static bool is_on_glass(const Levels *levels, int column, int row)
{
    return column >= 0 && row >= 0 && column < levels->columns && row < levels->rows;
}

/*
 * Returns the median light of nearby pixels in the same quarter and colour area, or 0 if there are
 * none. The pixels lie on the common @beside lines away, at offsets @first to @last along it.
 */
static double median_on_common(const Levels *levels, const Profile *profile, int column, int row,
                               int beside, int first, int last)
{
    float near[NEAR_MAX];
    int count = 0;
    for (int along = first; along <= last; along += 2) {
        int x = column + (glass_segments_are_columns(&profile->glass) ? along : beside);
        int y = row + (glass_segments_are_columns(&profile->glass) ? beside : along);
        if (is_on_glass(levels, x, y) && area_of(profile, y) == area_of(profile, row))
            near[count++] = levels->own[y * levels->columns + x];
    }
    return median_of(near, count);
}

/*
 * The pixels of one common flash together, so comparing along the common cancels scan bands. If
 * those neighbours are darker than a band can explain, they are faulty too, and the nearby commons
 * are used instead.
 */
static double neighbours_light(const Levels *levels, const Profile *profile, int column, int row)
{
    double along = fmax(median_on_common(levels, profile, column, row, 0, -REACH, -2),
                        median_on_common(levels, profile, column, row, 0, 2, REACH));
    float others[REACH];
    int count = 0;
    for (int beside = -REACH; beside <= REACH; beside += 2) {
        double light =
            beside ? median_on_common(levels, profile, column, row, beside, -REACH, REACH) : 0;
        if (light > 0)
            others[count++] = (float)light;
    }
    double around = median_of(others, count);
    return along < BAND_SHARE * around ? around : along;
}

static void find_expected(Levels *levels, const Profile *profile)
{
    float typical[AREAS_MAX];
    g_autofree float *values = g_new(float, CELLS_MAX);
    for (int area = 0; area < AREAS_MAX; area++) {
        int count = 0;
        for (int i = 0; i < levels->columns * levels->rows; i++)
            if (area_of(profile, i / levels->columns) == area)
                values[count++] = levels->own[i];
        typical[area] = median_of(values, count);
    }
    for (int row = 0, i = 0; row < levels->rows; row++)
        for (int column = 0; column < levels->columns; column++, i++)
            levels->expected[i] = (float)fmax(neighbours_light(levels, profile, column, row),
                                              AREA_SHARE * typical[area_of(profile, row)]);
}

Levels *levels_measure(const View *view, const Profile *profile)
{
    Levels *levels = g_new0(Levels, 1);
    g_autofree Window *windows = cells_windows(&view->geometry, WINDOW_SHARE);
    levels->columns = view->geometry.columns;
    levels->rows = view->geometry.rows;
    view_measure(view, windows, SHOT_BLACK, levels->black);
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
        float *light = levels->in_quarter[quarter];
        view_measure(view, windows, (Shot)(SHOT_QUARTER + quarter), light);
        for (int i = 0; i < levels->columns * levels->rows; i++) {
            light[i] -= levels->black[i];
            if (shot_quarter_of(i % levels->columns, i / levels->columns) == quarter)
                levels->own[i] = light[i];
        }
    }
    find_expected(levels, profile);
    return levels;
}

/*
 * Returns the light at a pixel while it is off, as a fraction of its neighbours' light while they
 * are on.
 */
static float glow_share(const Levels *levels, int column, int row)
{
    int i = row * levels->columns + column;
    float glow = -levels->own[i];
    for (int quarter = 0; quarter < QUARTERS; quarter++)
        glow += levels->in_quarter[quarter][i];
    float source = G_MINFLOAT;
    for (int y = row - 1; y <= row + 1; y++)
        for (int x = column - 1; x <= column + 1; x++)
            if (is_on_glass(levels, x, y) && (x != column || y != row))
                source += levels->own[y * levels->columns + x] *
                          (x != column && y != row ? DIAGONAL_GLOW : 1);
    return glow / source;
}

double levels_transmission(const Levels *levels, int column, int row)
{
    float near[NEAR_MAX];
    int count = 0;
    for (int y = row - REACH; y <= row + REACH; y += 2)
        for (int x = column - REACH; x <= column + REACH; x += 2)
            if (is_on_glass(levels, x, y))
                near[count++] = glow_share(levels, x, y);
    float usual = median_of(near, count);
    return usual > 0 ? glow_share(levels, column, row) / usual : 1;
}

/* Returns NAN if the patch has no good pixel. */
static double patch_mean(const Levels *levels, const bool *faulty, int left, int top, int rows)
{
    RunningStats light = {0};
    for (int y = top; y < MIN(top + rows, levels->rows); y++)
        for (int x = left; x < MIN(left + PATCH_COLUMNS, levels->columns); x++)
            if (!faulty[y * levels->columns + x])
                running_stats_add(&light, levels->own[y * levels->columns + x]);
    return light.count ? light.mean : NAN;
}

static double area_uniformity(const Levels *levels, const bool *faulty, int first, int last,
                              bool against_middle)
{
    int height = last - first + 1;
    int patches = MAX(height / PATCH_ROWS, 1);
    double darkest = NAN;
    double brightest = NAN;
    for (int patch = 0; patch < patches; patch++)
        for (int left = 0; left < levels->columns; left += PATCH_COLUMNS) {
            double mean = patch_mean(levels, faulty, left, first + patch * height / patches,
                                     height / patches);
            darkest = fmin(darkest, mean);
            brightest = fmax(brightest, mean);
        }
    double middle = patch_mean(levels, faulty, (levels->columns - PATCH_COLUMNS) / 2,
                               first + height / 4, (height + 1) / 2);
    return against_middle ? fmin(darkest / middle, middle / brightest) : darkest / brightest;
}

double levels_uniformity(const Levels *levels, const Profile *profile, const bool *faulty)
{
    double worst = 1;
    for (int first = 0, row = 0; row < levels->rows; row++)
        if (row == levels->rows - 1 || area_of(profile, row + 1) != area_of(profile, row)) {
            worst = fmin(worst, area_uniformity(levels, faulty, first, row,
                                                !isnan(profile->optics.uniformity_min)));
            first = row + 1;
        }
    return worst;
}
