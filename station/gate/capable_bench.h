/* A lot may not go on at a bench that cannot find what has already failed in it. */
#pragma once

#include "station/lots/lot.h"

/*
 * Fails if a unit of the delivery has failed with one of the defects in @bench_lacks, unless this
 * inspection is a resubmission with an approver.
 */
bool gate_check_bench(Db *db, const Lot *lot, DefectSet bench_lacks, GError **error);
