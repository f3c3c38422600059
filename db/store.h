/* Lots and their inspections, and how they are added and found. Adding needs an open transaction.
 */
#pragma once

#include "db/history.h"
#include "db/units.h"

typedef struct {
    gint64 id;
    char *kind, *name, *version, *sha256, *text;
} Document;

/* One delivery, as last amended. */
typedef struct {
    gint64 id;
    char *name;
    int delivery; /* Among those of its name, from 1. */
    char *stamp;  /* As History has it. */
    bool simulated, is_void;
    char *part;
    int size; /* -1 for a production run. */
    char *supplier, *po, *date_code, *received, *label, *created_at;
} Receipt;

typedef enum { AMENDMENT_AMEND, AMENDMENT_VOID, AMENDMENT_COMPLETE } AmendmentKind;

/* All of a lot's details, as they stood after a change. */
typedef struct {
    gint64 id, lot_id, inspection_id;
    AmendmentKind kind;
    char *part;
    int size, sorted_size; /* The second takes the place of that inspection's own size. */
    char *supplier, *po, *date_code;
    char *person, *approver, *reason, *at;
} Amendment;

typedef enum { KIND_SAMPLING, KIND_LINE, KIND_RELIABILITY } InspectionKind;
extern const char *const inspection_kind_names[];

typedef struct {
    gint64 id, lot_id;
    InspectionKind kind;
    int attempt;
    char *inspector;
    gint64 profile_id, sequence_id;
    BusKind bus;
    Supply supply;
    int draw_seed;
    char *stress;
    double yield_floor;
    char *started_at;
    int size; /* The units left after sorting, or that a reliability test needs; or -1. */
    gint64 amendment_id; /* It began because this amendment named another part. */
    char *approver;      /* Who let a resubmitted lot be inspected in another way. */
    gint64 i2c_address;  /* That it began with; 0 on another bus, or if 1.0.0 began it. */
} Inspection;

/* One class's sampling plan, and its count so far. */
typedef struct {
    DefectClass defect_class;
    Standard standard;
    char *level;
    double aql;
    Severity severity;
    char *letter, *plan_letter; /* The lot's code letter, and the row that its arrow leads to. */
    int n, ac, re, inspect;
    int tighter_ac;               /* For the same sample, one AQL step tighter; or -1. */
    char *reason, *reason_phrase; /* Why it has its severity: in English, and as a phrase. */
    char *standard_name;          /* As reports give it. NULL in a plan of schema 1. */
    GBytes *own_table;            /* The company's file that it was read from, or NULL. */
    bool lacks_severity; /* The table has no plans for its severity, so this is a normal one. */
    char *agreed_by, *agreed_at, *agreed_reason; /* NULL unless it was agreed with the supplier. */
    int inspected, defectives;
    int unapproved_defectives; /* The defectives, and the replaced failures that nobody has
                                  approved. */
    int found;         /* The units whose worst standing defect is of this class, counted or not. */
    int beyond_sample; /* Defectives of this class past its own sample. */
    bool held;         /* It was rejected by a plan that has been amended since, unapproved. */
} Plan;

typedef enum {
    EVENT_VERDICT,
    EVENT_DISPOSITION,
    EVENT_ROOM,
    EVENT_SUSPECTED_BENCH_FAULT, /* One defect repeated, and cast doubt on the bench. */
    EVENT_SELFTEST,
    EVENT_ALARM,
    EVENT_APPROVAL, /* Replaced failures and holds until now cease to count. */
    EVENT_HOLD,     /* A class stays rejected, though its plan was amended. */
} EventKind;

/* What became of a lot's units. -1 is not recorded. */
typedef struct {
    int returned, sorted_good, scrapped;
} Quantities;
#define NO_QUANTITIES ((Quantities){-1, -1, -1})

typedef struct {
    gint64 id, inspection_id;
    EventKind kind;
    /* By kind: the name of a LotVerdict, a Disposition, a Verdict, an Alarm or a class; a doubt's
     * failure.
     */
    char *outcome;
    char *person, *reason, *bench;
    double temperature, humidity;
    char *at;
    gint64 unit_id;                              /* The last record that an approval covers. */
    char *changed_by, *change_reason, *approver; /* What led to a later verdict. */
    Quantities quantities;                       /* Of a disposition. */
} Event;

extern const Layout document_layout, receipt_layout, inspection_layout, plan_layout, event_layout,
    amendment_layout;

/* Each sets the record's id. */
gint64 store_document(Db *db, const char *kind, const char *name, const char *version,
                      const char *text);
void store_receipt(Db *db, Receipt *receipt);
void store_inspection(Db *db, Inspection *inspection, const Rows *plans);
/* @plans may be NULL, or else take the place of those of its inspection. */
void store_amendment(Db *db, Amendment *amendment, const Rows *plans);
/* Stamps the time. */
void store_event(Db *db, Event event, gint64 lot_id);
/* A self-test, and its Baselines. */
void store_event_with(Db *db, Event event, const Rows *baselines, gint64 lot_id);

bool find_document(Db *db, gint64 id, Document *document);
/* The stored lot number that is @name, or failing that, @name in another case; or NULL. */
char *find_lot_spelling(Db *db, const char *name);
/* Adds every delivery of this lot number, in their order, void ones too. */
void find_deliveries(Db *db, const char *name, bool simulated, Rows *receipts);
bool find_receipt_by_id(Db *db, gint64 id, Receipt *receipt);
/* Lots that release 1.0.0 began to inspect, and that have no entry in the history. */
void find_unjudged_old_receipts(Db *db, bool simulated, Rows *receipts);
/* Before any amendment. */
bool find_receipt_as_entered(Db *db, gint64 id, Receipt *receipt);
void find_amendments(Db *db, gint64 lot_id, Rows *amendments);
/* The newest @limit (or -1) whose name, part or supplier holds @text. */
void find_receipts(Db *db, const char *text, int limit, bool with_simulated_copies, Rows *receipts);
/* @attempt 0 is the latest. */
bool find_inspection(Db *db, gint64 lot_id, int attempt, Inspection *inspection);
/* As last amended. */
void find_plans(Db *db, const Inspection *inspection, Rows *plans);
/* Everyone named in an inspection of the lot, or in a unit's record. */
GPtrArray *find_inspectors(Db *db, gint64 lot_id);
/* Whether any record of any inspection holds a defect. */
bool lot_has_failure(Db *db, gint64 lot_id);
void find_events(Db *db, gint64 inspection_id, Rows *events);
/* The text of the camera's latest, or NULL. */
char *find_calibration(Db *db, const char *station, const char *bench_sum);
/* The id of @bench's last self-test that @passed, or that did not; or 0. */
gint64 find_last_selftest(Db *db, const char *bench, bool passed);
/* For each rail, the Baseline that a unit of @part is best read against. */
void find_baselines(Db *db, const char *bench, const char *bench_sum, bool simulated,
                    const char *part, Supply supply, Rows *baselines);
