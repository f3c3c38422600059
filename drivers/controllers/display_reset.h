/*
 * Probes that check which settings RES# restores. Each probe changes ("upsets") one setting, pulses
 * RES#, and initialises all the other settings. Sending the setting's reset value then changes the
 * display current only if the reset failed to restore it. No probe drives a pixel harder than the
 * normal initialisation does, even if the changed value survives the reset.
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

/* The details of the module that a probe needs. */
typedef struct {
    const Glass *glass;
    Controller initialised;
    const guint8 *init;
    size_t init_size;
    int band_rows; /* The fewest commons that may be scanned alone. */
    double pulse_seconds;
} ResetSubject;

/* Whether @setting can be checked on this module by measuring current, without harming it. */
bool reset_can_show(const ResetSubject *subject, ResetSetting setting);

/* Queues the probe of @setting on the bus. The display must be off, and stays off. */
void display_probe_reset(Display *display, const ResetSubject *subject, ResetSetting setting);
/* Queues the commands that give @setting the value that the reset should have restored. */
void display_finish_reset(Display *display, const ResetSubject *subject, ResetSetting setting);
/* Resets, initialises and clears, whether or not RES# works. The display must be off. */
void display_reinitialise(Display *display, const ResetSubject *subject);
