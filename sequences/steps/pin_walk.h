#pragma once

#include "sequences/run.h"

/*
 * On a parallel bus, writes walking ones and zeros to the RAM, reads them back, and reports open
 * and shorted data pins. If nothing reads back, that is a defect only if @has_contact is true.
 */
bool pin_walk(Run *run, bool has_contact, GError **error);
