/* Dates as people write them. */
#pragma once

#include "base/error.h"

typedef enum { DATE_DMY, DATE_MDY, DATE_YMD, DATE_ORDERS } DateOrder;
extern const char *const date_order_names[];

enum { DATE_ANY_ORDER = (1 << DATE_ORDERS) - 1 };

/*
 * The orders, as bits, in which @text is a valid date. A spelling that cannot be misread (a
 * leading four-digit year, a month's name) is valid in all of them.
 */
unsigned date_valid_orders(const char *text);

/* YYYY-MM-DD. Fails unless every one of @orders that fits @text gives the same day. */
char *date_parse(const char *text, unsigned orders, GError **error);
