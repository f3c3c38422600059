/* The camera's picture, whole and magnified, with its clipped pixels marked. */
#pragma once

#include "base/image.h"

void viewfinder_build(void);
/* Shows @frame, or @text if @frame is NULL. */
void viewfinder_show(const Image *frame, const char *text);
/* The arrow keys move the magnified area. Returns whether @key was used. */
bool viewfinder_key(unsigned key);
