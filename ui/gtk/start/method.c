#include "ui/gtk/start/method.h"

#include "base/paths.h"
#include "base/text.h"
#include "ui/common/station_options.h"

typedef enum { WORK_SAMPLE, WORK_LINE, WORK_SINGLE } Work;

static void (*on_change)(void);
static int filling; /* Above 0 while the program, rather than a person, is changing the lists. */

bool method_is_single(void)
{
    return ui_choice("kind") == WORK_SINGLE;
}

static InspectionKind chosen_kind(void)
{
    return ui_choice("kind") == WORK_LINE ? KIND_LINE : KIND_SAMPLING;
}

void method_read(LotRequest *request)
{
    request->kind = chosen_kind();
    request->module = ui_get("module");
    request->sequence = ui_get("sequence");
    /* Until a module is chosen, the lists show only the bench's defaults, so they are ignored. */
    request->bus = *request->module ? text_index(bus_names, ui_get("bus")) : station.session.bus;
    request->supply =
        *request->module ? text_index(supply_names, ui_get("supply")) : station.supply;
}

static void choose_file(const char *id, const char *folder, const char *name)
{
    g_auto(GStrv) known = paths_list(folder);
    int index = text_index((const char *const *)known, name);
    if (gtk_combo_box_set_active_id(ui(id), index < 0 ? name : known[index]))
        return;
    ui_offer(id, name, name);
    ui_set(id, name);
}

static void offer(const char *id, const char *const *names, unsigned which, int chosen)
{
    filling++;
    gtk_combo_box_text_remove_all(ui(id));
    for (int i = 0; names[i]; i++)
        if (which >> i & 1 || i == chosen)
            ui_offer(id, names[i], _(names[i]));
    ui_set(id, names[chosen]);
    filling--;
}

/*
 * Offers the module's supplies, and those of its buses that the bench has wired. With no module,
 * offers the bench's buses and the external supply.
 */
static void offer_wiring(const Profile *profile, int bus, int supply)
{
    const Bench *bench = app.session->bench;
    unsigned buses = profile ? 0 : bench->buses;
    unsigned supplies = profile ? 0 : 1U << SUPPLY_EXTERNAL;
    for (BusKind each = 0; profile && each < BUS_COUNT; each++)
        buses |= profile->buses[each].present ? 1U << each : 0;
    for (Supply each = 0; profile && each < SUPPLY_COUNT; each++)
        supplies |= profile_has_supply(profile, each) ? 1U << each : 0;
    buses = buses & bench->buses ? buses & bench->buses : buses;
    if (bus < 0 || !(buses >> bus & 1))
        bus = profile ? (int)default_bus(profile, -1, bench->buses) : g_bit_nth_lsf(buses, -1);
    if (supply < 0 || (profile && !(supplies >> supply & 1)))
        supply =
            profile ? (int)default_supply(profile, -1, !bench->switches_power) : SUPPLY_EXTERNAL;
    offer("bus", bus_names, buses, MAX(bus, 0));
    offer("supply", supply_names, supplies, supply);
}

static void offer_usual_wiring(void)
{
    g_autoptr(Profile) profile = *ui_get("module") ? profile_load(ui_get("module"), NULL) : NULL;
    offer_wiring(profile, station.session.bus, station.supply);
}

static void choose_sequence(void)
{
    const RunKind *kind = run_kinds[chosen_kind()];
    bool by_eye_alone = kind->draws_sample && !bench_has(app.session->bench, ROLE_METER);
    const char *usual = by_eye_alone ? "patterns" : kind->default_sequence;
    if (!filling)
        choose_file("sequence", "sequences", station.sequence ? station.sequence : usual);
}

void method_choose_defaults(void)
{
    choose_sequence();
    offer_usual_wiring();
}

void method_choose_module(const char *part)
{
    choose_file("module", "modules", part);
}

void method_choose_line(void)
{
    gtk_combo_box_set_active(ui("kind"), WORK_LINE);
}

static void show_address(void)
{
    ui_enable("address", g_str_equal(ui_get("bus"), bus_names[BUS_I2C]));
}

void method_show(const Lot *lot, bool is_begun)
{
    static const char *const fixed[] = {"sequence", "bus", "supply"};
    for (size_t i = 0; i < G_N_ELEMENTS(fixed); i++)
        ui_enable(fixed[i], !is_begun);
    bool keeps_address = lot && is_begun && lot->inspection.i2c_address;
    show_address();
    if (!lot || !is_begun)
        return;
    filling++;
    gtk_combo_box_set_active(ui("kind"), lot_kind(lot)->continuous ? WORK_LINE : WORK_SAMPLE);
    choose_file("sequence", "sequences", lot->sequence->name);
    ui_set("sequence-line", lot->sequence->description ? _(lot->sequence->description) : NULL);
    offer("bus", bus_names, 0, (int)lot->inspection.bus);
    offer("supply", supply_names, 0, (int)lot->inspection.supply);
    if (keeps_address) {
        gtk_combo_box_set_active(ui("address"), (int)lot->inspection.i2c_address - I2C_ADDRESS);
        ui_enable("address", false);
    }
    filling--;
}

static void describe_sequence(void)
{
    g_autoptr(Sequence) sequence = sequence_load(ui_get("sequence"), NULL);
    ui_set("sequence-line", sequence && sequence->description ? _(sequence->description) : NULL);
}

static void changed(void)
{
    if (!filling)
        on_change();
}

void method_build(void (*when_changed)(void))
{
    static const char *const lists[] = {"module", "kind", "sequence", "bus", "supply"};
    g_auto(GStrv) modules = paths_list("modules");
    g_auto(GStrv) sequences = paths_list("sequences");
    on_change = when_changed;
    ui_fill("module", (const char *const *)modules);
    for (char **name = sequences; *name; name++)
        ui_offer("sequence", *name, *name);
    ui_fill("kind", (const char *const[]){N_("Inspect a sample"), N_("Production line"),
                                          N_("Single units"), NULL});
    ui_fill("address", (const char *const[]){"0x3C", "0x3D", NULL});
    gtk_combo_box_set_active(ui("kind"), WORK_SAMPLE);
    gtk_combo_box_set_active(ui("address"), MAX(station.session.i2c_address - I2C_ADDRESS, 0));
    ui_on("module", "changed", offer_usual_wiring);
    ui_on("kind", "changed", choose_sequence);
    ui_on("sequence", "changed", describe_sequence);
    ui_on("bus", "changed", show_address);
    method_choose_defaults();
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        ui_on(lists[i], "changed", changed);
}
