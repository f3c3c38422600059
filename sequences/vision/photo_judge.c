#include "sequences/vision/photo_judge.h"

#include "sequences/vision/photo.h"

#include <gsl/gsl_statistics_float.h>
#include <math.h>

enum {
    CONTRAST_MIN = 24, /* The least difference between lit and dark, in codes. */
    SAMPLES_MIN = 5,   /* The fewest samples for a median. */
    PASSES = 3,
    NEAR_COLUMNS = 8,
    NEAR_ROWS = 3,
    /*
     * Neighbour weights. Each lit neighbour adds 2 if it is at a side, and 1 if it is at a corner.
     */
    NEIGHBOURS_FULL = 12,
    NEIGHBOURS_SOLID = 10,
    NEIGHBOURS_THIN = 6,
    NEIGHBOURS_EDGE = 4, /* The weight beside a straight edge. */
    NEIGHBOURS_SIDE = 2,
};
#define PHOTO_WINDOW_SHARE 0.5
/* These levels are fractions of the range from dark to lit. */
#define PLAUSIBLY_LIT 0.35F
#define PLAUSIBLY_DARK 0.65F
#define BLOOM_MAX 0.8F /* The highest level observed for a single dark pixel among lit pixels. */
#define BLOOM_USUAL 0.6F
#define THIN_LOSS_MAX 0.5F
/* The bloom beside a straight edge at which bloom starts to count as heavy. */
#define HEAVY_BEGINS 0.28F
#define HEAVY_WHOLE 0.45F
#define HEAVY_RAISE 0.3F
#define ABOVE_BLOOM 0.1F
/* A distance in chromaticity, where each channel is a fraction of R + G + B. */
#define STAIN_DISTANCE 0.15F

typedef struct {
    float levels[SCENE_CHANNELS];
    int neighbour_weight;
    float dark, span; /* The local dark level, and the range from there to a fully lit area. */
    float sample;     /* This cell's input to the median being computed, or NAN. */
} Cell;

typedef struct {
    const Scene *scene;
    int count;
    Cell *cells;
    bool *seen; /* Whether each pixel is currently classified as lit. */
    float *scratch;
    float dark, span; /* As in Cell, but for the whole glass. */
    /* The fraction by which an isolated lit pixel is dimmer than a fully lit area. */
    float thin_loss;
    float bloom; /* The rate at which lit neighbours brighten a dark pixel. */
} Judge;

static void judge_clear(Judge *judge)
{
    g_free(judge->cells);
    g_free(judge->seen);
    g_free(judge->scratch);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Judge, judge_clear)

static Judge judge_of(const Scene *scene, const Geometry *geometry)
{
    int count = scene->columns * scene->rows;
    Judge judge = {.scene = scene,
                   .count = count,
                   .cells = g_new0(Cell, (gsize)count),
                   .seen = g_new0(bool, (gsize)count),
                   .scratch = g_new(float, (gsize)count)};
    g_autofree Window *windows = cells_windows(geometry, PHOTO_WINDOW_SHARE);
    for (int channel = 0; channel < SCENE_CHANNELS; channel++) {
        cells_measure(windows, count, &scene->frame, channel, scene->tone, judge.scratch);
        for (int i = 0; i < count; i++)
            judge.cells[i].levels[channel] = judge.scratch[i];
    }
    return judge;
}

static float luma(const Cell *cell)
{
    return cell->levels[SCENE_LUMA];
}

/*
 * Returns the median of the samples within @columns of pixel @i, and from @first to @last rows
 * below it. Returns @otherwise if there are too few samples.
 */
static float median_near(const Judge *judge, int i, int columns, int first, int last,
                         float otherwise)
{
    const Scene *scene = judge->scene;
    int column = i % scene->columns;
    int row = i / scene->columns;
    size_t count = 0;
    for (int y = MAX(row + first, 0); y <= MIN(row + last, scene->rows - 1); y++)
        for (int x = MAX(column - columns, 0); x <= MIN(column + columns, scene->columns - 1); x++)
            if (!isnan(judge->cells[y * scene->columns + x].sample))
                judge->scratch[count++] = judge->cells[y * scene->columns + x].sample;
    return count < SAMPLES_MIN ? otherwise
                               : gsl_stats_float_select(judge->scratch, 1, count, count / 2);
}

static float median(const Judge *judge, float otherwise)
{
    return median_near(judge, 0, judge->scene->columns, 0, judge->scene->rows, otherwise);
}

/*
 * Estimate levels only from pixels that match the expected picture. Otherwise a fault would be
 * taken for the local level.
 */
static bool is_good_lit(const Judge *judge, int i)
{
    return judge->scene->lit[i] && judge->seen[i];
}

static bool is_good_dark(const Judge *judge, int i)
{
    return !judge->scene->lit[i] && !judge->seen[i];
}

