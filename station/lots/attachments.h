/* Files that people keep with a lot, and getting any attachment out again. */
#pragma once

#include "db/attachments.h"
#include "station/lots/lot.h"

typedef struct {
    const char *path;
    const char *caption, *person; /* Either may be NULL. */
    /* The unit that it belongs to, by one of these. With 0 and NULL it is the lot's own. */
    int position;
    const char *serial;
} AttachmentRequest;

/* Keeps a copy of the file, in a transaction of its own, and adds its record to @stored. */
bool lot_attach(Db *db, Lot *lot, const AttachmentRequest *request, Rows *stored, GError **error);

/* "12-its_name.jpg", by its id. */
char *attachment_file_name(const Attachment *attachment);
bool attachment_save_as(Db *db, gint64 id, const char *path, GError **error);
/* Writes each under that name into @folder, which is made if need be. */
bool attachments_save(Db *db, const Rows *attachments, const char *folder, GError **error);
