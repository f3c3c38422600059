/*
 * The text about a gauge study that the terminal and the report share. The caller frees each string
 * or array that a function returns.
 */
#pragma once

#include "station/gauge/study.h"

/* These strings are untranslated. Pass them through _(). */
extern const char *const anova_term_titles[], *const gauge_verdict_words[],
                                                  *const gauge_verdict_banners[];
/* Returns the component's title, indented to show which component it is part of. */
QuantityText gauge_component_title(Variance component);

/* Returns text such as "10 parts, 3 operators, 3 trials". */
char *gauge_describe_size(const GaugeQuantity *quantity);
/* Describes the percentage that decided the verdict, and the acceptance thresholds. */
char *gauge_describe_verdict(const GaugeQuantity *quantity);
/* Says whether the interaction of part and operator was kept, or pooled with repeatability. */
char *gauge_describe_model(const GaugeQuantity *quantity);
/* Returns warnings about the limitations of the verdict, as sentences. */
GPtrArray *gauge_cautions(const GaugeQuantity *quantity);

/* Both return a dash for NAN. gauge_figure() gives six significant digits. */
QuantityText gauge_figure(double value);
QuantityText gauge_fixed(double value, int decimals);

/* Returns false for a component that was not measured, or that only repeats the row above it. */
bool gauge_shows_component(const GaugeQuantity *quantity, Variance component);
