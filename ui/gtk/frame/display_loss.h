/* The only use of Xlib. It has a file of its own, because Xlib defines a type named Display too. */
#pragma once

/*
 * Replaces GDK's handler for a lost X server, which exits at once. @handler runs on the GTK thread.
 * It must not call GTK, and must end the program.
 */
void display_loss_set_handler(void (*handler)(void));
