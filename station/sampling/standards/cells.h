/*
 * Parses the cells of a sampling table as people type them. The caller adds the location to any
 * error.
 */
#pragma once

#include "station/sampling/standards/tables.h"

/* "501-1200", "501 to 1,200", "500001+", "500001 and over", "over 500000" or "up to 8". */
bool cell_span(const char *text, Span *span, GError **error);
/* Parses a count of at least @min, with or without thousands separators. */
bool cell_count(const char *text, const char *what, int min, int *count, GError **error);
/* "0.65", "0,65 %" or "AQL 0.65". */
bool cell_aql(const char *text, double *aql, GError **error);

/* Two NANs count as equal. */
bool cell_same_aql(double a, double b);
/* Compares only letters and digits, ignoring case, so "S3" equals "S-3". */
bool cell_same_name(const char *a, const char *b);

/* Fails if there is a gap or an overlap between @before and @span. */
bool span_check_follows(Span before, Span span, GError **error);
/* Fails if the plan could never reject a lot, or could leave a lot undecided. */
bool table_plan_check(const TablePlan *plan, GError **error);
