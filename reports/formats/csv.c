#include "reports/formats/cells.h"
#include "reports/formats/formats.h"

typedef struct {
    const Summary *summary;
    Table units;
} Export;

static bool put_unit(void *data, const Unit *unit)
{
    Export *export = data;
    put_unit_row(&export->units, export->summary, unit);
    return true;
}

bool export_csv(Db *db, const Summary *summary, Outfile *file, GError **error)
{
    (void)error;
    Export export = {.summary = summary, .units = {.csv = file->stream}};
    fputs("\xef\xbb\xbf", file->stream); /* Without the byte order mark, Excel misreads UTF-8. */
    put_unit_headings(&export.units, summary);
    each_unit(db, summary->lot->inspection.id, put_unit, &export);
    return true;
}
