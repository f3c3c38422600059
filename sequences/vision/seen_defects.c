#include "sequences/vision/seen_defects.h"

#include <math.h>

enum { BROKEN_LINE_PIXELS = 12 };
#define LINE_DARK_SHARE 0.75
/* A pixel that should be off counts as lit above this fraction of the lit level. */
#define STRAY_SHARE 0.55
#define DUST_TRANSMISSION 0.85
/*
 * A pixel below this fraction of its expected light is never attributed to dust, because so deep a
 * shadow could hide a defect.
 */
#define DUST_LEVEL_MIN 0.3

typedef struct {
    const Levels *levels;
    SeenDefects *seen_defects;
    bool overflowed;
    bool dark[CELLS_MAX];
    bool explained[CELLS_MAX];
    guint8 strays[CELLS_MAX]; /* The number of frames in which each pixel was wrongly lit. */
} Search;

static void add(Search *search, DefectCode code, int column, int row)
{
    SeenDefects *seen_defects = search->seen_defects;
    if (seen_defects->count < SEEN_DEFECTS_MAX)
        seen_defects->list[seen_defects->count++] = (SeenDefect){code, column, row};
    else
        search->overflowed = true;
}

static void mark_pixels(Search *search, double darker_below)
{
    const Levels *levels = search->levels;
    int count = levels->columns * levels->rows;
    g_autofree float *blacks = g_memdup2(levels->black, sizeof levels->black);
    float usual_black = median_of(blacks, count);
    for (int i = 0; i < count; i++) {
        double lit = STRAY_SHARE * levels->expected[i];
        int own = shot_quarter_of(i % levels->columns, i / levels->columns);
        bool always_lit = levels->black[i] - usual_black > lit;
        search->dark[i] = !always_lit && levels->own[i] <= darker_below * levels->expected[i];
        search->strays[i] = always_lit;
        for (int quarter = 0; quarter < QUARTERS; quarter++)
            if (quarter != own && levels->in_quarter[quarter][i] > lit)
                search->strays[i]++;
    }
}

/*
 * A line is missing if most of it is dark. With @broken, looks instead for a long dark run that no
 * other defect explains.
 */
static bool is_missing(const Search *search, int first, int step, int length, bool broken)
{
    int dark = 0;
    int stretch = 0;
    int longest = 0;
    for (int i = first; i < first + length * step; i += step) {
        dark += search->dark[i];
        stretch = search->dark[i] && !search->explained[i] ? stretch + 1 : 0;
        longest = MAX(longest, stretch);
    }
    return broken ? longest >= BROKEN_LINE_PIXELS : dark >= LINE_DARK_SHARE * length;
}

static void find_lines(Search *search, bool rows, bool broken)
{
    const Levels *levels = search->levels;
    int length = rows ? levels->columns : levels->rows;
    int step = rows ? 1 : levels->columns;
    for (int line = 0; line < (rows ? levels->rows : levels->columns); line++) {
        int first = rows ? line * levels->columns : line;
        if (!is_missing(search, first, step, length, broken))
            continue;
        add(search, DEFECT_MISSING_LINE, rows ? -1 : line, rows ? line : -1);
        for (int i = first; i < first + length * step; i += step)
            search->explained[i] = true;
    }
}

/*
 * A shorted pixel lights with its neighbours in both directions, but each neighbour lights only
 * with that pixel. So the shorted pixel is wrongly lit in more frames than its neighbours.
 */
static void find_shorts(Search *search, int strays_least)
{
    const Levels *levels = search->levels;
    for (int i = 0; i < levels->columns * levels->rows; i++) {
        int column = i % levels->columns;
        int row = i / levels->columns;
        if (search->strays[i] < strays_least)
            continue;
        add(search, DEFECT_PIXEL_SHORT, column, row);
        search->strays[i] = 0;
        for (int y = MAX(row - 1, 0); y <= MIN(row + 1, levels->rows - 1); y++)
            for (int x = MAX(column - 1, 0); x <= MIN(column + 1, levels->columns - 1); x++) {
                guint8 *strays = &search->strays[y * levels->columns + x];
                *strays = *strays > 1 ? *strays : 0;
            }
    }
}

static void find_darker_pixels(Search *search, double darker_below)
{
    const Levels *levels = search->levels;
    for (int i = 0; !search->overflowed && i < levels->columns * levels->rows; i++) {
        if (!search->dark[i] || search->explained[i])
            continue;
        int column = i % levels->columns;
        int row = i / levels->columns;
        double share = levels->own[i] / levels->expected[i];
        double transmission = levels_transmission(levels, column, row);
        if (transmission < DUST_TRANSMISSION &&
            share > MAX(darker_below * transmission, DUST_LEVEL_MIN))
            search->seen_defects->dusty++;
        else
            add(search, DEFECT_DARKER_PIXEL, column, row);
    }
}

void seen_defects_find(const Levels *levels, const Profile *profile, SeenDefects *seen_defects)
{
    g_autofree Search *search = g_new0(Search, 1);
    search->levels = levels;
    search->seen_defects = seen_defects;
    *seen_defects = (SeenDefects){0};
    mark_pixels(search, profile->thresholds.darker_below);
    for (int broken = 0; broken < 2; broken++) {
        find_lines(search, true, broken);
        find_lines(search, false, broken);
    }
    find_shorts(search, 2);
    find_shorts(search, 1);
    find_darker_pixels(search, profile->thresholds.darker_below);
    seen_defects->uniformity = round(1000 * levels_uniformity(levels, profile, search->dark)) / 10;
    if (seen_defects->uniformity < seen_defects_uniformity_limit(profile))
        add(search, DEFECT_UN_UNIFORM, -1, -1);
    if (search->overflowed)
        seen_defects_set_wrong_display(seen_defects);
}

void seen_defects_set_wrong_display(SeenDefects *seen_defects)
{
    *seen_defects =
        (SeenDefects){.list = {{DEFECT_WRONG_DISPLAY, -1, -1}}, .count = 1, .uniformity = NAN};
}

bool seen_defects_have(const SeenDefects *seen_defects, SeenDefect seen_defect)
{
    for (const SeenDefect *known = seen_defects->list;
         known < seen_defects->list + seen_defects->count; known++)
        if (known->code == seen_defect.code && known->column == seen_defect.column &&
            known->row == seen_defect.row)
            return true;
    return false;
}

double seen_defects_uniformity_limit(const Profile *profile)
{
    double limit = profile->optics.uniformity_min;
    return isnan(limit) ? 100 * profile->thresholds.even_above : limit;
}
