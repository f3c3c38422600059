/* Logic analyzers through libsigrok. */
#include "base/text.h"
#include "drivers/bridge/signals.h"
#include "drivers/instruments/worker/sigrok.h"

static void on_packet(const struct sr_dev_inst *source, const struct sr_datafeed_packet *packet,
                      void *unused)
{
    (void)source;
    (void)unused;
    if (packet->type == SR_DF_LOGIC)
        edges_add(packet->payload);
}

static void set_count(uint32_t key, const char *text, const char *doing)
{
    guint64 count = (guint64)g_ascii_strtod(text, NULL);
    must(sr_config_set(device, NULL, key, g_variant_new_uint64(count)), doing);
}

static void enable_all(void)
{
    for (GSList *each = sr_dev_inst_channels_get(device); each; each = each->next)
        sr_dev_channel_enable(each->data, TRUE);
}

/*
 * Enables only the channels in @names, because enabled channels share the analyzer's sample rate
 * and bandwidth. Returns the number of bytes per sample.
 */
static int enable_only(char **names)
{
    int bytes = 1;
    for (GSList *each = sr_dev_inst_channels_get(device); each; each = each->next) {
        struct sr_channel *channel = each->data;
        bool wanted = text_index((const char *const *)names, channel->name) >= 0;
        sr_dev_channel_enable(channel, wanted);
        bytes = wanted ? MAX(bytes, channel->index / 8 + 1) : bytes;
    }
    return bytes;
}

void sigrok_capture(char **args)
{
    enable_all();
    edges_begin(device, args + 2);
    int sample_bytes = enable_only(args + 2);
    set_count(SR_CONF_SAMPLERATE, args[0], "set the sample rate");
    set_count(SR_CONF_LIMIT_SAMPLES, args[1], "set the capture's length");
    g_autoptr(GVariant) rate = NULL;
    must(sr_config_get(sr_dev_inst_driver_get(device), device, NULL, SR_CONF_SAMPLERATE, &rate),
         "read the sample rate");
    struct sr_session *session = device_start(on_packet);
    reply_numbers((double)g_variant_get_uint64(rate), sample_bytes);
    must(sr_session_run(session), "capture");
    /* BeagleLogic goes on sending after it is told to stop. */
    device_renew_link();
    edges_end();
}
