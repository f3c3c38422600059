#include "ui/gtk/keys.h"

Press key_guard_press(KeyGuard *guard, unsigned code, unsigned key, unsigned time_ms)
{
    if (guard->down == code)
        return PRESS_REPEATED;
    bool alone = !guard->any || time_ms - guard->pressed_ms >= KEY_ALONE_MS;
    *guard = (KeyGuard){.any = true,
                        .pending = alone,
                        .down = code,
                        .code = code,
                        .key = key,
                        .pressed_ms = time_ms};
    return alone ? PRESS_ALONE : PRESS_IN_BURST;
}

void key_guard_release(KeyGuard *guard, unsigned code, unsigned time_ms)
{
    if (guard->down == code)
        guard->down = 0;
    if (guard->code != code)
        return;
    guard->released = true;
    guard->pending = guard->pending && time_ms - guard->pressed_ms <= KEY_HELD_MS;
}

unsigned key_guard_take(KeyGuard *guard)
{
    if (!guard->pending || !guard->released)
        return 0;
    guard->pending = false;
    return guard->key;
}

void key_guard_forget(KeyGuard *guard)
{
    guard->pending = false;
}
