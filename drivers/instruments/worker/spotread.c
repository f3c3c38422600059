/*
 * A colorimeter, through ArgyllCMS's spotread. One process is kept running, because spotread takes
 * seconds to start.
 */
#include "base/text.h"
#include "drivers/instruments/worker/serve.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#define PROMPT "take a reading: "

enum { CAUSE_BYTES_MAX = 200 };

static struct {
    int input, output;
} spotread;

static void end_with_worker(void *unused)
{
    (void)unused;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(STDOUT_FILENO, STDERR_FILENO);
}

/* The rest of the line after @mark, without its quotes; or NULL. */
static char *after(const char *text, const char *mark)
{
    const char *at = strcasestr(text, mark);
    if (!at)
        return NULL;
    at += strlen(mark);
    return g_strstrip(g_strdelimit(g_strndup(at, strcspn(at, "\r\n")), "'", ' '));
}

/* After a failure spotread waits for a key press, so its output is also checked for failures. */
static char *read_until_prompt(void)
{
    GString *text = g_string_new(NULL);
    while (!strstr(text->str, PROMPT)) {
        char bytes[1024];
        ssize_t got = read(spotread.output, bytes, sizeof bytes);
        g_string_append_len(text, bytes, MAX(got, 0));
        if (got > 0 && !strstr(text->str, " failed") && !strstr(text->str, "Hit any key"))
            continue;
        const char *cause = after(text->str, "Diagnostic: ");
        g_auto(GStrv) lines = text_split(text->str, "\r\n");
        for (char **line = lines; *line && !cause; line++)
            cause = strstr(*line, "fail") || !line[1] ? *line : NULL;
        int length = cause ? (int)strnlen(cause, CAUSE_BYTES_MAX) : 0;
        while (length && strchr(".! ", cause[length - 1]))
            length--;
        die("spotread says: %.*s", length ? length : CAUSE_BYTES_MAX, length ? cause : "nothing");
    }
    return g_string_free(text, FALSE);
}

/* spotread probes every serial port that is not excluded, so exclude the bench's other ports. */
static char **environment_for(const OpenRequest *open_request)
{
    g_auto(GStrv) ports = text_split(open_request->other_ports, ";");
    const char *user_exclusions = g_getenv("ARGYLL_EXCLUDE_SERIAL_SCAN");
    g_autoptr(GString) excluded = g_string_new(user_exclusions);
    for (char **port = ports; *port; port++) {
        g_autofree char *real = realpath(*port, NULL);
        text_append_item(excluded, ";", real ? real : *port);
    }
    return g_environ_setenv(g_environ_setenv(g_get_environ(), "ARGYLL_NOT_INTERACTIVE", "1", TRUE),
                            "ARGYLL_EXCLUDE_SERIAL_SCAN", excluded->str, TRUE);
}

static void open_spotread(const OpenRequest *open_request)
{
    g_auto(GStrv) environment = environment_for(open_request);
    g_autoptr(GError) error = NULL;
    const char *argv[] = {"spotread",
                          "-v",
                          "-e",
                          "-x",
                          "-c",
                          *open_request->conn ? open_request->conn : "1",
                          *open_request->setup ? "-X" : NULL,
                          open_request->setup,
                          NULL};
    if (!g_spawn_async_with_pipes(NULL, (char **)argv, environment,
                                  G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, end_with_worker,
                                  NULL, NULL, &spotread.input, &spotread.output, NULL, &error))
        die("spotread cannot be started. Install the package argyll");
    g_autofree char *banner = read_until_prompt();
    /* Each spotread driver labels the model differently. */
    static const char *const marks[] = {"Model:", "Product Name:", "Instrument Type:"};
    g_autofree char *model = NULL;
    for (size_t i = 0; !model && i < G_N_ELEMENTS(marks); i++)
        model = after(banner, marks[i]);
    g_autofree char *serial = after(banner, "Serial number:");
    reply_opened(model ? model : "spotread", serial ? serial : "", false);
}

static void send_keys(const char *keys)
{
    if (write(spotread.input, keys, strlen(keys)) < 0)
        die("spotread has ended");
}

static void close_spotread(void)
{
    send_keys("q\nq\n");
}

static void read_colour(char **args)
{
    (void)args;
    send_keys(" \n");
    g_autofree char *text = read_until_prompt();
    g_autofree char *result = after(text, "Yxy:");
    if (!result)
        die("spotread gave no result");
    char *at = result;
    double luminance = g_ascii_strtod(at, &at);
    double x = g_ascii_strtod(at, &at);
    reply_three(luminance, x, g_ascii_strtod(at, NULL));
}

const Backend spotread_backend = {
    .open = open_spotread, .close = close_spotread, .colour = read_colour};
