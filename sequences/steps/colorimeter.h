/*
 * Functions shared by the colorimeter step and the manual luminance and colour entries that it
 * replaces.
 */
#pragma once

#include "sequences/run.h"

/*
 * Whether a colorimeter step replaces the manual entry step @typed at every corner where @typed
 * would run.
 */
bool colorimeter_replaces(const Step *typed, const StepSetting *setting);
/*
 * Returns a name such as "cie-x", or "cie-x-blue" on glass with several colours. @axis is 'x' or
 * 'y'. The caller frees the result.
 */
char *colour_measurement_name(const Optics *optics, const ColourArea *area, char axis);
/* Returns @limits, or NAN limits if the current step only records its values. */
Range limits_if_judged(const Run *run, Range limits);
