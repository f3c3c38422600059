#include "sequences/captions.h"

#include "base/language.h"
#include "base/phrase.h"

enum { WHOLE, COLUMN, ROW, PIXEL, CAPTURE };

static const PhraseForm forms[] = {
    [WHOLE] = {"close-up", "{1:word}"},
    [COLUMN] = {"close-up-of-column", N_("{1:word}, column {2:n}")},
    [ROW] = {"close-up-of-row", N_("{1:word}, row {2:n}")},
    [PIXEL] = {"close-up-of-pixel", N_("{1:word}, column {2:n}, row {3:n}")},
    [CAPTURE] = {"failed-capture", N_("Logic capture that failed, {1}")},
    {0},
};

/* Takes ownership of @wording. */
static void set_caption(Attachment *attachment, char *wording)
{
    attachment->wording = wording;
    attachment->caption = phrase_english(forms, wording);
}

void caption_closeup(Attachment *attachment, const char *defect_code)
{
    g_auto(English) english = english_begin();
    const char *title = defect_title(defect_code);
    int column = attachment->column;
    int row = attachment->row;
    if (column >= 0)
        set_caption(attachment, phrase_new(&forms[row < 0 ? COLUMN : PIXEL], title, column, row));
    else
        set_caption(attachment, phrase_new(&forms[row < 0 ? WHOLE : ROW], title, row));
}

void caption_capture(Attachment *attachment, const char *conditions)
{
    set_caption(attachment, phrase_new(&forms[CAPTURE], conditions));
}

char *caption_words(const Attachment *attachment)
{
    char *words = phrase_words(forms, attachment->wording);
    return words ? words : g_strdup(attachment->caption);
}
