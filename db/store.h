/* Stores and finds lots and their inspections. The store_ functions need an open transaction. */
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
    int delivery; /* Numbers the deliveries with this lot number, from 1. */
    char *stamp;  /* The same as History's stamp. */
    bool simulated, is_void;
    char *part;
    int size; /* -1 for a production run. */
    char *supplier, *po, *date_code, *received, *label, *created_at;
} Receipt;

static inline HistoryKey history_key_of(const Receipt *receipt, DefectClass defect_class)
{
    return (HistoryKey){receipt->supplier, receipt->part, receipt->simulated, defect_class};
}

typedef enum { AMENDMENT_AMEND, AMENDMENT_VOID, AMENDMENT_COMPLETE } AmendmentKind;

/* A change to a lot, holding all of the lot's details after the change. */
typedef struct {
    gint64 id, lot_id, inspection_id;
    AmendmentKind kind;
    char *part;
    /* @sorted_size, if positive, replaces the size of the inspection @inspection_id. */
    int size, sorted_size;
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
    int size; /* The number of units left after sorting, or that a reliability test needs; or -1. */
    gint64 amendment_id; /* The amendment that started this inspection by changing the part. */
    char *approver;      /* Who approved inspecting a resubmitted lot in another way. */
    /* The address at the start; 0 on other buses, or if release 1.0.0 started the inspection. */
    gint64 i2c_address;
    /* The latest ordered_at in the history when the inspection began. NULL before release 1.2.0. */
    char *history_until;
    gint64 ordinal; /* See history_ordinal(). 0 in a resubmission, and before release 1.2.0. */
} Inspection;

/* Returns the ordered_at up to which the supplier's history applies to @inspection, or NULL for
 * now. */
static inline const char *inspection_history_until(const Inspection *inspection)
{
    return inspection->history_until ? inspection->history_until : inspection->started_at;
}

/* One defect class's sampling plan, and its counts so far. */
typedef struct {
    DefectClass defect_class;
    Standard standard;
    char *level;
    double aql;
    Severity severity;
    /* The lot's sample size code letter, and the letter that the table's arrow leads to. */
    char *letter, *plan_letter;
    int n, ac, re, inspect;
    int tighter_ac; /* Ac for the same sample size at one AQL step tighter, or -1. */
    /* Why this severity applies, as English text and as a phrase (see base/phrase.h). */
    char *reason, *reason_phrase;
    char *standard_name; /* The name shown in reports. NULL in a plan stored under schema 1. */
    GBytes *own_table;   /* The company's own table file that the plan came from, or NULL. */
    bool lacks_severity; /* The table has no plans for this severity, so the normal plan is used. */
    /* NULL unless the plan was agreed with the supplier. */
    char *agreed_by, *agreed_at, *agreed_reason;
    int inspected, defectives;
    /* @defectives, plus failures that a later record replaced without approval. */
    int unapproved_defectives;
    /*
     * Units whose worst defect is of this class, whether or not they count in its sample. Failures
     * that were replaced without approval are included.
     */
    int found;
    int beyond_sample; /* Defectives of this class outside the class's own sample. */
    /* The class was rejected before its plan was amended, and the amendment is not yet approved. */
    bool held;
    /* Another station rejected this delivery in this class, and nobody has approved taking it. */
    bool rejected_elsewhere;
} Plan;

typedef enum {
    EVENT_VERDICT,
    EVENT_DISPOSITION,
    EVENT_ROOM,
    EVENT_SUSPECTED_BENCH_FAULT, /* The same defect repeated, which suggests a bench fault. */
    EVENT_SELFTEST,
    EVENT_ALARM,
    EVENT_APPROVAL, /* Approves earlier replaced failures and holds, which then stop counting. */
    EVENT_HOLD,     /* A class stays rejected, though its plan was amended. */
    EVENT_PROPOSAL, /* A disposition that waits for a second person's approval. */
    /* Another station, named in the event's bench, rejected the delivery or withdrew its rejection.
     */
    EVENT_REJECTED_ELSEWHERE,
    EVENT_WITHDRAWN_ELSEWHERE,
} EventKind;

/* How many of a lot's units were returned, sorted as good or scrapped. -1 if not recorded. */
typedef struct {
    int returned, sorted_good, scrapped;
} Quantities;
#define NO_QUANTITIES ((Quantities){-1, -1, -1})

