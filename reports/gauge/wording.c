#include "reports/gauge/wording.h"

#include "station/gauge/warnings.h"

enum { PARTS_USUAL = 10 };

const char *const anova_term_titles[] = {N_("Part to part"), N_("Operator"), N_("Part × operator"),
                                         N_("Repeatability"), N_("Total")};
const char *const gauge_verdict_words[] = {N_("acceptable"), N_("marginal"), N_("unacceptable")};
const char *const gauge_verdict_banners[] = {N_("ACCEPTABLE"), N_("MARGINAL"), N_("UNACCEPTABLE")};

QuantityText gauge_component_title(Variance component)
{
    static const struct {
        const char *title;
        int indent;
    } rows[] = {
        [VARIANCE_GAUGE] = {N_("Gauge R&R"), 0},
        [VARIANCE_REPEATABILITY] = {N_("Repeatability"), 2},
        [VARIANCE_REPRODUCIBILITY] = {N_("Reproducibility"), 2},
        [VARIANCE_OPERATOR] = {N_("Operator"), 4},
        [VARIANCE_INTERACTION] = {N_("Part × operator"), 4},
        [VARIANCE_PART] = {N_("Part to part"), 0},
        [VARIANCE_TOTAL] = {N_("Total"), 0},
    };
    QuantityText out;
    g_snprintf(out.text, sizeof out.text, "%*s%s", rows[component].indent, "",
               _(rows[component].title));
    return out;
}

static QuantityText format(const char *pattern, double value)
{
    QuantityText out = {"–"};
    if (!isnan(value))
        g_ascii_formatd(out.text, sizeof out.text, pattern, value);
    return out;
}

QuantityText gauge_figure(double value)
{
    return format("%.6g", value);
}

QuantityText gauge_fixed(double value, int decimals)
{
    g_autofree char *pattern = g_strdup_printf("%%.%df", decimals);
    return format(pattern, value);
}

char *gauge_describe_size(const GaugeQuantity *quantity)
{
    const GaugeGrid *grid = &quantity->grid;
    if (grid->operators == 1)
        return g_strdup_printf(_("%d parts, 1 operator, %d trials"), grid->parts, grid->trials);
    return g_strdup_printf(_("%d parts, %d operators, %d trials"), grid->parts, grid->operators,
                           grid->trials);
}

char *gauge_describe_verdict(const GaugeQuantity *quantity)
{
    const Component *gauge = &quantity->anova.components[VARIANCE_GAUGE];
    bool limited = !isnan(gauge->percent_tolerance);
    g_autofree char *share = g_strdup_printf(
        limited ? _("The gauge takes up %s%% of the tolerance. Under %d%% is acceptable, and over "
                    "%d%% is not.")
                : _("The gauge takes up %s%% of the study's variation. Under %d%% is acceptable, "
                    "and over %d%% is not."),
        gauge_fixed(limited ? gauge->percent_tolerance : gauge->percent_study, 2).text,
        GAUGE_GOOD_PERCENT, GAUGE_POOR_PERCENT);
    return gauge_quantity_is_named(quantity)
               ? g_strdup_printf(_("Measuring \"%s\": %s"), quantity->name, share)
               : g_strdup(share);
}

char *gauge_describe_model(const GaugeQuantity *quantity)
{
    const Anova *anova = &quantity->anova;
    if (quantity->grid.operators == 1)
        return g_strdup(_("With one operator, reproducibility was not measured."));
    return g_strdup_printf(
        anova->pooled ? _("The interaction of part and operator has p = %s, so it is pooled with "
                          "repeatability.")
                      : _("The interaction of part and operator has p = %s, so it is kept."),
        gauge_fixed(anova->interaction_p, 3).text);
}

GPtrArray *gauge_cautions(const GaugeQuantity *quantity)
{
    const Anova *anova = &quantity->anova;
    const Component *gauge = &anova->components[VARIANCE_GAUGE];
    GPtrArray *cautions = g_ptr_array_new_with_free_func(g_free);
    gauge_add_warnings(quantity, cautions);
    if (gauge_band(gauge->percent_study) > anova->verdict)
        g_ptr_array_add(
            cautions, g_strdup_printf(_("The verdict is for judging parts against the limits. For "
                                        "following the process the gauge is %s, at %s%% of the "
                                        "study's variation."),
                                      _(gauge_verdict_words[gauge_band(gauge->percent_study)]),
                                      gauge_fixed(gauge->percent_study, 2).text));
    if (isnan(gauge->percent_tolerance) && !gauge_limits_miss_parts(quantity) &&
        !(isnan(quantity->limits.min) && isnan(quantity->limits.max)))
        g_ptr_array_add(cautions,
                        g_strdup(_("The mean is past the limit, which leaves no tolerance to "
                                   "compare with. Check the limit's unit.")));
    if (anova->categories < GAUGE_CATEGORIES_WANTED)
        g_ptr_array_add(
            cautions,
            g_strdup_printf(_("Distinct categories: %.0f. Telling these parts apart takes "
                              "%d or more."),
                            anova->categories, GAUGE_CATEGORIES_WANTED));
    if (quantity->grid.parts < PARTS_USUAL)
        g_ptr_array_add(cautions,
                        g_strdup_printf(_("With fewer than %d parts, the variation from part "
                                          "to part is a rough estimate."),
                                        PARTS_USUAL));
    return cautions;
}

bool gauge_shows_component(const GaugeQuantity *quantity, Variance component)
{
    if (component == VARIANCE_OPERATOR || component == VARIANCE_INTERACTION)
        return quantity->anova.rows[TERM_INTERACTION].freedom > 0;
    return component != VARIANCE_REPRODUCIBILITY || quantity->grid.operators > 1;
}
