#include "db/audits.h"

#include "db/sql.h"

void store_audit(Db *db, const Unit *unit)
{
    if (!unit->was_audited)
        return;
    gint64 id = sql_insert(db, "audits", &operator_audit_layout, &unit->audit, unit->id);
    ledger_add(db, "audits", id, 0);
}

void find_audits(Db *db, bool simulated, const char *from, const char *to, Rows *audits)
{
    sql_read_all(db, sql_query(db, "audits", "iss", simulated, from, to), audits);
}
