#include "reports/charts/canvas.h"

#include "base/printable.h"

void cairo_use_rgb(cairo_t *cairo, guint32 rgb)
{
    cairo_set_source_rgb(cairo, (rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0,
                         (rgb & 0xff) / 255.0);
}

PangoLayout *text_layout_new(cairo_t *cairo, double size, bool bold, const char *text)
{
    PangoLayout *layout = pango_cairo_create_layout(cairo);
    pango_context_set_round_glyph_positions(pango_layout_get_context(layout), FALSE);
    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    pango_font_description_set_family_static(font, "Noto Sans CJK SC, Sans");
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    /* Ligatures and added hyphens would change what a search of the PDF finds. */
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0"));
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_attributes(layout, attributes);
    g_autofree char *printable = printable_text(text);
    pango_layout_set_text(layout, printable, -1);
    return layout;
}

void canvas_box(Canvas *canvas, double x, double y, double width, double height, guint32 rgb)
{
    if (canvas->svg) {
        g_string_append_printf(
            canvas->svg,
            "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"#%06x\"/>", x, y,
            width, height, rgb);
        return;
    }
    cairo_use_rgb(canvas->cairo, rgb);
    cairo_rectangle(canvas->cairo, x, y, width, height);
    cairo_fill(canvas->cairo);
}

void canvas_line(Canvas *canvas, const Point *points, size_t count, double width, bool dashed,
                 guint32 rgb)
{
    if (canvas->svg) {
        g_string_append(canvas->svg, "<polyline points=\"");
        for (size_t i = 0; i < count; i++)
            g_string_append_printf(canvas->svg, "%.2f,%.2f ", points[i].x, points[i].y);
        g_string_append_printf(canvas->svg,
                               "\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.2f\"%s/>", rgb,
                               width, dashed ? " stroke-dasharray=\"3 2\"" : "");
        return;
    }
    cairo_t *cairo = canvas->cairo;
    cairo_use_rgb(cairo, rgb);
    cairo_set_line_width(cairo, width);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cairo, (const double[]){3, 2}, dashed ? 2 : 0, 0);
    cairo_new_path(cairo);
    for (size_t i = 0; i < count; i++)
        cairo_line_to(cairo, points[i].x, points[i].y);
    cairo_stroke(cairo);
}

void canvas_text(Canvas *canvas, double x, double y, double align, double size, guint32 rgb,
                 const char *text)
{
    if (canvas->svg) {
        g_autofree char *element =
            printable_markup("<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.1f\" fill=\"#%06x\" "
                             "text-anchor=\"%s\">%s</text>",
                             x, y + 0.36 * size, size, rgb,
                             align < 0.25   ? "start"
                             : align < 0.75 ? "middle"
                                            : "end",
                             text);
        g_string_append(canvas->svg, element);
        return;
    }
    g_autoptr(PangoLayout) layout = text_layout_new(canvas->cairo, size, false, text);
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    cairo_use_rgb(canvas->cairo, rgb);
    cairo_move_to(canvas->cairo, x - align * width / PANGO_SCALE,
                  y + 0.36 * size - (double)pango_layout_get_baseline(layout) / PANGO_SCALE);
    pango_cairo_show_layout(canvas->cairo, layout);
}
