/* Shows the test's progress: the unit, the completed and remaining steps, and the findings. */
#include "base/text.h"
#include "ui/gtk/run/prompts.h"

static Progress *shown; /* NULL between units. */
static char *load_title, *place;

void unit_progress_note_loading(const Prompt *prompt)
{
    text_set(&load_title, prompt->place ? prompt->title : NULL);
    text_set(&place, prompt->place);
}

static char *stages_markup(void)
{
    static const char *const forms[] = {
        [STAGE_TO_COME] = "<span color='#5b6875'>○ %s</span>",
        [STAGE_NOW] = "<span color='white' bgcolor='#2f6db3' weight='bold'> ▶ %s </span>",
        [STAGE_PASSED] = "<span color='#1a7f4b'>✓ %s</span>",
        [STAGE_FAILED] = "<span color='#b42318' weight='bold'>✕ %s</span>",
        [STAGE_SKIPPED] = "<span color='#5b6875' strikethrough='true'>– %s</span>"};
    GString *markup = g_string_new(NULL);
    for (guint i = 0; i < shown->stages->len; i++) {
        const Stage *stage = &g_array_index(shown->stages, Stage, i);
        g_autofree char *one = g_markup_printf_escaped(forms[stage->status], stage->title);
        g_string_append_printf(markup, "%s<span allow_breaks='false'>%s</span>", i ? "     " : "",
                               one);
    }
    return g_string_free(markup, FALSE);
}

bool unit_progress_has_unit(void)
{
    return shown != NULL;
}

void unit_progress_show(void)
{
    ui_show("unit-progress", shown != NULL);
    ui_show("run-stages", shown != NULL);
    ui_show("run-found", shown != NULL);
    if (!shown)
        return;
    g_autoptr(GString) where = g_string_new(load_title);
    if (place)
        text_append_item(where, ": ", place);
    if (shown->rounds > 1) {
        g_autofree char *round = g_strdup_printf(_("round %d of %d"), shown->round, shown->rounds);
        text_append_item(where, ", ", round);
    }
    g_autofree char *stages = stages_markup();
    g_autofree char *found = unit_describe(shown->unit);
    bool failed = rows_count(&shown->unit->defects) > 0;
    ui_set("run-serial", shown->unit->serial);
    ui_set_or_hide("run-place", where->str);
    gtk_label_set_markup(ui("run-stages"), stages);
    ui_printf("run-found", *found ? _("Found so far: %s") : "%s",
              *found ? found : _("Nothing is found so far."));
    ui_style(ui("run-found"), "bad", failed);
    ui_style(ui("run-found"), "muted", !failed);
}

void run_show_progress(Progress *progress)
{
    progress_free(shown);
    shown = progress;
    unit_progress_show();
}
