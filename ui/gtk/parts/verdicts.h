/* Shows a verdict as a word, a symbol and a colour. */
#pragma once

#include "station/lots/lot.h"

/* A banner is a box @id that contains the labels "@id-word" and "@id-detail". */
void banner(const char *id, const char *colour, const char *word, const char *detail);
void banner_unit(const char *id, const Unit *unit);
void banner_lot(const char *id, const Lot *lot, const char *detail);
void banner_plain(const char *id, const char *word, const char *detail);
const char *unit_word(Verdict verdict);
const char *lot_word(const Lot *lot);
void table_of_plans(const char *id, const Lot *lot);
