#include "station/sampling/plans.h"

#include "base/text.h"
#include "station/sampling/reasons.h"
#include "station/sampling/standards/catalogue.h"

static bool add_terms(Rows *terms, DefectClass defect_class, const Tables *tables,
                      const char *title, const char *level, const char *aql, GError **error)
{
    Plan plan = {.defect_class = defect_class,
                 .standard = tables->switching,
                 .standard_name = (char *)title,
                 .own_table = tables->own_text};
    return tables_choose(tables, level, aql, &plan, error) && rows_add(terms, &plan);
}

bool sampling_add_terms(Rows *terms, DefectClass defect_class, const char *standard,
                        const char *level, const char *aql, GError **error)
{
    const char *title = NULL;
    g_autoptr(Tables) tables = catalogue_find(standard, NULL, &title, error);
    return tables && add_terms(terms, defect_class, tables, title, level, aql, error);
}

bool sampling_add_spec_terms(Rows *terms, const SamplingSpec *spec, const char *folder,
                             GError **error)
{
    const char *title = NULL;
    g_autoptr(Tables) tables = catalogue_find(spec->standard, folder, &title, error);
    if (!tables)
        return false;
    bool by_level = tables->letters->len && !tables_have_aqls(tables);
    if (by_level && spec->level)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("%s has a level for each class. Give those as major and minor, and leave "
                         "the level out."),
                       title);
    for (DefectClass each = CLASS_MAJOR; each >= CLASS_MINOR; each--) {
        const char *setting = spec->class_plan[each];
        if (!add_terms(terms, each, tables, title, by_level ? setting : spec->level,
                       by_level ? NULL : setting, error)) {
            g_prefix_error(error, "%s: ", class_names[each]);
            return false;
        }
    }
    return true;
}

bool sampling_add_module_terms(Rows *terms, const Profile *profile, GError **error)
{
    const IniEntry *entry = ini_entry(profile->ini, "sampling", "standard");
    g_autofree char *folder = g_path_get_dirname(entry->file);
    if (sampling_add_spec_terms(terms, &profile->sampling, folder, error))
        return true;
    g_prefix_error(error, "%s:%d: [sampling] ", entry->file, entry->line);
    return false;
}

static void add_critical(Rows *plans)
{
    const Plan *major = rows_at(plans, 0);
    const Plan *minor = rows_at(plans, 1);
    Plan critical = *(minor->n > major->n ? minor : major);
    critical.defect_class = CLASS_CRITICAL;
    critical.aql = NAN;
    critical.ac = 0;
    critical.re = 1;
    critical.tighter_ac = -1;
    critical.own_table = NULL;
    g_autofree char *phrase = phrase_new(&reason_forms[REASON_CRITICAL]);
    plan_set_reason(rows_add(plans, &critical), phrase);
}

bool sampling_add_plans(Rows *plans, const Rows *terms, const Profile *profile, int lot_size,
                        GError **error)
{
    ROWS_EACH (Plan, each, terms) {
        if (each->defect_class == CLASS_CRITICAL)
            continue;
        g_autoptr(Tables) tables = catalogue_of_plan(each, error);
        Plan plan = *each;
        plan.inspected = plan.defectives = plan.unapproved_defectives = plan.found =
            plan.beyond_sample = 0;
        plan.held = false;
        if (!tables || !tables_fill(tables, lot_size, &plan, error))
            return false;
        rows_add(plans, &plan);
    }
    if (profile && profile_has_class(profile, CLASS_CRITICAL))
        add_critical(plans);
    return true;
}

int sampling_size(const Rows *plans)
{
    int size = 0;
    ROWS_EACH (Plan, plan, plans)
        size = MAX(size, plan->inspect);
    return size;
}

char *sampling_describe(const Plan *plan)
{
    if (plan->defect_class == CLASS_CRITICAL)
        return g_strdup(_("Accept on zero"));
    /* Release 1.0.0 did not store the standard's name. */
    const char *old_name = plan->standard == STANDARD_1916 ? "MIL-STD-1916" : "MIL-STD-105E";
    GString *text = g_string_new(NULL);
    g_string_printf(text, plan->own_table ? _("Own table %s") : "%s",
                    plan->standard_name ? plan->standard_name : old_name);
    if (plan->level)
        g_string_append_printf(text, _(", level %s"), plan->level);
    if (!isnan(plan->aql))
        g_string_append_printf(text, _(", AQL %s"), QUANTITY(plan->aql, ""));
    if (plan->lacks_severity)
        g_string_append_printf(text, _(" (its normal plan: it has no %s one)"),
                               _(severity_names[plan->severity]));
    return g_string_free(text, FALSE);
}

char *sampling_agreement(const Rows *plans)
{
    const Plan *plan = rows_at(plans, 0);
    if (!plan || !plan->agreed_by)
        return NULL;
    return g_strdup_printf(_("The plan agreed with the supplier (%s) takes the place of the "
                             "datasheet's. Recorded by %s on %.10s: %s"),
                           plan->standard_name, plan->agreed_by, plan->agreed_at,
                           plan->agreed_reason);
}

const char *sampling_warn_if_major_is_looser(const Rows *terms)
{
    /* MIL-STD-1916's verification levels, loosest first. */
    static const char *const levels[] = {"I", "II", "III", "IV", "V", "VI", "VII", NULL};
    const Plan *major = rows_at(terms, 0);
    const Plan *minor = rows_at(terms, 1);
    if (!major || !minor)
        return NULL;
    bool by_level = major->standard == STANDARD_1916 && major->level && minor->level;
    bool is_looser = by_level ? text_index(levels, major->level) < text_index(levels, minor->level)
                              : major->aql > minor->aql;
    return is_looser ? _("This plan is looser for Major defects than for Minor ones. If the two "
                         "were swapped, record it again.")
                     : NULL;
}

const char *sampling_assumed(const Profile *profile, const Rows *plans)
{
    const Plan *plan = rows_at(plans, 0);
    return plan && !plan->agreed_by ? profile->sampling.assumed : NULL;
}
