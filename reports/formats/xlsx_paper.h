/*
 * The parts of a workbook that are for printing: the letterhead, signature rows, and page headers
 * and footers.
 */
#pragma once

#include "reports/formats/cells.h"
#include "reports/letterhead.h"

/*
 * These add rows at the end of the lot's sheet, so that rows which programs read by position do not
 * move.
 */
void put_signing(Table *table, const Lot *lot);
void put_letterhead(Table *table, const Letterhead *letterhead);

void set_up_printing(lxw_worksheet *sheet, const Lot *lot, const Letterhead *letterhead);
