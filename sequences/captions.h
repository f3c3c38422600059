/*
 * Captions for the attachments that the station creates. Each setter stores both the phrase (see
 * wording.h) and its English text in the attachment.
 */
#pragma once

#include "sequences/record.h"

/* Sets the caption of a close-up of a defect, using the attachment's row and column. */
void caption_closeup(Attachment *attachment, const char *defect_code);
void caption_capture(Attachment *attachment, const char *conditions);

/*
 * Returns the caption in the current language, or as typed if a person wrote it. Returns NULL if
 * there is no caption. The caller frees the result.
 */
char *caption_words(const Attachment *attachment);
