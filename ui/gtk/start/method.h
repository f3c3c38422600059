/* The start form's lists: module, kind of run, sequence, bus, supply and I2C address. */
#pragma once

#include "ui/gtk/app.h"

/* @changed is called when a person changes one of the lists. */
void method_build(void (*changed)(void));
/* @part may be a profile's path that is not in the list. */
void method_choose_module(const char *part);
void method_choose_line(void);
void method_choose_defaults(void);
/* Shows how @lot is, or would be, inspected. The lists are locked once an inspection has begun. */
void method_show(const Lot *lot, bool is_begun);

bool method_is_single(void);
void method_read(LotRequest *request);
