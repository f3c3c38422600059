/* The request to stop. It is only a flag: whoever holds power looks at it and powers down. */
#pragma once

#include "base/error.h"

/* Makes SIGINT, SIGTERM and SIGHUP request a stop, and ignores signals that would cut one short. */
void stop_catch_signals(void);

/* Safe from any thread. */
void stop_request(void);
void stop_clear(void);
bool stop_requested(void);
bool stop_was_signalled(void);

/* False, with an "aborted" error, once a stop is requested. */
bool stop_check(GError **error);
