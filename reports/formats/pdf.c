/*
 * Lays a report out on A4 pages. The layout runs twice: the first pass draws nothing, and counts
 * the pages.
 */
#include "base/printable.h"
#include "reports/charts/thumbnail.h"
#include "reports/document/blocks.h"

#include <cairo-pdf.h>

#define PAGE_WIDTH 595.28
#define PAGE_HEIGHT 841.89
#define MARGIN 42.0
#define BODY_WIDTH (PAGE_WIDTH - 2 * MARGIN)
#define BODY_TOP 66.0
#define BODY_BOTTOM (PAGE_HEIGHT - 50)
#define TEXT_SIZE 8.5
#define CELL_SIZE 8.0
#define CELL_PAD 3.0
#define PICTURES_ACROSS 3
#define PICTURE_GAP 10.0
#define PICTURE_SHAPE 0.75 /* Height over width. */
#define PICTURE_SHAPE_TALLEST 1.8
#define SCALE_FOR_A_PICTURE 0.85
#define LETTERHEAD_TOP 22.0
#define LETTERHEAD_HEIGHT 34.0
#define LOGO_WIDTH 130.0
#define FOOT_SIZE 7.5
#define FOOT_SIDE_WIDTH 125.0
#define LABEL_SIZE 7.0

typedef struct {
    const Report *report;
    Canvas canvas;
    bool visible;
    int page, pages;
    double top, y; /* The top of the body, and the current vertical position. */
    cairo_surface_t *logo;
    double scale;       /* The scale of the body in a one-page report. */
    double width;       /* The width of the body before scaling. */
    double growth;      /* Extra height for the row of pictures in a one-page report. */
    bool chart_on_left; /* The left column has a chart, so the next chart goes on the right. */
} Sheet;

static double height_of(PangoLayout *layout)
{
    int height = 0;
    pango_layout_get_size(layout, NULL, &height);
    return (double)height / PANGO_SCALE;
}

static PangoLayout *wrap(const Sheet *sheet, const char *text, double size, bool bold, double width)
{
    PangoLayout *layout = text_layout_new(sheet->canvas.cairo, size, bold, text);
    pango_layout_set_width(layout, (int)(width * PANGO_SCALE));
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    return layout;
}

static void show(Sheet *sheet, PangoLayout *layout, double x, double y, guint32 rgb)
{
    if (!sheet->visible)
        return;
    cairo_use_rgb(sheet->canvas.cairo, rgb);
    cairo_move_to(sheet->canvas.cairo, x, y);
    pango_cairo_show_layout(sheet->canvas.cairo, layout);
}

static void fill(Sheet *sheet, double y, double height, guint32 rgb)
{
    if (sheet->visible)
        canvas_box(&sheet->canvas, MARGIN, y, sheet->width, height, rgb);
}

/* Text that does not fit is shortened with an ellipsis in the middle. */
static PangoLayout *one_line(const Sheet *sheet, const char *text, double size, bool bold,
                             double width)
{
    PangoLayout *layout = wrap(sheet, text, size, bold, width);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_MIDDLE);
    return layout;
}

/* Draws @text to the right of the logo, in a smaller font if it is long. */
static void draw_company_line(Sheet *sheet, const char *text, double y, double size, bool bold)
{
    if (!text)
        return;
    double room = BODY_WIDTH - (sheet->logo ? LOGO_WIDTH + PICTURE_GAP : 0);
    g_autoptr(PangoLayout) natural = text_layout_new(sheet->canvas.cairo, size, bold, text);
    int width = 0;
    pango_layout_get_size(natural, &width, NULL);
    double fit = CLAMP(0.98 * room * PANGO_SCALE / MAX(width, 1), 0.4, 1);
    g_autoptr(PangoLayout) line = one_line(sheet, text, fit * size, bold, room);
    pango_layout_set_alignment(line, PANGO_ALIGN_RIGHT);
    show(sheet, line, PAGE_WIDTH - MARGIN - room, y, bold ? INK : MUTED);
}

static void draw_header(Sheet *sheet)
{
    const Report *report = sheet->report;
    Canvas *canvas = &sheet->canvas;
    if (report->letterhead) {
        thumbnail_draw(canvas->cairo, sheet->logo, MARGIN, LETTERHEAD_TOP, LOGO_WIDTH,
                       LETTERHEAD_HEIGHT);
        draw_company_line(sheet, report->letterhead->name, LETTERHEAD_TOP + 3, 12, true);
        draw_company_line(sheet, report->letterhead->address, LETTERHEAD_TOP + 21, CELL_SIZE,
                          false);
    }
    double rule = sheet->top - 8;
    g_autoptr(PangoLayout) title =
        wrap(sheet, report->title, sheet->page == 1 ? 16 : 10, true, BODY_WIDTH);
    show(sheet, title, MARGIN, rule - 2 - height_of(title), INK);
    if (report->simulated) {
        canvas_box(canvas, PAGE_WIDTH - MARGIN - 76, rule - 22, 76, 17, AMBER);
        canvas_text(canvas, PAGE_WIDTH - MARGIN - 38, rule - 13.5, 0.5, 10, WHITE, _("SIMULATED"));
    }
    fill(sheet, rule, 0.8, INK);
}

