#include "station/decisions/remarks.h"

#include "base/text.h"
#include "station/decisions/approval.h"
#include "station/decisions/disposition.h"
#include "station/inspections/delivery.h"
#include "station/inspections/elsewhere.h"
#include "station/lots/earlier_verdicts.h"
#include "station/lots/retranslate.h"
#include "station/sampling/plans.h"

enum { LISTED_OF_A_KIND = 4 };

G_GNUC_PRINTF(2, 3) static void add_remark(GPtrArray *remarks, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_ptr_array_add(remarks, g_strdup_vprintf(format, args));
    va_end(args);
}

/* Takes ownership of @remark, which may be NULL. */
static void add_remark_if_any(GPtrArray *remarks, char *remark)
{
    if (remark)
        g_ptr_array_add(remarks, remark);
}

/* Returns text such as "By A, approved by B: reason". */
static char *signed_by(const char *person, const char *approver, const char *reason)
{
    GString *text = g_string_new(NULL);
    if (person)
        g_string_printf(text, _("By %s"), person);
    if (approver)
        g_string_append_printf(text, person ? _(", approved by %s") : _("Approved by %s"),
                               approver);
    if (reason)
        text_append_item(text, ": ", reason);
    return g_string_free(text, FALSE);
}

char *lot_warn_if_accepted_by_old_rules(const Lot *lot)
{
    g_autofree char *why = lot_verdict(lot) == LOT_ACCEPTED && lot_kind(lot)->old_rules_warning
                               ? lot_kind(lot)->old_rules_warning(lot)
                               : NULL;
    return why ? g_strdup_printf(_("An earlier release accepted this lot, and it keeps that "
                                   "verdict. Today's rules would not accept it: %s."),
                                 why)
               : NULL;
}

static void note_difference(GString *text, const char *what, const char *before, const char *after)
{
    if (g_strcmp0(before, after) != 0)
        g_string_append_printf(text, "%s%s %s → %s", text->len ? ", " : "", what,
                               before ? before : _("not given"), after);
}

static char *describe_amendment(const Amendment *before, const Amendment *after)
{
    GString *text = g_string_new(NULL);
    note_difference(text, _("part"), before->part, after->part);
    if (before->size != after->size)
        g_string_append_printf(text, "%s%s %d → %d", text->len ? ", " : "", _("size"), before->size,
                               after->size);
    if (after->sorted_size > 0)
        g_string_append_printf(text, _("%ssize after sorting %d"), text->len ? ", " : "",
                               after->sorted_size);
    note_difference(text, _("supplier"), before->supplier, after->supplier);
    note_difference(text, _("order"), before->po, after->po);
    note_difference(text, _("date code"), before->date_code, after->date_code);
    return g_string_free(text, FALSE);
}

static void add_amendments(Db *db, const Lot *lot, GPtrArray *remarks)
{
    Receipt entered = {0};
    if (!rows_count(&lot->amendments) || !find_receipt_as_entered(db, lot->receipt.id, &entered))
        return;
    Amendment before = {.part = entered.part,
                        .size = entered.size,
                        .supplier = entered.supplier,
                        .po = entered.po,
                        .date_code = entered.date_code};
    ROWS_EACH (Amendment, amendment, &lot->amendments) {
        g_autofree char *what = describe_amendment(&before, amendment);
        g_autofree char *who = signed_by(amendment->person, amendment->approver, amendment->reason);
        if (amendment->kind == AMENDMENT_VOID)
            g_ptr_array_insert(remarks, 0,
                               g_strdup_printf(_("Struck out on %.10s, and counts for nothing. %s"),
                                               amendment->at, who));
        else if (amendment->kind == AMENDMENT_AMEND)
            add_remark(remarks, _("Amended on %.10s: %s. %s"), amendment->at, what, who);
        before = *amendment;
    }
    fields_clear(&receipt_layout, &entered);
}

