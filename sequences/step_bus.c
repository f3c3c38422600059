/* Tests that read back over a parallel bus. */
#include "sequences/steps.h"

enum { WALK_BYTES = 16, RAM_FAULTS_LISTED = 8 };

/*
 * No command can be trusted through a faulty pin, so none is sent: a reset sets the pointer to 0
 * and leaves the RAM alone.
 */
bool run_walk_bits(Run *run, GError **error)
{
    Bus *bus = fixture_display(run->fixture)->bus;
    /* Twice over, so that one bad RAM cell is not taken for a pin. */
    guint8 sent[2 * WALK_BYTES];
    for (int i = 0; i < 2 * WALK_BYTES; i++)
        sent[i] = (guint8)(i / 8 % 2 ? ~(1U << i % 8) : 1U << i % 8);
    g_autoptr(GByteArray) read = g_byte_array_new();
    bus_write(bus, true, sent, sizeof sent);
    if (!fixture_pulse_reset(run->fixture, error))
        return false;
    bus_read(bus, true, sizeof sent + 1);
    if (!bus_flush(bus, read, error))
        return false;
    guint8 wrong[WALK_BYTES];
    unsigned ever_high = 0;
    unsigned ever_low = 0;
    unsigned any_wrong = 0;
    const guint8 *got = read->data + 1;
    for (int i = 0; i < WALK_BYTES; i++) {
        wrong[i] = (got[i] ^ sent[i]) & (got[i + WALK_BYTES] ^ sent[i]);
        any_wrong |= wrong[i];
        ever_high |= got[i];
        ever_low |= (guint8)~got[i];
    }
    unsigned stuck = any_wrong & ~(ever_high & ever_low);
    run->halted = any_wrong != 0;
    if (any_wrong == PIN_DATA) {
        run_defect(run, DEFECT_OPEN_PIN, -1, -1,
                   "nothing reads back; suspect CS#, RES#, D/C#, R/W#, E/RD# or a BS strap");
        return true;
    }
    unsigned named = stuck;
    for (int pin = 0; pin < 8; pin++) {
        if (stuck >> pin & 1)
            run_defect(run, DEFECT_OPEN_PIN, -1, -1, "D%d", pin);
        /* Of two joined pins, each drags the other along as a one or a zero walks past. */
        for (int other = pin + 1; other < 8; other++)
            if (!(stuck >> pin & 1) && !(stuck >> other & 1) &&
                (wrong[pin] | wrong[pin + 8]) >> other & 1) {
                run_defect(run, DEFECT_SHORTED_PINS, -1, -1, "D%d and D%d", pin, other);
                named |= 1U << pin | 1U << other;
            }
    }
    for (int pin = 0; pin < 8; pin++)
        if ((any_wrong & ~named) >> pin & 1)
            run_defect(run, DEFECT_OPEN_PIN, -1, -1, "D%d", pin);
    return true;
}

typedef struct {
    bool down;
    int expect, write; /* -1 for no read, or no write. */
} MarchElement;

static void note_bad_cell(Run *run, int page, int column, unsigned bits)
{
    const Glass *glass = &run->profile->glass;
    int segment = column - glass->column_offset;
    for (int bit = 0; bit < 8 && rows_count(&run->unit->defects) < RAM_FAULTS_LISTED; bit++) {
        int x = -1;
        int y = -1;
        if (!(bits >> bit & 1))
            continue;
        if (segment >= 0 && segment < glass_segments(glass) &&
            8 * page + bit < glass_commons(glass))
            glass_to_picture(glass, segment, 8 * page + bit, &x, &y);
        run_defect(run, DEFECT_RAM, x, y, "page %d, RAM column %d, bit %d", page, column, bit);
    }
    run->record.outcome = OUTCOME_FAIL;
}

static bool march(Run *run, MarchElement element, GError **error)
{
    Display *display = fixture_display(run->fixture);
    int columns = display->ram_columns;
    int cells = RAM_PAGES * columns;
    for (int i = 0; i < cells; i++) {
        int cell = element.down ? cells - 1 - i : i;
        if (element.expect >= 0) {
            display_seek(display, cell / columns, cell % columns);
            bus_read(display->bus, true, 2); /* The first is a dummy. */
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
        run_defect(run, DEFECT_RAM, -1, -1, "the status says on while the display is off");
    display_forget(display);
    for (size_t i = 0; i < G_N_ELEMENTS(elements); i++)
        if (!march(run, elements[i], error))
            return false;
    return true;
}

const StepKind step_bus_check = {"bus-check", N_("Testing the display RAM"), NEEDS_POWER,
                                 .judges = true, .run = run_bus_check};
