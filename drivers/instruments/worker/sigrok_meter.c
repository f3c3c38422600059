/* Meters through libsigrok. The scpi-dmm driver queries each reading; other drivers stream. */
#include "drivers/instruments/worker/sigrok.h"

#include <math.h>

#define NOT_LIVE_DC                                                                                \
    (SR_MQFLAG_AC | SR_MQFLAG_HOLD | SR_MQFLAG_RELATIVE | SR_MQFLAG_MIN | SR_MQFLAG_MAX |          \
     SR_MQFLAG_AVG)

static struct {
    enum sr_mq quantity;
    const struct sr_channel *channel;
    bool received;
    double value, resolution;
} reading;

static const struct sr_channel *find_channel(const char *name)
{
    for (GSList *each = sr_dev_inst_channels_get(device); each; each = each->next)
        if (!*name || g_ascii_strcasecmp(((struct sr_channel *)each->data)->name, name) == 0)
            return each->data;
    die("it has no channel \"%s\"", name);
}

static void on_packet(const struct sr_dev_inst *source, const struct sr_datafeed_packet *packet,
                      void *unused)
{
    (void)source;
    (void)unused;
    const struct sr_datafeed_analog *analog = packet->payload;
    int index = packet->type == SR_DF_ANALOG
                    ? g_slist_index(analog->meaning->channels, reading.channel)
                    : -1;
    if (index < 0 || analog->num_samples == 0)
        return;
    guint channels = g_slist_length(analog->meaning->channels);
    g_autofree float *values = g_new(float, (gsize)analog->num_samples *channels);
    must(sr_analog_to_float(analog, values), "convert the reading");
    bool wanted =
        analog->meaning->mq == reading.quantity && !(analog->meaning->mqflags & NOT_LIVE_DC);
    reading.value = wanted ? values[(analog->num_samples - 1) * channels + (guint)index] : NAN;
    reading.resolution = pow(10, -analog->encoding->digits);
    reading.received = true;
}

/* Only reopening clears the driver's buffered packets. The scan consumes the packet in progress. */
static void sync_meter(void)
{
    device_reopen();
}

/*
 * Fires the driver's poll timer at once. The session runs only while a reading is wanted, so there
 * is no need to wait for the timer.
 */
static void poll_once(void)
{
    GSource *timer = g_main_context_find_source_by_user_data(NULL, device);
    if (timer) {
        g_source_set_ready_time(timer, 0);
        g_main_context_iteration(NULL, TRUE);
    }
    if (!reading.received)
        die("it gave no reading");
    device_check_link();
    /* An empty reply also reads as zero, so accept zero only if the meter answers another query. */
    g_autoptr(GVariant) quantity = NULL;
    if (reading.value == 0)
        must(sr_config_get(sr_dev_inst_driver_get(device), device, NULL, SR_CONF_MEASURED_QUANTITY,
                           &quantity),
             "confirm a reading of zero");
    reading.resolution = 0;
}

static double read_meter(bool amps, double *resolution)
{
    reading.quantity = amps ? SR_MQ_CURRENT : SR_MQ_VOLTAGE;
    reading.channel = find_channel(device_open_request->channel);
    reading.received = false;
    struct sr_session *session = device_start(on_packet);
    if (device_is("scpi-dmm"))
        poll_once();
    while (!reading.received) {
        if (sr_session_is_running(session) != TRUE)
            die("it gave no reading");
        g_main_context_iteration(NULL, TRUE);
    }
    *resolution = reading.resolution;
    return reading.value;
}

/* libsigrok cannot set a range. The meters that scpi-dmm knows all take Keysight's commands. */
static void hold_high_range(bool hold)
{
    if (device_is("scpi-dmm"))
        device_send_if_on_network(hold ? "SENS:CURR:DC:RANG 0.1" : "SENS:CURR:DC:RANG:AUTO 1");
}

const MeterOps sigrok_meter = {sync_meter, read_meter, hold_high_range};
