#include "base/clock.h"

#include <glib.h>
#include <time.h>

static Clock installed;

void clock_install(const Clock *clock)
{
    installed = clock ? *clock : (Clock){0};
}

double clock_real(void)
{
    struct timespec now;
    clock_gettime(CLOCK_BOOTTIME, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double clock_now(void)
{
    return installed.now ? installed.now(installed.data) : clock_real();
}

void clock_wait_until(double seconds)
{
    if (installed.wait_until) {
        installed.wait_until(installed.data, seconds);
        return;
    }
    double left = seconds - clock_real();
    if (left > 0)
        g_usleep((gulong)(left * 1e6) + 1);
}
