#include "ui/cli/cli.h"

#include "base/outfile.h"
#include "base/text.h"
#include "drivers/instruments/instrument.h"
#include "fixtures/profiles/trace.h"
#include "reports/charts/picture_png.h"

#include <errno.h>
#include <string.h>

static struct {
    char *bus, *map, *module, *bytes, *picture, *vdd, *address;
} given;

typedef struct {
    FILE *out;
    JsonOut json;
    double tick_seconds;
    bool is_i2c;
} Listing;

static bool map_channel(const char *pair, BusKind bus, const char *channels[SIGNAL_COUNT],
                        GError **error)
{
    static const char *const spi[] = {"clk", "data", "cs", "dc", NULL};
    static const char *const i2c[] = {"scl", "sda", NULL};
    static const char *const parallel[] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6",
                                           "d7", "cs", "dc", "wr", "rd", NULL};
    static const Signal serial_signals[] = {SIGNAL_D0, SIGNAL_D1, SIGNAL_CS, SIGNAL_DC};
    const char *equals = strchr(pair, '=');
    if (!equals || !equals[1])
        return qc_fail(error, QC_ERROR_INPUT, "--map: \"%.80s\" is not NAME=CHANNEL.", pair);
    g_autofree char *name = g_strchomp(g_strndup(pair, (gsize)(equals - pair)));
    int index = 0;
    if (!text_choose(bus_is_parallel(bus) ? parallel
                     : bus == BUS_I2C     ? i2c
                                          : spi,
                     name, "signal in --map", &index, error))
        return false;
    int signal = bus_is_parallel(bus) ? text_index(signal_names, name) : (int)serial_signals[index];
    if (channels[signal])
        return qc_fail(error, QC_ERROR_INPUT, "--map names %s twice.", name);
    channels[signal] = equals + 1 + strspn(equals + 1, " ");
    return true;
}

static bool map_channels(char **pairs, BusKind bus, const char *channels[SIGNAL_COUNT],
                         GError **error)
{
    for (char **pair = pairs; *pair; pair++)
        if (!map_channel(*pair, bus, channels, error))
            return false;
    /* An unmapped CS#, D/C# or 6800 R/W# reads low, meaning selected, command and write. */
    unsigned needed = !bus_is_parallel(bus) ? PIN_CLOCK | PIN_SERIAL
                                            : PIN_DATA | (bus == BUS_8080 ? PIN_WR : PIN_RD);
    for (int signal = 0; signal < SIGNAL_COUNT; signal++)
        if (needed >> signal & 1 && !channels[signal])
            return qc_fail(error, QC_ERROR_INPUT, "--map needs %s for the %s bus.",
                           bus == BUS_I2C          ? "scl and sda"
                           : !bus_is_parallel(bus) ? "clk and data"
                                                   : signal_names[signal],
                           bus_names[bus]);
    return true;
}

static void list_item(void *data, const TraceItem *item)
{
    static const char *const kinds[] = {"begin",   "end",  "address", "nack",
                                        "command", "data", "read"};
    Listing *listing = data;
    char hex[3 * sizeof item->bytes + 1] = "";
    for (size_t i = 0; i < MIN((size_t)item->count, sizeof item->bytes); i++)
        g_snprintf(hex + 3 * i - (i > 0), 4, i ? " %02X" : "%02X", item->bytes[i]);
    double seconds = (double)item->tick * listing->tick_seconds;
    if (cli.json) {
        out_object(&listing->json, NULL);
        out_number(&listing->json, "time", seconds);
        out_text(&listing->json, "kind", kinds[item->kind]);
        out_int(&listing->json, "count", item->count);
        out_text(&listing->json, "bytes", hex);
        out_text(&listing->json, "name", item->name);
        out_object_end(&listing->json);
    } else if (item->kind == ITEM_BEGIN) {
        fprintf(listing->out, "%.7f s  %s\n", seconds, listing->is_i2c ? "start" : "select");
    } else if (item->kind >= ITEM_DATA) {
        fprintf(listing->out, "    %-8s %s%s  (%" G_GINT64_FORMAT ")\n", kinds[item->kind], hex,
                item->count > (gint64)sizeof item->bytes ? " …" : "", item->count);
    } else if (item->kind != ITEM_END) {
        fprintf(listing->out, "    %-8s %s  %s\n", kinds[item->kind], hex,
                item->name ? item->name : "");
    }
}

