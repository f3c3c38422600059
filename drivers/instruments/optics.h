/* Cameras and colorimeters, each run by a worker process. */
#pragma once

#include "base/image.h"
#include "drivers/instruments/instrument.h"

typedef enum { CAMERA_YUYV, CAMERA_MJPEG } CameraFormat;
extern const char *const camera_format_names[];

typedef struct {
    CameraFormat format;
    int width, height;
    double rate_hz;
} CameraMode;

/* Turns off the automatic controls and starts streaming. Fails if the camera lacks @mode. */
bool camera_start(Instrument *camera, const CameraMode *mode, GError **error);

typedef struct {
    int value, least, most;
} CameraControl;

/* @name is exposure (in 100 µs), focus or gain. @control gets what the camera then reads back. */
bool camera_set(Instrument *camera, const char *name, int value, CameraControl *control,
                GError **error);

/*
 * Takes the next frame without waiting, dropping frames that ended over @seconds ago. Each pixel of
 * @frame is the brightest colour channel, which is the first to clip. If no frame is ready, @frame
 * is left without pixels.
 */
bool camera_take(Instrument *camera, const CameraMode *mode, double seconds, Image *frame,
                 GError **error);

typedef struct {
    double luminance, x, y; /* Luminance in cd/m², and CIE 1931 chromaticity. */
} Colour;

bool colorimeter_read(Instrument *colorimeter, Colour *colour, GError **error);
