/* Bench time, in seconds. Every wait goes through here, so that a virtual bench can skip ahead. */
#pragma once

typedef struct {
    double (*now)(void *data);
    void (*wait_until)(void *data, double seconds);
    void *data;
} Clock;

/* Replaces the computer's clock; NULL restores it. */
void clock_install(const Clock *clock);

double clock_now(void);
void clock_wait_until(double seconds);

/* The computer's own clock, for deadlines on other processes. It counts time in suspend too. */
double clock_real(void);
