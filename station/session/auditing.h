/* Decides when a session audits the operator's visual inspection. docs/audit.md has the rules. */
#pragma once

#include "station/session/session.h"

/*
 * Returns a new random generator for audits. With a draw seed it is repeatable, but independent of
 * the generator that draws the sample.
 */
GRand *auditing_new_random(const SessionOptions *options);

/* Warns if audits are requested but are impossible in this session. */
void auditing_warn_if_impossible(const Session *session);

/* Plans the audit, if any, for the unit with this @serial, which is about to be tested. */
AuditPlan auditing_plan(Session *session, const char *serial);
