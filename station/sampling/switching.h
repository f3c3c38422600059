/* The switching rules, as a pure function of one supplier's, part's and class's history. */
#pragma once

#include "station/sampling/reasons.h"

typedef struct {
    Severity severity;
    char *reason, *phrase; /* In the language of the moment, and as one of reason_forms. */
    Standard standard;     /* Of the last lot or agreement. */
    int score;             /* ISO 2859-1's switching score; -1 unless it is being kept. */
    /* A change that the standard leaves to a person, and what that person vouches for. */
    bool has_offer;
    Severity offer;
    const char *offer_needs;
} Switching;

void switching_clear(Switching *state);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Switching, switching_clear)

/* Sets @state's severity and reason. The values of @why's phrase follow. */
void switching_set(Switching *state, Severity severity, SeverityReason why, ...);

/* What a lot with @plan's count adds to the switching score, as History has it. */
int switching_score(const Plan *plan);

/*
 * @history is oldest first. A lot's last result counts, at the place of its first, by the rules of
 * its own standard.
 */
Switching switching_state(const Rows *history);

/* Whether a person may change @state to @wanted; the error says what the standard asks. */
bool switching_allows(const Switching *state, Standard standard, Severity wanted, GError **error);
