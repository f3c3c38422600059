#include "db/store.h"

#include "base/text.h"
#include "db/history_order.h"
#include "db/sql.h"

const char *const inspection_kind_names[] = {"sampling", "line", "reliability", NULL};
static const char *const event_kind_names[] = {"verdict",
                                               "disposition",
                                               "room",
                                               "doubt",
                                               "selftest",
                                               "alarm",
                                               "approval",
                                               "hold",
                                               "proposal",
                                               "rejected-elsewhere",
                                               "withdrawn-elsewhere",
                                               NULL};
static const char *const amendment_kind_names[] = {"amend", "void", "complete", NULL};

const Layout document_layout = LAYOUT(
    Document, FIELD(Document, id, ID), FIELD(Document, kind, TEXT), FIELD(Document, name, TEXT),
    FIELD(Document, version, TEXT), FIELD(Document, sha256, TEXT), FIELD(Document, text, TEXT));

const Layout receipt_layout = LAYOUT(
    Receipt, FIELD(Receipt, id, ID), FIELD(Receipt, name, TEXT), FIELD(Receipt, simulated, BOOL),
    FIELD(Receipt, part, TEXT), FIELD(Receipt, size, INT), FIELD(Receipt, supplier, TEXT),
    FIELD(Receipt, po, TEXT), FIELD(Receipt, date_code, TEXT), FIELD(Receipt, received, TEXT),
    FIELD(Receipt, label, TEXT), FIELD(Receipt, created_at, TEXT), FIELD(Receipt, delivery, INT),
    FIELD(Receipt, stamp, TEXT), FIELD(Receipt, is_void, BOOL));

const Layout inspection_layout = LAYOUT(
    Inspection, FIELD(Inspection, id, ID), FIELD(Inspection, lot_id, ID),
    FIELD_OF(Inspection, kind, "kind", inspection_kind_names), FIELD(Inspection, attempt, INT),
    FIELD(Inspection, inspector, TEXT), FIELD(Inspection, profile_id, ID),
    FIELD(Inspection, sequence_id, ID), FIELD_OF(Inspection, bus, "bus", bus_names),
    FIELD_OF(Inspection, supply, "supply", supply_names), FIELD(Inspection, draw_seed, INT),
    FIELD(Inspection, stress, TEXT), FIELD(Inspection, yield_floor, REAL),
    FIELD(Inspection, started_at, TEXT), FIELD(Inspection, size, INT),
    FIELD(Inspection, amendment_id, ID), FIELD(Inspection, approver, TEXT),
    FIELD(Inspection, i2c_address, ID), FIELD(Inspection, history_until, TEXT),
    FIELD(Inspection, ordinal, ID));

const Layout plan_layout = LAYOUT(
    Plan, FIELD_OF(Plan, defect_class, "class", class_names),
    FIELD_OF(Plan, standard, "standard", standard_names), FIELD(Plan, level, TEXT),
    FIELD(Plan, aql, REAL), FIELD_OF(Plan, severity, "severity", severity_names),
    FIELD(Plan, letter, TEXT), FIELD(Plan, plan_letter, TEXT), FIELD(Plan, n, INT),
    FIELD(Plan, ac, INT), FIELD(Plan, re, INT), FIELD(Plan, inspect, INT),
    FIELD(Plan, reason, TEXT), FIELD(Plan, reason_phrase, TEXT), FIELD(Plan, tighter_ac, INT),
    FIELD(Plan, standard_name, TEXT), FIELD(Plan, own_table, BYTES),
    FIELD(Plan, lacks_severity, BOOL), FIELD(Plan, agreed_by, TEXT), FIELD(Plan, agreed_at, TEXT),
    FIELD(Plan, agreed_reason, TEXT));

#define QUANTITY_FIELD(member)                                                                     \
    {                                                                                              \
        .name = #member, .type = FIELD_INT, .offset = offsetof(Event, quantities.member)           \
    }

