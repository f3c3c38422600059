#include "base/sheets/xlsx_package.h"

#include "base/limits.h"

#include <expat.h>
#include <string.h>
#include <zip.h>

enum { BLOCK_BYTES = 64 * 1024, DEPTH_MAX = 64 };

struct Package {
    zip_t *zip;
    gint64 unpacked_bytes; /* Total for this pass. A part counts each time it is read. */
    char block[BLOCK_BYTES];
};

typedef struct {
    XML_Parser parser;
    const PartReader *reader;
    void *data;
    GString *text;
    int depth;
    GError *error;
} Reading;

static bool damaged(const char *cause, GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT, _("the workbook is damaged (%s). Export it again."),
                   cause);
}

/* Unpacks a part into @parser. If @parser is NULL, only counts the part's bytes. */
static bool unpack(Package *package, zip_uint64_t index, XML_Parser parser, GError **error)
{
    zip_file_t *file = zip_fopen_index(package->zip, index, 0);
    if (!file)
        return damaged(zip_strerror(package->zip), error);
    bool ok = true;
    for (zip_int64_t size = 1; ok && size > 0;) {
        size = zip_fread(file, package->block, sizeof package->block);
        package->unpacked_bytes += size;
        if (size < 0)
            ok = damaged(zip_file_strerror(file), error);
        else if (package->unpacked_bytes > LIMIT_WORKBOOK_BYTES)
            ok = qc_fail(error, QC_ERROR_INPUT,
                         _("the workbook unpacks past the limit of %d MiB. Save the list alone, as "
                           "CSV."),
                         LIMIT_WORKBOOK_BYTES >> 20);
        else if (parser && XML_Parse(parser, package->block, (int)size, !size) != XML_STATUS_OK)
            ok = damaged(XML_ErrorString(XML_GetErrorCode(parser)), error);
    }
    zip_fclose(file);
    return ok;
}

/* Unpacking is much faster than parsing, so the size is checked first in a pass of its own. */
static bool check_size(Package *package, GError **error)
{
    zip_int64_t parts = zip_get_num_entries(package->zip, 0);
    if (parts > LIMIT_WORKBOOK_PARTS)
        return qc_fail(error, QC_ERROR_INPUT, _("the workbook is over the limit of %d parts."),
                       LIMIT_WORKBOOK_PARTS);
    for (zip_int64_t i = 0; i < parts; i++)
        if (!unpack(package, (zip_uint64_t)i, NULL, error))
            return false;
    package->unpacked_bytes = 0;
    return true;
}

Package *package_open(const char *bytes, size_t size, GError **error)
{
    g_autoptr(Package) package = g_new0(Package, 1);
    zip_error_t cause;
    zip_error_init(&cause);
    zip_source_t *source = zip_source_buffer_create(bytes, size, 0, &cause);
    package->zip = source ? zip_open_from_source(source, ZIP_RDONLY, &cause) : NULL;
    if (!package->zip) {
        zip_source_free(source);
        damaged(zip_error_strerror(&cause), error);
    }
    zip_error_fini(&cause);
    return package->zip && check_size(package, error) ? g_steal_pointer(&package) : NULL;
}

void package_free(Package *package)
{
    if (package->zip)
        zip_discard(package->zip);
    g_free(package);
}

bool package_has(Package *package, const char *part)
{
    return zip_name_locate(package->zip, part, ZIP_FL_NOCASE) >= 0;
}

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *package_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (g_str_equal(local_name(attributes[0]), name))
            return attributes[1];
    return "";
}

static void after_tag(Reading *reading)
{
    g_string_truncate(reading->text, 0);
    if (reading->error)
        XML_StopParser(reading->parser, XML_FALSE);
}

static void on_start(void *data, const char *name, const char **attributes)
{
    Reading *reading = data;
    if (++reading->depth > DEPTH_MAX)
        damaged(_("its XML is nested too deeply"), &reading->error);
    if (!reading->error)
        reading->reader->start(reading->data, local_name(name), attributes, &reading->error);
    after_tag(reading);
}

static void on_end(void *data, const char *name)
{
    Reading *reading = data;
    reading->depth--;
    if (!reading->error && reading->reader->end)
        reading->reader->end(reading->data, local_name(name), reading->text->str, &reading->error);
    after_tag(reading);
}

static void on_text(void *data, const char *text, int size)
{
    Reading *reading = data;
    if (reading->text->len <= LIMIT_LINE_BYTES)
        g_string_append_len(reading->text, text, size);
}

/* No valid workbook declares a document type, and its entities could expand without limit. */
static void on_doctype(void *data, G_GNUC_UNUSED const char *name, G_GNUC_UNUSED const char *system,
                       G_GNUC_UNUSED const char *public, G_GNUC_UNUSED int has_subset)
{
    Reading *reading = data;
    damaged(_("its XML declares a document type"), &reading->error);
    after_tag(reading);
}

bool package_read(Package *package, const char *part, const PartReader *reader, void *data,
                  GError **error)
{
    zip_int64_t index = zip_name_locate(package->zip, part, ZIP_FL_NOCASE);
    if (index < 0)
        return damaged(_("a part is missing"), error);
    g_autoptr(GString) text = g_string_new(NULL);
    Reading reading = {XML_ParserCreate(NULL), reader, data, text, 0, NULL};
    XML_SetUserData(reading.parser, &reading);
    XML_SetElementHandler(reading.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reading.parser, on_text);
    XML_SetStartDoctypeDeclHandler(reading.parser, on_doctype);
    unpack(package, (zip_uint64_t)index, reading.parser, &reading.error);
    XML_ParserFree(reading.parser);
    if (!reading.error)
        return true;
    g_propagate_error(error, reading.error);
    return false;
}
