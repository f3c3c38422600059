/*
 * A session, with the bench that it works at. Only here is it known whether that bench is virtual:
 * the station sees a bench file and an Operator either way.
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

/* Whether the options suit the kind of bench. workplace_open() asks this too. */
bool workplace_check_options(const StationOptions *options, GError **error);
/* Reads the bench file, and starts the virtual bench if it is one. @options must outlive it. */
Workplace *workplace_open(StationOptions *options, const Operator *person, GError **error);
void workplace_close(Workplace *workplace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workplace, workplace_close)

/* Refuses a --fault that this module cannot have. */
bool workplace_check_module(const Workplace *workplace, const Profile *profile, GError **error);
/* For manual control, where no prompt asks for a unit: puts one in the virtual socket. */
bool workplace_seat_unit(Workplace *workplace, const Profile *profile, BusKind bus, Supply supply,
                         GError **error);

/* Has the session test @profile with @sequence, on the bus and the supply that the options give. */
bool workplace_choose(Workplace *workplace, const Profile *profile, const Sequence *sequence,
                      GError **error);
