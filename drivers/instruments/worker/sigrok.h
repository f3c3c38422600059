/* Declarations shared by the files that drive an instrument through libsigrok. */
#pragma once

#include "drivers/instruments/worker/serve.h"

extern struct sr_dev_inst *device;
extern const OpenRequest *device_open_request;

extern const MeterOps sigrok_meter;
extern const SupplyOps sigrok_supply;
void sigrok_capture(char **args);

bool device_is(const char *driver);
/* Closes the device, then scans for it and opens it again. */
void device_reopen(void);
/* Starts a session whose packets go to @listener. */
struct sr_session *device_start(sr_datafeed_callback listener);
/*
 * Calls die() if the TCP connection is closed or has unread bytes. libsigrok would read a closed
 * connection as zero, and a partial reply as complete.
 */
void device_check_link(void);
/* Sends an SCPI @command over libsigrok's TCP socket, if any. Calls die() if it is refused. */
void device_send_if_on_network(const char *command);
/* Reconnects libsigrok's TCP socket, which discards any data still in transit. */
void device_renew_link(void);
