/* The person at the bench, as the station sees them. Each front end supplies one. */
#pragma once

#include "fixtures/socket/fixture.h"
#include "sequences/patterns.h"
#include "sequences/record.h"

typedef enum {
    PROMPT_LOAD,     /* Yes, with the serial as text if one was scanned. */
    PROMPT_DO,       /* Do what the text says, then yes. */
    PROMPT_OCCUPIED, /* Is there a unit in the socket? Yes fails it, so no habitual key says so. */
    PROMPT_RETRY,    /* The text is a bench error. Test the unit again? */
    PROMPT_COSMETIC, /* Yes, with the flaws as text, separated by spaces. */
    PROMPT_PATTERN,  /* Yes or overrule to pass; no, with defects; or back. */
    PROMPT_VALUE,    /* Yes, with a value; or back. No skips an optional one. */
    PROMPT_CHECK,    /* Is what the text says true? */
    PROMPT_AUDIT,    /* The last pattern had a drawn flaw, which is the hint. Any answer goes on. */
} PromptKind;

/* What a PROMPT_DO asks for. */
typedef enum {
    OPERATOR_NONE,
    OPERATOR_RESEAT,
    OPERATOR_EMPTY_SOCKET,
    OPERATOR_CHANGE_ADAPTER,
    OPERATOR_TURN_DIAL,
    OPERATOR_SWITCH_OFF,
    OPERATOR_HOLD_FLAT_LIGHT,
    OPERATOR_REMOVE_FLAT_LIGHT
} OperatorAction;

/* Which unit is to be in the socket, and on which adapter. */
typedef struct {
    int number; /* From 1: its place in the sample, or its turn in this run. */
    BusKind bus;
    Supply supply;
} Seating;

typedef struct {
    PromptKind kind;
    OperatorAction action;
    const ManualAction *manual_action; /* For a dial or a supply. */
    Seating seating;                   /* For loading. A change of adapter sets only its supply. */
    const char *place;                 /* For loading: where in the lot the unit lies, or NULL. */
    int place_index;  /* With a place: its number in packing order from 0, or -1 if unknown. */
    const char *name; /* The name that a value or a check is recorded under. */
    const char *title, *text; /* Translated. */
    const Profile *profile;
    int attempt; /* How many times this unit has ended in an error. */

    Pattern pattern;
    const Rows *hints; /* Defects that the currents or the camera point to. */
    const Rows
        *closeups;  /* Attachments: the camera's pictures of those that it found. May be NULL. */
    bool overrules; /* To pass it is to deny one of them, which a plain yes cannot do. */
    bool can_go_back;

    const char *unit;
    Range limits;
    bool optional;
    bool takes_early_scan; /* A serial that was scanned during the last test is meant for this one.
                            */

    /* Call this every 50 ms while waiting. If it returns false, answer ANSWER_STOP. */
    bool (*idle)(void *data);
    /* If set, the prompt is answered with yes as soon as this is true: the lid has closed. */
    bool (*ready)(void *data);
    void *data;
} Prompt;

typedef enum { ANSWER_STOP, ANSWER_YES, ANSWER_NO, ANSWER_BACK, ANSWER_OVERRULE } AnswerKind;

typedef struct {
    AnswerKind kind;
    char *text;
    double value;
    Rows defects;    /* Only the code and the place are read. */
    GError *failure; /* Why it could not be done, if so. */
} Answer;

typedef enum {
    NOTICE_STEP,
    NOTICE_PROGRESS, /* progress_of() reads its run. */
    NOTICE_MEASUREMENT,
    NOTICE_SOCKET,
    NOTICE_LID_OPEN, /* The station waits for it to close, and says so again now and then. */
    NOTICE_WARNING,
    NOTICE_REFUSAL, /* The last answer was not taken, and the prompt comes again. */
    NOTICE_ALARM,
} NoticeKind;

typedef struct {
    NoticeKind kind;
    const char *text;
    const Measurement *measurement;
    SocketState socket;
    const struct Run *run;
} Notice;

typedef struct {
    void (*ask)(void *data, const Prompt *prompt, Answer *answer);
    void *data;
    void (*tell)(void *listener, const Notice *notice);
    void *listener;
    bool is_machine; /* It says that a unit is in only once it is, and says its serial each time. */
    bool is_piped;   /* Its answers come from a file or a pipe, and so in a fixed order. */
    bool has_no_scanner; /* Units get a serial from the station, even where one must be scanned. */
} Operator;

void answer_clear(Answer *answer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Answer, answer_clear)
/* Makes the answer a no. @column and @row are -1 where unknown. */
void answer_add_defect(Answer *answer, DefectCode code, int column, int row);
/* Adds @code at each place that @hints give for it, or else with no place. */
void answer_add_hinted_defect(Answer *answer, DefectCode code, const Rows *hints);
/* Whether the camera gave any of them. */
bool hints_are_cameras(const Rows *hints);
/* Answers a PROMPT_VALUE with typed @text, with or without its unit. */
bool answer_take_value(Answer *answer, const Prompt *prompt, const char *text, GError **error);

/* What to ask before taking a value that fails the unit, as it may be a slip; else NULL. */
char *answer_warn_if_value_fails(const Answer *answer, const Prompt *prompt);

/*
 * Asks, and keeps @fixture alive and watched meanwhile. Fails if the operator stops or the bench
 * does. @answer is cleared first.
 */
bool operator_ask(const Operator *operator, Fixture * fixture, const Prompt *prompt, Answer *answer,
                  GError **error);
/* Shows a PROMPT_DO. */
bool operator_request(const Operator *operator, Fixture * fixture, OperatorAction action,
                      const char *title, const char *text, GError **error);
void operator_tell(const Operator *operator, NoticeKind kind, const char *text);
