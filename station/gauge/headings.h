/* What the headings of a gauge study's table mean. */
#pragma once

#include "base/error.h"

typedef enum {
    GAUGE_PART,
    GAUGE_OPERATOR,
    GAUGE_VALUE,
    GAUGE_TRIAL,
    GAUGE_QUANTITY,
    GAUGE_UNIT,
    GAUGE_MIN,
    GAUGE_MAX,
    GAUGE_INSTRUMENT,
    GAUGE_MODULE,
    GAUGE_SIMULATED,
    GAUGE_LEFT_OUT,
    GAUGE_FIELD_COUNT,
    /* The values below are for headings that name none of the fields above. */
    /* A heading such as "Trial 2": the table has a column of values for each trial. */
    GAUGE_ONE_TRIAL,
    GAUGE_UNKNOWN
} GaugeField;

/* Returns the usual heading of @field. */
const char *gauge_field_name(GaugeField field);
/* Returns the field that @heading names. A lower @rank means a more certain match. */
GaugeField gauge_heading_field(const char *heading, int *rank);
/*
 * Returns the bracketed text of a heading such as "Value (mA)", or an empty string. The caller
 * frees the result.
 */
char *gauge_heading_unit(const char *heading);
/* Returns whether @cell marks a summary row, such as a total or an average. */
bool gauge_cell_is_summary(const char *cell);
