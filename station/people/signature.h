/* A person's name and reason, which every decision carries. */
#pragma once

#include "base/error.h"

/* Who changes a record and why, and who approves: that may be NULL. */
typedef struct {
    const char *person, *reason, *approver;
} Change;

/* Checks each of its fields as text. */
bool change_check(const Change *change, GError **error);

/* NULL counts as blank. @role names the person in the error: "approver's name". */
bool signature_check(const char *person, const char *role, const char *reason, GError **error);
