/* The interview's questions about each instrument. */
#include "base/ini_edit.h"
#include "base/paths.h"
#include "base/text.h"
#include "station/setup/questions.h"

#include <math.h>
#include <string.h>

#define NONE "none"

/* An instrument that responded to a probe. */
typedef struct {
    const char *section, *driver;
    InstrumentModel model;
    Outputs outputs;
} Found;

static void found_clear(Found *found)
{
    instrument_model_clear(&found->model);
    g_clear_pointer(&found->outputs.names, g_strfreev);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Found, found_clear)

static bool probe(Interview *interview, Role role, const char *conn, Found *found, GError **error)
{
    if (!instrument_model_load(found->driver, &found->model, error))
        return false;
    if (found->model.ini && found->model.role != (role == ROLE_VOLTMETER ? ROLE_METER : role))
        return qc_fail(error, QC_ERROR_INPUT, _("%s is a %s."), found->driver,
                       _(role_names[found->model.role]));
    InstrumentSpec spec = instrument_spec_to_probe(found->driver, conn);
    g_autoptr(Instrument) instrument = instrument_begin_open(&spec, error);
    if (!instrument || !instrument_finish_open(instrument, error) ||
        (role == ROLE_SUPPLY && !supply_list_outputs(instrument, &found->outputs, error)))
        return false;
    interview_tell(interview, _("%s answers."), instrument->model);
    return true;
}

/*
 * Asks until the instrument responds. If the user has no such instrument, removes its section and
 * returns false.
 */
static bool find(Interview *interview, Role role, const char *usual, Found *found)
{
    for (;;) {
        const char *driver =
            interview_ask(interview, usual, _("The driver of the %s, or none:"), _(found->section));
        if (interview->stopped || text_same(driver, NONE)) {
            ini_edit_remove(interview->text, found->section);
            return false;
        }
        g_autofree char *meant = instrument_model_near(driver);
        if (meant && !text_same(meant, driver)) {
            interview_tell(interview, _("There is no such driver. Did you mean %s?"), meant);
            continue;
        }
        /*
         * A connection is required, because otherwise most drivers probe every port they can find.
         */
        bool is_usb = role == ROLE_ANALYZER && !text_same(driver, "beaglelogic");
        const char *conn = interview_ask(
            interview, is_usb ? "usb" : NULL, "%s",
            is_usb
                ? _("Its USB identity, as in 04b4.8613:")
                : _("Its connection, as in tcp-raw/HOST/5025, usbtmc/2a8d.0101 or /dev/ttyUSB0:"));
        conn = is_usb && text_same(conn, "usb") ? NULL : conn;
        g_autoptr(GError) cause = NULL;
        found_clear(found);
        found->driver = driver;
        if (!interview->stopped && probe(interview, role, conn, found, &cause)) {
            ini_edit_set(interview->text, found->section, "driver", driver);
            ini_edit_set(interview->text, found->section, "conn", conn);
            if (!text_same(driver, usual))
                ini_edit_set(interview->text, found->section, "setup", NULL);
            return true;
        }
        interview_tell(interview, "%s", cause ? cause->message : "");
    }
}

static double ask_quantity(Interview *interview, const char *question, double usual,
                           const char *unit, Range possible)
{
    QuantityText shown = quantity_format(usual, unit);
    double value = 0;
    while (
        !quantity_parse(interview_ask(interview, isnan(usual) ? NULL : shown.text, "%s", question),
                        unit, &value, NULL) ||
        value < possible.min || value > possible.max) {
        if (interview->stopped)
            return possible.max;
        interview_tell(interview, _("Type a value from %s to %s, with its unit."),
                       QUANTITY(possible.min, unit), QUANTITY(possible.max, unit));
    }
    return value;
}

/* Asks which rails in the bit mask @rails this supply powers. Returns the remaining rails. */
static unsigned assign_outputs(Interview *interview, const Found *supply, unsigned rails)
{
    g_autoptr(GPtrArray) free = g_ptr_array_new();
    for (char **name = supply->outputs.names; *name; name++)
        g_ptr_array_add(free, *name);
    if (!free->len)
        g_ptr_array_add(free, "1");
    for (Rail rail = 0; rail < RAIL_COUNT; rail++) {
        ini_edit_set(interview->text, supply->section, rail_names[rail], NULL);
        while (rails >> rail & 1 && free->len && !interview->stopped) {
            const char *usual = interview->model->rails[rail].output;
            g_autofree char *names = text_join(free, ", ");
            guint index = 0;
            usual = g_ptr_array_find_with_equal_func(free, usual, g_str_equal, NULL)
                        ? usual
                        : free->pdata[0];
            const char *output =
                interview_ask(interview, usual, _("Which output gives %s: %s, or none?"),
                              rail_titles[rail], names);
            if (text_same(output, NONE))
                break;
            if (!g_ptr_array_find_with_equal_func(free, output, g_str_equal, &index)) {
                interview_tell(interview, "%s", _("Type one of those."));
                continue;
            }
            ini_edit_set(interview->text, supply->section, rail_names[rail], output);
            g_ptr_array_remove_index(free, index);
            rails &= ~(1U << rail);
        }
    }
    return rails;
}

