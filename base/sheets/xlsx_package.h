/* Reads a workbook's container, a zip archive of XML parts, using libzip and Expat. */
#pragma once

#include "base/error.h"

typedef struct Package Package;

/* Element names are passed without their namespace. A handler stops the read by setting @error. */
typedef struct {
    void (*start)(void *data, const char *element, const char **attributes, GError **error);
    /* Optional. @text is the text since the last tag, truncated just past the cell size limit. */
    void (*end)(void *data, const char *element, const char *text, GError **error);
} PartReader;

/*
 * @bytes must outlive the package. Fails if the archive unpacks to more than the limit, whatever
 * sizes it declares. Error messages do not include the file's name.
 */
Package *package_open(const char *bytes, size_t size, GError **error);
void package_free(Package *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Package, package_free)

bool package_has(Package *package, const char *part);
bool package_read(Package *package, const char *part, const PartReader *reader, void *data,
                  GError **error);
/* Returns the value of the attribute @name in any namespace, or "" if it is absent. */
const char *package_attribute(const char **attributes, const char *name);
