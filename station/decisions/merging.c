#include "station/decisions/merging.h"

#include "base/text.h"
#include "station/gate/gate.h"
#include "station/receiving/scan.h"
#include "station/sampling/plans.h"
#include "station/suppliers/agreement.h"
#include "station/suppliers/names.h"
#include "station/suppliers/results.h"
#include "station/suppliers/severity.h"

const Layout plan_change_layout = LAYOUT(
    PlanChange, FIELD(PlanChange, supplier, TEXT), FIELD(PlanChange, module, TEXT),
    FIELD(PlanChange, simulated, BOOL), FIELD_OF(PlanChange, defect_class, "class", class_names),
    FIELD_OF(PlanChange, before, "before", severity_names),
    FIELD_OF(PlanChange, after, "after", severity_names), FIELD(PlanChange, plan_before, TEXT),
    FIELD(PlanChange, plan_after, TEXT));

/*
 * Adds one representative entry for each switching history (part, class, and real or simulated)
 * under either name.
 */
static void find_histories(Db *db, const Merge *merge, Rows *histories)
{
    g_auto(Rows) history = rows_new(&history_layout);
    const char *const sides[] = {merge->supplier, merge->target};
    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
        find_all_history(db, sides[i], false, &history);
        find_all_history(db, sides[i], true, &history);
    }
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    ROWS_EACH (History, entry, &history)
        if (entry->defect_class != CLASS_CRITICAL &&
            g_hash_table_add(seen, g_strdup_printf("%d %d %s", entry->simulated,
                                                   entry->defect_class, entry->part_key)))
            rows_add(histories, entry);
}

/* Sets @severity as of the ordered_at @until. Returns false if @supplier had no such history by
 * then. */
static bool severity_at(Db *db, const SupplierGroups *groups, const char *supplier,
                        const History *representative, const char *until, Severity *severity)
{
    g_auto(Rows) history = rows_new(&history_layout);
    find_history(db, groups,
                 (HistoryKey){supplier, representative->part, representative->simulated,
                              representative->defect_class},
                 &history);
    history_keep_until(&history, until);
    results_mark_partial(db, &history);
    g_auto(Switching) state = switching_state(&history);
    *severity = state.severity;
    return rows_count(&history) > 0;
}

/*
 * Records a decision to keep @severity. It is stored under the name that had that severity, so it
 * stays with that name if the merge is undone.
 */
static void store_kept_severity(Db *db, const Merge *merge, const char *supplier,
                                const History *representative, Severity severity)
{
    g_autofree char *reason =
        g_strdup_printf("%s → %s: %s", merge->supplier, merge->target, merge->reason);
    History entry = history_decision(HISTORY_DECISION);
    entry.simulated = representative->simulated;
    entry.defect_class = representative->defect_class;
    entry.supplier = (char *)supplier;
    entry.part = representative->part;
    entry.standard = representative->standard;
    entry.severity = severity;
    entry.person = merge->person;
    entry.reason = reason;
    entry.at = merge->at;
    entry.ordered_at = merge->ordered_at;
    store_history(db, entry, 0);
}

/*
 * After a merge, one name's accepted lots can fall between the other name's rejections and hide
 * them.
 */
static void keep_strictness(Db *db, const Rows *merges, int index)
{
    const Merge *merge = rows_at(merges, index);
    g_autoptr(SupplierGroups) apart = groups_after(merges, index);
    g_autoptr(SupplierGroups) joined = groups_after(merges, index + 1);
    g_auto(Rows) histories = rows_new(&history_layout);
    find_histories(db, merge, &histories);
    const char *const sides[] = {merge->supplier, merge->target};
    ROWS_EACH (History, representative, &histories)
        for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
            Severity alone = SEVERITY_NORMAL;
            Severity together = SEVERITY_NORMAL;
            if (severity_at(db, apart, sides[i], representative, merge->ordered_at, &alone) &&
                severity_at(db, joined, sides[i], representative, merge->ordered_at, &together) &&
                severity_is_stricter(alone, together))
                store_kept_severity(db, merge, sides[i], representative, alone);
        }
}

/* Call within a transaction. Repeating the call stores no duplicate decisions. */
static void keep_all_strictness(Db *db)
{
    g_auto(Rows) merges = rows_new(&merge_layout);
    find_merges(db, &merges);
    g_autoptr(SupplierGroups) now = groups_after(&merges, rows_count(&merges));
    for (int i = 0; i < rows_count(&merges); i++) {
        const Merge *merge = rows_at(&merges, i);
        if (!merge->undoes && groups_same(now, merge->supplier, merge->target))
            keep_strictness(db, &merges, i);
    }
}

bool merges_keep_strictness(Db *db, GError **error)
{
    g_auto(Gate) gate = gate_begin(db, NULL);
    keep_all_strictness(db);
    return gate_commit(&gate, NULL, error);
}

static Severity severity_now(Db *db, const PlanChange *plan_change)
{
    g_auto(Switching) state = lot_switching(db, plan_change->supplier, plan_change->module,
                                            plan_change->simulated, plan_change->defect_class);
    return state.severity;
}

static void find_terms(Db *db, char *supplier, char *part, bool simulated, Rows *terms)
{
    agreement_find(db, &(Receipt){.supplier = supplier, .part = part, .simulated = simulated}, NULL,
                   terms);
}

