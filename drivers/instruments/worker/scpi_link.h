/* One SCPI connection, over liblxi or a serial port. Any failure makes the worker exit. */
#pragma once

#include <stdbool.h>

bool scpi_link_can_open(const char *conn);
/* @conn is tcp-raw/HOST/PORT, vxi/HOST or a port's path. @serialcomm is as in "9600/8n1". */
void scpi_link_open(const char *conn, const char *serialcomm, double gap_seconds);
void scpi_link_close(void);
/* Uses the connected socket @fd from now on. The caller keeps it, and closes it. */
void scpi_link_borrow(int fd);
void scpi_send(const char *command);
/* Sends @query and returns the reply, without its line end. It is valid until the next call. */
const char *scpi_ask(const char *query);
/* Sends each of the ";"-separated @lines, and exits if @error_query shows a line was refused. */
void scpi_send_checked(const char *lines, const char *error_query);

/* Finds the worker's TCP connection and sets TCP_NODELAY on it. Returns its descriptor, or -1. */
int find_tcp_link(void);
