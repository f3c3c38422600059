/*
 * Strict INI files, built on GKeyFile. The getters record the first error, and ini_finish() reports
 * it with its file and line. A key that no getter asked for is an error, so that a mistyped key
 * cannot silently fall back to a default. The Ini owns the strings that it returns.
 */
#pragma once

#include "base/quantity.h"

typedef struct Ini Ini;

Ini *ini_parse(const char *text, const char *name, GError **error);
/*
 * As ini_parse(), but a section "[@group key]" is a block: its whole body, verbatim, becomes the
 * value of that key in [@group]. The value begins with the line break after the heading.
 */
Ini *ini_parse_blocks(const char *text, const char *name, const char *group, GError **error);
Ini *ini_load(const char *path, GError **error);
void ini_free(Ini *ini);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ini, ini_free)

const char *ini_source(const Ini *ini);
const char *ini_name(const Ini *ini);

/* A section's heading, a key or a block, as it was written. */
typedef struct {
    const char *group, *key; /* @key is NULL for a heading. */
    const char *text;        /* Includes the comments above the entry. */
    const char *file;
    int line;
    bool is_block;
} IniEntry;

/* Every IniEntry, in the file's order. */
const GPtrArray *ini_entries(const Ini *ini);
/* Returns NULL if the file has no such entry. */
const IniEntry *ini_entry(const Ini *ini, const char *group, const char *key);
/*
 * Makes errors in one entry of @ini report the file and line of @origin. That entry has the same
 * group and key as @origin, and must exist.
 */
void ini_set_origin(Ini *ini, const IniEntry *origin);

/* Makes @group the current group, which the getters read. Returns whether the file has @group. */
bool ini_enter(Ini *ini, const char *group);
/* Enters "[@kind @name]". */
bool ini_enter_named(Ini *ini, const char *kind, const char *name);
/* The names of every "[@kind name]" group, in the file's order. */
const char *const *ini_named_groups(Ini *ini, const char *kind);
/* The keys of the current group, in the file's order. */
const char *const *ini_keys(Ini *ini);

bool ini_has(Ini *ini, const char *key);
const char *ini_text(Ini *ini, const char *key);
const char *ini_text_or(Ini *ini, const char *key, const char *fallback);
/* Reads a quantity. A negative value is an error. */
double ini_quantity(Ini *ini, const char *key, const char *unit);
double ini_quantity_or(Ini *ini, const char *key, const char *unit, double fallback);
Range ini_range(Ini *ini, const char *key, const char *unit);
int ini_int(Ini *ini, const char *key, int min, int max);
int ini_int_or(Ini *ini, const char *key, int min, int max, int fallback);
int ini_choice(Ini *ini, const char *key, const char *const *names);
int ini_choice_or(Ini *ini, const char *key, const char *const *names, int fallback);
/* Reads a list of @names and returns a mask with one bit per name. "all" sets every bit. */
unsigned ini_choices_or(Ini *ini, const char *key, const char *const *names, unsigned fallback);
bool ini_flag_or(Ini *ini, const char *key, bool fallback);

/* Records an error if the "format" key is above @newest, the newest format this release reads. */
void ini_check_format(Ini *ini, int newest);

/* Records an error at @key of the current group, or at the group's heading if @key is NULL. */
void ini_reject(Ini *ini, const char *key, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* As ini_reject(), for the line that is @lines_down lines below the heading of the block @key. */
void ini_reject_within(Ini *ini, const char *key, int lines_down, const char *cause);
/* Makes ini_finish() skip @group, which another reader will check. Pass NULL to skip nothing. */
void ini_skip_group(Ini *ini, const char *group);
bool ini_failed(const Ini *ini);
/* Reports the first error so far. */
bool ini_ok(const Ini *ini, GError **error);
/* Reports the first error, or else the first section or key that no getter asked for. */
bool ini_finish(Ini *ini, GError **error);
