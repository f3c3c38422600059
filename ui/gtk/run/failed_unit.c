/*
 * The page that shows a unit's failure when no prompt to load the next unit follows. Without it,
 * the operator would see only the lot's verdict, and could put a failed unit back with the good
 * ones.
 */
#include "ui/gtk/run/prompts.h"

static bool is_unseen;

void failed_unit_note(const Unit *unit)
{
    is_unseen = unit && unit->verdict == VERDICT_FAIL;
    if (is_unseen)
        banner_unit("failed-unit-banner", unit);
}

bool failed_unit_take_unseen(void)
{
    bool needs_page = is_unseen && !(app.lot && lot_verdict(app.lot) == LOT_REJECTED);
    is_unseen = false;
    return needs_page;
}

/* Space has just answered the last check, and may be pressed again by habit. */
static bool is_answer_key(unsigned key)
{
    return key == GDK_KEY_Return;
}

static void answer(unsigned key)
{
    (void)key;
    window_go_to_lot();
}

static void build(void)
{
    ui_on("failed-unit-done", "clicked", window_go_to_lot);
}

static void enter(void)
{
    window_new_question(unit_word(VERDICT_FAIL));
}

const Page page_failed_unit = {
    "run",
    "failed-unit",
    N_("Result"),
    "go-lot",
    .with_sidebar = true,
    .needs_bench = true,
    .build = build,
    .enter = enter,
    .is_answer_key = is_answer_key,
    .answer = answer,
};
