/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EMULATOR_LOG_H
#define EMULATOR_LOG_H

#include "util.h"

void log_open(const char *path);
/* @command may be NULL. */
void log_event(const char *kind, int64_t start, int64_t end, int address,
	       const struct bytes *frame, const struct bytes *command);

#endif
