#include "sequences/vision/photo_register.h"

#include <gsl/gsl_multimin.h>
#include <math.h>

enum {
    SHIFTS = 2 * CORNERS,
    PROBES_MAX = 3000,
    OUTLINE_PROBES_MAX = 1600,
    /* The distance from an edge that is sampled: enough to include the flat level on each side. */
    REACH = 2,
    PROBE_SEED = 1,
    GRID_STEPS = 3, /* The number of GRID_STEPs tried in each direction. */
    ITERATIONS_MAX = 400,
};
/* Lengths are in the glass's pixels. */
#define GRID_STEP 0.5
#define STRIPE_PERIOD 2.0
#define SIMPLEX_END 0.02
/* A corner that moves further adds TRAVEL_COST per squared pixel of excess. */
#define TRAVEL_FREE 2.0
#define TRAVEL_COST 0.05
#define ANCHOR_COST 0.0005 /* Keeps a corner at its given position if no edge constrains it. */

typedef struct {
    Point glass;
    double expected;
    double edge; /* The pixel's expected level minus the mean of its neighbourhood. */
} Probe;

/* The displacement of each corner from its given position, across and down the glass. */
typedef struct {
    double by[SHIFTS];
} Shifts;

typedef struct Search {
    /* Scores the measured levels. The best score is about 1. */
    double (*score)(const struct Search *search);
    double contrast_unit;
    const Scene *scene;
    Geometry given;
    int count;
    Probe probes[PROBES_MAX];
    Window windows[PROBES_MAX];
    float levels[PROBES_MAX];
} Search;

static double correlation(const Search *search)
{
    double x = 0, y = 0, xx = 0, yy = 0, xy = 0;
    for (int i = 0; i < search->count; i++) {
        double expected = search->probes[i].expected;
        double level = search->levels[i];
        x += expected;
        y += level;
        xx += expected * expected;
        yy += level * level;
        xy += expected * level;
    }
    double n = search->count;
    double spread = (n * xx - x * x) * (n * yy - y * y);
    return spread > 1 ? (n * xy - x * y) / sqrt(spread) : 0;
}

static double contrast(const Search *search)
{
    double sum = 0;
    for (int i = 0; i < search->count; i++)
        sum += search->probes[i].edge * search->levels[i];
    return sum / search->contrast_unit;
}

static double lit_share(const Scene *scene, int column, int row, int radius)
{
    int lit = 0;
    for (int y = row - radius; y <= row + radius; y++)
        for (int x = column - radius; x <= column + radius; x++)
            lit += scene_is_set(scene, scene->lit, x, y);
    return lit / pow(2 * radius + 1, 2);
}

/*
 * Adds probes at pixels near an edge, since only those locate the glass. The boundary with the dark
 * surroundings is an edge too. Adds either the probes on the glass's outline or the inner probes,
 * and picks a random subset if there are too many.
 */
static void add_probes(Search *search, int radius, bool on_outline)
{
    const Scene *scene = search->scene;
    g_autoptr(GRand) random = g_rand_new_with_seed(PROBE_SEED);
    Mapping mapping = mapping_of(&search->given);
    int room = on_outline ? OUTLINE_PROBES_MAX : PROBES_MAX - search->count;
    int seen = 0;
    for (int row = -REACH; row < scene->rows + REACH; row++)
        for (int column = -REACH; column < scene->columns + REACH; column++) {
            int depth =
                MIN(MIN(column, scene->columns - 1 - column), MIN(row, scene->rows - 1 - row));
            double near = lit_share(scene, column, row, radius + REACH);
            if ((depth < REACH) != on_outline || near == 0 || near == 1)
                continue;
            int place = seen < room ? seen : g_rand_int_range(random, 0, seen + 1);
            seen++;
            if (place >= room)
                continue;
            search->probes[search->count + place] =
                (Probe){{column + 0.5, row + 0.5},
                        lit_share(scene, column, row, radius),
                        lit_share(scene, column, row, 0) - lit_share(scene, column, row, 1)};
            search->windows[search->count + place].half =
                (float)((radius + 0.5) * mapping_pitch(&mapping, column, row));
        }
    search->count += MIN(seen, room);
}

/* Each window is widened by @radius pixels in every direction. */
static Search *search_new(const Scene *scene, const Geometry *given, int radius)
{
    Search *search = g_new0(Search, 1);
    search->score = correlation;
    search->contrast_unit = 1;
    search->scene = scene;
    search->given = *given;
    add_probes(search, radius, true);
    add_probes(search, radius, false);
    return search;
}

