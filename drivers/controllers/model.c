#include "drivers/controllers/model.h"

extern const ControllerModel spd0301, ssd1305, ssd1306, ssd1309, ssd1312, ssd1315, sh1106, sh1107;

const ControllerModel *const controller_models[] = {
    &spd0301, &ssd1305, &ssd1306, &ssd1309, &ssd1312, &ssd1315, &sh1106, &sh1107, NULL,
};

const ControllerModel *model_find(const char *name)
{
    for (const ControllerModel *const *model = controller_models; *model; model++)
        if (g_ascii_strcasecmp((*model)->name, name) == 0)
            return *model;
    return NULL;
}

int model_segments(const ControllerModel *model)
{
    return model->columns_are_commons ? model->ram_pages * PAGE_BITS : model->ram_columns;
}

int model_commons(const ControllerModel *model)
{
    return model->columns_are_commons ? model->ram_columns : model->ram_pages * PAGE_BITS;
}

RamCell model_cell(const ControllerModel *model, int segment, int row)
{
    int down = model->columns_are_commons ? segment : row;
    return (RamCell){down / PAGE_BITS, model->columns_are_commons ? row : segment,
                     down % PAGE_BITS};
}

void model_cell_place(const ControllerModel *model, RamCell cell, int *segment, int *row)
{
    int down = cell.page * PAGE_BITS + cell.bit;
    *segment = model->columns_are_commons ? down : cell.column;
    *row = model->columns_are_commons ? cell.column : down;
}

const CommandSpec *model_command(const ControllerModel *model, guint8 opcode)
{
    for (int list = 0; list < COMMAND_LISTS; list++)
        for (const CommandSpec *spec = model->commands[list]; spec && spec->name; spec++)
            if (opcode >= spec->first && opcode <= spec->last)
                return spec;
    return NULL;
}

static const CommandSpec *command_for(const ControllerModel *model, Operation operation)
{
    /* Search from the last list, which has the most basic command for each operation. */
    for (int list = COMMAND_LISTS - 1; list >= 0; list--)
        for (const CommandSpec *spec = model->commands[list]; spec && spec->name; spec++)
            if (spec->operation == operation && model_command(model, spec->first) == spec)
                return spec;
    return NULL;
}

size_t model_encode(const ControllerModel *model, Operation operation, int value, guint8 *bytes)
{
    const CommandSpec *spec = command_for(model, operation);
    if (!spec)
        return 0;
    g_return_val_if_fail(spec->arguments < ENCODED_MAX, 0);
    if (!spec->arguments) {
        bytes[0] = (guint8)(spec->first + value);
        return 1;
    }
    bytes[0] = spec->first;
    bytes[1] = (guint8)value;
    return 2;
}
