/*
 * From the SH1106 manual, version 2.2. The chip has only page addressing, and its pump is on after
 * reset. luma.oled and u8g2 send it some SSD1306 commands, whose arguments the chip interprets as
 * column addresses.
 */
#include "drivers/controllers/models/families.h"

static const CommandSpec commands[] = {
    {0x20, 0x20, "addressing mode", 0, OP_STRAY},
    {0x2e, 0x2e, "stop scrolling", 0, OP_STRAY},
    {0x30, 0x33, "pump voltage", 0, OP_PUMP_LEVEL},
    {0x40, 0x7f, "start line", 0, OP_START_LINE},
    {0x8d, 0x8d, "charge pump", 0, OP_STRAY},
    {0xad, 0xad, "charge pump", 1, OP_PUMP},
    {0xb0, 0xb7, "page", 0, OP_PAGE},
    {0xda, 0xda, "pin layout", 1, OP_COM_LAYOUT},
    {0xe0, 0xe0, "read-modify-write", 0, OP_OTHER},
    {0xee, 0xee, "end read-modify-write", 0, OP_OTHER},
    {0},
};

static double pump_volts(int setting, int level)
{
    static const double volts[] = {6.4, 7.4, 8, 9};
    return setting & 0x01 ? volts[level] : 0;
}

const ControllerModel sh1106 = {
    .name = "SH1106",
    .commands = {commands, common_commands},
    .ram_columns = 132,
    .ram_pages = 8,
    .least_rows = 1,
    .reset_contrast = 0x80,
    .reset_clock = 0x50,
    .reset_vcomh = 0x35,
    .reset_com_layout = 0x12,
    .oscillator_hz = 360e3,
    .drive_clocks = 50,
    .vcomh_high = 0x3f,
    .vcomh_low_ratio = 0.43,
    .vcomh_high_ratio = 0.834,
    .reset_pump = 0x8b,
    .reset_pump_level = 2,
    .pump_on = 0x8b,
    .pump_off = 0x8a,
    .pump_volts = pump_volts,
};
