/* Prints plans, units and lots in human-readable form. */
#include "ui/cli/cli.h"

#include "base/text.h"
#include "base/wrap.h"
#include "db/attachments.h"
#include "station/decisions/disposition.h"
#include "station/decisions/remarks.h"
#include "station/lots/lot_json.h"
#include "station/lots/retranslate.h"
#include "station/sampling/plans.h"

enum { DEFECTIVES_SHOWN = 50 };

void print_plans(const Rows *plans, const Lot *lot)
{
    TextTable *table = table_new(lot ? "Class\tPlan\tSeverity\tLetter\tn\tAc\tRe\tTested\tDefective"
                                     : "Class\tPlan\tSeverity\tLetter\tn\tAc\tRe\tInspect");
    ROWS_EACH (Plan, plan, plans) {
        g_autofree char *described = sampling_describe(plan);
        g_autofree char *counts = !lot ? g_strdup_printf("%d", plan->inspect)
                                  : lot_shows_counts(lot, plan)
                                      ? g_strdup_printf("%d\t%d", plan->inspected, plan->defectives)
                                      : g_strdup("–\tnot inspected");
        table_row(table, "%s\t%s\t%s\t%s\t%d\t%d\t%d\t%s", class_title(plan->defect_class),
                  described, severity_names[plan->severity], plan->letter, plan->n, plan->ac,
                  plan->re, counts);
    }
    table_print(table);
    const char *last = NULL;
    ROWS_EACH (Plan, plan, plans) {
        if (plan->reason && g_strcmp0(plan->reason, last) != 0)
            wrap_print(stdout, "%s%s%s\n", last ? class_title(plan->defect_class) : "",
                       last ? ": " : "", plan->reason);
        last = plan->reason;
    }
}

void print_attachments(const Rows *attachments)
{
    ROWS_EACH (Attachment, attachment, attachments) {
        g_autofree char *size = attachment_size(attachment);
        printf("Attached: %s, %s%s%s\n", attachment->name, size, attachment->caption ? ": " : "",
               attachment->caption ? attachment->caption : "");
    }
}

void print_unit(const Unit *unit)
{
    g_autofree char *verdict = g_ascii_strup(verdict_names[unit->verdict], -1);
    printf("%s  %s  %s, %s supply%s\n", unit->module, unit->serial, bus_names[unit->bus],
           supply_names[unit->supply], unit->simulated ? "  SIMULATED" : "");
    TextTable *table = table_new(rows_count(&unit->measurements)
                                     ? "Measurement\tValue\tUncertainty\tLimits\tResult\tConditions"
                                     : NULL);
    ROWS_EACH (Measurement, m, &unit->measurements) {
        g_autofree char *limits = measurement_limits(m->min, m->max, m->unit);
        table_row(table, "%s\t%s\t±%s\t%s\t%s%s\t%s", m->name, QUANTITY(m->value, m->unit),
                  QUANTITY(m->uncertainty, m->unit), limits, result_names[m->result],
                  m->marginal ? ", marginal" : "", m->conditions);
    }
    table_print(table);
    g_autoptr(GHashTable) said = g_hash_table_new(g_str_hash, g_str_equal);
    ROWS_EACH (StepRecord, step, &unit->steps)
        if (step_has_caveat(step) && g_hash_table_add(said, step->note))
            wrap_print(stdout, "Note: %s %s\n", step->name, step->note);
    ROWS_EACH (Defect, defect, &unit->defects) {
        g_autofree char *text = defect_describe(defect);
        printf("%s: %s\n", class_title(defect->defect_class), text);
    }
    ROWS_EACH (Defect, finding, &unit->set_aside) {
        g_autofree char *text = set_aside_describe(finding);
        wrap_print(stdout, "%s\n", text);
    }
    print_attachments(&unit->attachments);
    wrap_print(stdout, "%s%s%s\n", verdict, unit->message ? ": " : "",
               unit->message ? unit->message : "");
}

typedef struct {
    const Lot *lot;
    TextTable *table;
    int count;
} Defectives;

