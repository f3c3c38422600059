#include "sequences/vision/photo_judge.h"

#include "sequences/vision/photo.h"

#include <gsl/gsl_statistics_float.h>
#include <math.h>

enum {
    CONTRAST_MIN = 24, /* Codes between lit and dark. */
    SAMPLES_MIN = 5,   /* For a median. */
    PASSES = 3,
    NEAR_COLUMNS = 8,
    NEAR_ROWS = 3,
    /* Lit neighbours count 2 at a side and 1 at a corner. */
    CROWD_FULL = 12,
    CROWD_SOLID = 10,
    CROWD_THIN = 6,
    CROWD_EDGE = 4, /* Beside a straight edge. */
    CROWD_SIDE = 2,
};
#define PHOTO_WINDOW_SHARE 0.5
/* Shares of the way from dark to lit. */
#define PLAUSIBLY_LIT 0.35F
#define PLAUSIBLY_DARK 0.65F
#define BLOOM_MAX 0.8F /* The most that a lone dark pixel was seen to read. */
#define BLOOM_USUAL 0.6F
#define THIN_LOSS_MAX 0.5F
#define HEAVY_BEGINS 0.28F /* Bloom beside a straight edge. */
#define HEAVY_WHOLE 0.45F
#define HEAVY_RAISE 0.3F
#define ABOVE_BLOOM 0.1F
/* In the plane of each channel's share of the three. */
#define STAIN_DISTANCE 0.15F

typedef struct {
    float levels[SCENE_CHANNELS];
    int crowd;
    float dark, span; /* Dark nearby, and from there to a solid lit field. */
    float sample;     /* What it gives to the median being taken, or NAN. */
} Cell;

typedef struct {
    const Scene *scene;
    int count;
    Cell *cells;
    bool *seen; /* Lit, as read so far. */
    float *scratch;
    float dark, span; /* Of the whole glass. */
    float thin_loss;  /* What a lone lit pixel lacks of a solid field's level. */
    float bloom;      /* The rate at which lit neighbours fill a dark pixel. */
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

/* Of the samples beside pixel @i, from @first to @last rows below it; @otherwise if too few. */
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

/* Only pixels that read as they should may teach, or a fault would pass for the local level. */
static bool is_good_lit(const Judge *judge, int i)
{
    return judge->scene->lit[i] && judge->seen[i];
}

static bool is_good_dark(const Judge *judge, int i)
{
    return !judge->scene->lit[i] && !judge->seen[i];
}

static int crowd_of(const Scene *scene, const bool *lit, int column, int row)
{
    static const int weights[3][3] = {
        {1, CROWD_SIDE, 1}, {CROWD_SIDE, 0, CROWD_SIDE}, {1, CROWD_SIDE, 1}};
    int crowd = 0;
    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 3; x++)
            if (scene_is_set(scene, lit, column + x - 1, row + y - 1))
                crowd += weights[y][x];
    return crowd;
}

/*
 * A wrong neighbour changes the bloom on a pixel. That may excuse the pixel, but never accuses it,
 * or one misreading would spread.
 */
