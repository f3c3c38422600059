#include "station/gauge/warnings.h"

#include "sequences/record.h"

/*
 * A misplaced decimal point puts a limit off by about 10 times, and a wrong SI prefix by about
 * 1,000.
 */
enum { DECIMAL_POINT_FACTOR = 5, WRONG_PREFIX_FACTOR = 500, CELLS_NAMED = 5 };

static Range span_of_parts(const GaugeGrid *grid)
{
    Range span = {NAN, NAN};
    for (int part = 0; part < grid->parts; part++) {
        double mean = gauge_mean(grid, part, GAUGE_ALL);
        span = (Range){fmin(span.min, mean), fmax(span.max, mean)};
    }
    return span;
}

bool gauge_limits_miss_parts(const GaugeQuantity *quantity)
{
    Range parts = span_of_parts(&quantity->grid);
    return parts.max < quantity->limits.min || parts.min > quantity->limits.max;
}

/*
 * Returns the factor by which the furthest limit differs from the parts' values; NAN with no limit.
 */
static double limit_mismatch_factor(const GaugeQuantity *quantity)
{
    Range parts = span_of_parts(&quantity->grid);
    Range limits = quantity->limits;
    double larger =
        fmax(fabs(limits.min), fabs(limits.max)) / fmax(fabs(parts.min), fabs(parts.max));
    return limits.min > 0 ? fmax(larger, parts.min / limits.min) : larger;
}

static char *compare(const GaugeQuantity *quantity)
{
    Range parts = span_of_parts(&quantity->grid);
    g_autofree char *limits =
        measurement_limits(quantity->limits.min, quantity->limits.max, quantity->unit);
    return g_strdup_printf(_("The parts measure %s to %s, far from the limits (%s). Check the "
                             "limits' unit and decimal point."),
                           QUANTITY(parts.min, quantity->unit), QUANTITY(parts.max, quantity->unit),
                           limits);
}

char *gauge_limits_problem(const GaugeQuantity *quantity)
{
    if (quantity->limits_source == LIMITS_OWN)
        return NULL;
    bool unit_mistaken = quantity->limits_source == LIMITS_TYPED_BARE &&
                         limit_mismatch_factor(quantity) >= WRONG_PREFIX_FACTOR;
    if (!unit_mistaken && !gauge_limits_miss_parts(quantity))
        return NULL;
    g_autofree char *comparison = compare(quantity);
    return g_strdup_printf(_("%s A bare number is in the readings' unit."), comparison);
}

static void warn_of_limits(const GaugeQuantity *quantity, GPtrArray *sentences)
{
    /* A datasheet's limit of a sleep current is often many times the usual value. */
    int times = quantity->limits_source == LIMITS_OWN ? WRONG_PREFIX_FACTOR : DECIMAL_POINT_FACTOR;
    g_autofree char *comparison = compare(quantity);
    if (gauge_limits_miss_parts(quantity))
        g_ptr_array_add(sentences,
                        g_strdup_printf(_("%s The verdict does not use them."), comparison));
    else if (limit_mismatch_factor(quantity) >= times)
        g_ptr_array_add(sentences, g_steal_pointer(&comparison));
}

/* One operator's lowest and highest readings of one part, each with its trial's number. */
typedef struct {
    GaugeReading low, high;
} Extremes;

static Extremes extremes_of(const GaugeQuantity *quantity, int part, int person)
{
    Extremes found = {.low.value = INFINITY, .high.value = -INFINITY};
    int count = 0;
    for (guint i = 0; i < quantity->readings->len; i++) {
        GaugeReading reading = g_array_index(quantity->readings, GaugeReading, i);
        if (reading.part != part || reading.person != person)
            continue;
        count++;
        reading.trial = reading.trial ? reading.trial : count;
        found.low = reading.value < found.low.value ? reading : found.low;
        found.high = reading.value > found.high.value ? reading : found.high;
    }
    return found;
}

static int widest_first(const void *a, const void *b)
{
    const Extremes *one = a;
    const Extremes *other = b;
    double excess = (other->high.value - other->low.value) - (one->high.value - one->low.value);
    return (excess > 0) - (excess < 0);
}

static void warn_of_ranges(const GaugeQuantity *quantity, GPtrArray *sentences)
{
    const GaugeGrid *grid = &quantity->grid;
    double limit = gauge_control_limits(grid).ranges.max;
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(Extremes));
    for (int part = 0; part < grid->parts; part++)
        for (int person = 0; person < grid->operators; person++)
            if (gauge_range(grid, part, person) > limit) {
                Extremes cell = extremes_of(quantity, part, person);
                g_array_append_val(cells, cell);
            }
    g_array_sort(cells, widest_first);
    for (guint i = 0; i < MIN(cells->len, (guint)CELLS_NAMED); i++) {
        const Extremes *cell = &g_array_index(cells, Extremes, i);
        g_ptr_array_add(
            sentences,
            g_strdup_printf(
                _("Part %s, operator %s: trial %d gave %.7g and trial %d gave %.7g. That range is "
                  "past the range chart's limit of %s. Look for a slip, or measure again."),
                (char *)quantity->parts->pdata[cell->low.part],
                (char *)quantity->operators->pdata[cell->low.person], cell->low.trial,
                cell->low.value, cell->high.trial, cell->high.value,
                QUANTITY(limit, quantity->unit)));
    }
    if (cells->len > CELLS_NAMED)
        g_ptr_array_add(sentences, g_strdup_printf(_("Other ranges past that limit: %d."),
                                                   (int)cells->len - CELLS_NAMED));
}

void gauge_add_warnings(const GaugeQuantity *quantity, GPtrArray *sentences)
{
    warn_of_limits(quantity, sentences);
    warn_of_ranges(quantity, sentences);
}
