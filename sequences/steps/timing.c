/* Uses the logic analyzer to verify that the bench drives the bus within the datasheet's timing. */
#include "sequences/run.h"

#include "base/infile.h"
#include "base/limits.h"
#include "base/outfile.h"
#include "base/text.h"
#include "drivers/decode/noise.h"
#include "drivers/instruments/worker/protocol.h"
#include "sequences/captions.h"

#include <string.h>

/*
 * Sends commands, data, a repeated start, a second transaction and reads, to produce every edge
 * that has a timing limit.
 */
static void send_burst(void *data)
{
    Display *display = data;
    static const guint8 edges[] = {0x55, 0xaa, 0x0f, 0xf0, 0x00};
    static const guint8 zeros[sizeof edges] = {0};
    bool parallel = bus_is_parallel(bus_kind(display->bus));
    display_seek(display, 0, display->glass.column_offset);
    bus_write(display->bus, true, edges, sizeof edges);
    bus_release(display->bus);
    if (parallel) {
        bus_read(display->bus, false, 2);
        bus_release(display->bus);
    }
    display_seek(display, 0, display->glass.column_offset);
    bus_write(display->bus, true, zeros, sizeof zeros);
    for (size_t i = 0; i < sizeof zeros; i++)
        display->known[0][(size_t)display->glass.column_offset + i] = 0;
}

static void keep_written(void *data, BusEventKind kind, guint8 byte, gint64 tick)
{
    (void)tick;
    int entry = byte | (kind == BUS_EVENT_DATA ? 0x100 : 0);
    if (kind == BUS_EVENT_COMMAND || kind == BUS_EVENT_DATA)
        g_array_append_val((GArray *)data, entry);
}

static void judge(Run *run, const Decoder *decoder, double tick, GString *violated)
{
    const Timing *timing = profile_timing(run->profile, run->power.bus, run->power.vdd);
    g_autofree char *conditions = run_conditions(run, NULL);
    g_autoptr(GString) unresolved = g_string_new(NULL);
    for (TimingParameter each = 0; each < TIMING_OUTPUT_DISABLE; each++) {
        TimingRecord record = {.name = (char *)timing_names[each],
                               .bound = timing->limit[each],
                               .resolution = tick,
                               .conditions = conditions,
                               .bus = (char *)bus_names[run->power.bus]};
        if (isnan(record.bound))
            continue;
        record.outcome = decoder_judge(decoder, timing, each, tick, tick, &record.measured);
        rows_add(&run->unit->timings, &record);
        if (record.outcome == TIMING_VIOLATED)
            g_string_append_printf(violated, "%s%s is %s against %s", violated->len ? ", " : "",
                                   record.name, QUANTITY(record.measured, "s"),
                                   QUANTITY(record.bound, "s"));
        else if (record.outcome != TIMING_MET)
            text_append_item(unresolved, ", ", record.name);
    }
    if (!unresolved->len)
        return;
    run->record.caveat = CAVEAT_UNRESOLVED;
    run_note(run, "unresolved at %s: %s", QUANTITY(1 / tick, "Hz"), unresolved->str);
}

static void attach(Run *run, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = infile_read(path, LIMIT_ATTACHMENT_BYTES, &error);
    if (!bytes) {
        run_note(run, "The capture was not attached: %s", error->message);
        return;
    }
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *conditions = run_conditions(run, NULL);
    Attachment capture = {.name = name,
                          .media_type = "application/vnd.sigrok.session",
                          .row = -1,
                          .column = -1,
                          .bytes = bytes};
    caption_capture(rows_add(&run->unit->attachments, &capture), conditions);
}

/*
 * Saves the capture. Returns a sentence that gives its path, or the reason that it was not saved.
 */
