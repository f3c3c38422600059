/* The commands for setting a bench up: devices, and virtual run. */
#include "ui/cli/cli.h"
#include "ui/common/station_options.h"

#include "base/clock.h"
#include "base/outfile.h"
#include "base/paths.h"
#include "base/text.h"
#include "drivers/bridge/devices.h"
#include "reports/charts/picture_png.h"

#include <signal.h>
#include <string.h>
#include <sys/wait.h>

typedef struct {
    char *name, *model, *serial, *error;
} Probe;

static const Layout probe_layout =
    LAYOUT(Probe, FIELD(Probe, name, TEXT), FIELD(Probe, model, TEXT), FIELD(Probe, serial, TEXT),
           FIELD(Probe, error, TEXT));

static struct {
    char *bench, *module, *bus, *supply, *picture;
    char **probes;
} given;

static bool probe(InstrumentSpec spec, const char *name, Rows *probes)
{
    g_autoptr(GError) error = NULL;
    spec.unit = NULL; /* Identifying an instrument must not change its settings. */
    g_autoptr(Instrument) instrument = instrument_begin_open(&spec, &error);
    bool answered = instrument && instrument_finish_open(instrument, &error);
    rows_add(probes, answered ? &(Probe){(char *)name, instrument->model, instrument->serial, NULL}
                              : &(Probe){(char *)name, NULL, NULL, error->message});
    return answered;
}

static void print_devices(const Rows *bridges, const Rows *probes)
{
    if (cli.json) {
        out_object(cli_json(), NULL);
        rows_write_json(bridges, "bridges", cli_json());
        rows_write_json(probes, "instruments", cli_json());
        out_object_end(cli_json());
        return;
    }
    if (!rows_count(bridges))
        puts("No FT2232H or FT232H is attached.");
    ROWS_EACH (AttachedBridge, bridge, bridges)
        printf("%s, serial %s, on USB bus %d at address %d.%s%s\n", bridge->chip,
               bridge->serial ? bridge->serial : "unknown", bridge->usb_bus, bridge->usb_address,
               bridge->note ? "\n  " : "", bridge->note ? bridge->note : "");
    ROWS_EACH (Probe, found, probes)
        printf("%s: %s %s\n", found->name, found->error ? found->error : found->model,
               found->serial ? found->serial : "");
}

int command_devices(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("bench", &given.bench, "FILE", "Probe this bench's instruments"),
        OPTION_LIST("probe", &given.probes, "DRIVER:CONN",
                    "Probe an instrument, as in scpi-dmm:tcp-raw/HOST/5025"),
        {0},
    };
    g_autoptr(Bench) bench = cli_parse(GROUPS(options), 0, 0, error) && given.bench
                                 ? bench_load(given.bench, error)
                                 : NULL;
    if (*error)
        return EXIT_USAGE;
    g_auto(Rows) bridges = rows_new(&attached_bridge_layout);
    g_auto(Rows) probes = rows_new(&probe_layout);
    g_autoptr(GError) no_usb = NULL;
    if (!devices_find_bridges(&bridges, &no_usb))
        cli_message("%s", no_usb->message);
    bool all_ok = true;
    ROWS_EACH (AttachedBridge, bridge, &bridges)
        all_ok = all_ok && (bridge->usable || text_index(bridge_chip_names, bridge->chip) < 0);
    for (int i = 0; bench && i < bench->instrument_count; i++) {
        InstrumentSpec spec = bench->instruments[i].spec;
        g_autofree char *ports = bench_serial_ports(bench);
        spec.other_ports = ports;
        all_ok = probe(spec, bench->instruments[i].section, &probes) && all_ok;
    }
    for (char **named = given.probes; named && *named; named++) {
        g_auto(GStrv) parts = g_strsplit(*named, ":", 2);
        const char *conn =
            parts[0] && parts[1]
                ? parts[1] + (g_str_has_prefix(parts[1], "conn=") ? strlen("conn=") : 0)
                : NULL;
        all_ok = probe(instrument_spec_to_probe(parts[0] ? parts[0] : "", conn), *named, &probes) &&
                 all_ok;
    }
    print_devices(&bridges, &probes);
    return all_ok ? EXIT_DONE : EXIT_FAILED;
}

