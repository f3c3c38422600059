/* Classifies pixels as lit, dark or stained, in a photograph taken with uncontrolled exposure. */
#pragma once

#include "sequences/vision/photo_scene.h"

/*
 * Sets a PhotoFinding for each pixel. @geometry is in the frame's coordinates. Estimates the lit
 * and dark levels using the expected picture, and returns false if the two levels are too close.
 */
bool photo_judge(const Scene *scene, const Geometry *geometry, guint8 *findings);
/*
 * Like photo_judge(), but with a single threshold, for a photograph that does not match the
 * picture.
 */
void photo_judge_by_threshold(const Scene *scene, const Geometry *geometry, guint8 *findings);
