#include "station/decisions/ending.h"

#include "station/gate/gate.h"
#include "station/gate/verdict.h"
#include "station/receiving/scan.h"

bool lot_end_early(Db *db, Lot *lot, const char *person, GError **error)
{
    if (!scan_check_name(person ? person : "", _("inspector's name"), error))
        return false;
    if (lot_verdict(lot) != LOT_OPEN)
        return true;
    if (!lot_is_certain_to_fail(lot))
        return qc_fail(error, QC_ERROR_INPUT,
                       _("Lot %s could still be accepted, so its whole sample must be tested."),
                       lot->receipt.name);
    g_auto(Gate) gate = gate_begin(db, lot);
    if (lot_verdict(lot) == LOT_OPEN && lot_is_certain_to_fail(lot))
        lot_reject_early(db, lot, person);
    return gate_commit(&gate, NULL, error);
}
