/* The handler protocol of docs/line.md: JSON lines on standard input and output. */
#pragma once

#include "sequences/operator.h"
#include "station/lots/lot.h"

typedef enum { HANDLER_START, HANDLER_STATUS, HANDLER_STOP } HandlerCommand;

/* @serial gets the request's, or NULL. */
bool handler_parse(const char *line, HandlerCommand *command, char **serial, GError **error);

/* @lot is where the run's lot will be found. */
Operator handler_operator(Lot **lot);
void handler_show_unit(const Unit *unit, const Lot *lot);
/* The last line. @lot and @failure may be NULL. */
void handler_end(const Lot *lot, const GError *failure);
