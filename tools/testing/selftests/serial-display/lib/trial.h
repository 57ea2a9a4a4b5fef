/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Tests that spend their time waiting for the driver's timeouts. The kernel's
 * harness would take them in turn; here each runs for each of its families at
 * the same time, in a process and on a prepared rig of its own.
 */
#ifndef LIB_TRIAL_H
#define LIB_TRIAL_H

#include <errno.h>

#include "check.h"
#include "kselftest.h"
#include "rig.h"
#include "sysfs.h"
#include "wait.h"

#define FOR(family)	(1U << (family))
#define NOT_SIGNAGE	(FOR(DIGITALVIEW) | FOR(SCOM) | FOR(NEC))
#define SIGNAGE		(FOR(MDC) | FOR(LG) | FOR(MULTISYNC) | FOR(SICP))
#define EVERY_PROTOCOL	(NOT_SIGNAGE | SIGNAGE)
#define EVERY_FAMILY	(EVERY_PROTOCOL | FOR(NEC_WRITE_ONLY))

struct trial {
	const char *name;
	unsigned int families;
	void (*run)(struct rig *rig, const struct trial *trial);
	/* For one function that serves several trials */
	const char *text;
	long number;
	/*
	 * A port of the suite's own, in place of one from the pool; trials that share it
	 * take turns. A name that ends in "-" is completed with the family's.
	 */
	const char *port;
	const char *model;	/* on such a port, the emulator's if it is not the family's */
	const char *setup;	/* control commands that run first */
	const void *data;	/* for the function, like text and number */
};

/* Other members may follow, by name. */
#define TRIAL(function, ...)		VARIANT(function, function, __VA_ARGS__)
#define VARIANT(name, ...)		TRIAL_ROW(#name, __VA_ARGS__)
#define TRIAL_ROW(name, function, families, ...) { name, families, function, __VA_ARGS__ }

/* These end the trial, with the end of the emulator's log, unless they hold. */
#define MUST(condition)	trial_compare(true, !!(condition), #condition, __FILE__, __LINE__)
#define MUST_EQ(expected, seen)	trial_compare(expected, seen, #seen, __FILE__, __LINE__)
#define MUST_OK(call)	trial_compare(0, call, #call, __FILE__, __LINE__)

void trial_compare(long expected, long seen, const char *what, const char *file, int line);

/* Print the results as KTAP, and exit. */
void trials_run(const struct trial *trials, size_t count);

#define TRIALS_MAIN(trials) \
	int main(void) \
	{ \
		trials_run(trials, ARRAY_SIZE(trials)); \
	}

#endif