/* Lists the timing results. Returns whether any limit is violated. */
static bool list_timing(Listing *listing, const Trace *trace, const Timing *timing,
                        double resolution)
{
    bool violated = false;
    bool noisy = noise_spikes(&trace->noise, true).count > 0;
    if (cli.json)
        out_array(&listing->json, "timings");
    else
        fprintf(listing->out, "\nTiming, each uncertain by %s:\n", QUANTITY(resolution, "s"));
    for (TimingParameter each = 0; each < TIMING_COUNT; each++) {
        TimingRecord record = {.name = (char *)timing_names[each],
                               .bound = timing->limit[each],
                               .resolution = resolution};
        if (isnan(record.bound))
            continue;
        record.outcome = decoder_judge(&trace->decoder, timing, each, listing->tick_seconds,
                                       resolution, &record.measured);
        if (noisy && record.outcome == TIMING_VIOLATED)
            record.outcome = TIMING_UNRESOLVED;
        violated |= record.outcome == TIMING_VIOLATED;
        if (cli.json) {
            out_object(&listing->json, NULL);
            fields_write_json(&unit_part_layouts[PART_TIMINGS], &record, &listing->json);
            out_object_end(&listing->json);
        } else {
            fprintf(listing->out, "  %-15s %-11s %s, %s %s\n", record.name,
                    timing_outcome_names[record.outcome], QUANTITY(record.measured, "s"),
                    each >= TIMING_ACCESS ? "max" : "min", QUANTITY(record.bound, "s"));
        }
    }
    if (cli.json)
        out_array_end(&listing->json);
    return violated;
}

static bool list_findings(Listing *listing, const Trace *trace)
{
    g_autoptr(GPtrArray) problems = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    trace_check_delivery(trace, problems, notes);
    if (trace->profile)
        trace_check_power_up(trace, problems, notes);
    if (cli.json) {
        out_texts(&listing->json, "problems", problems);
        out_texts(&listing->json, "notes", notes);
        return problems->len;
    }
    if (problems->len + notes->len)
        fputs("\nFindings:\n", listing->out);
    else if (trace->profile)
        fputs("\nPower-up commands: as the datasheet has them.\n", listing->out);
    for (guint i = 0; i < problems->len; i++)
        fprintf(listing->out, "  Problem: %s\n", (char *)problems->pdata[i]);
    for (guint i = 0; i < notes->len; i++)
        fprintf(listing->out, "  Note: %s\n", (char *)notes->pdata[i]);
    return problems->len;
}

static int decode(CaptureFile *file, Trace *trace, Listing *listing, double vdd, GError **error)
{
    BusKind bus = trace->decoder.bus;
    if (cli.json) {
        out_object(&listing->json, NULL);
        out_text(&listing->json, "bus", bus_names[bus]);
        out_array(&listing->json, "items");
    }
    if (!capture_file_stream(file, trace_edges, trace, error))
        return EXIT_USAGE;
    trace_end(trace);
    if (cli.json) {
        out_array_end(&listing->json);
        out_int(&listing->json, "transactions", trace->transactions);
        out_int(&listing->json, "bytes", trace->written);
        out_int(&listing->json, "nacks", trace->nacks);
    } else {
        fprintf(listing->out,
                "\n%" G_GINT64_FORMAT " transactions, %" G_GINT64_FORMAT " bytes written.\n",
                trace->transactions, trace->written);
    }
    bool found =
        trace->profile && list_timing(listing, trace, profile_timing(trace->profile, bus, vdd),
                                      file->resolution_seconds);
    found |= list_findings(listing, trace);
    if (cli.json)
        out_object_end(&listing->json);
    return found ? EXIT_FAILED : EXIT_DONE;
}

static void close_file(FILE **file)
{
    if (*file)
        fclose(*file);
}

static bool print_spool(FILE *spool, GError **error)
{
    char block[65536];
    if (fflush(spool) != 0 || fseek(spool, 0, SEEK_SET) != 0)
        return qc_fail(error, QC_ERROR_STORAGE, "Cannot write a temporary file: %s.",
                       g_strerror(errno));
    cli.printed = true;
    for (size_t size; (size = fread(block, 1, sizeof block, spool)) > 0;)
        fwrite(block, 1, size, stdout);
    return true;
}

