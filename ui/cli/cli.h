/* The commands, and the functions that print plans, units and lots for them. */
#pragma once

#include "station/lots/lot.h"
#include "ui/cli/text_table.h"
#include "ui/common/command.h"

/* Prints @plans as a table, with the counts of @lot unless @lot is NULL. */
void print_plans(const Rows *plans, const Lot *lot);
void print_attachments(const Rows *attachments);
void print_unit(const Unit *unit);
/*
 * Prints @lot as text or JSON, and returns the exit status for its verdict. @failure, if not NULL,
 * is included in the JSON.
 */
int print_lot(Db *db, Lot *lot, const GError *failure, GError **error);

/* Reports that @path was written. Returns the exit status. */
int print_written(const char *path);

int command_modules(GError **error);
int command_plan(GError **error);
int command_grade(GError **error);
int command_test(GError **error);
int command_inspect(GError **error);
int command_line(GError **error);
int command_reliability(GError **error);
int command_setup(GError **error);
int command_learn(GError **error);
int command_gauge(GError **error);
int command_selftest(GError **error);
int command_lots(GError **error);
int command_units(GError **error);
int command_report(GError **error);
int command_dispose(GError **error);
int command_correct(GError **error);
int command_attach(GError **error);
int command_approve(GError **error);
int command_amend(GError **error);
int command_void(GError **error);
int command_switch(GError **error);
int command_agree(GError **error);
int command_scorecard(GError **error);
int command_audits(GError **error);
int command_suppliers(GError **error);
int command_verify(GError **error);
int command_backup(GError **error);
int command_decode(GError **error);
int command_photo(GError **error);
int command_devices(GError **error);
int command_virtual(GError **error);
