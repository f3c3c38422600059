/* The parts of the run page that keep state of their own. */
#pragma once

#include "ui/gtk/app.h"

void pattern_build(void);
void pattern_reset(void);
void pattern_show(void);
void pattern_show_audit(void);
void pattern_answer(unsigned key);
/* Whether the main button stands for the key that overrules the currents. */
bool pattern_offers_overruling(void);
/* The arrows move the mark. */
bool pattern_key(unsigned key);

void cosmetic_build(void);
void cosmetic_reset(void);
/* Flaws that were entered before a stop are kept, if the same unit of the sample comes again. */
void cosmetic_note_loading(const Prompt *prompt);
void cosmetic_show(void);
void cosmetic_answer(unsigned key);

void value_build(void);
void value_reset(void);
void value_show(void);
bool value_wants(unsigned key);
void value_answer(unsigned key);
/* Sees each key that is no answer. */
void value_key(unsigned key);

/* The unit, its steps and what they have found. It learns the unit's place from the prompt to load.
 */
void unit_progress_show(void);
bool unit_progress_has_unit(void);
void unit_progress_note_loading(const Prompt *prompt);

void figure_build(void);

/* Labels the three buttons, and hides those that are NULL. */
void run_buttons(const char *main, bool danger, const char *other, const char *back);
