#include "drivers/controllers/display_reset.h"

#include <string.h>

enum { UPSET_CONTRAST_DIVISOR = 4, LIT = 0xff };

const char *const reset_setting_names[] = {
    N_("all-on"),        N_("inverted"),   N_("contrast"),
    N_("multiplex"),     N_("start-line"), N_("scan-direction"),
    N_("segment-order"), N_("column"),     NULL};

/* The operations that change each setting. */
static const Operation operations[RESET_SETTING_COUNT][2] = {
    [RESET_ALL_ON] = {OP_SHOW_RAM, OP_ALL_ON},
    [RESET_INVERTED] = {OP_NORMAL, OP_INVERT},
    [RESET_CONTRAST] = {OP_CONTRAST, OP_CONTRAST},
    [RESET_MULTIPLEX] = {OP_MULTIPLEX, OP_MULTIPLEX},
    [RESET_START_LINE] = {OP_START_LINE, OP_START_LINE},
    [RESET_SCAN_DIRECTION] = {OP_SCAN_ORDER, OP_SCAN_ORDER},
    [RESET_SEGMENT_ORDER] = {OP_SEGMENT_ORDER, OP_SEGMENT_ORDER},
    [RESET_COLUMN] = {OP_COLUMN_LOW, OP_COLUMN_HIGH},
};

static Registers after_reset(const ResetSubject *subject)
{
    Controller controller;
    controller_init(&controller, subject->initialised.model);
    return controller.reg;
}

/* These two settings affect only where written data goes in RAM. */
static bool affects_addressing(ResetSetting setting)
{
    return setting == RESET_SEGMENT_ORDER || setting == RESET_COLUMN;
}

/* These two settings affect the current only while part of the RAM is scanned. */
static bool needs_band(ResetSetting setting)
{
    return setting == RESET_MULTIPLEX || setting == RESET_START_LINE;
}

bool reset_can_show(const ResetSubject *subject, ResetSetting setting)
{
    Registers reset = after_reset(subject);
    if (setting == RESET_CONTRAST)
        return reset.contrast <= subject->initialised.reg.contrast;
    /*
     * The probe lights half of each page. On transposed glass that covers every segment, so the
     * segment order makes no difference.
     */
    if (setting == RESET_SEGMENT_ORDER)
        return !subject->glass->transposed;
    /* Both directions light the same number of pixels, unless half of the commons have no glass. */
    if (setting == RESET_SCAN_DIRECTION)
        return glass_commons(subject->glass) <= reset.rows / 2 && !subject->glass->first_common;
    return !needs_band(setting) || subject->band_rows < subject->initialised.reg.rows;
}

/* Sends the reset value of @setting or, if @upset, a very different value. */
static void send_setting(Display *display, const ResetSubject *subject, ResetSetting setting,
                         bool upset)
{
    Registers reset = after_reset(subject);
    switch (setting) {
    case RESET_CONTRAST:
        display_set(display, OP_CONTRAST, reset.contrast / (upset ? UPSET_CONTRAST_DIVISOR : 1));
        break;
    case RESET_MULTIPLEX:
        display_set(display, OP_MULTIPLEX, (upset ? subject->band_rows : reset.rows) - 1);
        break;
    case RESET_START_LINE:
        display_set(display, OP_START_LINE, upset ? subject->band_rows : 0);
        break;
    case RESET_SCAN_DIRECTION:
        display_set(display, OP_SCAN_ORDER, upset ? SCAN_REVERSED : 0);
        break;
    case RESET_COLUMN:
        display_seek(display, 0, upset ? display->model->ram_columns / 2 : 0);
        break;
    case RESET_SEGMENT_ORDER:
        display_set(display, OP_SEGMENT_ORDER, upset);
        break;
    default:
        display_set(display, operations[setting][upset], 0);
    }
}

static bool row_is_lit(const ResetSubject *subject, ResetSetting setting, int row)
{
    if (setting == RESET_MULTIPLEX) /* One lit block would cause current ripple. */
        return row / subject->band_rows % 2;
    if (setting == RESET_START_LINE)
        return row < subject->band_rows;
    if (setting == RESET_SCAN_DIRECTION)
        return row < glass_commons(subject->glass);
    return setting == RESET_CONTRAST;
}

