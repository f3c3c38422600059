/* The rows of one delivery, such as its cartons, make one receipt. */
#pragma once

#include "base/sheets/sheet.h"
#include "station/receiving/lists/list.h"

/* What two receipts of one lot number disagree in, such as "supplier"; NULL if only in size. */
const char *receipts_differ(const Receipt *a, const Receipt *b);

typedef struct DeliveryTotals DeliveryTotals;
DeliveryTotals *delivery_totals_new(List *list);
void delivery_totals_free(DeliveryTotals *totals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DeliveryTotals, delivery_totals_free)

/* Adds @receipt, read from @row, to the list. A negative size is a reversal. */
bool delivery_totals_add(DeliveryTotals *totals, const Receipt *receipt, const SheetRow *row,
                         GError **error);
/* Takes the reversals off, and drops the deliveries of which nothing is left. */
bool delivery_totals_finish(DeliveryTotals *totals, GError **error);
