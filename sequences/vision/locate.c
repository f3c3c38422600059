#include "sequences/vision/locate.h"

#include <math.h>

enum { BLOCK = 4, DOT_REACH = 3 };
#define LIT_SHARE 0.2   /* Light above this fraction of the peak counts as glass. */
#define STRAY_SHARE 0.5 /* A fraction of the lit level. */
#define SHAPE_TOLERANCE 0.2
#define DOTS_NEEDED 0.6
#define DOT_MISS_MOST 0.25 /* In pixels of the glass. */

bool view_shows_light(const View *view)
{
    return frame_peak(&view->frames[SHOT_ALL_ON]) - frame_peak(&view->frames[SHOT_BLACK]) >=
           LIGHT_CODES_LEAST;
}

static float block_light(const View *view, Shot shot, int left, int top, int side)
{
    float sum = 0;
    for (int y = top; y < top + side; y++)
        for (int x = left; x < left + side; x++)
            sum += view_light(view, shot, x, y);
    return sum / (float)(side * side);
}

/*
 * Each corner is the lit block furthest along a diagonal. Returns false if a lit block touches the
 * frame's border.
 */
static bool find_outline(View *view, float lit)
{
    static const Point outward[CORNERS] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    const Image *frame = &view->frames[SHOT_ALL_ON];
    double furthest[CORNERS] = {-INFINITY, -INFINITY, -INFINITY, -INFINITY};
    bool inside = true;
    for (int y = 0; y + BLOCK <= frame->height; y += BLOCK)
        for (int x = 0; x + BLOCK <= frame->width; x += BLOCK) {
            if (block_light(view, SHOT_ALL_ON, x, y, BLOCK) < LIT_SHARE * lit)
                continue;
            inside &= x && y && x + 2 * BLOCK <= frame->width && y + 2 * BLOCK <= frame->height;
            for (int i = 0; i < CORNERS; i++)
                if (x * outward[i].x + y * outward[i].y > furthest[i]) {
                    furthest[i] = x * outward[i].x + y * outward[i].y;
                    view->geometry.corners[i] = (Point){x + BLOCK / 2.0, y + BLOCK / 2.0};
                }
        }
    return inside;
}

