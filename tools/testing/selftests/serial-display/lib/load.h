/* SPDX-License-Identifier: GPL-2.0-only */
/* Threads that read, write and dim a rig's display as fast as it lets them. */
#ifndef LIB_LOAD_H
#define LIB_LOAD_H

#include <pthread.h>
#include <stdatomic.h>

#include "rig.h"

#define MAX_CLIENTS	16

enum client_job { CLIENT_READS, CLIENT_WRITES, CLIENT_DIMS };

struct client {
	struct load *load;
	enum client_job job;
	const struct level *level;
	pthread_t thread;
	atomic_long successes;
};

struct load {
	struct rig *rig;
	bool may_vanish;	/* the display is being unbound, which is no failure */
	struct client clients[MAX_CLIENTS];
	size_t nr_clients;
	atomic_bool stopping;
	atomic_long errors;
	atomic_long foreign_values;	/* read, and outside the level's own range */
};

/* Set rig and may_vanish, and zero the rest, first. Aborts if no thread can be had. */
void load_add(struct load *load, enum client_job job, unsigned int level);
/* This many readers and writers of each level, and as many dimmers */
void load_add_crowd(struct load *load, unsigned int each);
/* The successes of the client that has had the fewest */
long load_progress(const struct load *load);
void load_stop(struct load *load);

#endif
