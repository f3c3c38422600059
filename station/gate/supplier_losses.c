/* Compares suppliers' histories before and after a change. */
#include "base/text.h"
#include "station/gate/losses.h"
#include "station/sampling/delivery_results.h"
#include "station/sampling/switching.h"
#include "station/suppliers/in_force.h"
#include "station/suppliers/results.h"

/* One switching history at one moment. The arrays point into @history. */
typedef struct {
    Rows history;
    GPtrArray *rejections, *in_force;
    Severity severity;
} Status;

static void status_clear(Status *status)
{
    g_ptr_array_unref(status->rejections);
    g_ptr_array_unref(status->in_force);
    rows_clear(&status->history);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Status, status_clear)

static Status status_load(Db *db, const SupplierGroups *groups, HistoryKey key, gint64 last_id)
{
    Status status = {.history = rows_new(&history_layout), .rejections = g_ptr_array_new()};
    find_history(db, groups, key, &status.history);
    for (int i = rows_count(&status.history); i-- > 0;)
        if (((History *)rows_at(&status.history, i))->id > last_id)
            rows_remove(&status.history, i);
    results_mark_partial(db, &status.history);
    status.in_force = switching_rejections_in_force(&status.history, &status.severity);
    g_autoptr(GArray) deliveries =
        delivery_results(&status.history, 0, rows_count(&status.history));
    for (guint i = 0; i < deliveries->len; i++) {
        const History *result =
            g_array_index(deliveries, DeliveryResult, i).result[key.defect_class];
        if (result->outcome == HISTORY_REJECTED)
            g_ptr_array_add(status.rejections, (void *)result);
    }
    return status;
}

static gboolean is_same_delivery(const void *first, const void *second)
{
    const History *a = first;
    const History *b = second;
    return g_ascii_strcasecmp(a->lot, b->lot) == 0 && history_ordinal(a) == history_ordinal(b);
}

/* Returns a new array of the rejections in @before that have no match in @after. */
static GPtrArray *missing(const GPtrArray *before, GPtrArray *after)
{
    GPtrArray *lost = g_ptr_array_new();
    g_autoptr(GPtrArray) unmatched = g_ptr_array_copy(after, NULL, NULL);
    for (guint i = 0, match = 0; i < before->len; i++) {
        if (g_ptr_array_find_with_equal_func(unmatched, before->pdata[i], is_same_delivery, &match))
            g_ptr_array_remove_index(unmatched, match);
        else
            g_ptr_array_add(lost, before->pdata[i]);
    }
    return lost;
}

/*
 * Whether the next lot's plan may be looser than that of a rejection that still counts: it has a
 * higher AQL, or another inspection level.
 */
static bool plan_is_looser(Db *db, HistoryKey key, const GPtrArray *in_force, bool only_if_agreed)
{
    Receipt receipt = {
        .supplier = (char *)key.supplier, .part = (char *)key.part, .simulated = key.simulated};
    g_auto(Rows) terms = rows_new(&plan_layout);
    if (!in_force->len || !in_force_terms(db, &receipt, &terms, NULL))
        return false;
    const History *rejection = in_force->pdata[in_force->len - 1];
    ROWS_EACH (Plan, plan, &terms)
        if (plan->defect_class == key.defect_class && (plan->agreed_by || !only_if_agreed))
            return plan->aql > rejection->aql || !isnan(plan->aql) != !isnan(rejection->aql) ||
                   (rejection->level && !text_same(plan->level, rejection->level));
    return false;
}

typedef struct {
    Db *db;
    WriteMark mark;
    SupplierGroups *groups_before;
    GHashTable *compared;
    Loss *loss;
} SupplierCheck;

typedef enum { BY_RESULT_OR_DECISION, BY_AGREEMENT, BY_MERGE } ChangedBy;

static void compare(const SupplierCheck *check, HistoryKey key, ChangedBy cause)
{
    Db *db = check->db;
    if (!g_hash_table_add(check->compared,
                          g_strdup_printf("%d %d %s\n%s", key.simulated, key.defect_class,
                                          key.supplier, key.part)))
        return;
    g_auto(Status) before = status_load(db, check->groups_before, key, check->mark.history_id);
    g_auto(Status) after = status_load(db, NULL, key, G_MAXINT64);
    g_autoptr(GPtrArray) removed = missing(before.rejections, after.rejections);
    g_autoptr(GPtrArray) expired = missing(before.in_force, after.in_force);
    bool is_eased = (severity_is_stricter(before.severity, SEVERITY_NORMAL) &&
                     severity_is_stricter(before.severity, after.severity)) ||
                    (cause != BY_RESULT_OR_DECISION &&
                     plan_is_looser(db, key, before.in_force, cause == BY_MERGE));
    const GPtrArray *concerned = removed->len ? removed : is_eased ? before.in_force : expired;
    for (guint i = 0; i < concerned->len; i++) {
        const History *rejection = concerned->pdata[i];
        loss_add(check->loss, NEEDS_NON_INSPECTOR, results_inspectors(db, rejection),
                 _("This would make the rejection of lot %s count for less against %s. Name an "
                   "approver with --approved-by."),
                 rejection->lot, key.supplier);
    }
}

/* A merge or its undoing changes every history of both names. */
static void compare_merged(const SupplierCheck *check, const Merge *merge)
{
    const char *const names[] = {merge->supplier, merge->target};
    g_auto(Rows) history = rows_new(&history_layout);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        find_all_history(check->db, names[i], false, &history);
        find_all_history(check->db, names[i], true, &history);
    }
    ROWS_EACH (History, entry, &history)
        for (size_t i = 0; i < G_N_ELEMENTS(names) && entry->outcome == HISTORY_REJECTED; i++)
            compare(check,
                    (HistoryKey){names[i], entry->part, entry->simulated, entry->defect_class},
                    BY_MERGE);
}

void loss_find_in_suppliers(Db *db, WriteMark mark, Loss *loss)
{
    g_auto(Rows) merges = rows_new(&merge_layout);
    find_merges(db, &merges);
    int earlier = 0; /* A new merge is always the last in order. */
    ROWS_EACH (Merge, merge, &merges)
        earlier += merge->id <= mark.merge_id;
    g_autoptr(SupplierGroups) groups_before = groups_after(&merges, earlier);
    g_autoptr(GHashTable) compared = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    SupplierCheck check = {db, mark, groups_before, compared, loss};
    for (int i = earlier; i < rows_count(&merges); i++)
        compare_merged(&check, rows_at(&merges, i));
    g_auto(Rows) added = rows_new(&history_layout);
    find_history_after(db, mark.history_id, &added);
    ROWS_EACH (History, entry, &added)
        if (*entry->supplier)
            compare(
                &check,
                (HistoryKey){entry->supplier, entry->part, entry->simulated, entry->defect_class},
                history_is_agreement(entry) ? BY_AGREEMENT : BY_RESULT_OR_DECISION);
}
