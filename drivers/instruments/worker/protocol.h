/*
 * Requests and replies are lines of tab-separated, C-escaped fields on standard input and output.
 * A reply starts with "ok" or "error". A reply may be preceded by "edges N" lines, each followed by
 * N edges. After an error the worker exits, as libsigrok cannot be trusted to carry on.
 *
 *   open DRIVER CONN SERIALCOMM SETUP CHANNEL A|V|"" OTHER_PORTS
 *                                       ok MODEL SERIAL, then "streams" for a streaming meter
 *   sync                                ok
 *   read A|V                            ok VALUE RESOLUTION
 *   range high|auto                     ok
 *   outputs                             ok NAME,NAME... shared|own
 *   set CHANNEL VOLTS AMPS              ok
 *   output CHANNEL 0|1                  ok
 *   get CHANNEL volts|amps|on|measured  ok VALUE
 *   get CHANNEL measured-amps           ok VALUE, which is nan if the supply cannot tell
 *   arm RATE SAMPLES CHANNEL*16         ok RATE SAMPLE_BYTES; then edges; then ok SAMPLES
 *   stream FORMAT WIDTH HEIGHT RATE     ok
 *   control exposure|focus|gain VALUE   ok VALUE LEAST MOST
 *   frame SECONDS                       any frame, one byte per pixel, sent as edges; then ok
 *   colour                              ok LUMINANCE X Y
 *   file PATH CHANNEL*16                ok RATE RESOLUTION; then edges; then ok SAMPLES
 *   save PATH RATE SAMPLES N, N edges   ok
 */
#pragma once

#include <glib.h>

/* An edge has the sample number in its upper 48 bits and the 16 signal levels in its lower 16. */
#define EDGE(sample, levels) ((guint64)(sample) << 16 | (levels))
#define EDGE_SAMPLE(edge) ((gint64)((edge) >> 16))
#define EDGE_LEVELS(edge) ((unsigned)((edge)&0xffff))

enum { EDGES_PER_BLOCK = 8192 };

char *protocol_join(const char *const *fields);
char **protocol_split(const char *line);
