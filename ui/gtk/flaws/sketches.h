/* Sketches for the cosmetic check. They are illustrations only, and are not to scale. */
#pragma once

#include "fixtures/profiles/profile.h"
#include "reports/charts/canvas.h"

/* Where on the module a flaw lies. The edge zones apply only to edge chips. */
typedef enum {
    ZONE_ACTIVE,
    ZONE_OUTSIDE,
    ZONE_ANY_EDGE,
    ZONE_LONG_EDGE,
    ZONE_SHORT_EDGE,
    ZONES
} Zone;
Zone flaw_zone(const Flaw *flaw);

/* Fills @canvas with a piece of glass that has the flaw described by @table. */
void sketch_flaw(Canvas *canvas, const FlawTable *table);

/* Draws the module and its zones, with each of @flaws, an array of Flaw, in its zone. */
void sketch_module(Canvas *canvas, const Profile *profile, const GArray *flaws);
/* Returns the zone at @point in the module sketch. @for_chip selects among the edge zones. */
Zone sketch_zone_at(const Canvas *canvas, const Profile *profile, Point point, bool for_chip);
