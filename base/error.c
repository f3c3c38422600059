#include "base/error.h"

G_DEFINE_QUARK(oledqc_error, qc_error)

void qc_set_error(GError **error, QcError code, const char *format, ...)
{
    if (!error || *error)
        return;
    va_list args;
    va_start(args, format);
    g_autofree char *message = g_strdup_vprintf(format, args);
    va_end(args);
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    *error = g_error_new_literal(QC_ERROR, (int)code, valid);
}

bool qc_error_is(const GError *error, QcError code)
{
    return g_error_matches(error, QC_ERROR, (int)code);
}
