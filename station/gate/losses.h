/* A loss is a recorded failure or rejection that counts for less after a change than before it. */
#pragma once

#include "db/ledger.h"
#include "station/lots/lot.h"
#include "station/people/signature.h"

/* Who must stand behind a change, from the least demanding to the most. */
typedef enum {
    NEEDS_NOBODY,
    /* The records stay whole, so whoever decides may be the second person, unless they inspected.
     */
    NEEDS_NON_INSPECTOR,
    /* A record is set aside, so someone other than the author of the change must approve. */
    NEEDS_APPROVER,
} Need;

typedef struct {
    Need need;
    char *refusal;         /* Says what would be lost, and how to have it approved. */
    GPtrArray *inspectors; /* Of the lots concerned. None of them can be the second person. */
} Loss;

Loss loss_new(void);
void loss_clear(Loss *loss);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Loss, loss_clear)

/* Adds a loss, and takes ownership of @inspectors. The most demanding loss gives the refusal. */
void loss_add(Loss *loss, Need need, GPtrArray *inspectors, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Fails unless nothing is lost, or @change names a second person. */
bool loss_is_approved(const Loss *loss, const Change *change, GError **error);

/* Compares a delivery before and after a change. @after must have an inspection. */
void loss_find_in_lot(Db *db, const Lot *before, const Lot *after, Loss *loss);
/* Compares each supplier's history that has been written to since @mark with what it was then. */
void loss_find_in_suppliers(Db *db, WriteMark mark, Loss *loss);
