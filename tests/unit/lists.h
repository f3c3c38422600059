/* Imports a receiving list into "records.db" in the test's folder, as `lots import` does. */
#pragma once

#include "station/receiving/lists/list.h"
#include "tests/unit/unit.h"

#define QG "QG-2864KMBEG01"
#define LT "LT1312P10"
/* What most lists here come to, as assert_stored() takes it. */
#define LOT_A1 "A1|" QG "|810"
/* The options that --column FIELD=HEADING gives. */
#define COLUMNS(...) (&(ListOptions){.columns = (char *[]){__VA_ARGS__, NULL}})

/* Saves @text as "list.csv", in @encoding or else as it is. Returns that name. */
const char *save_list(const char *text, const char *encoding);
/* Saves comma-separated @text as the workbook "list.xlsx". Returns that name. */
const char *save_workbook(const char *text);

/*
 * Fails unless the records hold just @lots: a line for each, sorted, of the form
 * "lot|module|size|supplier|po|received|date code". Facts past the end of the first line are not
 * compared. "(none)" stands for a fact that is not recorded.
 */
void assert_stored(const char *lots);

/* The account of the import. @options may be NULL, here and below. */
List *import_file(const char *path, const ListOptions *options, GError **error);

/* These fail unless the import succeeds. */
List *imported(const char *text, const ListOptions *options);
void assert_file_imports(const char *path, const ListOptions *options, const char *lots);
void assert_imports(const char *text, const ListOptions *options, const char *lots);

/* These fail unless the import is refused as bad input, says @why, and makes no database. */
void assert_file_refused(const char *path, const ListOptions *options, const char *why);
void assert_list_refused(const char *text, const ListOptions *options, const char *why);

/* Gives the user a profile of QG whose part-numbers are @numbers. */
void list_part_numbers(const char *numbers);
