/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_EXPLAIN_H
#define CTL_EXPLAIN_H

#include "display.h"

/* A cause and its remedy. Returned by value, as several threads explain at once. */
struct message {
	char text[VALUE_SIZE + 2 * NAME_MAX];
};

/* The display has no control of this name. */
struct message explain_name(const struct display *display, const char *name);

/* The control does not take this text. */
struct message explain_value(const struct control *control, const char *text);

/* A negative errno from control_write() of this text, or with NULL from a read. */
struct message explain_error(const struct display *display, const struct control *control,
			     const char *text, int error);

struct message explain_offline(const struct display *display);

#endif
