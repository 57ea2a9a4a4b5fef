/* SPDX-License-Identifier: GPL-2.0-only */
/* The wire from the display to the host. */
#ifndef EMULATOR_TRANSMIT_H
#define EMULATOR_TRANSMIT_H

#include "util.h"

/*
 * Begin at @start, or once the wire is free; pause for @byte_gap after each byte.
 * Returns when the last bit is due.
 */
int64_t transmit_queue(const struct bytes *bytes, int address, int64_t start, int64_t byte_gap);
/* Keep a reply back until transmit_release(). */
void transmit_hold(const struct bytes *bytes, int address);
void transmit_release(int64_t start);
/* Fill the idle wire with garbage. */
void transmit_flood(int64_t until);
void transmit_cancel(void);
bool transmit_quiet_since(int64_t time);
/* Write what is due. Returns when to call again. */
int64_t transmit_run(void);

#endif
