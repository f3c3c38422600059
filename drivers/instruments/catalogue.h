/*
 * Instrument files. Each gives an instrument's specifications, and its SCPI commands if libsigrok
 * has no driver for it. docs/files.md describes the keys.
 */
#pragma once

#include "base/ini.h"

typedef enum {
    ROLE_SUPPLY,
    ROLE_METER,
    ROLE_VOLTMETER,
    ROLE_ANALYZER,
    ROLE_CAMERA,
    ROLE_COLORIMETER,
    ROLE_COUNT
} Role;
extern const char *const role_names[];

enum { METER_RANGES_MAX = 12 };

/*
 * {output} and {value} in a command are placeholders. Commands that the role does not need may be
 * NULL.
 */
typedef struct {
    const char *setup, *error;
    double gap_seconds; /* The pause between commands. */
    const char *read, *function, *is_amps, *high_range, *auto_range;
    const char *outputs, *set_volts, *set_amps, *on, *off;
    const char *get_volts, *get_amps, *get_on, *get_measured;
    const char *get_measured_amps; /* NULL if the supply cannot report its current. */
    int first_on_bit; /* The first output's bit if get_on returns a status word, else -1. */
} ScpiCommands;

/* A figure that the file does not give is NAN. */
typedef struct {
    Ini *ini; /* Owns every string here. NULL for a libsigrok driver with no instrument file. */
    Role role;
    const char *title, *identity, *serialcomm;
    double open_seconds;
    double limit_error_amps;
    double integration_seconds, interval_seconds;
    double ranges[METER_RANGES_MAX];
    char **dials; /* The dial position for each range, or NULL if the meter has no dial. */
    int range_count, counts;
    double start_seconds, bytes_per_second, block_bytes;
    ScpiCommands scpi; /* scpi.setup is NULL if libsigrok drives the instrument. */
} InstrumentModel;

/* Reads the instrument file whose name or path is @driver. If none exists, @model stays empty. */
bool instrument_model_load(const char *driver, InstrumentModel *model, GError **error);
void instrument_model_clear(InstrumentModel *model);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(InstrumentModel, instrument_model_clear)

/* Returns the name of the instrument file that matches the *IDN? reply @identity, or NULL. */
char *instrument_model_for(const char *identity);
/* Returns the name of an instrument file that starts with @driver or is spelt like it, or NULL. */
char *instrument_model_near(const char *driver);
