/* The parts of the run page that keep state of their own. */
#pragma once

#include "ui/gtk/app.h"

void pattern_build(void);
void pattern_reset(void);
void pattern_show(void);
void pattern_show_audit(void);
void pattern_answer(unsigned key);
/* Returns whether the main button acts as O, the key that overrules the currents or the camera. */
bool pattern_offers_overruling(void);
/* The arrow keys move the defect's mark. Returns whether @key was used. */
bool pattern_key(unsigned key);

void cosmetic_build(void);
void cosmetic_reset(void);
/* Clears the entered flaws, unless the same sample unit is being loaded again after a stop. */
void cosmetic_note_loading(const Prompt *prompt);
void cosmetic_show(void);
void cosmetic_answer(unsigned key);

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

/* Labels the three buttons, and hides any whose label is NULL. */
void run_buttons(const char *main, bool danger, const char *other, const char *back);
