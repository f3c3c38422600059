/* The libFuzzer entry for every parser. The variable FUZZ names which. */
#include "base/date.h"
#include "base/text.h"
#include "drivers/instruments/worker/protocol.h"
#include "fixtures/profiles/inheritance.h"
#include "fixtures/profiles/trace.h"
#include "station/receiving/label.h"
#include "station/receiving/lists/list.h"
#include "station/sampling/grading.h"
#include "station/sampling/standards/tables.h"
#include "ui/cli/handler.h"

/* Whatever base it names, it gets the shipped board: a fuzzer must not choose files to read. */
static Ini *derive(const char *text)
{
    static Profile *board;
    board = board ? board : profile_load("SSD1306-128x64", NULL);
    g_autoptr(Ini) child = inheritance_parse(text, "input", NULL);
    return child && ini_entry(child, "module", "based-on")
               ? inheritance_derive(board->ini, child, NULL)
               : NULL;
}

static void fuzz_profile(const char *text, GError **error)
{
    g_autoptr(Ini) whole = derive(text);
    g_autoptr(Profile) profile = profile_parse(whole ? ini_source(whole) : text, "input", error);
    g_auto(Grade) grade = {0};
    if (profile)
        grade_flaws(profile,
                    (char *[]){"spot:0.2", "chip:1x1x1", "scratch:0.06x1", "fibre:0.06x1", NULL},
                    &grade, error);
}

static void fuzz_sequence(const char *text, GError **error)
{
    sequence_free(sequence_parse(text, "input", error));
}

static void fuzz_bench(const char *text, GError **error)
{
    bench_free(bench_parse(text, "input", error));
}

/* As bytes, since a list may be a workbook. */
static void fuzz_receiving(const guint8 *bytes, size_t size, GError **error)
{
    List *list = list_parse((const char *)bytes, size, "input",
                            &(ListOptions){.date_orders = DATE_ANY_ORDER}, error);
    if (list)
        list_free(list);
}

static void fuzz_label(const char *text, GError **error)
{
    g_auto(Label) label = {0};
    label_parse(text, &label, error);
}

static void fuzz_handler(const char *text, GError **error)
{
    HandlerCommand command = HANDLER_STOP;
    g_autofree char *serial = NULL;
    handler_parse(text, &command, &serial, error);
}

static void fuzz_table(const guint8 *bytes, size_t size, GError **error)
{
    g_autofree char *text = text_decode((const char *)bytes, size, NULL, "input", error);
    g_autoptr(Tables) tables = text ? tables_parse(text, "input", error) : NULL;
    Plan plan = {.standard_name = "input", .severity = (Severity)(size % SEVERITY_DISCONTINUED)};
    if (tables &&
        tables_choose(tables, NULL, tables_have_aqls(tables) ? "1.0" : NULL, &plan, error) &&
        tables_fill(tables, (int)size + 1, &plan, error))
        g_assert(plan.inspect > 0 && plan.re > plan.ac);
}

static void ignore_item(void *unused, const TraceItem *item)
{
    (void)unused;
    (void)item;
}

/* The first byte picks the bus and the module. Each three after it are a delay and the levels. */
static void fuzz_decoder(const guint8 *bytes, size_t size)
{
    static Profile *profiles[3];
    static const char *const parts[] = {"QG-2864KMBEG01", "DD-12832YW-1A", "LT1312P10"};
    int part = bytes[0] / BUS_COUNT % 3;
    profiles[part] = profiles[part] ? profiles[part] : profile_load(parts[part], NULL);
    Trace trace = {
        .profile = profiles[part], .has_dc = true, .tick_seconds = 10e-9, .on_item = ignore_item};
    trace_begin(&trace, (BusKind)(bytes[0] % BUS_COUNT));
    guint64 sample = 0;
    for (size_t at = 1; at + 2 < size; at += 3) {
        sample += bytes[at];
        trace_edges(&trace, &(guint64){EDGE(sample, bytes[at + 1] | (unsigned)bytes[at + 2] << 8)},
                    1);
    }
    trace_end(&trace);
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    Picture picture;
    trace_check_delivery(&trace, remarks, remarks);
    trace_check_power_up(&trace, remarks, remarks);
    trace_picture(&trace, &picture);
}

int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t size)
{
    static const char *const names[] = {"profile", "sequence", "bench", "label", "handler", NULL};
    static void (*const parsers[])(const char *, GError **) = {
        fuzz_profile, fuzz_sequence, fuzz_bench, fuzz_label, fuzz_handler};
    int index = text_index(names, g_getenv("FUZZ"));
    g_autoptr(GError) error = NULL;
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    if (g_strcmp0(g_getenv("FUZZ"), "receiving") == 0) {
        fuzz_receiving(bytes, size, &error);
        return 0;
    }
    if (index < 0) {
        if (g_strcmp0(g_getenv("FUZZ"), "table") == 0)
            fuzz_table(bytes, size, &error);
        else if (size)
            fuzz_decoder(bytes, size);
        return 0;
    }
    /* Files are decoded first. A label or a request arrives as it is. */
    g_autofree char *text = index < 3
                                ? text_decode((const char *)bytes, size, NULL, "input", &error)
                                : g_strndup((const char *)bytes, size);
    if (text)
        parsers[index](text, &error);
    return 0;
}
