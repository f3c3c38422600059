/* A workbook, with sheets of the lot, its units, their measurements, defects and attachments. */
#include "reports/attached.h"
#include "reports/formats/cells.h"
#include "reports/formats/formats.h"
#include "reports/formats/xlsx_paper.h"
#include "reports/words.h"
#include "sequences/wording.h"
#include "station/decisions/disposition.h"
#include "station/sampling/plans.h"

typedef struct {
    const Summary *summary;
    Table units, measurements, defects, others;
    GHashTable *names, *conditions; /* Caches that map stored text to its translation. */
} Export;

static void put_defect(Table *table, const Unit *unit, const Defect *defect, const char *why)
{
    put_number(table, (double)unit->id);
    put_text(table, unit->serial);
    put_text(table, defect->code);
    put_text(table, _(class_names[defect->defect_class]));
    put_count(table, defect->column);
    put_count(table, defect->row);
    g_autofree char *words = defect_words(defect);
    put_text(table, words);
    if (why)
        put_text(table, why);
    g_autofree char *finding = defect_describe(defect);
    put_text(table, finding);
    end_row(table);
}

static char *measurement_title(const char *name)
{
    return words_of_measurement(name, PHASE_NONE);
}

/* The same few texts appear in every row, so each is translated once and cached. */
static const char *translate_cached(GHashTable *known, const char *stored,
                                    char *(*word)(const char *))
{
    char *words = stored ? g_hash_table_lookup(known, stored) : NULL;
    if (stored && !words) {
        words = word(stored);
        g_hash_table_insert(known, g_strdup(stored), words);
    }
    return words;
}

static void put_details(Export *export, const Unit *unit)
{
    ROWS_EACH (Measurement, m, &unit->measurements) {
        Table *table = &export->measurements;
        put_number(table, (double)unit->id);
        const char *const texts[] = {
            unit->serial,
            translate_cached(export->names, m->name, measurement_title),
            translate_cached(export->conditions, m->conditions, words_of_conditions),
            m->unit,
            _(result_names[m->result]),
            m->marginal ? _("yes") : _("no")};
        const double numbers[] = {m->value, m->min, m->max, m->uncertainty};
        for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
            put_text(table, texts[i]);
        for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
            put_number(table, numbers[i]);
        end_row(table);
    }
    ROWS_EACH (Defect, defect, &unit->defects)
        put_defect(&export->defects, unit, defect, NULL);
    ROWS_EACH (Defect, finding, &unit->set_aside)
        put_defect(&export->others, unit, finding, _(aside_names[finding->why]));
}

static bool put_earlier(void *data, const Unit *unit)
{
    Table *table = &((Export *)data)->others;
    ROWS_EACH (Defect, defect, &unit->defects)
        put_defect(table, unit, defect, _("earlier inspection"));
    ROWS_EACH (Defect, finding, &unit->set_aside)
        put_defect(table, unit, finding, _("earlier inspection, set aside"));
    return true;
}

static bool put_unit(void *data, const Unit *unit)
{
    Export *export = data;
    put_unit_row(&export->units, export->summary, unit);
    put_details(export, unit);
    return true;
}

static void put_lot(Table *table, lxw_format *bold, const Summary *summary)
{
    const Lot *lot = summary->lot;
    const Receipt *receipt = &lot->receipt;
    const Event *disposition = lot_event(lot, EVENT_DISPOSITION);
    const char *const facts[][2] = {
        {_("Lot"), receipt->name},
        {_("Verdict"), summary_is_altered(summary) ? _("RECORDS ALTERED") : _(lot_status(lot))},
        {_("Simulated"), receipt->simulated ? _("SIMULATED") : _("no")},
        {_("Part"), receipt->part},
        {_("Supplier"), receipt->supplier},
        {_("Order"), receipt->po},
        {_("Date code"), receipt->date_code},
        {_("Received"), receipt->received},
        {_("Inspector"), lot->inspection.inspector},
        {_("Disposition"), disposition ? words_of(disposition->outcome) : NULL},
        {_("Approver"), disposition ? disposition_approver(disposition) : NULL},
        {_("Reason"), disposition ? disposition->reason : NULL},
        {_("Hash"), summary->hash}};
    table->format = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(facts); i++) {
        put_text(table, facts[i][0]);
        put_text(table, facts[i][1]);
        end_row(table);
    }
    const char *const labels[] = {_("Quantity"), _("Tested"), _("Passed"), _("Passed first time")};
    const int counts[] = {receipt->size < 0 ? -1 : lot_size(lot), lot->tally.tested,
                          lot->tally.passed, lot->tally.first_passed};
    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++) {
        put_text(table, labels[i]);
        put_count(table, counts[i]);
        end_row(table);
    }
    end_row(table);
    table->format = bold;
    if (rows_count(&lot->plans))
        put_texts(table, TEXTS(_("Class"), _("Plan"), _("Severity"), _("Letter"), "n", "Ac", "Re",
                               _("Tested"), _("Defective")));
    ROWS_EACH (Plan, plan, &lot->plans) {
        g_autofree char *described = sampling_describe(plan);
        end_row(table);
        put_text(table, _(class_names[plan->defect_class]));
        put_text(table, described);
        put_text(table, _(severity_names[plan->severity]));
        g_autofree char *letters = words_of_letters(plan);
        put_text(table, letters);
        const int numbers[] = {plan->n, plan->ac, plan->re, plan->inspected, plan->defectives};
        for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
            put_count(table, numbers[i]);
        put_text(table, lot_shows_counts(lot, plan) ? NULL : _("not inspected"));
    }
    end_row(table);
    end_row(table);
    put_text(table, _("Delivery"));
    put_count(table, receipt->delivery);
    const GPtrArray *notes[] = {summary->audit.problems, summary->remarks};
    for (size_t list = 0; list < G_N_ELEMENTS(notes); list++)
        for (guint i = 0; i < notes[list]->len; i++) {
            end_row(table);
            put_texts(table, TEXTS(_("Note"), notes[list]->pdata[i]));
        }
}

