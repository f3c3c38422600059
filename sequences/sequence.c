#include "sequences/sequence.h"

#include "base/limits.h"
#include "base/paths.h"
#include "base/text.h"
#include "sequences/audit/plan.h"

#include <string.h>

enum { SEQUENCE_FORMAT = 1 };

#define KIND(kind) extern const StepKind kind;
#include "sequences/steps/kinds.h"
#undef KIND

static const StepKind *const kinds[] = {
#define KIND(kind) &kind,
#include "sequences/steps/kinds.h" /* NOLINT(readability-duplicate-include) */
#undef KIND
};

void step_read_decider(Ini *ini, Step *step)
{
    enum { STATION, OPERATOR };
    static const char *const deciders[] = {"station", "operator", NULL};
    step->operator_decides = ini_choice_or(ini, "decide", deciders, STATION) == OPERATOR;
}

bool step_applies(const Step *step, const StepSetting *setting)
{
    return !step->kind->applies || step->kind->applies(step, setting);
}

static void clear_step(void *step)
{
    g_free(((Step *)step)->options);
}

static Step read_step(Ini *ini, const char *name)
{
    static const char *const whens[] = {"every-corner", "test-voltages", "first-corner",
                                        "first-unit",   "once-a-lot",    NULL};
    const char *names[G_N_ELEMENTS(kinds) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        names[i] = kinds[i]->name;
    /* The "kind" key is optional in a step that is named after its kind. */
    int kind = text_index(names, name);
    if (kind < 0 || ini_has(ini, "kind"))
        kind = ini_choice(ini, "kind", names);
    Step step = {.name = name,
                 .kind = kinds[kind],
                 .needs = kinds[kind]->needs,
                 .judges = kinds[kind]->judges,
                 .options = g_malloc0(kinds[kind]->options_size)};
    /*
     * Power-up and power-down always run at every corner. Otherwise check_order() could not verify
     * what the other steps need.
     */
    if (step.kind->leaves != LEAVES_ON && step.kind->leaves != LEAVES_OFF)
        step.when = (StepWhen)ini_choice_or(ini, "at", whens, AT_EVERY_CORNER);
    if (step.kind->read)
        step.kind->read(ini, &step);
    return step;
}

static void check_order(Ini *ini, const Sequence *sequence)
{
    bool powered = false;
    bool unusable = false;
    bool judges = false;
    const Step *undecided = NULL;
    for (int i = 0; i < sequence_length(sequence); i++) {
        const Step *step = sequence_step(sequence, i);
        StepNeeds needs = step->needs;
        StepLeaves leaves = step->kind->leaves;
        ini_enter_named(ini, "step", step->name);
        if (needs == NEEDS_OFF && powered)
            ini_reject(ini, NULL, _("this step needs the power off. Put a power-down before it."));
        else if ((needs == NEEDS_POWER || needs == NEEDS_LIGHT) && !powered)
            ini_reject(ini, NULL, _("this step needs power. Put a power-up before it."));
        else if (unusable && needs != NEEDS_EITHER)
            ini_reject(ini, NULL,
                       _("a reset-check resets the module, so only power-down may follow."));
        powered = leaves == LEAVES_ON || (powered && leaves != LEAVES_OFF);
        unusable = powered && (unusable || leaves == LEAVES_UNUSABLE);
        judges |= step->judges && step->when < AT_FIRST_UNIT;
        if (step->operator_decides)
            undecided = step;
        else if (step->kind->shows_hints && step->when == AT_EVERY_CORNER)
            undecided = NULL;
    }
    if (undecided) {
        ini_enter_named(ini, "step", undecided->name);
        ini_reject(ini, "decide",
                   _("no pattern step follows, at which the operator could decide."));
    }
    ini_enter(ini, "sequence");
    if (!judges)
        ini_reject(ini, NULL, _("no step checks anything, so every unit would pass. Add one."));
    if (sequence->audit_percent > 0 && !audit_fits_sequence(sequence))
        ini_reject(ini, "audit",
                   _("no pattern step can carry a flaw. Add one that shows all-on or stripes, and "
                     "that is not the picture kept through sleep."));
}

static void read_audit_share(Ini *ini, Sequence *sequence)
{
    g_autoptr(GError) refusal = NULL;
    if (!audit_parse_share(ini_text_or(ini, "audit", "off"), &sequence->audit_percent, &refusal))
        ini_reject(ini, "audit", "%s", refusal->message);
}

static Sequence *read_sequence(Ini *ini, GError **error)
{
    if (!ini)
        return NULL;
    g_autoptr(Sequence) sequence = g_new0(Sequence, 1);
    sequence->ini = ini;
    sequence->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(sequence->steps, clear_step);
    ini_enter(ini, "sequence");
    ini_check_format(ini, SEQUENCE_FORMAT);
    sequence->name = ini_text(ini, "name");
    sequence->version = ini_text(ini, "version");
    sequence->description = ini_text_or(ini, "description", "");
    sequence->every_bus = ini_flag_or(ini, "every-bus", false);
    sequence->every_supply = ini_flag_or(ini, "every-supply", false);
    sequence->corners = ini_flag_or(ini, "corners", false);
    read_audit_share(ini, sequence);
    const char *const *names = ini_named_groups(ini, "step");
    if (g_strv_length((char **)names) > LIMIT_STEPS) {
        qc_set_error(error, QC_ERROR_INPUT, _("%s has more than the limit of %d steps."),
                     ini_name(ini), LIMIT_STEPS);
        return NULL;
    }
    for (; *names; names++) {
        ini_enter_named(ini, "step", *names);
        Step step = read_step(ini, *names);
        g_array_append_val(sequence->steps, step);
    }
    /*
     * Report unknown sections first, because a mistyped section also causes errors in the step
     * order.
     */
    if (!ini_finish(ini, error))
        return NULL;
    check_order(ini, sequence);
    return ini_finish(ini, error) ? g_steal_pointer(&sequence) : NULL;
}

Sequence *sequence_parse(const char *text, const char *name, GError **error)
{
    return read_sequence(ini_parse(text, name, error), error);
}

Sequence *sequence_load(const char *name, GError **error)
{
    g_autofree char *path = paths_find("sequences", _("sequence"), name, error);
    return path ? read_sequence(ini_load(path, error), error) : NULL;
}

void sequence_free(Sequence *sequence)
{
    if (!sequence)
        return;
    g_array_unref(sequence->steps);
    ini_free(sequence->ini);
    g_free(sequence);
}

const Step *sequence_step(const Sequence *sequence, int index)
{
    return &g_array_index(sequence->steps, Step, index);
}

const Step *sequence_step_named(const Sequence *sequence, const char *name)
{
    for (int i = 0; i < sequence_length(sequence); i++)
        if (g_strcmp0(sequence_step(sequence, i)->name, name) == 0)
            return sequence_step(sequence, i);
    return NULL;
}

int sequence_length(const Sequence *sequence)
{
    return (int)sequence->steps->len;
}

bool sequence_asks(const Sequence *sequence)
{
    for (int i = 0; i < sequence_length(sequence); i++)
        if (sequence_step(sequence, i)->kind->asks)
            return true;
    return sequence->every_supply;
}
