#include "sequences/vision/cells.h"

#include <math.h>

Window *cells_windows(const Geometry *geometry, double share)
{
    Mapping mapping = mapping_of(geometry);
    Window *windows = g_new(Window, (gsize)geometry->columns * (gsize)geometry->rows);
    for (int row = 0, i = 0; row < geometry->rows; row++) {
        /* The pitch changes slowly, so it is taken at each end of the row. */
        double first = mapping_pitch(&mapping, 0, row);
        double rise = (mapping_pitch(&mapping, geometry->columns, row) - first) / geometry->columns;
        for (int column = 0; column < geometry->columns; column++, i++) {
            Point middle = mapping_apply(&mapping, column + 0.5, row + 0.5);
            windows[i] = (Window){(float)middle.x, (float)middle.y,
                                  (float)(share * (first + rise * column) / 2)};
        }
    }
    return windows;
}

static bool is_inside(const Window *window, const Image *frame)
{
    return window->half > 0 && window->x - window->half >= 0 && window->y - window->half >= 0 &&
           window->x + window->half < (float)frame->width &&
           window->y + window->half < (float)frame->height;
}

bool cells_in_frame(const Window *windows, int count, const Image *frame)
{
    for (int i = 0; i < count; i++)
        if (!is_inside(&windows[i], frame))
            return false;
    return true;
}

static float measure(const Window *window, const Image *frame, int channel, const float *tone)
{
    float left = window->x - window->half;
    float right = window->x + window->half;
    float top = window->y - window->half;
    float bottom = window->y + window->half;
    ptrdiff_t step = frame->channels;
    ptrdiff_t first = (ptrdiff_t)left;
    ptrdiff_t last = (ptrdiff_t)right;
    /* If the window lies within one column, first_weight holds its whole width. */
    float first_weight = MIN(right, (float)first + 1) - left;
    float last_weight = last > first ? right - (float)last : 0;
    float total = 0;
    /*
     * Sum two rows at once for speed, because each addition in a row depends on the previous one.
     */
    for (ptrdiff_t y = (ptrdiff_t)top; y <= (ptrdiff_t)bottom; y += 2) {
        const guint8 *upper = frame->pixels + y * frame->width * step + channel;
        bool has_lower = y < (ptrdiff_t)bottom;
        const guint8 *lower = has_lower ? upper + frame->width * step : upper;
        float upper_sum =
            first_weight * tone[upper[first * step]] + last_weight * tone[upper[last * step]];
        float lower_sum =
            first_weight * tone[lower[first * step]] + last_weight * tone[lower[last * step]];
        for (ptrdiff_t x = first + 1; x < last; x++) {
            upper_sum += tone[upper[x * step]];
            lower_sum += tone[lower[x * step]];
        }
        total += upper_sum * (MIN(bottom, (float)y + 1) - MAX(top, (float)y));
        if (has_lower)
            total += lower_sum * (MIN(bottom, (float)y + 2) - ((float)y + 1));
    }
    return total / (4 * window->half * window->half);
}

void cells_measure(const Window *windows, int count, const Image *frame, int channel,
                   const float tone[CODES], float *levels)
{
    for (int i = 0; i < count; i++)
        levels[i] = is_inside(&windows[i], frame) ? measure(&windows[i], frame, channel, tone) : 0;
}
