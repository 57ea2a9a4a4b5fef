/* SPDX-License-Identifier: GPL-2.0-only */
/* Between Samsung's framing, its commands and its models. */
#ifndef EMULATOR_MDC_H
#define EMULATOR_MDC_H

#include "signage.h"

#define MDC_PLAYER	0x20
#define MDC_HDMI2	0x23

/* What a display makes of the ID FF. */
enum { FF_IGNORED, FF_ALSO_ZERO, FF_ONLY_ZERO, FF_ANY };

/* x->command is CMD, LEN and the data. */
bool mdc_is_query(const struct bytes *command);
/* @answer takes what follows CMD in an ACK. */
enum outcome mdc_execute(struct unit *unit, struct exchange *x, struct bytes *answer);

#endif
