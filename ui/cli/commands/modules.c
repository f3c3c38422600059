/* The commands that need only a profile: modules and grade. */
#include "ui/cli/cli.h"

#include "base/paths.h"
#include "base/text.h"
#include "station/sampling/grading.h"
#include "station/sampling/plans.h"

static char *buses_of(const Profile *profile)
{
    GString *buses = g_string_new(NULL);
    for (int bus = 0; bus < BUS_COUNT; bus++)
        if (profile->buses[bus].present)
            text_append_item(buses, " ", bus_names[bus]);
    return g_string_free(buses, FALSE);
}

static void write_module(const Profile *profile, JsonOut *json)
{
    out_object(json, NULL);
    out_text(json, "module", profile->name);
    out_text(json, "name", profile->name);
    out_text(json, "version", profile->version);
    out_text(json, "description", profile->description);
    out_text(json, "file", ini_name(profile->ini));
    out_array(json, "based_on");
    for (char **base = profile->bases; *base; base++)
        out_text(json, NULL, *base);
    out_array_end(json);
    out_text(json, "controller", profile->controller->name);
    out_int(json, "width", profile->glass.width);
    out_int(json, "height", profile->glass.height);
    out_array(json, "buses");
    for (int bus = 0; bus < BUS_COUNT; bus++)
        if (profile->buses[bus].present)
            out_text(json, NULL, bus_names[bus]);
    out_array_end(json);
    out_object(json, "rails");
    for (int rail = 0; rail < RAIL_COUNT; rail++) {
        if (!profile->rails[rail].present)
            continue;
        out_object(json, rail_names[rail]);
        out_number(json, "min", profile->rails[rail].min);
        out_number(json, "test", profile->rails[rail].test);
        out_number(json, "max", profile->rails[rail].max);
        out_number(json, "absolute_max", profile->rails[rail].absolute_max);
        out_object_end(json);
    }
    out_object_end(json);
    out_object(json, "currents");
    for (int current = 0; current < CURRENT_COUNT; current++) {
        if (!profile->currents[current].present)
            continue;
        out_object(json, current_names[current]);
        out_number(json, "typical", profile->currents[current].typical);
        out_number(json, "max", profile->currents[current].max);
        out_text(json, "conditions", profile->currents[current].conditions);
        out_object_end(json);
    }
    out_object_end(json);
    out_object_end(json);
}

static void print_initialisations(const Profile *profile)
{
    for (Supply supply = 0; supply < SUPPLY_COUNT; supply++) {
        if (!profile_has_supply(profile, supply))
            continue;
        printf("Initialisation as sent, %s:", supply_names[supply]);
        for (size_t i = 0; i < profile->power.init_size[supply]; i++)
            printf(" %02X", profile->power.init[supply][i]);
        puts("");
    }
}

static void print_module(const Profile *profile)
{
    g_autofree char *buses = buses_of(profile);
    printf("%s: %s\n%s, %d×%d, %s\n%s\n", profile->name, profile->description,
           profile->controller->name, profile->glass.width, profile->glass.height, buses,
           ini_name(profile->ini));
    for (char **base = profile->bases; *base; base++)
        printf("  builds on %s\n", *base);
    puts("");
    TextTable *table = table_new("Rail\tMin\tTest\tMax\tAbsolute max");
    for (int rail = 0; rail < RAIL_COUNT; rail++) {
        if (!profile->rails[rail].present)
            continue;
        const RailSpec *spec = &profile->rails[rail];
        table_row(table, "%s\t%s\t%s\t%s\t%s", rail_titles[rail], QUANTITY(spec->min, "V"),
                  QUANTITY(spec->test, "V"), QUANTITY(spec->max, "V"),
                  QUANTITY(spec->absolute_max, "V"));
    }
    table_print(table);
    puts("");
    table = table_new("Current\tTypical\tMax\tConditions");
    for (int current = 0; current < CURRENT_COUNT; current++) {
        const CurrentSpec *spec = &profile->currents[current];
        if (spec->present)
            table_row(table, "%s\t%s\t%s\t%s", current_names[current], QUANTITY(spec->typical, "A"),
                      QUANTITY(spec->max, "A"), spec->conditions);
    }
    table_print(table);
    puts("");
    table = table_new("Defect or flaw\tClass\tSizes\tMeaning");
    for (int code = 0; code < DEFECT_VISIBLE_COUNT; code++)
        table_row(table, "%s\t%s\t\t%s", defect_codes[code],
                  class_names[profile->defect_class[code]], defect_title(defect_codes[code]));
    for (guint i = 0; i < profile->flaw_tables->len; i++) {
        const FlawTable *flaw = &g_array_index(profile->flaw_tables, FlawTable, i);
        table_row(table, "%s\t%s\t%s\t%s", flaw->name, class_names[flaw->defect_class],
                  flaw->shape ? flaw_shape_syntax(flaw->shape) : "", flaw->title);
        if (flaw->condition)
            table_row(table, "\t\t\t%s", flaw->condition);
    }
    table_print(table);
    fputs(profile->pins->len ? "\nPins:" : "", stdout);
    for (guint i = 0; i < profile->pins->len; i++)
        printf("%s%s %s", i % 10 ? ", " : "\n  ", g_array_index(profile->pins, NamedText, i).name,
               g_array_index(profile->pins, NamedText, i).text);
    if (!profile_is_board(profile))
        printf("\nIREF resistor: %s\n", QUANTITY(profile->adapter.iref_ohms, "ohm"));
    puts("");
    print_initialisations(profile);
    puts("");
    for (guint i = 0; i < profile->decisions->len; i++)
        printf("- %s\n", g_array_index(profile->decisions, NamedText, i).text);
}

