#include "drivers/instruments/worker/scpi_link.h"

#include "base/text.h"
#include "drivers/instruments/worker/serve.h"

#include <libserialport.h>
#include <lxi.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

/* IO_TIMEOUT_MS is long, so that the station's own timeout expires first. */
enum { IO_TIMEOUT_MS = 60000, REPLY_BYTES = 1024, OLD_ERRORS_MAX = 40 };

static struct {
    int lxi, borrowed_fd;
    struct sp_port *port;
    gint64 gap_us, last_us;
} wire = {.borrowed_fd = -1};

/* Without TCP_NODELAY, a query that follows a command waits 40 ms for an acknowledgement. */
int find_tcp_link(void)
{
    enum { DESCRIPTORS = 64 };
    int found = -1;
    for (int fd = 3; fd < DESCRIPTORS; fd++)
        if (setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int)) == 0)
            found = fd;
    return found;
}

bool scpi_link_can_open(const char *conn)
{
    return conn[0] == '/' || g_str_has_prefix(conn, "tcp-raw/") || g_str_has_prefix(conn, "vxi/");
}

static void open_serial(const char *path, const char *serialcomm)
{
    static const char parities[] = "noe"; /* In the order of enum sp_parity. */
    char *frame = NULL;
    int baud = (int)g_ascii_strtoll(serialcomm, &frame, 10);
    struct sp_port_config *config = NULL;
    if (baud <= 0 || !g_regex_match_simple("^/[5-8][noe][12]$", frame, 0, 0))
        die("a serial port needs serialcomm, as in 9600/8n1");
    if (sp_get_port_by_name(path, &wire.port) != SP_OK ||
        sp_open(wire.port, SP_MODE_READ_WRITE) != SP_OK || sp_new_config(&config) != SP_OK)
        die("its port cannot be opened (%s)", sp_last_error_message());
    sp_set_config_baudrate(config, baud);
    sp_set_config_bits(config, frame[1] - '0');
    sp_set_config_parity(config, (enum sp_parity)(strchr(parities, frame[2]) - parities));
    sp_set_config_stopbits(config, frame[3] - '0');
    if (sp_set_config(wire.port, config) != SP_OK)
        die("its port does not take %s", serialcomm);
    sp_free_config(config);
    sp_flush(wire.port, SP_BUF_BOTH);
}

void scpi_link_open(const char *conn, const char *serialcomm, double gap_seconds)
{
    wire.gap_us = (gint64)(gap_seconds * G_USEC_PER_SEC);
    if (conn[0] == '/') {
        open_serial(conn, serialcomm);
        return;
    }
    g_auto(GStrv) parts = g_strsplit(conn, "/", -1);
    bool raw = g_str_has_prefix(conn, "tcp-raw/");
    if (!scpi_link_can_open(conn) || (raw && g_strv_length(parts) != 3))
        die("its connection must be tcp-raw/HOST/PORT, vxi/HOST, or a serial port's path");
    lxi_init();
    wire.lxi = lxi_connect(parts[1], raw ? (int)g_ascii_strtoll(parts[2], NULL, 10) : 0, "inst0",
                           IO_TIMEOUT_MS, raw ? RAW : VXI11);
    if (wire.lxi < 0)
        die("nothing there takes the connection");
    find_tcp_link();
}

void scpi_link_close(void)
{
    if (wire.port) {
        sp_close(wire.port);
        g_clear_pointer(&wire.port, sp_free_port);
    } else {
        lxi_disconnect(wire.lxi);
    }
}

void scpi_link_borrow(int fd)
{
    wire.borrowed_fd = fd;
}

static int write_bytes(const char *bytes, int size)
{
    if (wire.borrowed_fd >= 0)
        return (int)send(wire.borrowed_fd, bytes, (size_t)size, 0);
    return wire.port ? sp_blocking_write(wire.port, bytes, (size_t)size, IO_TIMEOUT_MS)
                     : lxi_send(wire.lxi, bytes, size, IO_TIMEOUT_MS);
}

static int read_bytes(char *bytes, int room)
{
    if (wire.borrowed_fd >= 0)
        return (int)recv(wire.borrowed_fd, bytes, (size_t)room, 0);
    return wire.port ? sp_blocking_read(wire.port, bytes, 1, IO_TIMEOUT_MS)
                     : lxi_receive(wire.lxi, bytes, room, IO_TIMEOUT_MS);
}

void scpi_send(const char *command)
{
    g_autofree char *line = g_strconcat(command, "\n", NULL);
    int size = (int)strlen(line);
    g_usleep((gulong)MAX(wire.last_us + wire.gap_us - g_get_monotonic_time(), 0));
    if (write_bytes(line, size) < 0)
        die("it closed the connection");
    wire.last_us = g_get_monotonic_time();
}

const char *scpi_ask(const char *query)
{
    static char text[REPLY_BYTES];
    int size = 0;
    scpi_send(query);
    while (!size || text[size - 1] != '\n') {
        int room = REPLY_BYTES - 1 - size;
        if (!room)
            die("its reply to %s has no end", query);
        int got = read_bytes(text + size, room);
        if (got <= 0)
            die("it closed the connection");
        size += got;
    }
    text[size] = '\0';
    if (!*g_strstrip(text))
        die("its reply to %s was empty", query);
    return text;
}

static const char *next_error(const char *error_query)
{
    const char *answer = scpi_ask(error_query);
    char *end = NULL;
    return g_ascii_strtoll(answer, &end, 10) == 0 && end != answer ? NULL : answer;
}

void scpi_send_checked(const char *lines, const char *error_query)
{
    g_auto(GStrv) each = text_split(lines, ";");
    for (int old = 0; old < OLD_ERRORS_MAX && next_error(error_query); old++)
        continue;
    for (char **line = each; *line; line++) {
        scpi_send(*line);
        const char *refusal = next_error(error_query);
        if (refusal)
            die("it refused \"%s\" with %s", *line, refusal);
    }
}
