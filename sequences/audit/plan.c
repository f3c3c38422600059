#include "sequences/audit/plan.h"

#include "base/text.h"

bool audit_parse_share(const char *text, double *percent, GError **error)
{
    bool is_text = g_utf8_validate(text, -1, NULL);
    *percent = 0;
    if (is_text && (text_same(text, "off") || text_same(text, "0")))
        return true;
    /* A bare number is refused: 0.5 could mean half of the units, or one in 200. */
    if (is_text && quantity_parse(text, "%", percent, NULL) && *percent >= 0 && *percent <= 100)
        return true;
    g_autofree char *shown = g_utf8_make_valid(text, -1);
    return qc_fail(error, QC_ERROR_INPUT,
                   "\"%.40s\" is no share of units to audit. Give one from 0%% to 100%% with its "
                   "sign, such as 5%%, or off.",
                   shown);
}

/*
 * Excludes a pattern that was kept in RAM during sleep. That pattern is the evidence of retention,
 * and drawing a flaw would overwrite it.
 */
static GPtrArray *auditable_steps(const Sequence *sequence)
{
    GPtrArray *steps = g_ptr_array_new();
    PatternSet slept = 0;
    for (int i = 0; i < sequence_length(sequence); i++) {
        const Step *step = sequence_step(sequence, i);
        if (audit_can_draw_in(step->asks_about & ~slept))
            g_ptr_array_add(steps, (Step *)step);
        slept = step->asks_about && step->when == AT_EVERY_CORNER ? 0 : slept;
        slept = step->sleeps_on ? step->sleeps_on : slept;
    }
    return steps;
}

bool audit_fits_sequence(const Sequence *sequence)
{
    g_autoptr(GPtrArray) steps = auditable_steps(sequence);
    return steps->len > 0;
}

AuditPlan audit_plan(const Profile *profile, const Sequence *sequence, double percent,
                     GRand *random)
{
    AuditPlan plan = {0};
    g_autoptr(GRand) own = g_rand_new_with_seed(g_rand_int(random));
    g_autoptr(GPtrArray) steps = auditable_steps(sequence);
    if (!steps->len || g_rand_double_range(own, 0, 100) >= percent)
        return plan;
    const Step *step = steps->pdata[g_rand_int_range(own, 0, (int)steps->len)];
    Pattern pattern = (Pattern)g_bit_nth_lsf(step->asks_about, -1);
    if (audit_pick_flaw(profile, pattern, own, &plan.audit))
        plan.step = step;
    return plan;
}
