/* Filters for the lists of lots. */
#pragma once

#include "station/lots/lot.h"

/* The verdicts, and "void". */
extern const char *const lot_filter_verdicts[];

/* Any field may be NULL, which matches every lot. */
typedef struct {
    const char *supplier; /* Also matches the names merged with this supplier. */
    const char *module, *verdict;
    const char *from,
        /*
         * YYYY-MM-DD. Compared with the day of the lot's verdict, or else of its start or receipt.
         */
        *to;
} LotFilter;

/* Returns a warning if @from is later than @to, or else NULL. Either day may be NULL. */
char *filter_warn_if_days_swapped(const char *from, const char *to);

/* Parses two typed days, either of which may be NULL. Fails if they are in the wrong order. */
bool filter_parse_days(const char *typed_from, const char *typed_to, char **from, char **to,
                       GError **error);

/*
 * Returns the timestamp that the filter's days are compared with. The first ten characters are the
 * day.
 */
const char *filter_day_of(const Lot *lot);

/*
 * A lot must pass both tests. The first test needs only the receipt, so it avoids loading the lot.
 */
bool filter_matches_receipt(const LotFilter *filter, const SupplierGroups *groups,
                            const Receipt *receipt);
bool filter_matches_lot(const LotFilter *filter, const Lot *lot);

/*
 * Adds to @lots the newest @limit lots that pass @filter and match @text. A lot matches if its
 * number, part or supplier contains @text, or if one of its units has that serial. Returns whether
 * more lots match.
 */
bool filter_find_lots(Db *db, const LotFilter *filter, const char *text, guint limit,
                      GPtrArray *lots);
