/* A lot's earlier verdicts, which have since been replaced. */
#pragma once

#include "station/lots/lot.h"

typedef struct {
    LotVerdict verdict;
    int attempt;
    char *at;
    char *reason, *by, *approved_by; /* These describe the change that replaced the verdict. */
} EarlierVerdict;
extern const Layout earlier_verdict_layout;

/* Fills lot->earlier_verdicts and lot->follows_sort_or_rework from the events of this inspection
 * and all earlier inspections. */
void find_earlier_verdicts(Db *db, Lot *lot);
/* Returns translated text such as "rejected in inspection 1", or an empty string. */
char *earlier_verdicts_list(const Lot *lot);
