#include "station/audits/catch_rates.h"

#include "base/text.h"
#include "db/audits.h"
#include "station/sampling/statistics.h"

#include <string.h>

const char *const catch_kind_names[] = {"all", "missing-line", "darker-pixel", NULL};

const Layout catch_rate_layout = LAYOUT(
    CatchRate, FIELD(CatchRate, inspector, TEXT),
    FIELD_OF(CatchRate, kind, "kind", catch_kind_names), FIELD(CatchRate, audits, INT),
    FIELD(CatchRate, caught, INT), FIELD(CatchRate, named, INT), FIELD(CatchRate, placed, INT),
    FIELD(CatchRate, unanswered, INT), FIELD(CatchRate, rate, REAL),
    FIELD(CatchRate, rate_low, REAL), FIELD(CatchRate, rate_high, REAL));

typedef struct {
    char *name; /* Not owned: points into an audit record. */
    CatchRate kinds[CATCH_KINDS];
} Inspector;

static void count(CatchRate *rate, const OperatorAudit *audit)
{
    if (audit->outcome == AUDIT_UNANSWERED)
        rate->unanswered++;
    else
        rate->audits++;
    if (audit->outcome != AUDIT_CAUGHT)
        return;
    rate->caught++;
    rate->named += audit->named;
    rate->placed += audit->placed;
}

static gboolean add_rates(void *key, void *value, void *rates)
{
    const Inspector *inspector = value;
    g_autofree char *name = *(char *)key ? text_trim(inspector->name) : NULL;
    for (CatchKind kind = CATCH_ALL; kind < CATCH_KINDS; kind++) {
        CatchRate rate = inspector->kinds[kind];
        Range interval =
            rate.audits ? binomial_interval(rate.caught, rate.audits) : (Range){NAN, NAN};
        rate.inspector = name;
        rate.kind = kind;
        rate.rate = rate.audits ? (double)rate.caught / rate.audits : NAN;
        rate.rate_low = interval.min;
        rate.rate_high = interval.max;
        if (rate.audits || rate.unanswered)
            rows_add(rates, &rate);
    }
    return FALSE;
}

static int compare_keys(const void *a, const void *b, void *unused)
{
    (void)unused;
    return strcmp(a, b);
}

void catch_rates_make(Db *db, const CatchQuery *query, Rows *rates)
{
    g_auto(Rows) audits = rows_new(&operator_audit_layout);
    g_autoptr(GTree) inspectors = g_tree_new_full(compare_keys, NULL, g_free, g_free);
    find_audits(db, query->simulated, query->from, query->to, &audits);
    ROWS_EACH (OperatorAudit, audit, &audits) {
        if (query->inspector && !text_same(query->inspector, audit->inspector))
            continue;
        g_autofree char *key = text_key(audit->inspector);
        Inspector *inspector = g_tree_lookup(inspectors, key);
        if (!inspector) {
            inspector = g_new0(Inspector, 1);
            g_tree_insert(inspectors, g_steal_pointer(&key), inspector);
        }
        CatchKind kind =
            audit->code == DEFECT_MISSING_LINE ? CATCH_MISSING_LINE : CATCH_DARKER_PIXEL;
        inspector->name = audit->inspector;
        count(&inspector->kinds[CATCH_ALL], audit);
        count(&inspector->kinds[kind], audit);
    }
    g_tree_foreach(inspectors, add_rates, rates);
}
