// SPDX-License-Identifier: GPL-2.0-only
/* What attach is asked to do, checked before the port is touched. */
#include <ctype.h>
#include <err.h>
#include <libudev.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "attach-options.h"
#include "tcp.h"
#include "tty.h"
#include "util.h"

#define MAX_REPLY_TIMEOUT_MS 60000

/* In the functions below, @what is the option, line or property that the user wrote. */
static void parse_label(const char *what, const char *text, char label[TEXT_SIZE])
{
	bool ok = *text && strlen(text) <= MAX_LABEL && !same(text, ".") && !same(text, "..");

	for (const char *c = text; *c; c++)
		ok = ok && isprint((unsigned char)*c) && *c != '/' && *c != '"';
	if (!ok)
		errx(EXIT_USAGE, "%s: \"%s\" cannot be a display's name\n"
		     "Use up to %d ASCII letters, digits, dots, dashes and underscores.",
		     what, text, MAX_LABEL);
	snprintf(label, TEXT_SIZE, "%s", text);
}

/* For addresses that are not yet checked against the protocol's */
static unsigned int parse_address(const char *what, const char *text)
{
	if (!*text || text[strspn(text, "0123456789")] || strlen(text) > strlen("99999"))
		errx(EXIT_USAGE, "%s: \"%s\" is not an address\n"
		     "Give decimal numbers, ranges and lists, such as 3 or 1-8,12.", what, text);
	return strtoul(text, NULL, 10);
}

static void add_unit(struct finding *line, const char *what, int address)
{
	for (unsigned int i = 0; i < line->count; i++)
		if (line->units[i].address == address)
			errx(EXIT_USAGE, "%s has address %d twice; give it once", what, address);
	if (line->count == MAX_UNITS)
		errx(EXIT_USAGE, "%s names too many units: a port takes at most %d\n"
		     "Split the chain over several ports.", what, MAX_UNITS);
	line->units[line->count++].address = address;
}

static void parse_addresses(struct finding *line, const char *what, char *list)
{
	do {
		char *range = strsep(&list, ",");
		unsigned int first = parse_address(what, strsep(&range, "-"));
		unsigned int last = range ? parse_address(what, range) : first;

		if (last < first)
			errx(EXIT_USAGE, "%s has the range %u-%u; put the lower address first",
			     what, first, last);
		for (unsigned int address = first; address <= last; address++)
			add_unit(line, what, (int)address);
	} while (list && *list);
}

/* Shortens the label if it must, since the address is what tells the units apart. */
static void number_label(char numbered[TEXT_SIZE], const char *label, int address)
{
	int room = MAX_LABEL - snprintf(NULL, 0, "-%d", address);

	snprintf(numbered, TEXT_SIZE, "%.*s-%d", room, label, address);
}

static void parse_unit(struct attach_options *options, const char *what, char *text)
{
	char *addresses = strsep(&text, ":"), label[TEXT_SIZE] = "", model[TEXT_SIZE] = "";
	const char *label_text = strsep(&text, ":");
	struct finding *line = &options->line;
	unsigned int first = line->count;

	parse_addresses(line, what, addresses);
	if (label_text && *label_text)
		parse_label(what, label_text, label);
	if (text && *text) {
		const struct sdisp_protocol *protocol = parse_model(what, text, model);

		if (line->protocol && line->protocol != protocol)
			errx(EXIT_USAGE, "%s: %s cannot share a line with %s displays\n"
			     "Give each protocol a port of its own.",
			     what, model, line->protocol->name);
		line->protocol = protocol;
	}

	for (unsigned int i = first; i < line->count; i++) {
		memcpy(line->units[i].model, model, TEXT_SIZE);
		if (*label && line->count - first > 1)
			number_label(options->unit_labels[i], label, line->units[i].address);
		else
			memcpy(options->unit_labels[i], label, TEXT_SIZE);
	}
}

static void parse_units(struct attach_options *options, const char *what, char *text)
{
	struct finding *line = &options->line;
	const struct sdisp_protocol *protocol;
	bool assumed;

	for (char *unit = strtok(text, " \t"); unit; unit = strtok(NULL, " \t"))
		parse_unit(options, what, unit);

	assumed = !line->protocol;
	if (assumed)
		line->protocol = protocol_by_name("scom");
	protocol = line->protocol;
	if (!protocol->last_address)
		errx(EXIT_USAGE, "%s: %s displays have no address, so each needs a port of its own",
		     what, protocol->name);

	for (unsigned int i = 0; i < line->count; i++) {
		unsigned int address = line->units[i].address;

		if (address < protocol->first_address || address > protocol->last_address)
			errx(EXIT_USAGE, "%s has address %u; those of %s run from %u to %u%s",
			     what, address, protocol->name,
			     protocol->first_address, protocol->last_address,
			     assumed ? "\nFor another protocol, give the model." : "");
	}
}

static bool parse_switch(const char *what, const char *text)
{
	static const char *const words[] = { "0", "1", "no", "yes", "off", "on", "false", "true" };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcasecmp(text, words[i]))
			return i % 2;
	errx(EXIT_USAGE, "%s is \"%s\"; give yes or no", what, text);
}

