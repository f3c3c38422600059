#include "sequences/patterns.h"

#define BIT(code) DEFECT_BIT(DEFECT_##code)
#define STRIPES N_("Every second line is lit from end to end, and the rest are dark.")
#define CHECKER N_("An even, fine grid. Look for a bright cross or a stray dot.")

const char *const pattern_names[] = {"all-on",    "all-off",  "checker",      "checker-inverse",
                                     "even-rows", "odd-rows", "even-columns", "odd-columns",
                                     "figure",    NULL};

static const struct {
    const char *title, *advice;
    DefectSet reveals;
} patterns[PATTERN_COUNT] = {
    {N_("All on"),
     N_("Every pixel is lit, evenly. Look for a dark line, a dark dot or a dim patch."),
     BIT(NO_DISPLAY) | BIT(MISSING_LINE) | BIT(DARKER_PIXEL) | BIT(UN_UNIFORM)},
    {N_("All off"), N_("Nothing is lit. Look for a glowing dot or line."), BIT(PIXEL_SHORT)},
    {N_("Checkerboard"), CHECKER, BIT(NO_DISPLAY) | BIT(PIXEL_SHORT)},
    {N_("Inverse checkerboard"), CHECKER, BIT(NO_DISPLAY) | BIT(PIXEL_SHORT)},
    {N_("Even rows"), STRIPES, BIT(NO_DISPLAY) | BIT(MISSING_LINE)},
    {N_("Odd rows"), STRIPES, BIT(NO_DISPLAY) | BIT(MISSING_LINE)},
    {N_("Even columns"), STRIPES, BIT(NO_DISPLAY) | BIT(MISSING_LINE)},
    {N_("Odd columns"), STRIPES, BIT(NO_DISPLAY) | BIT(MISSING_LINE)},
    {N_("Border and figure"),
     N_("An upright F on the left, and a border on all four edges. Look for a mirrored, shifted "
        "or scrambled picture."),
     BIT(NO_DISPLAY) | BIT(WRONG_DISPLAY)},
};

/* An F reveals any mirroring or rotation, and the border reveals a shift of one line. */
static bool in_figure(const Glass *glass, int x, int y)
{
    int stroke = MAX(2, MIN(glass->width, glass->height) / 8);
    int across = (x - stroke) / stroke;
    int down = (y - stroke) / stroke;
    if (x == 0 || y == 0 || x == glass->width - 1 || y == glass->height - 1)
        return true;
    if (x < stroke || y < stroke || down > 5)
        return false;
    return across == 0 || (down == 0 && across < 4) || (down == 2 && across < 3);
}

static bool is_lit(Pattern pattern, const Glass *glass, int x, int y)
{
    switch (pattern) {
    case PATTERN_CHECKER:
    case PATTERN_CHECKER_INVERSE:
        return (x + y) % 2 == (pattern == PATTERN_CHECKER_INVERSE);
    case PATTERN_EVEN_ROWS:
    case PATTERN_ODD_ROWS:
        return y % 2 == (pattern == PATTERN_ODD_ROWS);
    case PATTERN_EVEN_COLUMNS:
    case PATTERN_ODD_COLUMNS:
        return x % 2 == (pattern == PATTERN_ODD_COLUMNS);
    case PATTERN_FIGURE:
        return in_figure(glass, x, y);
    default:
        return pattern == PATTERN_ALL_ON;
    }
}

void pattern_draw(Pattern pattern, const Glass *glass, Picture *picture)
{
    picture_init(picture, glass);
    for (int y = 0; y < glass->height; y++)
        for (int x = 0; x < glass->width; x++)
            picture_set(picture, x, y, is_lit(pattern, glass, x, y) ? PIXEL_LIT : 0);
}

const char *pattern_title(Pattern pattern)
{
    return _(patterns[pattern].title);
}

const char *pattern_advice(Pattern pattern)
{
    return _(patterns[pattern].advice);
}

DefectSet pattern_reveals(Pattern pattern)
{
    return patterns[pattern].reveals;
}
