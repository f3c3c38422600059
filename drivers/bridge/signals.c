#include "drivers/bridge/signals.h"
#include <math.h>

const char *const signal_names[] = {"d0",  "d1", "d2", "d3", "d4",  "d5",  "d6",  "d7", "cs",
                                    "res", "dc", "wr", "rd", "bs0", "bs1", "bs2", NULL};

const char *const bus_names[] = {"spi4", "spi3", "i2c", "8080", "6800", NULL};

const char *const timing_names[] = {
    "cycle",        "clock-low",      "clock-high",   "data-setup", "data-hold",
    "data-valid",   "address-setup",  "address-hold", "cs-setup",   "cs-hold",
    "cs-hold-read", "write-pulse",    "write-gap",    "read-pulse", "read-gap",
    "read-hold",    "start-setup",    "start-hold",   "stop-setup", "idle",
    "access",       "output-disable", "rise",         "fall",       NULL,
};

bool bus_is_parallel(BusKind bus)
{
    return bus == BUS_8080 || bus == BUS_6800;
}

unsigned bus_signals(BusKind bus)
{
    if (bus_is_parallel(bus))
        return PIN_DATA | PIN_CS | PIN_DC | PIN_WR | PIN_RD;
    return PIN_CLOCK | PIN_SERIAL | (bus == BUS_I2C ? 0U : PIN_CS) |
           (bus == BUS_SPI4 ? PIN_DC : 0U);
}

bool timing_applies(TimingParameter parameter, BusKind bus)
{
    if (parameter >= TIMING_START_SETUP && parameter <= TIMING_IDLE)
        return bus == BUS_I2C;
    if (parameter >= TIMING_CS_HOLD_READ && parameter <= TIMING_OUTPUT_DISABLE)
        return bus_is_parallel(bus);
    if (parameter == TIMING_CLOCK_LOW || parameter == TIMING_CLOCK_HIGH)
        return bus == BUS_SPI4 || bus == BUS_SPI3;
    if (parameter == TIMING_ADDRESS_SETUP || parameter == TIMING_ADDRESS_HOLD)
        return bus == BUS_SPI4 || bus_is_parallel(bus);
    if (parameter >= TIMING_DATA_VALID && parameter <= TIMING_CS_HOLD)
        return bus != BUS_I2C;
    return true;
}

double timing_or_zero(const Timing *timing, TimingParameter parameter)
{
    return isnan(timing->limit[parameter]) ? 0 : timing->limit[parameter];
}

void timing_slow_for(Timing *timing, double rate_hz)
{
    const double samples_per_phase = 2.5;
    for (TimingParameter each = 0; each < TIMING_ACCESS; each++)
        timing->limit[each] = fmax(timing->limit[each], samples_per_phase / rate_hz);
}
