/* The reasons for a plan's severity, as translatable phrases. */
#pragma once

#include "base/phrase.h"
#include "db/store.h"

typedef enum {
    REASON_FIRST,
    REASON_NO_RULE_MET,
    REASON_NO_SUPPLIER,
    REASON_TWO_REJECTED,
    REASON_FIVE_ACCEPTED,
    REASON_FIFTH_REJECTED,
    REASON_REJECTED_ON_REDUCED,
    REASON_IN_GAP,
    REASON_DECIDED,
    REASON_ANOTHER_PLAN,
    REASON_RESUBMITTED,
    REASON_CRITICAL,
} SeverityReason;

/* Indexed by SeverityReason. */
extern const PhraseForm reason_forms[];

/* Sets the plan's reason phrase and its English text. */
void plan_set_reason(Plan *plan, const char *phrase);
/*
 * Returns the plan's reason in the current language, or as release 1.0.0 stored it. Returns NULL if
 * the plan has no reason. The caller frees the result.
 */
char *plan_reason_words(const Plan *plan);
