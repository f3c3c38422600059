/* Why a plan has its severity, as phrases. */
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

/* By Why. */
extern const PhraseForm reason_forms[];

/* Sets the phrase, and its English. */
void plan_set_reason(Plan *plan, const char *phrase);
/* In the language of the moment, or as release 1.0.0 stored it. NULL if the plan has none. */
char *plan_reason_words(const Plan *plan);
