/* The first page of a report: the verdict, the basis for it, and any warnings. */
#include "reports/document/sections.h"

#include "base/text.h"
#include "fixtures/profiles/stress.h"
#include "station/lots/room.h"
#include "station/sampling/counting.h"
#include "station/sampling/plans.h"
#include "station/sampling/reasons.h"

enum { FINDINGS_LISTED = 6, PROBLEMS_LISTED = 3, PLAN_NUMBERS = 3 /* n, Ac and Re. */ };

static void add_alteration(Report *report, const Summary *summary)
{
    const GPtrArray *problems = summary->audit.problems;
    Block *banner = report_add(report, BLOCK_BANNER, "!  %s", _("RECORDS ALTERED"));
    banner->rgb = RED;
    banner->detail = g_strdup(
        _("This lot's records do not match their hashes: they were changed outside the station. "
          "Nothing in this report can be relied on."));
    for (guint i = 0; i < MIN(problems->len, (guint)PROBLEMS_LISTED); i++)
        report_add(report, BLOCK_WARNING, "%s", (char *)problems->pdata[i]);
}

static void add_verdict(Report *report, const Summary *summary)
{
    static const char *const signs[] = {
        [LOT_OPEN] = "○", [LOT_ACCEPTED] = "✓", [LOT_REJECTED] = "×"};
    const Lot *lot = summary->lot;
    LotVerdict verdict = lot_verdict(lot);
    g_autofree char *word = g_ascii_strup(_(lot_status(lot)), -1);
    Block *banner = report_add(report, BLOCK_BANNER, "%s  %s",
                               lot->receipt.is_void ? "–" : signs[verdict], word);
    banner->rgb = lot->receipt.is_void || summary_is_altered(summary) ? MUTED
                  : verdict == LOT_REJECTED                           ? RED
                  : verdict == LOT_OPEN || lot_is_partial(lot)        ? AMBER
                                                                      : GREEN;
    bool begun = lot->inspection.id && (lot->tally.tested || rows_count(&lot->plans));
    banner->detail = lot->receipt.is_void
                         ? g_strdup(_("This lot was struck out, and has no verdict."))
                     : begun ? lot_kind(lot)->explain(lot)
                             : g_strdup(_("No unit has been tested yet."));
}

static Block *add_identity(Report *report, const Summary *summary)
{
    const Lot *lot = summary->lot;
    const Receipt *receipt = &lot->receipt;
    Block *facts = report_add_facts(report);
    g_autofree char *first = text_minute(summary->first_at);
    g_autofree char *last = text_minute(summary->last_at);
    g_autofree char *inspectors = text_join(summary->inspectors, ", ");
    g_autofree char *attempt =
        g_strdup_printf(lot_is_resubmitted(lot) ? _("Number %d of a resubmitted lot")
                                                : _("Number %d, after its part was amended"),
                        lot->inspection.attempt);
    g_autofree char *title = lot_title(lot);
    block_fact(facts, _("Lot"), title);
    block_fact(facts, _("Part"), receipt->part);
    block_fact(facts, _("Supplier"), receipt->supplier);
    block_fact(facts, _("Order"), receipt->po);
    block_text(facts, _("Quantity"));
    block_cell(facts, "%d", lot_size(lot));
    block_fact(facts, _("Date code"), receipt->date_code);
    block_fact(facts, _("Received"), receipt->received);
    block_fact(facts, _("Inspector"),
               inspectors           ? inspectors
               : lot->inspection.id ? _("Not named")
                                    : NULL);
    block_fact(facts, _("First unit"), first);
    block_fact(facts, _("Last unit"), last);
    block_fact(facts, _("Inspection"), lot->inspection.attempt > 1 ? attempt : NULL);
    return facts;
}

static const char *class_result(const Lot *lot, const Plan *plan)
{
    if (plan_rejects(plan))
        return lot_verdict(lot) == LOT_ACCEPTED ? _("In doubt")
               : plan->defectives < plan->re    ? _("Reject stands")
                                                : _("Reject");
    if (!coverage_has_class(lot->coverage, plan->defect_class))
        return _("Not inspected");
    return plan->inspected < plan->inspect ? _("Open") : _("Accept");
}

/* What a verdict says of the next lot may be of the supplier or the part that the lot had before.
 */
static bool was_amended(const Lot *lot)
{
    ROWS_EACH (Amendment, amendment, &lot->amendments)
        if (amendment->kind != AMENDMENT_COMPLETE)
            return true;
    return false;
}

