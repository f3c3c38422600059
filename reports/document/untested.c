/*
 * Lists the specifications in the profile that no step judged for this lot, based on the units'
 * records.
 */
#include "reports/document/sections.h"

#include "base/text.h"
#include "sequences/recipe.h"
#include "sequences/steps/colorimeter.h"

#include <string.h>

typedef struct {
    const Summary *summary;
    const Profile *profile;
    Recipe recipe;
    GArray *corners; /* The PowerSetups that a unit reached. */
    GString *list;   /* The untested items of the current subject. */
} Survey;

G_GNUC_PRINTF(2, 3) static void add(Survey *survey, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *item = g_strdup_vprintf(format, args);
    va_end(args);
    text_append_item(survey->list, _(". "), item);
}

static const PowerSetup *corner_at(const Survey *survey, guint index)
{
    return &g_array_index(survey->corners, PowerSetup, index);
}

/*
 * Corners run in order, and each step runs at most once per corner, so the highest run count is the
 * number of corners reached.
 */
static GArray *corners_reached(const Summary *summary, const Recipe *recipe)
{
    GArray *corners = recipe_corners(recipe);
    int reached = 0;
    for (int i = 0; i < sequence_length(recipe->sequence); i++)
        reached =
            MAX(reached, summary_step_runs(summary, sequence_step(recipe->sequence, i)->name));
    return g_array_set_size(corners, MIN(corners->len, (guint)reached));
}

/* Returns the defects that the steps that ran could detect. */
static DefectSet looked_for(const Survey *survey)
{
    const Sequence *sequence = survey->recipe.sequence;
    DefectSet set = 0;
    for (int i = 0; survey->corners->len && i < sequence_length(sequence); i++) {
        const Step *step = sequence_step(sequence, i);
        if (!summary_step_runs(survey->summary, step->name))
            continue;
        set |= step->kind->always_finds;
        for (guint c = 0; step->kind->finds && c < survey->corners->len; c++) {
            StepSetting setting = recipe_setting(&survey->recipe, NULL, corner_at(survey, c));
            set |= step->kind->finds(step, &setting);
        }
    }
    return set;
}

typedef enum { TAKEN_NOT, TAKEN_RECORDED, TAKEN_JUDGED } Taken;

static bool was_taken_on(const Series *series, Rail rail)
{
    if (series->panel_rail)
        return g_str_equal(series->panel_rail, rail_names[rail]);
    /* Releases before 1.2.0 named the rail only in the conditions. */
    return series->conditions && strstr(series->conditions, rail_titles[rail]);
}

/*
 * Returns whether the measurement @name was judged, only recorded, or not taken. If @rail is not
 * NULL, only measurements with the panel on that rail count.
 */
static Taken taken(const Survey *survey, const char *name, const Rail *rail)
{
    Taken most = TAKEN_NOT;
    for (guint i = 0; i < survey->summary->series->len; i++) {
        const Series *series = survey->summary->series->pdata[i];
        if (g_strcmp0(series->name, name) != 0 || (rail && !was_taken_on(series, *rail)))
            continue;
        if (!isnan(series->min) || !isnan(series->max))
            return TAKEN_JUDGED;
        most = TAKEN_RECORDED;
    }
    return most;
}

/*
 * Lists a figure if it is untested. A limit must have been judged, but a @typical value need only
 * have been recorded.
 */
static void add_figure(Survey *survey, const char *title, Taken how, Range limits, double typical,
                       const char *unit)
{
    bool limited = !isnan(limits.min) || !isnan(limits.max);
    g_autofree char *text = measurement_limits(limits.min, limits.max, unit);
    if (limited && how != TAKEN_JUDGED)
        add(survey, C_("figure", "%s (%s%s)"), title, text,
            how == TAKEN_RECORDED ? _(", recorded only") : "");
    else if (!limited && !isnan(typical) && how == TAKEN_NOT)
        add(survey, _("%s (%s, no limit)"), title, QUANTITY(typical, unit));
}

static void list_currents(Survey *survey)
{
    for (Current current = 0; current < CURRENT_COUNT; current++) {
        const CurrentSpec *spec = &survey->profile->currents[current];
        const char *name = current_names[current];
        add_figure(survey, _(name), taken(survey, name, NULL), (Range){NAN, spec->max},
                   spec->typical, "A");
    }
}

