/*
 * Stores a self-test's outcome. A self-test for another module, or without the reference unit, must
 * not clear a failure that it could not see.
 */
#include "base/language.h"
#include "base/text.h"
#include "station/selftest/checks.h"
#include "station/session/bench_state.h"

#include <string.h>

/* An edited bench file starts afresh, as the faulty part may be gone. */
char **checks_outstanding(Session *session)
{
    g_auto(Event) last = {0};
    bool applies = find_last_selftest(session->db, session->station, NULL, &last) &&
                   last.failed_checks && g_strcmp0(last.bench_sum, session->bench_sum) == 0;
    return text_split(applies ? last.failed_checks : "", " ");
}

static void add_unrepeated(const char *key, Rows *checks)
{
    if (check_is_of_rail(key)) {
        check_add(checks, key, false, "%s",
                  _("This check failed in the last self-test, and this one did not repeat it. Run "
                    "the self-test for every module."));
        return;
    }
    g_autofree char *module = g_uri_unescape_string(key + strlen(REFERENCE_CHECK ":"), NULL);
    check_add(checks, REFERENCE_CHECK, false,
              _("A known good %s failed the last self-test, and this one did not test one. Run "
                "\"oledqc selftest --reference\" for that module again."),
              module);
}

bool checks_record(Session *session, Rows *checks, const Rows *baselines, GError **error)
{
    g_auto(Gate) gate = gate_begin(session->db, NULL);
    g_autoptr(GHashTable) made = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) failed = g_string_new(NULL);
    ROWS_EACH (Check, check, checks) {
        char *key = g_str_equal(check->name, REFERENCE_CHECK) ? reference_check_key(session)
                                                              : g_strdup(check->name);
        if (!check->passed)
            text_append_item(failed, " ", key);
        g_hash_table_add(made, key);
    }
    g_auto(GStrv) outstanding = checks_outstanding(session);
    for (char **key = outstanding; *key; key++) {
        bool must_repeat = g_str_has_prefix(*key, REFERENCE_CHECK ":") || check_is_of_rail(*key);
        if (!must_repeat || g_hash_table_contains(made, *key))
            continue;
        add_unrepeated(*key, checks);
        text_append_item(failed, " ", *key);
    }
    const Check *failure = checks_first_failure(checks);
    g_autofree char *reason = failure ? language_in_english(failure->detail) : NULL;
    store_event_with(
        session->db,
        (Event){.kind = EVENT_SELFTEST,
                .outcome = (char *)verdict_names[failure ? VERDICT_FAIL : VERDICT_PASS],
                .person = session->options->inspector,
                .reason = reason,
                .bench = session->station,
                .bench_sum = session->bench_sum,
                .failed_checks = failure ? failed->str : NULL},
        baselines, 0);
    return gate_commit(&gate, NULL, error);
}
