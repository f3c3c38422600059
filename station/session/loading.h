/* Asks the operator to put the next unit in the socket. */
#pragma once

#include "station/session/session.h"

/*
 * Prompts until a unit is loaded and the lid is closed. Returns the unit's serial, which the caller
 * frees, or NULL after a stop or a failure.
 */
char *loading_ask(Session *session, const LoadRequest *load_request, GError **error);
/*
 * Call after each test. A scanned serial is kept until the unit has a verdict. After the verdict,
 * the unit must be removed before another unit is tested.
 */
void loading_note_tested(Session *session, const Unit *unit);
