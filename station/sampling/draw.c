#include "station/sampling/draw.h"

#include "station/sampling/counting.h"
#include "station/sampling/plans.h"

#include <stdlib.h>

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

GArray *sampling_draw(const Rows *plans, int lot_size, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    GArray *places = g_array_new(FALSE, FALSE, sizeof(int));
    guint sorted = 0;
    while ((int)places->len < MIN(sampling_size(plans), lot_size)) {
        int place = g_rand_int_range(random, 0, lot_size);
        if (!g_hash_table_add(taken, GINT_TO_POINTER(place)))
            continue;
        g_array_append_val(places, place);
        /*
         * Sort each class's part of the sample separately. Each class's sample stays random, and
         * the inspector can go through the trays in order.
         */
        ROWS_EACH (Plan, plan, plans)
            if (plan->inspect == (int)places->len && sorted < places->len) {
                qsort(&g_array_index(places, int, sorted), places->len - sorted, sizeof(int),
                      compare_ints);
                sorted = places->len;
            }
    }
    return places;
}

static bool is_taken(const GArray *sample, int place)
{
    for (guint i = 0; i < sample->len; i++)
        if (g_array_index(sample, SampledUnit, i).tested &&
            g_array_index(sample, SampledUnit, i).place_index == place)
            return true;
    return false;
}

int sampling_next_place(const Rows *plans, int lot_size, guint32 seed, const GArray *sample,
                        int position)
{
    g_autoptr(GArray) places = sampling_draw(plans, lot_size, seed);
    int place = (guint)position <= places->len ? g_array_index(places, int, position - 1) : 0;
    for (guint i = 0; i < places->len && is_taken(sample, place); i++)
        place = g_array_index(places, int, i);
    return place;
}

char *sampling_place(const Profile *profile, int index)
{
    if (!profile->packing.tray_size || !profile->packing.box_trays)
        return g_strdup_printf(_("number %d in packing order"), index + 1);
    int tray = index / profile->packing.tray_size;
    return g_strdup_printf(_("box %d, tray %d, pocket %d"), tray / profile->packing.box_trays + 1,
                           tray % profile->packing.box_trays + 1,
                           index % profile->packing.tray_size + 1);
}
