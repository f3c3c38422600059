#include "drivers/instruments/optics.h"

#include "drivers/instruments/request.h"

#include <math.h>
#include <string.h>

#define DIM_READING_SECONDS 5.0 /* A colorimeter averages for longer in dim light. */

const char *const camera_format_names[] = {"yuyv", "mjpeg", NULL};

/* Fills @values from the reply's fields. */
static bool ask(Instrument *instrument, const char *const *request, double extra_seconds,
                double *values, int count, GError **error)
{
    worker_send(instrument->worker, request);
    g_auto(GStrv) reply =
        worker_receive(instrument->worker, instrument->timeout_seconds + extra_seconds, error);
    for (int i = 0; reply && i < count; i++)
        values[i] = i < (int)g_strv_length(reply) ? g_ascii_strtod(reply[i], NULL) : NAN;
    return reply != NULL;
}

bool camera_start(Instrument *camera, const CameraMode *mode, GError **error)
{
    return ask(camera,
               FIELDS("stream", camera_format_names[mode->format], digits(mode->width).text,
                      digits(mode->height).text, digits(mode->rate_hz).text),
               0, NULL, 0, error);
}

bool camera_set(Instrument *camera, const char *name, int value, CameraControl *control,
                GError **error)
{
    double values[3] = {0};
    bool answered = ask(camera, FIELDS("control", name, digits(value).text), 0, values, 3, error);
    *control = (CameraControl){(int)values[0], (int)values[1], (int)values[2]};
    return answered;
}

typedef struct {
    const CameraMode *mode;
    Image *frame;
    size_t filled;
} FrameTransfer;

static void keep_pixels(void *data, const guint64 *words, size_t count)
{
    FrameTransfer *transfer = data;
    const CameraMode *mode = transfer->mode;
    if (!transfer->filled)
        image_allocate(transfer->frame, mode->width, mode->height, 1);
    size_t size =
        MIN(count * sizeof *words, (size_t)mode->width * (size_t)mode->height - transfer->filled);
    memcpy(transfer->frame->pixels + transfer->filled, words, size);
    transfer->filled += size;
}

bool camera_take(Instrument *camera, const CameraMode *mode, double seconds, Image *frame,
                 GError **error)
{
    FrameTransfer transfer = {mode, frame, 0};
    image_clear(frame);
    worker_set_sink(camera->worker, keep_pixels, &transfer);
    bool answered = ask(camera, FIELDS("frame", digits(seconds).text), 0, NULL, 0, error);
    worker_set_sink(camera->worker, NULL, NULL);
    return answered &&
           (!transfer.filled || transfer.filled == (size_t)mode->width * (size_t)mode->height ||
            worker_kill(camera->worker, _("its picture was cut short"), error));
}

bool colorimeter_read(Instrument *colorimeter, Colour *colour, GError **error)
{
    double values[3] = {0};
    if (!ask(colorimeter, FIELDS("colour"), DIM_READING_SECONDS, values, 3, error))
        return false;
    *colour = (Colour){values[0], values[1], values[2]};
    return isfinite(values[0] + values[1] + values[2]) ||
           worker_kill(colorimeter->worker, _("its reading is no number"), error);
}
