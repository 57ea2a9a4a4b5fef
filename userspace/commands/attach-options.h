/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTACH_OPTIONS_H
#define CTL_ATTACH_OPTIONS_H

#include "attach-request.h"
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
	bool transmit_only;
	/* The optional properties as new_display takes them, each after a space. */
	char properties[256];
};

/* Takes each setting from @request, or else from the tty's udev properties. Exits at a mistake. */
void attach_options_parse(struct attach_options *options, struct udev *udev,
			  const struct attach_request *request);

/* Whether the model or the rate is yet to be found */
bool attach_needs_probe(const struct attach_options *options);
void attach_probe(struct attach_options *options, struct tty *tty, struct udev *udev);

/* Gives each unit its model and its label. */
void attach_name_units(struct attach_options *options);

#endif
