/* What the pages that browse the records share. */
#pragma once

#include "db/listing.h"
#include "ui/gtk/app.h"
#include "ui/gtk/records/latest_only_task.h"

/* history.c: opens the history page, filtered only by @supplier and @part. */
void history_begin(const char *supplier, const char *part);
/* unit.c: opens the page of a stored unit record, which returns to the previous page. */
void unit_begin(const ListedUnit *listed);

/* Goes to the result page of a stored lot's latest inspection. */
void browse_lot(gint64 lot_id);

/* Lot numbers and serials differ at their ends, so a long name is shortened in the middle. */
enum { BROWSE_NAME_CHARS = 22 };
char *browse_shorten(const char *name, int most_chars);
/* Like lot_title(), but short enough for a list. */
char *browse_title(const char *name, int delivery);
/* Returns the title of the unit's lot, or "In no lot". The caller frees the text. */
char *browse_lot_of_unit(const ListedUnit *listed);
/* Returns a short reason why the record no longer counts, or NULL if it still counts. */
const char *browse_why_replaced(const ListedUnit *listed);
/* Returns the translated "SIMULATED" if @simulated is true, or else an empty string. */
const char *browse_simulated_label(bool simulated);

/* Like list_begin(), but the last column is cut short with "…" if it does not fit. */
void browse_begin_list(const char *id, const char *headings);
/* Styles the last row of the list @id as replaced or failed, according to @listed. */
void browse_set_row_style(const char *id, const ListedUnit *listed);
/* If @key is Page Up or Page Down, moves the scrolled window @id, and returns true. */
bool browse_scroll(const char *id, unsigned key);
/* Adds @detail to the window's title, if @page is the current page. */
void browse_retitle(const Page *page, const char *detail);

/* Loads a lot with its latest inspection. Returns NULL if there is no such lot. */
Lot *browse_load_lot(Db *db, gint64 lot_id);
/*
 * Replaces two typed dates with the form that a filter uses. The new strings live as long as @task.
 * An invalid date sets the task's error.
 */
bool browse_read_days(Task *task, const char **from, const char **to);

/* Returns the suppliers' names, sorted. Call this on the records thread. */
GPtrArray *browse_suppliers(Db *db);
/*
 * Fills a combo box with @all, whose ID is empty, and @names, which may be NULL. Selects @choice,
 * adding it if necessary. @handler, the box's "changed" handler, is blocked meanwhile.
 */
void browse_offer(const char *id, const char *all, const GPtrArray *names, const char *choice,
                  void (*handler)(void));
