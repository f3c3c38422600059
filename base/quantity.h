/* Numbers with units. Values are in SI units, and NAN means that there is no value. */
#pragma once

#include "base/error.h"

#include <math.h>

typedef struct {
    double min, max;
} Range;

/* Parses a number with a decimal point or comma. "1,000" is refused as ambiguous. */
bool quantity_parse_number(const char *text, double *value, GError **error);

/*
 * Parses a number followed by @unit. "A", "V", "s", "Hz", "F" and "ohm" take SI prefixes; "C", "%",
 * "mm" and "cd/m2" do not. A @unit of "" means a bare number.
 */
bool quantity_parse(const char *text, const char *unit, double *value, GError **error);

/* Parses a range such as "18 to 28 C". */
bool quantity_parse_range(const char *text, const char *unit, Range *range, GError **error);

typedef struct {
    char text[48];
} QuantityText;

/* Formats @value with four significant digits and an SI prefix: "110 µA". NAN gives a dash. */
QuantityText quantity_format(double value, const char *unit);

/* The string is valid only within one expression, for example as a printf() argument. */
#define QUANTITY(value, unit) (quantity_format(value, unit).text)
