/* Reads a gauge study from a CSV file or a workbook. */
#pragma once

#include "station/gauge/study.h"

typedef struct {
    const char *encoding; /* NULL to detect the encoding. */
    const char *sheet;    /* NULL to use the only sheet that holds a study. */
    /* Read an ambiguous value such as "8,977" as a decimal, even if no other value shows that. */
    bool decimal_comma;
} GaugeTableOptions;

/*
 * Returns a new study, ready for gauge_study_finish(). The study's remarks say which columns and
 * rows were ignored.
 */
GaugeStudy *gauge_table_read(const char *path, const GaugeTableOptions *options, GError **error);