static bool list_defective(void *data, const Unit *unit)
{
    Defectives *list = data;
    if (unit->verdict != VERDICT_FAIL || !lot_counts_unit(list->lot, unit) ||
        list->count++ >= DEFECTIVES_SHOWN)
        return true;
    g_autofree char *number =
        unit->position > 0 ? g_strdup_printf("Unit %d\t", unit->position) : g_strdup("");
    g_autofree char *found = unit_describe(unit);
    table_row(list->table, "%s%s\t%s\t%s", number, unit->serial, class_title(unit->worst), found);
    return true;
}

static void print_disposition(const Event *disposition)
{
    Quantities units = disposition->quantities;
    wrap_print(stdout, "Disposition: %s, by %s: %s\n", disposition->outcome, disposition->person,
               disposition->reason);
    if (disposition->approver)
        wrap_print(stdout, "Approved by %s.\n", disposition->approver);
    if (units.returned >= 0)
        printf("Units returned: %d\n", units.returned);
    if (units.sorted_good >= 0)
        printf("Units sorted good: %d\n", units.sorted_good);
    if (units.scrapped >= 0)
        printf("Units scrapped: %d\n", units.scrapped);
}

static void print_lot_text(Db *db, const Lot *lot, const GPtrArray *remarks)
{
    const Receipt *receipt = &lot->receipt;
    g_autofree char *title = lot_title(lot);
    printf("Lot %s: %d × %s%s%s%s\n\n", title, lot_size(lot), receipt->part,
           receipt->supplier ? " from " : "", receipt->supplier ? receipt->supplier : "",
           receipt->simulated ? "  SIMULATED" : "");
    if (!lot->inspection.id) {
        puts("Its inspection has not begun.");
    } else if (lot_kind(lot)->describe) {
        g_autofree char *figures = lot_kind(lot)->describe(lot);
        wrap_print(stdout, "%s\n", figures);
    }
    if (rows_count(&lot->plans))
        print_plans(&lot->plans, lot);
    Defectives list = {lot, table_new(NULL), 0};
    each_unit(db, lot->inspection.id, list_defective, &list);
    if (list.count)
        puts("");
    table_print(list.table);
    if (list.count > DEFECTIVES_SHOWN)
        printf("The report lists %d more.\n", list.count - DEFECTIVES_SHOWN);
    g_auto(Rows) own = rows_new(&attachment_layout);
    find_attachments_of_lot(db, receipt->id, 0, &own);
    print_attachments(&own);
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    g_autofree char *word = g_ascii_strup(lot_status(lot), -1);
    g_autofree char *when = text_minute(verdict ? verdict->at : NULL);
    printf("\n%s\n", word);
    if (verdict && lot_verdict(lot) != LOT_OPEN)
        printf("Inspected on %.10s; the verdict is of %s.\n", lot->inspection.started_at, when);
    for (guint i = 0; i < remarks->len; i++)
        wrap_print(stdout, "%s\n", (char *)remarks->pdata[i]);
    if (verdict && receipt->supplier && lot_verdict(lot) != LOT_OPEN && !receipt->is_void &&
        !rows_count(&lot->amendments))
        wrap_print(stdout, "Next lot, as of this verdict: %s.\n", verdict->reason);
    if (disposition)
        print_disposition(disposition);
    g_autofree char *shortfall = disposition_shortfall(lot);
    if (shortfall)
        wrap_print(stdout, "%s\n", shortfall);
}

int print_lot(Db *db, Lot *lot, const GError *failure, GError **error)
{
    db_begin_reading(db);
    lot_refresh(db, lot);
    lot_retranslate(lot);
    g_autoptr(GPtrArray) remarks = lot_remarks(db, lot);
    if (cli.json) {
        JsonOut *json = cli_json();
        out_object(json, NULL);
        lot_write_json_fields(lot, json);
        out_texts(json, "remarks", remarks);
        if (failure)
            out_text(json, "error", failure->message);
        lot_write_json_units(db, lot, json);
        out_object_end(json);
    } else {
        print_lot_text(db, lot, remarks);
    }
    db_rollback(db);
    db_ok(db, error);
    return lot_verdict(lot) == LOT_REJECTED ? EXIT_FAILED : EXIT_DONE;
}

int print_written(const char *path)
{
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_text(cli_json(), "file", path);
        out_object_end(cli_json());
    } else {
        printf("Wrote %s\n", path);
    }
    return EXIT_DONE;
}
