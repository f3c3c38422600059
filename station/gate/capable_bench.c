#include "station/gate/capable_bench.h"

#include "base/text.h"

bool gate_check_bench(Db *db, const Lot *lot, DefectSet bench_lacks, GError **error)
{
    if (!bench_lacks || lot->inspection.approver)
        return true;
    g_autoptr(GPtrArray) found = find_defect_codes_of_lot(db, lot->receipt.id);
    g_autofree char *codes = text_join(found, " ");
    DefectSet hidden = defect_set_parse(codes) & bench_lacks;
    g_autofree char *names = defect_set_describe(hidden);
    return db_ok(db, error) &&
           (!hidden || qc_fail(error, QC_ERROR_INPUT,
                               _("A unit of lot %s has failed with a defect that this bench cannot "
                                 "find: %s. Go on at a bench that can."),
                               lot->receipt.name, names));
}
