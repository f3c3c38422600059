/* A finished gauge study, as a document or as JSON. */
#pragma once

#include "base/json.h"
#include "reports/letterhead.h"
#include "station/gauge/study.h"

/* Whether @path ends in .pdf or .html, and can be written. */
bool gauge_report_check_path(const char *path, GError **error);
/*
 * Writes the report atomically, in the current language. @study must have been created in English.
 */
bool gauge_report_write(const GaugeStudy *study, const Letterhead *letterhead, const char *path,
                        GError **error);

/* Writes the study's members into a JSON object that is already open. */
void gauge_write_json_fields(const GaugeStudy *study, JsonOut *json);
