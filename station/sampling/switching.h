/* The switching rules, as a pure function of the history of one supplier, part and defect class. */
#pragma once

#include "station/sampling/reasons.h"

typedef struct {
    Severity severity;
    /*
     * The reason for the severity: as text in the current language, and as a phrase of
     * reason_forms.
     */
    char *reason, *phrase;
    Standard standard; /* The standard of the last lot or agreement. */
    int score;         /* ISO 2859-1's switching score, or -1 if no score applies. */
    /*
     * A change of severity that the standard leaves to a person, and the condition that the person
     * must confirm.
     */
    bool has_offer;
    Severity offer;
    const char *offer_needs;
} Switching;

void switching_clear(Switching *state);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Switching, switching_clear)

/* Sets @state's severity and reason. The remaining arguments are the values for @why's phrase. */
void switching_set(Switching *state, Severity severity, SeverityReason why, ...);

/*
 * Returns a lot's value for History.score: the points that @plan's count adds to the switching
 * score, 0 if it resets the score, or -1 if the standard keeps no score.
 */
int switching_score(const Plan *plan);

/*
 * Computes the state from @history, which is oldest first. Each delivery counts once (see
 * delivery_results.h), under the rules of its own standard.
 */
Switching switching_state(const Rows *history);

/*
 * Returns a new array of the entries in @history whose rejections still count: those that made
 * inspection stricter than normal or have come since, and one that could yet help to tighten it.
 * Also sets @severity.
 */
GPtrArray *switching_rejections_in_force(const Rows *history, Severity *severity);

bool severity_is_stricter(Severity a, Severity b);

/*
 * Returns whether a person may change @state to @wanted. If not, the error says what the standard
 * requires.
 */
bool switching_allows(const Switching *state, Standard standard, Severity wanted, GError **error);
