#include "station/session/bench_state.h"

#include "base/language.h"
#include "base/text.h"

bool check_is_of_rail(const char *name)
{
    return g_str_has_suffix(name, "-switch") || g_str_has_suffix(name, "-leak");
}

/* Releases before 1.2.0 did not record which checks failed. */
static bool may_harm_a_module(const Event *selftest)
{
    g_auto(GStrv) names = text_split(selftest->failed_checks ? selftest->failed_checks : "", " ");
    for (char **name = names; *name; name++)
        if (check_is_of_rail(*name))
            return true;
    return !selftest->failed_checks;
}

static bool check(Session *session, bool only_safety, GError **error)
{
    g_auto(Event) latest = {0};
    bool has_failed = find_last_selftest(session->db, session->station, NULL, &latest) &&
                      g_strcmp0(latest.outcome, verdict_names[VERDICT_PASS]) != 0;
    if (!db_ok(session->db, error))
        return false;
    if (!has_failed || session->is_in_selftest || (only_safety && !may_harm_a_module(&latest)))
        return true;
    g_autofree char *when = text_minute(latest.at);
    g_autofree char *cause = language_retranslate(latest.reason ? latest.reason : "");
    return qc_fail(
        error, QC_ERROR_BENCH,
        _("This bench failed its self-test on %s, and tests no unit until it passes one. %s"), when,
        cause);
}

bool bench_state_check(Session *session, GError **error)
{
    return check(session, false, error);
}

bool bench_state_check_safe(Session *session, GError **error)
{
    return check(session, true, error);
}
