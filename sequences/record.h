/* The record of one test of one unit. */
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

/* Whether a reliability test's record is from before or after the stress. */
typedef enum { PHASE_NONE, PHASE_BEFORE, PHASE_AFTER } Phase;
extern const char *const phase_names[];

/* Whether the empty adapter's current was subtracted. Only a sleep current says, since
 * release 1.2.0. */
typedef enum { BASELINE_NOT_STATED, BASELINE_NOT_SUBTRACTED, BASELINE_SUBTRACTED } BaselineUse;

typedef struct {
    char *name;
    double value;
    char *unit;
    double min, max, uncertainty;
    bool marginal;
    Result result;
    char *conditions, *instrument, *step;
    char *panel_rail; /* The name of the rail that supplied the panel. NULL before release 1.2.0. */
    BaselineUse baseline;
} Measurement;

/* Why a record replaces an earlier record of the same unit. */
typedef enum { CAUSE_NONE, CAUSE_CORRECTION, CAUSE_RETEST, CAUSE_SUSPECTED_BENCH_FAULT } Cause;
extern const char *const cause_names[];

/* Records of schema 1 do not say who found a defect. */
typedef enum { SOURCE_UNKNOWN, SOURCE_INSTRUMENT, SOURCE_CAMERA, SOURCE_OPERATOR } Source;

typedef enum {
    SET_ASIDE_OVERRULED,   /* The operator looked and rejected the finding. */
    SET_ASIDE_UNCONFIRMED, /* Nobody confirmed the finding, or the bench failed afterwards. */
} SetAsideReason;
extern const char *const aside_names[];

typedef struct {
    char *code; /* One of defect_codes, or a cosmetic flaw's name. */
    DefectClass defect_class;
    int row, column;
    char *detail, *step;
    Source source;
    SetAsideReason why; /* Used only for a finding that was set aside. */
    /* A phrase (see wording.h). The detail field holds its English text, for programs. */
    char *wording;
    char *measurement; /* The name of the measurement that failed, if any. NULL before
                          release 1.2.0. */
} Defect;

typedef struct {
    char *step, *question, *answer;
} AnswerRecord;

/* Why the person who tested the unit should read a step's note. */
typedef enum {
    CAVEAT_NOT_STATED, /* In a record from before release 1.2.0. */
    CAVEAT_NONE,
    CAVEAT_UNRESOLVED,       /* The step could not judge something. */
    CAVEAT_FOR_THE_OPERATOR, /* The step left a finding for the operator to decide. */
} Caveat;

typedef struct {
    char *name;
    StepOutcome outcome;
    double seconds;
    int patterns, readings; /* The numbers of pictures measured and of meter readings taken. */
    char *note;
    Caveat caveat;
} StepRecord;

bool step_has_caveat(const StepRecord *step);

typedef struct {
    char *name;
    TimingOutcome outcome;
    double measured, bound, resolution;
    char *conditions;
    char *bus; /* The bus's name. NULL before release 1.2.0. */
} TimingRecord;

typedef struct {
    char *role, *model, *serial, *calibration_due;
} InstrumentRecord;

/* A file kept as evidence. It is stored as a separate record that refers to its unit or lot. */
typedef struct {
    gint64 id; /* 0 until the attachment is stored. */
    char *name, *media_type, *caption;
    char *wording;   /* The caption as a phrase, if the station wrote the caption. */
    int row, column; /* The position shown on the glass, as in Defect. */
    GBytes *bytes;   /* NULL if the contents have not been loaded. */
    /* A step leaves the remaining fields unset. */
    gint64 lot_id, unit_id;
    char *person, *at;
    int size; /* In bytes. */
    /* The unit's serial and position are set when the attachment is read from the database. */
    char *serial;
    int position;
} Attachment;
extern const Layout attachment_layout;

/* Returns the size as text, such as "12.4 KiB". The caller frees the result. */
char *attachment_size(const Attachment *attachment);
/*
 * Write JSON without the file contents: one attachment as an object, or a list as the member
 * "attachments".
 */
