/*
 * The interface through which the station asks and informs the operator. Each front end implements
 * it.
 */
#pragma once

#include "fixtures/socket/fixture.h"
#include "sequences/patterns.h"
#include "sequences/record.h"

typedef enum {
    PROMPT_LOAD, /* Load a unit. Answer yes, with the serial as text if it was scanned. */
    PROMPT_DO,   /* Do what the text says, then answer yes. */
    /*
     * Is a unit in the socket? Yes fails the unit, so a key that is pressed by habit must not
     * answer yes.
     */
    PROMPT_OCCUPIED,
    PROMPT_RETRY,    /* The text is a bench error. Test the unit again? */
    PROMPT_COSMETIC, /* Answer yes, with the flaws as text, separated by spaces. */
    PROMPT_PATTERN,  /* Answer yes or overrule to pass, no with defects to fail, or back. */
    PROMPT_VALUE,    /* Answer yes with a value, or back. No skips an optional value. */
    PROMPT_CHECK,    /* Is what the text says true? */
    /*
     * Says that the last pattern had a deliberate flaw, given in the hints. Any answer continues.
     */
    PROMPT_AUDIT,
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
    int number; /* The unit's position in the sample or in this run, counted from 1. */
    BusKind bus;
    Supply supply;
} Seating;

typedef struct {
    PromptKind kind;
    OperatorAction action;
    const ManualAction *manual_action; /* For turning a dial or switching a supply by hand. */
    Seating seating;   /* For loading a unit. For a change of adapter, only the supply is set. */
    const char *place; /* For loading a unit: where in the lot to take it from, or NULL. */
    int place_index;   /* The place's index in packing order, from 0; -1 if unknown. */
    const char *name;  /* The name that a value or a check is recorded under. */
    const char *title, *text; /* Translated. */
    const Profile *profile;
    int attempt; /* How many tests of this unit have ended in an error. */

    Pattern pattern;
    const Rows *hints;    /* Suspected Defects, found by current measurements or by the camera. */
    const Rows *closeups; /* Attachments with the camera's close-ups of its findings, or NULL. */
    /* Passing the pattern overrules a hint, so it takes ANSWER_OVERRULE rather than ANSWER_YES. */
    bool overrules;
    bool can_go_back;
    bool back_withdraws; /* Going back withdraws a defect, so a person must confirm it. */

    const char *unit;
    Range limits;
    bool optional;
    /* Use a serial that was scanned during the previous test for this unit. */
    bool takes_early_scan;

    /* Call this every 50 ms while waiting. If it returns false, answer ANSWER_STOP. */
    bool (*idle)(void *data);
    /* Optional. Answer yes as soon as this returns true, which means that the lid has closed. */
    bool (*ready)(void *data);
    void *data;
} Prompt;

typedef enum { ANSWER_STOP, ANSWER_YES, ANSWER_NO, ANSWER_BACK, ANSWER_OVERRULE } AnswerKind;

/*
 * ANSWER_STOP carries the defects or the flaws that the operator had entered before the question
 * was interrupted. The step records them.
 */
typedef struct {
    AnswerKind kind;
    char *text;
    double value;
    Rows defects;    /* Only the code, row and column are used. */
    GError *failure; /* Set if the request could not be carried out. */
} Answer;

typedef enum {
    NOTICE_STEP,
    NOTICE_PROGRESS, /* Pass the notice's run to progress_of(). */
    NOTICE_MEASUREMENT,
    NOTICE_SOCKET,
    NOTICE_LID_OPEN, /* The station is waiting for the lid to close. Repeated at intervals. */
    NOTICE_WARNING,
    NOTICE_REFUSAL, /* The last answer was rejected, and the prompt will be repeated. */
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
    /*
     * The operator is a machine, such as a handler. It reports a unit as loaded only when the unit
     * is in place, and gives the serial every time.
     */
    bool is_machine;
    bool is_piped;       /* Answers come from a file or a pipe, so their order is fixed. */
    bool has_no_scanner; /* The station assigns serials, even where a scan is normally required. */
} Operator;

void answer_clear(Answer *answer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Answer, answer_clear)
/* Adds a defect and sets the answer to no. @column and @row are -1 if unknown. */
void answer_add_defect(Answer *answer, DefectCode code, int column, int row);
/*
 * Adds @code at each position that @hints give for it, or once with no position if they give none.
 */
void answer_add_hinted_defect(Answer *answer, DefectCode code, const Rows *hints);
/* Whether any of @hints came from the camera. */
bool hints_from_camera(const Rows *hints);
/*
 * Parses @text, with or without a unit, as the answer to a PROMPT_VALUE. Fails if the value is
 * invalid.
 */
bool answer_take_value(Answer *answer, const Prompt *prompt, const char *text, GError **error);

/*
 * If the typed value would fail the unit, returns a message that asks for confirmation, in case of
 * a typing error. Otherwise returns NULL. The caller frees the result.
 */
char *answer_warn_if_value_fails(const Answer *answer, const Prompt *prompt);

/*
 * Clears @answer and asks the operator. Keeps @fixture alive and monitored while waiting. Fails if
 * the operator stops the test or the bench fails. @answer may hold findings even then.
 */
bool operator_ask(const Operator *operator, Fixture * fixture, const Prompt *prompt, Answer *answer,
                  GError **error);
/* Shows a PROMPT_DO and waits for the answer. */
bool operator_request(const Operator *operator, Fixture * fixture, OperatorAction action,
                      const char *title, const char *text, GError **error);
void operator_tell(const Operator *operator, NoticeKind kind, const char *text);
