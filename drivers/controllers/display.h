/* Draws on a module through a bus. A copy of the RAM is kept, so only changed bytes are sent. */
#pragma once

#include "drivers/bridge/bus.h"
#include "drivers/controllers/glass.h"

typedef struct {
    Bus *bus;
    Glass glass;
    const ControllerModel *model;
    gint16 known[RAM_PAGES_MAX][RAM_COLUMNS_MAX]; /* By column address; -1 if unknown. */
} Display;

void display_init(Display *display, Bus *bus, const Glass *glass, const ControllerModel *model);
/* Discards the copy of the RAM. Call this after other code has written to the module's RAM. */
void display_invalidate_ram(Display *display);

/* These functions queue commands on the bus. The controller must be in page addressing mode. */
void display_set(Display *display, Operation operation, int value);
void display_switch(Display *display, bool on);
void display_seek(Display *display, int page, int column);
/*
 * Scans only @count commons from @first, which raises their duty cycle. The contrast is lowered to
 * match, so that no pixel is driven harder than in the state @initialised.
 */
void display_scan_band(Display *display, const Controller *initialised, int first, int count);
void display_scan_all(Display *display, const Controller *initialised);
/*
 * Draws @picture, or black if it is NULL, and clears the RAM columns outside the glass. Returns
 * whether any bytes had to be sent.
 */
bool display_draw(Display *display, const Picture *picture);

/*
 * Lights or clears @count segments in RAM from @first. The range may run past the end of the RAM.
 * Do not use this with a controller whose columns are commons.
 */
void display_fill_segments(Display *display, int first, int count, bool lit);

/* Finds the pixel that shows the RAM address @cell. Returns false if @cell is outside the glass. */
bool display_locate(const Display *display, RamCell cell, int *x, int *y);
