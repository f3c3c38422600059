#include "ui/common/command.h"

#include "base/text.h"
#include "base/wrap.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

Cli cli;

void cli_message(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_strdup_vprintf(format, args);
    va_end(args);
    wrap_print(stderr, "%s\n", text);
}

JsonOut *cli_json(void)
{
    cli.printed = true;
    cli.out.out = stdout;
    return &cli.out;
}

int cli_main(const CliCommand *command, char **argv)
{
    g_autoptr(GError) error = NULL;
    cli.argv = argv;
    cli.command = command;
    signal(SIGXFSZ, SIG_IGN); /* A write past the file size limit then fails and is reported. */
    int status = command->run(&error);
    if (error) {
        status = qc_error_is(error, QC_ERROR_INPUT) ? EXIT_USAGE : EXIT_NO_VERDICT;
        cli_message("oledqc: %s", error->message);
    }
    if (error && cli.json && !cli.printed) {
        out_object(cli_json(), NULL);
        out_text(cli_json(), "error", error->message);
        out_object_end(cli_json());
    }
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        cli_message("oledqc: Cannot write the output: %s.", g_strerror(errno));
        return EXIT_NO_VERDICT;
    }
    return status;
}

/* GLib leaves the "--" that ends the options in place if a later word begins with a dash. */
static void remove_separator(char **words)
{
    while (*words && !g_str_equal(*words, "--"))
        words++;
    g_free(*words);
    for (; *words; words++)
        words[0] = words[1];
}

static const char *advice_on_dashes(bool is_relevant)
{
    return is_relevant ? " If an argument begins with a dash, give the options first, then \"--\", "
                         "then the arguments."
                       : "";
}

bool cli_parse(const GOptionEntry *const *groups, int least_words, int most_words, GError **error)
{
    const CliCommand *command = cli.command;
    const GOptionEntry common[] = {FLAG("json", &cli.json, "Print one JSON document, in SI units"),
                                   {0}};
    g_autofree char *name = g_strconcat("oledqc ", command->name, NULL);
    g_set_prgname(name);
    g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
    g_option_context_set_summary(context, command->summary);
    for (; *groups; groups++)
        g_option_context_add_main_entries(context, *groups, NULL);
    g_option_context_add_main_entries(context, common, NULL);
    static char **arguments;
    arguments = g_strdupv(cli.argv + 1);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &arguments, &cause))
        return qc_fail(
            error, QC_ERROR_INPUT, "%s. See \"%s --help\".%s", cause->message, name,
            advice_on_dashes(most_words && cause->code == G_OPTION_ERROR_UNKNOWN_OPTION));
    cli.words = arguments + 1;
    remove_separator(cli.words);
    int count = (int)g_strv_length(cli.words);
    if (count > most_words)
        return qc_fail(error, QC_ERROR_INPUT, "Unexpected argument \"%.80s\". See \"%s --help\".%s",
                       cli.words[most_words], name,
                       advice_on_dashes(most_words && cli.words[most_words][0] == '-'));
    return count >= least_words ||
           qc_fail(error, QC_ERROR_INPUT, "Usage: %s %s", name, command->arguments);
}

bool cli_require(const char *value, const char *option, GError **error)
{
    return value || qc_fail(error, QC_ERROR_INPUT, "Give %s. See \"oledqc %s --help\".", option,
                            cli.command->name);
}

bool cli_choice(const char *text, const char *const *names, const char *what, int *value,
                GError **error)
{
    return !text || text_choose(names, text, what, value, error);
}

bool cli_int(const char *text, const char *what, int min, int max, int *value, GError **error)
{
    return !text || text_to_int(text, what, min, max, value, error);
}
