#include "station/lots/lot_json.h"

#include "base/language.h"
#include "db/attachments.h"
#include "station/lots/retranslate.h"
#include "station/receiving/label.h"

static void write_event(const Event *event, const char *key, JsonOut *json)
{
    if (!event) {
        out_text(json, key, NULL);
        return;
    }
    out_object(json, key);
    fields_write_json(&event_layout, event, json);
    out_object_end(json);
}

void lot_write_json_fields(const Lot *lot, JsonOut *json)
{
    const Receipt *receipt = &lot->receipt;
    out_text(json, "lot", receipt->name);
    out_int(json, "delivery", receipt->delivery);
    out_text(json, "module", receipt->part);
    out_int(json, "size", lot_size(lot));
    out_text(json, "supplier", receipt->supplier);
    out_text(json, "po", receipt->po);
    out_text(json, "date_code", receipt->date_code);
    out_text(json, "received", receipt->received);
    out_text(json, "label", receipt->label);
    g_auto(Label) label = {0};
    if (receipt->label)
        label_read(receipt->label, &label, NULL);
    out_text(json, "label_number", label.other_number);
    out_bool(json, "simulated", receipt->simulated);
    out_text(json, "verdict", lot_verdict_names[lot_verdict(lot)]);
    out_bool(json, "void", receipt->is_void);
    out_bool(json, "partial", lot_is_partial(lot));
    g_autoptr(GPtrArray) missed = defect_set_codes(lot->coverage.missed);
    out_texts(json, "not_inspected", missed);
    out_bool(json, "awaits_approval", lot_awaits_approval(lot));
    out_bool(json, "rejected_elsewhere", lot_is_rejected_elsewhere(lot));
    out_array(json, "needs_review");
    if (lot_has_unreviewed_resubmission(lot))
        out_text(json, NULL, "resubmission");
    if (lot_has_unreviewed_overruling(lot))
        out_text(json, NULL, "overruled");
    out_array_end(json);
    rows_write_json(&lot->earlier_verdicts, "earlier_verdicts", json);
    rows_write_json(&lot->amendments, "amendments", json);
    out_text(json, "kind", inspection_kind_names[lot->inspection.kind]);
    out_int(json, "attempt", lot->inspection.attempt);
    out_text(json, "inspector", lot->inspection.inspector);
    out_text(json, "started_at", lot->inspection.started_at);
    out_array(json, "classes");
    ROWS_EACH (Plan, plan, &lot->plans) {
        out_object(json, NULL);
        fields_write_json(&plan_layout, plan, json);
        out_int(json, "inspected", plan->inspected);
        out_int(json, "defectives", plan->defectives);
        out_int(json, "beyond_sample", plan->beyond_sample);
        out_bool(json, "covered", coverage_has_class(lot->coverage, plan->defect_class));
        out_object_end(json);
    }
    out_array_end(json);
    out_int(json, "tested", lot->tally.tested);
    out_int(json, "passed", lot->tally.passed);
    out_int(json, "retests", lot->tally.retests);
    out_int(json, "errors", lot->tally.errors);
    if (lot_kind(lot)->write_json)
        lot_kind(lot)->write_json(lot, json);
    write_event(lot_event(lot, EVENT_ROOM), "room", json);
    write_event(lot_event(lot, EVENT_DISPOSITION), "disposition", json);
    write_event(lot_proposal(lot), "proposed_disposition", json);
}

static bool write_unit(void *json, const Unit *unit)
{
    g_autofree char *place = language_retranslate(unit->place);
    g_autofree char *reason = reason_retranslate(unit->reason);
    Unit translated = *unit;
    translated.place = place;
    translated.reason = reason;
    unit_write_json(&translated, NULL, json);
    return true;
}

void lot_write_json_units(Db *db, const Lot *lot, JsonOut *json)
{
    g_auto(Rows) own = rows_new(&attachment_layout);
    find_attachments_of_lot(db, lot->receipt.id, 0, &own);
    attachments_write_json(&own, json);
    rows_write_json(&lot->events, "events", json);
    out_array(json, "units");
    each_unit(db, lot->inspection.id, write_unit, json);
    out_array_end(json);
    out_array(json, "earlier_findings");
    lot_each_earlier_finding(db, lot, write_unit, json);
    out_array_end(json);
}
