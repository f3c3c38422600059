#include "db/units.h"

#include "db/attachments.h"
#include "db/sql.h"

static const Layout outcome_layout = LAYOUT(
    Outcome, FIELD(Outcome, id, ID), FIELD(Outcome, old_id, ID), FIELD(Outcome, position, INT),
    FIELD_OR(Outcome, verdict, "verdict", verdict_names, VERDICT_ERROR),
    FIELD_OR(Outcome, old_verdict, "old_verdict", verdict_names, VERDICT_ERROR),
    FIELD_OR(Outcome, worst, "worst", class_names, CLASS_MAJOR),
    FIELD_OF(Outcome, old_worst, "old_worst", class_names),
    FIELD_OF(Outcome, phase, "phase", phase_names), FIELD(Outcome, seconds, REAL),
    FIELD(Outcome, place_index, INT), FIELD_OF(Outcome, cause, "cause", cause_names),
    FIELD(Outcome, bench_lacks, TEXT), FIELD(Outcome, has_overruled, BOOL));

static void store_new_attachments(Db *db, Unit *unit, gint64 lot_id)
{
    bool is_good = unit->verdict == VERDICT_PASS && !rows_count(&unit->set_aside);
    for (int i = rows_count(&unit->attachments) - 1; is_good && i >= 0; i--)
        if (!((Attachment *)rows_at(&unit->attachments, i))->id)
            rows_remove(&unit->attachments, i);
    ROWS_EACH (Attachment, attachment, &unit->attachments) {
        if (attachment->id)
            continue;
        attachment->lot_id = lot_id;
        attachment->unit_id = unit->id;
        store_attachment(db, attachment);
    }
}

void store_unit(Db *db, Unit *unit, gint64 lot_id)
{
    unit->id = 0;
    unit->id = sql_insert(db, "units", &unit_layout, unit, 0);
    for (int part = 0; part < PART_COUNT; part++)
        sql_insert_rows(db, unit_part_names[part], &unit->parts[part], unit->id);
    ledger_add(db, "units", unit->id, lot_id);
    store_new_attachments(db, unit, lot_id);
}

void each_outcome(Db *db, gint64 inspection_id, gint64 after_id, OutcomeVisitor visit, void *data)
{
    Outcome outcome = {0};
    sqlite3_stmt *rows = sql_query(db, "outcomes", "ll", inspection_id, after_id);
    while (sql_next(db, rows)) {
        sql_read(rows, &outcome_layout, &outcome);
        visit(data, &outcome);
    }
    fields_clear(&outcome_layout, &outcome);
}

/* @units must be in id order, so that one query can skip a run of units with no attachments. */
static void visit_units(Db *db, sqlite3_stmt *units, UnitVisitor visit, void *data)
{
    gint64 next_with_attachment = 0;
    for (bool more = true; more && sql_next(db, units);) {
        g_autoptr(Unit) unit = unit_new();
        sql_read(units, &unit_layout, unit);
        for (int part = 0; part < PART_COUNT; part++) {
            sqlite3_stmt *rows = sql_build(db, "SELECT * FROM %s WHERE unit_id = ?1 ORDER BY rowid",
                                           unit_part_names[part]);
            if (rows)
                sqlite3_bind_int64(rows, 1, unit->id);
            sql_read_all(db, rows, &unit->parts[part]);
        }
        if (unit->id > next_with_attachment)
            next_with_attachment = find_next_unit_with_attachment(db, unit->id);
        if (unit->id == next_with_attachment || unit->cause == CAUSE_CORRECTION)
            find_attachments_of_unit(db, unit->id, &unit->attachments);
        more = visit(data, unit);
    }
    sqlite3_reset(units);
}

bool collect_unit(void *units, const Unit *unit)
{
    g_ptr_array_add(units, unit_copy(unit));
    return true;
}

void each_unit(Db *db, gint64 inspection_id, UnitVisitor visit, void *data)
{
    each_unit_after(db, inspection_id, 0, visit, data);
}

void each_unit_after(Db *db, gint64 inspection_id, gint64 after_id, UnitVisitor visit, void *data)
{
    visit_units(db, sql_query(db, "units_of_inspection", "ll", inspection_id, after_id), visit,
                data);
}

void each_recent_unit(Db *db, gint64 inspection_id, int count, UnitVisitor visit, void *data)
{
    visit_units(db, sql_query(db, "last_units", "li", inspection_id, count), visit, data);
}

void each_unit_of_serial(Db *db, const char *serial, UnitVisitor visit, void *data)
{
    visit_units(db, sql_query(db, "units_of_serial", "s", serial), visit, data);
}

static bool keep_unit(void *data, const Unit *unit)
{
    *(Unit **)data = unit_copy(unit);
    return false;
}

Unit *find_unit(Db *db, gint64 id)
{
    Unit *unit = NULL;
    visit_units(db, sql_query(db, "unit", "l", id), keep_unit, &unit);
    return unit;
}

bool serial_is_known(Db *db, const char *serial)
{
    return sql_int(db, sql_query(db, "serial_is_known", "s", serial)) > 0;
}

bool module_has_passed(Db *db, const char *module, bool simulated)
{
    return sql_int(db, sql_query(db, "module_has_passed", "si", module, simulated)) != 0;
}

int count_tests_of_serial(Db *db, gint64 inspection_id, const char *serial)
{
    return (int)sql_int(db, sql_query(db, "tests_of_serial", "ls", inspection_id, serial));
}

gint64 find_latest_of_serial(Db *db, gint64 inspection_id, const char *serial, Phase phase)
{
    return sql_int(db, sql_query(db, "latest_of_serial", "lss", inspection_id, serial,
                                 phase ? phase_names[phase] : NULL));
}

gint64 find_record_of_serial(Db *db, gint64 inspection_id, const char *serial)
{
    return sql_int(db, sql_query(db, "record_of_serial", "ls", inspection_id, serial));
}

gint64 find_latest_at_position(Db *db, gint64 inspection_id, int position)
{
    return sql_int(db, sql_query(db, "latest_at_position", "li", inspection_id, position));
}

gint64 find_last_at_position(Db *db, gint64 inspection_id, int position)
{
    return sql_int(db, sql_query(db, "last_at_position", "li", inspection_id, position));
}

void each_unit_with_findings(Db *db, gint64 inspection_id, UnitVisitor visit, void *data)
{
    visit_units(db, sql_query(db, "units_with_findings", "l", inspection_id), visit, data);
}

int count_failures_in_other_runs(Db *db, gint64 inspection_id, const char *serial, const char *part,
                                 bool simulated)
{
    return (int)sql_int(db, sql_query(db, "failures_in_other_runs", "lssi", inspection_id, serial,
                                      part, simulated));
}

double find_shortest_stress_seconds(Db *db, gint64 inspection_id)
{
    g_autofree char *seconds = sql_text(db, sql_query(db, "shortest_stress", "l", inspection_id));
    return seconds ? g_ascii_strtod(seconds, NULL) : NAN;
}
