/* The help page, which lists the keyboard shortcuts. */
#include "ui/gtk/app.h"
#include "ui/gtk/frame/restart.h"

typedef struct {
    const char *keys, *meaning;
} Entry;

static const Entry anywhere[] = {
    {"F1  F2", N_("Start a lot; the lot in hand")},
    {"F3  F4", N_("History; the bench")},
    {"Ctrl+M", N_("From the bench's page to the camera's")},
    {"F7", N_("Approvals, suppliers, control charts and the inspectors' catch rates")},
    {"F5", N_("The page's main button: start, go on, record")},
    {"Esc", N_("Cancel the form that is open. With none open, stop and power down")},
    {"F12", N_("Stop and power down, whatever is open")},
    {"Tab", N_("The next field. The arrows choose within a list")},
    {"Ctrl+L", N_("The other language, here or on the start page")},
    {NULL, NULL}};

static const Entry testing[] = {
    {N_("Space"), N_("Good, or go on. A good unit needs no other key")},
    {"1 – 6", N_("A defect in the picture. The arrows or a click mark its place")},
    {"R", N_("Turn a missing line from a row to a column")},
    {"F", N_("Add a flaw: the arrows choose it, type its size, then Enter")},
    {"O", N_("Overrule what the currents or the camera point to")},
    {N_("Backspace"), N_("Take back the chosen defect, or the last pattern, value or flaw")},
    {"Y", N_("Confirm that a finding is overruled or taken back. Esc keeps it")},
    {"F8", N_("Correct a unit that is finished")},
    {"Ctrl+E", N_("End a lot whose rejection is certain")},
    {NULL, NULL}};

static const Entry paperwork[] = {
    {"Ctrl+O", N_("Import a receiving list")},
    {"↓", N_("From the lot's field to the waiting lots")},
    {"Ctrl+R", N_("Amend or void a lot")},
    {"Ctrl+T", N_("Attach a photograph to the lot, or to the chosen unit")},
    {"F6", N_("Open the report")},
    {"Ctrl+S", N_("Save the report, or the nonconformance report")},
    {"Ctrl+P", N_("Print the report")},
    {NULL, NULL}};

static void fill(const char *grid, const Entry *entries)
{
    for (int row = 0; entries[row].keys; row++) {
        GtkWidget *keys = ui_new_label(_(entries[row].keys), "key");
        g_object_set(keys, "halign", GTK_ALIGN_START, "valign", GTK_ALIGN_START, NULL);
        gtk_grid_attach(ui(grid), keys, 0, row, 1, 1);
        gtk_grid_attach(ui(grid), ui_new_paragraph(_(entries[row].meaning), NULL), 1, row, 1, 1);
    }
}

static void change_language(void)
{
    restart_in_other_language("help");
}

static void build(void)
{
    fill("help-anywhere", anywhere);
    fill("help-testing", testing);
    fill("help-paperwork", paperwork);
    ui_on("help-close", "clicked", window_go_back);
    ui_on("help-language", "clicked", change_language);
}

const Page page_help = {
    "first_day",
    "help",
    N_("The keys"),
    "go-help",
    .shortcuts =
        SHORTCUTS({GDK_KEY_Escape, "help-close"}, {WITH_CTRL | GDK_KEY_l, "help-language"}),
    .build = build,
};