const Layout event_layout = LAYOUT(
    Event, FIELD(Event, id, ID), FIELD(Event, inspection_id, ID),
    FIELD_OR(Event, kind, "kind", event_kind_names, EVENT_ALARM), FIELD(Event, outcome, TEXT),
    FIELD(Event, person, TEXT), FIELD(Event, reason, TEXT), FIELD(Event, bench, TEXT),
    FIELD(Event, temperature, REAL), FIELD(Event, humidity, REAL), FIELD(Event, at, TEXT),
    FIELD(Event, unit_id, ID), FIELD(Event, changed_by, TEXT), FIELD(Event, change_reason, TEXT),
    FIELD(Event, approver, TEXT), QUANTITY_FIELD(returned), QUANTITY_FIELD(sorted_good),
    QUANTITY_FIELD(scrapped), FIELD(Event, wording, TEXT), FIELD(Event, bench_sum, TEXT),
    FIELD(Event, failed_checks, TEXT));

const Layout amendment_layout = LAYOUT(
    Amendment, FIELD(Amendment, id, ID), FIELD(Amendment, lot_id, ID),
    FIELD(Amendment, inspection_id, ID), FIELD_OF(Amendment, kind, "kind", amendment_kind_names),
    FIELD(Amendment, part, TEXT), FIELD(Amendment, size, INT), FIELD(Amendment, sorted_size, INT),
    FIELD(Amendment, supplier, TEXT), FIELD(Amendment, po, TEXT), FIELD(Amendment, date_code, TEXT),
    FIELD(Amendment, person, TEXT), FIELD(Amendment, approver, TEXT),
    FIELD(Amendment, reason, TEXT), FIELD(Amendment, at, TEXT));

gint64 store_document(Db *db, const char *kind, const char *name, const char *version,
                      const char *text)
{
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    gint64 id = sql_int(db, sql_query(db, "document_by_sum", "s", sum));
    if (id)
        return id;
    Document document = {0, (char *)kind, (char *)name, (char *)version, sum, (char *)text};
    id = sql_insert(db, "documents", &document_layout, &document, 0);
    ledger_add(db, "documents", id, 0);
    return id;
}

void store_receipt(Db *db, Receipt *receipt)
{
    g_free(receipt->created_at);
    receipt->created_at = text_timestamp();
    text_set(&receipt->stamp, receipt->created_at);
    receipt->id = 0;
    receipt->id = sql_insert(db, "lots", &receipt_layout, receipt, 0);
    ledger_add(db, "lots", receipt->id, receipt->id);
}

void store_inspection(Db *db, Inspection *inspection, const Rows *plans)
{
    g_free(inspection->history_until);
    inspection->history_until = order_latest(db);
    inspection->id = 0;
    inspection->id = sql_insert(db, "inspections", &inspection_layout, inspection, 0);
    sql_insert_rows(db, "plans", plans, inspection->id);
    ledger_add(db, "inspections", inspection->id, inspection->lot_id);
}

void store_amendment(Db *db, Amendment *amendment, const Rows *plans)
{
    g_autofree char *now = text_timestamp();
    Amendment stamped = *amendment;
    stamped.id = 0;
    stamped.at = now;
    amendment->id = sql_insert(db, "amendments", &amendment_layout, &stamped, 0);
    if (plans)
        sql_insert_rows(db, "amended_plans", plans, amendment->id);
    ledger_add(db, "amendments", amendment->id, amendment->lot_id);
}

void store_event_with(Db *db, Event event, const Rows *baselines, gint64 lot_id)
{
    g_autofree char *now = text_timestamp();
    event.at = now;
    if (event.kind != EVENT_ROOM)
        event.temperature = event.humidity = NAN;
    if (event.kind != EVENT_DISPOSITION && event.kind != EVENT_PROPOSAL)
        event.quantities = NO_QUANTITIES;
    if (event.kind == EVENT_APPROVAL || event.kind == EVENT_DISPOSITION ||
        event.kind == EVENT_SELFTEST || event.kind == EVENT_SUSPECTED_BENCH_FAULT)
        event.unit_id = sql_int(db, sql_query(db, "last_unit", ""));
    gint64 id = sql_insert(db, "events", &event_layout, &event, 0);
    if (baselines)
        sql_insert_rows(db, "baselines", baselines, id);
    ledger_add(db, "events", id, lot_id);
}

void store_event(Db *db, Event event, gint64 lot_id)
{
    store_event_with(db, event, NULL, lot_id);
}

