#include "station/gate/approver.h"

#include "base/text.h"
#include "station/receiving/scan.h"

GPtrArray *lot_people_involved(Db *db, const Lot *lot)
{
    GPtrArray *names = find_inspectors(db, lot->receipt.id);
    ROWS_EACH (Event, event, &lot->events) {
        if (!event->person ||
            (event->kind != EVENT_HOLD && event->kind != EVENT_REJECTED_ELSEWHERE))
            continue;
        g_auto(GStrv) people = text_split(event->person, "\n");
        for (char **person = people; *person; person++)
            g_ptr_array_add(names, g_strdup(*person));
    }
    return names;
}

static char *visible_part(const char *name)
{
    GString *visible = g_string_new(NULL);
    for (const char *at = name ? name : ""; *at; at = g_utf8_next_char(at))
        if (g_unichar_type(g_utf8_get_char(at)) != G_UNICODE_FORMAT)
            g_string_append_unichar(visible, g_utf8_get_char(at));
    return g_string_free(visible, FALSE);
}

bool names_same(const char *a, const char *b)
{
    g_autofree char *first = visible_part(a);
    g_autofree char *second = visible_part(b);
    return text_same(first, second);
}

bool names_include(const GPtrArray *names, const char *name)
{
    for (guint i = 0; i < names->len; i++)
        if (names_same(names->pdata[i], name))
            return true;
    return false;
}

bool approval_check(Db *db, const Lot *lot, const char *person, const char *approver,
                    GError **error)
{
    if (!scan_check_name(approver, _("approver's name"), error))
        return false;
    g_autoptr(GPtrArray) involved = lot_people_involved(db, lot);
    return (!names_same(person, approver) && !names_include(involved, approver)) ||
           qc_fail(
               error, QC_ERROR_INPUT,
               _("%s inspected or changed lot %s, and cannot approve it too. Name someone else."),
               approver, lot->receipt.name);
}
