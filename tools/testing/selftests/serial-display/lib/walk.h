/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Take a display through everything in its manual, checking sysfs, the bytes
 * that the emulator received and what it holds afterwards. Each walk returns
 * whether all was as the manual says, and prints what was not.
 */
#ifndef LIB_WALK_H
#define LIB_WALK_H

#include "check.h"
#include "manual.h"

/* Start the emulator and the driver, with polls off so that each request has a cause. */
int walk_start(struct display *display, const char *port, const struct manual *manual,
	       const char *setup);

/* Exactly the model's files, with their ranges and lists. */
bool walk_files(struct display *display, const struct manual *manual);
/* Both ends of every level, steps and reset. */
bool walk_levels(struct display *display, const struct manual *manual);
/* Every word of every choice and switch, and reset. */
bool walk_choices(struct display *display, const struct manual *manual);
/* What is past a known range is refused unsent; past an assumed one it goes through. */
bool walk_limits(struct display *display, const struct manual *manual);
bool walk_actions(struct display *display, const struct manual *manual);
/* Every file follows a change at the display. It must come straight after walk_start(). */
bool walk_queries(struct display *display, const struct manual *manual);
bool walk_backlight(struct display *display, const struct manual *manual);

#endif
