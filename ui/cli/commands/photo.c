#include "ui/cli/cli.h"

#include "base/quantity.h"
#include "sequences/vision/photo.h"

#include <math.h>

enum { PIXELS_SHOWN = 50 };

static struct {
    char *expect, *corners;
} given;

static bool parse_corners(const char *text, Point corners[CORNERS], GError **error)
{
    g_auto(GStrv) numbers = g_strsplit(text, ",", -1);
    bool parsed = g_strv_length(numbers) == 2 * CORNERS;
    for (size_t i = 0; parsed && i < CORNERS; i++)
        parsed = quantity_parse_number(g_strstrip(numbers[2 * i]), &corners[i].x, NULL) &&
                 quantity_parse_number(g_strstrip(numbers[2 * i + 1]), &corners[i].y, NULL);
    return parsed || qc_fail(error, QC_ERROR_INPUT,
                             "--corners takes eight numbers with commas between them: X,Y of the "
                             "top left, top right, bottom right and bottom left.");
}

static double rounded(double value)
{
    return round(value * 100) / 100;
}

static void print_json(const PhotoReading *reading)
{
    const Geometry *geometry = &reading->geometry;
    JsonOut *json = cli_json();
    out_object(json, NULL);
    out_array(json, "wrong");
    for (int i = 0; i < geometry->columns * geometry->rows; i++) {
        if (reading->findings[i] == PHOTO_RIGHT)
            continue;
        out_object(json, NULL);
        out_int(json, "column", i % geometry->columns);
        out_int(json, "row", i / geometry->columns);
        out_text(json, "reads", photo_finding_names[reading->findings[i]]);
        out_object_end(json);
    }
    out_array_end(json);
    out_array(json, "corners");
    for (int i = 0; i < CORNERS; i++) {
        out_number(json, NULL, rounded(geometry->corners[i].x));
        out_number(json, NULL, rounded(geometry->corners[i].y));
    }
    out_array_end(json);
    out_bool(json, "registered", reading->registered);
    out_number(json, "correlation", rounded(reading->correlation));
    out_object_end(json);
}

static void print_text(const PhotoReading *reading)
{
    const Geometry *geometry = &reading->geometry;
    int count = geometry->columns * geometry->rows;
    if (reading->registered) {
        for (int i = 0; i < CORNERS; i++)
            printf("%s%.1f,%.1f", i ? "," : "Corners: ", geometry->corners[i].x,
                   geometry->corners[i].y);
        puts("");
    } else {
        puts("The expected picture was not found near these corners, so they were used as given.");
    }
    TextTable *table = table_new(reading->wrong ? "Column\tRow\tReads" : NULL);
    for (int i = 0, shown = 0; i < count && shown < PIXELS_SHOWN; i++) {
        if (reading->findings[i] == PHOTO_RIGHT)
            continue;
        table_row(table, "%d\t%d\t%s", i % geometry->columns, i / geometry->columns,
                  photo_finding_names[reading->findings[i]]);
        shown++;
    }
    table_print(table);
    if (reading->wrong > PIXELS_SHOWN)
        printf("--json lists %d more.\n", reading->wrong - PIXELS_SHOWN);
    printf("Wrong pixels: %d of %d.\n", reading->wrong, count);
}

int command_photo(GError **error)
{
    const GOptionEntry options[] = {
        OPTION("expect", &given.expect, "PICTURE.png", "What the module should show; white is lit"),
        OPTION("corners", &given.corners, "X,Y,X,Y,X,Y,X,Y",
               "The active area's top left, top right, bottom right and bottom left, roughly"),
        {0},
    };
    Point corners[CORNERS];
    g_auto(Image) picture = {0};
    g_auto(Image) photograph = {0};
    g_auto(PhotoReading) reading = {0};
    if (!cli_parse(GROUPS(options), 1, 1, error) || !cli_require(given.expect, "--expect", error) ||
        !cli_require(given.corners, "--corners", error) ||
        !parse_corners(given.corners, corners, error) ||
        !image_load(given.expect, &picture, error) ||
        !image_load(cli.words[0], &photograph, error) ||
        !photo_read(&photograph, &picture, corners, &reading, error))
        return EXIT_USAGE;
    (cli.json ? print_json : print_text)(&reading);
    return reading.wrong ? EXIT_FAILED : EXIT_DONE;
}
