/* Keeps a long switching history in memory, as one lot asks for it several times. */
#pragma once

#include "db/history.h"

/*
 * Returns what find_history() would add, with the present merges. Only the entries written since
 * the last call for this @key are read. @db owns the result, which is valid until the next call, or
 * until a transaction ends or an error is collected.
 */
Rows *kept_history(Db *db, HistoryKey key);
