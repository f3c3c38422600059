#include "drivers/controllers/display.h"

#include <string.h>

void display_init(Display *display, Bus *bus, const Glass *glass, const ControllerModel *model)
{
    display->bus = bus;
    display->glass = *glass;
    display->model = model;
    display_invalidate_ram(display);
}

void display_invalidate_ram(Display *display)
{
    memset(display->known, 0xff, sizeof display->known);
}

void display_set(Display *display, Operation operation, int value)
{
    guint8 bytes[ENCODED_MAX];
    bus_write(display->bus, false, bytes, model_encode(display->model, operation, value, bytes));
}

void display_switch(Display *display, bool on)
{
    display_set(display, on ? OP_DISPLAY_ON : OP_DISPLAY_OFF, 0);
}

static bool scans_band(const Glass *glass, const Controller *controller, int first, int count)
{
    for (int common = first; common < first + count; common++)
        if (glass_scan_slot(glass, controller, common) < 0)
            return false;
    return true;
}

static void set_scan(Display *display, const Registers *reg)
{
    display_set(display, OP_MULTIPLEX, reg->rows - 1);
    display_set(display, OP_OFFSET, reg->offset);
    display_set(display, OP_START_LINE, reg->start_line);
}

void display_scan_band(Display *display, const Controller *initialised, int first, int count)
{
    int lines = model_commons(display->model);
    Controller band = *initialised;
    band.reg.rows = count;
    band.reg.offset = 0;
    while (band.reg.offset < lines - 1 && !scans_band(&display->glass, &band, first, count))
        band.reg.offset++;
    band.reg.start_line = (first - glass_scan_slot(&display->glass, &band, first) + lines) % lines;
    display_set(display, OP_CONTRAST,
                MAX((initialised->reg.contrast + 1) * count / initialised->reg.rows - 1, 0));
    set_scan(display, &band.reg);
}

void display_scan_all(Display *display, const Controller *initialised)
{
    set_scan(display, &initialised->reg);
    display_set(display, OP_CONTRAST, initialised->reg.contrast);
}

void display_seek(Display *display, int page, int column)
{
    guint8 bytes[3 * ENCODED_MAX];
    size_t size = model_encode(display->model, OP_PAGE, page, bytes);
    size += model_encode(display->model, OP_COLUMN_LOW, column & 0x0f, bytes + size);
    size += model_encode(display->model, OP_COLUMN_HIGH, column >> 4, bytes + size);
    bus_write(display->bus, false, bytes, size);
}

/* The number of RAM pages that the glass can show. */
static int display_pages(const Display *display)
{
    return display->model->columns_are_commons
               ? display->model->ram_pages
               : (glass_commons(&display->glass) + PAGE_BITS - 1) / PAGE_BITS;
}

static bool draw_page(Display *display, int page, const guint8 *wanted)
{
    /* Skipping unchanged bytes costs a seek, and on I2C two more headers. */
    int worth_skipping = bus_kind(display->bus) == BUS_I2C ? 7 : 3;
    bool sent = false;
    gint16 *known = display->known[page];
    for (int start = 0; start < display->model->ram_columns; start++) {
        if (known[start] == wanted[start])
            continue;
        int last = start;
        for (int at = start; at < display->model->ram_columns && at - last <= worth_skipping + 1;
             at++) {
            if (known[at] != wanted[at])
                last = at;
            known[at] = wanted[at];
        }
        display_seek(display, page, start);
        bus_write(display->bus, true, wanted + start, (size_t)(last - start) + 1);
        start = last;
        sent = true;
    }
    return sent;
}

bool display_draw(Display *display, const Picture *picture)
{
    const Glass *glass = &display->glass;
    guint8 wanted[RAM_PAGES_MAX][RAM_COLUMNS_MAX] = {0};
    for (int common = 0; picture && common < glass_commons(glass); common++)
        for (int segment = 0; segment < glass_segments(glass); segment++) {
            int x = 0;
            int y = 0;
            glass_to_picture(glass, segment, common, &x, &y);
            RamCell cell = model_cell(display->model, glass->column_offset + segment, common);
            if (picture_get(picture, x, y))
                wanted[cell.page][cell.column] |= (guint8)(1U << cell.bit);
        }
    bool sent = false;
    for (int page = 0; page < display_pages(display); page++)
        sent |= draw_page(display, page, wanted[page]);
    return sent;
}

void display_fill_segments(Display *display, int first, int count, bool lit)
{
    g_return_if_fail(!display->model->columns_are_commons);
    guint8 bytes[RAM_COLUMNS_MAX];
    memset(bytes, lit ? 0xff : 0, sizeof bytes);
    for (int page = 0; page < display_pages(display); page++) {
        display_seek(display, page, first);
        bus_write(display->bus, true, bytes, (size_t)count);
    }
    display_invalidate_ram(display);
}

bool display_locate(const Display *display, RamCell cell, int *x, int *y)
{
    const Glass *glass = &display->glass;
    int segment = 0;
    int common = 0;
    model_cell_place(display->model, cell, &segment, &common);
    segment -= glass->column_offset;
    if (segment < 0 || segment >= glass_segments(glass) || common >= glass_commons(glass))
        return false;
    glass_to_picture(glass, segment, common, x, y);
    return true;
}
