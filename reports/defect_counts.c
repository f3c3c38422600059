#include "reports/defect_counts.h"

#include "reports/words.h"

const Layout defect_count_layout =
    LAYOUT(DefectCount, FIELD(DefectCount, code, TEXT), FIELD(DefectCount, title, TEXT),
           FIELD(DefectCount, serial, TEXT), FIELD(DefectCount, finding, TEXT));

static int commonest_first(const void *a, const void *b)
{
    return ((const DefectCount *)b)->units - ((const DefectCount *)a)->units;
}

static DefectCount *count_of(Rows *counts, const Lot *lot, const Unit *unit, const Defect *defect)
{
    ROWS_EACH (DefectCount, count, counts)
        if (g_str_equal(count->code, defect->code))
            return count;
    const Profile *profile = lot->profile;
    const FlawTable *flaw = profile ? flaw_table_find(profile->flaw_tables, defect->code) : NULL;
    const char *title = flaw ? words_of(flaw->title) : defect_title(defect->code);
    g_autofree char *finding = defect_describe(defect);
    return rows_add(counts, &(DefectCount){defect->code, (char *)title, defect->defect_class, 0,
                                           unit->serial, finding});
}

static GHashTable *codes_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

/* @counted holds the defect codes for which this unit has already been counted. */
static void add_defects(Rows *counts, const Lot *lot, const Unit *unit, GHashTable *counted)
{
    if (unit->verdict != VERDICT_FAIL)
        return;
    ROWS_EACH (Defect, defect, &unit->defects)
        if (g_hash_table_add(counted, g_strdup(defect->code)))
            count_of(counts, lot, unit, defect)->units++;
    g_array_sort(counts->array, commonest_first);
}

void defect_counts_add(Rows *counts, const Lot *lot, const Unit *unit)
{
    g_autoptr(GHashTable) counted = codes_new();
    add_defects(counts, lot, unit, counted);
}

/* Whether the defects of @last count depends on the record that replaces it. */
typedef struct {
    Unit *last;
    GHashTable *counted;
} Pending;

static void pending_free(void *data)
{
    Pending *pending = data;
    unit_free(pending->last);
    g_hash_table_unref(pending->counted);
    g_free(pending);
}

Pareto pareto_new(void)
{
    return (Pareto){.counts = rows_new(&defect_count_layout),
                    .pending =
                        g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, pending_free)};
}

void pareto_clear(Pareto *pareto)
{
    rows_clear(&pareto->counts);
    g_clear_pointer(&pareto->pending, g_hash_table_unref);
}

/* Records of schema 1 give no cause, but a production run has no corrections. */
static bool is_retest(const Lot *lot, const Unit *unit)
{
    return unit->cause == CAUSE_RETEST || lot_kind(lot)->continuous;
}

void pareto_add(Pareto *pareto, const Lot *lot, const Unit *unit)
{
    const Pending *before = g_hash_table_lookup(pareto->pending, &unit->supersedes);
    g_autoptr(GHashTable) counted = before ? g_hash_table_ref(before->counted) : codes_new();
    if (before && is_retest(lot, unit) && before->last->verdict == VERDICT_FAIL) {
        add_defects(&pareto->counts, lot, before->last, counted);
        pareto->has_retested = true;
    }
    g_hash_table_remove(pareto->pending, &unit->supersedes);
    if (unit->superseded) {
        Pending *pending = g_new(Pending, 1);
        *pending = (Pending){unit_copy(unit), g_steal_pointer(&counted)};
        g_hash_table_insert(pareto->pending, &pending->last->id, pending);
    } else if (lot_counts_unit(lot, unit)) {
        add_defects(&pareto->counts, lot, unit, counted);
    }
}
