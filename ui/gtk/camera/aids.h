/* The camera set-up indicators beside the live picture: sharpness, exposure and size. */
#pragma once

#include "sequences/vision/aim.h"

void aids_build(void);
/* @aim is NULL if there is no measurement to show. */
void aids_show(const Aim *aim, Focus focus);
