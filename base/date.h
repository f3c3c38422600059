/* Parses dates in the forms that people write. */
#pragma once

#include "base/error.h"

typedef enum { DATE_DMY, DATE_MDY, DATE_YMD, DATE_ORDERS } DateOrder;
extern const char *const date_order_names[];

enum { DATE_ANY_ORDER = (1 << DATE_ORDERS) - 1 };

/*
 * Returns a bit mask of the DateOrders in which @text is a valid date. An unambiguous date (with a
 * leading four-digit year or a month's name) is valid in every order.
 */
unsigned date_valid_orders(const char *text);

/*
 * Returns @text as a new YYYY-MM-DD string. Fails if @text is valid in none of the @orders (a bit
 * mask), or if two of them give different days.
 */
char *date_parse(const char *text, unsigned orders, GError **error);
