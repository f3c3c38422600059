#include "station/sampling/delivery_results.h"

/* One station's record of a delivery. */
typedef struct Record Record;
struct Record {
    DeliveryResult entries;
    Record *next; /* The next record with the same lot number. */
    guint delivery;
};

static guint hash_lot(const void *name)
{
    guint hash = 0;
    for (const char *at = name; *at; at++)
        hash = hash * 33 + (guchar)g_ascii_tolower(*at);
    return hash;
}

static gboolean is_same_lot(const void *a, const void *b)
{
    return g_ascii_strcasecmp(a, b) == 0;
}

/* A copied database has another origin and the same stamps. Release 1.0.0 stored no stamp. */
static bool is_same_record(const History *a, const History *b)
{
    return g_strcmp0(a->lot, b->lot) == 0 && g_strcmp0(a->stamp, b->stamp) == 0 &&
           (a->stamp || g_strcmp0(a->origin, b->origin) == 0);
}

static bool station_has_record(const Record *records, guint delivery, const char *origin)
{
    for (const Record *record = records; record; record = record->next)
        if (record->delivery == delivery && g_strcmp0(record->entries.first->origin, origin) == 0)
            return true;
    return false;
}

/*
 * Returns the index of the delivery that another station's record shares with @entry, or else
 * @unused. Two records of one station are always two deliveries, though an amendment or a merge can
 * give them the same supplier and ordinal.
 */
static guint delivery_of(const Record *records, const History *entry, guint unused)
{
    for (const Record *record = records; record; record = record->next)
        if (history_ordinal(record->entries.first) == history_ordinal(entry) &&
            !station_has_record(records, record->delivery, entry->origin))
            return record->delivery;
    return unused;
}

static bool is_worse(const History *a, const History *b)
{
    static const int ranks[HISTORY_AGREEMENT_ENDED + 1] = {[HISTORY_UNDECIDED] = 1,
                                                           [HISTORY_ACCEPTED] = 2,
                                                           [HISTORY_IN_GAP] = 3,
                                                           [HISTORY_REJECTED] = 4};
    return ranks[a->outcome] == ranks[b->outcome] ? a->defectives > b->defectives
                                                  : ranks[a->outcome] > ranks[b->outcome];
}

static void keep_worst(DeliveryResult *delivery, const DeliveryResult *record)
{
    for (int each = 0; each <= CLASS_CRITICAL; each++)
        if (record->result[each] &&
            (!delivery->result[each] || is_worse(record->result[each], delivery->result[each])))
            delivery->result[each] = record->result[each];
}

GArray *delivery_results(const Rows *history, int first, int end)
{
    GArray *deliveries = g_array_new(FALSE, FALSE, sizeof(DeliveryResult));
    g_autoptr(GHashTable) by_lot = g_hash_table_new(hash_lot, is_same_lot);
    g_autofree Record *records = g_new(Record, (gsize)(end - first) + 1);
    size_t count = 0;
    for (int i = first; i < end; i++) {
        const History *entry = rows_at(history, i);
        if (!entry->lot)
            continue;
        Record *of_lot = g_hash_table_lookup(by_lot, entry->lot);
        Record *record = of_lot;
        while (record && !is_same_record(record->entries.first, entry))
            record = record->next;
        if (!record) {
            record = &records[count++];
            *record =
                (Record){{.first = entry}, of_lot, delivery_of(of_lot, entry, deliveries->len)};
            g_hash_table_insert(by_lot, entry->lot, record);
            if (record->delivery == deliveries->len)
                g_array_append_val(deliveries, record->entries);
        }
        record->entries.result[entry->defect_class] = entry;
    }
    for (size_t i = 0; i < count; i++)
        keep_worst(&g_array_index(deliveries, DeliveryResult, records[i].delivery),
                   &records[i].entries);
    return deliveries;
}