static void list_optics(Survey *survey)
{
    const Optics *optics = &survey->profile->optics;
    for (Supply supply = 0; supply < SUPPLY_COUNT; supply++) {
        Rail rail = supply_rail(supply);
        g_autofree char *title = g_strdup_printf(_("Luminance on %s"), rail_titles[rail]);
        if (profile_has_supply(survey->profile, supply))
            add_figure(survey, title, taken(survey, "luminance", &rail),
                       (Range){optics->luminance_min[supply], NAN}, optics->luminance_typical,
                       "cd/m2");
    }
    for (const ColourArea *area = optics->areas; area < optics->areas + optics->area_count; area++)
        for (const char *axis = "xy"; *axis; axis++) {
            g_autofree char *name = colour_measurement_name(optics, area, *axis);
            g_autofree char *title = g_strdup_printf("CIE %c, %s", *axis, words_of(area->name));
            add_figure(survey, title, taken(survey, name, NULL),
                       *axis == 'x' ? area->cie_x : area->cie_y, NAN, "");
        }
    /* The camera's evenness is judged by the same limit. */
    Taken evenness = taken(survey, "evenness", NULL);
    Taken uniformity = taken(survey, "uniformity", NULL);
    add_figure(survey, _("Uniformity"), MAX(evenness, uniformity),
               (Range){optics->uniformity_min, NAN}, NAN, "%");
    add_figure(survey, _("Contrast ratio"), taken(survey, "contrast-ratio", NULL),
               (Range){optics->contrast_ratio_min, NAN}, optics->contrast_ratio_typical, "");
    add_figure(survey, _("Viewing angle"), taken(survey, "viewing-angle-v", NULL),
               (Range){optics->viewing_degrees_min, NAN}, optics->viewing_degrees_typical, "deg");
}

static void list_outline(Survey *survey)
{
    const Outline *outline = &survey->profile->outline;
    for (int side = 0; side < OUTLINE_SIDES; side++) {
        double mm = outline->mm[side];
        add_figure(survey, _(outline_names[side]), taken(survey, outline_names[side], NULL),
                   (Range){mm - outline->tolerance_mm, mm + outline->tolerance_mm}, mm, "mm");
    }
}

static void list_defects(Survey *survey)
{
    /*
     * The profile's other defects either belong to a measured figure, or are the station's own
     * fault codes.
     */
    const DefectSet packing = DEFECT_BIT(DEFECT_LABEL) | DEFECT_BIT(DEFECT_MIXED_LOT);
    DefectSet missed = (SEEN_DEFECTS | (packing & survey->profile->classed)) & ~looked_for(survey);
    g_autofree char *text = defect_set_describe(missed);
    if (missed)
        add(survey, "%s", text);
}

static void list_reset(Survey *survey)
{
    bool has_reset = false;
    for (BusKind bus = 0; bus < BUS_COUNT; bus++)
        has_reset |= survey->profile->buses[bus].has_reset;
    if (!has_reset)
        return;
    DefectSet checked = looked_for(survey);
    ResetSubject subject = profile_reset_subject(survey->profile, survey->recipe.supply);
    g_autoptr(GString) items =
        g_string_new(checked & DEFECT_BIT(DEFECT_RESET) ? "" : _("display off"));
    for (ResetSetting setting = 0; setting < RESET_SETTING_COUNT; setting++)
        if (!(checked & DEFECT_BIT(DEFECT_RESET_STATE)) || !reset_can_show(&subject, setting))
            text_append_item(items, _(", "), _(reset_setting_names[setting]));
    text_append_item(items, _(", "), _("the serial shift register"));
    add(survey, "%s", items->str);
}

static bool bus_was_used(const Survey *survey, BusKind bus)
{
    for (guint c = 0; c < survey->corners->len; c++)
        if (corner_at(survey, c)->bus == bus)
            return true;
    return false;
}

static void list_buses(Survey *survey)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (BusKind bus = 0; bus < BUS_COUNT; bus++)
        if (survey->profile->buses[bus].present && !bus_was_used(survey, bus))
            text_append_item(names, _(", "), bus_names[bus]);
    if (names->len)
        add(survey, _("%s, and every time of each"), names->str);
}

static void add_times(Survey *survey, BusKind bus, const Timing *timing, const char *when)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (TimingParameter each = 0; each < TIMING_COUNT; each++)
        if (!isnan(timing->limit[each]) &&
            !summary_timing_met(survey->summary, bus, each, timing->limit[each]))
            text_append_item(names, _(", "), _(timing_names[each]));
    if (names->len)
        add(survey, "%s%s: %s", bus_names[bus], when, names->str);
}

static void list_timing(Survey *survey)
{
    for (BusKind bus = 0; bus < BUS_COUNT; bus++) {
        const BusSpec *spec = &survey->profile->buses[bus];
        if (!bus_was_used(survey, bus))
            continue;
        add_times(survey, bus, &spec->timing, "");
        g_autofree char *slow =
            g_strdup_printf(_(" up to %s"), QUANTITY(spec->slow_below_volts, "V"));
        if (spec->slow_below_volts > 0)
            add_times(survey, bus, &spec->slow_timing, slow);
    }
}

