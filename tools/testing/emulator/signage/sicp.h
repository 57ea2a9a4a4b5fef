/* SPDX-License-Identifier: GPL-2.0-only */
/* Between Philips's framing, its commands and its models. */
#ifndef EMULATOR_SICP_H
#define EMULATOR_SICP_H

#include "signage.h"

#define SICP_ACK	0x06
#define SICP_NACK	0x15
#define SICP_NAV	0x18
#define SICP_NO_STATUS	0x00

/* Up to 1.87 an input has two bytes that select it and another that reports it. */
#define SICP_OLD_INPUT(type, number, report)	((type) << 16 | (number) << 8 | (report))

/* @command is the command byte and its parameters. */
bool sicp_is_query(const struct bytes *command);
/* @answer takes the values of a report, and stays empty for a set. */
enum outcome sicp_execute(struct unit *unit, struct exchange *x, const struct bytes *command,
			  struct bytes *answer);

#endif
