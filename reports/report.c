#include "reports/report.h"

#include "base/language.h"
#include "base/text.h"
#include "reports/document/blocks.h"
#include "reports/formats/formats.h"
#include "station/lots/lot_json.h"
#include "station/lots/retranslate.h"

#include <string.h>

static void write_statistics(JsonOut *json, const Summary *summary)
{
    out_array(json, "statistics");
    for (guint i = 0; i < summary->series->len; i++) {
        const Series *series = summary->series->pdata[i];
        out_object(json, NULL);
        out_text(json, "name", series->name);
        out_text(json, "phase", series->phase ? phase_names[series->phase] : NULL);
        out_text(json, "unit", series->unit);
        out_text(json, "conditions", series->conditions);
        out_int(json, "count", series->running.count);
        out_number(json, "lowest", series->lowest);
        out_number(json, "mean", series->running.mean);
        out_number(json, "highest", series->highest);
        out_number(json, "ppk", series_ppk(series));
        out_object_end(json);
    }
    out_array_end(json);
}

static void write_curves(JsonOut *json, const Rows *plans)
{
    static const double fractions[] = {0.001, 0.0025, 0.0065, 0.01, 0.015, 0.025,
                                       0.04,  0.065,  0.1,    0.15, 0.25};
    out_array(json, "operating_characteristic");
    ROWS_EACH (Plan, plan, plans)
        for (size_t i = 0; i < G_N_ELEMENTS(fractions); i++) {
            out_object(json, NULL);
            out_text(json, "class", class_names[plan->defect_class]);
            out_number(json, "fraction_defective", fractions[i]);
            out_number(json, "acceptance", binomial_cdf(plan->re - 1, plan->inspect, fractions[i]));
            out_object_end(json);
        }
    out_array_end(json);
}

static bool export_json(Db *db, const Summary *summary, Outfile *file, GError **error)
{
    (void)error;
    JsonOut json = {.out = file->stream};
    out_object(&json, NULL);
    lot_write_json_fields(summary->lot, &json);
    out_text(&json, "hash", summary->hash);
    out_texts(&json, "altered", summary->audit.problems);
    out_texts(&json, "remarks", summary->remarks);
    write_statistics(&json, summary);
    write_curves(&json, &summary->lot->plans);
    lot_write_json_units(db, summary->lot, &json);
    out_object_end(&json);
    return true;
}

typedef enum {
    FORMAT_PDF,
    FORMAT_HTML,
    FORMAT_XLSX,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_OPENHTF
} Format;
const char *const report_format_names[] = {"pdf", "html", "xlsx", "csv", "json", "openhtf", NULL};
const char *const report_kind_names[] = {"lot", "ncr", NULL};

/* The formats that programs read. */
static bool (*const exporters[])(Db *, const Summary *, Outfile *, GError **) = {
    [FORMAT_CSV] = export_csv, [FORMAT_JSON] = export_json, [FORMAT_OPENHTF] = export_openhtf};

static bool choose_format(const ReportRequest *order, int *format, GError **error)
{
    const char *dot = strrchr(order->path, '.');
    *format = dot && !g_ascii_strcasecmp(dot, ".htm")
                  ? FORMAT_HTML
                  : text_index(report_format_names, dot ? dot + 1 : NULL);
    if (order->format && !text_choose(report_format_names, order->format, "format", format, error))
        return false;
    if (*format < 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       _("The name %s does not tell the format. End it in .pdf, .html, .xlsx, .csv "
                         "or .json, or give --format."),
                       order->path);
    return order->kind == REPORT_LOT || *format == FORMAT_PDF || *format == FORMAT_HTML ||
           qc_fail(error, QC_ERROR_INPUT, _("A nonconformance report is written as PDF or HTML."));
}

bool report_suits(const Lot *lot, ReportKind kind)
{
    return kind == REPORT_LOT || (lot_verdict(lot) == LOT_REJECTED && !lot->receipt.is_void);
}

static bool refuse_nonconformance(Db *db, const Lot *lot, GError **error)
{
    for (int attempt = lot->inspection.attempt - 1; attempt > 0; attempt--) {
        g_autoptr(Lot) earlier = lot_load(db, &lot->receipt, attempt);
        if (report_suits(earlier, REPORT_NONCONFORMANCE))
            return qc_fail(error, QC_ERROR_INPUT,
                           _("Lot %s is %s, but its inspection %d rejected it. For that "
                             "nonconformance report, give --attempt %d."),
                           lot->receipt.name, _(lot_status(lot)), attempt, attempt);
    }
    return qc_fail(error, QC_ERROR_INPUT,
                   _("Lot %s is %s. Only a rejected lot has a nonconformance report."),
                   lot->receipt.name, _(lot_status(lot)));
}

static Summary *summarise(Db *db, Lot *lot, bool *altered)
{
    lot_retranslate(lot);
    Summary *summary = summary_make(db, lot);
    summary_review(db, summary, lot);
    *altered = summary_is_altered(summary);
    return summary;
}

static bool write_for_programs(Db *db, Lot *lot, Format format, Outfile *file, bool *altered,
                               GError **error)
{
    g_auto(English) english = english_begin();
    g_autoptr(Summary) summary = summarise(db, lot, altered);
    return exporters[format](db, summary, file, error);
}

static bool write_for_people(Db *db, Lot *lot, const ReportRequest *order, Format format,
                             Outfile *file, bool *altered, GError **error)
{
    if (!report_suits(lot, order->kind))
        return refuse_nonconformance(db, lot, error);
    g_auto(Letterhead) letterhead = {0};
    if (!letterhead_load(&order->company, &letterhead, error))
        return false;
    g_autoptr(Summary) summary = summarise(db, lot, altered);
    if (format == FORMAT_XLSX)
        return export_xlsx(db, summary, &letterhead, file, error);
    g_autoptr(Report) report = order->kind == REPORT_LOT
                                   ? report_compose(db, summary)
                                   : report_compose_nonconformance(db, summary);
    report->letterhead = &letterhead;
    if (format == FORMAT_PDF)
        return report_write_pdf(report, file, error);
    report_write_html(report, file->stream);
    return true;
}

bool report_write(Db *db, Lot *lot, const ReportRequest *order, bool *altered, GError **error)
{
    int format = 0;
    if (!choose_format(order, &format, error) ||
        !outfile_check_distinct(order->path, db_path(db), error))
        return false;
    g_autoptr(Outfile) file = outfile_open(order->path, error);
    if (!file || !lot_load_documents(db, lot, error))
        return false;
    db_begin_reading(db);
    lot_refresh(db, lot);
    bool written = exporters[format]
                       ? write_for_programs(db, lot, (Format)format, file, altered, error)
                       : write_for_people(db, lot, order, (Format)format, file, altered, error);
    db_rollback(db);
    return db_ok(db, error) && written && outfile_commit(file, error);
}
