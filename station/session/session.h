/* A running test station: one bench, one database and one operator. */
#pragma once

#include "sequences/engine.h"
#include "station/gate/gate.h"
#include "station/inspections/lot_open.h"

typedef struct {
    char *db_path, *inspector;
    /*
     * If set, every capture is saved here. Otherwise only failing captures are saved, beside the
     * database.
     */
    char *capture_folder;
    int bus;              /* -1 if not given. */
    int i2c_address;      /* 0 for the default address. */
    int draw_seed;        /* -1 for a random sample. */
    bool has_audit_share; /* If true, @audit_percent overrides the sequence's value. */
    double audit_percent;
    bool simulated;           /* Marks every record as simulated. */
    const char *bench_prefix; /* Prefixed to the bench's name in the records. */
} SessionOptions;

/* The unit to load next. */
typedef struct {
    int number; /* From 1: the unit's position in the sample or in this run. */
    const char *title, *text;
    const char *place;  /* Where the unit is packed in the lot, or NULL. */
    int place_index;    /* As in Prompt. Used only if @place is set. */
    const char *serial; /* The required serial, or NULL to ask for one. */
    bool lid_starts;    /* Closing the lid starts the test. */
    /* Returns false to reject a serial. @serial is NULL if none was scanned. */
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
    char *bench_sum; /* The SHA-256 of the bench file. */
    char *capture_folder;
    Recipe recipe;
    unsigned roles;
    DefectSet bench_lacks;    /* What the recipe could find, but this bench cannot. */
    bool is_in_selftest;      /* The reference unit is tested even if the last self-test failed. */
    Calibration *calibration; /* The camera calibration, or NULL. */
    Rows baselines;           /* The socket baselines for the unit under test. */
    GRand *audit_random;

    Operator operator;
    /* Called after a unit's record has been committed. @lot may be NULL. */
    void (*on_unit)(const Unit *unit, const Lot *lot);
    bool lid_was_open; /* Since the current load prompt began. */
    char *held_serial; /* The scanned serial of a unit with no verdict yet. */
    char *last_serial; /* The serial of the last unit that got a verdict. */
};

/*
 * Opens the database, but powers nothing and stores nothing. @options and @bench must outlive the
 * session.
 */
Session *session_new(const SessionOptions *options, const Bench *bench, const Operator *operator,
                     GError ** error);
/* Powers down first. */
void session_free(Session *session);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Session, session_free)

/* Sets the session's recipe, and checks that the bench can run it. */
bool session_choose(Session *session, const Profile *profile, const Sequence *sequence, BusKind bus,
                    Supply supply, GError **error);
bool session_choose_lot(Session *session, const Lot *lot, GError **error);
/* Returns a LotRequest with the session's own settings filled in and all other fields unset. */
LotRequest session_request(const Session *session, InspectionKind kind);

/*
 * Connects to the bench, and checks its last self-test and that the database is writable. Warns of
 * overdue calibrations, and of requested audits that are impossible.
 */
bool session_connect(Session *session, GError **error);
/* Selects the lot's recipe and connects to the bench, then stores the lot if it is new. */
bool session_begin_lot(Session *session, Lot *lot, GError **error);
/* Refreshes @lot. Fails if someone else has voided the lot or begun a new inspection of it. */
bool session_check_lot(Session *session, Lot *lot, GError **error);
/* Returns a new array with a warning for each instrument that is past its calibration date. */
GPtrArray *session_overdue(const Session *session);

/* Returns a new unit record with no results yet. */
Unit *session_new_unit(const Session *session, const char *serial);
/*
 * Asks for a unit to be loaded, and tests it. Returns NULL if no test began. Otherwise returns a
 * new record, which has either a verdict or a message saying why not.
 */
Unit *session_test(Session *session, const LoadRequest *load_request, GError **error);
/* Stores @unit with its profile, sequence and bench file. Call within a transaction. */
void session_store(Session *session, Unit *unit, const Lot *lot);
/* Commits, and only then shows the verdict and sets the lamps. */
bool session_commit(Session *session, Gate *gate, const Unit *unit, const Change *change,
                    GError **error);
/* Stores and commits a unit that is in no lot. */
bool session_record_single(Session *session, Unit *unit, GError **error);
/* Tests one unit outside any lot, and stores it. */
Unit *session_test_single(Session *session, const char *serial, GError **error);
/* Fails, with the unit's message as the error, if @unit has no verdict. */
bool session_check_verdict(const Unit *unit, GError **error);
/* If @failure is a bench error, asks whether to test the unit again. Returns true to retry. */
bool session_ask_to_retry(Session *session, const GError *failure, int attempt);
