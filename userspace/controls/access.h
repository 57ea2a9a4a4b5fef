/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ACCESS_H
#define CTL_ACCESS_H

#include "task.h"

/* display_get_file(), but a wrong name or direction fails the task. */
bool control_find(struct task *task, const char *name, bool to_write, struct control *control);

/* Waits for a display that is being connected. One that is offline fails the task. */
bool display_await(struct task *task);

/* Whether it is offline or not on, so that one failure stands for all. */
bool display_rests(const struct display *display);

/*
 * These wait for a display that is warming up or changing its input, and return
 * 0 or a negative errno. Besides those of sysfs:
 *
 * EINPROGRESS  The driver keeps the brightness or bl_power for later.
 * ENOPROTOOPT  The driver has no backlight_sync.
 */
int control_read(struct task *task, const struct control *control, char value[TEXT_SIZE]);
int control_write(struct task *task, const struct control *control, const char *text);
int backlight_await(struct task *task);

/* Fails the task with explain_error(). */
void control_fail(struct task *task, const struct control *control, const char *text, int error);

#endif
