/* A sampling standard's tables, whichever kind of file they were read from. */
#pragma once

#include "db/store.h"

enum {
    SAMPLE_MAX = 100000,
    SAMPLE_ALL = 0,       /* As a value of n: inspect every unit of the lot. */
    SMALLEST_LOT = 2,     /* Published tables begin at this size. A lot of 1 uses the same plan. */
    PERCENT_AQL_MAX = 10, /* A higher AQL counts defects, not defectives, so Ac may exceed n. */
};

typedef struct {
    int from, to;
} Span;
#define SPAN_ANY ((Span){0, G_MAXINT})

/* The strings in the structs below are interned. */
typedef struct {
    Span lots;
    const char *level, *letter;
} CodeLetter;

/*
 * One plan, and when it applies. @letter and @level are NULL, and @aql is NAN, if the table does
 * not select plans by them.
 */
typedef struct {
    Severity severity;
    Span lots;
    const char *letter, *level;
    double aql;
    const char *plan_letter;
    int n, ac, re;
    int tighter_ac; /* Ac for the same sample, one AQL step tighter; or -1. */
    int line;       /* The line number, if read from a spreadsheet. */
} TablePlan;

typedef struct {
    Span units;
    double aql;
    int limit;
} LimitNumber;

typedef struct {
    const char *spelling, *title;
} StandardName;

typedef struct {
    Standard switching;
    const char *usual_level; /* The default level, or NULL. */
    GArray *names, *letters, *plans, *limits;
    GBytes *own_text; /* The file's text; NULL for a shipped standard. */
} Tables;

/* A file format for sampling tables. */
typedef struct {
    bool (*recognises)(const char *text);
    /*
     * Adds at least one name and one plan. @path is used in messages, and as the name if the file
     * gives none.
     */
    bool (*read)(Tables *tables, const char *text, const char *path, GError **error);
} TablesFormat;

extern const TablesFormat format_published, format_spreadsheet;

Tables *tables_parse(const char *text, const char *path, GError **error);
Tables *tables_ref(Tables *tables);
void tables_unref(Tables *tables);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tables, tables_unref)

#define TABLE_EACH(type, item, array)                                                              \
    for (type *item = (type *)(void *)(array)->data;                                               \
         item && item < (type *)(void *)(array)->data + (array)->len; item++)

/*
 * Sets @plan's level and AQL as the tables spell them. @level and @aql may be NULL if not needed.
 */
bool tables_choose(const Tables *tables, const char *level, const char *aql, Plan *plan,
                   GError **error);
/*
 * Sets @plan's code letters and numbers from its level, AQL and severity. Does not free the old
 * strings.
 */
bool tables_fill(const Tables *tables, int lot_size, Plan *plan, GError **error);
bool tables_have_aqls(const Tables *tables);
/* The most defectives that allow reduced inspection; -1 where the table has no number. */
int tables_limit_number(const Tables *tables, int units, double aql);
