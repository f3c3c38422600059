#include "station/sampling/reasons.h"

#include "base/text.h"

const PhraseForm reason_forms[] = {
    [REASON_FIRST] = {"first", N_("Inspection of a supplier's part starts at normal.")},
    [REASON_NO_RULE_MET] = {"no-rule-met",
                            N_("No switching rule has been met since inspection began.")},
    [REASON_NO_SUPPLIER] = {"no-supplier", N_("No supplier is named, so no history applies.")},
    [REASON_TWO_REJECTED] = {"two-rejected",
                             N_("Lots {1} and {2} were rejected within five lots.")},
    [REASON_FIVE_ACCEPTED] =
        {"five-accepted",
         N_("Five lots in a row, up to {1}, were accepted on tightened inspection.")},
    [REASON_FIFTH_REJECTED] = {"fifth-rejected",
                               N_("Lot {1} was the fifth rejected on tightened inspection.")},
    [REASON_REJECTED_ON_REDUCED] = {"rejected-on-reduced",
                                    N_("Lot {1} was rejected on reduced inspection.")},
    [REASON_IN_GAP] = {"in-gap", N_("Lot {1} had more than Ac defectives on reduced inspection.")},
    [REASON_DECIDED] = {"decided", N_("Decided by {1} on {2}: {3}")},
    [REASON_ANOTHER_PLAN] = {"another-plan",
                             N_("Reduced inspection was earned under another plan.")},
    [REASON_RESUBMITTED] = {"resubmitted", N_("A resubmitted lot is never on reduced inspection.")},
    [REASON_CRITICAL] = {"critical",
                         N_("One Critical defect in the whole sample rejects the lot.")},
    {0},
};

void plan_set_reason(Plan *plan, const char *phrase)
{
    text_set(&plan->reason_phrase, phrase);
    g_free(plan->reason);
    plan->reason = phrase_english(reason_forms, plan->reason_phrase);
}

char *plan_reason_words(const Plan *plan)
{
    char *words = phrase_words(reason_forms, plan->reason_phrase);
    return words ? words : g_strdup(plan->reason && *plan->reason ? _(plan->reason) : plan->reason);
}
