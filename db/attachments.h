/* Files kept as evidence. Lists of attachments are oldest first, and omit the files' bytes. */
#pragma once

#include "db/db.h"
#include "sequences/record.h"

/* Call within a transaction. @attachment must have its bytes; its id, size and time are set. */
void store_attachment(Db *db, Attachment *attachment);

/* Adds the attachments of this unit record and of the records that it corrects. */
void find_attachments_of_unit(Db *db, gint64 unit_id, Rows *attachments);
/* Adds the attachments of every test of @serial. */
void find_attachments_of_serial(Db *db, const char *serial, Rows *attachments);
/*
 * Adds the lot's own attachments, and those of its units in inspections up to @inspection_id. If
 * @inspection_id is 0, adds only the lot's own.
 */
void find_attachments_of_lot(Db *db, gint64 lot_id, gint64 inspection_id, Rows *attachments);
/* Returns the first unit record id, from @unit_id up, that has an attachment; or G_MAXINT64. */
gint64 find_next_unit_with_attachment(Db *db, gint64 unit_id);

/* Returns the file's bytes, which the caller owns, or NULL if there is no such attachment. */
GBytes *find_attachment_bytes(Db *db, gint64 id);