static Profile *load_module(BusKind bus, double *vdd, GError **error)
{
    g_autoptr(Profile) profile = profile_load(given.module, error);
    if (!profile || !profile_check_bus(profile, bus, error))
        return NULL;
    Rail logic = profile_is_board(profile) ? RAIL_VIN : RAIL_VDD;
    *vdd = profile->rails[logic].test;
    if (given.vdd && !quantity_parse(given.vdd, "V", vdd, NULL) &&
        !quantity_parse_number(given.vdd, vdd, error))
        return NULL;
    return profile_check_volts(profile, logic, *vdd, error) ? g_steal_pointer(&profile) : NULL;
}

int command_decode(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("bus", &given.bus, "BUS", "spi4, spi3, i2c, 8080 or 6800"),
        OPTION("map", &given.map, "NAME=CHANNEL,...",
               "clk, data, cs, dc; scl, sda; or d0 to d7, cs, dc, wr, rd"),
        OPTION("module", &given.module, "PART", "Check timing and power-up against this datasheet"),
        OPTION("vdd", &given.vdd, "VOLTS",
               "The VDD that the timing is for (default: the test voltage)"),
        OPTION("address", &given.address, "0x3C",
               "Which of two displays on I2C (default: the first that answers)"),
        OPTION("bytes", &given.bytes, "FILE", "Write every byte that the host wrote"),
        OPTION("picture", &given.picture, "FILE.png",
               "Draw what the glass would show; needs --module"),
        {0},
    };
    static const char *const addresses[] = {"0x3C", "0x3D", NULL};
    int bus = 0;
    int strap = -1;
    double vdd = 0;
    if (!cli_parse(GROUPS(options), 1, 1, error) || !cli_require(given.bus, "--bus", error) ||
        !cli_require(given.map, "--map", error) ||
        !cli_choice(given.bus, bus_names, "bus", &bus, error) ||
        (given.address && !text_choose(addresses, given.address, "address", &strap, error)) ||
        (given.picture && !cli_require(given.module, "--module with --picture", error)) ||
        !outfile_check_distinct(given.bytes, cli.words[0], error) ||
        !outfile_check_distinct(given.picture, cli.words[0], error))
        return EXIT_USAGE;
    const char *channels[SIGNAL_COUNT] = {0};
    g_auto(GStrv) pairs = text_split(given.map, ",");
    g_autoptr(Profile) profile = given.module ? load_module((BusKind)bus, &vdd, error) : NULL;
    g_auto(CaptureFile) file = {0};
    if (*error || !map_channels(pairs, (BusKind)bus, channels, error) ||
        !capture_file_open(&file, cli.words[0], channels, error))
        return EXIT_USAGE;
    g_autoptr(Outfile) bytes = given.bytes ? outfile_open(given.bytes, error) : NULL;
    /*
     * The JSON is buffered in a temporary file, so that no partial document is printed if the
     * capture turns out to be damaged.
     */
    __attribute__((cleanup(close_file))) FILE *spool = cli.json ? tmpfile() : NULL;
    if (*error || (cli.json && !spool))
        return qc_fail(error, QC_ERROR_STORAGE, "Cannot make a temporary file: %s.",
                       g_strerror(errno));
    Listing listing = {spool ? spool : stdout,
                       {.out = spool, .one_line = true},
                       file.tick_seconds,
                       bus == BUS_I2C};
    Trace trace = {.profile = profile,
                   .has_dc = channels[SIGNAL_DC] != NULL,
                   .tick_seconds = file.tick_seconds,
                   .resolution_seconds = file.resolution_seconds,
                   .address = strap < 0 ? 0 : I2C_ADDRESS + strap,
                   .bytes = bytes ? bytes->stream : NULL,
                   .on_item = list_item,
                   .data = &listing,
                   .held_high = bus == BUS_8080 && !channels[SIGNAL_RD] ? PIN_RD : 0};
    trace_begin(&trace, (BusKind)bus);
    int status = decode(&file, &trace, &listing, vdd, error);
    Picture picture;
    if (!*error && given.picture) {
        trace_picture(&trace, &picture);
        picture_save_png(&picture, profile, given.picture, error);
    }
    if (!*error && (!bytes || outfile_commit(bytes, error)) && spool)
        print_spool(spool, error);
    return status;
}
