#include "sequences/wording.h"

static const PhraseForm forms[FINDING_TEXT_COUNT + 1] = {
    [FINDING_NOTHING] = {"", ""},
    [FINDING_SUPPLY_LIMIT] = {"supply-limit", N_("{1} reached the supply's limit of {2:A}")},
    [FINDING_NO_ACK] = {"no-ack",
                        N_("it does not acknowledge on I2C, and was not found dead; suspect D2")},
    [FINDING_RAM_CELL] = {"ram-cell", N_("page {1:n}, RAM column {2:n}, bit {3:n}")},
    [FINDING_STATUS_ON] = {"status-on", N_("the status says on while the display is off")},
    [FINDING_NO_DIMMING] =
        {"no-dimming", N_("half the contrast still draws {1:%} of the lit current; suspect IREF")},
    [FINDING_NO_READ_BACK] =
        {"no-read-back",
         N_("nothing reads back; suspect CS#, RES#, D/C#, R/W#, E/RD# or a BS strap")},
    [FINDING_DATA_PIN] = {"data-pin", "D{1:n}"},
    [FINDING_DATA_PINS] = {"data-pins", N_("D{1:n} and D{2:n}")},
    [FINDING_NO_CURRENT] = {"no-current", N_("no current on {1}, seated twice")},
    [FINDING_INERT] = {"inert", N_("the current on {1} does not answer the bus, seated twice")},
    [FINDING_STAYS_ON] = {"stays-on", N_("the display stays on through a pulse on RES#")},
    [FINDING_RESTORES_NOTHING] = {"restores-nothing", N_("a pulse on RES# restores no setting")},
    [FINDING_NOT_RESTORED] = {"not-restored", N_("a pulse on RES# does not restore: {1:list}")},
    [FINDING_NAME] = {"name", "{1:word}"},
    [FINDING_OTHER_OFFSET] = {"other-offset",
                              N_("the glass starts at RAM column {1:n}, not {2:n}")},
    [FINDING_WIDER_RAM] =
        {"wider-ram",
         N_("the glass starts at RAM column {1:n}, not {2:n}: the RAM is wider, like an SH1106's")},
    [FINDING_CHANGED] = {"changed", N_("{1:word} is {2:value} of its first value")},
    [FINDING_TOO_HIGH] = {"too-high", N_("{1:word} is {2:value}; the limit is {3:value}")},
    [FINDING_TOO_LOW] = {"too-low", N_("{1:word} is {2:value}; it must be at least {3:value}")},
    [FINDING_OUT_OF_RANGE] = {"out-of-range",
                              N_("{1:word} is {2:value}; it must be from {3:value} to {4:value}")},
    [FINDING_FLAW] = {"flaw", N_("{1:word}; {2:phrase}")},
    [FINDING_SIZED_FLAW] = {"sized-flaw", N_("{1:word} of {2:list}; {3:phrase}")},
    [FINDING_DIAMETER] = {"diameter", "Φ {1:mm}"},
    [FINDING_TWO_SIZES] = {"two-sizes", "{1:mm} × {2:mm}"},
    [FINDING_THREE_SIZES] = {"three-sizes", "{1:mm} × {2:mm} × {3:mm}"},
    [FINDING_NONE_ALLOWED] = {"none-allowed", N_("none is allowed")},
    [FINDING_NO_DEFECT] = {"no-defect", N_("it is not a defect")},
    [FINDING_OUTSIDE] = {"outside", N_("it is ignored outside the active area")},
    [FINDING_SIZE_LIMIT] = {"size-limit", N_("the limit is {1:phrase}")},
    [FINDING_SIZE_UNDER] = {"size-under", N_("it must be under {1:phrase}")},
    [FINDING_ONLY_WITH] = {"only-with", N_("it is allowed only with {1:choice}")},
    [FINDING_ANY_NUMBER] = {"any-number", N_("any number is allowed with {1:phrase}")},
    [FINDING_COUNT] = {"count", N_("{1:n} found with {2:phrase}, and {3:n} allowed")},
    [FINDING_TOTAL] = {"total", N_("{1:n} in all, and {2:n} allowed")},
    [FINDING_SHARED_TOTAL] = {"shared-total",
                              N_("{1:n} in all with “{2:word}”, and {3:n} allowed")},
    [FINDING_ALL] = {"all", "{1:list}"},
    [FINDING_LENGTH] = {"length", "{1:mm}"},
    [FINDING_NUMBER] = {"number", "{1:value}"},
    [FINDING_AT_MOST] = {"at-most", N_("{1:word} up to {2:phrase}")},
    [FINDING_AT_LEAST] = {"at-least", N_("{1:word} of {2:phrase} or more")},
    [FINDING_BELOW] = {"below", N_("{1:word} under {2:phrase}")},
    [FINDING_ABOVE] = {"above", N_("{1:word} over {2:phrase}")},
};

char *wording_new_valist(FindingText finding_text, va_list values)
{
    return finding_text == FINDING_NOTHING ? NULL : phrase_new_valist(&forms[finding_text], values);
}

char *wording_new(FindingText finding_text, ...)
{
    va_list values;
    va_start(values, finding_text);
    char *wording = wording_new_valist(finding_text, values);
    va_end(values);
    return wording;
}

char *wording_of_measurement(const Measurement *m)
{
    const char *unit = m->unit ? m->unit : "";
    if (isnan(m->min))
        return wording_new(FINDING_TOO_HIGH, m->name, m->value, unit, m->max, unit);
    if (isnan(m->max))
        return wording_new(FINDING_TOO_LOW, m->name, m->value, unit, m->min, unit);
    return wording_new(FINDING_OUT_OF_RANGE, m->name, m->value, unit, m->min, unit, m->max, unit);
}

char *wording_words(const char *wording)
{
    return phrase_words(forms, wording);
}

char *wording_english(const char *wording)
{
    return phrase_english(forms, wording);
}

char *defect_words(const Defect *defect)
{
    char *words = wording_words(defect->wording);
    return words ? words : g_strdup(defect->detail);
}