/* Returns the rails that have no supply. */
static unsigned ask_supplies(Interview *interview, const BenchInstrument *usual)
{
    unsigned left = 0;
    for (Rail rail = 0; rail < RAIL_COUNT; rail++)
        left |= interview->model->rails[rail].supply ? 1U << rail : 0;
    for (bool first = true; left; first = false) {
        g_autofree char *section =
            first ? g_strdup("supply")
                  : g_strconcat("supply ", rail_names[g_bit_nth_lsf(left, -1)], NULL);
        g_auto(Found) found = {.section = section};
        if (!find(interview, ROLE_SUPPLY, first ? usual->spec.driver : NONE, &found))
            break;
        unsigned before = left;
        left = assign_outputs(interview, &found, left);
        if (left == before) {
            ini_edit_remove(interview->text, section);
            break;
        }
        double amps =
            ask_quantity(interview, _("By its manual, how far may its current limit be off?"),
                         usual->limit_error_amps, "A", (Range){0, 0.05});
        ini_edit_set(interview->text, section, "limit-error", QUANTITY(amps, "A"));
    }
    return left;
}

/*
 * No manufacturer's accuracy figures are shipped, so the defaults are the template bench's
 * allowances.
 */
static void ask_accuracy(Interview *interview, const BenchInstrument *usual, const Found *meter)
{
    bool listed = meter->model.range_count > 0;
    interview_tell(
        interview, "%s",
        _("Give its error on each range, from its manual. What is offered is only an allowance."));
    for (int i = 0; i < (listed ? meter->model.range_count : usual->range_count); i++) {
        double full_scale = listed ? meter->model.ranges[i] : usual->ranges[i].full_scale;
        const MeterRange *like = usual->ranges;
        while (like->full_scale < 0.999 * full_scale &&
               like < usual->ranges + usual->range_count - 1)
            like++;
        g_autofree char *section = g_strdup_printf("range%s %s", meter->section + strlen("meter"),
                                                   QUANTITY(full_scale, "A"));
        g_autofree char *of_reading =
            g_strdup_printf(_("On %s, the share of the reading:"), QUANTITY(full_scale, "A"));
        double gain = ask_quantity(interview, of_reading, 100 * like->gain, "%", (Range){0, 20});
        double offset = ask_quantity(interview, _("And the fixed part:"), like->offset, "A",
                                     (Range){0, full_scale});
        ini_edit_set(interview->text, section, "gain", QUANTITY(gain, "%"));
        ini_edit_set(interview->text, section, "offset", QUANTITY(offset, "A"));
    }
}

static bool has_clamp(Interview *interview)
{
    const char *answer = interview_ask(interview, "no", "%s",
                                       _("The station cannot set this meter's range. Are two "
                                         "silicon diodes back to back across it?"));
    return text_same(answer, "yes") || text_same(answer, "y");
}

static void ask_meter(Interview *interview, const BenchInstrument *usual)
{
    g_auto(Found) found = {.section = usual->section};
    for (;;) {
        if (!find(interview, ROLE_METER, usual->spec.driver, &found))
            return;
        if (usual->clamped || found.model.dials || found.model.scpi.high_range)
            break;
        if (has_clamp(interview)) {
            ini_edit_set(interview->text, found.section, "clamp", "yes");
            break;
        }
        interview_tell(interview, "%s",
                       _("Without them a low range would starve the module. Fit them, or name "
                         "another meter."));
    }
    if (!text_same(found.driver, usual->spec.driver)) {
        double seconds = found.model.integration_seconds;
        if (isnan(seconds))
            seconds = ask_quantity(interview, _("How long does one reading integrate?"), 0.2, "s",
                                   (Range){1e-4, 2});
        ini_edit_set(interview->text, found.section, "integration", QUANTITY(seconds, "s"));
    }
    ask_accuracy(interview, usual, &found);
}

static bool serves_any(const Bench *bench, const BenchInstrument *meter, unsigned unsupplied)
{
    for (Rail rail = 0; rail < RAIL_COUNT; rail++)
        if (bench->rails[rail].meter == meter && !(unsupplied >> rail & 1))
            return true;
    return false;
}

static void forget_rails(Interview *interview, unsigned rails)
{
    for (Rail rail = 0; rail < RAIL_COUNT; rail++) {
        if (!(rails >> rail & 1))
            continue;
        ini_edit_set(interview->text, "controls", control_names[CONTROL_VDD + rail], NULL);
        ini_edit_set(interview->text, "controls", control_names[CONTROL_METER_VDD + rail], NULL);
    }
}

void interview_instruments(Interview *interview)
{
    const Bench *model = interview->model;
    g_auto(GStrv) files = paths_list("instruments");
    g_autofree char *known = g_strjoinv(", ", files);
    unsigned unsupplied = 0;
    if (model->instrument_count)
        interview_tell(interview,
                       _("A driver is one of %s; or scpi-pps, scpi-dmm or another of libsigrok's."),
                       known);
    for (const char *const *name = ini_named_groups(model->ini, "range"); *name; name++) {
        g_autofree char *section = g_strconcat("range ", *name, NULL);
        ini_edit_remove(interview->text, section);
    }
    for (const BenchInstrument *usual = model->instruments;
         usual < model->instruments + model->instrument_count; usual++) {
        g_auto(Found) found = {.section = usual->section};
        if (usual->role == ROLE_SUPPLY)
            unsupplied = ask_supplies(interview, usual);
        else if (usual->role != ROLE_METER)
            find(interview, usual->role, usual->spec.driver, &found);
        else if (serves_any(model, usual, unsupplied))
            ask_meter(interview, usual);
        else
            ini_edit_remove(interview->text, usual->section);
    }
    forget_rails(interview, unsupplied);
}
