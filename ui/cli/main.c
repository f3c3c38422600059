#include "base/paths.h"
#include "base/text.h"
#include "ui/cli/cli.h"

#include <errno.h>
#include <unistd.h>

static const CliCommand commands[] = {
    {"modules", "[PART]", "List the module profiles, or show one", command_modules, NULL},
    {"plan", "--lot-size N --module PART", "Show a sampling plan", command_plan, NULL},
    {"test", "--module PART", "Test one unit", command_test, NULL},
    {"inspect", "--lot ID", "Inspect a lot, or go on with one", command_inspect, NULL},
    {"ui", "", "Open the operator's window", NULL, "oledqc-ui"},
    {"line", "--module PART --lot ID", "Test every unit of a production run", command_line, NULL},
    {"reliability", "--module PART", "List stresses, or test units before and after one",
     command_reliability, NULL},
    {"grade", "--module PART FLAW...", "Class one unit's cosmetic flaws", command_grade, NULL},
    {"lots", "[ID | import FILE]", "List lots, show one, or read a receiving list", command_lots,
     NULL},
    {"units", "SERIAL", "Show every record of a unit", command_units, NULL},
    {"report", "ID -o FILE", "Write a lot's report", command_report, NULL},
    {"dispose", "ID accept|return|sort|rework|concession", "Record what is done with a lot",
     command_dispose, NULL},
    {"correct", "ID --unit N [DEFECT...]", "Correct what the operator saw or typed",
     command_correct, NULL},
    {"attach", "ID FILE", "Keep a photograph or document with a lot", command_attach, NULL},
    {"approve", "ID", "Approve the changes that a rejection waits on", command_approve, NULL},
    {"amend", "ID", "Put right a lot's size, supplier, module, order or date code", command_amend,
     NULL},
    {"void", "ID", "Strike out a lot entered by mistake", command_void, NULL},
    {"switch", "--supplier NAME --module PART", "Show or change the severity of inspection",
     command_switch, NULL},
    {"agree", "--supplier NAME --module PART",
     "Show, record or end the plan agreed with a supplier", command_agree, NULL},
    {"scorecard", "", "Show each supplier's record", command_scorecard, NULL},
    {"suppliers", "[merge FROM INTO | unmerge NAME]", "List suppliers, or merge two names of one",
     command_suppliers, NULL},
    {"audits", "", "Show how often each inspector caught a drawn flaw", command_audits, NULL},
    {"setup", "", "Write a bench file by asking, probing and self-testing", command_setup, NULL},
    {"learn", "--module PART --count N -o PROFILE",
     "Draw thresholds and a board's limits from good units", command_learn, NULL},
    {"gauge", "FILE | --module PART --count N --trials K",
     "Study a gauge's repeatability and reproducibility", command_gauge, NULL},
    {"selftest", "", "Check the bench itself", command_selftest, NULL},
    {"devices", "", "List FTDI bridges, and probe instruments", command_devices, NULL},
    {"decode", "FILE --bus BUS --map NAME=CHANNEL,...", "Decode a logic capture", command_decode,
     NULL},
    {"photo", "FILE --expect PICTURE.png --corners X,Y,X,Y,X,Y,X,Y",
     "Read a photograph of a module against its picture", command_photo, NULL},
    {"virtual", "run --module PART --bus BUS -- COMMAND...",
     "Run any FTDI program on a virtual module", command_virtual, NULL},
    {"verify", "", "Check the database", command_verify, NULL},
    {"backup", "FILE", "Copy the database, even while it is in use", command_backup, NULL},
    {"sync", "URI", "Exchange records with a PostgreSQL server", NULL, "oledqc-sync"},
};

static void print_usage(FILE *out)
{
    fputs("Usage: oledqc COMMAND [OPTION...]\n\nA test and QC station for small OLED modules.\n\n",
          out);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(out, "  %-12s %s\n", commands[i].name, commands[i].summary);
    fputs("\n\"oledqc COMMAND --help\" lists a command's options.\n"
          "Exit status: 0 passed, 1 failed or rejected, 2 bad usage or input, 3 no verdict.\n",
          out);
}

static int exec_program(const char *name, char **argv)
{
    g_autofree char *relative = g_build_filename("lib/oledqc", name, NULL);
    g_autofree char *program = paths_installed(relative);
    execv(program, argv);
    cli_message("oledqc: Cannot run %s: %s. Install oledqc again.", program, g_strerror(errno));
    return EXIT_NO_VERDICT;
}

int main(int argc, char **argv)
{
    const char *word = argc > 1 ? argv[1] : "";
    if (g_str_equal(word, "--version"))
        return puts("oledqc " OLEDQC_VERSION) < 0;
    if (g_str_equal(word, "--help") || g_str_equal(word, "-h") || g_str_equal(word, "help")) {
        print_usage(stdout);
        return EXIT_DONE;
    }
    const char *names[G_N_ELEMENTS(commands) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(word, commands[i].name))
            return commands[i].program ? exec_program(commands[i].program, argv)
                                       : cli_main(&commands[i], argv);
        names[i] = commands[i].name;
    }
    const char *nearest = text_nearest(names, word);
    if (argc < 2)
        print_usage(stderr);
    else if (g_str_equal(word, "list"))
        cli_message("oledqc: Unknown command \"list\". Did you mean \"modules\" or \"lots\"?");
    else if (nearest && *word != '-')
        cli_message("oledqc: Unknown command \"%.80s\". Did you mean \"%s\"?", word, nearest);
    else
        cli_message(
            "oledqc: Unknown command \"%.80s\". Options follow the command; see \"oledqc --help\".",
            word);
    return EXIT_USAGE;
}
