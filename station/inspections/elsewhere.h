/*
 * Other stations' results for the same delivery, as sync brought them. A delivery with the same lot
 * number, part and supplier is taken as the same one, unless the inspector opens it as a new one.
 */
#pragma once

#include "station/lots/lot.h"

/* Returns the number by which every station will know the delivery of @receipt. */
int elsewhere_choose_ordinal(Db *db, const Receipt *receipt, bool is_new_delivery);
/* Returns whether another station has a delivery with this lot number. */
bool elsewhere_has_lot(Db *db, const char *name, bool simulated);
/* Returns a sentence if another station has inspected @lot's delivery, or else NULL. */
char *elsewhere_notice(Db *db, const Lot *lot);
/* Returns a sentence if another station rejected other goods under @lot's number, or else NULL. */
char *elsewhere_other_rejection(Db *db, const Lot *lot);

/* Adds to @lot an event for each rejection that another station has made or withdrawn. Call within
 * a transaction. */
void elsewhere_update(Db *db, const Lot *lot);
/* Call after a sync. Updates and judges again each lot that another station has rejected. */
bool elsewhere_update_all(Db *db, GError **error);
