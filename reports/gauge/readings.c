#include "reports/gauge/readings.h"

#include "base/outfile.h"
#include "reports/formats/cells.h"

static void put_test(Table *table, const GaugeRun *run, const GaugeTest *test)
{
    const Unit *unit = test->unit;
    ROWS_EACH (Measurement, measured, &unit->measurements) {
        if (!gauge_test_uses_measurement(test, measured))
            continue;
        put_count(table, test->part + 1);
        put_text(table, run->operators[test->person]);
        put_count(table, test->trial + 1);
        put_text(table, measured->name);
        put_number(table, measured->value);
        put_text(table, measured->unit);
        put_number(table, measured->min);
        put_number(table, measured->max);
        g_autofree char *instrument = gauge_test_instrument(test, measured);
        put_text(table, instrument);
        put_texts(table, TEXTS(unit->module, unit->serial, unit->started_at,
                               unit->simulated ? "yes" : "no"));
        put_text(table, gauge_test_exclusion(run, test));
        end_row(table);
    }
}

bool gauge_readings_write(const GaugeRun *run, const char *path, GError **error)
{
    g_autoptr(Outfile) file = outfile_open(path, error);
    if (!file)
        return false;
    Table table = {.csv = file->stream};
    fputs("\xef\xbb\xbf", file->stream); /* Without the byte order mark, Excel misreads UTF-8. */
    put_texts(&table, TEXTS("part", "operator", "trial", "quantity", "value", "unit", "lsl", "usl",
                            "instrument", "module", "serial", "time", "simulated", "excluded"));
    end_row(&table);
    for (int part = 0; part < run->parts; part++)
        for (guint i = 0; i < run->tests->len; i++)
            if (g_array_index(run->tests, GaugeTest, i).part == part)
                put_test(&table, run, &g_array_index(run->tests, GaugeTest, i));
    return outfile_commit(file, error);
}
