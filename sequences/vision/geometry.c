#include "sequences/vision/geometry.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_multifit_nlinear.h>
#include <math.h>

enum { RADIAL = 2 * CORNERS, ITERATIONS_MAX = 30 };
#define FIT_TOLERANCE 1e-6

/* The homography from a square to four corners has a closed form. */
Mapping mapping_of(const Geometry *geometry)
{
    const Point *p = geometry->corners;
    Point right = {p[1].x - p[2].x, p[1].y - p[2].y};
    Point bottom = {p[3].x - p[2].x, p[3].y - p[2].y};
    Point skew = {p[0].x - p[1].x + p[2].x - p[3].x, p[0].y - p[1].y + p[2].y - p[3].y};
    double area = right.x * bottom.y - bottom.x * right.y;
    double across = (skew.x * bottom.y - bottom.x * skew.y) / area;
    double down = (right.x * skew.y - skew.x * right.y) / area;
    double columns = geometry->columns;
    double rows = geometry->rows;
    Point axis = geometry->axis;
    return (Mapping){
        {(p[1].x - p[0].x + across * p[1].x) / columns, (p[3].x - p[0].x + down * p[3].x) / rows,
         p[0].x, (p[1].y - p[0].y + across * p[1].y) / columns,
         (p[3].y - p[0].y + down * p[3].y) / rows, p[0].y, across / columns, down / rows},
        axis,
        geometry->radial / MAX(axis.x * axis.x + axis.y * axis.y, 1)};
}

Point mapping_apply(const Mapping *mapping, double column, double row)
{
    const double *h = mapping->h;
    double depth = h[6] * column + h[7] * row + 1;
    double x = (h[0] * column + h[1] * row + h[2]) / depth - mapping->axis.x;
    double y = (h[3] * column + h[4] * row + h[5]) / depth - mapping->axis.y;
    double stretch = 1 + mapping->radial * (x * x + y * y);
    return (Point){mapping->axis.x + x * stretch, mapping->axis.y + y * stretch};
}

double mapping_pitch(const Mapping *mapping, double column, double row)
{
    Point here = mapping_apply(mapping, column, row);
    Point right = mapping_apply(mapping, column + 1, row);
    Point below = mapping_apply(mapping, column, row + 1);
    return MIN(hypot(right.x - here.x, right.y - here.y),
               hypot(below.x - here.x, below.y - here.y));
}

typedef struct {
    Geometry *geometry;
    const Match *matches;
} Fit;

static void take_parameters(Geometry *geometry, const gsl_vector *parameters)
{
    for (size_t i = 0; i < CORNERS; i++)
        geometry->corners[i] =
            (Point){gsl_vector_get(parameters, 2 * i), gsl_vector_get(parameters, 2 * i + 1)};
    if (parameters->size > RADIAL)
        geometry->radial = gsl_vector_get(parameters, RADIAL) - 1;
}

static int find_residuals(const gsl_vector *parameters, void *data, gsl_vector *residuals)
{
    const Fit *fit = data;
    take_parameters(fit->geometry, parameters);
    Mapping mapping = mapping_of(fit->geometry);
    for (size_t i = 0; i < residuals->size / 2; i++) {
        const Match *match = &fit->matches[i];
        Point point = mapping_apply(&mapping, match->glass.x, match->glass.y);
        gsl_vector_set(residuals, 2 * i, point.x - match->frame.x);
        gsl_vector_set(residuals, 2 * i + 1, point.y - match->frame.y);
    }
    return GSL_SUCCESS;
}

bool geometry_fit(Geometry *geometry, const Match *matches, int count, bool with_radial)
{
    if (count <= 2 * CORNERS)
        return false;
    double start[RADIAL + 1];
    for (size_t i = 0; i < CORNERS; i++) {
        start[2 * i] = geometry->corners[i].x;
        start[2 * i + 1] = geometry->corners[i].y;
    }
    /* GSL's step sizes are relative, so 1 is added to keep this parameter away from zero. */
    start[RADIAL] = geometry->radial + 1;
    Fit fit = {geometry, matches};
    gsl_multifit_nlinear_fdf problem = {.f = find_residuals,
                                        .n = 2 * (size_t)count,
                                        .p = RADIAL + (size_t)with_radial,
                                        .params = &fit};
    gsl_multifit_nlinear_parameters method = gsl_multifit_nlinear_default_parameters();
    gsl_vector_view first = gsl_vector_view_array(start, problem.p);
    gsl_set_error_handler_off();
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &method, problem.n, problem.p);
    int reason = 0;
    gsl_multifit_nlinear_init(&first.vector, &problem, work);
    gsl_multifit_nlinear_driver(ITERATIONS_MAX, FIT_TOLERANCE, FIT_TOLERANCE, 0, NULL, NULL,
                                &reason, work);
    take_parameters(geometry, gsl_multifit_nlinear_position(work));
    gsl_multifit_nlinear_free(work);
    double sum = geometry->radial;
    for (size_t i = 0; i < CORNERS; i++)
        sum += geometry->corners[i].x + geometry->corners[i].y;
    return isfinite(sum);
}
