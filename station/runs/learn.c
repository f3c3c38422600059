#include "station/runs/learn.h"

#include "base/ini_edit.h"
#include "base/text.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#define SPREAD_MARGIN 1.2
/* Percent. Below this, a slow meter's drift would make good lines look suspect. */
#define LEAST_SPREAD 0.3
#define LIMIT_SIGMAS 6
/* The factor over the highest reading, because a few units understate a lot's spread. */
#define LIMIT_MARGIN 1.25
#define LIMIT_OVER_ERROR 5

const Layout learned_setting_layout =
    LAYOUT(LearnedSetting, FIELD(LearnedSetting, section, TEXT), FIELD(LearnedSetting, key, TEXT),
           FIELD(LearnedSetting, value, TEXT));

typedef struct {
    size_t count;
    double least, most, mean, deviation, root_mean_square, uncertainty;
} Spread;

static Spread spread_of(const GPtrArray *units, const char *name)
{
    g_autofree double *values = g_new(double, units->len);
    Spread spread = {0};
    for (guint i = 0; i < units->len; i++) {
        const Measurement *measured = unit_measurement(units->pdata[i], name);
        if (!measured)
            continue;
        values[spread.count++] = measured->value;
        spread.uncertainty = fmax(spread.uncertainty, measured->uncertainty);
    }
    if (spread.count < LEARN_UNITS_LEAST)
        return (Spread){0};
    gsl_stats_minmax(&spread.least, &spread.most, values, 1, spread.count);
    spread.mean = gsl_stats_mean(values, 1, spread.count);
    spread.deviation = gsl_stats_sd(values, 1, spread.count);
    spread.root_mean_square = gsl_stats_sd_with_fixed_mean(values, 1, spread.count, 0);
    return spread;
}

static void add_learned_setting(Rows *learned, const char *section, const char *key, double value,
                                const char *unit)
{
    /* Round to three significant digits: more would overstate the precision. */
    double step = pow(10, floor(log10(value)) - 2);
    rows_add(learned, &(LearnedSetting){(char *)section, (char *)key,
                                        quantity_format(round(value / step) * step, unit).text});
}

static void learn_thresholds(const GPtrArray *units, Rows *learned)
{
    static const char *const spreads[] = {"segment-spread", "common-spread"};
    for (size_t i = 0; i < G_N_ELEMENTS(spreads); i++) {
        Spread spread = spread_of(units, spreads[i]);
        if (spread.count)
            add_learned_setting(learned, "thresholds", spreads[i],
                                CLAMP(SPREAD_MARGIN * spread.root_mean_square, LEAST_SPREAD, 10),
                                "%");
    }
    /* Set these two thresholds well between a good unit's reading and zero. */
    Spread lit = spread_of(units, "lit-over-black");
    if (lit.count)
        add_learned_setting(learned, "thresholds", "dark-below", CLAMP(lit.least / 20, 1, 100),
                            "%");
    Spread drop = spread_of(units, "contrast-drop");
    if (drop.count)
        add_learned_setting(learned, "thresholds", "contrast-drop", CLAMP(drop.least / 2, 1, 45),
                            "%");
}

/*
 * Only boards get learned limits, because they have no datasheet. If a module's datasheet gives no
 * limit, there is none.
 */
static void learn_limits(const Profile *profile, const GPtrArray *units, Rows *learned)
{
    for (Current current = 0; profile_is_board(profile) && current < CURRENT_COUNT; current++) {
        Spread spread = spread_of(units, current_names[current]);
        if (!spread.count || !isnan(profile->currents[current].max))
            continue;
        g_autofree char *section = g_strconcat("current ", current_names[current], NULL);
        double limit =
            fmax(spread.mean + LIMIT_SIGMAS * spread.deviation, LIMIT_MARGIN * spread.most);
        add_learned_setting(learned, section, "typical", spread.mean, "A");
        add_learned_setting(learned, section, "max",
                            fmax(limit, LIMIT_OVER_ERROR * spread.uncertainty), "A");
    }
}

