/*
 * usb-device STATE COMMAND...: runs COMMAND on the system's own libusb. umockdev stands in for
 * the kernel, and this carries the usbfs requests on to the virtual bench. STATE is free, serial
 * (ftdi_sio holds it) or forbidden. Start it with umockdev-wrapper, within "oledqc virtual run".
 */
#include "fixtures/virtual/link.h"

#include <errno.h>
#include <linux/usbdevice_fs.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <umockdev.h>

#define NODE "/dev/bus/usb/001/002"
#define DESCRIPTORS                                                                                \
    "12010002000000400304106000070102030109023700020100803209040000"                               \
    "02FFFFFF02070581020002000705020200020009040100"                                               \
    "02FFFFFF020705830200020007050402000200"

static const char description[] =
    "P: /devices/usb1/1-1\nN: bus/usb/001/002\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\n"
    "E: DEVNAME=" NODE "\nE: BUSNUM=001\nE: DEVNUM=002\nA: busnum=1\\n\nA: devnum=2\\n\n"
    "A: speed=480\\n\nA: bConfigurationValue=1\\n\nH: descriptors=" DESCRIPTORS "\n";

static int bench;
static bool held_by_driver;

static void transfer(struct usbdevfs_urb *urb, guint8 *buffer)
{
    LinkRequest request = {.op = LINK_USB_BULK, .a = urb->endpoint};
    bool inward = urb->endpoint & 0x80;
    guint32 length = (guint32)urb->buffer_length;
    if (urb->type == USBDEVFS_URB_TYPE_CONTROL) {
        request = (LinkRequest){LINK_USB_CONTROL, buffer[0] << 8 | buffer[1],
                                buffer[2] | buffer[3] << 8, buffer[4] | buffer[5] << 8};
        inward = buffer[0] & 0x80;
        buffer += 8;
        length -= 8;
    }
    size_t received = 0;
    *(inward ? &request.capacity : &request.size) = length;
    urb->status = link_call(bench, request, buffer, buffer, &received) < 0 ? -EPIPE : 0;
    urb->actual_length = (int)(inward ? received : length);
}

/* Returns an errno, or 0. Each transfer is done by the time that it is reaped. */
static int serve(UMockdevIoctlClient *client, UMockdevIoctlData *argument)
{
    gulong request = umockdev_ioctl_client_get_request(client);
    UMockdevIoctlData *finished = g_object_get_data(G_OBJECT(client), "urb");
    g_autoptr(UMockdevIoctlData) data = NULL;
    if (request == USBDEVFS_SUBMITURB) {
        data = umockdev_ioctl_data_resolve(argument, 0, sizeof(struct usbdevfs_urb), NULL);
        struct usbdevfs_urb *urb = (void *)data->data;
        g_autoptr(UMockdevIoctlData) buffer = umockdev_ioctl_data_resolve(
            data, offsetof(struct usbdevfs_urb, buffer), (gsize)urb->buffer_length, NULL);
        transfer(urb, buffer->data);
        g_object_set_data_full(G_OBJECT(client), "urb", g_steal_pointer(&data), g_object_unref);
    } else if (request == USBDEVFS_REAPURBNDELAY) {
        if (!finished)
            return EAGAIN;
        data = umockdev_ioctl_data_resolve(argument, 0, sizeof(void *), NULL);
        umockdev_ioctl_data_set_ptr(data, 0, finished);
        g_object_set_data(G_OBJECT(client), "urb", NULL);
    } else if (request == USBDEVFS_GET_CAPABILITIES) {
        data = umockdev_ioctl_data_resolve(argument, 0, sizeof(guint32), NULL);
        *(guint32 *)(void *)data->data = USBDEVFS_CAP_NO_PACKET_SIZE_LIM;
    } else if (request == USBDEVFS_GETDRIVER && held_by_driver) {
        data = umockdev_ioctl_data_resolve(argument, 0, sizeof(struct usbdevfs_getdriver), NULL);
        g_strlcpy(((struct usbdevfs_getdriver *)(void *)data->data)->driver, "ftdi_sio", 16);
    } else if (request == USBDEVFS_IOCTL && held_by_driver) {
        held_by_driver = false;
    } else if (request == USBDEVFS_CLAIMINTERFACE) {
        return held_by_driver ? EBUSY : 0;
    } else if (request != USBDEVFS_RELEASEINTERFACE) {
        return ENODATA;
    }
    return 0;
}

static gboolean on_ioctl(UMockdevIoctlBase *handler, UMockdevIoctlClient *client)
{
    (void)handler;
    int failure = serve(client, umockdev_ioctl_client_get_arg(client));
    umockdev_ioctl_client_complete(client, failure ? -1 : 0, failure);
    return TRUE;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return 2;
    g_autoptr(GError) error = NULL;
    g_autoptr(UMockdevTestbed) testbed = umockdev_testbed_new();
    g_autoptr(UMockdevIoctlBase) handler = umockdev_ioctl_base_new();
    g_autofree char *root = umockdev_testbed_get_root_dir(testbed);
    g_autofree char *node = g_strconcat(root, NODE, NULL);
    int status = 0;
    bench = link_connect(g_getenv(LINK_VARIABLE));
    held_by_driver = g_str_equal(argv[1], "serial");
    g_unsetenv(LINK_VARIABLE);
    g_unsetenv("LD_LIBRARY_PATH");
    g_signal_connect(handler, "handle-ioctl", G_CALLBACK(on_ioctl), NULL);
    if (umockdev_testbed_add_from_string(testbed, description, &error) &&
        umockdev_testbed_attach_ioctl(testbed, NODE, handler, &error) &&
        (!g_str_equal(argv[1], "forbidden") || chmod(node, 0) == 0) &&
        g_spawn_sync(NULL, argv + 2, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_CHILD_INHERITS_STDIN, NULL,
                     NULL, NULL, NULL, &status, &error))
        return WIFEXITED(status) ? WEXITSTATUS(status) : 128;
    fprintf(stderr, "%s\n", error ? error->message : g_strerror(errno));
    return 126;
}
