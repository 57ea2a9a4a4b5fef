/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PORT_NOTE_H
#define CTL_PORT_NOTE_H

#include <stdbool.h>

#include "models.h"

/* What attach knows about a serio port and the kernel does not */
enum port_note {
	/* tcp://HOST:PORT */
	NOTE_TARGET,
	/* "auto" */
	NOTE_CONNECTOR,
};

/* Without a note only comfort is lost, so these two cannot fail. */
void port_note_write(const char *serio_dir, enum port_note note, const char *value);
void port_notes_remove(const char *serio_dir);

/* Leaves @value alone if the display's port has no such note. */
bool port_note_read(const char *display_dir, enum port_note note, char value[TEXT_SIZE]);

#endif
