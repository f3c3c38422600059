/* The handler protocol of docs/line.md: JSON lines on standard input and output. */
#pragma once

#include "sequences/operator.h"
#include "station/lots/lot.h"

typedef enum { HANDLER_START, HANDLER_STATUS, HANDLER_STOP } HandlerCommand;

/* Parses one request. Sets @serial to a copy of the request's serial, or to NULL. */
bool handler_parse(const char *line, HandlerCommand *command, char **serial, GError **error);

/* Returns an Operator that speaks the protocol. Status requests read the run's lot from *@lot. */
Operator handler_operator(Lot **lot);
void handler_show_unit(const Unit *unit, const Lot *lot);
/* Writes the final "end" event. @lot and @failure may be NULL. */
void handler_end(const Lot *lot, const GError *failure);
