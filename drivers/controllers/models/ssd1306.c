/* From the SSD1306 manual, revision 1.5. Driver software for the 72×40 boards adds command ADh. */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x23, 0x23, "fade or blink", 1, OP_OTHER},
    {0x26, 0x27, "horizontal scroll", 6, OP_OTHER},
    {0x29, 0x2a, "diagonal scroll", 5, OP_OTHER},
    {0x8d, 0x8d, "charge pump", 1, OP_PUMP},
    {0xa3, 0xa3, "vertical scroll area", 2, OP_OTHER},
    {0xad, 0xad, "supply or reference source", 1, OP_OTHER},
    {0xd6, 0xd6, "zoom", 1, OP_OTHER},
    {0},
};

static double pump_volts(int setting, int level)
{
    (void)level;
    return setting & 0x04 ? 7.25 : 0;
}

const ControllerModel ssd1306 = {
    .name = "SSD1306",
    .commands = {commands, solomon_commands, common_commands},
    .ram_columns = 128,
    .ram_pages = 8,
    .least_rows = 16,
    .reset_contrast = 0x7f,
    .reset_clock = 0x80,
    .reset_vcomh = 0x20,
    .reset_com_layout = 0x12,
    .oscillator_hz = 370e3,
    .drive_clocks = 50,
    .vcomh_high = 0x30,
    .vcomh_low_ratio = 0.65,
    .vcomh_high_ratio = 0.83,
    .pump_on = 0x14,
    .pump_off = 0x10,
    .pump_volts = pump_volts,
};
