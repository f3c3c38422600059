/* A station at work: one bench, one database, one operator. */
#pragma once

#include "sequences/engine.h"
#include "station/inspections/lot_open.h"

typedef struct {
    char *db_path, *inspector;
    /* Keeps every capture there. Failing ones go beside the database anyway. */
    char *capture_folder;
    int bus;              /* -1 if not given. */
    int i2c_address;      /* 0 for the usual one. */
    int draw_seed;        /* -1 for a random sample. */
    bool has_audit_share; /* Then @audit_percent replaces the sequence's. */
    double audit_percent;
    bool simulated;           /* Marks every record as describing no real module. */
    const char *bench_prefix; /* Goes before the bench's name in the records. */
} SessionOptions;

/* The unit to load next. */
typedef struct {
    int number; /* From 1: its place in the sample, or its turn in this run. */
    const char *title, *text;
    const char *place;  /* In the lot, or NULL. */
    int place_index;    /* With a place: as in a Prompt. */
    const char *serial; /* Known beforehand, or NULL to ask. */
    bool lid_starts;    /* Closing the lid is answer enough. */
    /* May refuse a serial; @serial is NULL if none was scanned. */
    bool (*accept)(void *data, const char *serial, GError **error);
    void *data;
} LoadRequest;

struct Session {
    const SessionOptions *options;
    Db *db;
    const Bench *bench;
    bool simulated;
    Fixture *fixture;
    char *station;   /* The computer and the bench, for the records. */
    char *bench_sum; /* The SHA-256 of its file. */
    char *capture_folder;
    Recipe recipe;
    unsigned roles;
    Calibration *calibration; /* The camera's, or NULL. */
    Rows baselines;           /* For the unit under test. */
    GRand *audit_random;

    Operator operator;
    /* Called once a unit's record is on the disk. @lot may be NULL. */
    void (*on_unit)(const Unit *unit, const Lot *lot);
    bool lid_was_open; /* Since this prompt to load began. */
    char *held_serial; /* Scanned, and without a verdict yet. */
    char *last_serial; /* Of the last unit that had one. */
};

/* Opens the database; powers nothing and stores nothing. @options and @bench must outlive it. */
Session *session_new(const SessionOptions *options, const Bench *bench, const Operator *operator,
                     GError ** error);
/* Powers down first. */
void session_free(Session *session);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Session, session_free)

/* Chooses what units are tested with, and checks that the bench can do it. */
bool session_choose(Session *session, const Profile *profile, const Sequence *sequence, BusKind bus,
                    Supply supply, GError **error);
bool session_choose_lot(Session *session, const Lot *lot, GError **error);
/* A request with the session's own facts, and nothing else given. */
LotRequest session_request(const Session *session, InspectionKind kind);

/* Opens the bench, checks that the database takes records, and warns of overdue calibrations and of
 * audits that cannot be made. */
bool session_connect(Session *session, GError **error);
/* Checks and connects, then stores the lot if it is new. */
bool session_begin_lot(Session *session, Lot *lot, GError **error);
/* Fails if, while this station worked on it, the lot was struck out or begun anew. */
bool session_check_lot(Session *session, Lot *lot, GError **error);
/* A warning for each instrument that is past its calibration date. */
GPtrArray *session_overdue(const Session *session);

/* A record with no results yet. */
Unit *session_new_unit(const Session *session, const char *serial);
/* Has a unit loaded and tests it. NULL if none was begun; else it has a verdict, or why not. */
Unit *session_test(Session *session, const LoadRequest *order, GError **error);
/* Within a transaction: stores @unit, and the documents that judged it. */
void session_store(Session *session, Unit *unit, const Lot *lot);
/* Commits, and only then shows the verdict and sets the lamps. */
bool session_commit(Session *session, const Unit *unit, Lot *lot, GError **error);
/* Tests one unit outside any lot, and stores it. */
Unit *session_test_single(Session *session, const char *serial, GError **error);
/* False, with the unit's message as the error, if it has no verdict. */
bool session_check_verdict(const Unit *unit, GError **error);
/* Whether @failure is the bench's, and the operator wants the unit tested again. */
bool session_ask_to_retry(Session *session, const GError *failure, int attempt);