bool event_follows_unit(const Event *event, gint64 unit_id, const char *started_at)
{
    return event->unit_id ? unit_id <= event->unit_id : g_strcmp0(started_at, event->at) <= 0;
}

void event_clear(Event *event)
{
    fields_clear(&event_layout, event);
}

char *find_calibration(Db *db, const char *station, const char *bench_sum)
{
    return sql_text(db, sql_query(db, "calibration", "ss", station, bench_sum));
}

void find_baselines(Db *db, const char *bench, const char *bench_sum, bool simulated,
                    const char *part, Supply supply, Rows *baselines)
{
    for (Rail rail = 0; rail < RAIL_COUNT; rail++)
        sql_read_all(db,
                     sql_query(db, "baseline", "sissss", bench, simulated, rail_names[rail], part,
                               supply_names[supply], bench_sum),
                     baselines);
}

bool find_document(Db *db, gint64 id, Document *document)
{
    return sql_read_one(db, sql_query(db, "document", "l", id), &document_layout, document);
}

char *find_lot_spelling(Db *db, const char *name)
{
    return sql_text(db, sql_query(db, "lot_spelling", "s", name));
}

void find_deliveries(Db *db, const char *name, bool simulated, Rows *receipts)
{
    sql_read_all(db, sql_query(db, "lots_by_name", "si", name, simulated), receipts);
}

bool find_receipt_as_entered(Db *db, gint64 id, Receipt *receipt)
{
    return sql_read_one(db, sql_query(db, "lot_as_entered", "l", id), &receipt_layout, receipt);
}

void find_amendments(Db *db, gint64 lot_id, Rows *amendments)
{
    sql_read_all(db, sql_query(db, "amendments", "l", lot_id), amendments);
}

bool find_receipt_by_id(Db *db, gint64 id, Receipt *receipt)
{
    return sql_read_one(db, sql_query(db, "lot_by_id", "l", id), &receipt_layout, receipt);
}

void find_receipts(Db *db, const char *text, int limit, bool with_simulated_copies, Rows *receipts)
{
    sql_read_all(db, sql_query(db, "lots_like", "sii", text, limit, with_simulated_copies),
                 receipts);
}

bool find_inspection(Db *db, gint64 lot_id, int attempt, Inspection *inspection)
{
    return sql_read_one(db, sql_query(db, "inspection_of_lot", "li", lot_id, attempt),
                        &inspection_layout, inspection);
}

void find_plans(Db *db, const Inspection *inspection, Rows *plans)
{
    sql_read_all(db, sql_query(db, "amended_plans", "ll", inspection->lot_id, inspection->id),
                 plans);
    if (!rows_count(plans))
        sql_read_all(db, sql_query(db, "plans", "l", inspection->id), plans);
}

GPtrArray *find_inspectors(Db *db, gint64 lot_id)
{
    return sql_texts(db, sql_query(db, "inspectors_of_lot", "l", lot_id));
}

GPtrArray *find_defect_codes_of_lot(Db *db, gint64 lot_id)
{
    return sql_texts(db, sql_query(db, "defect_codes_of_lot", "l", lot_id));
}

bool lot_has_failure(Db *db, gint64 lot_id)
{
    return sql_int(db, sql_query(db, "lot_has_failure", "l", lot_id)) != 0;
}

void find_events(Db *db, gint64 inspection_id, Rows *events)
{
    sql_read_all(db, sql_query(db, "events", "l", inspection_id), events);
}

bool find_last_selftest(Db *db, const char *bench, const char *outcome, Event *selftest)
{
    return sql_read_one(db, sql_query(db, "last_selftest", "ss", bench, outcome), &event_layout,
                        selftest);
}

GPtrArray *find_stations_without_selftest(Db *db, gint64 inspection_id)
{
    return sql_texts(db, sql_query(db, "stations_without_selftest", "l", inspection_id));
}

void find_receipts_rejected_elsewhere(Db *db, Rows *receipts)
{
    sql_read_all(db, sql_query(db, "lots_rejected_elsewhere", ""), receipts);
}

void find_unjudged_old_receipts(Db *db, bool simulated, Rows *receipts)
{
    sql_read_all(db, sql_query(db, "unjudged_lots_of_schema_1", "i", simulated), receipts);
}
