/* A camera, through libv4l2. */
#include "drivers/instruments/worker/protocol.h"
#include "drivers/instruments/worker/serve.h"

#include <errno.h>
#include <fcntl.h>
#include <libv4l2.h>
#include <linux/videodev2.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <turbojpeg.h>

enum { BUFFERS = 4, RATE_DENOMINATOR = 1000 };

static struct {
    int fd;
    struct v4l2_pix_format format;
    guint8 *buffers[BUFFERS];
    guint8 *rgb, *plane;
    tjhandle decoder;
} camera;

static void ioctl_or_die(unsigned long request, void *argument, const char *doing)
{
    if (v4l2_ioctl(camera.fd, request, argument) < 0)
        die("it could not %s (%s)", doing, g_strerror(errno));
}

static void open_camera(const OpenRequest *open_request)
{
    struct v4l2_capability capability = {0};
    /* Silence libv4l2, which logs an error whenever no frame is ready. errno has real errors. */
    v4l2_log_file = fopen("/dev/null", "we");
    camera.fd = v4l2_open(open_request->conn, O_RDWR | O_NONBLOCK);
    if (camera.fd < 0)
        die("it cannot be opened (%s)", g_strerror(errno));
    ioctl_or_die(VIDIOC_QUERYCAP, &capability, "say what it is");
    reply_opened((const char *)capability.card, "", false);
}

static void close_camera(void)
{
    v4l2_close(camera.fd);
}

/*
 * Sets a control to the nearest value in its range, and reads it back into @value. Returns false if
 * the camera has no such control.
 */
static bool set_control(guint32 id, int *value, struct v4l2_queryctrl *range)
{
    *range = (struct v4l2_queryctrl){.id = id};
    if (v4l2_ioctl(camera.fd, VIDIOC_QUERYCTRL, range) < 0 ||
        range->flags & V4L2_CTRL_FLAG_DISABLED)
        return false;
    struct v4l2_control control = {id, CLAMP(*value, range->minimum, range->maximum)};
    if (v4l2_ioctl(camera.fd, VIDIOC_S_CTRL, &control) < 0 ||
        v4l2_ioctl(camera.fd, VIDIOC_G_CTRL, &control) < 0)
        die("it refused its control \"%s\" (%s)", range->name, g_strerror(errno));
    *value = control.value;
    return true;
}