static bool check_sampling(const Profile *profile, GError **error)
{
    g_auto(Rows) terms = rows_new(&plan_layout);
    return sampling_add_module_terms(&terms, profile, error);
}

int command_modules(GError **error)
{
    if (!cli_parse(GROUPS(NULL), 0, 1, error))
        return EXIT_USAGE;
    g_auto(GStrv) names = cli.words[0] ? g_strdupv(cli.words) : paths_list("modules");
    g_autoptr(GPtrArray) profiles = g_ptr_array_new_with_free_func((GDestroyNotify)profile_free);
    for (char **name = names; *name; name++) {
        g_autoptr(GError) broken = NULL;
        g_autoptr(Profile) profile = profile_load(*name, &broken);
        if (profile && check_sampling(profile, &broken))
            g_ptr_array_add(profiles, g_steal_pointer(&profile));
        else if (!*error)
            *error = g_steal_pointer(&broken);
        else
            cli_message("oledqc: %s", broken->message);
    }
    /* The text listing still shows the modules that load. JSON output has only the error. */
    if (*error && (cli.words[0] || cli.json))
        return EXIT_USAGE;
    if (cli.words[0] && cli.json) {
        write_module(profiles->pdata[0], cli_json());
    } else if (cli.words[0]) {
        print_module(profiles->pdata[0]);
    } else if (cli.json) {
        out_array(cli_json(), NULL);
        for (guint i = 0; i < profiles->len; i++)
            write_module(profiles->pdata[i], cli_json());
        out_array_end(cli_json());
    } else {
        TextTable *table = table_new("Part\tController\tPixels\tVCC\tPump\tBuses");
        for (guint i = 0; i < profiles->len; i++) {
            const Profile *profile = profiles->pdata[i];
            g_autofree char *buses = buses_of(profile);
            table_row(table, "%s\t%s\t%d×%d\t%s\t%s\t%s", profile->name, profile->controller->name,
                      profile->glass.width, profile->glass.height,
                      profile_is_board(profile) ? "own"
                                                : QUANTITY(profile->rails[RAIL_VCC].test, "V"),
                      profile_has_supply(profile, SUPPLY_PUMP) || profile_is_board(profile) ? "yes"
                                                                                            : "no",
                      buses);
        }
        table_print(table);
    }
    return *error ? EXIT_USAGE : EXIT_DONE;
}

static struct {
    char *module;
} given;

int command_grade(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("module", &given.module, "PART", "\"oledqc modules PART\" lists its flaws"), {0}};
    if (!cli_parse(GROUPS(options), 1, G_MAXINT, error) ||
        !cli_require(given.module, "--module", error))
        return EXIT_USAGE;
    g_autoptr(Profile) profile = profile_load(given.module, error);
    g_auto(Grade) grade = {0};
    if (!profile || !grade_flaws(profile, cli.words, &grade, error))
        return EXIT_USAGE;
    if (cli.json) {
        out_object(cli_json(), NULL);
        out_text(cli_json(), "class", class_names[grade.worst]);
        out_texts(cli_json(), "reasons", grade.reasons);
        out_object_end(cli_json());
    } else {
        for (guint i = 0; i < grade.reasons->len; i++)
            puts(grade.reasons->pdata[i]);
        printf("Class: %s\n", class_names[grade.worst]);
    }
    return grade.worst == CLASS_NONE ? EXIT_DONE : EXIT_FAILED;
}
