/* The hash chain over every record. docs/records.md says what it does and does not prove. */
#pragma once

#include "db/db.h"

typedef struct {
    gint64 records;
    char *head; /* The newest link of the chain. */
    GPtrArray *problems;
} LedgerCheck;

void ledger_check_clear(LedgerCheck *audit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LedgerCheck, ledger_check_clear)

bool ledger_verify(Db *db, LedgerCheck *audit, GError **error);

/* As ledger_verify(), for one lot and the documents it was judged by. Call db_ok() afterwards. */
void ledger_verify_lot(Db *db, gint64 lot_id, LedgerCheck *audit);

/* The ids of the last rows at some moment. Anything with a higher id was written later. */
typedef struct {
    gint64 ledger_id, history_id, merge_id;
} WriteMark;
WriteMark ledger_mark(Db *db);

/* What has been written since a WriteMark. */
typedef struct {
    bool has_unit, has_inspection, has_amendment, has_history, has_merge;
    /* A record was added to a lot that already existed, other than the one expected. */
    bool touches_another_lot;
} Written;
Written ledger_written_since(Db *db, WriteMark mark, gint64 expected_lot_id);

/* One hash over all of a lot's records so far. */
char *ledger_lot_hash(Db *db, gint64 lot_id);
