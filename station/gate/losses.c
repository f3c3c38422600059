#include "station/gate/losses.h"

#include "station/gate/approver.h"

Loss loss_new(void)
{
    return (Loss){.inspectors = g_ptr_array_new_with_free_func(g_free)};
}

void loss_clear(Loss *loss)
{
    g_clear_pointer(&loss->refusal, g_free);
    g_clear_pointer(&loss->inspectors, g_ptr_array_unref);
}

void loss_add(Loss *loss, Need need, GPtrArray *inspectors, const char *format, ...)
{
    g_ptr_array_extend_and_steal(loss->inspectors, inspectors);
    if (need <= loss->need)
        return;
    va_list args;
    va_start(args, format);
    g_free(loss->refusal);
    loss->refusal = g_strdup_vprintf(format, args);
    loss->need = need;
    va_end(args);
}

bool loss_is_approved(const Loss *loss, const Change *change, GError **error)
{
    bool has_approver = change->approver && !names_same(change->approver, change->person);
    const char *second_person = has_approver                        ? change->approver
                                : loss->need == NEEDS_NON_INSPECTOR ? change->person
                                                                    : NULL;
    if (loss->need == NEEDS_NOBODY ||
        (second_person && !names_include(loss->inspectors, second_person)))
        return true;
    if (second_person)
        return qc_fail(error, QC_ERROR_INPUT, _("%s inspected a lot that this concerns. %s"),
                       second_person, loss->refusal);
    return qc_fail(error, QC_ERROR_INPUT, "%s", loss->refusal);
}