static void add_plans(Report *report, const Lot *lot)
{
    report_add(report, BLOCK_HEADING, _("Sampling"));
    Block *table = report_add_table(
        report,
        COLUMNS(TEXT_COLUMN(_("Class"), 9), TEXT_COLUMN(_("Plan"), 31),
                TEXT_COLUMN(_("Severity"), 11), TEXT_COLUMN(_("Letter"), 8), NUMBER_COLUMN("n", 6),
                NUMBER_COLUMN("Ac", 5), NUMBER_COLUMN("Re", 5), NUMBER_COLUMN(_("Tested"), 8),
                NUMBER_COLUMN(_("Defective"), 10), TEXT_COLUMN(_("Result"), 13)));
    ROWS_EACH (Plan, plan, &lot->plans) {
        g_autofree char *described = sampling_describe(plan);
        block_text(table, class_title(plan->defect_class));
        block_text(table, described);
        block_text(table,
                   plan->defect_class == CLASS_CRITICAL ? NULL : _(severity_names[plan->severity]));
        g_autofree char *letters = words_of_letters(plan);
        block_text(table, letters);
        const int numbers[] = {plan->n, plan->ac, plan->re, plan->inspected, plan->defectives};
        size_t shown = lot_shows_counts(lot, plan) ? G_N_ELEMENTS(numbers) : PLAN_NUMBERS;
        for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
            block_cell(table, i < shown ? "%d" : "–", numbers[i]);
        block_text(table, class_result(lot, plan));
    }
    const Plan *major = rows_at(&lot->plans, 0);
    const Plan *minor = rows_at(&lot->plans, 1);
    const Event *verdict = lot_event(lot, EVENT_VERDICT);
    g_autofree char *next = verdict && !was_amended(lot)
                                ? g_strdup_printf(_(" Next lot: %s."), verdict->reason)
                                : g_strdup("");
    g_autofree char *major_reason = plan_reason_words(major);
    g_autofree char *minor_reason = plan_reason_words(minor ? minor : major);
    if (g_strcmp0(major_reason, minor_reason) != 0)
        report_add(report, BLOCK_TEXT, _("Major: %s Minor: %s%s"), major_reason, minor_reason,
                   next);
    else
        report_add(report, BLOCK_TEXT, "%s%s", major_reason, next);
}

static void add_yield(Report *report, const Lot *lot)
{
    const Tally *tally = &lot->tally;
    report_add(report, BLOCK_HEADING, _("Yield"));
    Block *table = report_add_table(
        report,
        COLUMNS(NUMBER_COLUMN(C_("count", "Units"), 1), NUMBER_COLUMN(_("First-pass yield"), 1),
                NUMBER_COLUMN(_("Final yield"), 1), NUMBER_COLUMN(_("Retests"), 1),
                NUMBER_COLUMN(_("No verdict"), 1), NUMBER_COLUMN(_("Test time a unit"), 1)));
    block_cell(table, "%d", tally->tested);
    block_text(table, QUANTITY(lot_first_pass_yield(lot), "%"));
    block_text(table, QUANTITY(lot_final_yield(lot), "%"));
    block_cell(table, "%d", tally->retests);
    block_cell(table, "%d", tally->errors);
    block_text(table, QUANTITY(tally->seconds / tally->records, "s"));
}

static void add_stress(Report *report, const Lot *lot)
{
    Stress stress = profile_stress(lot->profile, lot->inspection.stress);
    report_add(report, BLOCK_HEADING, _("Stress"));
    report_add(
        report, BLOCK_TEXT, _("%s: %s. To pass: %s The station does not watch the stress itself."),
        words_of(lot->inspection.stress), stress.conditions ? words_of(stress.conditions) : "–",
        words_of(lot->profile->reliability.criteria));
}

static void add_findings(Report *report, const Summary *summary)
{
    if (!rows_count(&summary->defect_counts))
        return;
    report_add(report, BLOCK_HEADING, _("Defects found"));
    Block *table =
        report_add_table(report, COLUMNS(TEXT_COLUMN(_("Defect"), 60), TEXT_COLUMN(_("Class"), 20),
                                         NUMBER_COLUMN(C_("count", "Units"), 20)));
    for (int i = 0; i < MIN(rows_count(&summary->defect_counts), FINDINGS_LISTED); i++) {
        const DefectCount *count = rows_at(&summary->defect_counts, i);
        block_text(table, count->title);
        block_text(table, class_title(count->defect_class));
        block_cell(table, "%d", count->units);
    }
    if (rows_count(&summary->defect_counts) > FINDINGS_LISTED)
        report_add(report, BLOCK_TEXT, _("Rarer defects are listed by serial, below."));
}

