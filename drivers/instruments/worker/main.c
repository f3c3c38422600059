#include "base/text.h"
#include "drivers/instruments/request.h"
#include "drivers/instruments/worker/serve.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct sr_context *sigrok;
static const Backend *backend;
static Messages *kept;

static void send_fields(const char *status, const char *first, const char *second)
{
    g_autofree char *line = protocol_join((const char *const[]){status, first, second, NULL});
    fputs(line, stdout);
    fflush(stdout);
}

void reply(const char *first, const char *second)
{
    send_fields("ok", first, second);
}

void reply_opened(const char *model, const char *serial, bool streams)
{
    g_autofree char *line =
        protocol_join((const char *const[]){"ok", model, serial, streams ? "streams" : NULL, NULL});
    fputs(line, stdout);
    fflush(stdout);
}

void reply_numbers(double first, double second)
{
    char a[G_ASCII_DTOSTR_BUF_SIZE];
    char b[G_ASCII_DTOSTR_BUF_SIZE];
    reply(g_ascii_dtostr(a, sizeof a, first), g_ascii_dtostr(b, sizeof b, second));
}

void reply_three(double first, double second, double third)
{
    g_autofree char *line =
        protocol_join(FIELDS("ok", digits(first).text, digits(second).text, digits(third).text));
    fputs(line, stdout);
    fflush(stdout);
}

void die(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *message = g_strdup_vprintf(format, args);
    va_end(args);
    send_fields("error", message, NULL);
    _exit(1);
}

void die_with_identity(const char *what_failed, const char *identity)
{
    char *matching_driver = instrument_model_for(identity);
    if (matching_driver)
        die("%s. It says that it is \"%s\": use the driver %s", what_failed, identity,
            matching_driver);
    die("%s. It says that it is \"%s\", which may need an instrument file of its own", what_failed,
        identity);
}

void must(int status, const char *doing)
{
    if (status != SR_OK)
        die("libsigrok could not %s (%s)", doing, sr_strerror(status));
}

void keep_messages(Messages *messages)
{
    kept = messages;
    sr_log_loglevel_set(messages ? SR_LOG_SPEW : SR_LOG_ERR);
}

/* Takes ownership of @message. */
static void keep_message(int level, char *message)
{
    static const char mark[] = "Got response: '";
    const char *identity = strstr(message, mark);
    /* The first reply with at least two commas is the answer to *IDN?. */
    if (identity && !kept->identity && strchr(identity, ',') != strrchr(identity, ','))
        kept->identity = g_strndup(identity + strlen(mark), strcspn(identity + strlen(mark), "'"));
    if (g_str_has_suffix(message, "."))
        message[strlen(message) - 1] = '\0';
    if (level <= SR_LOG_WARN && !kept->first_warning)
        kept->first_warning = g_strdup(message);
    g_free(level <= SR_LOG_DBG ? kept->last : message);
    kept->last = level <= SR_LOG_DBG ? message : kept->last;
}

/*
 * Treats errors from the libsigrok modules below as fatal. Those modules log a failure and then
 * carry on with a zero reading or a locked mutex.
 */
G_GNUC_PRINTF(3, 0) static int on_log(void *unused, int level, const char *format, va_list args)
{
    (void)unused;
    if (kept)
        keep_message(level, g_strdup_vprintf(format, args));
    else if (level == SR_LOG_ERR &&
             (g_str_has_prefix(format, "scpi") || g_str_has_prefix(format, "serial") ||
              g_str_has_prefix(format, "korad") || g_str_has_prefix(format, "fx2lafw") ||
              g_str_has_prefix(format, "beaglelogic") || g_str_has_prefix(format, "input/vcd"))) {
        char *message = g_strdup_vprintf(format, args);
        const char *cause = strstr(message, ": ");
        if (g_str_has_suffix(message, "."))
            message[strlen(message) - 1] = '\0';
        die("%s", cause ? cause + 2 : message);
    }
    return SR_OK;
}

