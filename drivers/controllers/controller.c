#include "drivers/controllers/controller.h"

#include <string.h>

void controller_init(Controller *controller, const ControllerModel *model)
{
    memset(controller, 0, sizeof *controller);
    controller->model = model;
    controller_reset(controller);
}

void controller_reset(Controller *controller)
{
    const ControllerModel *model = controller->model;
    controller->reg = (Registers){
        .mode = MODE_PAGE,
        .column_end = model->ram_columns - 1,
        .page_end = model->ram_pages - 1,
        .rows = model_commons(model),
        .contrast = model->reset_contrast,
        .clock = model->reset_clock,
        .precharge = 0x22,
        .com_layout = model->reset_com_layout,
        .vcomh = model->reset_vcomh,
        .drive_clocks = model->drive_clocks,
        .pump = model->reset_pump,
        .pump_level = model->reset_pump_level,
    };
    controller->arguments_due = 0;
}

static void set_addressing(const ControllerModel *model, Registers *reg, const Command *command)
{
    int value = command->value;
    switch (command->operation) {
    case OP_COLUMN_LOW:
        reg->column = (reg->column & 0xf0) | value;
        break;
    case OP_COLUMN_HIGH:
        reg->column = (reg->column & 0x0f) | value << 4;
        break;
    case OP_PAGE:
        reg->page = value;
        break;
    case OP_ADDRESS_MODE:
        reg->mode = (AddressMode)MIN(value & 3, MODE_PAGE);
        break;
    case OP_ADVANCE_PAGES:
        reg->mode = value ? MODE_ONE_COLUMN : MODE_PAGE;
        break;
    case OP_COLUMN_WINDOW:
        reg->column = reg->column_start = value % model->ram_columns;
        reg->column_end = command->bytes[2] % model->ram_columns;
        break;
    case OP_PAGE_WINDOW:
        reg->page = reg->page_start = value % model->ram_pages;
        reg->page_end = command->bytes[2] % model->ram_pages;
        break;
    case OP_LOCK:
        reg->locked = value & LOCKED;
        break;
    default:
        break;
    }
}

static void set_picture(const ControllerModel *model, Registers *reg, const Command *command)
{
    int row = command->value % model_commons(model);
    switch (command->operation) {
    case OP_START_LINE:
        reg->start_line = row;
        break;
    case OP_OFFSET:
        reg->offset = row;
        break;
    case OP_MULTIPLEX:
        reg->rows = MAX(row + 1, model->least_rows);
        break;
    case OP_SEGMENT_ORDER:
        reg->segments_reversed = command->value;
        break;
    case OP_SCAN_ORDER:
        reg->scan_reversed = command->value & SCAN_REVERSED;
        break;
    case OP_COM_LAYOUT:
        reg->com_layout = command->value;
        break;
    case OP_SHOW_RAM:
    case OP_ALL_ON:
        reg->all_on = command->operation == OP_ALL_ON;
        break;
    case OP_NORMAL:
    case OP_INVERT:
        reg->inverted = command->operation == OP_INVERT;
        break;
    case OP_DISPLAY_OFF:
    case OP_DISPLAY_ON:
        reg->on = command->operation == OP_DISPLAY_ON;
        break;
    default:
        break;
    }
}

static void set_drive(Registers *reg, const Command *command)
{
    switch (command->operation) {
    case OP_CONTRAST:
        reg->contrast = command->value;
        break;
    case OP_PUMP:
        reg->pump = command->value;
        break;
    case OP_PUMP_LEVEL:
        reg->pump_level = command->value;
        break;
    case OP_DRIVE_WIDTHS:
        reg->drive_clocks = (command->value & 0x3f) + 1;
        break;
    case OP_CLOCK:
        reg->clock = command->value;
        break;
    case OP_PRECHARGE:
        reg->precharge = command->value;
        break;
    case OP_VCOMH:
        reg->vcomh = command->value;
        break;
    default:
        break;
    }
}

static void begin_command(Controller *controller, guint8 opcode)
{
    const CommandSpec *spec = model_command(controller->model, opcode);
    Command *command = &controller->pending;
    *command = (Command){.bytes = {opcode}, .size = 1};
    if (!spec)
        return;
    command->name = spec->operation == OP_STRAY ? NULL : spec->name;
    command->operation = spec->operation;
    command->value = opcode - spec->first;
    controller->arguments_due = spec->arguments;
}

