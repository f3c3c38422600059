#include "station/gate/capable_method.h"

#include "base/text.h"

bool gate_check_bench(Db *db, const Lot *lot, DefectSet bench_lacks, GError **error)
{
    if (!bench_lacks || lot->inspection.approver)
        return true;
    g_autoptr(GPtrArray) found = find_defect_codes_of_lot(db, lot->receipt.id);
    g_autofree char *codes = text_join(found, " ");
    DefectSet hidden = defect_set_parse(codes) & bench_lacks;
    g_autofree char *names = defect_set_describe(hidden);
    if (!db_ok(db, error))
        return false;
    bool may_be_approved = lot_is_resubmitted(lot) && !lot->inspection.id;
    return !hidden ||
           qc_fail(error, QC_ERROR_INPUT,
                   may_be_approved
                       ? _("A unit of lot %s has failed with a defect that this bench cannot find: "
                           "%s. Use a bench that can, or name an approver with --approved-by.")
                       : _("A unit of lot %s has failed with a defect that this bench cannot find: "
                           "%s. Go on at a bench that can."),
                   lot->receipt.name, names);
}

typedef struct {
    const Receipt *receipt;
    Unit *last;
} Search;

static bool keep_last_verdict(void *data, const Unit *unit)
{
    Search *search = data;
    if (unit_has_verdict(unit) && unit->inspection_id &&
        unit->simulated == search->receipt->simulated &&
        g_str_equal(unit->module, search->receipt->part)) {
        unit_free(search->last);
        search->last = unit_copy(unit);
    }
    return true;
}

static DefectSet defects_of(const Unit *unit)
{
    DefectSet set = 0;
    ROWS_EACH (Defect, defect, &unit->defects) {
        int code = text_index(defect_codes, defect->code);
        int current = text_index(current_names, defect->measurement);
        set |= (code < 0 ? COSMETIC_FLAWS : DEFECT_BIT(code)) |
               (current < 0 ? 0 : CURRENT_LIMIT_BIT(current));
    }
    return set;
}

bool gate_check_retest(Db *db, const Lot *lot, const char *serial, DefectSet bench_lacks,
                       GError **error)
{
    Search search = {.receipt = &lot->receipt};
    each_unit_of_serial(db, serial, keep_last_verdict, &search);
    g_autoptr(Unit) last = search.last;
    if (!last || last->verdict != VERDICT_FAIL)
        return true;
    /* A defect that no step declares, such as a short, is found by every sequence. */
    Inspection method = {.id = last->inspection_id,
                         .kind = lot->inspection.kind,
                         .profile_id = last->profile_id,
                         .sequence_id = last->sequence_id,
                         .bus = last->bus,
                         .supply = last->supply};
    DefectSet hidden = defects_of(last) & coverage_of_stored(db, &method).found &
                       (~lot->coverage.found | bench_lacks);
    g_autofree char *names = defect_set_describe(hidden);
    return !hidden || qc_fail(error, QC_ERROR_INPUT,
                              _("%s failed with a defect that this run cannot find: %s. Retest it "
                                "where it failed."),
                              serial, names);
}