static void add_property(struct attach_options *options, enum attach_setting setting,
			 const char *value)
{
	size_t len = strlen(options->properties);

	snprintf(options->properties + len, sizeof(options->properties) - len, " %s%s%s",
		 attach_setting_name(setting), *value ? "=" : "", value);
}

static void add_number(struct attach_options *options, enum attach_setting setting,
		       unsigned int value)
{
	char number[sizeof("4294967295")];

	snprintf(number, sizeof(number), "%u", value);
	add_property(options, setting, number);
}

static void parse_setting(struct attach_options *options, enum attach_setting setting,
			  const char *what, char *text)
{
	if (!*text)
		errx(EXIT_USAGE, "%s is empty; give it a value, or leave it out", what);

	switch (setting) {
	case ATTACH_MODEL:
		options->line.protocol = parse_model(what, text, options->model);
		break;
	case ATTACH_BAUD:
		options->line.baud = tty_parse_baud(what, text);
		break;
	case ATTACH_LABEL:
		parse_label(what, text, options->label);
		break;
	case ATTACH_UNITS:
		parse_units(options, what, text);
		break;
	case ATTACH_CONNECTOR:
		copy_printable(options->connector, sizeof(options->connector), text, strlen(text));
		break;
	case ATTACH_BRIGHTNESS_SOURCE:
		if (strcasecmp(text, "black-level"))
			errx(EXIT_USAGE, "%s is \"%s\"; give black-level, or leave it out",
			     what, text);
		add_property(options, setting, "black-level");
		break;
	case ATTACH_REPLY_TIMEOUT:
		add_number(options, setting, parse_number(what, text, 1, MAX_REPLY_TIMEOUT_MS));
		break;
	case ATTACH_TRANSMIT_ONLY:
		options->transmit_only = parse_switch(what, text);
		if (options->transmit_only)
			add_property(options, setting, "");
		break;
	default:
		/* The driver knows the limits. */
		add_number(options, setting, parse_number(what, text, 0, INT_MAX));
	}
}

static void name_property(enum attach_setting setting, char property[WHAT_SIZE])
{
	snprintf(property, WHAT_SIZE, "SERIAL_DISPLAY_%s", attach_setting_name(setting));
	for (char *c = property; *c; c++)
		*c = (char)(*c == '-' ? '_' : toupper((unsigned char)*c));
}

void attach_options_parse(struct attach_options *options, struct udev *udev,
			  const struct attach_request *request)
{
	struct udev_device *tty = tty_udev_device(udev, request->path);
	struct tcp_target target;

	memset(options, 0, sizeof(*options));
	options->path = request->path;
	if (is_tcp_target(options->path))
		tcp_parse_target(&target, options->path);

	for (enum attach_setting setting = 0; setting < ATTACH_SETTINGS; setting++) {
		struct given given = request->settings[setting];
		char *text;

		if (!given.value && tty) {
			name_property(setting, given.what);
			given.value = udev_device_get_property_value(tty, given.what);
		}
		if (!given.value)
			continue;
		text = strdup(given.value);
		if (!text)
			err(EXIT_FAILURE, "%s", given.what);
		parse_setting(options, setting, given.what, trim(text));
		free(text);
	}
	udev_device_unref(tty);

	if (!*options->label)
		default_label(udev, options->path, options->label);
}

bool attach_needs_probe(const struct attach_options *options)
{
	if (options->line.protocol && (options->line.baud || is_tcp_target(options->path)))
		return false;
	if (options->transmit_only)
		errx(EXIT_USAGE, "a line that only transmits cannot be probed\nGive %s.",
		     is_tcp_target(options->path) ? "--model" : "--model and --baud");
	return true;
}

void attach_probe(struct attach_options *options, struct tty *tty, struct udev *udev)
{
	struct finding *line = &options->line;

	if (line->count) {
		search_line(tty, line);
		return;
	}
	search(tty, udev, line);
	for (unsigned int i = 0; *options->model && i < line->count; i++)
		snprintf(line->units[i].model, TEXT_SIZE, "%s", options->model);
}

void attach_name_units(struct attach_options *options)
{
	struct finding *line = &options->line;

	if (!line->count)
		line->units[line->count++].address = NO_ADDRESS;

	for (unsigned int i = 0; i < line->count; i++) {
		struct unit *unit = &line->units[i];
		char *label = options->unit_labels[i];

		if (!*unit->model)
			snprintf(unit->model, TEXT_SIZE, "%s", *options->model ? options->model :
				 family_of(line->protocol)->compatible);
		if (unit->address == NO_ADDRESS)
			snprintf(label, TEXT_SIZE, "%s", options->label);
		else if (!*label)
			number_label(label, options->label, unit->address);
	}
	if (*options->connector && line->count > 1)
		errx(EXIT_USAGE, "%u displays cannot share the connector %s\n"
		     "Set SERIAL_DISPLAY_CONNECTOR for each display in a udev rule.",
		     line->count, options->connector);
}
