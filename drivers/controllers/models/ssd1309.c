/* From the SSD1309 manual, revision 1.1. */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x26, 0x27, "horizontal scroll", 7, OP_OTHER},
    {0x29, 0x2a, "diagonal scroll", 7, OP_OTHER},
    {0x2c, 0x2d, "shift one column", 7, OP_OTHER},
    {0xa3, 0xa3, "vertical scroll area", 2, OP_OTHER},
    {0xdc, 0xdc, "GPIO", 1, OP_OTHER},
    {0xfd, 0xfd, "command lock", 1, OP_LOCK},
    {0},
};

const ControllerModel ssd1309 = {
    .name = "SSD1309",
    .commands = {commands, solomon_commands, common_commands},
    .ram_columns = 128,
    .ram_pages = 8,
    .least_rows = 16,
    .reset_contrast = 0x7f,
    .reset_clock = 0x80,
    .reset_vcomh = 0x34,
    .reset_com_layout = 0x12,
    .oscillator_hz = 450e3,
    .drive_clocks = 65,
    .vcomh_high = 0x3c,
    .vcomh_low_ratio = 0.64,
    .vcomh_high_ratio = 0.84,
};
