/* SPDX-License-Identifier: GPL-2.0-only */
/* Between the framing of NEC's flat panels, their messages and their models. */
#ifndef EMULATOR_MULTISYNC_H
#define EMULATOR_MULTISYNC_H

#include "signage.h"

/* Most switches count 1 as on and 2 as off. */
#define MULTISYNC_ON	1
#define MULTISYNC_OFF	2

/* What becomes of a request that does not keep the gap. */
enum { HURRIED_ANSWER, HURRIED_DELAY, HURRIED_NULL, HURRIED_SILENCE };

struct multisync_call {
	struct unit *unit;
	struct exchange *x;
	const char *message;	/* in upper case */
	struct bytes answer;	/* if it stays empty, the null message is sent */
};

/* Messages of types C and E */
enum outcome multisync_parameter(struct multisync_call *call, bool set);
/* Messages of type A */
enum outcome multisync_command(struct multisync_call *call);
bool multisync_command_only_reads(const char *message);

/* The number in the first @digits of @text, or -1. */
long multisync_hex(const void *text, size_t digits);
void multisync_add_hex(struct multisync_call *call, int digits, long number);

#endif
