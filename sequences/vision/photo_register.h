/* Refines rough corners of the glass, using the edges in the displayed picture. */
#pragma once

#include "sequences/vision/photo_scene.h"

/*
 * Refines the corners of @geometry, which are in frame coordinates. Returns the resulting
 * correlation with the expected picture.
 */
double photo_register(const Scene *scene, Geometry *geometry);
