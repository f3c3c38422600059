/* A failure may not be tested away by a bench or a sequence that cannot find it. */
#pragma once

#include "station/lots/lot.h"

/*
 * Fails if a unit of the delivery has failed with one of the defects in @bench_lacks, unless this
 * inspection is a resubmission with an approver.
 */
bool gate_check_bench(Db *db, const Lot *lot, DefectSet bench_lacks, GError **error);

/*
 * Fails if the last verdict of @serial is a failure that the production run @lot could not find
 * again, on a bench that lacks @bench_lacks.
 */
bool gate_check_retest(Db *db, const Lot *lot, const char *serial, DefectSet bench_lacks,
                       GError **error);