static void restore_signals(void *unused)
{
    (void)unused;
    signal(SIGINT, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
}

static int run_program(char **argv, const Bench *bench, GError **error)
{
    for (int i = 0; i < bench->instrument_count; i++) {
        g_autofree char *name = g_strcanon(g_ascii_strup(bench->instruments[i].section, -1),
                                           G_CSET_A_2_Z G_CSET_DIGITS, '_');
        g_autofree char *variable = g_strconcat("OLEDQC_VIRTUAL_", name, NULL);
        g_setenv(variable, bench->instruments[i].spec.conn, TRUE);
    }
    int status = 0;
    g_autoptr(GError) cause = NULL;
    signal(SIGINT, SIG_IGN); /* Ctrl-C ends the program, and the picture is still saved. */
    if (!g_spawn_sync(NULL, argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_CHILD_INHERITS_STDIN,
                      restore_signals, NULL, NULL, NULL, &status, &cause))
        return qc_fail(error, QC_ERROR_INPUT, "%s.", cause->message);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int command_virtual(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("module", &given.module, "PART", "The module to model"),
        OPTION("bus", &given.bus, "BUS",
               "spi4 (default), spi3 or i2c; any, with --bench reference"),
        OPTION("picture", &given.picture, "FILE.png", "Save what the glass shows at the end"),
        OPTION("bench", &given.bench, "FILE", "Model this wiring instead of the breakout"),
        OPTION("supply", &given.supply, "NAME",
               "external or pump (default on a breakout: its pump, if any)"),
        {0},
    };
    int bus = BUS_SPI4;
    int supply = -1;
    VirtualOptions *settings = &station.virtual;
    if (!cli_parse(GROUPS(options, virtual_option_entries), 1, G_MAXINT, error))
        return EXIT_USAGE;
    char **program = cli.words + 1;
    if (!g_str_equal(cli.words[0], "run") || !*program)
        return qc_fail(error, QC_ERROR_INPUT, "Usage: oledqc virtual %s", cli.command->arguments);
    if (!cli_require(given.module, "--module", error) ||
        !cli_choice(given.bus, bus_names, "bus", &bus, error) ||
        !cli_choice(given.supply, supply_names, "supply", &supply, error) ||
        !virtual_options_finish(error) || !virtual_use_stand_in(cli.argv, error))
        return EXIT_USAGE;
    settings->for_other_programs = true;
    settings->realtime = TRUE; /* The program's own delays must count as elapsed time. */
    g_autoptr(Profile) profile = profile_load(given.module, error);
    g_autoptr(Bench) bench = profile ? bench_load(given.bench      ? given.bench
                                                  : bus == BUS_I2C ? "breakout-i2c"
                                                                   : "breakout-spi",
                                                  error)
                                     : NULL;
    if (!bench)
        return EXIT_USAGE;
    Supply powered = default_supply(profile, supply, !bench->switches_power);
    g_autoptr(Outfile) trial = given.picture ? outfile_open(given.picture, error) : NULL;
    g_clear_pointer(&trial, outfile_free);
    if (*error || !profile_check_bus(profile, (BusKind)bus, error) ||
        !profile_check_supply(profile, powered, error) ||
        !bench_check_wiring(bench, profile, (BusKind)bus, powered, error) ||
        !virtual_check_options(settings, profile, error))
        return EXIT_USAGE;
    g_autoptr(VirtualBench) virtual = virtual_start(bench, settings, error);
    if (!virtual || !virtual_load(virtual, profile, 1, powered, (BusKind)bus, error))
        return EXIT_NO_VERDICT;
    int status = run_program(program, bench, error);
    if (!*error && given.picture) {
        Picture light;
        clock_wait_until(clock_now() + profile->power.outputs_on_seconds + 0.05);
        virtual_glass(virtual, &light);
        picture_save_png(&light, profile, given.picture, error);
    }
    return status;
}
