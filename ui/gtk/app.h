/* State shared by the window's pages. Only the GTK thread uses App, except where noted. */
#pragma once

#include "ui/gtk/frame/window.h"
#include "ui/gtk/link/link.h"
#include "ui/gtk/parts/lists.h"
#include "ui/gtk/parts/verdicts.h"
#include "ui/gtk/parts/widgets.h"

typedef struct {
    /*
     * Both are NULL while there is no bench. The station thread owns the session, but any thread
     * may read the bench's settings.
     */
    Workplace *workplace;
    Session *session;
    LotRequest blank_request;
    bool busy;    /* The station thread is running a task. */
    bool testing; /* The running task tests a lot or single units. */
    bool bench_failed, bench_seen;
    Lot *lot;        /* A copy of the current lot, with its profile and sequence; or NULL. */
    Profile *single; /* The module being tested outside any lot, or NULL. */
    Rows readings;   /* Measurements of the unit in the socket. */
    Picture glass;   /* What the virtual module displays. */
} App;

extern App app;

/* Returns the profile of the current lot or single units, or NULL. */
const Profile *app_profile(void);
/* Returns the inspector's name from the start page; never NULL. */
const char *app_inspector(void);

extern const Page page_welcome, page_setup, page_help, page_start, page_import, page_run, page_line,
    page_failed_unit, page_result, page_correct, page_amend, page_history, page_unit, page_quality,
    page_bench, page_camera;

/* frame/sidebar.c */
enum { SIDEBAR_UNITS = 5 };
void sidebar_build(void);
/* Updates the sidebar. If there are no readings, it shows the delivery's details instead. */
void sidebar_refresh(void);
/*
 * Takes ownership of @lot and makes it the current lot. If @lot has no profile and sequence, it
 * inherits those of the lot that it replaces.
 */
void sidebar_set_lot(Lot *lot);
/* Takes ownership of @profile for testing single units, and clears the current lot. */
void sidebar_set_single(Profile *profile);
void sidebar_add_unit(const Unit *unit);
void sidebar_clear_units(void);

/* first_day/welcome.c: shows why the bench did not open. */
void welcome_show_failure(const char *message);

/* start/start.c */
void start_prefill(const char *module, const char *lot, const char *size, const char *supplier,
                   bool line);
/* Clears the lot's details from the form. Call this after a lot is amended. */
void start_forget_details(void);

/* run/ */
void run_show_step(const char *text);
void run_show_unit(const Unit *unit);
/* Takes ownership of @progress. */
void run_show_progress(Progress *progress);
/* Returns whether the operator has been asked about the unit that is under test. */
bool run_has_asked(void);
/* Returns true, once, if the last unit failed and neither its banner nor a rejection says so. */
bool failed_unit_take_unseen(void);
void line_show_refusal(void);
void line_show_step(const char *step);
void line_show_unit(const Unit *unit);
void line_begin(void);
/* Keeps a scan that arrived while no field had the focus, as the next unit's serial. */
void line_keep_scan(const char *serial);

/* lot/ */
/* Goes to the result page of a copy of @lot, unless a test is under way. */
void result_show(const Lot *lot);
/* Ends the current lot as rejected when the result page is next shown. */
void result_end_next(void);
/* Opens the amendment form for a stored @lot. The form returns to the previous page. */
void amend_begin(const Lot *lot);
void report_open(const Lot *lot);
void report_print(const Lot *lot);
void report_save(const Lot *lot);

/* bench/bench.c */
void bench_selftest(void);
/* Sends the instruments' status to the bench page. Call this on the station thread. */
void bench_post_instruments(void);
