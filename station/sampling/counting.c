#include "station/sampling/counting.h"

/* Far above any sample size, so a higher position means a damaged record. */
enum { POSITION_MAX = 100000 };

GArray *sample_new(void)
{
    return g_array_new(FALSE, TRUE, sizeof(SampledUnit));
}

void sample_add_outcome(GArray *sample, const Outcome *outcome)
{
    if (outcome->position < 1 || outcome->position > POSITION_MAX)
        return;
    g_array_set_size(sample, MAX(sample->len, (guint)outcome->position));
    SampledUnit *unit = &g_array_index(sample, SampledUnit, outcome->position - 1);
    if (!outcome_has_verdict(outcome)) {
        unit->unfinished = MAX(unit->unfinished, outcome->worst);
        return;
    }
    if (unit->worst != outcome->worst)
        unit->replaced_by[unit->worst] = outcome->id;
    if (unit->unfinished > outcome->worst)
        unit->replaced_by[unit->unfinished] = outcome->id;
    unit->tested = true;
    unit->place_index = outcome->place_index;
    unit->worst = outcome->worst;
    unit->unfinished = CLASS_NONE;
}

bool sample_is_tested(const GArray *sample, int position)
{
    return position >= 1 && (guint)position <= sample->len &&
           g_array_index(sample, SampledUnit, position - 1).tested;
}

/*
 * Returns the class that a defective unit counts in: its @worst class, or else the next lower class
 * whose sample includes @position, or else CLASS_NONE.
 */
static DefectClass counting_class(const Rows *plans, int position, DefectClass worst)
{
    DefectClass counted = CLASS_NONE;
    ROWS_EACH (Plan, plan, plans)
        if (plan->defect_class <= worst && position <= plan->inspect)
            counted = MAX(counted, plan->defect_class);
    return counted;
}

static void count_unit(const SampledUnit *unit, int position, gint64 approved_id, Rows *plans)
{
    DefectClass worst = MAX(unit->worst, unit->unfinished);
    DefectClass counted = counting_class(plans, position, worst);
    DefectClass worst_unapproved = worst;
    bool counts_unapproved_in[CLASS_CRITICAL + 1] = {0};
    counts_unapproved_in[counted] = true;
    for (DefectClass each = CLASS_MINOR; each <= CLASS_CRITICAL; each++) {
        if (unit->replaced_by[each] <= approved_id)
            continue;
        counts_unapproved_in[counting_class(plans, position, each)] = true;
        worst_unapproved = MAX(worst_unapproved, each);
    }
    ROWS_EACH (Plan, plan, plans) {
        bool in_sample = position <= plan->inspect;
        if (in_sample && unit->tested)
            plan->inspected++;
        if (plan->defect_class == counted)
            plan->defectives++;
        if (counts_unapproved_in[plan->defect_class])
            plan->unapproved_defectives++;
        if (plan->defect_class == worst_unapproved)
            plan->found++;
        if (plan->defect_class == worst && !in_sample)
            plan->beyond_sample++;
    }
}

void sample_count(const GArray *sample, gint64 approved_id, Rows *plans)
{
    ROWS_EACH (Plan, plan, plans)
        plan->inspected = plan->defectives = plan->unapproved_defectives = plan->found =
            plan->beyond_sample = 0;
    for (guint i = 0; i < sample->len; i++)
        count_unit(&g_array_index(sample, SampledUnit, i), (int)i + 1, approved_id, plans);
}

bool plan_rejects_here(const Plan *plan)
{
    return plan->unapproved_defectives >= plan->re || plan->held;
}

bool plan_rejects(const Plan *plan)
{
    return plan_rejects_here(plan) || plan->rejected_elsewhere;
}

static DefectClass worst_at(const GArray *sample, int position)
{
    if ((guint)position > sample->len)
        return CLASS_NONE;
    const SampledUnit *unit = &g_array_index(sample, SampledUnit, position - 1);
    return MAX(unit->worst, unit->unfinished);
}

int sample_position_for_late_failure(const GArray *sample, int size, int position,
                                     DefectClass worst)
{
    for (int distance = 0; distance < MAX(size, position); distance++) {
        const int candidates[] = {position - distance, position + distance};
        for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++)
            if (candidates[i] >= 1 && candidates[i] <= size && !worst_at(sample, candidates[i]))
                return candidates[i];
    }
    for (int each = 1; each <= size; each++)
        if (worst_at(sample, each) < worst)
            return each;
    return -1;
}