static void add_verdict_history(Db *db, const Lot *lot, GPtrArray *remarks)
{
    ROWS_EACH (EarlierVerdict, earlier, &lot->earlier_verdicts) {
        g_autofree char *when = text_minute(earlier->at);
        g_autofree char *reason = reason_retranslate(earlier->reason);
        g_autofree char *who = signed_by(earlier->by, earlier->approved_by, reason);
        add_remark(remarks,
                   _("Earlier verdict: %s on %s, in inspection %d, and since replaced. %s"),
                   _(lot_verdict_names[earlier->verdict]), when, earlier->attempt, who);
    }
    if (lot_kind(lot)->draws_sample && lot_size(lot) < lot->receipt.size)
        add_remark(remarks,
                   _("This verdict is for the %d units left after sorting, of %d received."),
                   lot_size(lot), lot->receipt.size);
    ROWS_EACH (Event, event, &lot->events)
        if (event->kind == EVENT_APPROVAL)
            add_remark(remarks, _("%s approved the changes up to %.10s: %s"), event->person,
                       event->at, event->reason);
    Inspection later = {0};
    if (lot->inspection.id &&
        find_inspection(db, lot->receipt.id, lot->inspection.attempt + 1, &later))
        add_remark(remarks,
                   _("This is inspection %d of the lot, and a later one has taken its place."),
                   lot->inspection.attempt);
    fields_clear(&inspection_layout, &later);
}

static void add_dispositions(Db *db, const Lot *lot, GPtrArray *remarks)
{
    if (disposition_is_outdated(db, lot))
        add_remark(remarks, "%s", _("The lot was changed after its disposition was approved."));
    for (int attempt = 1; attempt < lot->inspection.attempt; attempt++) {
        g_autoptr(Lot) before = lot_load(db, &lot->receipt, attempt);
        const Event *earlier = lot_event(before, EVENT_DISPOSITION);
        g_autofree char *decision = earlier ? disposition_describe(earlier) : NULL;
        if (earlier)
            add_remark(remarks, _("After inspection %d: %s, approved by %s: %s"), attempt, decision,
                       disposition_approver(earlier), earlier->reason);
    }
}

/* Lists only earlier deliveries, so that a later delivery does not change this lot's report. */
static void add_other_deliveries(Db *db, const Lot *lot, GPtrArray *remarks)
{
    if (lot->receipt.delivery == 1)
        return;
    g_autoptr(GPtrArray) lots =
        deliveries_load(db, lot->receipt.name, lot->receipt.simulated ? ONLY_SIMULATED : ONLY_REAL);
    for (guint i = 0; i < lots->len; i++) {
        const Lot *other = lots->pdata[i];
        int back = lot->receipt.delivery - other->receipt.delivery;
        g_autofree char *text = delivery_describe(other);
        if (back > 0 && back <= LISTED_OF_A_KIND)
            add_remark(remarks, _("Under the same number. %s."), text);
    }
}

/* The reasons why a finding may be missing from the lot's list of failed units. */
typedef enum {
    OMITTED_OVERRULED,
    OMITTED_REPLACED,
    OMITTED_UNFINISHED,
    OMITTED_UNCOUNTED,
    OMITTED_EARLIER,
    OMISSION_KINDS
} Omission;

typedef struct {
    const Lot *lot;
    GPtrArray *worst[OMISSION_KINDS]; /* The worst Units of each kind, which are listed. */
    int count[OMISSION_KINDS];
} Findings;

static void note_unit(Findings *findings, Omission kind, const Unit *unit)
{
    GPtrArray *worst = findings->worst[kind];
    guint place = 0;
    while (place < worst->len && ((Unit *)worst->pdata[place])->worst >= unit->worst)
        place++;
    findings->count[kind]++;
    if (place < LISTED_OF_A_KIND)
        g_ptr_array_insert(worst, (int)place, unit_copy(unit));
    g_ptr_array_set_size(worst, MIN((int)worst->len, LISTED_OF_A_KIND));
}

static GString *list_units(const Findings *findings, Omission kind)
{
    GString *listed = g_string_new(NULL);
    for (guint i = 0; i < findings->worst[kind]->len; i++) {
        Unit *unit = findings->worst[kind]->pdata[i];
        if (kind == OMITTED_OVERRULED)
            rows_truncate(&unit->defects, 0);
        g_autofree char *found = unit_describe(unit);
        g_autofree char *item =
            unit->position > 0
                ? g_strdup_printf(_("unit %d, %s (%s)"), unit->position, unit->serial, found)
                : g_strdup_printf("%s (%s)", unit->serial, found);
        text_append_item(listed, ", ", item);
    }
    if (findings->count[kind] > LISTED_OF_A_KIND)
        g_string_append_printf(listed, _("; and %d more"),
                               findings->count[kind] - LISTED_OF_A_KIND);
    return listed;
}

static bool was_overruled(const Unit *unit)
{
    ROWS_EACH (Defect, finding, &unit->set_aside)
        if (finding->why == SET_ASIDE_OVERRULED)
            return true;
    return false;
}