static void draw_footer(Sheet *sheet)
{
    const Report *report = sheet->report;
    const double middle = BODY_BOTTOM + 18;
    g_autofree char *number = g_strdup_printf(_("Report %s"), report->number);
    g_autofree char *page = g_strdup_printf(_("Page %d of %d"), sheet->page, sheet->pages);
    fill(sheet, BODY_BOTTOM + 8, 0.5, RULE);
    canvas_text(&sheet->canvas, MARGIN, middle, 0, FOOT_SIZE, MUTED, number);
    canvas_text(&sheet->canvas, PAGE_WIDTH - MARGIN, middle, 1, FOOT_SIZE, MUTED, page);
    if (!report->subject)
        return;
    g_autoptr(PangoLayout) subject =
        one_line(sheet, report->subject, FOOT_SIZE, true, BODY_WIDTH - 2 * FOOT_SIDE_WIDTH);
    pango_layout_set_alignment(subject, PANGO_ALIGN_CENTER);
    show(sheet, subject, MARGIN + FOOT_SIDE_WIDTH, middle - height_of(subject) / 2 - 0.5, INK);
}

static void new_page(Sheet *sheet)
{
    if (sheet->page++ && sheet->visible)
        cairo_show_page(sheet->canvas.cairo);
    sheet->y = sheet->top;
    if (!sheet->visible)
        return;
    draw_header(sheet);
    draw_footer(sheet);
}

static bool make_room(Sheet *sheet, double height)
{
    bool full =
        !sheet->report->one_page && sheet->y + height > BODY_BOTTOM && sheet->y > sheet->top;
    if (full)
        new_page(sheet);
    return full;
}

/* NOLINTNEXTLINE(misc-no-recursion): recurses only once, to repeat the heading row. */
static void lay_row(Sheet *sheet, const Block *block, guint first)
{
    bool is_heading = block->kind == BLOCK_TABLE && first == 0;
    int count = (int)MIN((guint)block->columns, block->cells->len - first);
    int shares = block_total_width(block);
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func(g_object_unref);
    double height = 0;
    for (int i = 0; i < count; i++) {
        PangoLayout *layout = wrap(sheet, block->cells->pdata[first + (guint)i], CELL_SIZE, false,
                                   sheet->width * block->widths[i] / shares - 2 * CELL_PAD);
        pango_layout_set_alignment(layout, block->alignments[i] == ALIGN_RIGHT ? PANGO_ALIGN_RIGHT
                                                                               : PANGO_ALIGN_LEFT);
        g_ptr_array_add(layouts, layout);
        height = MAX(height, height_of(layout) + 2);
    }
    if (make_room(sheet, is_heading ? 2 * height : height) && block->kind == BLOCK_TABLE &&
        !is_heading)
        lay_row(sheet, block, 0);
    if (is_heading)
        fill(sheet, sheet->y, height, WASH);
    double x = MARGIN;
    for (int i = 0; i < count; i++) {
        bool is_label = is_heading || (block->kind == BLOCK_FACTS && i % 2 == 0);
        show(sheet, layouts->pdata[i], x + CELL_PAD, sheet->y + 0.7, is_label ? MUTED : INK);
        x += sheet->width * block->widths[i] / shares;
    }
    sheet->y += height;
    fill(sheet, sheet->y - 0.4, 0.4, RULE);
}

static void lay_boxes(Sheet *sheet, const Block *block)
{
    make_room(sheet, block->height);
    double top = sheet->y;
    double bottom = top + block->height;
    double left = MARGIN;
    for (guint cell = 0; sheet->visible && cell + 1 < block->cells->len; cell += 2) {
        int share = block->widths[cell / 2];
        double width = sheet->width * share / block_total_width(block);
        double right = left + width;
        const Point frame[] = {
            {left, top}, {right, top}, {right, bottom}, {left, bottom}, {left, top}};
        canvas_line(&sheet->canvas, frame, G_N_ELEMENTS(frame), 0.5, false, MUTED);
        g_autoptr(PangoLayout) label =
            one_line(sheet, block->cells->pdata[cell], LABEL_SIZE, false, width - 2 * CELL_PAD);
        g_autoptr(PangoLayout) value =
            one_line(sheet, block->cells->pdata[cell + 1], 10, false, width - 2 * CELL_PAD);
        show(sheet, label, left + CELL_PAD, top + 1, MUTED);
        show(sheet, value, left + CELL_PAD, top + height_of(label), INK);
        left = right;
    }
    sheet->y = bottom + 4;
}

