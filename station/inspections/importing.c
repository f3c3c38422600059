#include "station/inspections/importing.h"

#include "base/text.h"
#include "station/gate/gate.h"
#include "station/inspections/delivery.h"
#include "station/receiving/lists/delivery_totals.h"

static const char *difference(const Receipt *stored, const Receipt *listed)
{
    const char *fact = receipts_differ(stored, listed);
    return !fact && stored->size != listed->size ? _("quantity") : fact;
}

/*
 * Also compares the receipt as first entered, so that a lot still matches after being amended or
 * voided.
 */
static bool is_listed_as(Db *db, const Receipt *stored, const Receipt *listed)
{
    Receipt entered = {0};
    bool same = !difference(stored, listed) || (find_receipt_as_entered(db, stored->id, &entered) &&
                                                !difference(&entered, listed));
    fields_clear(&receipt_layout, &entered);
    return same;
}

/*
 * Gives @listed the next delivery number, or 0 if it is already stored. Returns the name of a
 * conflicting field, or NULL. @earlier holds the list's preceding new receipts with the same lot
 * number.
 */
static const char *number_delivery(Db *db, Receipt *listed, const GPtrArray *earlier)
{
    g_auto(Rows) deliveries = rows_new(&receipt_layout);
    find_deliveries(db, listed->name, false, &deliveries);
    const char *conflict = NULL;
    listed->delivery = 1;
    ROWS_EACH (Receipt, stored, &deliveries) {
        if (is_listed_as(db, stored, listed)) {
            listed->delivery = 0;
            return NULL;
        }
        listed->delivery = stored->delivery + 1;
        if (!stored->is_void && !suppliers_differ(stored->supplier, listed->supplier))
            conflict = difference(stored, listed);
    }
    for (guint i = 0; i < earlier->len; i++) {
        const Receipt *other = earlier->pdata[i];
        listed->delivery = other->delivery + 1;
        if (!suppliers_differ(other->supplier, listed->supplier))
            conflict = difference(other, listed);
    }
    return conflict;
}

/* Writes nothing, so that a dry run and an import share every decision. */
static bool number_deliveries(Db *db, List *list, bool new_deliveries, int *added, GError **error)
{
    g_autoptr(GHashTable) lots =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    *added = 0;
    ROWS_EACH (Receipt, listed, &list->receipts) {
        g_autofree char *key = text_key(listed->name);
        GPtrArray *earlier = g_hash_table_lookup(lots, key);
        if (!earlier) {
            earlier = g_ptr_array_new();
            g_hash_table_insert(lots, g_steal_pointer(&key), earlier);
        }
        const char *conflict = number_delivery(db, listed, earlier);
        if (conflict && !new_deliveries)
            return qc_fail(error, QC_ERROR_INPUT,
                           _("%s:%d: lot %s is already listed with another %s. Correct the row, or "
                             "amend the lot. If this is another delivery, add --new-delivery. "
                             "Nothing was imported."),
                           list->name, (int)listed->id, listed->name, conflict);
        if (listed->delivery) {
            g_ptr_array_add(earlier, listed);
            ++*added;
        }
    }
    return true;
}

bool receiving_import(Db *db, List *list, ImportOptions options, int *added, GError **error)
{
    if (options.dry_run) {
        db_begin_reading(db);
        bool ok =
            number_deliveries(db, list, options.new_deliveries, added, error) && db_ok(db, error);
        db_rollback(db);
        return ok;
    }
    g_auto(Gate) gate = gate_begin(db, NULL);
    if (!number_deliveries(db, list, options.new_deliveries, added, error))
        return false;
    ROWS_EACH (Receipt, listed, &list->receipts) {
        gint64 line = listed->id;
        if (listed->delivery)
            store_receipt(db, listed);
        listed->id = line;
    }
    return gate_commit(&gate, NULL, error);
}
