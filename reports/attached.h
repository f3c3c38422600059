/* How every report format describes an attachment, in the current language. */
#pragma once

#include "db/attachments.h"

/* Returns "The lot", or the name of the attachment's unit. The caller frees the result. */
char *attached_owner(const Attachment *attachment);
/* Returns the caption, who attached the file, and when. The caller frees the result. */
char *attached_remark(const Attachment *attachment);

/* Whether the attachment's contents were identified as PNG or JPEG. */
bool attached_is_picture(const Attachment *attachment);
/*
 * Returns a sentence that says why an attachment could not be shown, or NULL if it is not an image
 * file.
 */
const char *attached_why_not_shown(const Attachment *attachment);
/*
 * Returns a new thumbnail for a report, or NULL if the attachment is not a picture or cannot be
 * decoded.
 */
GBytes *attached_thumbnail(Db *db, const Attachment *attachment);
