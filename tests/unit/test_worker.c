#include "drivers/instruments/instrument.h"
#include "drivers/instruments/request.h"
#include "tests/unit/unit.h"

#include <errno.h>
#include <sys/resource.h>
#include <sys/stat.h>

TEST(sending_to_a_worker_that_has_stopped_reading_times_out)
{
    enum { MORE_THAN_A_SOCKET_HOLDS = 1 << 20 };
    g_autoptr(GError) error = NULL;
    g_autofree guint64 *edges = g_new0(guint64, MORE_THAN_A_SOCKET_HOLDS);
    g_autoptr(Worker) worker = worker_start("The worker", QC_ERROR_BENCH, &error);
    assert_no_error(error);
    /* The worker hangs as it opens a pipe that nobody writes to. */
    assert_int_equal(mkfifo("pipe.vcd", 0600), 0);
    worker_send(worker, FIELDS("file", "pipe.vcd", "a", "", "", "", "", "", "", "", "", "", "", "",
                               "", "", "", ""));
    worker_send_edges(worker, edges, MORE_THAN_A_SOCKET_HOLDS, 0.2);
    assert_null(worker_receive(worker, 60, &error));
    assert_contains(error->message, "no answer within 0.2 s");
}

TEST(a_lock_that_cannot_be_made_is_not_blamed_on_another_station)
{
    g_autoptr(GError) error = NULL;
    InstrumentSpec spec = instrument_spec_to_probe("34465A", "./no-such-port");
    struct rlimit usual;
    getrlimit(RLIMIT_NOFILE, &usual);
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){0, usual.rlim_max});
    g_autoptr(Instrument) instrument = instrument_begin_open(&spec, &error);
    setrlimit(RLIMIT_NOFILE, &usual);
    assert_null(instrument);
    assert_contains(error->message, g_strerror(EMFILE));
}
