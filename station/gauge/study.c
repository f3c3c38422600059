#include "station/gauge/study.h"

#include "base/limits.h"
#include "base/text.h"
#include "fixtures/profiles/profile.h"
#include "station/gauge/warnings.h"

/* A smaller range than this would vanish when it is squared. */
#define LEAST_RANGE 1e-100

static void quantity_free(void *data)
{
    GaugeQuantity *quantity = data;
    g_free(quantity->name);
    g_free(quantity->unit);
    g_free(quantity->instrument);
    g_ptr_array_unref(quantity->parts);
    g_ptr_array_unref(quantity->operators);
    g_array_unref(quantity->readings);
    g_free(quantity->obstacle);
    g_free(quantity->grid.values);
    g_free(quantity);
}

GaugeStudy *gauge_study_new(const char *source)
{
    GaugeStudy *study = g_new0(GaugeStudy, 1);
    study->source = g_utf8_make_valid(source, -1);
    study->quantities = g_ptr_array_new_with_free_func(quantity_free);
    study->remarks = g_ptr_array_new_with_free_func(g_free);
    return study;
}

void gauge_study_free(GaugeStudy *study)
{
    if (!study)
        return;
    g_free(study->source);
    g_free(study->module);
    g_ptr_array_unref(study->quantities);
    g_ptr_array_unref(study->remarks);
    g_free(study);
}

static gboolean same_text(const void *a, const void *b)
{
    return text_same(a, b);
}

static gboolean same_bytes_as_name(const void *quantity, const void *name)
{
    return g_str_equal(((const GaugeQuantity *)quantity)->name, name);
}

static gboolean has_name(const void *quantity, const void *name)
{
    return text_same(((const GaugeQuantity *)quantity)->name, name);
}

GaugeQuantity *gauge_study_quantity(GaugeStudy *study, const char *name, const char *unit,
                                    Range limits, GError **error)
{
    guint index = 0;
    if (g_ptr_array_find_with_equal_func(study->quantities, name, same_bytes_as_name, &index) ||
        g_ptr_array_find_with_equal_func(study->quantities, name, has_name, &index))
        return study->quantities->pdata[index];
    if (study->quantities->len == GAUGE_QUANTITIES_MOST) {
        qc_set_error(error, QC_ERROR_INPUT, "The study is over the limit of %d quantities.",
                     GAUGE_QUANTITIES_MOST);
        return NULL;
    }
    GaugeQuantity *quantity = g_new(GaugeQuantity, 1);
    *quantity = (GaugeQuantity){.name = g_strdup(name),
                                .unit = g_strdup(unit),
                                .limits = limits,
                                .parts = g_ptr_array_new_with_free_func(g_free),
                                .operators = g_ptr_array_new_with_free_func(g_free),
                                .readings = g_array_new(FALSE, FALSE, sizeof(GaugeReading))};
    g_ptr_array_add(study->quantities, quantity);
    return quantity;
}

bool gauge_quantity_is_named(const GaugeQuantity *quantity)
{
    return !g_str_equal(quantity->name, GAUGE_UNNAMED);
}

static bool find_or_add_name(GPtrArray *names, const char *name, const char *what, guint most,
                             int *place, GError **error)
{
    guint index = names->len;
    /* Try the fast exact comparison before the slower text_same(). */
    if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, &index) &&
        !g_ptr_array_find_with_equal_func(names, name, same_text, &index)) {
        if (names->len == most)
            return qc_fail(error, QC_ERROR_INPUT, "The study is over the limit of %u %s.", most,
                           what);
        g_ptr_array_add(names, g_strdup(name));
    }
    *place = (int)index;
    return true;
}

