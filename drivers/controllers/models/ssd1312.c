/*
 * The SSD1312 manual was not available. This model follows a module's datasheet, with the gaps
 * filled from the SSD1306. Command DAh sets the segment layout on this chip; the model ignores the
 * command and keeps the segments sequential.
 */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x8d, 0x8d, "charge pump", 1, OP_PUMP},
    {0xad, 0xad, "supply or reference source", 1, OP_OTHER},
    {0xda, 0xda, "pin layout", 1, OP_OTHER},
    {0},
};

static double pump_volts(int setting, int level)
{
    (void)level;
    if (!(setting & 0x02))
        return 0;
    return setting >= 0x92 ? 10 : setting >= 0x72 ? 9 : setting >= 0x52 ? 8 : 7.5;
}

const ControllerModel ssd1312 = {
    .name = "SSD1312",
    .commands = {commands, solomon_commands, common_commands},
    .ram_columns = 128,
    .ram_pages = 8,
    .least_rows = 16,
    .reset_contrast = 0x80,
    .reset_clock = 0x80,
    .reset_vcomh = 0x20,
    .oscillator_hz = 370e3,
    .drive_clocks = 50,
    .vcomh_high = 0x30,
    .vcomh_low_ratio = 0.65,
    .vcomh_high_ratio = 0.83,
    .rotation_mode_bit = 0x08,
    .pump_on = 0x72,
    .pump_off = 0x10,
    .pump_volts = pump_volts,
};
