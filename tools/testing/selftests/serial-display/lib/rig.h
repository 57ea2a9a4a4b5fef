/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display of any protocol behind one description, on a port from a pool that
 * suites share. A suite's .dtsi includes lib/pool.dtsi. Polling starts out off.
 * An int result is 0 or a negative errno.
 */
#ifndef LIB_RIG_H
#define LIB_RIG_H

#include "display.h"
#include "klog.h"

enum family_id { DIGITALVIEW, SCOM, NEC, MDC, LG, MULTISYNC, SICP, NEC_WRITE_ONLY, NR_FAMILIES };

#define NR_PROTOCOLS	NEC_WRITE_ONLY
#define NR_LEVELS	3

/* Tests keep each level in a range of its own, so that a value shows whose it is. */
struct level {
	const char *name;
	int min;
	int max;
};

/* The first two of a family's levels */
enum { CONTRAST, VOLUME };

struct family {
	const char *name;
	const char *pool;
	unsigned int nr_ports;
	const char *model;
	const char *setup;
	unsigned int timeout_ms;	/* after which the driver has given up on an answer */
	struct level levels[NR_LEVELS];
	const char *backlight;		/* the emulator's value behind brightness */
	/* How commands begin, in hex, for a fault's "on" and for log patterns */
	const char *get_contrast;
	const char *set_contrast;
	const char *set_volume;
	const char *get_backlight;
	const char *set_backlight;
	const char *standby;
};

extern const struct family rig_families[NR_FAMILIES];

struct rig {
	const struct family *family;
	struct display display;
	struct emulator *emu;
	const char *dir;
	struct klog log;	/* the display's lines since rig_prepare() */
	bool may_wear;		/* one of them may warn of unbroken change */
	int claim;
};

/* Claim a port, if need be by waiting for number @hint, and start the emulator. */
int rig_prepare(struct rig *rig, enum family_id family, unsigned int hint);
/* The same on a suite's own port, with another of the emulator's models unless that is NULL. */
int rig_prepare_on(struct rig *rig, enum family_id family, const char *port, const char *model);
/* Bind, and wait until the display is online. */
int rig_connect(struct rig *rig);
void rig_stop(struct rig *rig);

/* One rig for each protocol, all online */
int rigs_start(struct rig rigs[NR_PROTOCOLS]);
void rigs_stop(struct rig rigs[NR_PROTOCOLS]);

#define for_each_rig(each, rigs) \
	for (__auto_type each = (rigs); (each) < (rigs) + NR_PROTOCOLS; (each)++)

bool rig_is(const struct rig *rig, enum family_id family);
int rig_dim(struct rig *rig, int level);
int rig_poll_every(struct rig *rig, unsigned int ms);
/* Wait until the emulator's backlight is at @level. */
int rig_await_backlight(struct rig *rig, int level);
/* Wait until the driver has sent this many more requests. */
int rig_await_requests(struct rig *rig, long count);
/* Whether every level can be set, reaches the display and reads back. */
bool rig_works(struct rig *rig);
/* Whether the log comes to hold just this many lines of each kind. */
bool rig_logged(struct rig *rig, unsigned int offline, unsigned int online);

/* A child that writes a file and exits with the errno, or -1. */
pid_t rig_spawn_write(struct rig *rig, const char *file, const char *text);
/* Such a child, once it waits for an answer that is allowed ten seconds and never comes. */
pid_t rig_spawn_stuck_write(struct rig *rig);
/* Whether the child was still running, and has now died of a signal. */
bool kill_and_reap(pid_t child);

#endif
