/* Supplies through libsigrok. A supply with a single output has no channel groups. */
#include "base/text.h"
#include "drivers/instruments/worker/sigrok.h"

#include <math.h>

static char *list_outputs(bool *share_a_switch)
{
    GString *names = g_string_new(NULL);
    for (GSList *each = sr_dev_inst_channel_groups_get(device); each; each = each->next) {
        struct sr_channel_group *output = each->data;
        text_append_item(names, ",", output->name);
        int capabilities = sr_dev_config_capabilities_list(device, output, SR_CONF_ENABLED);
        *share_a_switch |= !((unsigned)capabilities & SR_CONF_SET);
    }
    return g_string_free(names, FALSE);
}

static struct sr_channel_group *output_named(const char *name)
{
    GSList *groups = sr_dev_inst_channel_groups_get(device);
    for (GSList *each = groups; each; each = each->next)
        if (g_ascii_strcasecmp(((struct sr_channel_group *)each->data)->name, name) == 0)
            return each->data;
    if (groups)
        die("it has no channel \"%s\"", name);
    return NULL;
}

static void set_output(const char *output, double volts, double amps)
{
    must(sr_config_set(device, output_named(output), SR_CONF_VOLTAGE_TARGET,
                       g_variant_new_double(volts)),
         "set the output");
    must(sr_config_set(device, output_named(output), SR_CONF_CURRENT_LIMIT,
                       g_variant_new_double(amps)),
         "set the output");
}

static void turn_output(const char *output, bool on)
{
    must(sr_config_set(device, output_named(output), SR_CONF_ENABLED, g_variant_new_boolean(on)),
         "switch the output");
}

static double get_setting(const char *output, Setting setting)
{
    static const uint32_t keys[] = {SR_CONF_VOLTAGE_TARGET, SR_CONF_CURRENT_LIMIT, SR_CONF_ENABLED,
                                    SR_CONF_VOLTAGE, SR_CONF_CURRENT};
    g_autoptr(GVariant) value = NULL;
    gint64 began = g_get_monotonic_time();
    device_check_link();
    int status = sr_config_get(sr_dev_inst_driver_get(device), device, output_named(output),
                               keys[setting], &value);
    device_check_link();
    if (setting == SETTING_MEASURED_AMPS && status == SR_ERR_NA)
        return NAN;
    must(status, "read the output back");
    /* After a second with no reply, this driver returns its previous value as if it were new. */
    if (device_is("korad-kaxxxxp") && g_get_monotonic_time() - began > G_USEC_PER_SEC)
        die("it did not answer");
    return g_variant_is_of_type(value, G_VARIANT_TYPE_BOOLEAN) ? g_variant_get_boolean(value)
                                                               : g_variant_get_double(value);
}

const SupplyOps sigrok_supply = {list_outputs, set_output, turn_output, get_setting};