static void add_measurements(Report *report, const Summary *summary)
{
    if (!summary->series->len)
        return;
    report_add(report, BLOCK_HEADING, _("Measurements"));
    Block *table = report_add_table(
        report, COLUMNS(TEXT_COLUMN(_("Measurement"), 15), TEXT_COLUMN(_("Limits"), 19),
                        NUMBER_COLUMN(C_("count", "Units"), 7), NUMBER_COLUMN(_("Min"), 11),
                        NUMBER_COLUMN(_("Mean"), 11), NUMBER_COLUMN(_("Max"), 11),
                        NUMBER_COLUMN(_("Uncertainty"), 12), NUMBER_COLUMN("Ppk", 6),
                        NUMBER_COLUMN(_("Failed"), 7), NUMBER_COLUMN(_("Marginal"), 9)));
    for (guint i = 0; i < summary->series->len; i++) {
        const Series *series = summary->series->pdata[i];
        g_autofree char *limits = measurement_limits(series->min, series->max, series->unit);
        block_text(table, series->title);
        block_text(table, limits);
        block_cell(table, "%d", series->running.count);
        block_text(table, QUANTITY(series->lowest, series->unit));
        block_text(table, QUANTITY(series->running.mean, series->unit));
        block_text(table, QUANTITY(series->highest, series->unit));
        if (series->uncertainty > 0)
            block_cell(table, "±%s", QUANTITY(series->uncertainty, series->unit));
        else
            block_cell(table, "–");
        double ppk = series_ppk(series);
        block_cell(table, isnan(ppk) ? "–" : fabs(ppk) < 100 ? "%.2f" : "%.0f", ppk);
        block_cell(table, "%d", series->failed);
        block_cell(table, "%d", series->marginal);
    }
}

void compose_warnings(Report *report, const Summary *summary)
{
    const Lot *lot = summary->lot;
    g_autofree char *room = lot_room_warning(lot);
    const Event *suspected_fault = lot_event(lot, EVENT_SUSPECTED_BENCH_FAULT);
    g_autofree char *failure = suspected_fault ? words_of_failure(suspected_fault->outcome) : NULL;
    const Event *alarm = lot_event(lot, EVENT_ALARM);
    if (lot->receipt.simulated)
        report_add(report, BLOCK_WARNING,
                   _("SIMULATED: these results come from the virtual bench, and describe no real "
                     "module."));
    for (guint i = 0; i < summary->overdue->len; i++)
        report_add(report, BLOCK_WARNING, "%s", (char *)summary->overdue->pdata[i]);
    g_autofree char *unproven = text_join(summary->without_selftest, ", ");
    if (unproven)
        report_add(
            report, BLOCK_WARNING,
            _("No passing self-test is on record from before this inspection, for the bench %s."),
            unproven);
    if (room)
        report_add(report, BLOCK_WARNING, "%s", room);
    if (sampling_assumed(lot->profile, &lot->plans))
        report_add(report, BLOCK_WARNING, "%s", words_of(lot->profile->sampling.assumed));
    ROWS_EACH (DefectCount, count, &summary->defect_counts) {
        int code = text_index(defect_codes, count->code);
        if (code >= 0 && !(lot->profile->classed & DEFECT_BIT(code)))
            report_add(report, BLOCK_WARNING,
                       _("%s: the datasheet gives this no class. %s is assumed."),
                       defect_title(count->code), class_title(count->defect_class));
    }
    if (suspected_fault)
        report_add(report, BLOCK_WARNING,
                   _("Units in a row failed the same way, %s, and a self-test of the bench was "
                     "required before going on."),
                   failure);
    if (alarm)
        report_add(report, BLOCK_WARNING, _("The last alarm: %s"), alarm->reason);
}

Block *compose_opening(Report *report, const Summary *summary)
{
    if (summary_is_altered(summary))
        add_alteration(report, summary);
    add_verdict(report, summary);
    return add_identity(report, summary);
}

void compose_criteria(Report *report, const Lot *lot)
{
    if (rows_count(&lot->plans))
        add_plans(report, lot);
    if (!isnan(lot->inspection.yield_floor))
        add_yield(report, lot);
    if (lot->inspection.stress)
        add_stress(report, lot);
}

void compose_page_one(Report *report, const Summary *summary)
{
    const Lot *lot = summary->lot;
    compose_opening(report, summary);
    for (guint i = 0; i < summary->remarks->len; i++)
        report_add(report, BLOCK_WARNING, "%s", (char *)summary->remarks->pdata[i]);
    if (!lot->inspection.id)
        return;
    compose_warnings(report, summary);
    compose_criteria(report, lot);
    add_findings(report, summary);
    compose_disposition(report, lot, true);
    compose_signatures(report, summary);
    add_measurements(report, summary);
}
