// SPDX-License-Identifier: GPL-2.0-only
/* Notes under /run, named after the serio port, whose number is never used twice. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "port-note.h"
#include "util.h"

#define NOTES "/run/serial-display-ports"

static const char *const suffixes[] = { [NOTE_TARGET] = "target", [NOTE_CONNECTOR] = "connector" };

static void name_note(char path[PATH_MAX], const char *serio_dir, enum port_note note)
{
	snprintf(path, PATH_MAX, NOTES "/%.32s.%s", basename(serio_dir), suffixes[note]);
}

void port_note_write(const char *serio_dir, enum port_note note, const char *value)
{
	mode_t mask = umask(022);
	char path[PATH_MAX];
	FILE *file;

	name_note(path, serio_dir, note);
	mkdir(NOTES, 0755);
	file = fopen(path, "we");
	umask(mask);
	if (file) {
		fprintf(file, "%s\n", value);
		fclose(file);
	}
}

void port_notes_remove(const char *serio_dir)
{
	char path[PATH_MAX];

	for (enum port_note note = 0; note < ARRAY_SIZE(suffixes); note++) {
		name_note(path, serio_dir, note);
		unlink(path);
	}
}

bool port_note_read(const char *display_dir, enum port_note note, char value[TEXT_SIZE])
{
	char path[PATH_MAX], serio_dir[PATH_MAX], text[TEXT_SIZE];

	snprintf(path, sizeof(path), "%s/device", display_dir);
	if (!realpath(path, serio_dir))
		return false;
	name_note(path, serio_dir, note);
	if (read_file(NOTES, basename(path), text, sizeof(text)))
		return false;
	memcpy(value, text, TEXT_SIZE);
	return true;
}
