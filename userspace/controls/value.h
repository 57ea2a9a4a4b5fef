/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_VALUE_H
#define CTL_VALUE_H

#include "display.h"

/* Decimal, even with a leading zero, or hex after "0x". */
bool value_number(const char *text, int *number);

/*
 * Turns lower-case text into what the control's file would read once it is
 * written. Fails for a step, "reset", and what the _available file rules out.
 */
bool value_parse(const struct control *control, const char *text, char value[TEXT_SIZE]);

/* Takes "up", "down", "up N" and "down N". */
bool value_step(const char *text, int *step);

/* PART of WHOLE, as a level of this control. It rounds as the driver does. */
int value_scale(const struct control *control, int part, int whole);

#endif
