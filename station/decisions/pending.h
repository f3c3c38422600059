/* Lots and severity changes that are waiting for an approval or a decision. */
#pragma once

#include "station/lots/lot.h"

/* In order of urgency, most urgent first. */
typedef enum {
    PENDING_NEW_DISPOSITION, /* The lot was changed after its disposition. */
    PENDING_APPROVAL,        /* A change in the lot's favour has no approver. */
    PENDING_DISPOSITION,     /* The lot is rejected and has no disposition. */
    PENDING_END,             /* The lot is still open, but is certain to be rejected. */
    PENDING_REVIEW,          /* A resubmission or an overruled finding has had no second look. */
    PENDING_SWITCH,          /* The standard leaves a change of severity to a person. */
} PendingKind;

typedef struct {
    PendingKind kind;
    /* For PENDING_SWITCH, only the receipt's supplier, part and simulated fields are set. */
    Lot *lot;
    /* The remaining fields apply only to PENDING_SWITCH. */
    DefectClass defect_class;
    Severity severity, offer;
    char *reason;      /* The reason for the present severity. */
    const char *needs; /* The condition that a person confirms by accepting @offer. */
} Pending;

/* Returns a new array of Pending, sorted by kind and then newest first. */
GPtrArray *pending_find(Db *db, bool simulated);
Pending *pending_copy(const Pending *pending);
void pending_free(Pending *pending);

/*
 * Returns the possible decisions, the usual choice first: "approve", "switch" or disposition names.
 * The caller frees the array, but not the strings.
 */
GPtrArray *pending_choices(const Pending *pending);
/* Returns a new array of translated sentences to read before deciding. */
GPtrArray *pending_explain(Db *db, const Pending *pending);

#define CHOICE_APPROVE "approve"
#define CHOICE_SWITCH "switch"

typedef struct {
    const char *choice, *person, *reason;
    Quantities quantities; /* Used only for a disposition. */
} Decision;

/* Returns whether the stored lot is unchanged since @pending was read. */
bool pending_is_current(Db *db, const Pending *pending);
/* Records @decision. Fails if the lot has changed since @pending was read. */
bool pending_decide(Db *db, const Pending *pending, const Decision *decision, GError **error);
