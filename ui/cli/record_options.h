/* The options that the commands on stored records share. */
#pragma once

#include "station/people/signature.h"
#include "ui/cli/cli.h"

extern Change signature;

/*
 * delivery_options has --db and the options that select a delivery. lot_options adds --supplier and
 * --attempt.
 */
extern const GOptionEntry delivery_options[], lot_options[];
/* In order: --by and --reason; --approved-by; --db. */
extern const GOptionEntry signature_options[], approver_option[], db_option[];

bool require_signature(GError **error);

/* Returns the --supplier value from lot_options, or NULL. */
const char *named_supplier(void);
/* Prints @warning unless it is NULL, and frees it. */
void print_warning(char *warning);

/* Loads the lot named by the first argument and the options above. Returns NULL if @db is NULL. */
Lot *named_lot(Db *db, GError **error);
/* Fails if --approved-by is not a valid name. Warns if the approval will not count. */
bool check_approver(Db *db, const Lot *lot, const char *person, GError **error);
