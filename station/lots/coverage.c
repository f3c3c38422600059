#include "station/lots/coverage.h"

#include "base/text.h"
#include "sequences/recipe.h"
#include "station/lots/lot.h"

static bool is_from_old_release(const Inspection *inspection)
{
    return inspection->id && !inspection->history_until;
}

static DefectSet limits_wanted(const Lot *lot, DefectSet found)
{
    const DefectSet any_current = DEFECT_BIT(DEFECT_OVER_CURRENT);
    /* An earlier release reported a lot with no judged current as "over-current" alone. */
    bool keeps_old_list = is_from_old_release(&lot->inspection) && !(found & any_current);
    return lot_kind(lot)->must_find & any_current && !keeps_old_list
               ? profile_electrical_limits(lot->profile, lot->inspection.supply)
               : 0;
}

Coverage coverage_of(const Lot *lot)
{
    const Profile *profile = lot->profile;
    DefectSet found = recipe_finds(&(Recipe){.profile = profile,
                                             .sequence = lot->sequence,
                                             .bus = lot->inspection.bus,
                                             .supply = lot->inspection.supply});
    DefectSet wanted = lot_kind(lot)->must_find | limits_wanted(lot, found);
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
    g_autofree char *key =
        g_strdup_printf("coverage %" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %d %d %d %d",
                        inspection->profile_id, inspection->sequence_id, inspection->kind,
                        inspection->bus, inspection->supply, is_from_old_release(inspection));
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

void coverage_remove(Coverage *coverage, DefectSet lacks)
{
    coverage->bench_lacks |= lacks;
    coverage->missed |= lacks;
}

char *coverage_describe_missed(Coverage coverage)
{
    const struct {
        DefectSet set;
        const char *format;
    } causes[] = {
        {coverage.missed & ~coverage.bench_lacks,
         _("Not inspected, as the sequence cannot find it: %s.")},
        {coverage.bench_lacks, _("Not inspected, as the bench has no instrument for it: %s.")}};
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(causes); i++) {
        g_autofree char *names = defect_set_describe(causes[i].set);
        g_autofree char *sentence = g_strdup_printf(causes[i].format, names);
        if (causes[i].set)
            text_append_item(text, " ", sentence);
    }
    return text->len ? g_strdup(text->str) : NULL;
}

DefectSet defect_set_parse(const char *codes)
{
    if (!codes)
        return 0;
    DefectSet set = 0;
    g_auto(GStrv) words = text_split(codes, " ");
    for (char **word = words; *word; word++) {
        int code = text_index(defect_codes, *word);
        set |= code < 0 ? 0 : DEFECT_BIT(code);
    }
    return set;
}

GPtrArray *defect_set_codes(DefectSet set)
{
    GPtrArray *codes = g_ptr_array_new();
    if (set & COSMETIC_FLAWS)
        g_ptr_array_add(codes, "cosmetic");
    for (int code = 0; code < DEFECT_COUNT; code++)
        if (set & DEFECT_BIT(code))
            g_ptr_array_add(codes, (char *)defect_codes[code]);
    for (int current = 0; current < CURRENT_COUNT; current++)
        if (set & CURRENT_LIMIT_BIT(current))
            g_ptr_array_add(codes, (char *)current_names[current]);
    return codes;
}

char *defect_set_describe(DefectSet set)
{
    GString *text = g_string_new(set & COSMETIC_FLAWS ? _("Cosmetic flaws") : "");
    for (int code = 0; code < DEFECT_COUNT; code++)
        if (set & DEFECT_BIT(code))
            text_append_item(text, ", ", defect_title(defect_codes[code]));
    for (int current = 0; current < CURRENT_COUNT && !(set & DEFECT_BIT(DEFECT_OVER_CURRENT));
         current++) {
        g_autofree char *title = g_strdup_printf(_("The limit of %s"), _(current_names[current]));
        if (set & CURRENT_LIMIT_BIT(current))
            text_append_item(text, ", ", title);
    }
    return g_string_free(text, FALSE);
}
