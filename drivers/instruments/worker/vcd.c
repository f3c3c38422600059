/* Reading VCD files through libsigrok's input module. */
#include "drivers/instruments/worker/serve.h"

#include <stdio.h>
#include <string.h>

#define TICKS_MAX (G_GUINT64_CONSTANT(1) << 47) /* The most ticks that an edge can hold. */

typedef struct sr_input SigrokInput;
typedef struct sr_session SigrokSession;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SigrokInput, sr_input_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SigrokSession, sr_session_destroy)

typedef struct {
    guint64 step, first, last; /* The timestamps' greatest common divisor, and their span. */
    double sampled_hz;         /* The analyzer's sample rate, if the header gives it. */
} Survey;

static bool next_line(FILE *file, GString *line)
{
    char bytes[65536];
    if (!fgets(bytes, sizeof bytes, file))
        return false;
    g_string_assign(line, bytes);
    if (!g_str_has_suffix(bytes, "\n") && !feof(file))
        die("it has a line of over 64 KiB, or is not text");
    if (g_str_has_prefix(bytes, "META "))
        g_string_assign(line, "\n"); /* sigrok-cli can put this before the header. */
    return true;
}

static void note_timestamp(Survey *survey, guint64 stamp)
{
    if (survey->first == G_MAXUINT64)
        survey->first = stamp;
    if (stamp < survey->last)
        die("its timestamps go backwards at #%" G_GUINT64_FORMAT ": it is truncated or damaged",
            stamp);
    survey->last = stamp;
    while (stamp) {
        guint64 rest = survey->step % stamp;
        survey->step = stamp;
        stamp = rest;
    }
}

static Survey survey_file(FILE *file)
{
    Survey survey = {.first = G_MAXUINT64};
    g_autoptr(GString) line = g_string_new(NULL);
    bool in_body = false;
    while (next_line(file, line)) {
        char *rate = strstr(line->str, "channels at ");
        uint64_t hertz = 0;
        if (!in_body && rate && sr_parse_sizestring(g_strstrip(rate + 12), &hertz) == SR_OK)
            survey.sampled_hz = (double)hertz;
        const char *at = line->str + strspn(line->str, " \t");
        if (in_body && at[0] == '#')
            note_timestamp(&survey, g_ascii_strtoull(at + 1, NULL, 10));
        in_body = in_body || strstr(line->str, "$enddefinitions");
    }
    if (survey.first == G_MAXUINT64 || !g_str_has_suffix(line->str, "\n"))
        die("it is truncated: it has no samples, or ends in the middle of a line");
    if (survey.step == 0 || survey.step > G_MAXINT32)
        survey.step = 1;
    if ((survey.last - survey.first) / survey.step >= TICKS_MAX)
        die("it spans more than the limit of 140 million million time steps");
    return survey;
}

static void on_packet(const struct sr_dev_inst *source, const struct sr_datafeed_packet *packet,
                      void *data)
{
    (void)source;
    const Survey *survey = data;
    if (packet->type == SR_DF_LOGIC)
        edges_add(packet->payload);
    if (packet->type != SR_DF_META)
        return;
    const struct sr_datafeed_meta *meta = packet->payload;
    double rate = (double)g_variant_get_uint64(((struct sr_config *)meta->config->data)->data);
    if (rate == 0)
        die("it gives no usable timescale");
    reply_numbers(rate, survey->sampled_hz > 0 ? 1 / MIN(rate, survey->sampled_hz) : 1 / rate);
}

typedef struct {
    const Survey *survey;
    GArray *ticks; /* The true tick of each timestamp so far. */
    bool in_body, in_comment, name_is_due;
} Rewriter;

/*
 * libsigrok generates a sample for every tick, so the timestamps are rewritten one tick apart and
 * the edges get their true times back later. libsigrok also reads a high-impedance "z" as low, so
 * "z" is rewritten as 1 to match the bus's pull-ups.
 */
static void rewrite_word(Rewriter *rewriter, const char *word, GString *line)
{
    const Survey *survey = rewriter->survey;
    GArray *ticks = rewriter->ticks;
    bool is_change = rewriter->in_body && !rewriter->in_comment && !rewriter->name_is_due;
    if (is_change && word[0] == '#') {
        guint64 stamp = CLAMP(g_ascii_strtoull(word + 1, NULL, 10), survey->first, survey->last);
        guint64 tick = (stamp - survey->first) / survey->step;
        if (!ticks->len || tick > g_array_index(ticks, guint64, ticks->len - 1))
            g_array_append_val(ticks, tick);
        g_string_append_printf(line, "#%" G_GUINT64_FORMAT " ", (ticks->len - 1) * survey->step);
    } else if (is_change && g_ascii_tolower(word[0]) == 'z') {
        g_string_append_printf(line, "1%s ", word + 1);
    } else {
        g_string_append_printf(line, "%s ", word);
    }
    rewriter->name_is_due = is_change && (strchr("bBrR", word[0]) || !word[1]);
    rewriter->in_comment =
        g_str_equal(word, "$comment") || (rewriter->in_comment && !g_str_equal(word, "$end"));
}

static void rewrite_line(Rewriter *rewriter, GString *line)
{
    if (!rewriter->in_body) {
        rewriter->in_body = strstr(line->str, "$enddefinitions") != NULL;
        return;
    }
    g_auto(GStrv) words = g_strsplit_set(line->str, " \t\r\n", -1);
    g_string_truncate(line, 0);
    for (char **word = words; *word; word++)
        if (**word)
            rewrite_word(rewriter, *word, line);
    g_string_append_c(line, '\n');
}

void read_vcd(const char *path, char **channels)
{
    g_autoptr(FILE) file = fopen(path, "rbe");
    if (!file)
        die("it cannot be opened");
    Survey survey = survey_file(file);
    rewind(file);

    g_autoptr(GHashTable) options = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GVariant) step = g_variant_ref_sink(g_variant_new_int32((gint32)survey.step));
    g_hash_table_insert(options, "downsample", step);
    g_autoptr(SigrokInput) input = sr_input_new(sr_input_find("vcd"), options);
    g_autoptr(SigrokSession) session = NULL;
    must(sr_session_new(sigrok, &session), "make a session");
    sr_session_datafeed_callback_add(session, on_packet, &survey);

    /* Send single lines: after a vector or a comment, libsigrok drops the rest of the buffer. */
    g_autoptr(GString) line = g_string_new(NULL);
    struct sr_dev_inst *source = NULL;
    g_autoptr(GArray) ticks = g_array_new(FALSE, FALSE, sizeof(guint64));
    Rewriter rewriter = {.survey = &survey, .ticks = ticks};
    while (next_line(file, line)) {
        rewrite_line(&rewriter, line);
        must(sr_input_send(input, line), "read it as VCD");
        if (!source && (source = sr_input_dev_inst_get(input))) {
            edges_begin(source, channels);
            edges_use_ticks(ticks);
            sr_session_dev_add(session, source);
        }
    }
    if (!source)
        die("its VCD header is incomplete");
    /* Add a final timestamp, or libsigrok would not output the last changes. */
    g_string_printf(line, "#%" G_GUINT64_FORMAT "\n", ticks->len * survey.step);
    must(sr_input_send(input, line), "read it as VCD");
    must(sr_input_end(input), "read it as VCD");
    edges_end();
}
