/* Tests the display RAM, where a parallel bus can read it back. */
#include "sequences/run.h"

enum { RAM_FAULTS_LISTED = 8 };

typedef struct {
    bool down;
    int expect, write; /* -1 for no read, or no write. */
} MarchElement;

static bool applies(const Step *step, const StepSetting *setting)
{
    (void)step;
    return bus_is_parallel(setting->bus);
}

static void note_bad_cell(Run *run, int page, int column, unsigned bits)
{
    for (int bit = 0; bit < PAGE_BITS && rows_count(&run->unit->defects) < RAM_FAULTS_LISTED;
         bit++) {
        int x = -1;
        int y = -1;
        if (!(bits >> bit & 1))
            continue;
        display_locate(fixture_display(run->fixture), (RamCell){page, column, bit}, &x, &y);
        run_defect(run, DEFECT_RAM, x, y, FINDING_RAM_CELL, page, column, bit);
    }
    run->record.outcome = OUTCOME_FAIL;
}

static bool march(Run *run, MarchElement element, GError **error)
{
    Display *display = fixture_display(run->fixture);
    int columns = display->model->ram_columns;
    int cells = display->model->ram_pages * columns;
    for (int i = 0; i < cells; i++) {
        int cell = element.down ? cells - 1 - i : i;
        if (element.expect >= 0) {
            display_seek(display, cell / columns, cell % columns);
            bus_read(display->bus, true, 2); /* The first byte is a dummy read. */
        }
        if (element.write >= 0) {
            if (element.expect >= 0 || cell % columns == 0)
                display_seek(display, cell / columns, cell % columns);
            bus_write(display->bus, true, (const guint8[]){(guint8)element.write}, 1);
        }
    }
    g_autoptr(GByteArray) read = g_byte_array_new();
    if (!bus_flush(display->bus, read, error))
        return false;
    for (int i = 0; element.expect >= 0 && i < cells; i++) {
        int cell = element.down ? cells - 1 - i : i;
        if (read->data[2 * i + 1] != element.expect)
            note_bad_cell(run, cell / columns, cell % columns,
                          read->data[2 * i + 1] ^ (unsigned)element.expect);
    }
    return fixture_wait(run->fixture, 0, error);
}

static bool run_bus_check(Run *run, const Step *step, GError **error)
{
    (void)step;
    /* March C-, which ends with the RAM cleared. */
    static const MarchElement elements[] = {
        {false, -1, 0x00},  {false, 0x00, 0xff}, {false, 0xff, 0x00},
        {true, 0x00, 0xff}, {true, 0xff, 0x00},  {false, 0x00, -1},
    };
    Display *display = fixture_display(run->fixture);
    g_autoptr(GByteArray) status = g_byte_array_new();
    if (!fixture_sleep(run->fixture, NULL, error))
        return false;
    bus_read(display->bus, false, 1);
    if (!bus_flush(display->bus, status, error))
        return false;
    /* The other bits are reserved, and differ from chip to chip. */
    if (!(status->data[0] & STATUS_OFF))
        run_defect(run, DEFECT_RAM, -1, -1, FINDING_STATUS_ON);
    display_invalidate_ram(display);
    for (size_t i = 0; i < G_N_ELEMENTS(elements); i++)
        if (!march(run, elements[i], error))
            return false;
    return true;
}

const StepKind step_bus_check = {
    .name = "bus-check",
    .title = N_("Testing the display RAM"),
    .needs = NEEDS_POWER,
    .judges = true,
    .applies = applies,
    .always_finds = DEFECT_BIT(DEFECT_RAM),
    .run = run_bus_check,
};
