/* Which lots a person asks to see. */
#pragma once

#include "station/lots/lot.h"

/* The verdicts, and "void". */
extern const char *const lot_filter_verdicts[];

/* Each may be NULL. */
typedef struct {
    const char *supplier; /* With every name that is merged with it. */
    const char *module, *verdict;
    const char *from,
        *to; /* YYYY-MM-DD: the day of the verdict, or else of its start or receipt. */
} LotFilter;

/* A sentence if no day lies from @from to @to, which may be NULL; else NULL. */
char *filter_warn_if_days_swapped(const char *from, const char *to);

/* Reads two typed days, either of which may be NULL, and refuses them in the wrong order. */
bool filter_parse_days(const char *typed_from, const char *typed_to, char **from, char **to,
                       GError **error);

/* What the filter's days are compared with. Its first ten characters are the day. */
const char *filter_day_of(const Lot *lot);

/* The test that needs no loading, and the rest. */
bool filter_takes_receipt(const LotFilter *filter, const SupplierGroups *groups,
                          const Receipt *receipt);
bool filter_takes_lot(const LotFilter *filter, const Lot *lot);

/*
 * Adds to @lots the newest @limit that @filter takes, and whose number, part or supplier holds
 * @text, or that have a unit with that serial. Returns whether there are more.
 */
bool filter_find_lots(Db *db, const LotFilter *filter, const char *text, guint limit,
                      GPtrArray *lots);
