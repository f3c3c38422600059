#include "station/sampling/grading.h"

#include "base/limits.h"
#include "base/text.h"
#include "sequences/wording.h"
#include "station/sampling/flaw_wording.h"

enum { NO_ROW = FLAW_ROWS_MAX, OUTSIDE, GROUPS };

typedef struct {
    Flaw flaw;
    const char *typed;
    int row;
} Sorted;

void grade_clear(Grade *grade)
{
    g_clear_pointer(&grade->reasons, g_ptr_array_unref);
    rows_clear(&grade->defects);
}

static bool holds(const FlawCondition *condition, const Flaw *flaw, gint64 total_x)
{
    if (condition->size == SIZE_LONG_X && flaw->edge != EDGE_LONG)
        return false;
    /* Each size is a fraction. Cross-multiply to compare, so that there is no rounding error. */
    const gint64 *nm = flaw->size_nm;
    gint64 value = condition->size == SIZE_L || condition->size == SIZE_Y ? nm[1]
                   : condition->size == SIZE_Z                            ? nm[2]
                   : condition->size >= SIZE_SUM_X                        ? total_x
                                                                          : nm[0];
    gint64 per = 1;
    if (condition->size == SIZE_D) {
        value = nm[0] + nm[1];
        per = 2;
    } else if (condition->size == SIZE_R) {
        value = MAX(nm[0], nm[1]) * NM_PER_MM;
        per = MIN(nm[0], nm[1]);
    }
    gint64 excess = value * condition->denominator - condition->numerator_nm * per;
    const bool outcomes[] = {[IS_AT_MOST] = excess <= 0,
                             [IS_AT_LEAST] = excess >= 0,
                             [IS_BELOW] = excess<0, [IS_ABOVE] = excess> 0};
    return outcomes[condition->comparison];
}

static int row_of(const Flaw *flaw, gint64 total_x)
{
    if (flaw->outside && flaw->table->ignored_outside)
        return OUTSIDE;
    for (int row = 0; row < flaw->table->row_count; row++) {
        const FlawRow *rule = &flaw->table->rows[row];
        bool fits = true;
        for (int i = 0; i < rule->condition_count; i++)
            fits = fits && holds(&rule->conditions[i], flaw, total_x);
        if (fits)
            return row;
    }
    return NO_ROW;
}

/* An edge chip with no edge given could be on any edge. */
static bool adds_up_with(const Flaw *flaw, const Flaw *other)
{
    return flaw->table == other->table &&
           (flaw->edge == other->edge || !flaw->edge || !other->edge);
}

static void sort_into_rows(const Profile *profile, Sorted *flaws, guint count)
{
    for (Sorted *each = flaws; each < flaws + count; each++) {
        gint64 total_x = 0;
        for (const Sorted *other = flaws; other < flaws + count; other++)
            total_x += adds_up_with(&each->flaw, &other->flaw) ? other->flaw.size_nm[0] : 0;
        while ((each->row = row_of(&each->flaw, total_x)) < NO_ROW &&
               each->flaw.table->rows[each->row].graded_as)
            each->flaw.table =
                flaw_table_find(profile->flaw_tables, each->flaw.table->rows[each->row].graded_as);
    }
}

/* The flaws that one rule applies to. */
typedef struct {
    GString *typed;
    GPtrArray *sizes; /* A phrase for each flaw's size. */
    int count;
} Found;

static Found found_new(void)
{
    return (Found){g_string_new(NULL), g_ptr_array_new_with_free_func(g_free), 0};
}

