/* From the SSD1315 manual. SSD1306 driver software works, except for the diagonal scroll. */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x23, 0x23, "fade or blink", 1, OP_OTHER},
    {0x26, 0x27, "horizontal scroll", 6, OP_OTHER},
    {0x29, 0x2a, "diagonal scroll", 7, OP_OTHER},
    {0x2c, 0x2d, "shift one column", 6, OP_OTHER},
    {0x8d, 0x8d, "charge pump", 1, OP_PUMP},
    {0xa3, 0xa3, "vertical scroll area", 2, OP_OTHER},
    {0xad, 0xad, "supply or reference source", 1, OP_OTHER},
    {0xd6, 0xd6, "zoom", 1, OP_OTHER},
    {0},
};

/* The manual lists the settings 14h, 94h and 95h. */
static double pump_volts(int setting, int level)
{
    (void)level;
    if (!(setting & 0x04))
        return 0;
    if (!(setting & 0x80))
        return 7.5;
    return setting & 0x01 ? 9 : 8.5;
}

const ControllerModel ssd1315 = {
    .name = "SSD1315",
    .commands = {commands, solomon_commands, common_commands},
    .ram_columns = 128,
    .ram_pages = 8,
    .least_rows = 16,
    .reset_contrast = 0x7f,
    .reset_clock = 0x80,
    .reset_vcomh = 0x20,
    .reset_com_layout = 0x12,
    .oscillator_hz = 688e3,
    .drive_clocks = 99,
    .vcomh_high = 0x30,
    .vcomh_low_ratio = 0.65,
    .vcomh_high_ratio = 0.83,
    .pump_on = 0x14,
    .pump_off = 0x10,
    .pump_volts = pump_volts,
};
