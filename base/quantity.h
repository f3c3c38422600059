/* Numbers with units. Values are in SI units; NAN stands for one that does not exist. */
#pragma once

#include "base/error.h"

#include <math.h>

typedef struct {
    double min, max;
} Range;

/* A decimal number with a point or a comma. "1,000" is refused: it can mean two things. */
bool quantity_parse_number(const char *text, double *value, GError **error);

/*
 * A number and @unit. "A", "V", "s", "Hz", "F" and "ohm" take SI prefixes; "C", "%", "mm" and
 * "cd/m2" stand alone; "" is a bare number.
 */
bool quantity_parse(const char *text, const char *unit, double *value, GError **error);

/* "18 to 28 C". */
bool quantity_parse_range(const char *text, const char *unit, Range *range, GError **error);

typedef struct {
    char text[48];
} QuantityText;

/* Four significant digits and a prefix: "110 µA". A dash for NAN. */
QuantityText quantity_format(double value, const char *unit);

/* For use within one expression, such as a printf() argument. */
#define QUANTITY(value, unit) (quantity_format(value, unit).text)