static int neighbour_weight_of(const Scene *scene, const bool *lit, int column, int row)
{
    static const int weights[3][3] = {
        {1, NEIGHBOURS_SIDE, 1}, {NEIGHBOURS_SIDE, 0, NEIGHBOURS_SIDE}, {1, NEIGHBOURS_SIDE, 1}};
    int neighbour_weight = 0;
    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 3; x++)
            if (scene_is_set(scene, lit, column + x - 1, row + y - 1))
                neighbour_weight += weights[y][x];
    return neighbour_weight;
}

/*
 * A wrong neighbour changes the bloom on a pixel. Allow for that only where it favours the expected
 * state, so that one misread pixel cannot cause others to be misread.
 */
static void weigh_neighbours(Judge *judge, const bool *seen)
{
    const Scene *scene = judge->scene;
    for (int row = 0, i = 0; row < scene->rows; row++)
        for (int column = 0; column < scene->columns; column++, i++) {
            int expected = neighbour_weight_of(scene, scene->lit, column, row);
            int read = neighbour_weight_of(scene, seen, column, row);
            judge->cells[i].neighbour_weight =
                scene->lit[i] ? MIN(expected, read) : MAX(expected, read);
        }
}

/* The level just outside the glass, for a picture that has no dark field. */
static float surround_level(const Judge *judge, const Geometry *geometry)
{
    Mapping mapping = mapping_of(geometry);
    const double outside = 1.5;
    size_t count = 0;
    for (int column = 0; column < geometry->columns; column++) {
        double row = column % 2 ? -outside : geometry->rows + outside;
        Point middle = mapping_apply(&mapping, column + 0.5, row);
        cells_measure(&(Window){(float)middle.x, (float)middle.y, 1}, 1, &judge->scene->frame,
                      SCENE_LUMA, judge->scene->tone, &judge->scratch[count++]);
    }
    return gsl_stats_float_select(judge->scratch, 1, count, count / 2);
}

/*
 * Makes a first classification, assuming that each pixel matches the picture unless it clearly does
 * not.
 */
static bool read_roughly(Judge *judge, const Geometry *geometry)
{
    const bool *lit = judge->scene->lit;
    Cell *cells = judge->cells;
    weigh_neighbours(judge, lit);
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = !lit[i] && !cells[i].neighbour_weight ? luma(&cells[i]) : NAN;
    /*
     * The few dark pixels in a mostly lit picture may all be faulty, so use the level outside the
     * glass if it is darker.
     */
    judge->dark = median(judge, INFINITY);
    judge->dark = fminf(judge->dark, surround_level(judge, geometry));
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = lit[i] ? luma(&cells[i]) : NAN;
    judge->span = median(judge, 0) - judge->dark;
    for (int i = 0; i < judge->count; i++) {
        float share = lit[i]                      ? PLAUSIBLY_LIT
                      : cells[i].neighbour_weight ? INFINITY
                                                  : PLAUSIBLY_DARK;
        judge->seen[i] = luma(&cells[i]) - judge->dark > share * judge->span;
    }
    return judge->span >= CONTRAST_MIN;
}

static void estimate_dark(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample =
            is_good_dark(judge, i) && !cells[i].neighbour_weight ? luma(&cells[i]) : NAN;
    for (int i = 0; i < judge->count; i++)
        cells[i].dark = median_near(judge, i, NEAR_COLUMNS, -NEAR_ROWS, NEAR_ROWS, judge->dark);
}

static float unlit_neighbour_fraction(const Cell *cell)
{
    return 1 - (float)cell->neighbour_weight / NEIGHBOURS_FULL;
}

static void estimate_thin_loss(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_lit(judge, i) && cells[i].neighbour_weight >= NEIGHBOURS_SOLID
                              ? luma(&cells[i]) - judge->dark
                              : NAN;
    float solid = median(judge, NAN);
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_lit(judge, i) && cells[i].neighbour_weight <= NEIGHBOURS_THIN
                              ? (1 - (luma(&cells[i]) - judge->dark) / solid) /
                                    unlit_neighbour_fraction(&cells[i])
                              : NAN;
    judge->thin_loss = fminf(fmaxf(median(judge, 0), 0), THIN_LOSS_MAX);
}

/*
 * The next three functions return fractions of the range from the local dark level to the local lit
 * level.
 */
static float share_if_lit(const Judge *judge, const Cell *cell)
{
    return 1 - judge->thin_loss * unlit_neighbour_fraction(cell);
}

static float share_if_dark(const Judge *judge, const Cell *cell)
{
    return fminf(1 - expf(-judge->bloom * (float)cell->neighbour_weight), BLOOM_MAX);
}

static float share_read(const Cell *cell)
{
    return (luma(cell) - cell->dark) / cell->span;
}

/*
 * A row uses its own level only if that lies between the levels above and below it. The estimate
 * therefore follows the edge of a scan band or a change of colour, but not a dead row.
 */
static float span_near(const Judge *judge, int i)
{
    float around = median_near(judge, i, NEAR_COLUMNS, -NEAR_ROWS, NEAR_ROWS, judge->span);
    float above = median_near(judge, i, NEAR_COLUMNS, -NEAR_ROWS, -1, around);
    float below = median_near(judge, i, NEAR_COLUMNS, 1, NEAR_ROWS, around);
    float own = median_near(judge, i, NEAR_COLUMNS, 0, 0, around);
    return fminf(fmaxf(own, fminf(above, below)), fmaxf(above, below));
}

