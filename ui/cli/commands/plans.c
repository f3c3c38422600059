/* The commands on sampling plans: plan and agree. */
#include "station/sampling/plans.h"

#include "base/limits.h"
#include "station/decisions/agreeing.h"
#include "station/receiving/scan.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/names.h"
#include "station/suppliers/plan_warnings.h"
#include "station/suppliers/severity.h"
#include "ui/cli/record_options.h"

#define STANDARD_HELP "105e, z1.4, 2859, 2828, 1916, or a table's file"

static struct {
    char *module, *supplier, *size, *standard, *level, *aql, *major, *minor, *severity;
    gboolean simulated, end;
} given;

static bool check_supplier(GError **error)
{
    return cli_require(given.supplier, "--supplier", error) &&
           scan_check_name(given.supplier, "supplier", error) &&
           cli_require(given.module, "--module", error);
}

static Receipt given_receipt(const Profile *profile)
{
    return (Receipt){
        .supplier = given.supplier, .part = (char *)profile->name, .simulated = given.simulated};
}

static bool add_terms_in_force(Rows *terms, const Profile *profile, GError **error)
{
    Receipt receipt = given_receipt(profile);
    g_autoptr(Db) db = db_open(cli.db_path, error);
    if (!db || !agreement_terms_in_force(db, &receipt, profile, terms, error))
        return false;
    print_warning(supplier_warn_of_similar_name(db, given.supplier));
    print_warning(plan_warn_if_agreed_for_real_lots_only(db, &receipt));
    ROWS_EACH (Plan, each, terms) {
        if (!given.severity)
            severity_apply(db, &receipt, NULL, each);
        if (!severity_check(&receipt, each, error))
            return false;
    }
    return db_ok(db, error);
}

static bool add_terms(Rows *terms, const Profile *profile, GError **error)
{
    if (profile)
        return given.supplier ? add_terms_in_force(terms, profile, error)
                              : sampling_add_module_terms(terms, profile, error);
    return cli_require(given.standard, "--module or --standard", error) &&
           sampling_add_terms(terms, CLASS_MAJOR, given.standard, given.level, given.aql, error);
}

static bool make_plans(Rows *plans, GError **error)
{
    static const char *const severities[] = {"normal", "tightened", "reduced", NULL};
    int size = 0;
    int severity = SEVERITY_NORMAL;
    if (!cli_require(given.size, "--lot-size", error) ||
        !cli_int(given.size, "lot size", 1, LIMIT_LOT_SIZE, &size, error) ||
        !cli_choice(given.severity, severities, "severity", &severity, error) ||
        (given.supplier && !check_supplier(error)))
        return false;
    if (given.module && (given.standard || given.level || given.aql))
        return qc_fail(
            error, QC_ERROR_INPUT,
            "A module has its own plan. Give --module, or --standard with its level, not both.");
    g_autoptr(Profile) profile = given.module ? profile_load(given.module, error) : NULL;
    g_auto(Rows) terms = rows_new(&plan_layout);
    if ((given.module && !profile) || !add_terms(&terms, profile, error))
        return false;
    if (profile && sampling_assumed(profile, &terms))
        cli_message("%s", profile->sampling.assumed);
    ROWS_EACH (Plan, each, &terms)
        each->severity = given.severity ? (Severity)severity : each->severity;
    return sampling_add_plans(plans, &terms, profile, size, error);
}

int command_plan(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("lot-size", &given.size, "N", "Units in the lot"),
        OPTION("module", &given.module, "PART", "Use this module's plan"),
        OPTION("supplier", &given.supplier, "NAME", "As it is now in force for this supplier"),
        FLAG("simulated", &given.simulated, "By the simulated lots' history"),
        OPTION("standard", &given.standard, "NAME|FILE", "Or use " STANDARD_HELP),
        OPTION("level", &given.level, "LEVEL", "S-1 to S-4, I, II (default), III. 1916: I to VII"),
        OPTION("aql", &given.aql, "PERCENT", "Where the standard has AQLs"),
        OPTION("severity", &given.severity, "NAME", "normal (default), tightened or reduced"),
        {0},
    };
    g_auto(Rows) plans = rows_new(&plan_layout);
    if (!cli_parse(GROUPS(options, db_option), 0, 0, error) || !make_plans(&plans, error))
        return EXIT_USAGE;
    if (cli.json) {
        out_object(cli_json(), NULL);
        rows_write_json(&plans, "classes", cli_json());
        out_object_end(cli_json());
        return EXIT_DONE;
    }
    print_plans(&plans, NULL);
    g_autofree char *agreement = sampling_agreement(&plans);
    if (agreement)
        puts(agreement);
    return EXIT_DONE;
}

