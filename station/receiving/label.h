/* Box labels: ECIA EIGP 114 fields in an ISO 15434 envelope, and LCSC's and TME's own codes. */
#pragma once

#include "base/error.h"

/* A text field is NULL if the label does not give it. */
typedef struct {
    char *lot, *po, *date_code;
    int quantity;        /* -1 if the label does not give it. */
    char *makers_number; /* The manufacturer's part number, as printed. */
    char *other_number;  /* The customer's or the distributor's part number. */
    char *part;          /* The known module that either part number identifies. */
    char *likely_part;   /* If @part is NULL: the module whose name appears within @other_number. */
} Label;

void label_clear(Label *label);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Label, label_clear)

/*
 * Reads the label's fields without looking up the part. Text that is clearly not a label is taken
 * as a lot ID.
 */
bool label_read(const char *scan, Label *label, GError **error);
/*
 * Reads the label's fields and looks up the part. Fails if no profile lists the manufacturer's
 * number, or if a number nearly matches a known part.
 */
bool label_parse(const char *scan, Label *label, GError **error);
