#include "sequences/vision/calibration.h"

#include <gsl/gsl_interp.h>
#include <math.h>

enum { FLAT_STEP = 4, FLAT_MEAN = 160, FLAT_LEAST = FLAT_MEAN / 5, TONE_POINTS_LEAST = 5 };
#define GROUP "calibration"

void calibration_free(Calibration *calibration)
{
    if (calibration)
        image_clear(&calibration->flat);
    g_free(calibration);
}

double calibration_middle_code(const Image *frame)
{
    int reach = frame->height / 16;
    double sum = 0;
    for (ptrdiff_t y = frame->height / 2 - reach; y < frame->height / 2 + reach; y++)
        for (int x = frame->width / 2 - reach; x < frame->width / 2 + reach; x++)
            sum += frame->pixels[y * frame->width + x];
    return sum / (4.0 * reach * reach);
}

bool calibration_fit_tone(Calibration *calibration, const double *codes, const double *seconds,
                          int count)
{
    if (count < TONE_POINTS_LEAST)
        return false;
    for (int i = 1; i < count; i++)
        if (codes[i] <= codes[i - 1] || seconds[i] <= seconds[i - 1])
            return false;
    gsl_interp *curve = gsl_interp_alloc(gsl_interp_steffen, (size_t)count);
    gsl_interp_init(curve, codes, seconds, (size_t)count);
    for (int code = 0; code < CODES; code++) {
        /* Extrapolate linearly outside the measured range. */
        double within = CLAMP(code, codes[0], codes[count - 1]);
        double light = gsl_interp_eval(curve, codes, seconds, within, NULL) +
                       (code - within) * gsl_interp_eval_deriv(curve, codes, seconds, within, NULL);
        calibration->tone[code] = (float)(MAX(light, 0) / seconds[count - 1]);
    }
    gsl_interp_free(curve);
    return true;
}

bool calibration_fit_flat(Calibration *calibration, const Image *frames, int count)
{
    Image *flat = &calibration->flat;
    image_allocate(flat, frames->width / FLAT_STEP, frames->height / FLAT_STEP, 1);
    size_t size = (size_t)flat->width * (size_t)flat->height;
    g_autofree double *sums = g_new0(double, size);
    double total = 0;
    for (const Image *frame = frames; frame < frames + count; frame++)
        for (int y = 0; y < flat->height * FLAT_STEP; y++)
            for (int x = 0; x < flat->width * FLAT_STEP; x++) {
                double light = calibration->tone[frame->pixels[y * frame->width + x]];
                sums[y / FLAT_STEP * flat->width + x / FLAT_STEP] += light;
                total += light;
            }
    bool even = total > 0;
    for (size_t i = 0; even && i < size; i++) {
        double level = FLAT_MEAN * sums[i] * (double)size / total;
        flat->pixels[i] = (guint8)lround(MIN(level, G_MAXUINT8));
        even = level >= FLAT_LEAST;
    }
    return even;
}

float calibration_shade(const Calibration *calibration, double x, double y)
{
    const Image *flat = &calibration->flat;
    double across = CLAMP(x / FLAT_STEP - 0.5, 0, flat->width - 1.001);
    double down = CLAMP(y / FLAT_STEP - 0.5, 0, flat->height - 1.001);
    const guint8 *top = flat->pixels + (ptrdiff_t)down * flat->width + (ptrdiff_t)across;
    const guint8 *bottom = top + flat->width;
    across -= floor(across);
    down -= floor(down);
    double upper = top[0] + across * (top[1] - top[0]);
    double lower = bottom[0] + across * (bottom[1] - bottom[0]);
    return (float)(MAX(upper + down * (lower - upper), FLAT_LEAST) / FLAT_MEAN);
}

char *calibration_to_text(const Calibration *calibration)
{
    const Image *flat = &calibration->flat;
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *pixels =
        g_base64_encode(flat->pixels, (gsize)flat->width * (gsize)flat->height);
    double tone[CODES];
    for (int code = 0; code < CODES; code++)
        tone[code] = calibration->tone[code];
    g_key_file_set_int64(file, GROUP, "made-at", calibration->made_at);
    g_key_file_set_double_list(file, GROUP, "tone", tone, CODES);
    g_key_file_set_value(file, GROUP, "flat", pixels);
    return g_key_file_to_data(file, NULL, NULL);
}

Calibration *calibration_from_text(const char *text, int width, int height)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    if (!g_key_file_load_from_data(file, text, (gsize)-1, G_KEY_FILE_NONE, NULL))
        return NULL;
    gsize codes = 0;
    gsize size = 0;
    g_autofree double *tone = g_key_file_get_double_list(file, GROUP, "tone", &codes, NULL);
    g_autofree char *pixels = g_key_file_get_value(file, GROUP, "flat", NULL);
    if (!tone || codes != CODES || !pixels)
        return NULL;
    g_autoptr(Calibration) calibration = g_new0(Calibration, 1);
    calibration->made_at = g_key_file_get_int64(file, GROUP, "made-at", NULL);
    calibration->flat =
        (Image){width / FLAT_STEP, height / FLAT_STEP, 1, g_base64_decode(pixels, &size)};
    for (int code = 0; code < CODES; code++)
        calibration->tone[code] = (float)tone[code];
    return size == (gsize)calibration->flat.width * (gsize)calibration->flat.height
               ? g_steal_pointer(&calibration)
               : NULL;
}
