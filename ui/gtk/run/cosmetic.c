/* The cosmetic check: flaws are entered one by one, and graded as they are typed. */
#include "base/text.h"
#include "ui/gtk/flaws/panel.h"
#include "ui/gtk/link/draft.h"
#include "ui/gtk/parts/defect_buttons.h"
#include "ui/gtk/run/prompts.h"

static GPtrArray *flaws; /* NULL-terminated. */

void cosmetic_reset(void)
{
    g_ptr_array_set_size(flaws, 0);
}

void cosmetic_note_loading(const Prompt *prompt)
{
    static char *last;
    const Lot *lot = prompt->place ? app.lot : NULL;
    g_autofree char *unit = lot ? g_strdup_printf("%s\n%s\n%d %d %d", lot->receipt.name,
                                                  lot->receipt.part, lot->receipt.delivery,
                                                  lot->inspection.attempt, prompt->seating.number)
                                : NULL;
    if (!unit || g_strcmp0(unit, last) != 0)
        cosmetic_reset();
    text_set(&last, unit);
}

static Answer entered_flaws(void)
{
    return (Answer){.kind = ANSWER_YES,
                    .text = flaws->len ? g_strjoinv(" ", (char **)flaws->pdata) : NULL};
}

static void on_change(void)
{
    Answer findings = entered_flaws();
    draft_set(&findings);
    confirm_close();
    /* The row stays, empty, so that the form's buttons never take the place of an answer's. */
    if (flaw_panel_is_editing())
        run_buttons(NULL, false, NULL, NULL);
    else
        run_buttons(flaws->len ? _("Done  [Space]") : _("✓ No flaw  [Space]"), false,
                    app_profile()->flaw_tables->len ? _("Add a flaw  [F]") : NULL,
                    flaws->len ? _("Remove the last  [Backspace]") : NULL);
}

void cosmetic_show(void)
{
    flaw_panel_show("flaws", app_profile(), flaws, on_change);
    on_change();
}

static void remove_last(void)
{
    flaw_panel_answer(GDK_KEY_BackSpace);
}

void cosmetic_answer(unsigned key)
{
    if (key == GDK_KEY_space) {
        g_auto(Answer) answer = entered_flaws();
        cosmetic_reset();
        link_answer(&answer);
    } else if (key != GDK_KEY_BackSpace) {
        flaw_panel_answer(defect_of_key(key) >= 0 ? GDK_KEY_f : key);
    } else if (flaws->len) {
        confirm_ask(_("Take back the last flaw?"), remove_last);
    }
}

void cosmetic_build(void)
{
    flaws = g_ptr_array_new_null_terminated(0, g_free, TRUE);
}
