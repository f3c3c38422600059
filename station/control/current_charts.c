#include "station/control/current_charts.h"

#include "station/lots/kind.h"

static const Layout charted_lot_layout =
    LAYOUT(ChartedLot, FIELD(ChartedLot, name, TEXT), FIELD(ChartedLot, supplier, TEXT),
           FIELD(ChartedLot, started_at, TEXT));

bool tested_alike(const FirstInspection *a, const FirstInspection *b)
{
    return a->kind == b->kind && a->bus == b->bus && a->supply == b->supply &&
           g_ascii_strcasecmp(a->part, b->part) == 0;
}

static int by_part(const void *a, const void *b)
{
    return g_strcmp0(((const FirstInspection *)a)->part, ((const FirstInspection *)b)->part);
}

void chart_setups(const Rows *inspections, Rows *setups)
{
    ROWS_EACH (FirstInspection, inspection, inspections) {
        bool is_known = false;
        ROWS_EACH (FirstInspection, setup, setups)
            is_known |= tested_alike(setup, inspection);
        if (!is_known)
            rows_add(setups, inspection);
    }
    g_array_sort(setups->array, by_part);
}

const LotMean *chart_mean(const CurrentChart *chart, int index)
{
    return &g_array_index(chart->means, LotMean, index);
}

int chart_count_signals(const CurrentChart *chart)
{
    int count = 0;
    for (int i = 0; i < rows_count(&chart->lots); i++)
        count += chart_mean(chart, i)->signal != SIGNAL_NONE;
    return count;
}

static void chart_free(void *data)
{
    CurrentChart *chart = data;
    g_free(chart->name);
    g_free(chart->conditions);
    rows_clear(&chart->lots);
    g_array_unref(chart->means);
    g_free(chart);
}

static CurrentChart *chart_for(GPtrArray *charts, const CurrentSums *sums)
{
    for (guint i = 0; i < charts->len; i++) {
        CurrentChart *known = charts->pdata[i];
        if (g_str_equal(known->name, sums->name) &&
            g_strcmp0(known->conditions, sums->conditions) == 0)
            return known;
    }
    CurrentChart *chart = g_new(CurrentChart, 1);
    *chart = (CurrentChart){.name = g_strdup(sums->name),
                            .conditions = g_strdup(sums->conditions),
                            .limit = NAN,
                            .lots = rows_new(&charted_lot_layout),
                            .means = g_array_new(FALSE, FALSE, sizeof(LotMean))};
    g_ptr_array_add(charts, chart);
    return chart;
}

/* Inserts the lot at the start of each chart. Returns whether the lot has any current readings. */
static bool add_older_lot(Db *db, const FirstInspection *inspection, GPtrArray *charts)
{
    g_auto(Rows) all = rows_new(&current_sums_layout);
    find_current_sums(db, inspection->id, run_kinds[inspection->kind]->draws_sample, &all);
    ROWS_EACH (CurrentSums, sums, &all) {
        CurrentChart *chart = chart_for(charts, sums);
        LotMean mean = {.readings = {sums->count, sums->mean, sums->squares}};
        ChartedLot lot = {inspection->lot_id,     inspection->name,     inspection->supplier,
                          inspection->started_at, inspection->delivery, sums->failed,
                          sums->highest};
        fields_deep_copy(&charted_lot_layout, &lot);
        g_array_prepend_val(chart->lots.array, lot);
        g_array_prepend_val(chart->means, mean);
        if (isnan(chart->limit))
            chart->limit = sums->limit;
    }
    return rows_count(&all) > 0;
}

GPtrArray *current_charts_make(Db *db, const Rows *inspections, const FirstInspection *setup,
                               const char *supplier)
{
    GPtrArray *charts = g_ptr_array_new_with_free_func(chart_free);
    g_autoptr(SupplierGroups) groups = groups_load(db, NULL);
    int charted = 0;
    ROWS_EACH (FirstInspection, inspection, inspections)
        if (charted < CHART_LOTS && tested_alike(inspection, setup) &&
            (!supplier || groups_same(groups, supplier, inspection->supplier)))
            charted += add_older_lot(db, inspection, charts);
    for (guint i = 0; i < charts->len; i++) {
        CurrentChart *chart = charts->pdata[i];
        chart->spread = lot_means_judge((void *)chart->means->data, rows_count(&chart->lots));
    }
    return charts;
}
