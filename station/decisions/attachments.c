#include "station/decisions/attachments.h"

#include "base/image.h"
#include "base/infile.h"
#include "base/limits.h"
#include "base/outfile.h"
#include "base/text.h"
#include "station/gate/gate.h"
#include "station/receiving/scan.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

/* Detects the type from the content, because a file name is not reliable. */
static const char *media_type_of(GBytes *bytes)
{
    static const char pdf[] = "%PDF-";
    gsize size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    const char *picture = image_media_type(data, size);
    if (picture)
        return picture;
    return size >= strlen(pdf) && memcmp(data, pdf, strlen(pdf)) == 0 ? "application/pdf"
                                                                      : "application/octet-stream";
}

static bool check_texts(const AttachmentRequest *request, const char *name, GError **error)
{
    return text_check(name, "file's name", NAME_MAX, error) &&
           (!request->caption ||
            text_check(request->caption, "caption", LIMIT_NAME_CHARS, error)) &&
           (!request->person || scan_check_name(request->person, "person's name", error));
}

/*
 * Sets @unit_id to the unit's latest record with a verdict, or else to its last record. @unit_id
 * stays 0 if the request names no unit.
 */
static bool find_record(Db *db, const Lot *lot, const AttachmentRequest *request, gint64 *unit_id,
                        GError **error)
{
    gint64 inspection_id = lot->inspection.id;
    if (request->serial) {
        *unit_id = find_record_of_serial(db, inspection_id, request->serial);
        return db_ok(db, error) &&
               (*unit_id || qc_fail(error, QC_ERROR_INPUT, _("Lot %s has no unit \"%.200s\"."),
                                    lot->receipt.name, request->serial));
    }
    if (!request->position)
        return true;
    *unit_id = find_latest_at_position(db, inspection_id, request->position);
    if (!*unit_id)
        *unit_id = find_last_at_position(db, inspection_id, request->position);
    return db_ok(db, error) &&
           (*unit_id || qc_fail(error, QC_ERROR_INPUT,
                                _("Lot %s has no record of unit %d. Test it first, or name a unit "
                                  "with --serial."),
                                lot->receipt.name, request->position));
}

bool lot_attach(Db *db, Lot *lot, const AttachmentRequest *request, Rows *stored, GError **error)
{
    g_autoptr(GBytes) bytes = infile_read(request->path, LIMIT_ATTACHMENT_BYTES, error);
    g_autofree char *base_name = g_path_get_basename(request->path);
    g_autofree char *name = g_utf8_make_valid(base_name, -1);
    if (!bytes || !check_texts(request, name, error))
        return false;
    if (!g_bytes_get_size(bytes))
        return qc_fail(error, QC_ERROR_INPUT, _("%s is empty. Copy it again."), request->path);
    Attachment attachment = {.name = name,
                             .media_type = (char *)media_type_of(bytes),
                             .caption = (char *)request->caption,
                             .row = -1,
                             .column = -1,
                             .bytes = bytes,
                             .lot_id = lot->receipt.id,
                             .person = (char *)request->person};
    g_auto(Gate) gate = gate_begin(db, lot);
    if (!lot_check_not_void(lot, error) ||
        !find_record(db, lot, request, &attachment.unit_id, error))
        return false;
    store_attachment(db, rows_add(stored, &attachment));
    return gate_commit(&gate, NULL, error);
}

/*
 * Sanitises the stored name so that it cannot point outside the folder. The extension is kept so
 * that other programs can open the file.
 */
char *attachment_file_name(const Attachment *attachment)
{
    enum { EXTENSION_BYTES_MAX = 16 };
    g_autofree char *name = g_strdup(attachment->name);
    char *dot = strrchr(name, '.');
    bool has_extension = dot && dot[1] && strlen(dot) <= EXTENSION_BYTES_MAX;
    g_autofree char *extension = outfile_safe_name(has_extension ? dot + 1 : "");
    if (has_extension)
        *dot = '\0';
    g_autofree char *stem = outfile_safe_name(name);
    return g_strdup_printf("%" G_GINT64_FORMAT "-%s%s%s", attachment->id, stem,
                           has_extension ? "." : "", extension);
}

bool attachment_save_as(Db *db, gint64 id, const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = find_attachment_bytes(db, id);
    if (!db_ok(db, error) || !outfile_check_distinct(path, db_path(db), error))
        return false;
    g_autoptr(Outfile) file = outfile_open(path, error);
    if (file && bytes && g_bytes_get_size(bytes))
        fwrite(g_bytes_get_data(bytes, NULL), 1, g_bytes_get_size(bytes), file->stream);
    return file && outfile_commit(file, error);
}

bool attachments_save(Db *db, const Rows *attachments, const char *folder, GError **error)
{
    if (rows_count(attachments) && g_mkdir_with_parents(folder, 0777) != 0)
        return qc_fail(error,
                       errno == ENOTDIR || errno == EINVAL ? QC_ERROR_INPUT : QC_ERROR_STORAGE,
                       _("Cannot make the folder %s: %s."), folder, g_strerror(errno));
    ROWS_EACH (Attachment, attachment, attachments) {
        g_autofree char *name = attachment_file_name(attachment);
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (!attachment_save_as(db, attachment->id, path, error))
            return false;
    }
    return db_ok(db, error);
}