static void lay_banner(Sheet *sheet, const Block *block)
{
    enum { SHORT_WORD_CHARS = 12 };
    const double word_width = g_utf8_strlen(block->text, -1) > SHORT_WORD_CHARS ? 275 : 178;
    g_autoptr(PangoLayout) word = wrap(sheet, block->text, 22, true, word_width);
    g_autoptr(PangoLayout) detail =
        wrap(sheet, block->detail, 10, false, sheet->width - word_width - 24);
    double height = MAX(height_of(word), height_of(detail)) + 20;
    fill(sheet, sheet->y, height, block->rgb);
    show(sheet, word, MARGIN + 12, sheet->y + (height - height_of(word)) / 2 - 1, WHITE);
    show(sheet, detail, MARGIN + 12 + word_width, sheet->y + (height - height_of(detail)) / 2,
         WHITE);
    sheet->y += height + 8;
}

static guint pictures_across(const Sheet *sheet)
{
    return sheet->report->one_page ? PICTURES_ON_ONE_PAGE : PICTURES_ACROSS;
}

static double picture_width(const Sheet *sheet)
{
    return (sheet->width + PICTURE_GAP) / pictures_across(sheet) - PICTURE_GAP;
}

/*
 * The height does not depend on the body's width, so that widening the body never makes it taller.
 */
static double picture_height(const Sheet *sheet)
{
    return PICTURE_SHAPE * ((BODY_WIDTH + PICTURE_GAP) / pictures_across(sheet) - PICTURE_GAP) +
           sheet->growth;
}

/* Returns the extra row height at which the picture with the tallest shape fills its width. */
static double growth_wanted(const Sheet *sheet)
{
    double shape = PICTURE_SHAPE;
    for (guint i = 0; i < sheet->report->blocks->len; i++) {
        const Block *block = sheet->report->blocks->pdata[i];
        cairo_surface_t *surface = block->picture ? thumbnail_surface(block->picture) : NULL;
        if (surface)
            shape = fmax(shape, (double)cairo_image_surface_get_height(surface) /
                                    cairo_image_surface_get_width(surface));
        cairo_surface_destroy(surface);
    }
    return (fmin(shape, PICTURE_SHAPE_TALLEST) - PICTURE_SHAPE) * picture_width(sheet);
}

/* Returns roughly the height needed to start @block on a page. @block may be NULL. */
static double height_of_start(const Sheet *sheet, const Block *block)
{
    enum { FEW_LINES = 60 };
    if (block && block->kind == BLOCK_PICTURE)
        return picture_height(sheet) + FEW_LINES;
    return block && block->kind == BLOCK_CHART ? CHART_HEIGHT + 12 : FEW_LINES;
}

static void lay_text(Sheet *sheet, const Block *block, const Block *next)
{
    bool heading = block->kind == BLOCK_HEADING;
    double inset = block->kind == BLOCK_WARNING ? 5 : 0;
    g_autoptr(PangoLayout) layout =
        wrap(sheet, block->text, heading ? 10.5 : TEXT_SIZE, heading, sheet->width - 2 * inset);
    double height = height_of(layout) + inset;
    sheet->y += heading && sheet->y > sheet->top ? 7 : 0;
    /* Keep a heading on the same page as the start of the next block. */
    make_room(sheet, height + (heading ? height_of_start(sheet, next) : 0));
    if (inset > 0)
        fill(sheet, sheet->y, height, 0xfff4d6);
    show(sheet, layout, MARGIN + inset, sheet->y + inset / 2, INK);
    sheet->y += height + 2.5;
}

static void lay_chart(Sheet *sheet, const Block *block, const Block *next)
{
    cairo_t *cairo = sheet->canvas.cairo;
    if (!sheet->chart_on_left)
        make_room(sheet, CHART_HEIGHT);
    if (sheet->visible) {
        cairo_save(cairo);
        cairo_translate(cairo, sheet->chart_on_left ? PAGE_WIDTH - MARGIN - CHART_WIDTH : MARGIN,
                        sheet->y);
        block->chart(&(Canvas){cairo, NULL, CHART_WIDTH, CHART_HEIGHT}, block->chart_data);
        cairo_restore(cairo);
    }
    sheet->chart_on_left = !sheet->chart_on_left && next && next->kind == BLOCK_CHART;
    sheet->y += sheet->chart_on_left ? 0 : CHART_HEIGHT + 10;
}

