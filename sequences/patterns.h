/* The test patterns that are shown on the display. */
#pragma once

#include "drivers/controllers/glass.h"
#include "fixtures/profiles/defects.h"

typedef enum {
    PATTERN_ALL_ON,
    PATTERN_ALL_OFF,
    PATTERN_CHECKER,
    PATTERN_CHECKER_INVERSE,
    PATTERN_EVEN_ROWS,
    PATTERN_ODD_ROWS,
    PATTERN_EVEN_COLUMNS,
    PATTERN_ODD_COLUMNS,
    PATTERN_FIGURE,
    PATTERN_COUNT,
} Pattern;
extern const char *const pattern_names[];

/* A set of patterns, with one bit for each. */
typedef unsigned PatternSet;
#define PATTERN_BIT(pattern) (1U << (pattern))

void pattern_draw(Pattern pattern, const Glass *glass, Picture *picture);
/* The title and the advice are translated. */
const char *pattern_title(Pattern pattern);
const char *pattern_advice(Pattern pattern);
/* Returns the defects that are certain to be visible in @pattern. */
DefectSet pattern_reveals(Pattern pattern);
