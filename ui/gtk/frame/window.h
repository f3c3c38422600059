/* The main window: the pages, and the bars across the top. */
#pragma once

#include "fixtures/socket/fixture.h"
#include "ui/gtk/link/tasks.h"

enum { WITH_CTRL = 1 << 30 };

/*
 * A key that presses a button while the button is visible and enabled. No barcode scanner sends
 * these keys.
 */
typedef struct {
    unsigned key;
    const char *button;
} Shortcut;
#define SHORTCUTS(...) ((const Shortcut[]){__VA_ARGS__, {0, NULL}})

/* A page, whose widgets are in @folder/@name.ui. Callbacks after enter() are optional. */
typedef struct {
    const char *folder, *name, *title, *tab;
    bool with_sidebar;
    /* With no bench, the page is not built, and the welcome page is shown instead. */
    bool needs_bench;
    /*
     * These take priority over the window's shortcuts. Every form has Esc for Cancel and F5 for its
     * main button.
     */
    const Shortcut *shortcuts;
    void (*build)(void);
    void (*enter)(void);
    /*
     * Returns whether @key is an answer key. If so, and the key guard accepts it, answer() is
     * called.
     */
    bool (*is_answer_key)(unsigned key);
    void (*answer)(unsigned key);
    /* Receives any other key immediately. Returns whether @key was used. */
    bool (*key)(unsigned key);
    /* Returns whether @key reports a defect. Such a key reaches answer() even between questions. */
    bool (*is_fail_key)(unsigned key);
} Page;

void window_build(void);
void window_show(void);
void window_go(const Page *page);
/* Goes to the page for the current lot or single unit. */
void window_go_to_lot(void);
/* Leaves a form and returns to the page that opened it. */
void window_go_back(void);
const Page *window_page(void);
bool window_is_on(const Page *page);
/* Makes @button lead to @page. */
void window_link(const char *button, const Page *page);
/* Sets the window's title to the question, and discards any key that was pressed earlier. */
void window_new_question(const char *title);
/* Shows @text in a line across the top of the window. NULL clears the line. */
void window_notice(const char *text);
/* Shows the task's error, if any. Returns whether the task succeeded. */
bool window_check(const Task *task);
void window_socket(SocketState state);
void window_refresh(void);
