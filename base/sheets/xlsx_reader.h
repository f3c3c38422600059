/* Reads an XLSX workbook's sheets (ECMA-376 part 1, §18). Other modules should use sheet.h. */
#pragma once

#include "base/sheets/sheet.h"

bool xlsx_read(Book *book, const char *bytes, size_t size, const char *name, GError **error);
