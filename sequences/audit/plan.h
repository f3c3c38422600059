/* Chooses the units on which the operator is audited, and the step for each audit. */
#pragma once

#include "sequences/audit/flaw.h"
#include "sequences/sequence.h"

typedef struct {
    const Step *step; /* NULL for no audit. */
    OperatorAudit audit;
} AuditPlan;

/* Parses text such as "5 %", "0" or "off" into @percent. */
bool audit_parse_share(const char *text, double *percent, GError **error);

/* Whether a flaw can be drawn in any step of @sequence. */
bool audit_fits_sequence(const Sequence *sequence);

/*
 * Decides at random whether to audit one unit, with a probability of @percent. Decisions are
 * independent, and each takes exactly one number from @random, whatever the outcome.
 */
AuditPlan audit_plan(const Profile *profile, const Sequence *sequence, double percent,
                     GRand *random);
