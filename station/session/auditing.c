#include "station/session/auditing.h"

enum { AUDIT_STREAM = 0x41554454 /* "AUDT" */ };

GRand *auditing_new_random(const SessionOptions *options)
{
    const guint32 seed[] = {(guint32)options->draw_seed, AUDIT_STREAM};
    return options->draw_seed < 0 ? g_rand_new()
                                  : g_rand_new_with_seed_array(seed, G_N_ELEMENTS(seed));
}

static double percent_asked(const Session *session)
{
    const SessionOptions *options = session->options;
    return options->has_audit_share ? options->audit_percent
                                    : session->recipe.sequence->audit_percent;
}

void auditing_warn_if_impossible(const Session *session)
{
    const Sequence *sequence = session->recipe.sequence;
    if (!sequence || percent_asked(session) <= 0)
        return;
    if (!audit_fits_sequence(sequence))
        operator_tell(&session->operator, NOTICE_WARNING,
                      _("No audit is made: this sequence has no pattern that can carry a flaw."));
    else if (session->operator.is_piped)
        operator_tell(&session->operator, NOTICE_WARNING,
                      _("No audit is made: the answers come from a pipe or a file."));
}

static bool note_findings(void *has_findings, const Unit *unit)
{
    if (rows_count(&unit->defects) || rows_count(&unit->set_aside))
        *(bool *)has_findings = true;
    return true;
}

AuditPlan auditing_plan(Session *session, const char *serial)
{
    const Recipe *recipe = &session->recipe;
    double percent = percent_asked(session);
    if (percent <= 0 || session->operator.is_piped)
        return (AuditPlan){0};
    AuditPlan plan = audit_plan(recipe->profile, recipe->sequence, percent, session->audit_random);
    bool has_findings = false;
    if (plan.step)
        each_unit_of_serial(session->db, serial, note_findings, &has_findings);
    return has_findings ? (AuditPlan){0} : plan;
}
