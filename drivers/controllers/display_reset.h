/*
 * Probes of the state that RES# leaves. Each upsets one setting, resets, and initialises all the
 * others. Sending the setting's reset value then changes the lit current only if the reset had not
 * restored it. No probe drives a pixel harder than the initialisation does, even if the upset
 * value survives.
 */
#pragma once

#include "drivers/controllers/display.h"

typedef enum {
    RESET_ALL_ON,
    RESET_INVERTED,
    RESET_CONTRAST,
    RESET_MULTIPLEX,
    RESET_START_LINE,
    RESET_SCAN_DIRECTION,
    RESET_SEGMENT_ORDER,
    RESET_COLUMN,
    RESET_SETTING_COUNT,
} ResetSetting;
extern const char *const reset_setting_names[];

/* What a probe must know of the module. */
typedef struct {
    const Glass *glass;
    Controller initialised;
    const guint8 *init;
    size_t init_size;
    int band_rows; /* The fewest commons that may be scanned alone. */
    double pulse_seconds;
} ResetSubject;

/* Whether the current can show @setting on this module, without harm. */
bool reset_can_show(const ResetSubject *subject, ResetSetting setting);

/* These queue on the bus. The display must be off for the first, which leaves it off. */
void display_probe_reset(Display *display, const ResetSubject *subject, ResetSetting setting);
/* Does by command what the reset should have done. */
void display_finish_reset(Display *display, const ResetSubject *subject, ResetSetting setting);
/* Resets, initialises and clears, whether or not RES# works. The display must be off. */
void display_reinitialise(Display *display, const ResetSubject *subject);
