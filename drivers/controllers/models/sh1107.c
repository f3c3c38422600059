/*
 * From the SH1107 manual, version 2.1. The RAM is transposed relative to the other controllers: a
 * column drives a common. The DC-DC converter only switches external parts, which set the voltage,
 * so the model has no pump.
 *
 * The manual describes command D3h as setting the first common. Driver software sends 60h for 64
 * commons and 68h for 80, which centres the glass only if D3h counts the other way, as on Solomon's
 * chips. The model follows the driver software.
 */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x20, 0x21, "addressing mode", 0, OP_ADVANCE_PAGES},
    {0xad, 0xad, "DC-DC converter", 1, OP_OTHER},
    {0xb0, 0xbf, "page", 0, OP_PAGE},
    {0xda, 0xda, "pin layout", 0, OP_STRAY},
    {0xdc, 0xdc, "start line", 1, OP_START_LINE},
    {0xe0, 0xe0, "read-modify-write", 0, OP_OTHER},
    {0xee, 0xee, "end read-modify-write", 0, OP_OTHER},
    {0},
};

const ControllerModel sh1107 = {
    .name = "SH1107",
    .commands = {commands, common_commands},
    .ram_columns = 128,
    .ram_pages = 16,
    .least_rows = 1,
    .reset_contrast = 0x80,
    .reset_clock = 0x50,
    .reset_vcomh = 0x35,
    .oscillator_hz = 720e3,
    .drive_clocks = 50,
    .vcomh_high = 0x3f,
    .vcomh_low_ratio = 0.43,
    .vcomh_high_ratio = 0.834,
    .columns_are_commons = true,
};
