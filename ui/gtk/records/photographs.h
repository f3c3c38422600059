/* The attachments on a unit's page: a list, a preview and an enlarged view. */
#pragma once

#include "sequences/record.h"

void photographs_build(void);
/* Lists a copy of @attachments, or none for NULL, and closes the large view. */
void photographs_show(const Rows *attachments);
