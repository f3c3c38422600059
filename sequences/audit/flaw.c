#include "sequences/audit/flaw.h"

#include "base/text.h"

#include <stdlib.h>

enum {
    /*
     * The distance to the next lit line in a stripe pattern. Flaws keep this far from the edge,
     * where a dark line would only seem to move the edge.
     */
    NEIGHBOUR = 2,
    /*
     * The operator marks a position on the screen by eye, so allow an error of 1/NEAR_PARTS of the
     * side.
     */
    NEAR_PARTS = 8,
};

typedef struct {
    int column, row; /* For a whole line, the other coordinate is -1. */
} Place;

static const DefectCode drawable[] = {DEFECT_MISSING_LINE, DEFECT_DARKER_PIXEL};

bool audit_can_draw_in(PatternSet patterns)
{
    for (Pattern pattern = 0; pattern < PATTERN_COUNT; pattern++)
        for (size_t i = 0; i < G_N_ELEMENTS(drawable); i++)
            if (patterns & PATTERN_BIT(pattern) &&
                pattern_reveals(pattern) & DEFECT_BIT(drawable[i]))
                return true;
    return false;
}

static bool covers(Place place, int x, int y)
{
    return (place.column < 0 || place.column == x) && (place.row < 0 || place.row == y);
}

static bool is_lit(const Picture *picture, Place place)
{
    int right = place.column < 0 ? picture->width - 1 : place.column;
    int bottom = place.row < 0 ? picture->height - 1 : place.row;
    for (int y = MAX(place.row, 0); y <= bottom; y++)
        for (int x = MAX(place.column, 0); x <= right; x++)
            if (!picture_get(picture, x, y))
                return false;
    return true;
}

/*
 * Avoids the edges of the glass, and the dark gap between two colour areas, which hides a flaw as
 * an edge does.
 */
static bool is_inside(const Profile *profile, Place place)
{
    const Glass *glass = &profile->glass;
    if (place.column >= 0 && (place.column < NEIGHBOUR || place.column >= glass->width - NEIGHBOUR))
        return false;
    return place.row < 0 || (place.row >= NEIGHBOUR && place.row < glass->height - NEIGHBOUR &&
                             profile_colour(profile, place.row - NEIGHBOUR) ==
                                 profile_colour(profile, place.row + NEIGHBOUR));
}

static GArray *places_for(const Profile *profile, const Picture *picture, DefectCode code)
{
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Place));
    for (int row = -1; row < picture->height; row++)
        for (int column = -1; column < picture->width; column++) {
            Place place = {column, row};
            bool is_pixel = column >= 0 && row >= 0;
            bool is_line = (column < 0) != (row < 0);
            if ((code == DEFECT_MISSING_LINE ? is_line : is_pixel) && is_inside(profile, place) &&
                is_lit(picture, place))
                g_array_append_val(places, place);
        }
    return places;
}

bool audit_pick_flaw(const Profile *profile, Pattern pattern, GRand *random, OperatorAudit *audit)
{
    DefectCode codes[G_N_ELEMENTS(drawable)];
    int count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(drawable); i++)
        if (pattern_reveals(pattern) & DEFECT_BIT(drawable[i]))
            codes[count++] = drawable[i];
    if (!count)
        return false;
    Picture picture;
    pattern_draw(pattern, &profile->glass, &picture);
    DefectCode code = codes[g_rand_int_range(random, 0, count)];
    g_autoptr(GArray) places = places_for(profile, &picture, code);
    if (!places->len)
        return false;
    Place place = g_array_index(places, Place, g_rand_int_range(random, 0, (int)places->len));
    *audit =
        (OperatorAudit){.pattern = pattern, .code = code, .row = place.row, .column = place.column};
    return true;
}

void audit_draw_flaw(const OperatorAudit *audit, Picture *picture)
{
    for (int y = 0; y < picture->height; y++)
        for (int x = 0; x < picture->width; x++)
            if (covers((Place){audit->column, audit->row}, x, y))
                picture_set(picture, x, y, 0);
}

Defect audit_flaw(const OperatorAudit *audit)
{
    return (Defect){
        .code = (char *)defect_codes[audit->code], .row = audit->row, .column = audit->column};
}

static bool is_near(int drawn, int marked, int side)
{
    return (drawn < 0) == (marked < 0) && abs(drawn - marked) <= side / NEAR_PARTS;
}

static bool has_place(const Defect *defect)
{
    return defect->column >= 0 || defect->row >= 0;
}

static bool is_same_kind(const OperatorAudit *audit, const Defect *defect)
{
    return g_str_equal(defect->code, defect_codes[audit->code]);
}

static bool is_same_place(const OperatorAudit *audit, const Glass *glass, const Defect *defect)
{
    return is_near(audit->column, defect->column, glass->width) &&
           is_near(audit->row, defect->row, glass->height);
}

static void append_reported_defect(GString *said, const Defect *defect)
{
    text_append_item(said, " ", defect->code);
    if (has_place(defect))
        g_string_append_c(said, '=');
    if (defect->column >= 0)
        g_string_append_printf(said, "%d", defect->column);
    if (defect->row >= 0)
        g_string_append_printf(said, "/%d", defect->row);
}

void audit_score(OperatorAudit *audit, const Glass *glass, const Rows *objected)
{
    g_autoptr(GString) said = g_string_new(NULL);
    audit->outcome = rows_count(objected) ? AUDIT_CAUGHT : AUDIT_MISSED;
    ROWS_EACH (Defect, defect, objected) {
        audit->named |= is_same_kind(audit, defect);
        audit->placed |= is_same_kind(audit, defect) && is_same_place(audit, glass, defect);
        append_reported_defect(said, defect);
    }
    text_set(&audit->said, said->len ? said->str : NULL);
}

bool audit_explains(const OperatorAudit *audit, const Glass *glass, const Defect *defect)
{
    return is_same_kind(audit, defect) &&
           (!has_place(defect) || is_same_place(audit, glass, defect));
}
