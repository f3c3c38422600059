/*
 * The sections of a lot's report. Each function adds its blocks to the report. In this first group,
 * all except compose_page_one() require an inspection that has started.
 */
#pragma once

#include "reports/document/blocks.h"
#include "reports/words.h"

void compose_page_one(Report *report, const Summary *summary);
void compose_evidence(Report *report, const Summary *summary);
void compose_method(Report *report, const Summary *summary);
void compose_units(Report *report, const Summary *summary);
void compose_untested(Report *report, const Summary *summary);
void compose_basis(Report *report, const Summary *summary);
/* These also work for a lot that has no inspection. */
void compose_attachments(Report *report, Db *db, const Lot *lot);
void compose_disposition(Report *report, const Lot *lot, bool with_history);
void compose_signatures(Report *report, const Summary *summary);

/*
 * The sections shared with the nonconformance report: the verdict and lot details, warnings, and
 * the plan.
 */
/* Returns the block of lot details. */
Block *compose_opening(Report *report, const Summary *summary);
void compose_warnings(Report *report, const Summary *summary);
void compose_criteria(Report *report, const Lot *lot);
/*
 * Adds one row of pictures, with those of defective units first, and a count of the other
 * attachments.
 */
void compose_photographs(Report *report, Db *db, const Summary *summary);

/* Returns a new report that has its number and lot name, but no blocks. */
Report *compose_begin(const Summary *summary, const char *title, const char *number);
