#include "ui/gtk/frame/settle.h"

#include "ui/gtk/app.h"

#include <string.h>

#define STATE_PROPERTY gdk_atom_intern_static_string("OLEDQC_STATE")
#define STRING_TYPE gdk_atom_intern_static_string("STRING")

enum { POLL_MS = 5, BITS_PER_CHARACTER = 8 };

/* Its address is the data of every input timer, by which the main loop can find them. */
static char input_timer_tag;

guint settle_timeout_add(guint interval_ms, GSourceFunc function)
{
    return g_timeout_add(interval_ms, function, &input_timer_tag);
}

static bool is_settled(void)
{
    return !g_main_context_find_source_by_user_data(NULL, &input_timer_tag) &&
           !tasks_are_outstanding();
}

static gboolean reply_once_settled(void *unused)
{
    (void)unused;
    if (!is_settled())
        return G_SOURCE_CONTINUE;
    /* The layout is otherwise brought up to date only at the next frame. */
    gtk_container_check_resize(ui("window"));
    const char *state = !app.busy ? "idle" : link_question() ? "asking" : "working";
    gdk_property_change(gtk_widget_get_window(ui("window")), STATE_PROPERTY, STRING_TYPE,
                        BITS_PER_CHARACTER, GDK_PROP_MODE_REPLACE, (const guchar *)state,
                        (int)strlen(state));
    return G_SOURCE_REMOVE;
}

static gboolean on_property(GtkWidget *window, const GdkEventProperty *event)
{
    (void)window;
    if (event->atom == STATE_PROPERTY && event->state == GDK_PROPERTY_DELETE)
        g_timeout_add(POLL_MS, reply_once_settled, NULL);
    return FALSE;
}

void settle_build(void)
{
    gtk_widget_add_events(ui("window"), GDK_PROPERTY_CHANGE_MASK);
    ui_on("window", "property-notify-event", G_CALLBACK(on_property));
    g_timeout_add(POLL_MS, reply_once_settled, NULL);
}
