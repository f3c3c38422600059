#include "station/sampling/flaw_wording.h"

#include "base/text.h"
#include "sequences/wording.h"

static const char *const size_titles[] = {
    [SIZE_D] = N_("a diameter"),
    [SIZE_R] = N_("a ratio of widths"),
    [SIZE_W] = N_("a width"),
    [SIZE_L] = N_("a length"),
    [SIZE_X] = "X",
    [SIZE_Y] = "Y",
    [SIZE_Z] = "Z",
    [SIZE_SUM_X] = N_("a total X"),
    [SIZE_LONG_X] = N_("a total X on a long edge"),
};

static double millimetres(gint64 nm)
{
    return (double)nm / NM_PER_MM;
}

static bool limits_ratio(const FlawTable *table)
{
    return table->row_count && table->rows[0].conditions[0].size == SIZE_R;
}

char *flaw_size_phrase(const Flaw *flaw)
{
    const gint64 *nm = flaw->size_nm;
    if (flaw->table->shape == SHAPE_NONE)
        return NULL;
    if (flaw->table->shape == SHAPE_ROUND && !limits_ratio(flaw->table))
        return wording_new(FINDING_DIAMETER, millimetres(nm[0] + nm[1]) / 2);
    if (nm[2])
        return wording_new(FINDING_THREE_SIZES, millimetres(nm[0]), millimetres(nm[1]),
                           millimetres(nm[2]));
    return wording_new(FINDING_TWO_SIZES, millimetres(nm[0]), millimetres(nm[1]));
}

static double bound_of(const FlawCondition *condition)
{
    return millimetres(condition->numerator_nm) / (double)condition->denominator;
}

static char *say_bound(const FlawCondition *condition)
{
    return condition->size == SIZE_R ? wording_new(FINDING_NUMBER, bound_of(condition), "")
                                     : wording_new(FINDING_LENGTH, bound_of(condition));
}

char *flaw_row_phrase(const FlawRow *row)
{
    static const FindingText comparisons[] = {[IS_AT_MOST] = FINDING_AT_MOST,
                                              [IS_AT_LEAST] = FINDING_AT_LEAST,
                                              [IS_BELOW] = FINDING_BELOW,
                                              [IS_ABOVE] = FINDING_ABOVE};
    g_autoptr(GPtrArray) conditions = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < row->condition_count; i++) {
        const FlawCondition *condition = &row->conditions[i];
        g_autofree char *bound = say_bound(condition);
        g_ptr_array_add(conditions, wording_new(comparisons[condition->comparison],
                                                size_titles[condition->size], bound));
    }
    return wording_new(FINDING_ALL, conditions);
}

/*
 * If every row only limits the diameter, returns the largest limit that allows a flaw; or else
 * NULL.
 */
static const FlawCondition *widest_diameter(const FlawTable *table)
{
    const FlawCondition *widest = NULL;
    for (const FlawRow *row = table->rows; row < table->rows + table->row_count; row++) {
        const FlawCondition *cap = row->conditions;
        if (row->condition_count != 1 || cap->size != SIZE_D ||
            (cap->comparison != IS_AT_MOST && cap->comparison != IS_BELOW))
            return NULL;
        if ((row->allowed || row->graded_as) && (!widest || bound_of(cap) > bound_of(widest)))
            widest = cap;
    }
    return widest;
}

char *flaw_limit_phrase(const FlawTable *table)
{
    if (table->defect_class == CLASS_NONE)
        return wording_new(FINDING_NO_DEFECT);
    const FlawCondition *cap = widest_diameter(table);
    if (cap) {
        g_autofree char *bound = say_bound(cap);
        return wording_new(cap->comparison == IS_BELOW ? FINDING_SIZE_UNDER : FINDING_SIZE_LIMIT,
                           bound);
    }
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    for (const FlawRow *row = table->rows; row < table->rows + table->row_count; row++)
        if (row->allowed || row->graded_as)
            g_ptr_array_add(rows, flaw_row_phrase(row));
    return rows->len ? wording_new(FINDING_ONLY_WITH, rows) : wording_new(FINDING_NONE_ALLOWED);
}

static char *row_words(const GArray *tables, const FlawRow *row)
{
    g_autofree char *phrase = flaw_row_phrase(row);
    g_autofree char *sizes = wording_words(phrase);
    if (row->graded_as)
        return g_strdup_printf(_("With %s: graded as \"%s\"."), sizes,
                               _(flaw_table_find(tables, row->graded_as)->title));
    if (row->allowed == ANY_NUMBER)
        return g_strdup_printf(_("With %s: any number."), sizes);
    return g_strdup_printf(_("With %s: up to %d."), sizes, row->allowed);
}

char *flaw_limits_words(const GArray *tables, const FlawTable *table)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_with_free_func(g_free);
    for (const FlawRow *row = table->rows; row < table->rows + table->row_count; row++)
        g_ptr_array_add(sentences, row_words(tables, row));
    if (table->defect_class == CLASS_NONE)
        g_ptr_array_add(sentences, g_strdup(_("It is no defect.")));
    else
        g_ptr_array_add(sentences, g_strdup_printf(table->row_count ? _("Beyond that: %s.")
                                                                    : _("None is allowed: %s."),
                                                   class_title(table->defect_class)));
    const FlawTable *partner =
        table->total_with ? flaw_table_find(tables, table->total_with) : NULL;
    if (table->total != ANY_NUMBER)
        g_ptr_array_add(sentences, partner
                                       ? g_strdup_printf(_("At most %d together with \"%s\"."),
                                                         table->total, _(partner->title))
                                       : g_strdup_printf(_("At most %d in all."), table->total));
    if (table->also)
        g_ptr_array_add(sentences, g_strdup_printf(_("Also graded as \"%s\"."),
                                                   _(flaw_table_find(tables, table->also)->title)));
    if (table->ignored_outside)
        g_ptr_array_add(sentences, g_strdup(_("Ignored outside the active area.")));
    if (table->condition)
        g_ptr_array_add(sentences, g_strdup(_(table->condition)));
    return text_join(sentences, " ");
}