void attachment_write_json(const Attachment *attachment, JsonOut *json);
void attachments_write_json(const Rows *attachments, JsonOut *json);

typedef enum { AUDIT_UNANSWERED, AUDIT_MISSED, AUDIT_CAUGHT } AuditOutcome;

/*
 * An audit of the operator: the station draws a deliberate flaw into a pattern, and records whether
 * the operator reports it.
 */
typedef struct {
    gint64 id;
    Pattern pattern;
    DefectCode code;
    int row, column; /* As in Defect. */
    AuditOutcome outcome;
    /* Whether the operator reported the right kind of defect; and the right position as well. */
    bool named, placed;
    char *said; /* Every defect reported, in the syntax of "oledqc correct": "darker-pixel=12/5". */
    char *inspector; /* The unit's inspector. Set when the audit is read from the database. */
} OperatorAudit;
extern const Layout operator_audit_layout;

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
/* The name of each part is also the name of its database table. */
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
    int position;  /* The position in the sample, from 1. */
    char *place;
    int place_index; /* The index in packing order, from 0. */
    Phase phase;
    gint64 supersedes; /* The record that this retest or correction replaces. */
    Cause cause;
    bool superseded;
    char *reason, *inspector, *station, *started_at;
    double seconds;
    gint64 profile_id, sequence_id, bench_id;
    /* The codes of what the sequence could find but this bench could not, separated by spaces. */
    char *bench_lacks;
    union {
        Rows parts[PART_COUNT];
        struct {
            Rows measurements, defects, answers, steps, timings, instruments;
            Rows set_aside; /* Findings that do not count against the unit. */
        };
    };
    Rows attachments;
    /*
     * The audit fields are set only for a test that has just run. An audit is stored separately,
     * and does not affect the unit's result.
     */
    bool was_audited;
    /* The test ended before the operator acknowledged that the flaw was an audit. */
    bool audit_is_undisclosed;
    OperatorAudit audit;
} Unit;
extern const Layout unit_layout;

/* A new unit's verdict is VERDICT_ERROR until unit_judge() is called. */
Unit *unit_new(void);
Unit *unit_copy(const Unit *unit);
void unit_free(Unit *unit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Unit, unit_free)

/* Whether the verdict is pass or fail, rather than error or aborted. */
bool unit_has_verdict(const Unit *unit);
bool unit_has_defect(const Unit *unit, DefectCode code);
/* Returns the first measurement called @name, or NULL. */
const Measurement *unit_measurement(const Unit *unit, const char *name);
/* Adds a copy of @defect, unless the unit has a defect with the same code, position and detail. */
void unit_add_defect(Unit *unit, const Defect *defect);
/* Records a finding without counting it against the unit. */
void unit_set_aside(Unit *unit, const Defect *defect, SetAsideReason why);
/* Sets the worst class from the defects. */
void unit_find_worst(Unit *unit);
/* Sets pass or fail, and the worst class, from the defects. */
void unit_judge(Unit *unit);
void unit_write_json(const Unit *unit, const char *key, JsonOut *json);

bool defect_equal(const Defect *a, const Defect *b);
/*
 * Returns translated text such as "Missing line, row 17". The caller frees this string, and those
 * that the functions below return.
 */
char *defect_describe(const Defect *defect);
/* Sets @error to the unit's message in the current language, and returns false. */
bool unit_fail_with_message(const Unit *unit, QcError code, GError **error);
/*
 * Describes why the test did not finish, the first few defects, and the first few findings set
 * aside.
 */
char *unit_describe(const Unit *unit);
/* Like unit_describe(), but lists every defect and finding. */
char *unit_describe_fully(const Unit *unit);
/* Returns translated text such as "Overruled: Missing line, row 17". */
char *set_aside_describe(const Defect *finding);
/* Returns text such as "max 15 mA", "8 V to 9.5 V" or "no limit". */
char *measurement_limits(double min, double max, const char *unit);
/* Sets the measurement's result and marginal flag from its value, limits and uncertainty. */
void measurement_judge(Measurement *m);
/* Returns English text such as "icc 16.3 mA, max 15 mA". */
char *measurement_describe(const Measurement *m);
