/* What one test of one unit leaves behind. */
#pragma once

#include "base/fields.h"
#include "drivers/decode/decoder.h"
#include "fixtures/profiles/profile.h"
#include "sequences/patterns.h"

typedef enum { VERDICT_PASS, VERDICT_FAIL, VERDICT_ERROR, VERDICT_ABORTED } Verdict;
extern const char *const verdict_names[];

typedef enum { RESULT_PASS, RESULT_FAIL, RESULT_RECORDED } Result;
extern const char *const result_names[];

typedef enum { OUTCOME_PASS, OUTCOME_FAIL, OUTCOME_ERROR, OUTCOME_SKIPPED } StepOutcome;
extern const char *const step_outcome_names[];

/* Of a reliability test. */
typedef enum { PHASE_NONE, PHASE_BEFORE, PHASE_AFTER } Phase;
extern const char *const phase_names[];

typedef struct {
    char *name;
    double value;
    char *unit;
    double min, max, uncertainty;
    bool marginal;
    Result result;
    char *conditions, *instrument, *step;
} Measurement;

/* Why a record follows another of the same unit. */
typedef enum { CAUSE_NONE, CAUSE_CORRECTION, CAUSE_RETEST, CAUSE_SUSPECTED_BENCH_FAULT } Cause;
extern const char *const cause_names[];

/* Records of schema 1 do not say who found a defect. */
typedef enum { SOURCE_UNKNOWN, SOURCE_INSTRUMENT, SOURCE_CAMERA, SOURCE_OPERATOR } Source;

typedef enum {
    SET_ASIDE_OVERRULED,   /* The operator looked, and said otherwise. */
    SET_ASIDE_UNCONFIRMED, /* Nobody confirmed it, or the bench failed after it. */
} SetAsideReason;
extern const char *const aside_names[];

typedef struct {
    char *code; /* One of defect_codes, or a cosmetic flaw's name. */
    DefectClass defect_class;
    int row, column;
    char *detail, *step;
    Source source;
    SetAsideReason why; /* Only of a finding that was set aside. */
    char *wording;      /* A phrase of wording.h. The detail is its English, for programs. */
} Defect;

typedef struct {
    char *step, *question, *answer;
} AnswerRecord;

typedef struct {
    char *name;
    StepOutcome outcome;
    double seconds;
    int patterns, readings; /* Pictures whose current was measured, and meter readings. */
    char *note;
} StepRecord;

/* How a step's note begins, if it is one that whoever tested the unit should read. */
#define NOTE_UNRESOLVED "unresolved"
#define NOTE_FOR_THE_OPERATOR "for the operator"
bool step_has_caveat(const StepRecord *step);

typedef struct {
    char *name;
    TimingOutcome outcome;
    double measured, bound, resolution;
    char *conditions;
} TimingRecord;

typedef struct {
    char *role, *model, *serial, *calibration_due;
} InstrumentRecord;

/* A file that is kept as evidence. It is a record of its own, which names its unit or its lot. */
typedef struct {
    gint64 id; /* 0 until it is stored. */
    char *name, *media_type, *caption;
    char *wording;   /* The phrase of a caption that the station gave. */
    int row, column; /* The place on the glass that it shows, as a defect gives it. */
    GBytes *bytes;   /* NULL if they have not been loaded. */
    /* A step leaves the rest unset. */
    gint64 lot_id, unit_id;
    char *person, *at;
    int size;     /* In bytes. */
    char *serial; /* These two are its unit's, once it has been read back. */
    int position;
} Attachment;
extern const Layout attachment_layout;

/* "12.4 KiB". */
char *attachment_size(const Attachment *attachment);
/* Without their bytes: one as an object, and a list as the member "attachments". */
void attachment_write_json(const Attachment *attachment, JsonOut *json);
void attachments_write_json(const Rows *attachments, JsonOut *json);

typedef enum { AUDIT_UNANSWERED, AUDIT_MISSED, AUDIT_CAUGHT } AuditOutcome;