static char *rewrite(const Session *session, int count, const Rows *learned)
{
    const Profile *profile = session->recipe.profile;
    GString *text = g_string_new(ini_source(profile->ini));
    g_autoptr(GString) limits = g_string_new(NULL);
    ROWS_EACH (LearnedSetting, setting, learned) {
        ini_edit_set(text, setting->section, setting->key, setting->value);
        if (!g_str_equal(setting->key, "max"))
            continue;
        ini_edit_set(text, setting->section, "learned", "yes");
        g_string_append_printf(limits, ", and the limit of %s on %s,", setting->value,
                               setting->section + strlen("current "));
    }
    g_string_replace(limits, ",,", ",", 0);
    g_autofree char *today = text_today();
    const char *earlier = strstr(profile->version, ", learned ");
    g_autofree char *version =
        g_strdup_printf("%.*s, learned %s", earlier ? (int)(earlier - profile->version) : G_MAXINT,
                        profile->version, today);
    g_autofree char *sentence = g_strdup_printf(
        "The thresholds for finding faults%s were learned from %d good %sunits on %s, at %s. No "
        "datasheet gives them.",
        limits->str, count, session->simulated ? "SIMULATED " : "", today, session->station);
    ini_edit_set(text, "module", "format", "3");
    ini_edit_set(text, "module", "version", version);
    ini_edit_set(text, "decisions", "learned", sentence);
    return g_string_free(text, FALSE);
}

static Unit *test_next(Session *session, int number, int wanted, int count, GError **error)
{
    g_autofree char *title = g_strdup_printf(_("Good unit %d of %d"), wanted, count);
    LoadRequest order = {
        .number = number, .title = title, .text = _("Put it in the socket and close the lid.")};
    g_autoptr(Unit) unit = session_test(session, &order, error);
    if (!unit)
        return NULL;
    return session_record_single(session, unit, error) && session_check_verdict(unit, error)
               ? g_steal_pointer(&unit)
               : NULL;
}

char *learn_profile(Session *session, int count, Rows *learned, GError **error)
{
    g_autoptr(GPtrArray) good = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free);
    session->recipe.learning = true;
    for (int number = 1; (int)good->len < count; number++) {
        if (number - (int)good->len > count)
            return NULL;
        g_autoptr(Unit) unit = test_next(session, number, (int)good->len + 1, count, error);
        if (!unit)
            return NULL;
        g_autofree char *found = unit_describe(unit);
        g_autofree char *warning =
            g_strdup_printf(_("%s is not good, and is left out: %s"), unit->serial, found);
        if (unit->verdict == VERDICT_PASS)
            g_ptr_array_add(good, g_steal_pointer(&unit));
        else
            operator_tell(&session->operator, NOTICE_WARNING, warning);
    }
    learn_thresholds(good, learned);
    learn_limits(session->recipe.profile, good, learned);
    if (rows_count(learned))
        return rewrite(session, count, learned);
    qc_set_error(error, QC_ERROR_INPUT,
                 "The sequence %s measures nothing to learn from. Use electrical.",
                 session->recipe.sequence->name);
    return NULL;
}

/* Release 1.1.0 marked a learned limit only by naming it in the sentence under [decisions]. */
static bool was_learned_by_old_release(const Profile *profile, Current current)
{
    g_autofree char *section = g_strconcat("current ", current_names[current], NULL);
    if (ini_entry(profile->ini, section, "learned"))
        return false;
    g_autofree char *mention = g_strdup_printf(" on %s,", current_names[current]);
    for (guint i = 0; i < profile->decisions->len; i++) {
        const NamedText *decision = &g_array_index(profile->decisions, NamedText, i);
        if (g_str_equal(decision->name, "learned") && strstr(decision->text, mention))
            return true;
    }
    return false;
}

Profile *learn_remove_learned_limits(const Profile *profile, GError **error)
{
    g_autoptr(GString) text = g_string_new(ini_source(profile->ini));
    for (Current current = 0; current < CURRENT_COUNT; current++) {
        g_autofree char *section = g_strconcat("current ", current_names[current], NULL);
        if (profile->currents[current].is_learned || was_learned_by_old_release(profile, current))
            ini_edit_set(text, section, "max", "none");
    }
    return profile_parse(text->str, ini_name(profile->ini), error);
}
