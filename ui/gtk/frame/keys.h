/*
 * Distinguishes a person's keypresses from a barcode scanner's. Keys that overlap or follow closely
 * form one stroke, which is evaluated once all of them are released. A stroke that is long, or ends
 * in Enter after characters, is a scan. A fail key, which reports a defect, is never dropped from a
 * person's stroke. Any other key must be pressed alone, briefly, and after the question appeared.
 */
#pragma once

#include <stdbool.h>

enum { KEY_ALONE_MS = 80, KEY_HELD_MS = 700, STROKE_KEYS_MAX = 8 };

typedef struct {
    unsigned code, key, pressed_ms;
    bool down, held;
} Key;

typedef struct {
    Key keys[STROKE_KEYS_MAX]; /* The stroke's most recent keys. */
    int count, characters;
    bool stale;       /* The question has changed since the stroke began. */
    unsigned last_ms; /* The time of the last press. */
} KeyGuard;

typedef enum { PRESS_ALONE, PRESS_IN_BURST, PRESS_REPEATED } Press;

/*
 * Returns whether the stroke has ended. Pass the events' own timestamps, so that a busy window
 * cannot mistake a burst for single keys.
 */
bool key_guard_has_ended(const KeyGuard *guard, unsigned time_ms);
/* Records a press. If a stroke has ended, call key_guard_take() first, or the stroke is lost. */
Press key_guard_press(KeyGuard *guard, unsigned code, unsigned key, unsigned time_ms);
void key_guard_release(KeyGuard *guard, unsigned code, unsigned time_ms);
/*
 * Call this KEY_ALONE_MS after a release. Fills @keys with the stroke's accepted keys, in order,
 * and returns their number. @is_fail_key identifies the keys that report a defect.
 */
int key_guard_take(KeyGuard *guard, bool (*is_fail_key)(unsigned key),
                   unsigned keys[STROKE_KEYS_MAX]);
/* Marks the stroke as stale, so a key pressed before the question changed cannot give a pass. */
void key_guard_forget(KeyGuard *guard);
/*
 * If the stroke has a fail key, ends the stroke as stale and returns true. Call key_guard_take()
 * next.
 */
bool key_guard_interrupt(KeyGuard *guard, bool (*is_fail_key)(unsigned key));
