#include "station/runs/repeats.h"

#include "base/text.h"

enum { FIXTURES_PER_LOT_MAX = 16 };

/*
 * Identifies a failure by its defect, position and step. Returns NULL for a cosmetic flaw, which a
 * bench fault cannot cause.
 */
static char *failure_key(const Defect *defect)
{
    if (text_index(defect_codes, defect->code) < 0)
        return NULL;
    g_autoptr(GString) key = g_string_new(defect->code);
    if (defect->column >= 0)
        g_string_append_printf(key, ", column %d", defect->column);
    if (defect->row >= 0)
        g_string_append_printf(key, ", row %d", defect->row);
    return g_strdup_printf("%s (step %s)", key->str, defect->step ? defect->step : "end");
}

bool unit_has_failure(const Unit *unit, const char *key)
{
    ROWS_EACH (Defect, defect, &unit->defects) {
        g_autofree char *own = failure_key(defect);
        if (g_strcmp0(own, key) == 0)
            return true;
    }
    return false;
}

typedef struct {
    const char *station;
    GPtrArray *units;
} Recent;

static bool keep_recent(void *data, const Unit *unit)
{
    Recent *recent = data;
    if (unit_has_verdict(unit) && !unit->superseded &&
        g_strcmp0(unit->station, recent->station) == 0)
        g_ptr_array_add(recent->units, unit_copy(unit));
    return true;
}

char *repeated_failure(Db *db, const Lot *lot, const char *station, int count)
{
    g_autoptr(GPtrArray) units = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free);
    each_recent_unit(db, lot->inspection.id, count * FIXTURES_PER_LOT_MAX, keep_recent,
                     &(Recent){station, units});
    if (units->len < (guint)count)
        return NULL;
    const Unit *last = units->pdata[units->len - 1];
    ROWS_EACH (Defect, defect, &last->defects) {
        g_autofree char *key = failure_key(defect);
        bool shared = key != NULL;
        for (guint i = units->len - (guint)count; shared && i < units->len; i++)
            shared = unit_has_failure(units->pdata[i], key);
        if (shared)
            return g_steal_pointer(&key);
    }
    return NULL;
}
