#include "sequences/progress.h"

#include "sequences/run.h"

static StageStatus status_of(const Run *run, guint index)
{
    int record = run->round.first_record + (int)index;
    if (record >= rows_count(&run->unit->steps))
        return record == rows_count(&run->unit->steps) ? STAGE_NOW : STAGE_TO_COME;
    StepOutcome outcome = ((const StepRecord *)rows_at(&run->unit->steps, record))->outcome;
    return outcome == OUTCOME_PASS      ? STAGE_PASSED
           : outcome == OUTCOME_SKIPPED ? STAGE_SKIPPED
                                        : STAGE_FAILED;
}

/* Returns the status of a series of automatic steps after adding a step whose status is @next. */
static StageStatus combined_status(StageStatus series, StageStatus next)
{
    if (series == STAGE_NOW || next == STAGE_NOW)
        return STAGE_NOW;
    return series == STAGE_FAILED || next == STAGE_FAILED ? STAGE_FAILED : series;
}

static void add_stages(const Run *run, GArray *stages)
{
    const GPtrArray *steps = run->round.steps;
    for (guint i = 0; i < steps->len;) {
        const Step *step = steps->pdata[i];
        const StepKind *kind = step->kind;
        Stage stage = {kind->title_of ? kind->title_of(step) : _(kind->title), status_of(run, i)};
        bool worth_showing = kind->asks || step->judges;
        for (i++; !kind->asks && i < steps->len; i++) {
            const Step *next = steps->pdata[i];
            if (next->kind->asks)
                break;
            stage.status = combined_status(stage.status, status_of(run, i));
            worth_showing |= next->judges;
        }
        if (!kind->asks)
            stage.title = _("Instruments");
        if (worth_showing)
            g_array_append_val(stages, stage);
    }
}

Progress *progress_of(const Run *run)
{
    Progress *progress = g_new0(Progress, 1);
    Unit bare = *run->unit;
    bare.attachments = rows_new(&attachment_layout);
    progress->unit = unit_copy(&bare);
    rows_clear(&bare.attachments);
    progress->stages = g_array_new(FALSE, FALSE, sizeof(Stage));
    progress->round = run->round.number;
    progress->rounds = run->round.count;
    add_stages(run, progress->stages);
    return progress;
}

void progress_free(Progress *progress)
{
    if (!progress)
        return;
    unit_free(progress->unit);
    g_array_unref(progress->stages);
    g_free(progress);
}