static void show_terms(const Rows *terms)
{
    if (!cli.json) {
        g_autofree char *agreement = sampling_agreement(terms);
        ROWS_EACH (Plan, each, terms) {
            g_autofree char *described = sampling_describe(each);
            printf("%s: %s\n", class_title(each->defect_class), described);
        }
        puts(agreement ? agreement : "No plan is agreed, so the module's own applies.");
        return;
    }
    out_array(cli_json(), NULL);
    ROWS_EACH (Plan, each, terms) {
        out_object(cli_json(), NULL);
        out_text(cli_json(), "class", class_names[each->defect_class]);
        out_text(cli_json(), "standard_name", each->standard_name);
        out_text(cli_json(), "level", each->level);
        out_number(cli_json(), "aql", each->aql);
        out_text(cli_json(), "agreed_by", each->agreed_by);
        out_text(cli_json(), "agreed_at", each->agreed_at);
        out_text(cli_json(), "agreed_reason", each->agreed_reason);
        out_object_end(cli_json());
    }
    out_array_end(cli_json());
}

static bool agree(Db *db, const Receipt *receipt, GError **error)
{
    bool has_terms = given.standard || given.level || given.major || given.minor;
    if (given.end && has_terms)
        return qc_fail(error, QC_ERROR_INPUT, "Give a plan, or --end, not both.");
    if (!given.end && !has_terms && !signature.person && !signature.reason)
        return true;
    SamplingSpec spec = {.standard = given.standard,
                         .level = given.level,
                         .class_plan = {[CLASS_MAJOR] = given.major, [CLASS_MINOR] = given.minor}};
    g_auto(Rows) terms = rows_new(&plan_layout);
    return (given.end || (cli_require(given.standard, "--standard or --end", error) &&
                          sampling_add_spec_terms(&terms, &spec, NULL, error))) &&
           agreement_record(db, receipt, &terms, &signature, error);
}

int command_agree(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("supplier", &given.supplier, "NAME", "The supplier"),
        OPTION("module", &given.module, "PART", "The part"),
        OPTION("standard", &given.standard, "NAME|FILE", STANDARD_HELP),
        OPTION("level", &given.level, "LEVEL", "S-1 to S-4, I, II (default) or III"),
        OPTION("major", &given.major, "AQL", "For Major defects. 1916: a level, I to VII"),
        OPTION("minor", &given.minor, "AQL", "For Minor defects"),
        FLAG("end", &given.end, "Go back to the module's own plan"),
        FLAG("simulated", &given.simulated, "For simulated lots"),
        {0},
    };
    if (!cli_parse(GROUPS(options, signature_options, approver_option, db_option), 0, 0, error) ||
        !check_supplier(error))
        return EXIT_USAGE;
    g_autoptr(Profile) profile = profile_load(given.module, error);
    g_autoptr(Db) db = profile ? db_open(cli.db_path, error) : NULL;
    if (!db)
        return EXIT_USAGE;
    Receipt receipt = given_receipt(profile);
    g_auto(Rows) terms = rows_new(&plan_layout);
    print_warning(supplier_warn_of_similar_name(db, given.supplier));
    if (!agree(db, &receipt, error))
        return EXIT_USAGE;
    agreement_find(db, &receipt, NULL, &terms);
    print_warning(plan_warn_if_agreed_for_real_lots_only(db, &receipt));
    print_warning(g_strdup(sampling_warn_if_major_is_looser(&terms)));
    if (db_ok(db, error))
        show_terms(&terms);
    return EXIT_DONE;
}
