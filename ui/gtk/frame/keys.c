#include "ui/gtk/frame/keys.h"

#include <string.h>

enum { KEY_ENTER = 0xff0d, FIRST_FUNCTION_KEY = 0xff00 }; /* X11's key symbols. */
enum { PERSONS_CHARACTERS_MAX = 3 };

static bool any_is_down(const KeyGuard *guard)
{
    for (int i = 0; i < guard->count; i++)
        if (guard->keys[i].down)
            return true;
    return false;
}

bool key_guard_has_ended(const KeyGuard *guard, unsigned time_ms)
{
    return !any_is_down(guard) && time_ms - guard->last_ms >= KEY_ALONE_MS;
}

Press key_guard_press(KeyGuard *guard, unsigned code, unsigned key, unsigned time_ms)
{
    for (int i = 0; i < guard->count; i++)
        if (guard->keys[i].down && guard->keys[i].code == code)
            return PRESS_REPEATED;
    bool alone = !guard->count || key_guard_has_ended(guard, time_ms);
    if (alone)
        *guard = (KeyGuard){0};
    if (guard->count == STROKE_KEYS_MAX)
        memmove(guard->keys, guard->keys + 1, (size_t)--guard->count * sizeof(Key));
    guard->keys[guard->count++] = (Key){code, key, time_ms, .down = true};
    guard->characters += key < FIRST_FUNCTION_KEY;
    guard->last_ms = time_ms;
    return alone ? PRESS_ALONE : PRESS_IN_BURST;
}

void key_guard_release(KeyGuard *guard, unsigned code, unsigned time_ms)
{
    for (Key *key = guard->keys; key < guard->keys + guard->count; key++)
        if (key->down && key->code == code) {
            key->down = false;
            key->held = time_ms - key->pressed_ms > KEY_HELD_MS;
        }
}

int key_guard_take(KeyGuard *guard, bool (*is_fail_key)(unsigned key),
                   unsigned keys[STROKE_KEYS_MAX])
{
    if (!guard->count || any_is_down(guard))
        return 0;
    KeyGuard stroke = *guard;
    *guard = (KeyGuard){0};
    const Key *last = &stroke.keys[stroke.count - 1];
    if (stroke.characters > PERSONS_CHARACTERS_MAX || (stroke.characters && last->key == KEY_ENTER))
        return 0;
    int count = 0;
    for (const Key *key = stroke.keys; key <= last; key++)
        if (is_fail_key(key->key))
            keys[count++] = key->key;
    /* A Space that follows a fail key confirms the failure. */
    bool follows_fail_key = count > 0 && last->key == ' ';
    if (!is_fail_key(last->key) && !last->held && !stroke.stale &&
        (stroke.count == 1 || follows_fail_key))
        keys[count++] = last->key;
    return count;
}

void key_guard_forget(KeyGuard *guard)
{
    guard->stale = true;
}

bool key_guard_interrupt(KeyGuard *guard, bool (*is_fail_key)(unsigned key))
{
    bool has_fail_key = false;
    for (int i = 0; i < guard->count; i++)
        has_fail_key |= is_fail_key(guard->keys[i].key);
    for (int i = 0; has_fail_key && i < guard->count; i++)
        guard->keys[i].down = false;
    guard->stale |= has_fail_key;
    return has_fail_key;
}
