/* The drawing under a prompt that has no picture: the unit's position in its box, or the module. */
#include "ui/gtk/flaws/sketches.h"
#include "ui/gtk/parts/drawing.h"
#include "ui/gtk/run/prompts.h"

enum {
    LEAST_HEIGHT = 100,
    MODULE_HEIGHT = 170,
    LABEL_ROW = 26,
    TEXT_SIZE = 15,
    GAP = 4,
    STACK_WIDTH = 130
};
enum { POCKETS_IN_A_ROW = 10, POCKETS_DRAWN = 120, TRAYS_DRAWN = 40, ROW_HEIGHT_MAX = 52 };

static void draw_stack(Canvas *area, int trays, int chosen)
{
    double pitch = (area->height - LABEL_ROW) / trays;
    g_autofree char *title = g_strdup_printf(_("Tray %d of %d"), chosen + 1, trays);
    canvas_text(area, 0, LABEL_ROW / 2.0, 0, TEXT_SIZE, MUTED, title);
    for (int tray = 0; tray < trays; tray++)
        canvas_box(area, 0, LABEL_ROW + tray * pitch, STACK_WIDTH, pitch * 0.7,
                   tray == chosen ? BLUE : RULE);
}

/* A profile gives a tray's pocket count but not its layout, so each row has ten pockets. */
static void draw_pockets(Canvas *area, int pockets, int chosen)
{
    int rows = (pockets + POCKETS_IN_A_ROW - 1) / POCKETS_IN_A_ROW;
    double left = STACK_WIDTH + LABEL_ROW;
    double width = (area->width - left) / POCKETS_IN_A_ROW;
    double height = MIN((area->height - LABEL_ROW) / rows, ROW_HEIGHT_MAX);
    canvas_text(area, left, LABEL_ROW / 2.0, 0, TEXT_SIZE, MUTED,
                _("Its pockets, as they are counted. Your tray's rows may differ."));
    for (int pocket = 0; pocket < pockets; pocket++) {
        int row = pocket / POCKETS_IN_A_ROW;
        Point at = {left + pocket % POCKETS_IN_A_ROW * width, LABEL_ROW + row * height};
        canvas_box(area, at.x, at.y, width - GAP, height - GAP, pocket == chosen ? BLUE : WASH);
        canvas_text(area, at.x + (width - GAP) / 2, at.y + (height - GAP) / 2, 0.5,
                    MIN(TEXT_SIZE, height - GAP), pocket == chosen ? WHITE : MUTED,
                    QUANTITY(pocket + 1, ""));
    }
}

static bool can_be_drawn(const Packing *packing)
{
    return packing->tray_size > 0 && packing->tray_size <= POCKETS_DRAWN &&
           packing->box_trays > 0 && packing->box_trays <= TRAYS_DRAWN;
}

/*
 * Returns false for a prompt about an instrument's manual controls, and for the room temperature,
 * which is asked before any unit is loaded.
 */
static bool is_about_a_unit(const Prompt *prompt)
{
    return !prompt ||
           (!prompt->manual_action && (prompt->kind != PROMPT_VALUE || unit_progress_has_unit()));
}

static gboolean draw(GtkWidget *widget, cairo_t *cairo)
{
    const Prompt *prompt = link_question();
    const Profile *profile = app_profile();
    Canvas area = drawing_canvas(widget, cairo);
    if (!profile || area.height < LEAST_HEIGHT)
        return TRUE;
    const Packing *packing = &profile->packing;
    if (prompt && prompt->place && prompt->place_index >= 0 && can_be_drawn(packing)) {
        draw_stack(&area, packing->box_trays,
                   prompt->place_index / packing->tray_size % packing->box_trays);
        draw_pockets(&area, packing->tray_size, prompt->place_index % packing->tray_size);
    } else if (area.height >= MODULE_HEIGHT && is_about_a_unit(prompt)) {
        g_autoptr(GArray) no_flaws = g_array_new(FALSE, FALSE, sizeof(Flaw));
        sketch_module(&area, profile, no_flaws);
    }
    return TRUE;
}

void figure_build(void)
{
    ui_on("ask-figure", "draw", G_CALLBACK(draw));
}
