/* Adds up the rows of one delivery, such as its cartons, into one receipt. */
#pragma once

#include "base/sheets/sheet.h"
#include "station/receiving/lists/list.h"

/*
 * Returns the translated name of the first field, such as "supplier", in which two receipts of a
 * lot number differ; or NULL. Sizes are not compared.
 */
const char *receipts_differ(const Receipt *a, const Receipt *b);

typedef struct DeliveryTotals DeliveryTotals;
DeliveryTotals *delivery_totals_new(List *list);
void delivery_totals_free(DeliveryTotals *totals);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DeliveryTotals, delivery_totals_free)

/* Adds @receipt, read from @row, to the list. A negative size is a reversal. */
bool delivery_totals_add(DeliveryTotals *totals, const Receipt *receipt, const SheetRow *row,
                         GError **error);
/* Subtracts the reversals, and removes deliveries whose quantity becomes zero. */
bool delivery_totals_finish(DeliveryTotals *totals, GError **error);
