/* The options that the commands on stored records share. */
#pragma once

#include "station/people/signature.h"
#include "ui/cli/cli.h"

extern Change signature;

/* Choosing a delivery, with --db; the same, and by its supplier and attempt. */
extern const GOptionEntry delivery_options[], lot_options[];
/* --by and --reason; --approved-by; --db alone. */
extern const GOptionEntry signature_options[], approver_option[], db_option[];

bool require_signature(GError **error);

/* The --supplier of lot_options, or NULL. */
const char *named_supplier(void);
/* Prints and frees a doubt of station/suppliers/names.h. */
void print_warning(char *warning);

/* The lot that the first word and those options name. NULL if @db is. */
Lot *named_lot(Db *db, GError **error);
/* Refuses an --approved-by that is no name, and warns of one that will not count. */
bool check_approver(Db *db, const Lot *lot, const char *person, GError **error);
