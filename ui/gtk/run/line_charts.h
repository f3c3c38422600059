/* The charts of the current production run: its defects, and each measured current. */
#pragma once

void line_charts_build(void);
/* Empties the charts for a new run. */
void line_charts_clear(void);
/* Rebuilds the charts from the records, once any rebuild in progress has finished. */
void line_charts_refresh(void);
