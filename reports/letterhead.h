/*
 * The company details on a report, from ~/.config/oledqc/company.ini or from options that override
 * it.
 */
#pragma once

#include "base/error.h"

/* Any field may be NULL. */
typedef struct {
    const char *name, *address, *logo_path;
} Company;

/* Any field may be NULL. */
typedef struct {
    char *name, *address;
    GBytes *logo; /* A small JPEG, on white. */
} Letterhead;

/*
 * Fields that are NULL in @given are read from company.ini, unless that file names a different
 * company. An empty string leaves the field out.
 */
bool letterhead_load(const Company *given, Letterhead *letterhead, GError **error);
void letterhead_clear(Letterhead *letterhead);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Letterhead, letterhead_clear)

/* Also returns true for NULL. */
bool letterhead_is_empty(const Letterhead *letterhead);
