/* What all commands share: option parsing, messages, JSON output and the exit status. */
#pragma once

#include "base/json.h"

typedef enum { EXIT_DONE, EXIT_FAILED, EXIT_USAGE, EXIT_NO_VERDICT } ExitStatus;

typedef struct {
    const char *name, *arguments, *summary;
    /* Returns the exit status. On failure it sets @error, and the return value is ignored. */
    int (*run)(GError **error);
    /* Instead of @run, a separate program whose libraries the other commands need not load. */
    const char *program;
} CliCommand;

typedef struct {
    char **argv; /* The unparsed command line. */
    const CliCommand *command;
    char **words; /* The positional arguments. */
    gboolean json;
    JsonOut out;
    bool printed;
    char *db_path;
} Cli;
extern Cli cli;

/* Option values are taken as raw bytes, so that they are read as UTF-8 in any locale. */
#define OPTION(name, variable, hint, help)                                                         \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_FILENAME, variable, help, hint                                    \
    }
#define OPTION_LIST(name, variable, hint, help)                                                    \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, variable, help, hint                              \
    }
#define FLAG(name, variable, help)                                                                 \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_NONE, variable, help, NULL                                        \
    }
#define OPTION_DB                                                                                  \
    OPTION("db", &cli.db_path, "FILE", "The database (default: ~/.local/share/oledqc/oledqc.db)")

/* Runs @command, reports any error, and returns the exit status. */
int cli_main(const CliCommand *command, char **argv);

/*
 * Parses the options in @groups, a NULL-terminated list of option tables, and checks the number of
 * positional arguments.
 */
bool cli_parse(const GOptionEntry *const *groups, int least_words, int most_words, GError **error);
#define GROUPS(...) ((const GOptionEntry *const[]){__VA_ARGS__, NULL})

bool cli_require(const char *value, const char *option, GError **error);
/* cli_choice() and cli_int() leave @value unchanged if @text is NULL. */
bool cli_choice(const char *text, const char *const *names, const char *what, int *value,
                GError **error);
bool cli_int(const char *text, const char *what, int min, int max, int *value, GError **error);

/*
 * Returns the writer for the JSON output. After this call, an error is no longer printed as a JSON
 * document.
 */
JsonOut *cli_json(void);
void cli_message(const char *format, ...) G_GNUC_PRINTF(1, 2);
