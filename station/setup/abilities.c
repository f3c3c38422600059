#include "station/setup/abilities.h"

#include "base/paths.h"
#include "base/text.h"
#include "sequences/recipe.h"
#include "station/inspections/lot_open.h"

const Layout ability_layout =
    LAYOUT(Ability, FIELD(Ability, module, TEXT), FIELD(Ability, sequences, TEXT),
           FIELD(Ability, obstacle, TEXT));

static bool can_run(const Bench *bench, const Profile *profile, const char *name, GError **error)
{
    g_autoptr(Sequence) sequence = sequence_load(name, error);
    Recipe recipe = {.profile = profile,
                     .sequence = sequence,
                     .bus = default_bus(profile, -1, bench->buses),
                     .supply = default_supply(profile, -1, !bench->rails[RAIL_VCC].supply),
                     .i2c_address = I2C_ADDRESS};
    unsigned roles = 0;
    return sequence && recipe_check(&recipe, bench, &roles, error);
}

void bench_abilities(const Bench *bench, Rows *abilities)
{
    g_auto(GStrv) modules = paths_list("modules");
    g_auto(GStrv) sequences = paths_list("sequences");
    for (char **module = modules; *module; module++) {
        g_autoptr(GError) obstacle = NULL;
        g_autoptr(GString) names = g_string_new(NULL);
        g_autoptr(Profile) profile = profile_load(*module, &obstacle);
        for (char **sequence = sequences; profile && *sequence; sequence++) {
            g_autoptr(GError) cause = NULL;
            if (can_run(bench, profile, *sequence, &cause))
                text_append_item(names, ", ", *sequence);
            else if (!obstacle)
                obstacle = g_steal_pointer(&cause);
        }
        rows_add(abilities, &(Ability){*module, names->len ? names->str : NULL,
                                       obstacle ? obstacle->message : NULL});
    }
}