bool gauge_quantity_add(GaugeQuantity *quantity, const char *part, const char *person, int trial,
                        double value, GError **error)
{
    GaugeReading reading = {.trial = trial, .value = value};
    if (!find_or_add_name(quantity->parts, part, "parts", GAUGE_PARTS_MOST, &reading.part, error) ||
        !find_or_add_name(quantity->operators, person, "operators", GAUGE_OPERATORS_MOST,
                          &reading.person, error))
        return false;
    g_array_append_val(quantity->readings, reading);
    return true;
}

static GaugeQuantity *choose(GaugeStudy *study, const char *name, GError **error)
{
    GPtrArray *quantities = study->quantities;
    guint index = 0;
    bool found = name ? g_ptr_array_find_with_equal_func(quantities, name, has_name, &index)
                      : quantities->len > 0;
    for (Supply supply = 0; !name && supply < SUPPLY_COUNT; supply++)
        if (g_ptr_array_find_with_equal_func(quantities,
                                             current_names[current_on_supply(CURRENT_ICC, supply)],
                                             has_name, &index))
            break;
    if (found) {
        g_ptr_array_insert(quantities, 0, g_ptr_array_steal_index(quantities, index));
        return quantities->pdata[0];
    }
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < quantities->len; i++)
        text_append_item(names, ", ", ((GaugeQuantity *)quantities->pdata[i])->name);
    if (names->len)
        qc_set_error(error, QC_ERROR_INPUT, "There is no measurement \"%.80s\". Choose from: %s.",
                     name, names->str);
    else
        qc_set_error(error, QC_ERROR_INPUT, "There are no readings to study.");
    return NULL;
}

static bool read_limit(GaugeQuantity *quantity, const char *text, double *limit, GError **error)
{
    if (!text)
        return true;
    bool bare = quantity_parse_number(text, limit, NULL);
    quantity->limits_source = MAX(quantity->limits_source, bare ? LIMITS_TYPED_BARE : LIMITS_TYPED);
    return bare || quantity_parse(text, quantity->unit, limit, error);
}

bool gauge_study_focus(GaugeStudy *study, const GaugeFocus *focus, GError **error)
{
    GaugeQuantity *only = study->quantities->len == 1 ? study->quantities->pdata[0] : NULL;
    if (only && focus->measurement && !gauge_quantity_is_named(only)) {
        if (!text_check(focus->measurement, "measurement's name", LIMIT_NAME_CHARS, error))
            return false;
        text_set(&only->name, focus->measurement);
    }
    GaugeQuantity *first = choose(study, focus->measurement, error);
    return first && read_limit(first, focus->min, &first->limits.min, error) &&
           read_limit(first, focus->max, &first->limits.max, error);
}

/*
 * Returns the most common trial count among non-empty cells, so that an error names the cell that
 * differs.
 */
static int usual_count(const int *counts, int cells)
{
    int cells_with[GAUGE_TRIALS_MOST + 2] = {0};
    for (int cell = 0; cell < cells; cell++)
        cells_with[MIN(counts[cell], GAUGE_TRIALS_MOST + 1)]++;
    int usual = GAUGE_TRIALS_MOST + 1;
    for (int count = GAUGE_TRIALS_MOST; count > 0; count--)
        if (cells_with[count] > cells_with[usual])
            usual = count;
    return cells_with[usual] ? usual : 0;
}

static char *name_cell(const GaugeQuantity *quantity, int cell)
{
    int operators = (int)quantity->operators->len;
    return g_strdup_printf(_("Part %s, operator %s"),
                           (char *)quantity->parts->pdata[cell / operators],
                           (char *)quantity->operators->pdata[cell % operators]);
}

