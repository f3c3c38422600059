/* A report as one HTML file, with its style and its SVG charts inside. */
#include "base/image.h"
#include "base/printable.h"
#include "reports/document/blocks.h"

#include <gio/gio.h>

/* Every argument is escaped. */
G_GNUC_PRINTF(2, 3) static void put(FILE *out, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *markup = printable_markup_va(format, args);
    va_end(args);
    fputs(markup, out);
}

static void put_table(FILE *out, const Block *block)
{
    guint columns = (guint)block->columns;
    int shares = block_total_width(block);
    fputs("<table>", out);
    for (guint i = 0; i < columns; i++)
        put(out, "<col style=\"width:%.1f%%\">", 100.0 * block->widths[i] / shares);
    for (guint first = 0; first < block->cells->len; first += columns) {
        bool is_heading = block->kind == BLOCK_TABLE && first == 0;
        fputs(is_heading ? "\n<thead><tr>" : "\n<tr>", out);
        for (guint i = 0; i < columns && first + i < block->cells->len; i++) {
            const char *tag =
                is_heading || (block->kind == BLOCK_FACTS && i % 2 == 0) ? "th" : "td";
            put(out,
                block->alignments[i] == ALIGN_RIGHT ? "<%s class=\"right\">%s</%s>" : "<%s>%s</%s>",
                tag, (char *)block->cells->pdata[first + i], tag);
        }
        fputs(is_heading ? "</tr></thead>" : "</tr>", out);
    }
    fputs("</table>\n", out);
}

static void put_picture(FILE *out, const Block *block)
{
    gsize size = 0;
    const guchar *bytes = g_bytes_get_data(block->picture, &size);
    g_autofree char *encoded = g_base64_encode(bytes, size);
    put(out,
        "<figure><img alt=\"%s\" src=\"data:%s;base64,%s\">"
        "<figcaption><strong>%s</strong><br>%s</figcaption></figure>\n",
        block->text, image_media_type(bytes, size), encoded, block->text, block->detail);
}

static void put_boxes(FILE *out, const Block *block)
{
    put(out, "<div class=\"boxes\" style=\"min-height:%dpt\">", block->height);
    for (guint cell = 0; cell + 1 < block->cells->len; cell += 2)
        put(out, "<div style=\"flex:%d\"><small>%s</small>%s</div>", block->widths[cell / 2],
            (char *)block->cells->pdata[cell], (char *)block->cells->pdata[cell + 1]);
    fputs("</div>\n", out);
}

static void put_block(FILE *out, const Block *block)
{
    if (block->kind == BLOCK_BOXES) {
        put_boxes(out, block);
    } else if (block->columns) {
        put_table(out, block);
    } else if (block->kind == BLOCK_CHART) {
        g_autoptr(GString) svg = g_string_new(NULL);
        block->chart(&(Canvas){NULL, svg, CHART_WIDTH, CHART_HEIGHT}, block->chart_data);
        fprintf(out, "<svg role=\"img\" viewBox=\"0 0 %d %d\">%s</svg>\n", CHART_WIDTH,
                CHART_HEIGHT, svg->str);
    } else if (block->kind == BLOCK_PICTURE) {
        put_picture(out, block);
    } else if (block->kind == BLOCK_BANNER) {
        put(out,
            "<div class=\"banner\" "
            "style=\"background:#%06x\"><strong>%s</strong><span>%s</span></div>\n",
            block->rgb, block->text, block->detail);
    } else if (block->kind == BLOCK_HEADING) {
        put(out, "<h2>%s</h2>\n", block->text);
    } else if (block->kind != BLOCK_NEW_PAGE) {
        put(out, block->kind == BLOCK_WARNING ? "<p class=\"warning\">%s</p>\n" : "<p>%s</p>\n",
            block->text);
    }
}

/* Escapes @text for a CSS string, so that it cannot end the string or the style sheet. */
static char *css_text(const char *text)
{
    GString *escaped = g_string_new(NULL);
    g_autofree char *printable = printable_text(text ? text : "");
    for (text = printable; *text; text++)
        if (g_ascii_isalnum(*text) || *text == ' ' || (guchar)*text > 0x7f)
            g_string_append_c(escaped, *text);
        else
            g_string_append_printf(escaped, "\\%x ", (unsigned)*text);
    return g_string_free(escaped, FALSE);
}

/* Writes the header and footer that a browser prints on every page. */
static void put_margins(FILE *out, const Report *report, const char *number)
{
    const char *const margins[][2] = {
        {"top-right", report->letterhead ? report->letterhead->name : NULL},
        {"bottom-left", number},
        {"bottom-center", report->subject}};
    fputs("@page {", out);
    for (size_t i = 0; i < G_N_ELEMENTS(margins); i++) {
        g_autofree char *text = css_text(margins[i][1]);
        fprintf(out, " @%s { content: \"%s\"; }", margins[i][0], text);
    }
    g_autofree char *page =
        g_strdup_printf(_("Page %s of %s"), "\" counter(page) \"", "\" counter(pages) \"");
    fprintf(out, " @bottom-right { content: \"%s\"; } }\n", page);
}

static void put_letterhead(FILE *out, const Letterhead *letterhead)
{
    fputs("<div class=\"letterhead\">", out);
    if (letterhead->logo) {
        g_autofree char *encoded = g_base64_encode(g_bytes_get_data(letterhead->logo, NULL),
                                                   g_bytes_get_size(letterhead->logo));
        put(out, "<img alt=\"\" src=\"data:image/jpeg;base64,%s\">", encoded);
    }
    put(out, "<div><strong>%s</strong>%s</div></div>\n", letterhead->name ? letterhead->name : "",
        letterhead->address ? letterhead->address : "");
}

void report_write_html(const Report *report, FILE *out)
{
    g_autoptr(GBytes) style =
        g_resources_lookup_data("/oledqc/reports/formats/report.css", 0, NULL);
    g_autofree char *number = g_strdup_printf(_("Report %s"), report->number);
    /* Each catalogue translates "en" to its own language tag. */
    put(out,
        "<!DOCTYPE html>\n<html lang=\"%s\"><head><meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width\"><title>%s %s</title>\n<style>\n",
        _("en"), report->title, report->number);
    fwrite(g_bytes_get_data(style, NULL), 1, g_bytes_get_size(style), out);
    put_margins(out, report, number);
    fputs(report->one_page ? "</style></head><body class=\"one-page\">\n"
                           : "</style></head><body>\n",
          out);
    if (!letterhead_is_empty(report->letterhead))
        put_letterhead(out, report->letterhead);
    put(out, "<header><h1>%s</h1><span class=\"number\">%s</span>", report->title, number);
    if (report->simulated)
        put(out, "<span class=\"simulated\">%s</span>", _("SIMULATED"));
    fputs("</header>\n", out);
    for (guint i = 0; i < report->blocks->len; i++)
        put_block(out, report->blocks->pdata[i]);
    fputs("</body></html>\n", out);
}
