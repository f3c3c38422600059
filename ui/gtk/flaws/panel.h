/*
 * The panel in which flaws are chosen, sized and graded. There is one panel, which is moved to the
 * current page. While its form is open, Enter adds the flaw and Esc cancels.
 */
#pragma once

#include "fixtures/profiles/profile.h"

void flaw_panel_build(void);

/*
 * Moves the panel into the box @slot. The panel edits @flaws, a NULL-terminated array of strings
 * such as "spot:0.3", and calls @changed when the flaws change or the form opens or closes.
 * @profile and @flaws must stay valid until the panel is closed, which happens on every page
 * change.
 */
void flaw_panel_show(const char *slot, const Profile *profile, GPtrArray *flaws,
                     void (*changed)(void));
void flaw_panel_close(void);

bool flaw_panel_is_editing(void);
/* Handles the answer keys: F opens the form, Enter adds the flaw, Backspace removes the last. */
void flaw_panel_answer(unsigned key);
/* Up and Down choose the kind of flaw. Returns whether @key was used. */
bool flaw_panel_key(unsigned key);
/*
 * Returns the grading rules that apply to @flaws, one per line, or NULL if there are no flaws. The
 * caller frees the text.
 */
char *flaw_panel_describe(const Profile *profile, GPtrArray *flaws);
