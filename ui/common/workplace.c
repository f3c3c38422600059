#include "ui/common/workplace.h"

#include "base/paths.h"
#include "station/inspections/lot_open.h"

#include <string.h>
#include <sys/stat.h>

/* Returns the name of the shipped bench file behind a name such as "virtual-desk", or NULL. */
static const char *bench_file_for_virtual_name(const char *name)
{
    static const char *const virtual_benches[][2] = {{"virtual", "reference"},
                                                     {"virtual-breakout", "breakout-spi"},
                                                     {"virtual-desk", "desk"},
                                                     {"virtual-lab", "lab"},
                                                     {"virtual-camera", "camera"}};
    for (size_t i = 0; i < G_N_ELEMENTS(virtual_benches); i++)
        if (g_ascii_strcasecmp(name, virtual_benches[i][0]) == 0)
            return virtual_benches[i][1];
    return NULL;
}

bool bench_name_is_virtual(const char *bench)
{
    struct stat status;
    g_autofree char *configured = paths_configured_bench();
    if (!bench)
        return lstat(configured, &status) != 0;
    return bench_file_for_virtual_name(bench) || g_str_has_prefix(bench, "virtual:");
}

static Bench *load_bench(const StationOptions *options, GError **error)
{
    const char *name = options->bench;
    if (!bench_name_is_virtual(name)) {
        g_autofree char *configured = paths_configured_bench();
        return bench_load(name ? name : configured, error);
    }
    if (name && g_str_has_prefix(name, "virtual:"))
        return bench_load(name + strlen("virtual:"), error);
    const char *file = bench_file_for_virtual_name(name ? name : "virtual");
    if (g_str_equal(file, "breakout-spi") && options->session.bus == BUS_I2C)
        file = "breakout-i2c";
    g_autofree char *relative = g_strdup_printf("share/oledqc/benches/%s.ini", file);
    g_autofree char *path = paths_installed(relative);
    return bench_load(path, error);
}

bool workplace_check_options(const StationOptions *options, GError **error)
{
    if (!bench_name_is_virtual(options->bench) &&
        (options->has_virtual_options || options->simulated_operator))
        return qc_fail(error, QC_ERROR_INPUT,
                       "The simulated operator, seeds and faults exist only on the virtual bench. "
                       "Add --bench virtual, or leave them out.");
    return virtual_check_options(&options->virtual, NULL, error);
}

Workplace *workplace_open(StationOptions *options, const Operator *person, GError **error)
{
    bool virtual = bench_name_is_virtual(options->bench);
    /* Under "oledqc virtual run", even a real bench's file connects to the virtual bench. */
    options->session.simulated = virtual || g_getenv(LINK_VARIABLE);
    options->session.bench_prefix = virtual ? "virtual:" : "";
    options->session.draw_seed = virtual ? options->virtual.seed : -1;

    g_autoptr(Workplace) workplace = g_new0(Workplace, 1);
    workplace->options = options;
    workplace->loader = (VirtualLoader){.person = *person, .answers = options->simulated_operator};
    workplace->loader.instruments_only = !virtual && options->session.simulated;
    Operator operator= options->session.simulated ? virtual_loader_operator(&workplace->loader)
                                                  : * person;
    if (!workplace_check_options(options, error) ||
        !(workplace->bench = load_bench(options, error)) ||
        !(workplace->session =
              session_new(&options->session, workplace->bench, &operator, error)) ||
        (virtual &&
         !(workplace->virtual = virtual_start(workplace->bench, &options->virtual, error))))
        return NULL;
    workplace->loader.bench = workplace->loader.instruments_only ? virtual_join()
                                                                 : workplace->virtual;
    return g_steal_pointer(&workplace);
}

void workplace_close(Workplace *workplace)
{
    if (!workplace)
        return;
    session_free(workplace->session);
    virtual_stop(workplace->loader.bench);
    bench_free(workplace->bench);
    g_free(workplace);
}

bool workplace_check_module(const Workplace *workplace, const Profile *profile, GError **error)
{
    return virtual_check_options(&workplace->options->virtual, profile, error);
}

bool workplace_seat_unit(Workplace *workplace, const Profile *profile, BusKind bus, Supply supply,
                         GError **error)
{
    return !workplace->virtual ||
           (profile_check_bus(profile, bus, error) &&
            profile_check_supply(profile, supply, error) &&
            virtual_load(workplace->virtual, profile, 1, supply, bus, error));
}

bool workplace_choose(Workplace *workplace, const Profile *profile, const Sequence *sequence,
                      GError **error)
{
    const StationOptions *options = workplace->options;
    BusKind bus = default_bus(profile, options->session.bus, workplace->bench->buses);
    Supply supply = default_supply(profile, options->supply, !workplace->bench->switches_power);
    return workplace_check_module(workplace, profile, error) &&
           session_choose(workplace->session, profile, sequence, bus, supply, error);
}
