/* The zip archive of XML parts that a workbook is, through libzip and Expat. */
#pragma once

#include "base/error.h"

typedef struct Package Package;

/* Elements come without their namespace. A handler stops the reading by setting the error. */
typedef struct {
    void (*start)(void *data, const char *element, const char **attributes, GError **error);
    /* @text is what stood since the last tag, cut off just past the limit of a cell. Optional. */
    void (*end)(void *data, const char *element, const char *text, GError **error);
} PartReader;

/*
 * @bytes must outlive the package. Refuses one that unpacks past the limit, whatever sizes it
 * declares. Messages here lack the file's name.
 */
Package *package_open(const char *bytes, size_t size, GError **error);
void package_free(Package *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Package, package_free)

bool package_has(Package *package, const char *part);
bool package_read(Package *package, const char *part, const PartReader *reader, void *data,
                  GError **error);
/* In whatever namespace. "" if it is absent. */
const char *package_attribute(const char **attributes, const char *name);
