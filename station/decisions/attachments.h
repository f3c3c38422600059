/* Attaching files to a lot, and exporting any attachment. */
#pragma once

#include "db/attachments.h"
#include "station/lots/lot.h"

typedef struct {
    const char *path;
    const char *caption, *person; /* Either may be NULL. */
    /*
     * Either @position or @serial selects a unit. With 0 and NULL, the file belongs to the whole
     * lot.
     */
    int position;
    const char *serial;
} AttachmentRequest;

/* Stores a copy of the file in its own transaction, and adds the attachment's record to @stored. */
bool lot_attach(Db *db, Lot *lot, const AttachmentRequest *request, Rows *stored, GError **error);

/* Returns a file name that starts with the attachment's id, such as "12-its_name.jpg". */
char *attachment_file_name(const Attachment *attachment);
bool attachment_save_as(Db *db, gint64 id, const char *path, GError **error);
/*
 * Writes each attachment into @folder, named by attachment_file_name(). Creates the folder if
 * needed.
 */
bool attachments_save(Db *db, const Rows *attachments, const char *folder, GError **error);
