#include "sequences/vision/aim.h"

#include "sequences/vision/locate.h"

#include <math.h>
#include <string.h>

#define USUAL_GAMMA 2.2
#define DARK_SHARE 0.02 /* At least this fraction of the frame lies outside the glass. */
/* Sharpness above this fraction of the best differs from the best only by noise. */
#define NEAR_BEST 0.88
#define NEWEST_WEIGHT 0.3

enum { CODES_PER_BIN = CODES / AIM_BINS, STRIDE = 7, HOT_CODES = 40 };

/* Fills in the histogram, and returns the code of the glass's surroundings. */
static int count_codes(const Image *frame, Aim *aim)
{
    size_t size = (size_t)frame->width * (size_t)frame->height;
    size_t counts[CODES] = {0};
    size_t total = 0;
    for (size_t i = 0; i < size; i += STRIDE, total++)
        counts[frame->pixels[i]]++;
    int dark = 0;
    double below = 0;
    for (int code = 0; code < CODES; code++) {
        double share = (double)counts[code] / (double)total;
        aim->histogram[code / CODES_PER_BIN] += share;
        aim->clipped += code >= CODE_CLIPPED ? share : 0;
        dark = below < DARK_SHARE ? code : dark;
        below += share;
    }
    return dark;
}

/*
 * Estimates a black frame, because a real one would be out of date as soon as the iris is turned.
 * The estimate includes the sensor's hot pixels, which would otherwise be mistaken for glass.
 */
static void guess_black(const Image *frame, int dark, Image *black)
{
    ptrdiff_t width = frame->width;
    ptrdiff_t size = width * frame->height;
    const guint8 *codes = frame->pixels;
    image_allocate(black, frame->width, frame->height, 1);
    memset(black->pixels, dark, (size_t)size);
    for (ptrdiff_t i = 0; i < size; i++) {
        int hot_threshold = codes[i] - HOT_CODES;
        if (hot_threshold > codes[i ? i - 1 : 1] &&
            (i + 1 == size || hot_threshold > codes[i + 1]) &&
            hot_threshold > codes[i < width ? i + width : i - width])
            black->pixels[i] = codes[i];
    }
}

Aim aim_measure(const Image *frame, const Glass *glass, const Calibration *calibration)
{
    Aim aim = {.peak = frame_peak(frame)};
    Calibration usual = {0};
    for (int code = 0; code < CODES; code++)
        usual.tone[code] = (float)pow(code / (CODES - 1.0), USUAL_GAMMA);
    g_auto(Image) black = {0};
    guess_black(frame, count_codes(frame, &aim), &black);
    View view = {.calibration = calibration ? calibration : &usual,
                 .frames = {[SHOT_ALL_ON] = *frame, [SHOT_BLACK] = black}};
    Framing framing;
    aim.visibility = view_frame(&view, glass, &framing);
    if (aim.visibility == VIEW_NOTHING && aim.peak >= PEAK_LEAST)
        aim.visibility = VIEW_STRAY_LIGHT;
    aim.pitch = aim.visibility == VIEW_CUT_OFF ? NAN : framing.pitch;
    aim.sharpness = framing.local_sharpness;
    return aim;
}

void focus_follow(Focus *focus, double sharpness)
{
    focus->now =
        isnan(focus->now) ? sharpness : focus->now + NEWEST_WEIGHT * (sharpness - focus->now);
    focus->best = fmax(focus->best, focus->now);
}

static AimAdvice advise_unfit(Visibility visibility)
{
    static const char *const words[] = {
        [VIEW_NOTHING] = N_("No light"),     [VIEW_CLIPPED] = N_("Overexposed"),
        [VIEW_CUT_OFF] = N_("Cut off"),      [VIEW_WRONG_SHAPE] = N_("Wrong shape"),
        [VIEW_TOO_FAR] = N_("Too far away"), [VIEW_BLURRED] = N_("Blurred"),
    };
    /* One frame cannot distinguish room light from glass that fills the whole frame. */
    if (visibility == VIEW_STRAY_LIGHT)
        return (AimAdvice){AIM_UNFIT, _("Lit all over"),
                           _("Move the camera back until there is dark all round the glass, and "
                             "shade the glass from the room.")};
    return (AimAdvice){AIM_UNFIT, _(words[visibility]), visibility_advice(visibility)};
}

AimAdvice aim_advise(const Aim *aim, Focus focus)
{
    if (aim->visibility != VIEW_CLEAR)
        return advise_unfit(aim->visibility);
    if (aim->peak < PEAK_LEAST)
        return (AimAdvice){AIM_USABLE, _("Rather dark"),
                           _("Open the aperture until the peak lies in the green band.")};
    if (aim->peak > PEAK_MOST)
        return (AimAdvice){AIM_USABLE, _("Rather bright"),
                           _("Close the aperture until the peak lies in the green band.")};
    if (focus.now < AIM_SHARP_ENOUGH)
        return (AimAdvice){AIM_USABLE, _("Rather soft"),
                           _("Turn the focus until the bar passes the black mark.")};
    if (focus.now < NEAR_BEST * focus.best)
        return (AimAdvice){AIM_USABLE, _("It was sharper"),
                           _("Turn the focus back until the bar reaches its best again.")};
    return (AimAdvice){AIM_GOOD, _("Well set"),
                       aim->pitch < PITCH_GOOD
                           ? _("This will do, though closer is better. Find the sharpest focus, "
                               "lock the focus and the aperture, and calibrate.")
                           : _("Find the sharpest focus, lock the focus and the aperture, and "
                               "calibrate.")};
}
