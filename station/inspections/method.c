#include "station/inspections/method.h"

#include "base/paths.h"
#include "base/text.h"

#include <string.h>

bool method_load(const LotRequest *request, Method *method, GError **error)
{
    return (!request->module || (method->profile = profile_load(request->module, error))) &&
           (!request->sequence || (method->sequence = sequence_load(request->sequence, error)));
}

void method_clear(Method *method)
{
    g_clear_pointer(&method->profile, profile_free);
    g_clear_pointer(&method->sequence, sequence_free);
}

static bool check_same(const Lot *lot, const char *what, const char *stored, const char *given,
                       GError **error)
{
    return !given || text_same(stored, given) ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("Lot %s is recorded with the %s %s, not %s. Leave that out to go on with the "
                     "lot, or use another lot ID."),
                   lot->receipt.name, what, stored ? stored : _("not given"), given);
}

/*
 * Returns whether a file that was requested by path differs from the stored copy. A file requested
 * by name changes with every upgrade, so that case only adds a notice that the lot keeps its stored
 * copy.
 */
static bool is_another_file(Lot *lot, const char *asked_for, const Ini *given, const Ini *stored)
{
    if (g_str_equal(ini_source(given), ini_source(stored)))
        return false;
    if (!asked_for || paths_is_path(asked_for))
        return true;
    lot_add_notice(
        lot, g_strdup_printf(
                 _("%s has changed since the lot began. The lot keeps the one that it began with."),
                 ini_name(given)));
    return false;
}

static bool check_text(Lot *lot, const char *asked_for, const Ini *given, const Ini *stored,
                       GError **error)
{
    return !is_another_file(lot, asked_for, given, stored) ||
           qc_fail(error, QC_ERROR_INPUT,
                   _("%s differs from the file that lot %s began with, and a lot is judged by one. "
                     "Leave it out to go on with the lot."),
                   ini_name(given), lot->receipt.name);
}

bool method_check_same(Db *db, Lot *lot, const LotRequest *request, const Method *given,
                       GError **error)
{
    const Inspection *inspection = &lot->inspection;
    const Sequence *sequence = given->sequence;
    return lot_load_documents(db, lot, error) &&
           check_same(lot, _("sequence"), lot->sequence->name, sequence ? sequence->name : NULL,
                      error) &&
           check_same(lot, _("bus"), bus_names[inspection->bus],
                      request->bus < 0 ? NULL : bus_names[request->bus], error) &&
           check_same(lot, _("supply"), supply_names[inspection->supply],
                      request->supply < 0 ? NULL : supply_names[request->supply], error) &&
           check_same(lot, "stress", inspection->stress, request->stress, error) &&
           (!given->profile ||
            check_text(lot, request->module, given->profile->ini, lot->profile->ini, error)) &&
           (!sequence ||
            check_text(lot, request->sequence, sequence->ini, lot->sequence->ini, error));
}

bool method_inherit(Db *db, Lot *lot, Lot *rejected, const LotRequest *request, Method *given,
                    GError **error)
{
    const Inspection *before = &rejected->inspection;
    if (!lot_load_documents(db, rejected, error))
        return false;
    bool other_profile =
        given->profile &&
        is_another_file(lot, request->module, given->profile->ini, rejected->profile->ini);
    lot->profile =
        other_profile ? g_steal_pointer(&given->profile) : g_steal_pointer(&rejected->profile);
    lot->sequence =
        given->sequence ? g_steal_pointer(&given->sequence) : g_steal_pointer(&rejected->sequence);
    lot->inspection.bus = request->bus < 0 ? before->bus : (BusKind)request->bus;
    lot->inspection.supply = request->supply < 0 ? before->supply : (Supply)request->supply;
    lot->inspection.i2c_address = lot->inspection.bus == BUS_I2C ? before->i2c_address : 0;
    lot->inspection.approver = request->approver ? text_trim(request->approver) : NULL;
    return true;
}
