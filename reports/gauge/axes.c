#include "reports/gauge/axes.h"

#include <string.h>

#define TITLE_SIZE 8.5
#define DIGIT_WIDTH 3.9 /* The approximate width of a digit in a label. */
#define DOT_SIZE 2.2
#define KEY_MIDDLE 18.0
#define KEY_SIZE 5.0
#define MARGIN_SHARE 0.06

enum { TICKS_MOST = 5, NAME_CHARS_MOST = 20, LEFT = 40, RIGHT = 6, TOP = 27, FOOT = 15 };

Point axes_point(const Axes *axes, double slot, double value)
{
    return (Point){axes->left + (slot + 0.5) / axes->slots * (axes->right - axes->left),
                   axes->bottom - (value - axes->y.min) / (axes->y.max - axes->y.min) *
                                      (axes->bottom - axes->top)};
}

void axes_level(const Axes *axes, double value, bool dashed, guint32 rgb)
{
    double y = axes_point(axes, 0, value).y;
    canvas_line(axes->canvas, (const Point[]){{axes->left, y}, {axes->right, y}}, 2, 0.6, dashed,
                rgb);
}

void axes_dot(const Axes *axes, Point at, guint32 rgb)
{
    canvas_box(axes->canvas, at.x - DOT_SIZE / 2, at.y - DOT_SIZE / 2, DOT_SIZE, DOT_SIZE, rgb);
}

/*
 * Tick labels get enough digits to differ, because a precise gauge's readings vary only in the last
 * digits.
 */
static void draw_scale(const Axes *axes, double scale)
{
    double rough = (axes->y.max - axes->y.min) / TICKS_MOST;
    double power = pow(10, floor(log10(rough)));
    double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    int decimals = CLAMP((int)ceil(-log10(step / scale) - 1e-6), 0, DBL_DIG);
    for (int i = 0; i <= TICKS_MOST; i++) {
        double value = (ceil(axes->y.min / step) + i) * step;
        if (value > axes->y.max)
            break;
        g_autofree char *format = g_strdup_printf("%%.%df", decimals);
        char label[G_ASCII_DTOSTR_BUF_SIZE];
        axes_level(axes, value, false, RULE);
        canvas_text(axes->canvas, axes->left - 4, axes_point(axes, 0, value).y, 1, AXES_LABEL_SIZE,
                    MUTED, g_ascii_formatd(label, sizeof label, format, value / scale));
    }
}

Axes axes_begin(Canvas *canvas, const char *title, int slots, Range span, const char *unit)
{
    /* The unit takes the prefix that suits the largest value. */
    double largest = fmax(fabs(span.min), fabs(span.max));
    QuantityText sample = quantity_format(largest, unit);
    const char *shown = strchr(sample.text, ' ');
    double scale = pow(1000, round(log10(largest / g_ascii_strtod(sample.text, NULL)) / 3));
    g_autofree char *heading = g_strconcat(title, shown ? "," : NULL, shown, NULL);
    canvas_text(canvas, 0, 6, 0, TITLE_SIZE, INK, heading);

    double margin = MARGIN_SHARE * (span.max - span.min);
    margin = margin > 0 ? margin : 1;
    Axes axes = {canvas,
                 LEFT,
                 canvas->width - RIGHT,
                 TOP,
                 canvas->height - FOOT,
                 slots,
                 {span.min == 0 ? 0 : span.min - margin, span.max + margin}};
    draw_scale(&axes, isnormal(scale) ? scale : 1);
    axes_level(&axes, axes.y.min, false, MUTED);
    return axes;
}

static char *shorten(const char *name, double room)
{
    const char *end = name;
    for (; *end; end = g_utf8_next_char(end))
        if ((room -= g_unichar_iswide(g_utf8_get_char(end)) ? 2 * DIGIT_WIDTH : DIGIT_WIDTH) < 0)
            break;
    return g_strdup_printf("%.*s%s", (int)(end - name), name, *end ? "…" : "");
}

void axes_name_slots(const Axes *axes, char *const *names, int count)
{
    double width = (axes->right - axes->left) / count;
    glong longest = 1;
    for (int i = 0; i < count; i++)
        longest = MAX(longest, g_utf8_strlen(names[i], -1));
    /*
     * Serials differ in their last characters, so show a few in full rather than truncating them
     * all.
     */
    int every = count <= TICKS_MOST
                    ? 1
                    : (int)ceil((double)(MIN(longest, NAME_CHARS_MOST) + 1) * DIGIT_WIDTH / width);
    for (int i = 0; i < count; i += every) {
        g_autofree char *name = shorten(names[i], every * width);
        canvas_text(axes->canvas, axes->left + (i + 0.5) * width, axes->bottom + 8, 0.5,
                    AXES_LABEL_SIZE, MUTED, name);
    }
}

void axes_key(const Axes *axes, int index, int count, const char *name, guint32 rgb)
{
    double width = (axes->right - axes->left) / MAX(count, 3);
    double x = axes->left + index * width;
    g_autofree char *label = shorten(name, width - KEY_SIZE - 2);
    canvas_box(axes->canvas, x, KEY_MIDDLE - KEY_SIZE / 2, KEY_SIZE, KEY_SIZE, rgb);
    canvas_text(axes->canvas, x + KEY_SIZE + 2, KEY_MIDDLE, 0, AXES_LABEL_SIZE, MUTED, label);
}
