/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_SEARCH_H
#define CTL_SEARCH_H

#include "families/family.h"

struct finding {
	const struct family *family;
	unsigned int baud;
	unsigned int count;
	struct unit units[MAX_UNITS];
};

/*
 * Finds what is on the port, or exits with the reason. A family or baud rate
 * already in @found narrows the search.
 */
void search(struct tty *tty, struct udev *udev, struct finding *found);

#endif
