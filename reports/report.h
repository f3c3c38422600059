/* A lot's report, in any format, from the stored records alone. */
#pragma once

#include "reports/letterhead.h"
#include "station/lots/lot.h"

extern const char *const report_format_names[];

typedef enum { REPORT_LOT, REPORT_NONCONFORMANCE } ReportKind;
extern const char *const report_kind_names[];

/* Only a rejected lot has a nonconformance report. */
bool report_suits(const Lot *lot, ReportKind kind);

typedef struct {
    const char *path;
    const char *format; /* If NULL, the file's extension chooses. */
    ReportKind kind;
    Company company;
} ReportRequest;

/*
 * Writes the report atomically. Formats for people use the current language, and formats for
 * programs use English. If the lot's records do not match their hashes, the report says so and
 * @altered is set. The station's messages in @lot are left translated into the report's language.
 */
bool report_write(Db *db, Lot *lot, const ReportRequest *order, bool *altered, GError **error);
