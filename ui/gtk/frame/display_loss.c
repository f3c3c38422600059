#include "ui/gtk/frame/display_loss.h"

#include <X11/Xlib.h>

static void (*on_loss)(void);

static int on_io_error(Display *display)
{
    (void)display;
    on_loss();
    return 0;
}

void display_loss_set_handler(void (*handler)(void))
{
    on_loss = handler;
    XSetIOErrorHandler(on_io_error);
}
