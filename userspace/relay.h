/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_RELAY_H
#define CTL_RELAY_H

#include <stdbool.h>

/* Bytes that follow each other within this time are one frame, and share a segment. */
#define RELAY_FRAME_GAP_MS 10

/*
 * Returns a pty that leads to @name, tcp://HOST:PORT, for as long as this
 * process lives. Exits if the first connection fails, unless @may_be_away.
 */
int relay_open(const char *name, bool may_be_away);

#endif