typedef struct {
    gint64 id, inspection_id;
    EventKind kind;
    /*
     * Depending on @kind: the name of a LotVerdict, Disposition, Verdict, Alarm or defect class, or
     * the repeated failure behind a suspected bench fault.
     */
    char *outcome;
    char *person, *reason, *bench;
    double temperature, humidity;
    char *at;
    /*
     * The last unit record before an approval, a disposition, a self-test or a suspected bench
     * fault. Releases before 1.2.0 stored it only with an approval.
     */
    gint64 unit_id;
    char *wording; /* For a verdict: @reason as a phrase (see base/phrase.h). */
    /* For a self-test: the bench file's SHA-256, and the failed checks' names, separated by spaces.
     */
    char *bench_sum, *failed_checks;
    /* For a changed verdict: who made the change, why, and who approved it. */
    char *changed_by, *change_reason, *approver;
    Quantities quantities; /* For a disposition or a proposal only. */
} Event;

static inline bool event_is_from_elsewhere(const Event *event)
{
    return event->kind == EVENT_REJECTED_ELSEWHERE || event->kind == EVENT_WITHDRAWN_ELSEWHERE;
}

/* Returns whether the record of a unit, with this id and start time, was stored before @event. */
bool event_follows_unit(const Event *event, gint64 unit_id, const char *started_at);
void event_clear(Event *event);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Event, event_clear)

extern const Layout document_layout, receipt_layout, inspection_layout, plan_layout, event_layout,
    amendment_layout;

/* store_document() returns the record's id. The next three functions set the id in the record. */
gint64 store_document(Db *db, const char *kind, const char *name, const char *version,
                      const char *text);
void store_receipt(Db *db, Receipt *receipt);
void store_inspection(Db *db, Inspection *inspection, const Rows *plans);
/* Unless NULL, @plans replace the plans of the amendment's inspection. */
void store_amendment(Db *db, Amendment *amendment, const Rows *plans);
/* Stores @event with the current time. */
void store_event(Db *db, Event event, gint64 lot_id);
/* As store_event(), and also stores a self-test's Baseline rows. */
void store_event_with(Db *db, Event event, const Rows *baselines, gint64 lot_id);

bool find_document(Db *db, gint64 id, Document *document);
/*
 * Returns the stored spelling of the lot number @name, or NULL. An exact match is preferred to a
 * match in another letter case.
 */
char *find_lot_spelling(Db *db, const char *name);
/* Adds every delivery with this lot number in delivery order, including void deliveries. */
void find_deliveries(Db *db, const char *name, bool simulated, Rows *receipts);
bool find_receipt_by_id(Db *db, gint64 id, Receipt *receipt);
/* Adds the lots whose inspection began in release 1.0.0 and that have no history entry. */
void find_unjudged_old_receipts(Db *db, bool simulated, Rows *receipts);
/* Adds the deliveries, not void, whose lot number another station has ever rejected. */
void find_receipts_rejected_elsewhere(Db *db, Rows *receipts);
/* Reads the delivery as it was before any amendment. */
bool find_receipt_as_entered(Db *db, gint64 id, Receipt *receipt);
void find_amendments(Db *db, gint64 lot_id, Rows *amendments);
/* Adds the newest @limit deliveries (-1 for all) whose name, part or supplier contains @text. */
void find_receipts(Db *db, const char *text, int limit, bool with_simulated_copies, Rows *receipts);
/* An @attempt of 0 finds the latest inspection. */
bool find_inspection(Db *db, gint64 lot_id, int attempt, Inspection *inspection);
/* Adds the inspection's plans, as last amended. */
void find_plans(Db *db, const Inspection *inspection, Rows *plans);
/* Returns a new array of every inspector named in the lot's inspections or unit records. */
GPtrArray *find_inspectors(Db *db, gint64 lot_id);
/* Whether any unit record, in any inspection of the lot, failed or has a defect. */
bool lot_has_failure(Db *db, gint64 lot_id);
/* Returns a new array of the defect codes recorded in any inspection of the lot. */
GPtrArray *find_defect_codes_of_lot(Db *db, gint64 lot_id);
void find_events(Db *db, gint64 inspection_id, Rows *events);
/* Returns the text of the latest camera calibration, which the caller frees, or NULL. */
char *find_calibration(Db *db, const char *station, const char *bench_sum);
/* Reads @bench's last self-test with the @outcome "pass" or "fail", or with either if that is NULL.
 */
bool find_last_selftest(Db *db, const char *bench, const char *outcome, Event *selftest);
/* Returns a new array of the stations that began on the inspection before passing any self-test. */
GPtrArray *find_stations_without_selftest(Db *db, gint64 inspection_id);
/*
 * Adds, for each rail, the best self-test Baseline for a unit of @part: the latest for that part
 * and supply, or else the latest for any part.
 */
void find_baselines(Db *db, const char *bench, const char *bench_sum, bool simulated,
                    const char *part, Supply supply, Rows *baselines);
