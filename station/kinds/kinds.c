#include "station/lots/kind.h"

const char *const lot_verdict_names[] = {N_("open"), N_("accepted"), N_("rejected"), NULL};

extern const RunKind kind_sampling, kind_line, kind_reliability;

const RunKind *const run_kinds[] = {
    [KIND_SAMPLING] = &kind_sampling,
    [KIND_LINE] = &kind_line,
    [KIND_RELIABILITY] = &kind_reliability,
};