static void write_run(Display *display, guint8 byte, int count)
{
    guint8 bytes[RAM_COLUMNS_MAX];
    memset(bytes, byte, sizeof bytes);
    bus_write(display->bus, true, bytes, (size_t)count);
}

static void write_lit_rows(Display *display, const ResetSubject *subject, ResetSetting setting,
                           int page)
{
    guint8 bytes[RAM_COLUMNS_MAX];
    for (int column = 0; column < display->model->ram_columns; column++) {
        int segment = 0;
        int row = 0;
        model_cell_place(display->model, (RamCell){page, column, 0}, &segment, &row);
        bytes[column] = row_is_lit(subject, setting, row) ? LIT : 0;
    }
    bus_write(display->bus, true, bytes, (size_t)display->model->ram_columns);
}

static int ram_pages(const ResetSubject *subject)
{
    return subject->initialised.model->ram_pages;
}

static void initialise_except(Display *display, const ResetSubject *subject, ResetSetting setting)
{
    Controller parser;
    controller_init(&parser, subject->initialised.model);
    for (size_t i = 0; i < subject->init_size; i++) {
        const Command *command = controller_command(&parser, subject->init[i]);
        if (command && command->operation != operations[setting][0] &&
            command->operation != operations[setting][1])
            bus_write(display->bus, false, command->bytes, (size_t)command->size);
    }
}

/* With fewer rows each row has a higher duty cycle, so the contrast is lowered in proportion. */
static void set_drive(Display *display, const ResetSubject *subject, ResetSetting setting)
{
    const Registers *rated = &subject->initialised.reg;
    int fewest = needs_band(setting) ? subject->band_rows : rated->rows;
    int rows = setting == RESET_SCAN_DIRECTION ? after_reset(subject).rows : fewest;
    if (setting != RESET_CONTRAST)
        display_set(display, OP_CONTRAST, MAX((rated->contrast + 1) * fewest / rated->rows - 1, 0));
    if (setting != RESET_MULTIPLEX)
        display_set(display, OP_MULTIPLEX, rows - 1);
}

static void upset_and_reset(Display *display, const ResetSubject *subject, ResetSetting setting)
{
    send_setting(display, subject, setting, true);
    bus_reset(display->bus, subject->pulse_seconds);
}

void display_probe_reset(Display *display, const ResetSubject *subject, ResetSetting setting)
{
    display_invalidate_ram(display);
    for (int page = 0; page < ram_pages(subject); page++) {
        display_seek(display, page, 0);
        write_lit_rows(display, subject, setting, page);
    }
    /* Light half of each page, starting wherever the reset leaves the RAM pointer. */
    for (int page = 0; affects_addressing(setting) && page < ram_pages(subject); page++) {
        display_seek(display, 0, 0);
        send_setting(display, subject, RESET_SEGMENT_ORDER, false);
        upset_and_reset(display, subject, setting);
        display_set(display, OP_PAGE, page);
        write_run(display, LIT, display->model->ram_columns / 2);
    }
    upset_and_reset(display, subject, setting);
    initialise_except(display, subject, setting);
    set_drive(display, subject, setting);
}

void display_finish_reset(Display *display, const ResetSubject *subject, ResetSetting setting)
{
    send_setting(display, subject, affects_addressing(setting) ? RESET_SEGMENT_ORDER : setting,
                 false);
    for (int page = 0; affects_addressing(setting) && page < ram_pages(subject); page++) {
        display_seek(display, page, 0);
        write_run(display, LIT, display->model->ram_columns / 2);
    }
}

void display_reinitialise(Display *display, const ResetSubject *subject)
{
    bus_reset(display->bus, subject->pulse_seconds);
    bus_write(display->bus, false, subject->init, subject->init_size);
    display_scan_all(display, &subject->initialised);
    display_invalidate_ram(display);
    display_draw(display, NULL);
}