static char *save(Run *run, const Capture *capture, bool failed)
{
    g_autofree char *serial = outfile_safe_name(run->unit->serial);
    g_autofree char *now = g_strdelimit(text_timestamp(), ":", '-');
    g_autofree char *path = g_strdup_printf("%s/%s-%s-%s.sr", run->recipe->capture_folder, serial,
                                            bus_names[run->power.bus], now);
    g_autoptr(GError) error = NULL;
    g_mkdir_with_parents(run->recipe->capture_folder, 0777);
    if (!capture_save(capture, path, &error))
        return g_strdup(error->message);
    if (failed)
        attach(run, path);
    return g_strdup_printf(_("The capture is in %s."), path);
}

typedef struct {
    Capture capture;
    Decoder decoder;
    guint sent, seen;
    bool same;
    Spikes spikes;
} Burst;

static bool same_bytes(const GArray *sent, const GArray *seen)
{
    return seen->len == sent->len && memcmp(seen->data, sent->data, sent->len * sizeof(int)) == 0;
}

static bool breaks_timing(const Run *run, const Decoder *decoder, double tick)
{
    const Timing *timing = profile_timing(run->profile, run->power.bus, run->power.vdd);
    double measured = 0;
    for (TimingParameter each = 0; each < TIMING_OUTPUT_DISABLE; each++)
        if (decoder_judge(decoder, timing, each, tick, tick, &measured) == TIMING_VIOLATED)
            return true;
    return false;
}

/* Returns the signals that hold their level for only one sample at edge @i. */
static unsigned lone_levels(const GArray *edges, guint i)
{
    if (i == 0 || i + 1 == edges->len)
        return 0;
    const guint64 *edge = &g_array_index(edges, guint64, i);
    if (EDGE_SAMPLE(edge[1]) - EDGE_SAMPLE(edge[0]) > 1)
        return 0;
    return EDGE_LEVELS((edge[0] ^ edge[-1]) & (edge[0] ^ edge[1]));
}

/*
 * The bench's own pulses may be only a few samples long, so width alone cannot identify a spike.
 * Instead, one-sample pulses count as noise if the capture matches what was sent once they are
 * removed.
 */
static Spikes find_lone_samples(const Run *run, const Capture *capture, const GArray *sent)
{
    g_autoptr(GArray) seen = g_array_new(FALSE, FALSE, sizeof(int));
    Decoder decoder;
    decoder_init(&decoder, run->power.bus, keep_written, seen);
    Spikes spikes = {0};
    for (guint i = 0; i < capture->edges->len; i++) {
        guint64 edge = g_array_index(capture->edges, guint64, i);
        unsigned lone = lone_levels(capture->edges, i);
        if (lone && !spikes.count++) {
            spikes.first_tick = EDGE_SAMPLE(edge);
            spikes.signal = (Signal)g_bit_nth_lsf(lone, -1);
        }
        decoder_feed(&decoder, EDGE_SAMPLE(edge), EDGE_LEVELS(edge) ^ lone);
    }
    bool valid_without_spikes =
        same_bytes(sent, seen) && !breaks_timing(run, &decoder, 1 / capture->rate_hz);
    return valid_without_spikes ? spikes : (Spikes){0};
}

static bool capture_burst(Run *run, int retry, Burst *burst, GError **error)
{
    Display *display = fixture_display(run->fixture);
    g_autoptr(GArray) sent = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) seen = g_array_new(FALSE, FALSE, sizeof(int));
    capture_clear(&burst->capture);
    bus_log_writes(display->bus, sent);
    bool captured = fixture_capture(run->fixture, bus_signals(run->power.bus),
                                    fixture_bench(run->fixture)->analyzer_hz, retry, send_burst,
                                    display, &burst->capture, error);
    bus_log_writes(display->bus, NULL);
    if (!captured)
        return false;
    decoder_init(&burst->decoder, run->power.bus, keep_written, seen);
    double tick = 1 / burst->capture.rate_hz;
    Noise noise;
    noise_init(&noise, run->power.bus, tick, tick);
    for (guint i = 0; i < burst->capture.edges->len; i++) {
        guint64 edge = g_array_index(burst->capture.edges, guint64, i);
        noise_feed(&noise, &burst->decoder, EDGE_SAMPLE(edge), EDGE_LEVELS(edge));
        decoder_feed(&burst->decoder, EDGE_SAMPLE(edge), EDGE_LEVELS(edge));
    }
    burst->sent = sent->len;
    burst->seen = seen->len;
    burst->same = same_bytes(sent, seen);
    burst->spikes = noise_spikes(&noise, true);
    if (!burst->spikes.count && (!burst->same || breaks_timing(run, &burst->decoder, tick)))
        burst->spikes = find_lone_samples(run, &burst->capture, sent);
    return true;
}