/* Returns the height of the picture with its caption. Draws them only if @draws is true. */
static double lay_picture(Sheet *sheet, const Block *block, double x, bool draws)
{
    double width = picture_width(sheet);
    g_autoptr(PangoLayout) owner = wrap(sheet, block->text, CELL_SIZE, true, width);
    g_autoptr(PangoLayout) detail = wrap(sheet, block->detail, CELL_SIZE, false, width);
    double below = picture_height(sheet) + CELL_PAD;
    if (draws) {
        cairo_surface_t *surface = thumbnail_surface(block->picture);
        thumbnail_draw(sheet->canvas.cairo, surface, x, sheet->y, width, picture_height(sheet));
        cairo_surface_destroy(surface);
        show(sheet, owner, x, sheet->y + below, INK);
        show(sheet, detail, x, sheet->y + below + height_of(owner), INK);
    }
    return below + height_of(owner) + height_of(detail);
}

/*
 * Lays out one row of pictures, starting at block @first. Returns the number of pictures in the
 * row.
 */
static guint lay_pictures(Sheet *sheet, guint first)
{
    const GPtrArray *blocks = sheet->report->blocks;
    Block **row = (Block **)blocks->pdata + first;
    guint count = 0;
    double height = 0;
    for (; count < MIN(pictures_across(sheet), blocks->len - first) && row[count]->picture; count++)
        height = fmax(height, lay_picture(sheet, row[count], 0, false));
    make_room(sheet, height);
    for (guint i = 0; i < count; i++)
        lay_picture(sheet, row[i], MARGIN + i * (picture_width(sheet) + PICTURE_GAP),
                    sheet->visible);
    sheet->y += height + PICTURE_GAP;
    return count;
}

static void lay_out(Sheet *sheet)
{
    const GPtrArray *blocks = sheet->report->blocks;
    new_page(sheet);
    if (sheet->visible && sheet->scale < 1) {
        cairo_translate(sheet->canvas.cairo, MARGIN, sheet->top);
        cairo_scale(sheet->canvas.cairo, sheet->scale, sheet->scale);
        cairo_translate(sheet->canvas.cairo, -MARGIN, -sheet->top);
        sheet->width = BODY_WIDTH / sheet->scale;
    }
    for (guint i = 0; i < blocks->len; i++) {
        const Block *block = blocks->pdata[i];
        const Block *next = i + 1 < blocks->len ? blocks->pdata[i + 1] : NULL;
        if (block->kind == BLOCK_BANNER) {
            lay_banner(sheet, block);
        } else if (block->kind == BLOCK_CHART) {
            lay_chart(sheet, block, next);
        } else if (block->kind == BLOCK_PICTURE) {
            i += lay_pictures(sheet, i) - 1;
        } else if (block->kind == BLOCK_NEW_PAGE) {
            if (sheet->page == 1)
                new_page(sheet);
        } else if (block->kind == BLOCK_BOXES) {
            lay_boxes(sheet, block);
        } else if (block->columns) {
            for (guint first = 0; first < block->cells->len; first += (guint)block->columns)
                lay_row(sheet, block, first);
            sheet->y += 5;
        } else {
            lay_text(sheet, block, next);
        }
    }
}

/*
 * A portrait picture may grow into the spare space, and into the space gained by shrinking the text
 * slightly.
 */
static void fit_to_one_page(Sheet *sheet, double height)
{
    double room = BODY_BOTTOM - sheet->top;
    sheet->growth = fmin(growth_wanted(sheet), fmax(0, room / SCALE_FOR_A_PICTURE - height));
    sheet->scale = fmin(1, room / (height + sheet->growth));
}

static cairo_status_t write_bytes(void *stream, const unsigned char *bytes, unsigned size)
{
    return fwrite(bytes, 1, size, stream) == size ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

bool report_write_pdf(const Report *report, Outfile *file, GError **error)
{
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(write_bytes, file->stream, PAGE_WIDTH, PAGE_HEIGHT);
    g_autofree char *title = printable_text(report->title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_t *cairo = cairo_create(surface);
    bool headed = !letterhead_is_empty(report->letterhead);
    Sheet sheet = {.report = report,
                   .canvas = {.cairo = cairo},
                   .top = BODY_TOP + (headed ? LETTERHEAD_HEIGHT - 8 : 0),
                   .scale = 1,
                   .width = BODY_WIDTH};
    Sheet trial = sheet;
    lay_out(&trial);
    sheet.visible = true;
    sheet.pages = trial.page;
    if (report->one_page)
        fit_to_one_page(&sheet, trial.y - sheet.top);
    if (headed && report->letterhead->logo)
        sheet.logo = thumbnail_surface(report->letterhead->logo);
    lay_out(&sheet);
    cairo_surface_destroy(sheet.logo);
    cairo_status_t status = cairo_status(cairo);
    cairo_destroy(cairo);
    cairo_surface_finish(surface);
    status = status ? status : cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status == CAIRO_STATUS_SUCCESS ||
           qc_fail(error, QC_ERROR_STORAGE, _("Cannot write %s: %s."), file->path,
                   cairo_status_to_string(status));
}
