/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FILE_H
#define CTL_FILE_H

#include "keyfile.h"

#define SETTINGS_FORMAT "1"

struct settings_file {
	/* The settings alone, in lower case, in the order in which they are applied. */
	struct keyfile settings;
	/* NULL and 0 where the file does not say. */
	const char *model;
	int max_brightness;
};

/* Checks all that needs no display, and says what is wrong. Free the settings either way. */
bool settings_load(struct settings_file *file, const char *path);

#endif
