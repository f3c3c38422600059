#include "sequences/vision/photo.h"

#include "sequences/vision/photo_judge.h"
#include "sequences/vision/photo_register.h"

enum { SIDE_MIN = 8, SIDE_MAX = 256, LIT_MIN = 16 };
#define PITCH_MIN 2.0
#define CORRELATION_MIN 0.5

const char *const photo_finding_names[PHOTO_FINDINGS] = {"right", "dark", "lit", "stained"};

void photo_reading_clear(PhotoReading *reading)
{
    g_clear_pointer(&reading->findings, g_free);
}

static bool check_size(const Image *picture, GError **error)
{
    return (MIN(picture->width, picture->height) >= SIDE_MIN &&
            MAX(picture->width, picture->height) <= SIDE_MAX) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "The expected picture is %d × %d pixels. Draw it with one for each of the "
                   "module's, %d to %d a side.",
                   picture->width, picture->height, SIDE_MIN, SIDE_MAX);
}

static bool turns_clockwise(Point from, Point at, Point to)
{
    return (at.x - from.x) * (to.y - at.y) > (at.y - from.y) * (to.x - at.x);
}

static bool check_corners(const Geometry *geometry, const Image *photograph, GError **error)
{
    const Point *p = geometry->corners;
    for (int i = 0; i < CORNERS; i++)
        if (!(p[i].x >= 0 && p[i].x <= photograph->width && p[i].y >= 0 &&
              p[i].y <= photograph->height))
            return qc_fail(error, QC_ERROR_INPUT,
                           "The corner %g,%g is outside the photograph, which is %d × %d pixels. "
                           "Count from its top left.",
                           p[i].x, p[i].y, photograph->width, photograph->height);
    for (int i = 0; i < CORNERS; i++)
        if (!turns_clockwise(p[i], p[(i + 1) % CORNERS], p[(i + 2) % CORNERS]))
            return qc_fail(error, QC_ERROR_INPUT,
                           "The corners are crossed, in a line or out of order. Give the picture's "
                           "top left, top right, bottom right and bottom left.");
    double pitch = scene_least_pitch(geometry);
    return pitch >= PITCH_MIN ||
           qc_fail(error, QC_ERROR_INPUT,
                   "The corners leave %.2f camera pixels to one of the module's, and reading takes "
                   "%g. Check them, or photograph it from closer.",
                   pitch, PITCH_MIN);
}

static bool check_lit(const Scene *scene, GError **error)
{
    int lit = 0;
    for (int i = 0; i < scene->columns * scene->rows; i++)
        lit += scene->lit[i];
    return lit >= LIT_MIN ||
           qc_fail(error, QC_ERROR_INPUT,
                   "The expected picture has %d white pixels, too few to find the glass by. Show "
                   "one that lights %d or more.",
                   lit, LIT_MIN);
}

bool photo_read(const Image *photograph, const Image *picture, const Point corners[CORNERS],
                PhotoReading *reading, GError **error)
{
    Geometry given = {.columns = picture->width, .rows = picture->height};
    memcpy(given.corners, corners, sizeof given.corners);
    if (!check_size(picture, error) || !check_corners(&given, photograph, error))
        return false;
    g_auto(Scene) scene = {0};
    scene_init(&scene, photograph, picture, &given);
    if (!check_lit(&scene, error))
        return false;
    int count = scene.columns * scene.rows;
    Geometry rough = scene_to_frame(&scene, given);
    Geometry found = rough;
    *reading = (PhotoReading){.geometry = given,
                              .correlation = photo_register(&scene, &found),
                              .findings = g_malloc((gsize)count)};
    reading->registered =
        reading->correlation >= CORRELATION_MIN && photo_judge(&scene, &found, reading->findings);
    if (reading->registered)
        reading->geometry = scene_to_photograph(&scene, found);
    else
        photo_judge_by_threshold(&scene, &rough, reading->findings);
    for (int i = 0; i < count; i++)
        reading->wrong += reading->findings[i] != PHOTO_RIGHT;
    return reading->registered || reading->wrong ||
           qc_fail(error, QC_ERROR_INPUT,
                   "The photograph shows no edge of the picture to find the glass by. Check the "
                   "corners, or show a picture with both lit and dark parts.");
}
