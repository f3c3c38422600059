/* Checks that a known good unit still gives the same readings. */
#include "station/selftest/checks.h"

#include <math.h>

/* Temperature and contact can shift a good module's readings by this fraction. */
#define REFERENCE_SHIFT 0.05

typedef struct {
    const Session *session;
    Unit *first;
} Search;

static bool keep_first_pass(void *data, const Unit *unit)
{
    Search *search = data;
    const Recipe *recipe = &search->session->recipe;
    if (unit->verdict == VERDICT_PASS && unit->simulated == search->session->simulated &&
        unit->supply == recipe->supply && g_str_equal(unit->module, recipe->profile->name) &&
        rows_count(&unit->measurements))
        search->first = unit_copy(unit);
    return !search->first;
}

static Unit *find_first_pass(const Session *session, const char *serial)
{
    Search search = {session, NULL};
    each_unit_of_serial(session->db, serial, keep_first_pass, &search);
    return search.first;
}

char *reference_check_key(const Session *session)
{
    g_autofree char *module = g_uri_escape_string(session->recipe.profile->name, NULL, FALSE);
    return g_strconcat(REFERENCE_CHECK ":", module, NULL);
}

bool reference_check_known(Session *session, const Reference *reference, GError **error)
{
    const char *module = session->recipe.profile->name;
    g_autoptr(Unit) first = find_first_pass(session, reference->serial);
    g_auto(GStrv) outstanding = checks_outstanding(session);
    for (char **name = outstanding; *name && !first; name++)
        if (g_str_has_prefix(*name, REFERENCE_CHECK))
            return qc_fail(
                error, QC_ERROR_INPUT,
                "A reference unit failed the last self-test, so this bench cannot give "
                "%s a first record. Name a unit that passed here earlier, on this supply.",
                reference->serial);
    /* Where no unit of the module has ever passed, the serial cannot be a slip for another one. */
    bool may_enrol = !first && (reference->enrols ||
                                !module_has_passed(session->db, module, session->simulated));
    return db_ok(session->db, error) &&
           (first || may_enrol ||
            qc_fail(error, QC_ERROR_INPUT,
                    "No %s with the serial %s has passed on this supply, so there is nothing to "
                    "compare it with. Check the serial. To make it a reference unit, add --enrol.",
                    module, reference->serial));
}

bool check_reference(Session *session, const char *serial, Rows *checks, GError **error)
{
    g_autoptr(Unit) first = find_first_pass(session, serial);
    session->is_in_selftest = true;
    g_autoptr(Unit) now = session_test_single(session, serial, error);
    session->is_in_selftest = false;
    if (!now || !session_check_verdict(now, error))
        return false;
    g_autoptr(GString) shifts = g_string_new(NULL);
    ROWS_EACH (Measurement, value, &now->measurements) {
        const Measurement *then = first ? unit_measurement(first, value->name) : NULL;
        if (then && fabs(value->value - then->value) >
                        REFERENCE_SHIFT * then->value + value->uncertainty + then->uncertainty)
            g_string_append_printf(shifts, "%s%s %s → %s", shifts->len ? ", " : "", value->name,
                                   QUANTITY(then->value, then->unit),
                                   QUANTITY(value->value, value->unit));
    }
    g_autofree char *defects = unit_describe(now);
    if (now->verdict != VERDICT_PASS || shifts->len)
        check_add(checks, REFERENCE_CHECK, false,
                  _("The known good unit %s has changed: %s. Check the adapter's IREF resistor and "
                    "contacts, and the meter."),
                  serial, shifts->len ? shifts->str : defects);
    else if (first)
        check_add(checks, REFERENCE_CHECK, true,
                  _("The known good unit %s reads as it did on %.10s."), serial, first->started_at);
    else
        check_add(checks, REFERENCE_CHECK, true,
                  _("The unit %s passed, and is now the reference for later self-tests."), serial);
    return true;
}
