/* The person's name and reason that are recorded with every decision. */
#pragma once

#include "base/error.h"

/* Who changes a record, why, and who approves the change. @approver may be NULL. */
typedef struct {
    const char *person, *reason, *approver;
} Change;

/* Checks that each field of @change is valid text. */
bool change_check(const Change *change, GError **error);

/* Like change_check(), for a decision, whose author is called the approver in an error. */
bool decision_check(const Change *change, GError **error);

/*
 * Checks a name and a reason; NULL counts as blank. @role, such as "approver's name", is used in
 * the error.
 */
bool signature_check(const char *person, const char *role, const char *reason, GError **error);
