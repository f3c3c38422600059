/* Reading Saleae Logic's CSV export: a row for each change, with its time in seconds. */
#include "drivers/instruments/worker/serve.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define TICK_HZ 1e9
#define SPAN_MAX_SECONDS 1e5

enum { CHANNELS_MAX = 16, LINE_BYTES_MAX = 4096 };

typedef struct {
    FILE *file;
    gint64 number; /* The number of the last line read. */
} Reader;

/* Returns the next row's cells, or NULL at the end of the file. Empty lines are skipped. */
static char **next_row(Reader *reader)
{
    char line[LINE_BYTES_MAX];
    while (fgets(line, sizeof line, reader->file)) {
        reader->number++;
        if (!strchr(line, '\n') && !feof(reader->file))
            die("line %" G_GINT64_FORMAT " is over 4 KiB, or is not text", reader->number);
        if (!*g_strstrip(line))
            continue;
        char **cells = g_strsplit(line, ",", -1);
        for (char **cell = cells; *cell; cell++)
            g_strstrip(g_strdelimit(*cell, "\"", ' '));
        return cells;
    }
    return NULL;
}

static guint16 read_levels(const Reader *reader, char **cells, guint channels)
{
    unsigned levels = 0;
    if (g_strv_length(cells) != channels + 1)
        die("line %" G_GINT64_FORMAT " does not have the heading's %u columns", reader->number,
            channels + 1);
    for (guint i = 0; i < channels; i++) {
        bool high = g_str_equal(cells[i + 1], "1");
        if (!high && !g_str_equal(cells[i + 1], "0"))
            die("line %" G_GINT64_FORMAT
                " has a level that is not 0 or 1. Export the digital channels, a column each",
                reader->number);
        levels |= (unsigned)high << i;
    }
    return GUINT16_TO_LE((guint16)levels);
}

/*
 * Reads every row. The file does not give the sample rate, so this returns the shortest time step,
 * which is an upper bound on the sample period.
 */
static double read_rows(Reader *reader, guint channels, GArray *ticks, GArray *samples)
{
    double first = NAN;
    double last = NAN;
    double shortest = SPAN_MAX_SECONDS;
    for (char **cells; (cells = next_row(reader)); g_strfreev(cells)) {
        char *end = NULL;
        double seconds = g_ascii_strtod(cells[0], &end);
        first = ticks->len ? first : seconds;
        if (end == cells[0] || *end || !(seconds - first < SPAN_MAX_SECONDS) || seconds < last)
            die("line %" G_GINT64_FORMAT
                " has no time in seconds that follows the last, within a day of the first",
                reader->number);
        if (seconds > last)
            shortest = MIN(shortest, seconds - last);
        last = seconds;
        guint64 tick = (guint64)llround((seconds - first) * TICK_HZ);
        guint16 levels = read_levels(reader, cells, channels);
        g_array_append_val(ticks, tick);
        g_array_append_val(samples, levels);
    }
    if (!ticks->len)
        die("it has no samples");
    return MAX(shortest, 1 / TICK_HZ);
}

void read_saleae(const char *path, char **channels)
{
    g_autoptr(FILE) file = fopen(path, "rbe");
    Reader reader = {.file = file};
    g_auto(GStrv) headings = reader.file ? next_row(&reader) : NULL;
    guint count = headings ? g_strv_length(headings) - 1 : 0;
    if (count == 0 || count > CHANNELS_MAX)
        die("its heading must have the time and from 1 to %d channels, separated by commas",
            CHANNELS_MAX);
    struct sr_dev_inst *source = sr_dev_inst_user_new("Saleae", "export", NULL);
    for (guint i = 0; i < count; i++)
        sr_dev_inst_channel_add(source, (int)i, SR_CHANNEL_LOGIC, headings[i + 1]);
    edges_begin(source, channels);
    g_autoptr(GArray) ticks = g_array_new(FALSE, FALSE, sizeof(guint64));
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(guint16));
    reply_numbers(TICK_HZ, read_rows(&reader, count, ticks, samples));
    edges_use_ticks(ticks);
    edges_add(&(struct sr_datafeed_logic){samples->len * sizeof(guint16), sizeof(guint16),
                                          samples->data});
    edges_end();
}
