/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EMULATOR_LOOP_H
#define EMULATOR_LOOP_H

#include "util.h"

/*
 * Call @ready each time that @fd becomes readable, until it is closed. Edge
 * triggered, since a pty or a virtio port reports a hang-up for as long as its
 * far end is closed.
 */
struct watch {
	int fd;
	void (*ready)(struct watch *watch);
};

void loop_init(void);
void loop_watch(struct watch *watch);
/* Wait for one round of events, or until @deadline. Returns false once told to end. */
bool loop_wait(int64_t deadline);
void loop_quit(void);
/* A listening Unix socket, removed at exit. */
int loop_listen(const char *path);
/* Returns a connected socket, or -1 with errno set. */
int loop_connect(const char *path);
void remove_at_exit(const char *path);

#endif
