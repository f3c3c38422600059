#include "station/lots/coverage.h"

#include "base/text.h"
#include "sequences/recipe.h"
#include "station/lots/lot.h"

Coverage coverage_of(const Lot *lot)
{
    const Profile *profile = lot->profile;
    DefectSet wanted = lot_kind(lot)->must_find;
    DefectSet found = recipe_finds(&(Recipe){.profile = profile,
                                             .sequence = lot->sequence,
                                             .bus = lot->inspection.bus,
                                             .supply = lot->inspection.supply});
    Coverage coverage = {.found = found, .missed = wanted & ~found};
    for (int code = 0; code < DEFECT_COUNT; code++)
        if (wanted & found & DEFECT_BIT(code))
            coverage.classes |= 1U << profile->defect_class[code];
    for (guint i = 0; found & COSMETIC_FLAWS && i < profile->flaw_tables->len; i++)
        coverage.classes |= 1U << g_array_index(profile->flaw_tables, FlawTable, i).defect_class;
    return coverage;
}

Coverage coverage_of_stored(Db *db, const Inspection *inspection)
{
    g_autofree char *key = g_strdup_printf(
        "coverage %" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %d %d %d", inspection->profile_id,
        inspection->sequence_id, inspection->kind, inspection->bus, inspection->supply);
    const Coverage *known = g_hash_table_lookup(db_cache(db), key);
    if (known)
        return *known;
    g_autoptr(Lot) lot = lot_new();
    lot->inspection = *inspection;
    fields_deep_copy(&inspection_layout, &lot->inspection);
    if (!lot_load_documents(db, lot, NULL))
        return (Coverage){.missed = lot_kind(lot)->must_find};
    Coverage coverage = coverage_of(lot);
    g_hash_table_insert(db_cache(db), g_steal_pointer(&key), g_memdup2(&coverage, sizeof coverage));
    return coverage;
}

bool coverage_has_class(Coverage coverage, DefectClass defect_class)
{
    return !coverage.missed || coverage.classes >> defect_class & 1;
}

GPtrArray *defect_set_codes(DefectSet set)
{
    GPtrArray *codes = g_ptr_array_new();
    if (set & COSMETIC_FLAWS)
        g_ptr_array_add(codes, "cosmetic");
    for (int code = 0; code < DEFECT_COUNT; code++)
        if (set & DEFECT_BIT(code))
            g_ptr_array_add(codes, (char *)defect_codes[code]);
    return codes;
}

char *defect_set_describe(DefectSet set)
{
    GString *text = g_string_new(set & COSMETIC_FLAWS ? _("Cosmetic flaws") : "");
    for (int code = 0; code < DEFECT_COUNT; code++)
        if (set & DEFECT_BIT(code))
            text_append_item(text, ", ", defect_title(defect_codes[code]));
    return g_string_free(text, FALSE);
}