static void estimate_span(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_lit(judge, i)
                              ? (luma(&cells[i]) - cells[i].dark) / share_if_lit(judge, &cells[i])
                              : NAN;
    for (int i = 0; i < judge->count; i++)
        cells[i].span = fmaxf(span_near(judge, i), PLAUSIBLY_LIT * judge->span);
}

static float bloom_rate(float share, int neighbour_weight)
{
    return -logf(1 - CLAMP(share, 0, BLOOM_MAX)) / (float)neighbour_weight;
}

static void estimate_bloom(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_dark(judge, i) && cells[i].neighbour_weight >= NEIGHBOURS_SIDE
                              ? bloom_rate(share_read(&cells[i]), cells[i].neighbour_weight)
                              : NAN;
    judge->bloom = median(judge, bloom_rate(BLOOM_USUAL, NEIGHBOURS_FULL));
}

/*
 * The threshold is halfway between dark and lit. It is higher under heavy bloom, which spreads the
 * levels of dark pixels and clips lit pixels.
 */
static bool reads_lit(const Judge *judge, const Cell *cell)
{
    float at_edge = share_if_dark(judge, &(Cell){.neighbour_weight = NEIGHBOURS_EDGE});
    float heavy = (at_edge - HEAVY_BEGINS) / (HEAVY_WHOLE - HEAVY_BEGINS);
    float divide = 0.5F + HEAVY_RAISE * CLAMP(heavy, 0, 1);
    float dark = share_if_dark(judge, cell);
    return share_read(cell) > dark + divide * (share_if_lit(judge, cell) - dark);
}

static float colour_share(const Cell *cell, int channel)
{
    const float *levels = cell->levels;
    return levels[channel] / fmaxf(levels[SCENE_RED] + levels[SCENE_GREEN] + levels[SCENE_BLUE], 1);
}

/*
 * Each row has its own reference colour, because some glass has two colours, and a scan band shifts
 * a clipped colour.
 */
static void find_stains(Judge *judge, guint8 *findings)
{
    const Scene *scene = judge->scene;
    Cell *cells = judge->cells;
    g_autofree float *squares = g_new0(float, (gsize)judge->count);
    for (int channel = 0; channel < SCENE_LUMA; channel++) {
        for (int i = 0; i < judge->count; i++)
            cells[i].sample = is_good_lit(judge, i) ? colour_share(&cells[i], channel) : NAN;
        for (int first = 0; first < judge->count; first += scene->columns) {
            float usual = median_near(judge, first, scene->columns, 0, 0, NAN);
            for (int i = first; i < first + scene->columns; i++)
                squares[i] += powf(colour_share(&cells[i], channel) - usual, 2);
        }
    }
    for (int i = 0; i < judge->count; i++)
        if (scene->lit[i] && sqrtf(squares[i]) > STAIN_DISTANCE &&
            share_read(&cells[i]) > share_if_dark(judge, &cells[i]) + ABOVE_BLOOM)
            findings[i] = PHOTO_STAINED;
}

static void compare(const Judge *judge, guint8 *findings)
{
    for (int i = 0; i < judge->count; i++)
        findings[i] = judge->seen[i] == judge->scene->lit[i] ? PHOTO_RIGHT
                      : judge->seen[i]                       ? PHOTO_LIT
                                                             : PHOTO_DARK;
}

bool photo_judge(const Scene *scene, const Geometry *geometry, guint8 *findings)
{
    g_auto(Judge) judge = judge_of(scene, geometry);
    if (!read_roughly(&judge, geometry))
        return false;
    weigh_neighbours(&judge, judge.seen);
    estimate_dark(&judge);
    estimate_thin_loss(&judge);
    estimate_span(&judge);
    estimate_bloom(&judge);
    for (int pass = 0; pass < PASSES; pass++) {
        for (int i = 0; i < judge.count; i++)
            judge.seen[i] = reads_lit(&judge, &judge.cells[i]);
        weigh_neighbours(&judge, judge.seen);
    }
    compare(&judge, findings);
    find_stains(&judge, findings);
    return true;
}

void photo_judge_by_threshold(const Scene *scene, const Geometry *geometry, guint8 *findings)
{
    g_auto(Judge) judge = judge_of(scene, geometry);
    float least = CODES;
    float most = 0;
    for (int i = 0; i < judge.count; i++) {
        least = fminf(least, luma(&judge.cells[i]));
        most = fmaxf(most, luma(&judge.cells[i]));
    }
    /* If the glass is all lit or all dark, use the middle of the scale. */
    float threshold = most - least < CODES / 2.0F ? CODES / 2.0F : (least + most) / 2;
    for (int i = 0; i < judge.count; i++)
        judge.seen[i] = luma(&judge.cells[i]) > threshold;
    compare(&judge, findings);
}
