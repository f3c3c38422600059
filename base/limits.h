/* The stated limits on input. docs/files.md lists them for users. */
#pragma once

enum {
    LIMIT_INI_BYTES = 256 * 1024,
    LIMIT_LIST_BYTES = 16 * 1024 * 1024,
    LIMIT_LIST_ROWS = 100000,
    LIMIT_LIST_COLUMNS = 256,
    LIMIT_LIST_DELIVERIES = 200,             /* Per lot number. */
    LIMIT_WORKBOOK_BYTES = 64 * 1024 * 1024, /* After unpacking. */
    LIMIT_WORKBOOK_CELLS = 4000000,
    LIMIT_WORKBOOK_PARTS = 2000,
    LIMIT_LINE_BYTES = 4096, /* An INI line, a box label, a handler's request. */
    LIMIT_NAME_CHARS = 200,  /* Lots, serials, suppliers, people. */
    LIMIT_REASON_CHARS = 2000,
    LIMIT_LOT_SIZE = 10000000,
    LIMIT_BASES = 8, /* Length of a chain of base profiles. */
    LIMIT_STEPS = 200,
    LIMIT_FLAWS = 200,
    LIMIT_IMAGE_BYTES = 64 * 1024 * 1024,
    LIMIT_IMAGE_PIXELS = 50000000,
    LIMIT_ATTACHMENT_BYTES = 8 * 1024 * 1024,
    LIMIT_PHOTOGRAPHS = 8, /* Camera photographs kept per test. */
};
