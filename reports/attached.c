#include "reports/attached.h"

#include "base/text.h"
#include "reports/charts/thumbnail.h"
#include "sequences/captions.h"

#include <string.h>

bool attached_is_picture(const Attachment *attachment)
{
    return g_str_has_prefix(attachment->media_type, "image/");
}

char *attached_owner(const Attachment *attachment)
{
    if (!attachment->serial)
        return g_strdup(_("The lot"));
    return attachment->position > 0
               ? g_strdup_printf(_("Unit %d, %s"), attachment->position, attachment->serial)
               : g_strdup(attachment->serial);
}

char *attached_remark(const Attachment *attachment)
{
    g_autofree char *when = text_minute(attachment->at);
    g_autofree char *caption = caption_words(attachment);
    GString *text = g_string_new(caption);
    if (attachment->person)
        text_append_item(text, "; ", attachment->person);
    text_append_item(text, "; ", when);
    return g_string_free(text, FALSE);
}

const char *attached_why_not_shown(const Attachment *attachment)
{
    static const char *const extensions[] = {"heic", "heif", "avif", "webp", "gif", "bmp", "tif",
                                             "tiff", "dng",  "jpg",  "jpeg", "png", NULL};
    if (attached_is_picture(attachment))
        return _("Damaged or too large, so it cannot be shown. ");
    const char *dot = strrchr(attachment->name, '.');
    return dot && text_index(extensions, dot + 1) >= 0
               ? _("Not a PNG or JPEG, so it cannot be shown. ")
               : NULL;
}

GBytes *attached_thumbnail(Db *db, const Attachment *attachment)
{
    g_autoptr(GBytes) bytes =
        attached_is_picture(attachment) ? find_attachment_bytes(db, attachment->id) : NULL;
    return bytes ? thumbnail_make(bytes) : NULL;
}