static void burst_clear(Burst *burst)
{
    capture_clear(&burst->capture);
}

static bool run_timing(Run *run, const Step *step, GError **error)
{
    (void)step;
    __attribute__((cleanup(burst_clear))) Burst burst = {0};
    /*
     * Retry if too few bytes were seen, since the capture may have missed the burst. The right
     * number of bytes with wrong values is a real fault.
     */
    for (int retry = 0;
         retry == 0 || (retry <= CAPTURE_RETRIES && burst.seen < burst.sent && !burst.spikes.count);
         retry++)
        if (!capture_burst(run, retry, &burst, error))
            return false;
    g_autoptr(GString) violated = g_string_new(NULL);
    bool same = burst.same;
    bool noisy = burst.spikes.count > 0;
    if (same && !noisy)
        judge(run, &burst.decoder, 1 / burst.capture.rate_hz, violated);
    bool failed = !same || noisy || violated->len;
    if (!failed && !run->recipe->keep_captures)
        return true;
    /*
     * Saving takes longer than the heartbeat interval allows, so a failed run is powered down
     * first.
     */
    if (failed && !run_power_down(run, error))
        return false;
    g_autofree char *where = save(run, &burst.capture, failed);
    run_note(run, "%s", where);
    if (noisy)
        return qc_fail(
            error, QC_ERROR_BENCH,
            _("The analyzer shows noise on %s, first at %.9f s of its capture. It is no "
              "fault of the module: check the bench's wiring and the probes' ground. %s"),
            noise_line_name(run->power.bus, burst.spikes.signal),
            (double)burst.spikes.first_tick / burst.capture.rate_hz, where);
    if (!same)
        return qc_fail(error, QC_ERROR_BENCH,
                       _("The analyzer did not see the bytes that were sent (%u of %u). Check its "
                         "probes, rate and window. %s"),
                       burst.seen, burst.sent, where);
    return !violated->len ||
           qc_fail(
               error, QC_ERROR_BENCH,
               _("The analyzer shows that the bench broke the %s timing: %s. Lower gpio-time in "
                 "the bench file. %s"),
               bus_names[run->power.bus], violated->str, where);
}

static bool check_probes(const Step *step, const StepSetting *setting, GError **error)
{
    (void)step;
    for (int signal = 0; signal < SIGNAL_COUNT; signal++)
        if (bus_signals(setting->bus) >> signal & 1 && !setting->bench->probe[signal])
            return qc_fail(error, QC_ERROR_INPUT,
                           "%s: checking the timing of %s needs a probe on \"%s\" in [analyzer].",
                           ini_name(setting->bench->ini), bus_names[setting->bus],
                           signal_names[signal]);
    return true;
}

/* A powered board has no datasheet timing for the report to verify, so the analyzer is optional. */
static bool applies(const Step *step, const StepSetting *setting)
{
    (void)step;
    return !profile_is_board(setting->profile) || !setting->bench ||
           bench_has(setting->bench, ROLE_ANALYZER);
}

/*
 * A bench that is too fast makes a good unit's pins look faulty, so this step runs even after the
 * unit has failed.
 */
const StepKind step_timing = {
    .name = "timing",
    .title = N_("Checking bus timing"),
    .needs = NEEDS_POWER,
    .roles = 1U << ROLE_ANALYZER,
    .checks_bench = true,
    .applies = applies,
    .check = check_probes,
    .run = run_timing,
};
