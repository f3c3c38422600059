/* The program's only error domain. The code sets the exit status; the message is for the user. */
#pragma once

#include "base/translation.h"

#include <glib.h>
#include <stdbool.h>

#define QC_ERROR (qc_error_quark())

typedef enum {
    QC_ERROR_INPUT,   /* Bad usage or bad input: nothing was changed. */
    QC_ERROR_BENCH,   /* The bench failed: no verdict. */
    QC_ERROR_STORAGE, /* The disk or the database failed. */
    QC_ERROR_ABORTED, /* A person or a signal stopped the run. */
} QcError;

GQuark qc_error_quark(void);

/* Sets @error unless it is already set, so the first cause is the one reported. */
void qc_set_error(GError **error, QcError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

static inline bool qc_false(void)
{
    return false;
}

/* qc_set_error() as an expression that is false: `return qc_fail(...)`. */
#define qc_fail(...) (qc_set_error(__VA_ARGS__), qc_false())

bool qc_error_is(const GError *error, QcError code);
