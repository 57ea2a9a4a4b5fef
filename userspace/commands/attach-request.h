/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTACH_REQUEST_H
#define CTL_ATTACH_REQUEST_H

#include <stdbool.h>

#define WHAT_SIZE 256

/* What can be said on the command line, in a file and in a udev property alike */
enum attach_setting {
	ATTACH_MODEL,
	ATTACH_BAUD,
	ATTACH_LABEL,
	ATTACH_UNITS,
	ATTACH_CONNECTOR,
	ATTACH_DEFAULT_BRIGHTNESS,
	ATTACH_MAX_BRIGHTNESS,
	ATTACH_POLL_INTERVAL,
	ATTACH_BRIGHTNESS_SOURCE,
	ATTACH_REPLY_TIMEOUT,
	ATTACH_TRANSMIT_ONLY,
	ATTACH_SETTINGS
};

/* The user's words, not yet checked */
struct attach_request {
	const char *path;
	struct given {
		const char *value;
		/* Where it was said, for messages */
		char what[WHAT_SIZE];
	} settings[ATTACH_SETTINGS];
	bool wait, permanent;
};

const char *attach_setting_name(enum attach_setting setting);

/* These exit at a mistake. A file gives only what @request lacks. */
void attach_request_from_arguments(struct attach_request *request, int argc, char **argv);
void attach_request_from_file(struct attach_request *request, const char *path);

#endif
