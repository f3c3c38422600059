#include "sequences/steps/pin_walk.h"

enum { WALK_BYTES = 16 };

/*
 * A faulty pin would corrupt commands, so none is sent. Instead, a reset returns the address
 * pointer to 0 and leaves the RAM unchanged.
 */
bool pin_walk(Run *run, bool has_contact, GError **error)
{
    Bus *bus = fixture_display(run->fixture)->bus;
    /* Send the sequence twice, so that one bad RAM cell is not mistaken for a bad pin. */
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
    if (any_wrong == PIN_DATA && !has_contact)
        return true;
    run->halted = any_wrong != 0;
    if (any_wrong == PIN_DATA) {
        run_defect(run, DEFECT_OPEN_PIN, -1, -1, FINDING_NO_READ_BACK);
        return true;
    }
    unsigned named = stuck;
    for (int pin = 0; pin < 8; pin++) {
        if (stuck >> pin & 1)
            run_defect(run, DEFECT_OPEN_PIN, -1, -1, FINDING_DATA_PIN, pin);
        /* If two pins are shorted, each follows the other as the one or the zero walks past. */
        for (int other = pin + 1; other < 8; other++)
            if (!(stuck >> pin & 1) && !(stuck >> other & 1) &&
                (wrong[pin] | wrong[pin + 8]) >> other & 1) {
                run_defect(run, DEFECT_SHORTED_PINS, -1, -1, FINDING_DATA_PINS, pin, other);
                named |= 1U << pin | 1U << other;
            }
    }
    for (int pin = 0; pin < 8; pin++)
        if ((any_wrong & ~named) >> pin & 1)
            run_defect(run, DEFECT_OPEN_PIN, -1, -1, FINDING_DATA_PIN, pin);
    return true;
}
