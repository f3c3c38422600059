/* Converts the rows under a receiving list's header into deliveries. */
#pragma once

#include "station/receiving/lists/columns.h"
#include "station/receiving/lists/list.h"

/*
 * Fills in the receipts and remarks of @list. Sets @gave_part[column] for each column that
 * identified a part.
 */
bool list_read_rows(List *list, const Columns *columns, const PartIndex *parts,
                    const ListOptions *options, bool *gave_part, GError **error);
