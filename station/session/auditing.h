/* When a session audits its operator's eye. docs/audit.md has the rules. */
#pragma once

#include "station/session/session.h"

/* The source of a session's draws: repeatable only with a seed, and then apart from the sample's.
 */
GRand *auditing_new_random(const SessionOptions *options);

/* Warns if audits are asked for, and none can be made. */
void auditing_warn_if_impossible(const Session *session);

/* The audit for the unit with this @serial, which is about to be tested. */
AuditPlan auditing_plan(Session *session, const char *serial);
