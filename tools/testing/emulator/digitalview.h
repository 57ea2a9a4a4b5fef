/* SPDX-License-Identifier: GPL-2.0-only */
/* The Digital View command set, as far as SCOM's MCC frame needs it. */
#ifndef EMULATOR_DIGITALVIEW_H
#define EMULATOR_DIGITALVIEW_H

#include "exchange.h"

/* An input's code is a letter and a digit. */
#define INPUT(letter, digit)	((letter) << 8 | (digit))

extern const struct word digitalview_keys[], digitalview_power[], digitalview_scans[],
	digitalview_wide_modes[];

/* Run x->command. Returns whether the board acknowledges it, with @reply. */
bool digitalview_execute(struct unit *unit, struct exchange *x, struct bytes *reply);
bool digitalview_powers_on(const struct bytes *command);

#endif
