#include "station/lots/room.h"

#include "base/text.h"

char *lot_room_warning(const Lot *lot)
{
    const Profile *profile = lot->profile;
    g_autoptr(GString) text = g_string_new(NULL);
    ROWS_EACH (Event, room, &lot->events) {
        const struct {
            double value;
            Range range;
            const char *unit;
        } readings[] = {{room->temperature, profile->room.temperature, "C"},
                        {room->humidity, profile->room.humidity, "%"}};
        for (size_t i = 0; room->kind == EVENT_ROOM && i < G_N_ELEMENTS(readings); i++)
            if (readings[i].value < readings[i].range.min ||
                readings[i].value > readings[i].range.max) {
                g_autofree char *line =
                    g_strdup_printf(_("The room was at %s, outside the datasheet's %s to %s."),
                                    QUANTITY(readings[i].value, readings[i].unit),
                                    QUANTITY(readings[i].range.min, readings[i].unit),
                                    QUANTITY(readings[i].range.max, readings[i].unit));
                text_append_item(text, " ", line);
            }
    }
    return text->len ? g_strdup(text->str) : NULL;
}
