/*
 * Stops the run if its output cannot be delivered. The thread that holds power also prints, so a
 * full pipe or a terminal stopped with Ctrl-S would otherwise keep the unit powered.
 */
#pragma once

#include "fixtures/socket/fixture.h"

/*
 * Call this on the station's thread at each change of the socket's state, before printing it. The
 * first call starts the watch. @prompt_fd is the descriptor that the prompts go to.
 */
void output_watch(int prompt_fd, SocketState socket);