static bool classify_finding(void *data, const Unit *unit)
{
    Findings *findings = data;
    if (unit->inspection_id != findings->lot->inspection.id)
        note_unit(findings, OMITTED_EARLIER, unit);
    else if (unit->superseded && unit->verdict == VERDICT_FAIL)
        note_unit(findings, OMITTED_REPLACED, unit);
    else if (was_overruled(unit))
        note_unit(findings, OMITTED_OVERRULED, unit);
    else if (!unit_has_verdict(unit) && unit->worst && unit->position > 0 &&
             lot_kind(findings->lot)->draws_sample)
        note_unit(findings, OMITTED_UNFINISHED, unit);
    else if (!lot_counts_unit(findings->lot, unit))
        note_unit(findings, OMITTED_UNCOUNTED, unit);
    return true;
}

static void add_findings(Db *db, const Lot *lot, GPtrArray *remarks)
{
    static const char *const headings[OMISSION_KINDS] = {
        N_("Overruled by the operator"), N_("Failures that a later record replaced"),
        N_("Found in tests that did not finish, and counted all the same"),
        N_("Found in tests that gave no verdict, or do not count"),
        N_("Found in earlier inspections")};
    Findings findings = {.lot = lot};
    for (Omission kind = 0; kind < OMISSION_KINDS; kind++)
        findings.worst[kind] = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free);
    each_unit_with_findings(db, lot->inspection.id, classify_finding, &findings);
    lot_each_earlier_finding(db, lot, classify_finding, &findings);
    for (Omission kind = 0; kind < OMISSION_KINDS; kind++) {
        g_autoptr(GString) listed = list_units(&findings, kind);
        g_ptr_array_unref(findings.worst[kind]);
        if (findings.count[kind])
            add_remark(remarks, "%s: %s.", _(headings[kind]), listed->str);
    }
}

static void add_wanted_approvals(const Lot *lot, GPtrArray *remarks)
{
    const Event *proposal = lot_proposal(lot);
    if (lot_is_rejected_elsewhere(lot))
        add_remark(remarks, "%s",
                   _("Another station rejected this delivery. That stands until someone who "
                     "inspected it at neither station approves."));
    else if (lot_event(lot, EVENT_REJECTED_ELSEWHERE))
        add_remark(remarks, "%s", _("Another station had rejected this delivery."));
    if (lot_verdict(lot) != LOT_ACCEPTED && lot_is_held(lot) && !lot_is_rejected_elsewhere(lot))
        add_remark(remarks, "%s",
                   _("The rejection stands until someone other than the inspector approves what "
                     "was changed."));
    if (approval_is_pending(lot) && !lot_is_held(lot) && !proposal &&
        !lot_is_rejected_elsewhere(lot))
        add_remark(remarks, "%s",
                   _("A defective that was corrected or tested again still counts in its earlier "
                     "class, until a second person approves."));
    if (proposal)
        add_remark(remarks,
                   _("%s inspected this lot and proposes a concession, which takes effect only "
                     "when a second person approves it: %s"),
                   proposal->person, proposal->reason);
    if (lot_has_unreviewed_resubmission(lot))
        add_remark(remarks, "%s",
                   _("This lot was resubmitted with no sort, rework or approver on record. A "
                     "second person should review it."));
    if (lot_has_unreviewed_overruling(lot))
        add_remark(remarks, "%s",
                   _("The operator overruled a finding. A second person should review it."));
}

GPtrArray *lot_remarks(Db *db, Lot *lot)
{
    GPtrArray *remarks = g_ptr_array_new_with_free_func(g_free);
    lot_load_documents(db, lot, NULL);
    add_remark_if_any(remarks, lot_warn_if_accepted_by_old_rules(lot));
    add_remark_if_any(remarks, disposition_warn_of_quantities(lot));
    if (!lot->receipt.is_void)
        add_wanted_approvals(lot, remarks);
    add_remark_if_any(remarks, coverage_describe_missed(lot->coverage));
    add_remark_if_any(remarks, sampling_agreement(&lot->plans));
    if (lot->inspection.id && lot_kind(lot)->caveat)
        add_remark_if_any(remarks, lot_kind(lot)->caveat(lot));
    add_verdict_history(db, lot, remarks);
    add_dispositions(db, lot, remarks);
    add_findings(db, lot, remarks);
    add_amendments(db, lot, remarks);
    add_other_deliveries(db, lot, remarks);
    add_remark_if_any(remarks, elsewhere_other_rejection(db, lot));
    return remarks;
}
