/* The production line page, designed to be read from two metres away. */
#include "base/clock.h"
#include "ui/gtk/parts/readings.h"
#include "ui/gtk/run/line_charts.h"
#include "ui/gtk/run/prompts.h"

enum { FIGURES_WIDTH = 490 };

static bool has_early_scan;
static double began_at;
static int units_here;
static char *last_verdict; /* A sentence about the last unit of this run, or NULL. */

static void show_figures(void)
{
    ui_set("line-first", QUANTITY(lot_first_pass_yield(app.lot), "%"));
    ui_set("line-final", QUANTITY(lot_final_yield(app.lot), "%"));
    ui_printf("line-rate", units_here ? "%.0f" : "–",
              3600 * units_here / (clock_real() - began_at));
    line_charts_refresh();
}

void line_begin(void)
{
    if (!lot_kind(app.lot)->continuous)
        return;
    began_at = clock_real();
    units_here = 0;
    g_clear_pointer(&last_verdict, g_free);
    ui_set("line-serial", NULL);
    line_charts_clear();
    banner_plain("line-unit", _("READY"), NULL);
    show_figures();
}

/* The previous unit's verdict must not stay on screen while the next unit is tested. */
void line_show_step(const char *step)
{
    if (unit_progress_has_unit() || window_is_on(&page_line))
        banner_plain("line-unit", _("TESTING"), step);
}

/* An early scan can be refused just as the last verdict appears, so that verdict is repeated. */
void line_show_refusal(void)
{
    if (!unit_progress_has_unit())
        banner("line-unit", "amber", _("▲ REFUSED"), last_verdict);
}

void line_show_unit(const Unit *unit)
{
    units_here += unit_has_verdict(unit);
    run_show_unit(NULL);
    cosmetic_reset();
    failed_unit_note(unit);
    g_free(last_verdict);
    last_verdict =
        g_strdup_printf(_("The last unit was %s:\n%s"), unit->serial, unit_word(unit->verdict));
    banner_unit("line-unit", unit);
    show_figures();
}

static bool is_answer_key(unsigned key)
{
    return key == GDK_KEY_space;
}

static void start(void)
{
    if (!link_question())
        return;
    has_early_scan = false;
    g_auto(Answer) answer = {.kind = ANSWER_YES, .text = g_strdup(ui_get("line-serial"))};
    ui_set("line-serial", NULL);
    readings_set(NULL);
    link_answer(&answer);
}

static void answer(unsigned key)
{
    (void)key;
    start();
}

/* On a line, scanning a serial starts the test. An early scan is kept until the next prompt. */
static void scanned(void)
{
    has_early_scan = *ui_get("line-serial");
    gtk_editable_select_region(ui("line-serial"), 0, -1); /* The next scan replaces the text. */
    if (has_early_scan)
        start();
}

void line_keep_scan(const char *serial)
{
    if (!app.lot || !lot_kind(app.lot)->continuous)
        return;
    ui_set("line-serial", serial);
    gtk_editable_select_region(ui("line-serial"), 0, -1);
    has_early_scan = true;
}

static gboolean start_with_early_scan(void *unused)
{
    (void)unused;
    if (has_early_scan && window_is_on(&page_line) && *ui_get("line-serial"))
        start();
    return G_SOURCE_REMOVE;
}

static void build(void)
{
    line_charts_build();
    ui_size(ui("line-figures"), FIGURES_WIDTH, -1);
    ui_on("line-start", "clicked", start);
    ui_on("line-serial", "activate", scanned);
    ui_on("line-serial", "changed", G_CALLBACK(link_serial_typed));
}

static void enter(void)
{
    if (link_question())
        failed_unit_note(NULL);
    ui_enable("line-start", link_question() != NULL);
    ui_set("line-hint", link_question() ? link_question()->text : NULL);
    window_new_question(link_question() ? link_question()->title : _("TESTING"));
    /* The entry keeps the focus even during a test, so that a scan is never split. */
    gtk_entry_grab_focus_without_selecting(ui("line-serial"));
    if (has_early_scan && link_question())
        g_idle_add(start_with_early_scan, NULL);
}

const Page page_line = {
    "run",
    "line",
    N_("Production line"),
    "go-lot",
    .with_sidebar = true,
    .needs_bench = true,
    .build = build,
    .enter = enter,
    .is_answer_key = is_answer_key,
    .answer = answer,
};
