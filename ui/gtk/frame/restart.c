#include "ui/gtk/frame/restart.h"

#include "fixtures/virtual/link.h"
#include "ui/common/command.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/closing.h"

#include "base/config_file.h"
#include <errno.h>
#include <unistd.h>

static char **environment;
static GStrvBuilder *arguments;

void restart_prepare(void)
{
    environment = g_get_environ();
    const char *own_path = g_getenv("OLEDQC_LIBRARY_PATH");
    /* Under "oledqc virtual run", the caller set up the stand-in libusb, so it is kept. */
    if (own_path && !g_getenv(LINK_VARIABLE)) {
        environment = g_environ_setenv(environment, "LD_LIBRARY_PATH", own_path, TRUE);
        environment = g_environ_unsetenv(environment, "OLEDQC_LIBRARY_PATH");
    }
}

static char *language_file(void)
{
    return g_build_filename(g_get_user_config_dir(), "oledqc", "language", NULL);
}

char *restart_remembered_language(void)
{
    g_autofree char *path = language_file();
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return NULL;
    g_strstrip(text);
    return g_str_equal(text, "en") || g_str_equal(text, "zh_CN") ? g_steal_pointer(&text) : NULL;
}

/* If the file cannot be written, the choice still applies until the window closes. */
static void remember_language(const char *language)
{
    g_autofree char *path = language_file();
    config_file_write(path, language, NULL);
}

/* If an option is given twice, the last value is used. */
static void add_option(const char *name, const char *value)
{
    if (value && *value)
        g_strv_builder_add_many(arguments, name, value, NULL);
}

static bool begin(bool keeps_options)
{
    if (app.busy) {
        window_notice(_("Stop the bench first."));
        return false;
    }
    arguments = g_strv_builder_new();
    for (int i = 0; cli.argv[i] && (keeps_options || i < 2); i++)
        g_strv_builder_add(arguments, cli.argv[i]);
    add_option("--db", keeps_options ? NULL : cli.db_path);
    add_option("--inspector", app_inspector());
    closing_request();
    return true;
}

static bool is_english(void)
{
    return translation_language() == LANGUAGE_ENGLISH;
}

void restart_in_other_language(const char *page)
{
    const char *language = is_english() ? "zh_CN" : "en";
    if (!begin(true))
        return;
    remember_language(language);
    add_option("--language", language);
    add_option("--page", page);
}

void restart_on_bench(const char *bench, const char *page)
{
    if (!begin(false))
        return;
    add_option("--language", is_english() ? "en" : "zh_CN");
    add_option("--bench", bench);
    add_option("--page", page);
}

void restart_as_before(void)
{
    begin(true);
}

bool restart_if_asked(GError **error)
{
    if (!arguments)
        return true;
    g_auto(GStrv) argv = g_strv_builder_end(arguments);
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (program)
        execve(program, argv, environment);
    return qc_fail(error, QC_ERROR_BENCH, _("Cannot start the window again: %s."),
                   g_strerror(errno));
}
