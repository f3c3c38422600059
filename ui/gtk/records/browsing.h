/* What the pages that browse the records share. */
#pragma once

#include "db/listing.h"
#include "ui/gtk/app.h"
#include "ui/gtk/records/latest_only_task.h"

/* history.c: goes there, with these two filters and no other. */
void history_begin(const char *supplier, const char *part);
/* unit.c: goes to the page of a stored record. It leads back to the page that was shown. */
void unit_begin(const ListedUnit *listed);

/* Goes to the result page of a stored lot's latest inspection. */
void browse_lot(gint64 lot_id);

/* Lot numbers and serials differ at their ends, so a long one loses its middle. */
enum { BROWSE_NAME_CHARS = 22 };
char *browse_shorten(const char *name, int most_chars);
/* As lot_title() has it, and short enough for a list. */
char *browse_title(const char *name, int delivery);
/* Its lot, or that it has none. */
char *browse_lot_of_unit(const ListedUnit *listed);
/* Why it counts no longer, in a word or two; or NULL. */
const char *browse_why_replaced(const ListedUnit *listed);
/* The word for simulated records, or an empty text. */
const char *browse_mark(bool simulated);

/* As list_begin(), with a last column that ends in "…" where its room does. */
void browse_begin_list(const char *id, const char *headings);
/* Gives the last row of the list @id the look of @listed. */
void browse_set_look(const char *id, const ListedUnit *listed);
/* If @key is Page Up or Page Down, moves the scrolled window @id, and returns true. */
bool browse_scroll(const char *id, unsigned key);
/* Adds @detail to the window's name, if @page is on show. */
void browse_retitle(const Page *page, const char *detail);

/* At its latest inspection; NULL if there is no such lot. */
Lot *browse_load_lot(Db *db, gint64 lot_id);
/* Turns two typed days into a filter's, which live as long as @task. A mistake is its error. */
bool browse_read_days(Task *task, const char **from, const char **to);

/* On the records' thread: each supplier's name, in order. */
GPtrArray *browse_suppliers(Db *db);
/*
 * Fills a combo box with @all, whose ID is empty, and @names, which may be NULL. It is left on
 * @choice, which is added if need be. Its @handler of "changed" is not called.
 */
void browse_offer(const char *id, const char *all, const GPtrArray *names, const char *choice,
                  void (*handler)(void));