static void found_clear(Found *found)
{
    g_string_free(found->typed, TRUE);
    g_ptr_array_unref(found->sizes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Found, found_clear)

static void found_add(Found *found, const Sorted *flaw)
{
    char *size = flaw_size_phrase(&flaw->flaw);
    if (size)
        g_ptr_array_add(found->sizes, size);
    text_append_item(found->typed, ", ", flaw->typed);
    found->count++;
}

/* Records the result of one rule. Takes ownership of the phrase @rule. */
static void conclude(Grade *grade, const FlawTable *table, bool broken, const Found *found,
                     char *rule)
{
    broken = broken && table->defect_class != CLASS_NONE;
    g_autofree char *wording =
        found->sizes->len ? wording_new(FINDING_SIZED_FLAW, table->title, found->sizes, rule)
                          : wording_new(FINDING_FLAW, table->title, rule);
    g_free(rule);
    g_autofree char *words = wording_words(wording);
    g_ptr_array_add(grade->reasons,
                    g_strdup_printf("%s: %s",
                                    broken ? class_title(table->defect_class) : _("Acceptable"),
                                    words));
    if (!broken)
        return;
    g_autofree char *english = wording_english(wording);
    g_autofree char *detail = g_strdup_printf("%s (%s)", found->typed->str, english);
    grade->worst = MAX(grade->worst, table->defect_class);
    rows_add(&grade->defects, &(Defect){(char *)table->name, table->defect_class, -1, -1, detail,
                                        .source = SOURCE_OPERATOR, .wording = wording});
}

static void judge_count(Grade *grade, const FlawTable *table, const FlawRow *rule,
                        const Found *found)
{
    g_autofree char *sizes = flaw_row_phrase(rule);
    if (rule->allowed == ANY_NUMBER)
        conclude(grade, table, false, found, wording_new(FINDING_ANY_NUMBER, sizes));
    else
        conclude(grade, table, found->count > rule->allowed, found,
                 wording_new(FINDING_COUNT, found->count, sizes, rule->allowed));
}

/* Judges each row's count. Returns how many flaws count towards the total. */
static int judge_rows(Grade *grade, const FlawTable *table, const Sorted *flaws, guint count)
{
    int counted = 0;
    for (int row = 0; row < GROUPS; row++) {
        g_auto(Found) found = found_new();
        for (const Sorted *each = flaws; each < flaws + count; each++)
            if (each->flaw.table == table && each->row == row)
                found_add(&found, each);
        if (found.count == 0)
            continue;
        if (row == OUTSIDE) {
            conclude(grade, table, false, &found, wording_new(FINDING_OUTSIDE));
        } else if (row == NO_ROW) {
            conclude(grade, table, true, &found, flaw_limit_phrase(table));
        } else {
            judge_count(grade, table, &table->rows[row], &found);
            counted += table->rows[row].allowed == ANY_NUMBER ? 0 : found.count;
        }
    }
    return counted;
}

static bool has_flaw_of(const FlawTable *table, const Sorted *flaws, guint count)
{
    for (const Sorted *each = flaws; each < flaws + count; each++)
        if (each->flaw.table == table)
            return true;
    return false;
}

bool grade_flaws(const Profile *profile, char **flaws, Grade *grade, GError **error)
{
    *grade = (Grade){CLASS_NONE, g_ptr_array_new_with_free_func(g_free),
                     rows_new(&unit_part_layouts[PART_DEFECTS])};
    guint count = g_strv_length(flaws);
    if (count > LIMIT_FLAWS)
        return qc_fail(error, QC_ERROR_INPUT, _("A unit can have at most %d flaws listed."),
                       LIMIT_FLAWS);
    Sorted sorted[2 * LIMIT_FLAWS];
    count = 0;
    for (char **typed = flaws; *typed; typed++) {
        Sorted *each = &sorted[count++];
        each->typed = *typed;
        if (!text_check(*typed, _("flaw"), LIMIT_NAME_CHARS, error) ||
            !flaw_parse(profile->flaw_tables, *typed, &each->flaw, error))
            return false;
        if (each->flaw.table->also) {
            sorted[count] = *each;
            sorted[count++].flaw.table =
                flaw_table_find(profile->flaw_tables, each->flaw.table->also);
        }
    }
    sort_into_rows(profile, sorted, count);

    const FlawTable *tables = (const FlawTable *)(void *)profile->flaw_tables->data;
    g_autofree int *counted = g_new0(int, profile->flaw_tables->len + 1);
    for (guint i = 0; i < profile->flaw_tables->len; i++) {
        const FlawTable *table = &tables[i];
        const FlawTable *partner =
            table->total_with ? flaw_table_find(profile->flaw_tables, table->total_with) : NULL;
        counted[i] = judge_rows(grade, table, sorted, count);
        if (table->condition && has_flaw_of(table, sorted, count))
            g_ptr_array_add(grade->reasons, g_strdup(_(table->condition)));
        int total = counted[i] + (partner ? counted[partner - tables] : 0);
        if (counted[i] && table->total != ANY_NUMBER && total > table->total) {
            g_auto(Found) found = found_new();
            g_string_append(found.typed, table->name);
            if (partner)
                text_append_item(found.typed, " + ", partner->name);
            conclude(grade, table, true, &found,
                     partner
                         ? wording_new(FINDING_SHARED_TOTAL, total, partner->title, table->total)
                         : wording_new(FINDING_TOTAL, total, table->total));
        }
    }
    return true;
}

bool grade_to_defects(const Profile *profile, char **flaws, Rows *defects, GError **error)
{
    g_auto(Grade) grade = {0};
    if (!grade_flaws(profile, flaws, &grade, error))
        return false;
    ROWS_EACH (Defect, defect, &grade.defects)
        rows_add(defects, defect);
    return true;
}
