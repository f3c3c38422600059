/* The FTDI bridges that are attached, and whether they can be used. */
#pragma once

#include "base/fields.h"

typedef struct {
    char *chip, *serial;
    int usb_bus, usb_address;
    bool usable;
    char *note; /* Any problem with using the bridge, and how to fix it. */
} AttachedBridge;
extern const Layout attached_bridge_layout;

bool devices_find_bridges(Rows *bridges, GError **error);
