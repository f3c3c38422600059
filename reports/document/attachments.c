/* The files kept with a lot and its units: pictures are shown, and the rest are listed. */
#include "reports/attached.h"
#include "reports/document/sections.h"

enum { PICTURES_SHOWN = 24, FILES_LISTED = 200, BYTES_PER_KIB = 1024 };

/* Returns false if the picture cannot be decoded. */
static bool add_picture(Report *report, Db *db, const Attachment *attachment)
{
    GBytes *thumbnail = attached_thumbnail(db, attachment);
    if (!thumbnail)
        return false;
    g_autofree char *owner = attached_owner(attachment);
    g_autofree char *remark = attached_remark(attachment);
    Block *block = report_add(report, BLOCK_PICTURE, "%s", owner);
    block->detail = g_strdup_printf("%s; %s", remark, attachment->name);
    block->picture = thumbnail;
    return true;
}

static void add_files(Report *report, const GPtrArray *files)
{
    Block *table = report_add_table(
        report, COLUMNS(TEXT_COLUMN(_("Kept with"), 22), TEXT_COLUMN(_("File"), 34),
                        NUMBER_COLUMN(_("Size"), 10), TEXT_COLUMN(_("Note"), 34)));
    for (guint i = 0; i < MIN(files->len, (guint)FILES_LISTED); i++) {
        const Attachment *file = files->pdata[i];
        g_autofree char *owner = attached_owner(file);
        g_autofree char *size = file->size < BYTES_PER_KIB
                                    ? g_strdup_printf(_("%d bytes"), file->size)
                                    : attachment_size(file);
        g_autofree char *remark = attached_remark(file);
        block_text(table, owner);
        block_text(table, file->name);
        block_text(table, size);
        const char *why = attached_why_not_shown(file);
        block_cell(table, "%s%s", why ? why : "", remark);
    }
}

static void add_rest(Report *report, int count, const char *one, const char *many)
{
    if (count <= 0)
        return;
    g_autofree char *held = g_strdup_printf(count == 1 ? one : many, count);
    report_add(report, BLOCK_TEXT,
               _("%s \"oledqc lots ID --save FOLDER\" writes out every attachment."), held);
}

void compose_attachments(Report *report, Db *db, const Lot *lot)
{
    g_auto(Rows) attachments = rows_new(&attachment_layout);
    find_attachments_of_lot(db, lot->receipt.id, lot->inspection.id, &attachments);
    if (!rows_count(&attachments))
        return;
    report_add(report, BLOCK_HEADING, _("Attachments"));
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    int pictures = 0;
    ROWS_EACH (Attachment, attachment, &attachments)
        if (attached_is_picture(attachment) &&
            (pictures >= PICTURES_SHOWN || add_picture(report, db, attachment)))
            pictures++;
        else
            g_ptr_array_add(files, attachment);
    add_rest(report, pictures - PICTURES_SHOWN, _("The records hold %d more picture."),
             _("The records hold %d more pictures."));
    if (files->len)
        add_files(report, files);
    add_rest(report, (int)files->len - FILES_LISTED, _("The records hold %d more file."),
             _("The records hold %d more files."));
}

/*
 * Whether the attachment belongs to the lot or to a defective unit. Other units may have close-ups
 * of findings that were overruled.
 */
static bool shows_nonconformance(const Summary *summary, const Attachment *attachment)
{
    if (!attachment->serial)
        return true;
    ROWS_EACH (UnitNote, defective, &summary->defectives)
        if (g_strcmp0(defective->serial, attachment->serial) == 0)
            return true;
    return false;
}

/* Sorts units' attachments before the lot's, and then people's attachments before the station's. */
static int most_relevant_first(const void *a, const void *b)
{
    const Attachment *one = a;
    const Attachment *other = b;
    if (!one->serial != !other->serial)
        return one->serial ? -1 : 1;
    return (one->wording != NULL) - (other->wording != NULL);
}

void compose_photographs(Report *report, Db *db, const Summary *summary)
{
    const Lot *lot = summary->lot;
    g_auto(Rows) attachments = rows_new(&attachment_layout);
    find_attachments_of_lot(db, lot->receipt.id, lot->inspection.id, &attachments);
    g_array_sort(attachments.array, most_relevant_first);
    guint heading = report->blocks->len;
    report_add(report, BLOCK_HEADING, _("Photographs"));
    int pictures = 0;
    ROWS_EACH (Attachment, attachment, &attachments)
        if (pictures < PICTURES_ON_ONE_PAGE && shows_nonconformance(summary, attachment) &&
            add_picture(report, db, attachment))
            pictures++;
    if (!pictures)
        g_ptr_array_remove_index(report->blocks, heading);
    if (rows_count(&attachments) > pictures)
        report_add(report, BLOCK_TEXT, _("Other attachments on record: %d."),
                   rows_count(&attachments) - pictures);
}
