/*
 * Shared declarations of the line scan. docs/faults.md describes the method. A line is a segment or
 * a common of the glass: segments are driven together, and commons one after another. Only pictures
 * with equal numbers of lit pixels are compared, so voltage sag under load does not affect the
 * result.
 */
#pragma once

#include "sequences/run.h"
#include "sequences/steps/light.h"

typedef enum { SEGMENTS, COMMONS } Axis;

/*
 * A group is suspect if it differs from the others by this many standard deviations of good groups.
 */
#define SUSPECT_SIGMAS 2.75

typedef struct {
    bool has[LINES_MAX];
} Lines;

typedef struct {
    Run *run;
    const Light *light;
    GRand *random; /* Chooses the groups, and the delays between readings. */
    Axis axis;
    int lines;
    int band_rows,
        /* Commons are scanned in bands: the band size, and the first common of the current band. */
        band;
    double line_amps; /* The approximate current of one good line. */
    /*
     * The measured current of one good line lit alone. Set by scan_locate() if it measures any
     * line.
     */
    double lone_amps;
    double frame_seconds;
    /* One pulse of a single lit common, as a fraction of its reading. 0 for segments. */
    double pulse_share;

    /* The lines to measure one at a time, and a few lines that seem good. */
    Lines suspects, references;
    int group_of[LINES_MAX];
    Lines open;
} Scan;

bool scan_show(Scan *scan, const Lines *lines, GError **error);
/* Makes the controller scan only the band that starts at common @first. */
bool scan_select_band(Scan *scan, int first, GError **error);
/* Returns the first common of the band that contains @line. */
int scan_band_of(const Scan *scan, int line);
/* Sets @amps to the mean of @count readings, taken at random phases of the frame. */
bool scan_read(Scan *scan, int count, double *amps, GError **error);
/*
 * Returns the number of readings that average noise and ripple down to @share of one line's
 * current.
 */
int scan_readings_for(const Scan *scan, double share);
/*
 * Returns how far a good group of @size lines may differ from the others, in units of one line's
 * current.
 */
double scan_allowance(const Scan *scan, double spread, int size);
void scan_suspect_all(Scan *scan);

/* Each of these sets the scan's suspects, references and group_of. */
bool scan_segment_groups(Scan *scan, GError **error);
bool scan_common_bands(Scan *scan, GError **error);
/* Measures the suspect lines and sets scan->open. */
bool scan_locate(Scan *scan, GError **error);
/*
 * Checks for a column offset: dark lines at one edge are not open if as many lines light up when
 * the RAM beyond the other edge is written.
 */
bool scan_check_offset(Scan *scan, GError **error);
