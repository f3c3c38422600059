/* The suppliers command, which lists suppliers, points out similar names and merges them. */
#include "base/text.h"
#include "station/decisions/merging.h"
#include "station/suppliers/names.h"
#include "ui/cli/record_options.h"

static void write_names(const char *key, const GPtrArray *names)
{
    out_array(cli_json(), key);
    for (guint i = 0; i < names->len; i++)
        out_text(cli_json(), NULL, names->pdata[i]);
    out_array_end(cli_json());
}

static void write_json(const GPtrArray *suppliers, const Rows *merges, const Rows *plan_changes)
{
    out_object(cli_json(), NULL);
    out_array(cli_json(), "suppliers");
    for (guint i = 0; i < suppliers->len; i++) {
        const Supplier *supplier = suppliers->pdata[i];
        out_object(cli_json(), NULL);
        out_text(cli_json(), "supplier", supplier->name);
        out_int(cli_json(), "lots", supplier->lots);
        write_names("merged", supplier->merged);
        write_names("near", supplier->near);
        out_object_end(cli_json());
    }
    out_array_end(cli_json());
    rows_write_json(merges, "decisions", cli_json());
    rows_write_json(plan_changes, "changes", cli_json());
    out_object_end(cli_json());
}

static void print_plan_change(const PlanChange *plan_change, const char *before, const char *after)
{
    static const char own[] = "the module's own plan";
    printf("%s from %s, %s defects%s: was %s, is now %s.\n", plan_change->module,
           plan_change->supplier, class_names[plan_change->defect_class],
           plan_change->simulated ? ", SIMULATED" : "", before ? before : own, after ? after : own);
}

static void print_text(const GPtrArray *suppliers, const Rows *merges, const Rows *plan_changes)
{
    TextTable *table = table_new("Supplier\tLots here\tAlso named\tClose to");
    for (guint i = 0; i < suppliers->len; i++) {
        const Supplier *supplier = suppliers->pdata[i];
        g_autofree char *merged = text_join(supplier->merged, "; ");
        g_autofree char *near = text_join(supplier->near, "; ");
        table_row(table, "%s\t%d\t%s\t%s", supplier->name, supplier->lots, merged ? merged : "",
                  near ? near : "");
    }
    table_print(table);
    if (rows_count(merges))
        puts("");
    ROWS_EACH (Merge, merge, merges)
        printf("%.10s: %s %s \"%s\" into \"%s\": %s\n", merge->at, merge->person,
               merge->undoes ? "undid the merge of" : "merged", merge->supplier, merge->target,
               merge->reason);
    ROWS_EACH (PlanChange, plan_change, plan_changes) {
        if (plan_change->before != plan_change->after)
            print_plan_change(plan_change, severity_names[plan_change->before],
                              severity_names[plan_change->after]);
        if (g_strcmp0(plan_change->plan_before, plan_change->plan_after) != 0)
            print_plan_change(plan_change, plan_change->plan_before, plan_change->plan_after);
    }
}

static bool decide(Db *db, Rows *plan_changes, GError **error)
{
    char **words = cli.words;
    guint count = g_strv_length(words);
    if (count == 3 && g_str_equal(words[0], "merge"))
        return require_signature(error) &&
               supplier_merge(db, words[1], words[2], &signature, plan_changes, error);
    if (count == 2 && g_str_equal(words[0], "unmerge"))
        return require_signature(error) &&
               supplier_unmerge(db, words[1], &signature, plan_changes, error);
    return qc_fail(error, QC_ERROR_INPUT, "Usage: oledqc suppliers %s", cli.command->arguments);
}

int command_suppliers(GError **error)
{
    if (!cli_parse(GROUPS(signature_options, approver_option, db_option), 0, 3, error))
        return EXIT_USAGE;
    g_autoptr(Db) db = db_open(cli.db_path, error);
    g_auto(Rows) plan_changes = rows_new(&plan_change_layout);
    if (!db || (cli.words[0] && !decide(db, &plan_changes, error)))
        return EXIT_USAGE;
    g_autoptr(GPtrArray) suppliers = suppliers_list(db);
    g_auto(Rows) merges = rows_new(&merge_layout);
    find_merges(db, &merges);
    if (db_ok(db, error))
        (cli.json ? write_json : print_text)(suppliers, &merges, &plan_changes);
    return EXIT_DONE;
}
