/* Finding and opening an instrument through libsigrok. */
#include "drivers/instruments/worker/sigrok.h"

#include "drivers/instruments/worker/scpi_link.h"

#include <sys/socket.h>
#include <unistd.h>

struct sr_dev_inst *device;
const OpenRequest *device_open_request;
static struct sr_dev_driver *driver;
static struct sr_session *session;
static int link_fd = -1;

bool device_is(const char *name)
{
    return g_str_equal(driver->name, name);
}

void device_check_link(void)
{
    char byte = 0;
    ssize_t waiting = link_fd < 0 ? -1 : recv(link_fd, &byte, 1, MSG_PEEK | MSG_DONTWAIT);
    if (waiting == 0)
        die("it closed the connection");
    if (waiting > 0)
        die("its reply came in pieces");
}

void device_send_if_on_network(const char *command)
{
    if (link_fd < 0)
        return;
    device_check_link();
    scpi_link_borrow(link_fd);
    scpi_send_checked(command, "SYST:ERR?");
}

void device_renew_link(void)
{
    struct sockaddr_storage peer = {0};
    socklen_t size = sizeof peer;
    if (link_fd < 0)
        return;
    int fd = getpeername(link_fd, (struct sockaddr *)&peer, &size) == 0
                 ? socket(peer.ss_family, SOCK_STREAM, 0)
                 : -1;
    if (fd < 0 || dup2(fd, link_fd) < 0 || connect(link_fd, (struct sockaddr *)&peer, size) != 0)
        die("it closed the connection");
    close(fd);
    find_tcp_link();
}

static GSList *add_option(GSList *options, struct sr_config *option, uint32_t key, const char *text)
{
    if (!*text)
        return options;
    *option = (struct sr_config){key, g_variant_ref_sink(g_variant_new_string(text))};
    return g_slist_append(options, option);
}

G_NORETURN static void die_with(const char *what_failed, const Messages *messages)
{
    const char *message = messages->first_warning ? messages->first_warning : messages->last;
    char *text = g_strdup_printf("the driver %s %s (libsigrok: %s)", driver->name, what_failed,
                                 message ? message : "no message");
    if (messages->identity)
        die_with_identity(text, messages->identity);
    die("%s", text);
}

static void scan_and_open(void)
{
    struct sr_config conn;
    struct sr_config serialcomm;
    Messages messages = {0};
    g_autoptr(GSList) options = add_option(NULL, &conn, SR_CONF_CONN, device_open_request->conn);
    options = add_option(options, &serialcomm, SR_CONF_SERIALCOMM, device_open_request->serialcomm);
    keep_messages(&messages);
    g_autoptr(GSList) found = sr_driver_scan(driver, options);
    if (!found)
        die_with("found no instrument that it knows there", &messages);
    device = found->data;
    if (sr_dev_open(device) != SR_OK)
        die_with("could not open it", &messages);
    keep_messages(NULL);
    link_fd = find_tcp_link();
    for (GSList *each = options; each; each = each->next)
        g_variant_unref(((struct sr_config *)each->data)->data);
    g_free(messages.identity);
    g_free(messages.last);
    g_free(messages.first_warning);
}

/*
 * Choosing the quantity resets the meter's integration time to ten power line cycles, so this is
 * skipped when the bench gives set-up lines.
 */
static void choose_quantity(const char *unit)
{
    guint32 quantity = g_str_equal(unit, "V") ? SR_MQ_VOLTAGE : SR_MQ_CURRENT;
    must(sr_config_set(device, NULL, SR_CONF_MEASURED_QUANTITY,
                       g_variant_new("(ut)", quantity, (guint64)SR_MQFLAG_DC)),
         "choose its function");
}

static void open_device(const OpenRequest *open_request)
{
    struct sr_dev_driver **each = sr_driver_list(sigrok);
    while (*each && g_ascii_strcasecmp((*each)->name, open_request->driver) != 0)
        each++;
    if (!*each)
        die("\"%s\" is neither a driver of libsigrok (\"sigrok-cli -L\" lists them) nor an "
            "instrument file",
            open_request->driver);
    driver = *each;
    device_open_request = open_request;
    if (*open_request->setup && *open_request->unit) {
        if (!scpi_link_can_open(open_request->conn))
            die("set-up lines need a network or a serial connection");
        scpi_link_open(open_request->conn,
                       *open_request->serialcomm ? open_request->serialcomm : "9600/8n1", 0);
        scpi_send_checked(open_request->setup, "SYST:ERR?");
        scpi_link_close();
    }
    must(sr_driver_init(sigrok, driver), "start the driver");
    scan_and_open();
    if (device_is("scpi-dmm") && *open_request->unit && !*open_request->setup)
        choose_quantity(open_request->unit);
    const char *vendor = sr_dev_inst_vendor_get(device);
    const char *serial = sr_dev_inst_sernum_get(device);
    g_autofree char *model =
        g_strjoin(" ", vendor ? vendor : "", sr_dev_inst_model_get(device), NULL);
    reply_opened(g_strstrip(model), serial ? serial : "", !device_is("scpi-dmm"));
}

static void close_device(void)
{
    sr_dev_close(device);
}

void device_reopen(void)
{
    if (session && sr_session_is_running(session) == TRUE) {
        sr_session_stop(session);
        while (sr_session_is_running(session) == TRUE)
            g_main_context_iteration(NULL, TRUE);
    }
    g_clear_pointer(&session, sr_session_destroy);
    /* Ignore errors from closing: stopping the session has already closed any serial port. */
    Messages ignored = {0};
    keep_messages(&ignored);
    sr_dev_close(device);
    sr_dev_clear(driver);
    keep_messages(NULL);
    g_free(ignored.identity);
    g_free(ignored.last);
    g_free(ignored.first_warning);
    scan_and_open();
}

struct sr_session *device_start(sr_datafeed_callback listener)
{
    if (!session) {
        must(sr_session_new(sigrok, &session), "make a session");
        must(sr_session_dev_add(session, device), "make a session");
        sr_session_datafeed_callback_add(session, listener, NULL);
    }
    if (sr_session_is_running(session) != TRUE)
        must(sr_session_start(session), "start measuring");
    return session;
}

const Backend sigrok_backend = {open_device, close_device, &sigrok_meter, &sigrok_supply,
                                .capture = sigrok_capture};
