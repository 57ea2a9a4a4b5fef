// SPDX-License-Identifier: GPL-2.0-only
/* Collects what attach is told, on its command line and in a file. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "attach-request.h"
#include "commands.h"
#include "settings/keyfile.h"
#include "util.h"

enum { CONFIG = ATTACH_SETTINGS, WAIT, PERMANENT };

/* In the order of their values */
static const struct option long_options[] = {
	{ "model", required_argument, NULL, ATTACH_MODEL },
	{ "baud", required_argument, NULL, ATTACH_BAUD },
	{ "label", required_argument, NULL, ATTACH_LABEL },
	{ "units", required_argument, NULL, ATTACH_UNITS },
	{ "connector", required_argument, NULL, ATTACH_CONNECTOR },
	{ "default-brightness", required_argument, NULL, ATTACH_DEFAULT_BRIGHTNESS },
	{ "max-brightness", required_argument, NULL, ATTACH_MAX_BRIGHTNESS },
	{ "poll-interval-ms", required_argument, NULL, ATTACH_POLL_INTERVAL },
	{ "brightness-source", required_argument, NULL, ATTACH_BRIGHTNESS_SOURCE },
	{ "reply-timeout-ms", required_argument, NULL, ATTACH_REPLY_TIMEOUT },
	{ "transmit-only", no_argument, NULL, ATTACH_TRANSMIT_ONLY },
	{ "config", required_argument, NULL, CONFIG },
	{ "wait", no_argument, NULL, WAIT },
	{ "permanent", no_argument, NULL, PERMANENT },
	HELP_OPTION,
	{}
};

const char *attach_setting_name(enum attach_setting setting)
{
	return long_options[setting].name;
}

/* As on the command line or in sysfs: with dashes or with underscores. */
static enum attach_setting find_setting(char *key)
{
	enum attach_setting setting = 0;

	for (char *c = key; (c = strchr(c, '_'));)
		*c = '-';
	key += strspn(key, "-");
	while (setting < ATTACH_SETTINGS && !same(key, long_options[setting].name))
		setting++;
	return setting;
}

static void take_lines(struct attach_request *request, struct keyfile *file)
{
	bool seen[ATTACH_SETTINGS] = {};

	for (struct line *line = file->lines; line < file->lines + file->count; line++) {
		enum attach_setting setting = find_setting(line->key);

		if (line->mistake || same(line->key, "port"))
			continue;
		if (setting == ATTACH_SETTINGS || seen[setting]) {
			line->mistake = setting < ATTACH_SETTINGS ? "an earlier line gives it too" :
					"this is neither port nor a setting of attach";
			continue;
		}
		seen[setting] = true;
		if (request->settings[setting].value)
			continue;
		request->settings[setting].value = line->value;
		snprintf(request->settings[setting].what, WHAT_SIZE, "%s: line %u: %s",
			 file->title, line->number, line->key);
	}
}

/* The request points into the file's text, which therefore stays. */
void attach_request_from_file(struct attach_request *request, const char *path)
{
	struct given *label = &request->settings[ATTACH_LABEL];
	const struct line *port;
	struct keyfile file;

	if (!keyfile_load(&file, path))
		exit(EXIT_USAGE);
	take_lines(request, &file);
	if (!keyfile_check(&file))
		exit(EXIT_USAGE);

	port = keyfile_find(&file, "port");
	if (!request->path && !port)
		errx(EXIT_USAGE, "%s names no port\nAdd a line such as \"port = /dev/ttyS1\".",
		     file.title);
	if (!request->path)
		request->path = port->value;

	if (!label->value && !same(path, "-")) {
		const char *name = basename(path), *dot = strrchr(name, '.');

		label->value = strndup(name, dot ? (size_t)(dot - name) : strlen(name));
		snprintf(label->what, WHAT_SIZE, "the name of %s", path);
	}
}

void attach_request_from_arguments(struct attach_request *request, int argc, char **argv)
{
	bool seen[ARRAY_SIZE(long_options)] = {};
	const char *file = NULL;
	int option;

	while ((option = next_option(argc, argv, long_options)) != -1) {
		if (seen[option])
			errx(EXIT_USAGE, "--%s is given twice; give it once",
			     long_options[option].name);
		seen[option] = true;

		if (option == CONFIG) {
			file = optarg;
		} else if (option < ATTACH_SETTINGS) {
			request->settings[option].value = optarg ? optarg : "yes";
			snprintf(request->settings[option].what, WHAT_SIZE, "--%s",
				 long_options[option].name);
		}
	}
	request->wait = seen[WAIT];
	request->permanent = seen[PERMANENT];

	request->path = file ? optional_operand(argc, argv) : tty_operand(argc, argv);
	if (file)
		attach_request_from_file(request, file);
}
