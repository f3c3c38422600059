#include "station/lots/next_lot.h"

enum { BOTH_CLASSES, ONE_CLASS, ONE_CLASS_WITH_OFFER };

static const PhraseForm forms[] = {
    [BOTH_CLASSES] = {"next-lot", N_("{1:phrase}, {2:phrase}")},
    [ONE_CLASS] = {"severity", "{1:word} {2:word}"},
    [ONE_CLASS_WITH_OFFER] = {"severity-on-offer",
                              N_("{1:word} {2:word} ({3:word} may be chosen)")},
    {0},
};

static char *class_phrase(DefectClass defect_class, const Switching *state)
{
    g_auto(English) english = english_begin();
    return phrase_new(&forms[state->has_offer ? ONE_CLASS_WITH_OFFER : ONE_CLASS],
                      class_title(defect_class), severity_names[state->severity],
                      severity_names[state->offer]);
}

char *next_lot_phrase(const Switching *major, const Switching *minor)
{
    g_autofree char *first = class_phrase(CLASS_MAJOR, major);
    g_autofree char *second = class_phrase(CLASS_MINOR, minor);
    return phrase_new(&forms[BOTH_CLASSES], first, second);
}

char *next_lot_words(const char *phrase)
{
    return phrase_words(forms, phrase);
}