/* A flaw that the station drew into a pattern, to see whether the operator would object. */
typedef struct {
    gint64 id;
    Pattern pattern;
    DefectCode code;
    int row, column; /* As a defect gives them. */
    AuditOutcome outcome;
    bool named, placed; /* An objection had the right kind; and the right place too. */
    char *said;         /* Every objection, as "oledqc correct" takes it: "darker-pixel=12/5". */
    char *inspector;    /* Its unit's, once it has been read back. */
} EyeAudit;
extern const Layout eye_audit_layout;

typedef enum {
    PART_MEASUREMENTS,
    PART_DEFECTS,
    PART_ANSWERS,
    PART_STEPS,
    PART_TIMINGS,
    PART_INSTRUMENTS,
    PART_SET_ASIDE,
    PART_COUNT,
} UnitPart;
/* Each part's name is its table. */
extern const char *const unit_part_names[];
extern const Layout unit_part_layouts[PART_COUNT];

typedef struct {
    gint64 id, inspection_id;
    char *module, *serial;
    BusKind bus;
    Supply supply;
    bool simulated;
    Verdict verdict;
    DefectClass worst;
    char *message; /* Why the test did not finish. */
    int position;  /* In the sample, from 1. */
    char *place;
    int place_index; /* In packing order, from 0. */
    Phase phase;
    gint64 supersedes; /* The record that this retest or correction replaces. */
    Cause cause;
    bool superseded;
    char *reason, *inspector, *station, *started_at;
    double seconds;
    gint64 profile_id, sequence_id, bench_id;
    union {
        Rows parts[PART_COUNT];
        struct {
            Rows measurements, defects, answers, steps, timings, instruments;
            Rows set_aside; /* Findings that are not held against the unit. */
        };
    };
    Rows attachments;
    /* Only in a test that has just run: an audit is stored apart, and says nothing of the unit. */
    bool was_audited;
    bool audit_is_undisclosed; /* The test ended before the operator had read that it was one. */
    EyeAudit audit;
} Unit;
extern const Layout unit_layout;

/* Until it is judged, its verdict is an error. */
Unit *unit_new(void);
Unit *unit_copy(const Unit *unit);
void unit_free(Unit *unit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Unit, unit_free)

/* Pass or fail, and not an error or a stop. */
bool unit_has_verdict(const Unit *unit);
bool unit_has_defect(const Unit *unit, DefectCode code);
/* The first of that name, or NULL. */
const Measurement *unit_measurement(const Unit *unit, const char *name);
/* Adds a defect, unless the unit already has it at that place. */
void unit_add_defect(Unit *unit, const Defect *defect);
/* Keeps a finding on the record, without holding it against the unit. */
void unit_set_aside(Unit *unit, const Defect *defect, SetAsideReason why);
/* Sets the worst class from the defects. */
void unit_find_worst(Unit *unit);
/* Sets pass or fail, and the worst class, from the defects. */
void unit_judge(Unit *unit);
void unit_write_json(const Unit *unit, const char *key, JsonOut *json);

bool defect_equal(const Defect *a, const Defect *b);
/* "Missing line, row 17", translated. */
char *defect_describe(const Defect *defect);
/* Fails with the unit's message, in the language of the moment. */
bool unit_fail_with_message(const Unit *unit, QcError code, GError **error);
/* Why the test did not finish, the first few defects, and the first few findings set aside. */
char *unit_describe(const Unit *unit);
/* The same, with every one of them. */
char *unit_describe_fully(const Unit *unit);
/* "Overruled: Missing line, row 17", translated. */
char *set_aside_describe(const Defect *finding);
/* "max 15 mA", "8 V to 9.5 V" or "no limit". */
char *measurement_limits(double min, double max, const char *unit);
/* Sets its result, and whether it is marginal, from its value and limits. */
void measurement_judge(Measurement *m);
/* In English: "icc 16.3 mA, max 15 mA". */
char *measurement_describe(const Measurement *m);
