/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's uevents, as udev would get them. */
#ifndef LIB_UEVENT_H
#define LIB_UEVENT_H

#include <stdbool.h>

/* Listen from now on. A descriptor to close afterwards, or a negative errno. */
int uevent_listen(void);

/*
 * Read up to and including the first queued event with this action ("change"),
 * subsystem and device name that carries the variable ("KEY=value", or NULL for
 * any). False if none has come yet: use it inside wait_until().
 */
bool uevent_seen(int fd, const char *action, const char *subsystem, const char *name,
		 const char *variable);

#endif
