/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SEARCH_H
#define CTL_SEARCH_H

#include "catalog.h"

#define MAX_UNITS 128
#define NO_ADDRESS (-1)

struct tty;

struct unit {
	int address;
	bool in_standby;
	struct identity identity;
	char model[TEXT_SIZE];
};

struct finding {
	const struct sdisp_protocol *protocol;
	unsigned int baud;
	unsigned int count;
	struct unit units[MAX_UNITS];
};

/*
 * Finds what is on the port, or exits with the reason. A protocol or baud rate
 * already in @found narrows the search. With a protocol it may also hold the
 * addresses to try, and keeps those that answer.
 */
void search(struct tty *tty, struct udev *udev, struct finding *found);

/* The same, but it finds only the protocol and the rate, and leaves the units alone. */
void search_line(struct tty *tty, struct finding *found);

#endif
