/*
 * Tells a person's key from a scanner's. A key counts when it is let go, if it was pressed alone
 * and briefly: a scan is a burst, and a foot resting on the switch is a long press.
 */
#pragma once

#include <stdbool.h>

enum { KEY_ALONE_MS = 80, KEY_HELD_MS = 700 };

typedef struct {
    bool any, pending, released;
    unsigned down; /* The hardware code of the key that is held, or 0. */
    unsigned code, key;
    unsigned pressed_ms;
} KeyGuard;

typedef enum { PRESS_ALONE, PRESS_IN_BURST, PRESS_REPEATED } Press;

/* Times are the events' own, so that a busy window cannot take a burst for single keys. */
Press key_guard_press(KeyGuard *guard, unsigned code, unsigned key, unsigned time_ms);
void key_guard_release(KeyGuard *guard, unsigned code, unsigned time_ms);
/* Call KEY_ALONE_MS after a release. Returns the key that counts, or 0. */
unsigned key_guard_take(KeyGuard *guard);
/* A key pressed before the question changed does not answer the new one. */
void key_guard_forget(KeyGuard *guard);
