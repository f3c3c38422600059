/* Detects a capture file's format, and writes sigrok session files. */
#include "drivers/instruments/worker/serve.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static void refuse_vendor_formats(const char *path)
{
    static const char *const formats[][2] = {
        {".sal", "a Saleae Logic 2 session. In Logic, use Export Raw Data, and choose the digital "
                 "channels and CSV"},
        {".dsl", "a DSView session. In DSView, use File > Export, and choose VCD as the file's "
                 "type under Path"},
        {".kvdat", "a Kingst VIS session. Export its channels there as CSV"},
    };
    g_autofree char *lower = g_ascii_strdown(path, -1);
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        if (g_str_has_suffix(lower, formats[i][0]))
            die("it is %s", formats[i][1]);
}

void serve_file(char **args)
{
    char start[4096] = "";
    FILE *file = fopen(args[0], "rbe");
    if (!file || (fread(start, 1, sizeof start - 1, file) == 0 && ferror(file)))
        die("%s", g_strerror(errno));
    fclose(file);
    refuse_vendor_formats(args[0]);
    if (g_str_has_prefix(start, "PK"))
        read_session(args[0], args + 1);
    else if (start[strspn(start, "\xef\xbb\xbf \t\r\n")] == '$' || g_str_has_prefix(start, "META "))
        read_vcd(args[0], args + 1);
    else if (g_ascii_strncasecmp(start + strspn(start, "\xef\xbb\xbf\""), "time", strlen("time")) ==
             0)
        read_saleae(args[0], args + 1);
    else
        die("it is neither a sigrok session (.sr), a VCD file nor Saleae's CSV");
}

static void output(const struct sr_output *out, uint16_t type, const void *payload)
{
    GString *unused = NULL;
    must(sr_output_send(out, &(struct sr_datafeed_packet){type, payload}, &unused), "write it");
}

void serve_save(char **args)
{
    size_t samples = (size_t)g_ascii_strtod(args[2], NULL);
    size_t count = (size_t)g_ascii_strtod(args[3], NULL);
    g_autofree guint64 *edges = g_new(guint64, count + 1);
    if (fread(edges, sizeof *edges, count, stdin) != count)
        die("the capture arrived incomplete");
    edges[count] = EDGE(samples, 0U);
    g_autofree guint16 *levels = g_new0(guint16, samples);
    for (size_t i = 0; i < count; i++)
        for (gint64 at = EDGE_SAMPLE(edges[i]); at < EDGE_SAMPLE(edges[i + 1]); at++)
            if ((size_t)at < samples)
                levels[at] = GUINT16_TO_LE((guint16)EDGE_LEVELS(edges[i]));

    struct sr_dev_inst *source = sr_dev_inst_user_new("oledqc", "capture", NULL);
    for (int signal = 0; signal <= SIGNAL_RD; signal++)
        sr_dev_inst_channel_add(source, signal, SR_CHANNEL_LOGIC, signal_names[signal]);
    const struct sr_output *out = sr_output_new(sr_output_find("srzip"), NULL, source, args[0]);
    if (!out)
        die("libsigrok cannot write session files");
    struct sr_config rate = {SR_CONF_SAMPLERATE,
                             g_variant_new_uint64((guint64)g_ascii_strtod(args[1], NULL))};
    output(out, SR_DF_META, &(struct sr_datafeed_meta){&(GSList){&rate, NULL}});
    output(out, SR_DF_LOGIC,
           &(struct sr_datafeed_logic){samples * sizeof *levels, sizeof *levels, levels});
    output(out, SR_DF_END, NULL);
    sr_output_free(out);
    reply(NULL, NULL);
}
