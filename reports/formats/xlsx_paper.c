#include "reports/formats/xlsx_paper.h"

#include "base/sheets/xlsx_escapes.h"
#include "reports/charts/thumbnail.h"
#include "reports/words.h"
#include "station/decisions/disposition.h"

/* Excel allows 255 characters in a page header or footer, and an "&" counts twice. */
enum { MARGIN_TEXT_COLUMNS = 60, PAPER_A4 = 9, SIGNATURE_POINTS = 32 };
enum { LOGO_COLUMN = 4, LOGO_WIDTH_PIXELS = 240, LOGO_HEIGHT_PIXELS = 80 };

static void put_quantity(Table *table, const char *label, int count)
{
    end_row(table);
    put_text(table, label);
    put_count(table, count);
}

static void put_signature(Table *table, const char *label)
{
    end_row(table);
    worksheet_set_row(table->sheet, table->row, SIGNATURE_POINTS, NULL);
    put_texts(table, TEXTS(label, "", "", _("Date")));
}

void put_signing(Table *table, const Lot *lot)
{
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    Quantities units = disposition ? disposition->quantities : NO_QUANTITIES;
    end_row(table);
    put_quantity(table, _("Units returned"), units.returned);
    put_quantity(table, _("Units sorted good"), units.sorted_good);
    put_quantity(table, _("Units scrapped"), units.scrapped);
    g_autofree char *shortfall = disposition_shortfall(lot);
    if (shortfall) {
        end_row(table);
        put_texts(table, TEXTS(_("Note"), shortfall));
    }
    put_signature(table, _("Inspector's signature"));
    put_signature(table, _("Approver's signature"));
}

static void put_logo(Table *table, GBytes *logo)
{
    cairo_surface_t *surface = thumbnail_surface(logo);
    if (!surface)
        return;
    double scale = MIN((double)LOGO_WIDTH_PIXELS / cairo_image_surface_get_width(surface),
                       (double)LOGO_HEIGHT_PIXELS / cairo_image_surface_get_height(surface));
    cairo_surface_destroy(surface);
    lxw_error status = worksheet_insert_image_buffer_opt(
        table->sheet, 1, LOGO_COLUMN, g_bytes_get_data(logo, NULL), g_bytes_get_size(logo),
        &(lxw_image_options){.x_scale = scale, .y_scale = scale});
    table->status = table->status ? table->status : status;
}

void put_letterhead(Table *table, const Letterhead *letterhead)
{
    const char *const rows[][2] = {{_("Company"), letterhead->name},
                                   {_("Address"), letterhead->address}};
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        if (rows[i][1]) {
            end_row(table);
            put_texts(table, TEXTS(rows[i][0], rows[i][1]));
        }
    if (letterhead->logo)
        put_logo(table, letterhead->logo);
}

/* In a page header or footer, "&" begins a formatting code, so it must be doubled. */
static GString *margin_text(const char *text)
{
    g_autofree char *cut = words_cut(text ? text : "", MARGIN_TEXT_COLUMNS);
    g_autofree char *stored = xlsx_escape(cut);
    GString *escaped = g_string_new(stored);
    g_string_replace(escaped, "&", "&&", 0);
    /* libxlsxwriter takes "&G" and "&[Picture]" for a missing picture, even after another "&". */
    g_string_replace(escaped, "&G", "&_x0047_", 0);
    g_string_replace(escaped, "&[", "&_x005B_", 0);
    return escaped;
}

void set_up_printing(lxw_worksheet *sheet, const Lot *lot, const Letterhead *letterhead)
{
    g_autofree char *title = lot_title(lot);
    g_autoptr(GString) name = margin_text(title);
    g_autoptr(GString) company = margin_text(letterhead->name);
    g_autofree char *page = g_strdup_printf(_("Page %s of %s"), "&P", "&N");
    g_autofree char *head =
        g_strconcat("&L", company->str, "&R", lot->receipt.simulated ? _("SIMULATED") : "", NULL);
    g_autofree char *foot = g_strconcat("&L", _("Lot"), " ", name->str, "&R", page, NULL);
    worksheet_set_header(sheet, head);
    worksheet_set_footer(sheet, foot);
    worksheet_set_paper(sheet, PAPER_A4);
    worksheet_set_landscape(sheet);
    worksheet_fit_to_pages(sheet, 1, 0);
}