static Geometry shifted(const Geometry *given, const double *by)
{
    const Point glass[CORNERS] = {
        {0, 0}, {given->columns, 0}, {given->columns, given->rows}, {0, given->rows}};
    Mapping mapping = mapping_of(given);
    Geometry geometry = *given;
    for (size_t i = 0; i < CORNERS; i++)
        geometry.corners[i] =
            mapping_apply(&mapping, glass[i].x + by[2 * i], glass[i].y + by[2 * i + 1]);
    return geometry;
}

static void measure_at(Search *search, const double *by)
{
    Geometry geometry = shifted(&search->given, by);
    Mapping mapping = mapping_of(&geometry);
    for (int i = 0; i < search->count; i++) {
        Point glass = search->probes[i].glass;
        Point middle = mapping_apply(&mapping, glass.x, glass.y);
        search->windows[i].x = (float)middle.x;
        search->windows[i].y = (float)middle.y;
    }
    cells_measure(search->windows, search->count, &search->scene->frame, SCENE_LUMA,
                  search->scene->tone, search->levels);
}

static double cost_at(Search *search, const double *by)
{
    measure_at(search, by);
    double cost = -search->score(search);
    for (int i = 0; i < SHIFTS; i++) {
        double excess = fmax(0, fabs(by[i]) - TRAVEL_FREE);
        cost += ANCHOR_COST * by[i] * by[i] + TRAVEL_COST * excess * excess;
    }
    return cost;
}

static double simplex_cost(const gsl_vector *by, void *search)
{
    return cost_at(search, by->data);
}

static Shifts best_translation(Search *search)
{
    Shifts best = {0};
    double least = INFINITY;
    for (int down = -GRID_STEPS; down <= GRID_STEPS; down++)
        for (int across = -GRID_STEPS; across <= GRID_STEPS; across++) {
            Shifts tried;
            for (int i = 0; i < SHIFTS; i++)
                tried.by[i] = GRID_STEP * (i % 2 ? down : across);
            double cost = cost_at(search, tried.by);
            if (cost < least) {
                least = cost;
                best = tried;
            }
        }
    return best;
}

static Shifts descend(Search *search, Shifts shifts)
{
    gsl_multimin_function function = {simplex_cost, SHIFTS, search};
    Shifts steps;
    gsl_vector_view start = gsl_vector_view_array(shifts.by, SHIFTS);
    gsl_vector_view step = gsl_vector_view_array(steps.by, SHIFTS);
    gsl_vector_set_all(&step.vector, GRID_STEP);
    gsl_multimin_fminimizer *simplex =
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, SHIFTS);
    gsl_multimin_fminimizer_set(simplex, &function, &start.vector, &step.vector);
    for (int i = 0; i < ITERATIONS_MAX; i++)
        if (gsl_multimin_fminimizer_iterate(simplex) != GSL_SUCCESS ||
            gsl_multimin_fminimizer_size(simplex) < SIMPLEX_END)
            break;
    gsl_vector_memcpy(&start.vector, gsl_multimin_fminimizer_x(simplex));
    gsl_multimin_fminimizer_free(simplex);
    return shifts;
}

/*
 * Stripes also fit if a corner is off by a whole period, so try moving every subset of the
 * coordinates back by one period.
 */
static Shifts best_period_shift(Search *search, Shifts from)
{
    Shifts best = from;
    double least = INFINITY;
    for (unsigned set = 0; set < 1U << SHIFTS; set++) {
        Shifts tried = from;
        for (int i = 0; i < SHIFTS; i++)
            if (set >> i & 1)
                tried.by[i] -= copysign(STRIPE_PERIOD, from.by[i]);
        double cost = cost_at(search, tried.by);
        if (cost < least) {
            least = cost;
            best = tried;
        }
    }
    return best;
}

double photo_register(const Scene *scene, Geometry *geometry)
{
    gsl_set_error_handler_off();
    g_autofree Search *sharp = search_new(scene, geometry, 0);
    g_autofree Search *blurred = search_new(scene, geometry, 1);
    /*
     * A fine pattern also fits when shifted by a pixel. With blurring, the outline decides the fit
     * instead.
     */
    Shifts by_outline = descend(sharp, descend(blurred, (Shifts){0}));
    Shifts by_grid = descend(sharp, best_translation(sharp));
    bool is_outline_better = cost_at(sharp, by_outline.by) < cost_at(sharp, by_grid.by);
    Shifts best = is_outline_better ? by_outline : by_grid;
    best = descend(sharp, best_period_shift(sharp, best));
    /*
     * Correlation is biased towards a fit that dims an unusually bright edge, so finish by
     * maximising contrast.
     */
    measure_at(sharp, best.by);
    sharp->contrast_unit = fmax(contrast(sharp), 1);
    sharp->score = contrast;
    best = descend(sharp, best);
    *geometry = shifted(geometry, best.by);
    measure_at(sharp, best.by);
    return correlation(sharp);
}
