/* Adjusts the camera's gain to the brightness of the scene. */
#pragma once

#include "fixtures/socket/fixture.h"

/*
 * Searches for a gain at which the peak of @frame lies between the pixel values @least and @most,
 * and leaves the last frame taken in @frame. Returns true even if no gain is suitable, so the
 * caller must check the frame.
 */
bool exposure_adjust(Fixture *fixture, int least, int most, Image *frame, GError **error);
