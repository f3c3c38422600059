/* "oledqc ui" is a separate program, so that the command line never loads GTK. */
#include "base/stop.h"
#include "ui/common/language_option.h"
#include "ui/common/station_options.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/closing.h"
#include "ui/gtk/frame/restart.h"

App app;

const Profile *app_profile(void)
{
    return app.lot ? app.lot->profile : app.single;
}

const char *app_inspector(void)
{
    return ui_get("inspector");
}

static struct {
    char *language, *page, *module, *lot, *size, *supplier;
    gboolean line;
} given;

typedef enum {
    AT_START,
    AT_HISTORY,
    AT_QUALITY,
    AT_BENCH,
    AT_SELFTEST,
    AT_HELP,
    AT_WELCOME,
    AT_SETUP
} InitialPage;
static const char *const initial_page_names[] = {"start", "history", "quality", "bench", "selftest",
                                                 "help",  "welcome", "setup",   NULL};
static const Page *const initial_pages[] = {&page_start, &page_history, &page_quality, &page_bench,
                                            &page_bench, &page_help,    &page_welcome, &page_setup};

/*
 * Returns whether to open a bench at start-up. If none is configured, the welcome page offers the
 * virtual bench, which opens directly only if the options ask for a test or a simulation.
 */
static bool wants_bench(InitialPage initial_page)
{
    if (initial_page == AT_WELCOME || initial_page == AT_SETUP)
        return false;
    return station.bench || !bench_name_is_virtual(NULL) || station.has_virtual_options ||
           station.simulated_operator || given.module || given.lot || given.line;
}

static bool read_options(int *initial_page, GError **error)
{
    const GOptionEntry options[] = {
        OPTION("language", &given.language, "en|zh_CN",
               "The window's language (default: the last one chosen in it, or the desktop's)"),
        OPTION("page", &given.page, "NAME",
               "Open on start, history, quality, bench, selftest, help, welcome or setup"),
        OPTION("module", &given.module, "PART", "Fill in the module"),
        OPTION("lot", &given.lot, "ID", "Fill in the lot"),
        OPTION("lot-size", &given.size, "N", "Fill in the lot size"),
        OPTION("supplier", &given.supplier, "NAME", "Fill in the supplier"),
        FLAG("line", &given.line, "Choose production, not inspection"),
        {0},
    };
    return cli_parse(GROUPS(options, station_option_entries, virtual_option_entries), 0, 0,
                     error) &&
           cli_choice(given.page, initial_page_names, "page", initial_page, error) &&
           station_options_check(false, error);
}

/* If the bench does not open, the window still opens and shows @failure. */
static bool open_bench(GError **failure, GError **error)
{
    Operator person = link_operator();
    if (!workplace_check_options(&station, error))
        return false;
    station.virtual.realtime = TRUE;
    app.workplace = workplace_open(&station, &person, failure);
    app.session = app.workplace ? app.workplace->session : NULL;
    if (app.session)
        app.blank_request = session_request(app.session, KIND_SAMPLING);
    return true;
}

static void run_window(InitialPage initial_page, const GError *failure)
{
    link_start();
    window_build();
    ui_set("inspector", station.session.inspector);
    if (failure)
        welcome_show_failure(failure->message);
    if (app.session)
        start_prefill(given.module, given.lot, given.size, given.supplier, given.line);
    window_go(initial_pages[initial_page]);
    window_show();
    if (app.session && initial_page == AT_SELFTEST)
        bench_selftest();
    closing_run_main_loop();
    workplace_close(app.workplace);
}

/* Returns false if there is no display. */
static bool start_gtk(void)
{
    gtk_disable_setlocale();
    g_set_prgname("oledqc");
    /* If a Wayland display is lost, GDK exits at once and gives no chance to power down. */
    gdk_set_allowed_backends("x11,*");
    /* Nothing here draws with OpenGL, so GDK need not load and probe the graphics driver. */
    bool user_set_gl = g_getenv("GDK_GL") != NULL;
    g_setenv("GDK_GL", "disable", FALSE);
    gtk_parse_args(NULL, NULL);
    if (!user_set_gl)
        g_unsetenv("GDK_GL");
    return gtk_init_check(NULL, NULL);
}

static int command_ui(GError **error)
{
    int initial_page = AT_START;
    g_autoptr(GError) failure = NULL;
    if (!read_options(&initial_page, error))
        return EXIT_USAGE;
    bool with_bench = wants_bench((InitialPage)initial_page);
    if (with_bench && !station_options_finish(false, error))
        return EXIT_USAGE;
    stop_catch_signals();
    restart_prepare();
    g_autofree char *remembered = restart_remembered_language();
    if (!choose_language(given.language ? given.language : remembered, error) ||
        (with_bench && !open_bench(&failure, error)))
        return EXIT_USAGE;
    if (start_gtk()) {
        run_window((InitialPage)initial_page, failure);
        if (!restart_if_asked(error))
            return EXIT_NO_VERDICT;
    } else {
        workplace_close(app.workplace);
        qc_set_error(
            &failure, QC_ERROR_INPUT,
            "There is no display to open the window on. Use \"oledqc inspect\" in a terminal.");
    }
    if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    return closing_exit_status();
}

int main(int argc, char **argv)
{
    static const CliCommand command = {"ui", "", "Open the operator's window", command_ui, NULL};
    return argc > 1 ? cli_main(&command, argv) : EXIT_USAGE;
}
