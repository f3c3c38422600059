/* A yes-or-no check. No fails the unit, so it is pressed twice, and Yes cannot replace it. */
#include "base/text.h"
#include "ui/gtk/link/draft.h"
#include "ui/gtk/run/prompts.h"

static bool denied; /* No was pressed once. */

void check_reset(void)
{
    denied = false;
}

static void collect(Answer *answer)
{
    answer->kind = ANSWER_YES;
    if (denied)
        answer_add_defect(answer, (DefectCode)text_index(defect_codes, link_question()->name), -1,
                          -1);
}

void check_show(void)
{
    Answer findings = {0};
    collect(&findings);
    draft_set(&findings);
    if (!denied) {
        run_buttons(_("Yes  [Space]"), false, _("No  [N]"), NULL);
        return;
    }
    run_buttons(NULL, false, _("✕ Fail the unit  [N]"), _("Take it back  [Backspace]"));
    window_notice(
        _("No fails the unit. Press N again if you mean it, or Backspace to take it back."));
}

static void take_back(void)
{
    check_reset();
    check_show();
}

void check_answer(unsigned key)
{
    if (key == GDK_KEY_BackSpace && denied) {
        confirm_ask(_("Take back your No?"), take_back);
    } else if (key == (denied ? GDK_KEY_n : GDK_KEY_space)) {
        g_auto(Answer) answer = {0};
        collect(&answer);
        check_reset();
        window_notice(NULL);
        link_answer(&answer);
    } else {
        denied |= key == GDK_KEY_n;
        check_show();
    }
}