const Command *controller_command(Controller *controller, guint8 byte)
{
    Command *command = &controller->pending;
    if (controller->arguments_due) {
        command->bytes[command->size++] = byte;
        command->value = command->bytes[1];
        controller->arguments_due--;
    } else {
        begin_command(controller, byte);
    }
    if (controller->arguments_due)
        return NULL;
    if (!controller->reg.locked || command->operation == OP_LOCK) {
        set_addressing(controller->model, &controller->reg, command);
        set_picture(controller->model, &controller->reg, command);
        set_drive(&controller->reg, command);
    }
    return command;
}

static bool step(int *at, int start, int end, int size)
{
    bool wraps = *at == end;
    *at = wraps ? start : (*at + 1) % size;
    return wraps;
}

static void advance(Controller *controller)
{
    Registers *reg = &controller->reg;
    int columns = controller->model->ram_columns;
    int pages = controller->model->ram_pages;
    if (reg->mode == MODE_VERTICAL || reg->mode == MODE_ONE_COLUMN) {
        if (step(&reg->page, reg->page_start, reg->page_end, pages) && reg->mode == MODE_VERTICAL)
            step(&reg->column, reg->column_start, reg->column_end, columns);
    } else if (step(&reg->column, reg->column_start, reg->column_end, columns) &&
               reg->mode == MODE_HORIZONTAL) {
        step(&reg->page, reg->page_start, reg->page_end, pages);
    }
}

/* Returns the RAM cell that mirrors @cell along the segment axis. */
static RamCell opposite(const ControllerModel *model, RamCell cell)
{
    if (model->columns_are_commons)
        cell.page = model->ram_pages - 1 - cell.page;
    else
        cell.column = model->ram_columns - 1 - cell.column;
    return cell;
}

/* If a byte holds eight segments, mirroring the segments also reverses the byte's bits. */
static guint8 opposite_byte(const ControllerModel *model, guint8 byte)
{
    if (!model->columns_are_commons)
        return byte;
    guint8 reversed = 0;
    for (int bit = 0; bit < PAGE_BITS; bit++)
        reversed = (guint8)(reversed << 1 | (byte >> bit & 1));
    return reversed;
}

/* Returns the RAM cell at the pointer, and advances the pointer. */
static RamCell access_ram(Controller *controller)
{
    Registers *reg = &controller->reg;
    reg->column %= controller->model->ram_columns;
    RamCell cell = {reg->page, reg->column, 0};
    advance(controller);
    return reg->segments_reversed ? opposite(controller->model, cell) : cell;
}

static guint8 in_segment_order(const Controller *controller, guint8 byte)
{
    return controller->reg.segments_reversed ? opposite_byte(controller->model, byte) : byte;
}

void controller_data(Controller *controller, guint8 byte)
{
    if (controller->reg.locked)
        return;
    RamCell cell = access_ram(controller);
    controller->ram[cell.page][cell.column] = in_segment_order(controller, byte);
    controller->written[cell.page][cell.column] = true;
}

guint8 controller_read(Controller *controller)
{
    guint8 fetched = controller->read_latch;
    RamCell cell = access_ram(controller);
    controller->read_latch = in_segment_order(controller, controller->ram[cell.page][cell.column]);
    return fetched;
}

void controller_mirror_ram(Controller *controller)
{
    const Controller before = *controller;
    const ControllerModel *model = controller->model;
    for (int page = 0; page < model->ram_pages; page++)
        for (int column = 0; column < model->ram_columns; column++) {
            RamCell from = opposite(model, (RamCell){page, column, 0});
            controller->ram[page][column] =
                opposite_byte(model, before.ram[from.page][from.column]);
        }
}

double controller_pump_volts(const Controller *controller)
{
    const ControllerModel *model = controller->model;
    const Registers *reg = &controller->reg;
    return model->pump_volts ? model->pump_volts(reg->pump, reg->pump_level) : 0;
}

double controller_vcomh_ratio(const Controller *controller)
{
    const ControllerModel *model = controller->model;
    double fraction = MIN(1.0, (double)controller->reg.vcomh / model->vcomh_high);
    return model->vcomh_low_ratio + fraction * (model->vcomh_high_ratio - model->vcomh_low_ratio);
}

static int clocks_per_row(const Registers *reg)
{
    return (reg->precharge & 0x0f) + (reg->precharge >> 4) + reg->drive_clocks;
}

double controller_drive_share(const Controller *controller)
{
    return (double)controller->reg.drive_clocks / clocks_per_row(&controller->reg);
}

double controller_frame_hz(const Controller *controller)
{
    const ControllerModel *model = controller->model;
    const Registers *reg = &controller->reg;
    int steps = (reg->clock >> 4) - (model->reset_clock >> 4);
    return model->oscillator_hz * (1 + 0.05 * steps) /
           (((reg->clock & 0x0f) + 1) * clocks_per_row(reg) * reg->rows);
}
