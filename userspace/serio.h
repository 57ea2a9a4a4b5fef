/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SERIO_H
#define CTL_SERIO_H

#include <signal.h>
#include <stdbool.h>

#include "tty.h"

/* A tty in the hands of the kernel's serio layer. */
struct serio {
	bool stop_requested;
	char dir[64];
};

/* Returns once the driver has bound, or false if the port ended first. */
bool serio_start(struct serio *serio, const struct tty *tty);
void serio_wait_for_end(struct serio *serio);
bool serio_tty_is_gone(const struct tty *tty);

/* SIGCHLD, and those that ask attach to stop */
void serio_awaited_signals(sigset_t *signals);

#endif
