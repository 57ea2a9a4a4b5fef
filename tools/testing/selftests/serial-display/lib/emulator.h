/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Start display-emulator on the far end of a port, steer it and read its log.
 * Documentation/emulator.rst lists the models, control commands and values.
 *
 * Functions that return int give 0 or a negative errno, and print the cause of
 * a failure as a KTAP comment. Control commands may come from any thread or
 * child process; the log functions belong to one thread.
 */
#ifndef SELFTESTS_EMULATOR_H
#define SELFTESTS_EMULATOR_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>

#ifndef __printf
#define __printf(a, b) __attribute__((format(printf, a, b)))
#endif

#define EMULATOR_FRAME_MAX	128	/* longer frames are cut short in an event */
#define EMULATOR_ERROR		LONG_MIN

enum emulator_event_kind {
	EMULATOR_REQUEST,	/* also one that a deaf or absent display ignored */
	EMULATOR_REPLY,
	EMULATOR_JUNK,		/* received bytes that are no request */
};

struct emulator_event {
	enum emulator_event_kind kind;
	int64_t start_ns;	/* CLOCK_MONOTONIC: the first bit on the wire */
	int64_t end_ns;		/* and the last */
	int address;		/* on a bus or chain, otherwise -1 */
	size_t frame_len;
	size_t command_len;
	uint8_t frame[EMULATOR_FRAME_MAX];
	/*
	 * A request without its framing: the Digital View command (also from
	 * inside MCC), SCOM's three letters and data, or NEC's ID1, ID2 and data.
	 * Documentation/emulator.rst has the forms of the signage displays.
	 */
	uint8_t command[EMULATOR_FRAME_MAX];
};

struct emulator {
	pid_t pid;
	char dir[64];
	char pty[80];		/* the host's end, when started without a device */
	FILE *log;
	struct emulator_event *events;
	size_t nr_events;
	size_t max_events;
};

/*
 * Run $DISPLAY_EMULATOR, or display-emulator from PATH, as @model on @device
 * (NULL: a new pty). @setup (or NULL) holds control commands, separated by
 * semicolons, that run before it listens: "set baud 9600; set backlight 16".
 * Returns once it listens. It dies with the calling thread.
 */
int emulator_start(struct emulator *emu, const char *device, const char *model,
		   const char *setup);
/* Harmless on an emulator that is zeroed or already stopped. */
void emulator_stop(struct emulator *emu);

/* Run control commands: "power off", "@3 deaf 500", "fault twice count=2 on=81". */
int emulator_do(const struct emulator *emu, const char *fmt, ...) __printf(2, 3);
/* The answer as text: "get input" gives "vga1". */
int emulator_text(const struct emulator *emu, char *text, size_t size, const char *fmt, ...)
	__printf(4, 5);
/* The answer as a number, or EMULATOR_ERROR: "get contrast", "count stored". */
long emulator_number(const struct emulator *emu, const char *fmt, ...) __printf(2, 3);
/* Repeat a command until it answers @expected, for at most WAIT_DEADLINE_MS. */
int emulator_await_number(const struct emulator *emu, long expected, const char *fmt, ...)
	__printf(3, 4);

/* Forget the log so far: the functions below see only what follows. */
void emulator_mark(struct emulator *emu);
/* Bring emu->events up to date, which may move it. Returns emu->nr_events. */
size_t emulator_read_log(struct emulator *emu);
/* Print the end of the log as KTAP comments. */
void emulator_print_log(struct emulator *emu);

/*
 * A pattern is hex bytes and 'quoted text', and must equal an event's whole
 * frame or its whole command. ".." is any byte, a final "*" any further bytes,
 * and a leading "@N" a bus address: "e0 '10'", "@3 'BRT' ..", "03 10 *".
 */
bool emulator_matches(const struct emulator_event *event, const char *pattern);
/* How many requests match. */
int emulator_received(struct emulator *emu, const char *fmt, ...) __printf(2, 3);
/*
 * Wait for a matching request and return the first, which is good until
 * the log is next read. On a timeout, print the log and return NULL.
 */
const struct emulator_event *emulator_await(struct emulator *emu, const char *fmt, ...)
	__printf(2, 3);

/* The bytes of a pattern without wildcards. Returns their number, or -EINVAL. */
int emulator_parse_bytes(const char *text, uint8_t *bytes, size_t size);

#endif