static double distance(Point a, Point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static bool has_glass_shape(const Geometry *geometry)
{
    const Point *p = geometry->corners;
    const double pitches[] = {
        distance(p[0], p[1]) / geometry->columns, distance(p[1], p[2]) / geometry->rows,
        distance(p[2], p[3]) / geometry->columns, distance(p[3], p[0]) / geometry->rows};
    for (int i = 0; i < CORNERS; i++)
        if (!(fabs(pitches[i] / pitches[(i + 1) % CORNERS] - 1) < SHAPE_TOLERANCE))
            return false;
    return true;
}

static float peak_down(const View *view, int x, int top, int bottom)
{
    float peak = G_MINFLOAT;
    for (int y = top; y < bottom; y++)
        peak = MAX(peak, block_light(view, SHOT_ALL_ON, x, y, 2));
    return peak;
}

/*
 * Measures the steepest edge on each of several vertical lines across the glass. Works with any
 * picture.
 */
static void measure_sharpness(const View *view, Framing *framing)
{
    enum { LINES = 33, STEPS_BESIDE = 6 };
    const Point *p = view->geometry.corners;
    int step = (int)ceil(framing->pitch / 2);
    int height = view->frames[SHOT_ALL_ON].height;
    float rises[LINES];
    float local_rises[LINES];
    for (int line = 0; line < LINES; line++) {
        int x = (int)(p[0].x + (p[1].x - p[0].x) * (line + 2) / (LINES + 3));
        float steepest = 0;
        int edge = 0;
        for (int y = 0; y < height; y++) {
            float rise = fabsf(block_light(view, SHOT_ALL_ON, x, y, 2) -
                               block_light(view, SHOT_ALL_ON, x, y + step, 2));
            edge = rise > steepest ? y : edge;
            steepest = MAX(steepest, rise);
        }
        rises[line] = steepest / peak_down(view, x, 0, height);
        local_rises[line] = steepest / peak_down(view, x, edge - STEPS_BESIDE * step,
                                                 edge + (STEPS_BESIDE + 1) * step);
    }
    framing->sharpness = median_of(rises, LINES);
    framing->local_sharpness = median_of(local_rises, LINES);
}

/*
 * Returns the number of lit pixels in the area where the orientation mark would be if it were at
 * @corner.
 */
static double count_mark(const View *view, const Mapping *mapping, int corner)
{
    enum { FIRST = MARK_FIRST - 2, SIDE = MARK_SIDE + 4, FINE = 4 };
    double dots = 0;
    double all_on = G_MINFLOAT;
    for (int down = 0; down < SIDE * FINE; down++)
        for (int across = 0; across < SIDE * FINE; across++) {
            double column = FIRST + (across + 0.5) / FINE;
            double row = FIRST + (down + 0.5) / FINE;
            Point at = mapping_apply(
                mapping, corner == 1 || corner == 2 ? view->geometry.columns - column : column,
                corner >= 2 ? view->geometry.rows - row : row);
            dots += view_light(view, SHOT_DOTS, (int)at.x, (int)at.y);
            all_on += view_light(view, SHOT_ALL_ON, (int)at.x, (int)at.y);
        }
    return SIDE * SIDE * dots / all_on;
}

/* Returns the corner that has the orientation mark, or -1 unless exactly one corner has it. */
static int find_mark(const View *view)
{
    Mapping mapping = mapping_of(&view->geometry);
    int found = -1;
    for (int corner = 0; corner < CORNERS; corner++)
        if (count_mark(view, &mapping, corner) > MARK_SIDE * MARK_SIDE / 2.0) {
            if (found >= 0)
                return -1;
            found = corner;
        }
    return found;
}

static bool find_dot(const View *view, Point guess, double pitch, float lit, Point *dot)
{
    int side = (int)ceil(pitch / 2);
    int reach = (int)(DOT_REACH * pitch);
    float peak = 0;
    int peak_x = 0;
    int peak_y = 0;
    for (int y = (int)guess.y - reach; y < (int)guess.y + reach; y += side)
        for (int x = (int)guess.x - reach; x < (int)guess.x + reach; x += side) {
            float light = block_light(view, SHOT_DOTS, x, y, side);
            if (light > peak) {
                peak = light;
                peak_x = x + side / 2;
                peak_y = y + side / 2;
            }
        }
    if (peak < LIT_SHARE * lit)
        return false;
    double total = 0;
    *dot = (Point){0};
    for (int y = peak_y - 2 * side; y <= peak_y + 2 * side; y++)
        for (int x = peak_x - 2 * side; x <= peak_x + 2 * side; x++) {
            double weight = CLAMP(view_light(view, SHOT_DOTS, x, y) - peak / 3, 0, peak / 2);
            total += weight;
            dot->x += weight * (x + 0.5);
            dot->y += weight * (y + 0.5);
        }
    *dot = (Point){dot->x / total, dot->y / total};
    return true;
}

/*
 * Fits the geometry to the dots. Dots displaced by a short, a stuck bit or dust are dropped, and
 * the fit is repeated.
 */
static bool fit_dots(View *view, double pitch, float lit)
{
    Geometry fitted = view->geometry;
    Mapping mapping = mapping_of(&fitted);
    g_autofree Match *matches = g_new(Match, (gsize)fitted.columns * (gsize)fitted.rows / DOT_STEP);
    int count = 0;
    int sent = 0;
    for (int row = DOT_FIRST; row < fitted.rows; row += DOT_STEP)
        for (int column = DOT_FIRST; column < fitted.columns; column += DOT_STEP) {
            if (!shot_has_dot(column, row))
                continue;
            sent++;
            matches[count].glass = (Point){column + 0.5, row + 0.5};
            count += find_dot(view, mapping_apply(&mapping, column + 0.5, row + 0.5), pitch, lit,
                              &matches[count].frame);
        }
    const double misses[] = {4 * DOT_MISS_MOST, DOT_MISS_MOST, DOT_MISS_MOST};
    for (size_t round = 0; round < G_N_ELEMENTS(misses); round++) {
        if (!geometry_fit(&fitted, matches, count, true))
            return false;
        mapping = mapping_of(&fitted);
        int kept = 0;
        for (const Match *match = matches; match < matches + count; match++)
            if (distance(mapping_apply(&mapping, match->glass.x, match->glass.y), match->frame) <
                misses[round] * pitch)
                matches[kept++] = *match;
        count = kept;
    }
    if (count < DOTS_NEEDED * sent)
        return false;
    view->geometry = fitted;
    return true;
}

static Visibility check_exposure(const View *view, float *lit)
{
    const float *tone = view->calibration->tone;
    for (int shot = 0; shot < SHOTS; shot++)
        if (view->frames[shot].pixels && frame_peak(&view->frames[shot]) >= CODE_CLIPPED)
            return VIEW_CLIPPED;
    float black = tone[frame_peak(&view->frames[SHOT_BLACK])];
    *lit = tone[frame_peak(&view->frames[SHOT_ALL_ON])] - black;
    if (!view_shows_light(view))
        return VIEW_NOTHING;
    return black > STRAY_SHARE * *lit ? VIEW_STRAY_LIGHT : VIEW_CLEAR;
}

Visibility view_frame(View *view, const Glass *glass, Framing *framing)
{
    const Image *frame = &view->frames[SHOT_ALL_ON];
    Geometry *geometry = &view->geometry;
    *geometry = (Geometry){
        .columns = glass->width,
        .rows = glass->height,
        .corners = {{0, 0}, {frame->width, 0}, {frame->width, frame->height}, {0, frame->height}},
        .axis = {frame->width / 2.0, frame->height / 2.0}};
    *framing = (Framing){.pitch = NAN, .sharpness = NAN, .local_sharpness = NAN};
    Visibility visibility = check_exposure(view, &framing->lit);
    if (visibility != VIEW_CLEAR)
        return visibility;
    bool inside = find_outline(view, framing->lit);
    framing->pitch =
        distance(geometry->corners[0], geometry->corners[2]) / hypot(glass->width, glass->height);
    measure_sharpness(view, framing);
    if (!inside)
        return VIEW_CUT_OFF;
    if (framing->pitch < PITCH_LEAST)
        return VIEW_TOO_FAR;
    if (framing->sharpness < SHARPNESS_LEAST)
        return VIEW_BLURRED;
    return has_glass_shape(geometry) ? VIEW_CLEAR : VIEW_WRONG_SHAPE;
}

Visibility view_locate(View *view, const Glass *glass)
{
    const Image *frame = &view->frames[SHOT_ALL_ON];
    Framing framing;
    Visibility visibility = view_frame(view, glass, &framing);
    if (visibility != VIEW_CLEAR)
        return visibility;
    int corner = find_mark(view);
    if (corner == 2)
        return VIEW_UPSIDE_DOWN;
    if (corner != 0 || !fit_dots(view, framing.pitch, framing.lit))
        return VIEW_WRONG_PICTURE;
    g_autofree Window *windows = cells_windows(&view->geometry, WINDOW_SHARE);
    return cells_in_frame(windows, glass->width * glass->height, frame) ? VIEW_CLEAR : VIEW_CUT_OFF;
}