/* The next three functions return the reason why analysis is impossible, or NULL. */
static char *count_trials(GaugeQuantity *quantity)
{
    GaugeGrid *grid = &quantity->grid;
    int cells = grid->parts * grid->operators;
    g_autofree int *counts = g_new0(int, (size_t)cells);
    for (guint i = 0; i < quantity->readings->len; i++) {
        const GaugeReading *reading = &g_array_index(quantity->readings, GaugeReading, i);
        if (!isnan(reading->value))
            counts[reading->part * grid->operators + reading->person]++;
    }
    grid->trials = usual_count(counts, cells);
    if (!grid->trials)
        return g_strdup(_("Every value is empty."));
    if (grid->trials > GAUGE_TRIALS_MOST)
        return g_strdup_printf(_("The study is over the limit of %d trials."), GAUGE_TRIALS_MOST);
    for (int cell = 0; cell < cells; cell++) {
        if (counts[cell] == grid->trials)
            continue;
        g_autofree char *name = name_cell(quantity, cell);
        return g_strdup_printf(
            _("%s has %d of %d trials. Every operator must measure every part the "
              "same number of times."),
            name, counts[cell], grid->trials);
    }
    if (grid->trials < GAUGE_TRIALS_LEAST)
        return g_strdup_printf(_("Each operator must measure each part at least %d times."),
                               GAUGE_TRIALS_LEAST);
    return NULL;
}

static char *fill_grid(GaugeQuantity *quantity)
{
    GaugeGrid *grid = &quantity->grid;
    size_t cells = (size_t)grid->parts * (size_t)grid->operators;
    g_autofree int *counts = g_new0(int, cells);
    g_autofree int *trials = g_new0(int, cells *(size_t)grid->trials);
    grid->values = g_new0(double, cells *(size_t)grid->trials);
    for (guint i = 0; i < quantity->readings->len; i++) {
        const GaugeReading *reading = &g_array_index(quantity->readings, GaugeReading, i);
        if (isnan(reading->value))
            continue;
        int cell = reading->part * grid->operators + reading->person;
        int place = cell * grid->trials + counts[cell]++;
        /* Rows that were pasted twice would make the gauge look more repeatable than it is. */
        for (int earlier = cell * grid->trials; reading->trial && earlier < place; earlier++)
            if (trials[earlier] == reading->trial) {
                g_autofree char *name = name_cell(quantity, cell);
                return g_strdup_printf(_("%s has trial %d twice."), name, reading->trial);
            }
        trials[place] = reading->trial;
        grid->values[place] = reading->value;
    }
    return NULL;
}

static char *analyse(GaugeQuantity *quantity)
{
    GaugeGrid *grid = &quantity->grid;
    *grid =
        (GaugeGrid){.parts = (int)quantity->parts->len, .operators = (int)quantity->operators->len};
    if (grid->parts < GAUGE_PARTS_LEAST)
        return g_strdup_printf(_("A study needs at least %d parts."), GAUGE_PARTS_LEAST);
    if (quantity->limits.min >= quantity->limits.max)
        return g_strdup(_("The lower limit is not below the upper one."));
    char *obstacle = count_trials(quantity);
    if (obstacle || (obstacle = fill_grid(quantity)))
        return obstacle;
    if (gauge_mean_range(grid) < LEAST_RANGE)
        return g_strdup(_("Every trial repeats the last exactly, so the readings are too coarse to "
                          "show how the gauge varies. Record more digits."));
    quantity->anova = gauge_analyse(grid, gauge_limits_miss_parts(quantity) ? (Range){NAN, NAN}
                                                                            : quantity->limits);
    return gauge_limits_problem(quantity);
}

bool gauge_study_finish(GaugeStudy *study, GError **error)
{
    for (guint i = 0; i < study->quantities->len; i++) {
        GaugeQuantity *quantity = study->quantities->pdata[i];
        quantity->obstacle = analyse(quantity);
    }
    const GaugeQuantity *first = study->quantities->pdata[0];
    if (first->obstacle && !gauge_quantity_is_named(first))
        return qc_fail(error, QC_ERROR_INPUT, "%s: %s", study->source, first->obstacle);
    return !first->obstacle || qc_fail(error, QC_ERROR_INPUT, "%s, %s: %s", study->source,
                                       first->name, first->obstacle);
}
