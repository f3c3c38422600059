/* Bench time, in seconds. Every wait goes through this clock, so a virtual bench can skip ahead. */
#pragma once

typedef struct {
    double (*now)(void *data);
    void (*wait_until)(void *data, double seconds);
    void *data;
} Clock;

/* Uses @clock instead of the computer's clock. Pass NULL to go back to the computer's clock. */
void clock_install(const Clock *clock);

double clock_now(void);
void clock_wait_until(double seconds);

/* Reads the computer's clock, for timeouts on other processes. Time spent suspended is included. */
double clock_real(void);
