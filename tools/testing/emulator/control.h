/* SPDX-License-Identifier: GPL-2.0-only */
/* Steering the emulator: its commands, and the socket that carries them. */
#ifndef EMULATOR_CONTROL_H
#define EMULATOR_CONTROL_H

#include <stdio.h>

#include "unit.h"

/* One control command as it applies to one display. */
struct call {
	struct unit *unit;
	int address;		/* given with @N, or NO_ADDRESS */
	char *args;
	FILE *answer;
};

/* Returns NULL, or what is wrong with @text as a time in milliseconds. */
const char *control_parse_ms(const char *text, int64_t *ns);

/* Commands return NULL, or what is wrong. */
const char *control_get(struct call *call);
const char *control_set(struct call *call);
const char *control_dump(struct call *call);
const char *control_range(struct call *call);
const char *control_lack(struct call *call);
const char *control_ignore(struct call *call);
const char *control_delay(struct call *call);
const char *control_held(struct call *call);
const char *control_forget(struct call *call);
const char *control_hostile(struct call *call);

/*
 * Run commands that are separated by semicolons, up to the first that fails.
 * @answer, to be freed, is that of the last one, or the cause of the failure.
 */
bool control_run(char *line, char **answer);

void control_listen(const char *path);
/* Send @line to a running emulator and print its answer. Returns an exit status. */
int control_send(const char *path, const char *line);

#endif