static void put_attachments(Table *table, Db *db, const Lot *lot)
{
    g_auto(Rows) attachments = rows_new(&attachment_layout);
    find_attachments_of_lot(db, lot->receipt.id, lot->inspection.id, &attachments);
    ROWS_EACH (Attachment, attachment, &attachments) {
        g_autofree char *owner = attached_owner(attachment);
        g_autofree char *remark = attached_remark(attachment);
        put_text(table, owner);
        put_text(table, attachment->name);
        put_count(table, attachment->size);
        put_text(table, remark);
        end_row(table);
    }
}

static Table add_sheet(lxw_workbook *book, const char *name, lxw_format *bold,
                       const char *const *headings)
{
    Table table = {.sheet = workbook_add_worksheet(book, name), .format = bold};
    if (!table.sheet)
        return table;
    worksheet_set_column(table.sheet, 0, 40, 17, NULL);
    worksheet_freeze_panes(table.sheet, 1, 0);
    if (headings) {
        put_texts(&table, headings);
        end_row(&table);
    }
    return table;
}

bool export_xlsx(Db *db, const Summary *summary, const Letterhead *letterhead, Outfile *file,
                 GError **error)
{
    g_autofree char *folder = g_path_get_dirname(file->temporary);
    lxw_workbook *book = workbook_new_opt(
        file->temporary, &(lxw_workbook_options){.constant_memory = LXW_TRUE, .tmpdir = folder});
    lxw_format *bold = workbook_add_format(book);
    format_set_bold(bold);
    Table lot = add_sheet(book, _("Lot"), bold, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) conditions =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Export export = {.summary = summary, .names = names, .conditions = conditions};
    export.units = add_sheet(book, _("Units"), bold, NULL);
    export.measurements = add_sheet(book, _("Measurements"), bold,
                                    TEXTS(_("record"), _("serial"), _("name"), _("conditions"),
                                          _("unit"), _("result"), _("marginal"), _("value"),
                                          _("min"), _("max"), _("uncertainty")));
    export.defects =
        add_sheet(book, _("Defects"), bold,
                  TEXTS(_("record"), _("serial"), _("code"), _("class"), C_("of pixels", "column"),
                        _("row"), _("detail"), _("finding")));
    export.others =
        add_sheet(book, _("Other findings"), bold,
                  TEXTS(_("record"), _("serial"), _("code"), _("class"), C_("of pixels", "column"),
                        _("row"), _("detail"), _("why"), _("finding")));
    Table attachments = add_sheet(book, _("Attachments"), bold,
                                  TEXTS(_("Kept with"), _("File"), _("Bytes"), _("Note")));
    const Table *tables[] = {&lot,           &export.units, &export.measurements, &export.defects,
                             &export.others, &attachments};
    lxw_error status = LXW_NO_ERROR;
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++)
        status = tables[i]->sheet ? status : LXW_ERROR_CREATING_TMPFILE;
    if (!status) {
        put_lot(&lot, bold, summary);
        put_signing(&lot, summary->lot);
        put_letterhead(&lot, letterhead);
        for (size_t i = 0; i < G_N_ELEMENTS(tables); i++)
            set_up_printing(tables[i]->sheet, summary->lot, letterhead);
        put_unit_headings(&export.units, summary);
        each_unit(db, summary->lot->inspection.id, put_unit, &export);
        lot_each_earlier_finding(db, summary->lot, put_earlier, &export);
        put_attachments(&attachments, db, summary->lot);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++)
        status = status ? status : tables[i]->status;
    lxw_error closed = workbook_close(book);
    if (status == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("This lot has more rows than a worksheet holds. Use CSV or JSON."));
    return (!status && !closed) || qc_fail(error, QC_ERROR_STORAGE, _("Cannot write %s: %s"),
                                           file->path, lxw_strerror(status ? status : closed));
}
