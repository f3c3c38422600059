/* The stop request. It is only a flag: code that has a unit powered polls it and powers down. */
#pragma once

#include "base/error.h"

/*
 * Makes SIGINT, SIGTERM, SIGHUP and the other usual signals that would end the program request a
 * stop. Ignores SIGPIPE and SIGTSTP, which could interrupt the power-down.
 */
void stop_catch_signals(void);

/* Safe from any thread. */
void stop_request(void);
void stop_clear(void);
bool stop_requested(void);
bool stop_was_signalled(void);

/* Returns false, with QC_ERROR_ABORTED, once a stop has been requested. */
bool stop_check(GError **error);
