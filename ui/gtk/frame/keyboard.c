#include "ui/gtk/frame/keyboard.h"

#include "base/limits.h"
#include "ui/gtk/app.h"
#include "ui/gtk/frame/keys.h"
#include "ui/gtk/frame/settle.h"

/*
 * A second Esc this soon after one that cancelled a form is ignored, and so is a second F5. On the
 * page that has appeared by then, they could stop a lot or power the socket.
 */
#define SECOND_PRESS_SECONDS 0.6

static const Shortcut action_shortcuts[] = {{GDK_KEY_F5, "action-done"}, {0, NULL}};
static const Shortcut window_shortcuts[] = {
    {GDK_KEY_Escape, "stop"},   {GDK_KEY_F1, "go-start"}, {GDK_KEY_F2, "go-lot"},
    {GDK_KEY_F3, "go-history"}, {GDK_KEY_F4, "go-bench"}, {GDK_KEY_F7, "go-quality"},
    {GDK_KEY_F8, "go-correct"}, {GDK_KEY_F9, "go-help"},  {0, NULL}};

static KeyGuard guard;
static guint key_timer;
/* When the keystroke that is now being acted on was pressed; otherwise GDK_CURRENT_TIME. */
static guint32 stroke_ms = GDK_CURRENT_TIME;

double keyboard_input_seconds(void)
{
    return (stroke_ms != GDK_CURRENT_TIME ? stroke_ms : gtk_get_current_event_time()) / 1e3;
}

bool keyboard_input_is_within(double seconds, double earlier)
{
    /* The display's clock wraps after 49 days, and the difference is then negative. */
    double elapsed = keyboard_input_seconds() - earlier;
    return elapsed >= 0 && elapsed < seconds;
}

void keyboard_forget(void)
{
    key_guard_forget(&guard);
}

/* Unlike gtk_widget_get_mapped(), this is true as soon as the widget's page is chosen. */
static bool is_on_current_page(GtkWidget *widget)
{
    for (; gtk_widget_get_parent(widget); widget = gtk_widget_get_parent(widget))
        if (!gtk_widget_get_visible(widget) || !gtk_widget_get_child_visible(widget))
            return false;
    return GTK_IS_WINDOW(widget);
}

static GtkButton *find_button(const Shortcut *shortcuts, unsigned key)
{
    for (const Shortcut *each = shortcuts; each && each->button; each++)
        if (each->key == key && is_on_current_page(ui(each->button)) &&
            gtk_widget_is_sensitive(ui(each->button)))
            return ui(each->button);
    return NULL;
}

bool keyboard_escape_cancels(void)
{
    return find_button(window_page()->shortcuts, GDK_KEY_Escape) != NULL;
}

static bool press_shortcut(unsigned key)
{
    static double cancelled_at = -INFINITY;
    static double confirmed_at = -INFINITY;
    double now = keyboard_input_seconds();
    if (key == GDK_KEY_Escape && keyboard_escape_cancels())
        cancelled_at = now;
    else if ((key == GDK_KEY_Escape &&
              keyboard_input_is_within(SECOND_PRESS_SECONDS, cancelled_at)) ||
             (key == GDK_KEY_F5 && keyboard_input_is_within(SECOND_PRESS_SECONDS, confirmed_at)))
        return true;
    const Shortcut *tables[] = {action_shortcuts, window_page()->shortcuts, window_shortcuts};
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        GtkButton *button = find_button(tables[i], key);
        if (button) {
            confirmed_at = key == GDK_KEY_F5 ? now : confirmed_at;
            gtk_button_clicked(button);
            return true;
        }
    }
    return false;
}

static void type(GtkWidget *entry, const char *text)
{
    g_signal_emit_by_name(entry, "insert-at-cursor", text);
}

/* A label's separators come from a scanner as Ctrl+], Ctrl+^ and Ctrl+D. */
static bool type_separator(GtkWidget *entry, const GdkEventKey *event)
{
    const char *sign = event->keyval == GDK_KEY_bracketright                                ? "␝"
                       : event->keyval == GDK_KEY_asciicircum || event->keyval == GDK_KEY_6 ? "␞"
                       : event->keyval == GDK_KEY_d                                         ? "␄"
                                                                                            : NULL;
    if (sign && event->state & GDK_CONTROL_MASK)
        type(entry, sign);
    return sign && event->state & GDK_CONTROL_MASK;
}

static bool is_answer(unsigned key)
{
    return window_page()->is_answer_key && window_page()->is_answer_key(key);
}

/* The keypad's keys and capital letters count as the plain ones. */
static unsigned plain_key(unsigned key)
{
    if (key >= GDK_KEY_KP_0 && key <= GDK_KEY_KP_9)
        return key - GDK_KEY_KP_0 + GDK_KEY_0;
    return key == GDK_KEY_KP_Enter ? GDK_KEY_Return : gdk_keyval_to_lower(key);
}

