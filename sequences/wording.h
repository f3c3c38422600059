/*
 * The descriptions of findings. Each is stored as a phrase: a message key and its values, which can
 * be displayed later in any language (see base/phrase.h). The caller frees every string returned.
 */
#pragma once

#include "base/phrase.h"
#include "sequences/record.h"

/* The table in wording.c shows which values each text takes. */
typedef enum {
    FINDING_NOTHING,
    FINDING_SUPPLY_LIMIT,
    FINDING_NO_ACK,
    FINDING_RAM_CELL,
    FINDING_STATUS_ON,
    FINDING_NO_DIMMING,
    FINDING_NO_READ_BACK,
    FINDING_DATA_PIN,
    FINDING_DATA_PINS,
    FINDING_NO_CURRENT,
    FINDING_INERT,
    FINDING_STAYS_ON,
    FINDING_RESTORES_NOTHING,
    FINDING_NOT_RESTORED,
    FINDING_NAME,
    FINDING_OTHER_OFFSET,
    FINDING_WIDER_RAM,
    FINDING_CHANGED,
    FINDING_TOO_HIGH,
    FINDING_TOO_LOW,
    FINDING_OUT_OF_RANGE,
    FINDING_FLAW,
    FINDING_SIZED_FLAW,
    FINDING_DIAMETER,
    FINDING_TWO_SIZES,
    FINDING_THREE_SIZES,
    FINDING_NONE_ALLOWED,
    FINDING_NO_DEFECT,
    FINDING_OUTSIDE,
    FINDING_SIZE_LIMIT,
    FINDING_SIZE_UNDER,
    FINDING_ONLY_WITH,
    FINDING_ANY_NUMBER,
    FINDING_COUNT,
    FINDING_TOTAL,
    FINDING_SHARED_TOTAL,
    FINDING_ALL,
    FINDING_LENGTH,
    FINDING_NUMBER,
    FINDING_AT_MOST,
    FINDING_AT_LEAST,
    FINDING_BELOW,
    FINDING_ABOVE,
    FINDING_TEXT_COUNT,
} FindingText;

/* Returns a phrase for Defect.wording, or NULL for FINDING_NOTHING. */
char *wording_new(FindingText finding_text, ...);
char *wording_new_valist(FindingText finding_text, va_list values);
/* Returns the phrase for a measurement that failed. */
char *wording_of_measurement(const Measurement *measurement);

/* Return the phrase as text, in the current language or in English. Both return NULL for NULL. */
char *wording_words(const char *wording);
char *wording_english(const char *wording);

/*
 * Returns the description of @defect, without its code and position, in the current language; or
 * NULL. For a record of schema 1, which has no phrase, returns the stored detail.
 */
char *defect_words(const Defect *defect);
