/*
 * A session and its bench. Only this layer knows whether the bench is virtual: the station code
 * sees a bench file and an Operator either way.
 */
#pragma once

#include "station/session/session.h"
#include "ui/common/virtual_loader.h"

typedef struct {
    SessionOptions session;
    char *bench, *sequence;
    int supply; /* -1 if not given. */
    bool simulated_operator;
    bool has_virtual_options;
    VirtualOptions virtual;
} StationOptions;

typedef struct {
    const StationOptions *options;
    Bench *bench;
    VirtualBench *virtual; /* NULL on a real bench. */
    VirtualLoader loader;
    Session *session;
} Workplace;

/* Whether this --bench value, or the lack of one, means the virtual bench. */
bool bench_name_is_virtual(const char *bench);

/* Checks that the options suit the kind of bench. workplace_open() also calls this. */
bool workplace_check_options(const StationOptions *options, GError **error);
/* Reads the bench file, and starts the bench if it is virtual. @options must outlive the result. */
Workplace *workplace_open(StationOptions *options, const Operator *person, GError **error);
void workplace_close(Workplace *workplace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workplace, workplace_close)

/* Refuses a --fault that this module cannot have. */
bool workplace_check_module(const Workplace *workplace, const Profile *profile, GError **error);
/* Puts a unit in the virtual socket for manual control, which has no prompt to load a unit. */
bool workplace_seat_unit(Workplace *workplace, const Profile *profile, BusKind bus, Supply supply,
                         GError **error);

/* Sets the session to test @profile with @sequence, on the bus and supply from the options. */
bool workplace_choose(Workplace *workplace, const Profile *profile, const Sequence *sequence,
                      GError **error);
