/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PROBE_UNITS_H
#define CTL_PROBE_UNITS_H

#include "greetings.h"

/*
 * Lists the displays on the line and what they say about themselves. Call it
 * straight after the greeting was answered.
 */
void find_units(struct tty *tty, const struct greeting *answered, struct finding *found);

#endif