static char *plan_now(Db *db, const PlanChange *plan_change)
{
    g_auto(Rows) terms = rows_new(&plan_layout);
    find_terms(db, plan_change->supplier, plan_change->module, plan_change->simulated, &terms);
    ROWS_EACH (Plan, each, &terms)
        if (each->defect_class == plan_change->defect_class)
            return sampling_describe(each);
    return NULL;
}

static void note_before(Db *db, char *supplier, const Rows *histories, Rows *plan_changes)
{
    ROWS_EACH (History, representative, histories) {
        PlanChange *plan_change = rows_add(
            plan_changes, &(PlanChange){supplier, representative->part, representative->simulated,
                                        .defect_class = representative->defect_class});
        plan_change->before = severity_now(db, plan_change);
        plan_change->plan_before = plan_now(db, plan_change);
    }
}

/*
 * Fails if the two names have different agreements, because only a person can choose between them.
 */
static bool check_agreements(Db *db, const Merge *merge, const Rows *histories, GError **error)
{
    ROWS_EACH (History, representative, histories) {
        g_auto(Rows) one = rows_new(&plan_layout);
        g_auto(Rows) other = rows_new(&plan_layout);
        find_terms(db, merge->supplier, representative->part, representative->simulated, &one);
        find_terms(db, merge->target, representative->part, representative->simulated, &other);
        if (rows_count(&one) && rows_count(&other) && !agreement_terms_same(&one, &other))
            return qc_fail(error, QC_ERROR_INPUT,
                           _("\"%s\" and \"%s\" have different agreed plans for %s. End one with "
                             "\"oledqc agree --end%s\", then merge them."),
                           merge->supplier, merge->target, representative->part,
                           representative->simulated ? " --simulated" : "");
    }
    return true;
}

/* Stores the merge or unmerge, and commits the transaction on success. */
static bool decide(Gate *gate, Merge merge, const Change *change, Rows *plan_changes,
                   GError **error)
{
    Db *db = gate->db;
    g_auto(Rows) histories = rows_new(&history_layout);
    find_histories(db, &merge, &histories);
    if (!merge.undoes && !check_agreements(db, &merge, &histories, error))
        return false;
    g_auto(Rows) all = rows_new(&plan_change_layout);
    note_before(db, merge.supplier, &histories, &all);
    note_before(db, merge.target, &histories, &all);
    merge.person = (char *)change->person;
    merge.reason = (char *)change->reason;
    merge.approver = (char *)change->approver;
    store_merge(db, merge);
    keep_all_strictness(db);
    ROWS_EACH (PlanChange, plan_change, &all) {
        plan_change->after = severity_now(db, plan_change);
        plan_change->plan_after = plan_now(db, plan_change);
        if (plan_change->after != plan_change->before ||
            !text_same(plan_change->plan_before, plan_change->plan_after))
            rows_add(plan_changes, plan_change);
    }
    return gate_commit(gate, change, error);
}

/* Returns the recorded spelling of @name, or NULL with an error. */
static char *known_name(Db *db, const char *name, GError **error)
{
    char *spelling = supplier_spelling(db, name);
    if (!spelling && db_ok(db, error))
        qc_set_error(error, QC_ERROR_INPUT,
                     _("There is no supplier \"%.200s\". \"oledqc suppliers\" lists them."), name);
    return spelling;
}

static bool check_can_merge(Db *db, const char *from, const char *into, GError **error)
{
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    if (groups_same(groups, from, into))
        return qc_fail(error, QC_ERROR_INPUT, _("\"%s\" and \"%s\" are one supplier already."),
                       from, into);
    return text_same(groups_canonical_name(groups, from), from) ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("\"%s\" is merged into \"%s\". Merge that, or first undo it with \"oledqc "
                     "suppliers unmerge\"."),
                   from, groups_canonical_name(groups, from));
}

bool supplier_merge(Db *db, const char *from, const char *into, const Change *change,
                    Rows *plan_changes, GError **error)
{
    if (!decision_check(change, error) || !scan_check_name(into, _("supplier"), error))
        return false;
    g_autofree char *target = known_name(db, into, error);
    /* A name may be merged before its first lot, so that the first lot gets the right plan. */
    g_autofree char *supplier = supplier_spelling(db, from);
    if (!target || (!supplier && !scan_check_name(from, _("supplier"), error)))
        return false;
    supplier = supplier ? supplier : text_trim(from);
    g_auto(Gate) gate = gate_begin(db, NULL);
    return check_can_merge(db, supplier, target, error) &&
           decide(&gate, (Merge){.supplier = supplier, .target = target}, change, plan_changes,
                  error);
}

bool supplier_unmerge(Db *db, const char *name, const Change *change, Rows *plan_changes,
                      GError **error)
{
    if (!decision_check(change, error))
        return false;
    g_autofree char *supplier = known_name(db, name, error);
    if (!supplier)
        return false;
    g_auto(Gate) gate = gate_begin(db, NULL);
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    const Merge *merge = groups_merge_of(groups, supplier);
    return merge ? decide(&gate,
                          (Merge){.undoes = true, .supplier = supplier, .target = merge->target},
                          change, plan_changes, error)
                 : db_ok(db, error) &&
                       qc_fail(error, QC_ERROR_INPUT,
                               _("\"%s\" is not merged into another supplier."), supplier);
}