static void turn_off_automatics(void)
{
    static const struct v4l2_control settings[] = {
        {V4L2_CID_EXPOSURE_AUTO, V4L2_EXPOSURE_MANUAL},
        {V4L2_CID_EXPOSURE_AUTO_PRIORITY, 0},
        {V4L2_CID_FOCUS_AUTO, 0},
        {V4L2_CID_AUTOGAIN, 0},
        {V4L2_CID_AUTO_WHITE_BALANCE, 0},
        {V4L2_CID_SHARPNESS, 0},
        {V4L2_CID_BACKLIGHT_COMPENSATION, 0},
        {V4L2_CID_POWER_LINE_FREQUENCY, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++) {
        struct v4l2_queryctrl range;
        int value = settings[i].value;
        if (set_control(settings[i].id, &value, &range) &&
            value != MAX(settings[i].value, range.minimum))
            die("it keeps its control \"%s\" at %d", range.name, value);
    }
}

static void choose_mode(char **args)
{
    struct v4l2_pix_format wanted = {
        .width = (guint32)g_ascii_strtod(args[1], NULL),
        .height = (guint32)g_ascii_strtod(args[2], NULL),
        .pixelformat = g_str_equal(args[0], "mjpeg") ? V4L2_PIX_FMT_MJPEG : V4L2_PIX_FMT_YUYV,
        .field = V4L2_FIELD_NONE};
    struct v4l2_format format = {.type = V4L2_BUF_TYPE_VIDEO_CAPTURE, .fmt.pix = wanted};
    ioctl_or_die(VIDIOC_S_FMT, &format, "take the format");
    camera.format = format.fmt.pix;
    if (camera.format.pixelformat != wanted.pixelformat || camera.format.width != wanted.width ||
        camera.format.height != wanted.height)
        die("it has no %s at %s×%s. \"v4l2-ctl --list-formats-ext\" lists what it has", args[0],
            args[1], args[2]);
    double rate = g_ascii_strtod(args[3], NULL);
    struct v4l2_streamparm timing = {
        .type = format.type,
        .parm.capture.timeperframe = {RATE_DENOMINATOR, (guint32)lround(rate * RATE_DENOMINATOR)}};
    ioctl_or_die(VIDIOC_S_PARM, &timing, "take the frame rate");
    const struct v4l2_fract *got = &timing.parm.capture.timeperframe;
    if (fabs(rate * got->numerator / got->denominator - 1) > 0.02)
        die("it gives %g frames a second, and not %g", (double)got->denominator / got->numerator,
            rate);
}

static void stream(char **args)
{
    choose_mode(args);
    turn_off_automatics();
    struct v4l2_requestbuffers request = {
        .count = BUFFERS, .type = V4L2_BUF_TYPE_VIDEO_CAPTURE, .memory = V4L2_MEMORY_MMAP};
    ioctl_or_die(VIDIOC_REQBUFS, &request, "make its buffers");
    for (guint32 i = 0; i < MIN(request.count, (guint32)BUFFERS); i++) {
        struct v4l2_buffer buffer = {.index = i, .type = request.type, .memory = request.memory};
        ioctl_or_die(VIDIOC_QUERYBUF, &buffer, "make its buffers");
        camera.buffers[i] = v4l2_mmap(NULL, buffer.length, PROT_READ | PROT_WRITE, MAP_SHARED,
                                      camera.fd, buffer.m.offset);
        if (camera.buffers[i] == MAP_FAILED)
            die("it could not share its buffers (%s)", g_strerror(errno));
        ioctl_or_die(VIDIOC_QBUF, &buffer, "take its buffers");
    }
    ioctl_or_die(VIDIOC_STREAMON, &request.type, "start");
    size_t pixels = (size_t)camera.format.width * camera.format.height;
    camera.plane = g_malloc0(pixels + sizeof(guint64));
    camera.rgb = g_malloc(3 * pixels);
    camera.decoder = tjInitDecompress();
    reply(NULL, NULL);
}

static void control(char **args)
{
    guint32 id = g_str_equal(args[0], "exposure") ? V4L2_CID_EXPOSURE_ABSOLUTE
                 : g_str_equal(args[0], "focus")  ? V4L2_CID_FOCUS_ABSOLUTE
                                                  : V4L2_CID_GAIN;
    struct v4l2_queryctrl range;
    int value = (int)g_ascii_strtod(args[1], NULL);
    if (!set_control(id, &value, &range))
        die("its %s cannot be set by hand", args[0]);
    reply_three(value, range.minimum, range.maximum);
}

/*
 * Keeps each pixel's brightest RGB channel. By BT.601, each channel is the luma plus a fraction of
 * the chroma; the coefficients are in 256ths.
 */
static bool convert_yuyv(const guint8 *bytes, size_t size)
{
    const struct v4l2_pix_format *format = &camera.format;
    size_t stride = MAX(format->bytesperline, 2 * format->width);
    bool full = format->quantization == V4L2_QUANTIZATION_FULL_RANGE;
    int black = full ? 0 : 16;
    int luma_gain = full ? 256 : 298;
    int chroma_gain = full ? 256 : 291;
    if (size < stride * format->height)
        return false;
    guint8 *out = camera.plane;
    for (size_t y = 0; y < format->height; y++)
        for (const guint8 *in = bytes + y * stride, *end = in + 2 * (size_t)format->width; in < end;
             in += 4) {
            int u = in[1] - 128;
            int v = in[3] - 128;
            int red_or_blue = MAX(359 * v, 454 * u);
            int chroma = MAX(red_or_blue, -88 * u - 183 * v) * chroma_gain / 256 + 128;
            int first = ((in[0] - black) * luma_gain + chroma) / 256;
            int second = ((in[2] - black) * luma_gain + chroma) / 256;
            *out++ = (guint8)CLAMP(first, 0, 255);
            *out++ = (guint8)CLAMP(second, 0, 255);
        }
    return true;
}

static bool convert_mjpeg(const guint8 *bytes, size_t size)
{
    int width = 0;
    int height = 0;
    int unused = 0;
    if (tjDecompressHeader3(camera.decoder, bytes, size, &width, &height, &unused, &unused) != 0 ||
        (guint32)width != camera.format.width || (guint32)height != camera.format.height ||
        tjDecompress2(camera.decoder, bytes, size, camera.rgb, width, 0, height, TJPF_RGB,
                      TJFLAG_STOPONWARNING) != 0)
        return false;
    const guint8 *in = camera.rgb;
    for (guint8 *out = camera.plane; out < camera.plane + (ptrdiff_t)width * height; in += 3)
        *out++ = MAX(MAX(in[0], in[1]), in[2]);
    return true;
}

static void send_plane(void)
{
    size_t words = ((size_t)camera.format.width * camera.format.height + sizeof(guint64) - 1) /
                   sizeof(guint64);
    for (size_t done = 0; done < words; done += EDGES_PER_BLOCK) {
        size_t count = MIN(words - done, (size_t)EDGES_PER_BLOCK);
        printf("edges\t%zu\n", count);
        fwrite(camera.plane + done * sizeof(guint64), sizeof(guint64), count, stdout);
    }
}

/* Sends the next recent frame, if there is one. Old and damaged frames are dropped. */
static void frame(char **args)
{
    double oldest = g_ascii_strtod(args[0], NULL);
    bool found = false;
    /* Try each buffer only once: on a busy computer, they refill as fast as they are emptied. */
    for (int turn = 0; !found && turn < BUFFERS; turn++) {
        struct v4l2_buffer buffer = {.type = V4L2_BUF_TYPE_VIDEO_CAPTURE,
                                     .memory = V4L2_MEMORY_MMAP};
        if (v4l2_ioctl(camera.fd, VIDIOC_DQBUF, &buffer) < 0) {
            if (errno != EAGAIN)
                die("it stopped giving pictures (%s)", g_strerror(errno));
            break;
        }
        double age = (double)(g_get_monotonic_time() - buffer.timestamp.tv_sec * G_USEC_PER_SEC -
                              buffer.timestamp.tv_usec) /
                     G_USEC_PER_SEC;
        if ((buffer.flags & V4L2_BUF_FLAG_TIMESTAMP_MASK) != V4L2_BUF_FLAG_TIMESTAMP_MONOTONIC)
            die("its pictures carry no time, so an old one cannot be told from a new");
        found = age <= oldest && !(buffer.flags & V4L2_BUF_FLAG_ERROR) &&
                (camera.format.pixelformat == V4L2_PIX_FMT_MJPEG ? convert_mjpeg : convert_yuyv)(
                    camera.buffers[buffer.index % BUFFERS], buffer.bytesused);
        ioctl_or_die(VIDIOC_QBUF, &buffer, "take a buffer back");
        if (found)
            send_plane();
    }
    reply(NULL, NULL);
}

const Backend v4l2_backend = {.open = open_camera,
                              .close = close_camera,
                              .stream = stream,
                              .control = control,
                              .frame = frame};