static void serve_open(char **args)
{
    static OpenRequest open_request;
    static char **fields;
    g_autoptr(GError) error = NULL;
    fields = g_strdupv(args);
    open_request = (OpenRequest){fields[0],
                                 fields[1],
                                 fields[2],
                                 fields[3],
                                 fields[4],
                                 .unit = fields[5],
                                 .other_ports = fields[6]};
    if (!instrument_model_load(open_request.driver, &open_request.model, &error))
        die("%s", error->message);
    if (!*open_request.serialcomm && open_request.model.serialcomm)
        open_request.serialcomm = open_request.model.serialcomm;
    backend = open_request.model.role == ROLE_CAMERA        ? &v4l2_backend
              : open_request.model.role == ROLE_COLORIMETER ? &spotread_backend
              : open_request.model.scpi.setup               ? &scpi_backend
                                                            : &sigrok_backend;
    backend->open(&open_request);
}

static void serve_sync(char **args)
{
    (void)args;
    backend->meter->sync();
    reply(NULL, NULL);
}

static void serve_read(char **args)
{
    double resolution = 0;
    double value = backend->meter->read(g_str_equal(args[0], "A"), &resolution);
    reply_numbers(value, resolution);
}

static void serve_range(char **args)
{
    backend->meter->hold_high_range(g_str_equal(args[0], "high"));
    reply(NULL, NULL);
}

static void serve_outputs(char **args)
{
    (void)args;
    bool shared = false;
    g_autofree char *names = backend->supply->outputs(&shared);
    reply(names, shared ? "shared" : "own");
}

static void serve_set(char **args)
{
    backend->supply->set(args[0], g_ascii_strtod(args[1], NULL), g_ascii_strtod(args[2], NULL));
    reply(NULL, NULL);
}

static void serve_output(char **args)
{
    backend->supply->turn(args[0], g_str_equal(args[1], "1"));
    reply(NULL, NULL);
}

static void serve_get(char **args)
{
    static const char *const settings[] = {"volts",    "amps",          "on",
                                           "measured", "measured-amps", NULL};
    reply_numbers(backend->supply->get(args[0], (Setting)MAX(text_index(settings, args[1]), 0)), 0);
}

static void dispatch(void (*serve)(char **args), char **args)
{
    if (!serve)
        die("it is another kind of instrument");
    serve(args);
}

static void serve_arm(char **args)
{
    dispatch(backend->capture, args);
}

static void serve_stream(char **args)
{
    dispatch(backend->stream, args);
}

static void serve_control(char **args)
{
    dispatch(backend->control, args);
}

static void serve_frame(char **args)
{
    dispatch(backend->frame, args);
}

static void serve_colour(char **args)
{
    dispatch(backend->colour, args);
}

static const struct {
    const char *verb;
    guint arguments;
    bool needs_device;
    void (*serve)(char **args);
} requests[] = {
    {"open", 7, false, serve_open},
    {"sync", 0, true, serve_sync},
    {"range", 1, true, serve_range},
    {"outputs", 0, true, serve_outputs},
    {"read", 1, true, serve_read},
    {"set", 3, true, serve_set},
    {"output", 2, true, serve_output},
    {"get", 2, true, serve_get},
    {"arm", 2 + SIGNAL_COUNT, true, serve_arm},
    {"stream", 4, true, serve_stream},
    {"control", 2, true, serve_control},
    {"frame", 1, true, serve_frame},
    {"colour", 0, true, serve_colour},
    {"file", 1 + SIGNAL_COUNT, false, serve_file},
    {"save", 4, false, serve_save},
};

static void serve(char **fields)
{
    for (size_t i = 0; i < G_N_ELEMENTS(requests); i++)
        if (g_strcmp0(fields[0], requests[i].verb) == 0 &&
            g_strv_length(fields) == requests[i].arguments + 1 &&
            (backend || !requests[i].needs_device)) {
            requests[i].serve(fields + 1);
            return;
        }
    die("the worker is from another release of oledqc");
}

int main(void)
{
    signal(SIGPIPE, SIG_IGN);
    sr_log_loglevel_set(SR_LOG_ERR);
    sr_log_callback_set(on_log, NULL);
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, stdin) > 0) {
        line[strcspn(line, "\n")] = '\0';
        if (!sigrok)
            must(sr_init(&sigrok), "start");
        g_auto(GStrv) fields = protocol_split(line);
        serve(fields);
    }
    if (backend)
        backend->close();
    _exit(0); /* libsigrok's own clean-up can block on an instrument. */
}
