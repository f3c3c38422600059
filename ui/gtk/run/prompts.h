/* The parts of the run page that keep state of their own. */
#pragma once

#include "ui/gtk/app.h"

void pattern_build(void);
void pattern_reset(void);
void pattern_show(void);
void pattern_show_audit(void);
void pattern_answer(unsigned key);
/* The arrow keys move the defect's mark. Returns whether @key was used. */
bool pattern_key(unsigned key);

void cosmetic_build(void);
void cosmetic_reset(void);
/* Clears the entered flaws, unless the same sample unit is being loaded again after a stop. */
void cosmetic_note_loading(const Prompt *prompt);
void cosmetic_show(void);
void cosmetic_answer(unsigned key);

void check_reset(void);
void check_show(void);
void check_answer(unsigned key);

void confirm_build(void);
/* Shows @question, and calls @action only if the operator answers it with Y or its Yes button. */
void confirm_ask(const char *question, void (*action)(void));
bool confirm_is_open(void);
void confirm_accept(void);
void confirm_close(void);

/* Notes the unit that has just finished. Pass NULL once its verdict has been shown. */
void failed_unit_note(const Unit *unit);

void value_build(void);
void value_reset(void);
void value_show(void);
bool value_wants(unsigned key);
void value_answer(unsigned key);
/* Receives each key that is not an answer. */
void value_key(unsigned key);

/*
 * Shows the unit, its test steps and the findings so far. The unit's position in the box comes from
 * the load prompt that is passed to unit_progress_note_loading().
 */
void unit_progress_show(void);
bool unit_progress_has_unit(void);
void unit_progress_note_loading(const Prompt *prompt);

void figure_build(void);

/*
 * Labels the three buttons. One whose label is NULL leaves its place empty, so that no other button
 * moves under the pointer.
 */
void run_buttons(const char *main, bool danger, const char *other, const char *back);
/* Acts on a click on the button that stands for @key. */
void run_click(unsigned key);
/* Goes back to the previous question. Asks first if that withdraws a defect. */
void run_go_back(void);
