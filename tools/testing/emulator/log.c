// SPDX-License-Identifier: GPL-2.0-only
/* One line a frame: START END KIND ADDRESS FRAME [| COMMAND] */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "log.h"
#include "unit.h"

static FILE *log_file;

void log_open(const char *path)
{
	/* Appending lets a reader empty the file while it is in use. */
	log_file = strcmp(path, "-") ? fopen(path, "ae") : stdout;
	if (!log_file)
		err(EXIT_FAILURE, "cannot open the log %s", path);
}

static void log_time(int64_t ns)
{
	fprintf(log_file, "%lld.%06lld ", ns / NSEC_PER_SEC, ns % NSEC_PER_SEC / 1000);
}

static void log_bytes(const struct bytes *bytes)
{
	for (size_t i = 0; i < bytes->len; i++)
		fprintf(log_file, " %02x", bytes->data[i]);
}

void log_event(const char *kind, int64_t start, int64_t end, int address,
	       const struct bytes *frame, const struct bytes *command)
{
	if (!log_file)
		return;
	log_time(start);
	log_time(end);
	if (address == NO_ADDRESS)
		fprintf(log_file, "%s -", kind);
	else
		fprintf(log_file, "%s @%d", kind, address);
	log_bytes(frame);
	if (command && command->len != frame->len) {
		fputs(" |", log_file);
		log_bytes(command);
	}
	fputc('\n', log_file);
	fflush(log_file);
}
