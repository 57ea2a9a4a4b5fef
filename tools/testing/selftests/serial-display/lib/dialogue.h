/* SPDX-License-Identifier: GPL-2.0-only */
/* Talking to the emulator over a pty, with no driver in between. */
#ifndef LIB_DIALOGUE_H
#define LIB_DIALOGUE_H

#include "emulator.h"

/* Bytes are written as for emulator_parse_bytes(). A list of turns ends with an empty one. */
struct turn {
	const char *request;
	const char *reply;	/* "" is silence, which the next turn's reply proves */
	const char *setup;	/* control commands to run first, or NULL */
};

/* A frame of NEC's flat panels. */
#define NEC(header, message, bcc)	"01 '" header "' 02 '" message "' 03 " bcc " 0d"

/* Start the emulator on a pty. Returns the host's end, or a negative errno. */
int dialogue_start(struct emulator *emu, const char *model, const char *setup);
bool dialogue_send(int fd, const char *request);
/* Whether these are the next bytes to come. Prints them if they are not. */
bool dialogue_expect(int fd, const char *reply);
/* Whether a new emulator answers every turn as listed. */
bool dialogue_holds(const char *model, const struct turn *turns);

#endif
