/* SPDX-License-Identifier: GPL-2.0-only */
/* The wire from the host to the display. */
#ifndef EMULATOR_RECEIVE_H
#define EMULATOR_RECEIVE_H

#include "util.h"

/* Read the port, and run the requests that have arrived. Returns when to call again. */
int64_t receive_run(void);
long receive_junk_bytes(void);

#endif
