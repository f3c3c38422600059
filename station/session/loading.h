/* Having the next unit put in the socket. */
#pragma once

#include "station/session/session.h"

/* Asks until a unit is in under a closed lid, and returns its serial. NULL on a stop or a failure.
 */
char *loading_ask(Session *session, const LoadRequest *order, GError **error);
/* Until it has a verdict, a unit keeps its serial. Then it must come out before another is tested.
 */
void loading_note_tested(Session *session, const Unit *unit);
