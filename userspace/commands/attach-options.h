/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTACH_OPTIONS_H
#define CTL_ATTACH_OPTIONS_H

#include "search.h"

struct attach_options {
	const char *path;
	/* What the user has said about the line; a search fills in the rest. */
	struct finding line;
	char model[TEXT_SIZE];
	char label[TEXT_SIZE];
	/* Beside line.units. An empty one is made from the label and the address. */
	char unit_labels[MAX_UNITS][TEXT_SIZE];
	char connector[TEXT_SIZE];
	/* The optional properties as new_display takes them, each after a space. */
	char properties[256];
};

/* Takes each option from the command line, or else from the tty's udev properties. */
void attach_options_parse(struct attach_options *options, struct udev *udev, int argc, char **argv);

#endif
