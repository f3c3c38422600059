#include "station/receiving/scan.h"

#include "base/limits.h"
#include "base/text.h"

#define SEPARATOR                                                                                  \
    "[\\x{1d}\\x{1e}\\x{04}]"                                                                      \
    "|[␝␞␄]"                 /* Unicode control pictures. */                                       \
    "|[↔▲♦]"                 /* Code page 437 glyphs. */                                           \
    "|[\\x{f704}-\\x{f70f}]" /* Function keys on macOS. */                                         \
    "|\\^[\\]^]|\\^D$"       /* Caret notation, as a terminal echoes. */                           \
    "|(?i:[<{\\[](?:GS|RS|EOT|0x1[de]|0x04)[>}\\]]|\\\\(?:x|u00)(?:1[de]|04))"

const char scan_separator[] = SEPARATOR;

/* Patterns that identify a label. None of them matches an ID with ordinary punctuation. */
static const char label_signs[] =
    /* The ISO 15434 header, also without its ">", or as typed with a Chinese or German layout. */
    "[\\[【]\\)[>》]|[\\[【]\\).{0,8}0[56]|^:?ü=:|" SEPARATOR
    /* ISO 15434 fields that ran together after the header was lost. */
    "|^\\D{0,5}06\\W?\\d{0,2}[PKJ](?=.{20}).*Q\\d"
    /* Keys in braces, as LCSC and others use; and LCSC's keys with garbled punctuation. */
    "|^\\{\\s*\"?\\w+\"?\\s*:.*[,\"]|^.?pbn[:Ö]|,\"?p[cm]\"?:|,\\s*\"?p[cm].*,\\s*\"?qty"
    /* TME's QR code, and its Data Matrix. */
    "|(?i:\\bQTY[:Ö]\\d+\\s.*PN[:Ö]|PN:\\S+\\s.*\\b(?:QTY|C?PO|MFR):)|^P\\S+ 1P\\S* Q\\d"
    /* A link, a scanner's prefix for the symbology, and GS1's item number. */
    "|(?i:https?://)|^\\][A-Za-z]\\d|^\\(0[12]\\)\\d{14}";

bool scan_is_label(const char *text)
{
    static GRegex *signs;
    if (g_once_init_enter(&signs))
        g_once_init_leave(&signs, g_regex_new(label_signs, G_REGEX_DOTALL, 0, NULL));
    g_autofree char *start = g_strndup(text, LIMIT_LINE_BYTES);
    g_autofree char *trimmed = text_trim(start);
    g_autofree char *plain = g_utf8_normalize(trimmed, -1, G_NORMALIZE_NFKC);
    return g_regex_match(signs, plain, 0, NULL);
}

bool scan_check_name(const char *text, const char *what, GError **error)
{
    if (scan_is_label(text))
        return qc_fail(error, QC_ERROR_INPUT, _("That is a scanned label, and cannot be the %s."),
                       what);
    return text_check(text, what, LIMIT_NAME_CHARS, error);
}