static bool is_objection(unsigned key)
{
    return window_page()->is_fail_key && window_page()->is_fail_key(key);
}

static void take_stroke(void)
{
    unsigned keys[STROKE_KEYS_MAX];
    stroke_ms = guard.last_ms;
    int count = key_guard_take(&guard, is_objection, keys);
    for (int i = 0; i < count; i++)
        if (is_answer(keys[i]) || is_objection(keys[i]))
            window_page()->answer(keys[i]);
    stroke_ms = GDK_CURRENT_TIME;
}

static void gather_scan(const GdkEventKey *event, Press press)
{
    static GString *scan;
    gunichar character = gdk_keyval_to_unicode(event->keyval);
    if (!scan)
        scan = g_string_new(NULL);
    if (press == PRESS_ALONE)
        g_string_truncate(scan, 0);
    if (plain_key(event->keyval) == GDK_KEY_Return && scan->len > 1 && app.testing &&
        window_is_on(&page_run))
        line_keep_scan(scan->str);
    else if (press != PRESS_REPEATED && g_unichar_isprint(character) &&
             scan->len < LIMIT_LINE_BYTES)
        g_string_append_unichar(scan, character);
}

static gboolean on_press(GtkWindow *window, const GdkEventKey *event)
{
    if (event->is_modifier)
        return FALSE;
    unsigned key = plain_key(event->keyval) | (event->state & GDK_CONTROL_MASK ? WITH_CTRL : 0);
    if (key_guard_has_ended(&guard, event->time))
        take_stroke();
    bool space_waited =
        guard.count == 1 && guard.keys[0].key == GDK_KEY_space && is_answer(GDK_KEY_space);
    Press press = key_guard_press(&guard, event->hardware_keycode, key, event->time);
    GtkWidget *focus = gtk_window_get_focus(window);
    bool typing = focus && GTK_IS_ENTRY(focus);
    if ((key & WITH_CTRL ? press == PRESS_ALONE : press != PRESS_REPEATED) && press_shortcut(key))
        return TRUE;
    if (!typing)
        gather_scan(event, press);
    /* In a burst, a space is part of what was scanned. */
    if (typing && press == PRESS_IN_BURST && space_waited)
        type(focus, " ");
    if (typing &&
        ((press == PRESS_IN_BURST && key == GDK_KEY_space) || type_separator(focus, event)))
        return key != GDK_KEY_space;
    if (is_answer(key) || (window_page()->key && window_page()->key(key)))
        return TRUE;
    return !typing && press != PRESS_ALONE && (key == GDK_KEY_Return || key == GDK_KEY_space);
}

static gboolean take_key(void *unused)
{
    (void)unused;
    key_timer = 0;
    /* The rest of a scan may be waiting behind a slow redraw. */
    if (gdk_events_pending()) {
        key_timer = settle_timeout_add(1, take_key);
        return G_SOURCE_REMOVE;
    }
    take_stroke();
    return G_SOURCE_REMOVE;
}

static gboolean on_release(GtkWindow *window, const GdkEventKey *event)
{
    (void)window;
    key_guard_release(&guard, event->hardware_keycode, event->time);
    g_clear_handle_id(&key_timer, g_source_remove);
    key_timer = settle_timeout_add(KEY_ALONE_MS, take_key);
    return FALSE;
}

/* This window never sees the release of a key that is let go in another window. */
static gboolean on_focus_lost(void)
{
    guard = (KeyGuard){0};
    return FALSE;
}

/* A fail key counts only after a pause, and a stop or a change of page must not come first. */
static void take_fail_keys_now(void)
{
    if (key_guard_interrupt(&guard, is_objection))
        take_stroke();
}

static bool may_leave_the_question(const GdkEvent *event)
{
    unsigned key = event->type == GDK_KEY_PRESS ? event->key.keyval : 0;
    return event->type == GDK_DELETE || key == GDK_KEY_Escape ||
           (key >= GDK_KEY_F1 && key <= GDK_KEY_F12);
}

/* An open list or dialog takes every key from the window, so F12 is caught before GTK sees it. */
static void on_any_event(GdkEvent *event, void *unused)
{
    (void)unused;
    if (may_leave_the_question(event))
        take_fail_keys_now();
    if (event->type == GDK_KEY_PRESS && event->key.keyval == GDK_KEY_F12)
        gtk_button_clicked(ui("stop"));
    else
        gtk_main_do_event(event);
}

void keyboard_build(void)
{
    gdk_event_handler_set(on_any_event, NULL, NULL);
    ui_on("window", "key-press-event", G_CALLBACK(on_press));
    ui_on("window", "key-release-event", G_CALLBACK(on_release));
    ui_on("window", "focus-out-event", G_CALLBACK(on_focus_lost));
}