/* The lowest and highest voltage that @rail was given; NAN if it was not used. */
static Range volts_applied(const Survey *survey, Rail rail)
{
    Range applied = {NAN, NAN};
    for (guint c = 0; c < survey->corners->len; c++) {
        const PowerSetup *corner = corner_at(survey, c);
        double volts = supply_rail(corner->supply) == rail         ? corner->panel_volts
                       : supply_logic_rail(corner->supply) == rail ? corner->vdd
                                                                   : NAN;
        applied = (Range){fmin(applied.min, volts), fmax(applied.max, volts)};
    }
    return applied;
}

static void list_supplies(Survey *survey)
{
    const Profile *profile = survey->profile;
    for (Rail rail = 0; rail < RAIL_COUNT; rail++) {
        const RailSpec *spec = &profile->rails[rail];
        Range applied = volts_applied(survey, rail);
        g_autofree char *range = measurement_limits(spec->min, spec->max, "V");
        if (spec->present && isnan(applied.min))
            add(survey, _("Operation on %s (%s)"), rail_titles[rail], range);
        else if (spec->present && (applied.min > spec->min || applied.max < spec->max))
            add(survey, _("The whole range of %s (%s)"), rail_titles[rail], range);
    }
    if (profile->pump_volts.max > 0)
        add_figure(survey, _("The pump's voltage"), taken(survey, "pump-vcc", NULL),
                   profile->pump_volts, NAN, "V");
    add(survey, _("Absolute maximum ratings"));
}

static void list_reliability(Survey *survey)
{
    const ReliabilitySpec *spec = &survey->profile->reliability;
    const Lot *lot = survey->summary->lot;
    for (guint i = 0; i < spec->stresses->len; i++) {
        const NamedText *stress = &g_array_index(spec->stresses, NamedText, i);
        if (!lot->tally.stressed || g_strcmp0(stress->name, lot->inspection.stress) != 0)
            add(survey, C_("figure", "%s (%s)"), words_of(stress->name), words_of(stress->text));
    }
    add_figure(survey, _("Luminance after a stress"), taken(survey, "luminance-ratio", NULL),
               (Range){spec->luminance_min, NAN}, NAN, "%");
    Taken icc = taken(survey, "icc-ratio", NULL);
    Taken ibat = taken(survey, "ibat-ratio", NULL);
    add_figure(survey, _("Change of current after a stress"), MAX(icc, ibat),
               (Range){NAN, spec->current_change}, NAN, "%");
}

/*
 * Older profiles list these two figures as untested text, because [optics] had no keys for them. An
 * updated profile may have both the text and the key.
 */
static bool has_own_key(const Optics *optics, const char *name)
{
    return (g_str_equal(name, "contrast-ratio") &&
            !isnan(fmax(optics->contrast_ratio_min, optics->contrast_ratio_typical))) ||
           (g_str_equal(name, "viewing-angle") &&
            !isnan(fmax(optics->viewing_degrees_min, optics->viewing_degrees_typical)));
}

static void list_others(Survey *survey)
{
    const Profile *profile = survey->profile;
    for (guint i = 0; i < profile->untested->len; i++) {
        const NamedText *entry = &g_array_index(profile->untested, NamedText, i);
        if (!has_own_key(&profile->optics, entry->name))
            add(survey, "%s", words_of(entry->text));
    }
}

void compose_untested(Report *report, const Summary *summary)
{
    static const struct {
        const char *title;
        void (*list)(Survey *survey);
    } subjects[] = {
        {N_("Currents"), list_currents},          {N_("Optics"), list_optics},
        {N_("Outline dimensions"), list_outline}, {N_("Defects"), list_defects},
        {N_("State after reset"), list_reset},    {N_("Buses"), list_buses},
        {N_("Times not shown met"), list_timing}, {N_("Supplies"), list_supplies},
        {N_("Reliability"), list_reliability},    {N_("Other"), list_others},
    };
    const Lot *lot = summary->lot;
    Recipe recipe = {.profile = lot->profile,
                     .sequence = lot->sequence,
                     .bus = lot->inspection.bus,
                     .supply = lot->inspection.supply};
    g_autoptr(GArray) corners = corners_reached(summary, &recipe);
    report_add(report, BLOCK_HEADING, _("In the datasheet, but not tested"));
    Block *table = report_add_table(
        report, COLUMNS(TEXT_COLUMN(_("Subject"), 20), TEXT_COLUMN(_("Not tested"), 80)));
    for (size_t i = 0; i < G_N_ELEMENTS(subjects); i++) {
        g_autoptr(GString) list = g_string_new(NULL);
        subjects[i].list(&(Survey){summary, lot->profile, recipe, corners, list});
        if (!list->len)
            continue;
        block_text(table, _(subjects[i].title));
        block_text(table, list->str);
    }
}
