/*
 * A lot's entries in its supplier's history: the result for each class in the lot's first
 * inspection.
 */
#pragma once

#include "station/lots/lot.h"

/* Adds a History for each class of @first, as if its verdict were @verdict. */
void results_of(const Lot *first, LotVerdict verdict, Rows *results);

/*
 * Stores each result that differs from the delivery's existing entries. Call within a transaction.
 */
void results_update(Db *db, const Receipt *receipt);
/* Like results_update(), for a loaded lot whose @verdict may not be stored yet. */
void results_update_as(Db *db, const Lot *lot, LotVerdict verdict);

/*
 * Loads the first inspection that @entry refers to. Returns NULL unless the lot is this station's.
 */
Lot *results_lot(Db *db, const History *entry);
/* Returns a new array of those who inspected the lot that @entry rejects, as far as is known here.
 */
GPtrArray *results_inspectors(Db *db, const History *entry);
/* Sets the partial flag of schema 1 entries, which did not store it. */
void results_mark_partial(Db *db, Rows *history);