static void count_crowds(Judge *judge, const bool *seen)
{
    const Scene *scene = judge->scene;
    for (int row = 0, i = 0; row < scene->rows; row++)
        for (int column = 0; column < scene->columns; column++, i++) {
            int expected = crowd_of(scene, scene->lit, column, row);
            int read = crowd_of(scene, seen, column, row);
            judge->cells[i].crowd = scene->lit[i] ? MIN(expected, read) : MAX(expected, read);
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

/* Takes the picture at its word, but for pixels that plainly contradict it. */
static bool read_roughly(Judge *judge, const Geometry *geometry)
{
    const bool *lit = judge->scene->lit;
    Cell *cells = judge->cells;
    count_crowds(judge, lit);
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = !lit[i] && !cells[i].crowd ? luma(&cells[i]) : NAN;
    /* A few dark pixels in a lit picture may all be faulty, so the darker of the two is taken. */
    judge->dark = median(judge, INFINITY);
    judge->dark = fminf(judge->dark, surround_level(judge, geometry));
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = lit[i] ? luma(&cells[i]) : NAN;
    judge->span = median(judge, 0) - judge->dark;
    for (int i = 0; i < judge->count; i++) {
        float share = lit[i] ? PLAUSIBLY_LIT : cells[i].crowd ? INFINITY : PLAUSIBLY_DARK;
        judge->seen[i] = luma(&cells[i]) - judge->dark > share * judge->span;
    }
    return judge->span >= CONTRAST_MIN;
}

static void learn_dark(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_dark(judge, i) && !cells[i].crowd ? luma(&cells[i]) : NAN;
    for (int i = 0; i < judge->count; i++)
        cells[i].dark = median_near(judge, i, NEAR_COLUMNS, -NEAR_ROWS, NEAR_ROWS, judge->dark);
}

static float unlit_neighbour_fraction(const Cell *cell)
{
    return 1 - (float)cell->crowd / CROWD_FULL;
}

static void learn_thin_loss(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_lit(judge, i) && cells[i].crowd >= CROWD_SOLID
                              ? luma(&cells[i]) - judge->dark
                              : NAN;
    float solid = median(judge, NAN);
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_lit(judge, i) && cells[i].crowd <= CROWD_THIN
                              ? (1 - (luma(&cells[i]) - judge->dark) / solid) /
                                    unlit_neighbour_fraction(&cells[i])
                              : NAN;
    judge->thin_loss = fminf(fmaxf(median(judge, 0), 0), THIN_LOSS_MAX);
}

/* These three are shares of the way from the local dark to the local lit. */
static float share_if_lit(const Judge *judge, const Cell *cell)
{
    return 1 - judge->thin_loss * unlit_neighbour_fraction(cell);
}

static float share_if_dark(const Judge *judge, const Cell *cell)
{
    return fminf(1 - expf(-judge->bloom * (float)cell->crowd), BLOOM_MAX);
}

static float share_read(const Cell *cell)
{
    return (luma(cell) - cell->dark) / cell->span;
}

/*
 * A row keeps its own level if that lies between those above and below it. So a band's edge or a
 * change of colour is followed, and a dead row is not.
 */
static float span_near(const Judge *judge, int i)
{
    float around = median_near(judge, i, NEAR_COLUMNS, -NEAR_ROWS, NEAR_ROWS, judge->span);
    float above = median_near(judge, i, NEAR_COLUMNS, -NEAR_ROWS, -1, around);
    float below = median_near(judge, i, NEAR_COLUMNS, 1, NEAR_ROWS, around);
    float own = median_near(judge, i, NEAR_COLUMNS, 0, 0, around);
    return fminf(fmaxf(own, fminf(above, below)), fmaxf(above, below));
}

static void learn_span(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_lit(judge, i)
                              ? (luma(&cells[i]) - cells[i].dark) / share_if_lit(judge, &cells[i])
                              : NAN;
    for (int i = 0; i < judge->count; i++)
        cells[i].span = fmaxf(span_near(judge, i), PLAUSIBLY_LIT * judge->span);
}

static float bloom_rate(float share, int crowd)
{
    return -logf(1 - CLAMP(share, 0, BLOOM_MAX)) / (float)crowd;
}

static void learn_bloom(Judge *judge)
{
    Cell *cells = judge->cells;
    for (int i = 0; i < judge->count; i++)
        cells[i].sample = is_good_dark(judge, i) && cells[i].crowd >= CROWD_SIDE
                              ? bloom_rate(share_read(&cells[i]), cells[i].crowd)
                              : NAN;
    judge->bloom = median(judge, bloom_rate(BLOOM_USUAL, CROWD_FULL));
}

/* Halfway, or higher under heavy bloom, which scatters the dark pixels and clips the lit ones. */
static bool reads_lit(const Judge *judge, const Cell *cell)
{
    float at_edge = share_if_dark(judge, &(Cell){.crowd = CROWD_EDGE});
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

/* Each row has its own colour: some glass has two, and a scan band shifts a clipped one. */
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
    count_crowds(&judge, judge.seen);
    learn_dark(&judge);
    learn_thin_loss(&judge);
    learn_span(&judge);
    learn_bloom(&judge);
    for (int pass = 0; pass < PASSES; pass++) {
        for (int i = 0; i < judge.count; i++)
            judge.seen[i] = reads_lit(&judge, &judge.cells[i]);
        count_crowds(&judge, judge.seen);
    }
    compare(&judge, findings);
    find_stains(&judge, findings);
    return true;
}

void photo_judge_plainly(const Scene *scene, const Geometry *geometry, guint8 *findings)
{
    g_auto(Judge) judge = judge_of(scene, geometry);
    float least = CODES;
    float most = 0;
    for (int i = 0; i < judge.count; i++) {
        least = fminf(least, luma(&judge.cells[i]));
        most = fmaxf(most, luma(&judge.cells[i]));
    }
    /* A glass that is all lit or all dark has only the middle of the scale to go by. */
    float threshold = most - least < CODES / 2.0F ? CODES / 2.0F : (least + most) / 2;
    for (int i = 0; i < judge.count; i++)
        judge.seen[i] = luma(&judge.cells[i]) > threshold;
    compare(&judge, findings);
}
