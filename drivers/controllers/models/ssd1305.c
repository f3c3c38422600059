/* From the SSD1305 manual, revision 1.9. */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x26, 0x27, "horizontal scroll", 4, OP_OTHER},
    {0x29, 0x2a, "diagonal scroll", 5, OP_OTHER},
    {0x82, 0x82, "colour brightness", 1, OP_OTHER},
    {0x91, 0x91, "drive widths", 4, OP_DRIVE_WIDTHS},
    {0x92, 0x93, "bank colours", 4, OP_OTHER},
    {0xa3, 0xa3, "vertical scroll area", 2, OP_OTHER},
    {0xab, 0xab, "dim settings", 3, OP_OTHER},
    {0xac, 0xac, "display on, dimmed", 0, OP_DISPLAY_ON},
    {0xad, 0xad, "supply or reference source", 1, OP_OTHER},
    {0xd8, 0xd8, "colour and low power", 1, OP_OTHER},
    {0xe0, 0xe0, "read-modify-write", 0, OP_OTHER},
    {0xee, 0xee, "end read-modify-write", 0, OP_OTHER},
    {0},
};

const ControllerModel ssd1305 = {
    .name = "SSD1305",
    .commands = {commands, solomon_commands, common_commands},
    .ram_columns = 132,
    .ram_pages = 8,
    .least_rows = 16,
    .reset_contrast = 0x80,
    .reset_clock = 0x70,
    .reset_vcomh = 0x34,
    .reset_com_layout = 0x12,
    .oscillator_hz = 360e3,
    .drive_clocks = 50,
    .vcomh_high = 0x3c,
    .vcomh_low_ratio = 0.43,
    .vcomh_high_ratio = 0.83,
};
