// SPDX-License-Identifier: GPL-2.0-only
/* What attach is asked to do, checked before the port is touched. */
#include <ctype.h>
#include <err.h>
#include <libudev.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "attach-options.h"
#include "commands.h"
#include "tty.h"
#include "util.h"

#define MAX_LABEL 63
/* A label that is made up leaves room for a bus address. */
#define MAX_MADE_LABEL (MAX_LABEL - (sizeof("-15") - 1))

enum {
	MODEL, BAUD, LABEL, UNITS, CONNECTOR,
	DEFAULT_BRIGHTNESS, MAX_BRIGHTNESS, POLL_INTERVAL, BRIGHTNESS_SOURCE,
	OPTION_COUNT
};

static const struct option long_options[] = {
	{ "model", required_argument, NULL, MODEL },
	{ "baud", required_argument, NULL, BAUD },
	{ "label", required_argument, NULL, LABEL },
	{ "units", required_argument, NULL, UNITS },
	{ "connector", required_argument, NULL, CONNECTOR },
	{ "default-brightness", required_argument, NULL, DEFAULT_BRIGHTNESS },
	{ "max-brightness", required_argument, NULL, MAX_BRIGHTNESS },
	{ "poll-interval-ms", required_argument, NULL, POLL_INTERVAL },
	{ "brightness-source", required_argument, NULL, BRIGHTNESS_SOURCE },
	HELP_OPTION,
	{}
};

/* In the functions below, @what is the option or the property that the user wrote. */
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

static const struct family *parse_model(const char *what, const char *text, char model[TEXT_SIZE])
{
	const struct family *family;

	snprintf(model, TEXT_SIZE, "%s", text);
	for (char *c = model; *c; c++)
		*c = (char)tolower((unsigned char)*c);
	family = family_by_model(model);
	if (!family || strpbrk(model, " \t\""))
		errx(EXIT_USAGE, "%s: \"%s\" is not a model\n"
		     "Give a compatible, such as digitalview,dvs-1600; probe prints it.",
		     what, text);
	return family;
}

static void parse_unit(struct attach_options *options, const char *what, char *text)
{
	struct finding *line = &options->line;
	const char *address_text = strsep(&text, ":"), *label = strsep(&text, ":"), *model = text;
	char subject[2 * TEXT_SIZE];
	int address;

	snprintf(subject, sizeof(subject), "an address in %s", what);
	address = (int)parse_number(subject, address_text, 0, MAX_UNITS - 1);
	for (unsigned int i = 0; i < line->count; i++)
		if (line->units[i].address == address)
			errx(EXIT_USAGE, "%s has address %d twice; give it once", what, address);

	line->units[line->count].address = address;
	if (label && *label)
		parse_label(what, label, options->unit_labels[line->count]);
	if (model && *model &&
	    parse_model(what, model, line->units[line->count].model) != &scom_family)
		errx(EXIT_USAGE, "%s: %s cannot share a bus; only SCOM displays can", what, model);
	line->count++;
}

static void parse_units(struct attach_options *options, const char *what, char *text)
{
	if (options->line.family && options->line.family != &scom_family)
		errx(EXIT_USAGE, "%s: %s cannot share a bus; only SCOM displays can",
		     what, options->model);
	options->line.family = &scom_family;
	for (char *unit = strtok(text, " \t"); unit; unit = strtok(NULL, " \t"))
		parse_unit(options, what, unit);
}

static void add_property(struct attach_options *options, int option, const char *value)
{
	size_t len = strlen(options->properties);

	snprintf(options->properties + len, sizeof(options->properties) - len, " %s=%s",
		 long_options[option].name, value);
}

static void parse_option(struct attach_options *options, int option, const char *what, char *text)
{
	char number[sizeof("4294967295")];

	if (!*text)
		errx(EXIT_USAGE, "%s is empty; give it a value, or leave it out", what);

	switch (option) {
	case MODEL:
		options->line.family = parse_model(what, text, options->model);
		break;
	case BAUD:
		options->line.baud = tty_parse_baud(what, text);
		break;
	case LABEL:
		parse_label(what, text, options->label);
		break;
	case UNITS:
		parse_units(options, what, text);
		break;
	case CONNECTOR:
		copy_printable(options->connector, sizeof(options->connector), text, strlen(text));
		break;
	case BRIGHTNESS_SOURCE:
		if (strcasecmp(text, "black-level"))
			errx(EXIT_USAGE, "%s is \"%s\"; give black-level, or leave it out",
			     what, text);
		add_property(options, option, "black-level");
		break;
	default:
		/* The driver knows the limits. */
		snprintf(number, sizeof(number), "%u", parse_number(what, text, 0, INT_MAX));
		add_property(options, option, number);
	}
}

/* An adapter's serial number follows it to any socket; without one, the socket must do. */
static void make_label(struct udev_device *tty, const char *path, char label[TEXT_SIZE])
{
	const char *serial = NULL, *interface = NULL, *place = NULL;
	int len;

	if (tty) {
		serial = udev_device_get_property_value(tty, "ID_SERIAL_SHORT");
		interface = udev_device_get_property_value(tty, "ID_USB_INTERFACE_NUM");
		place = udev_device_get_property_value(tty, "ID_PATH_TAG");
		if (!place || !interface)
			place = udev_device_get_sysname(tty);
	} else {
		place = strncmp(path, "/dev/", strlen("/dev/")) ? basename(path) :
								  path + strlen("/dev/");
	}

	if (serial && interface) {
		struct udev_device *port = udev_device_get_parent(tty);
		const char *number = udev_device_get_sysattr_value(port, "port_number");

		/* An adapter with several ports has one serial number for all. */
		len = snprintf(label, TEXT_SIZE, "display-%.40s", serial);
		if (!same(interface, "00"))
			len += snprintf(label + len, TEXT_SIZE - len, "-if%.2s", interface);
		if (number && !same(number, "0"))
			snprintf(label + len, TEXT_SIZE - len, "-port%.2s", number);
	} else {
		snprintf(label, MAX_MADE_LABEL + 1, "display-%s", place);
	}

	/* Other characters cannot stand in the name of systemd-backlight's unit. */
	for (char *c = label; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr(".-", *c))
			*c = '_';
}

static void name_property(int option, char property[TEXT_SIZE])
{
	snprintf(property, TEXT_SIZE, "SERIAL_DISPLAY_%s", long_options[option].name);
	for (char *c = property; *c; c++)
		*c = (char)(*c == '-' ? '_' : toupper((unsigned char)*c));
}

void attach_options_parse(struct attach_options *options, struct udev *udev, int argc, char **argv)
{
	const char *given[OPTION_COUNT] = {};
	struct udev_device *tty;
	int option;

	while ((option = next_option(argc, argv, long_options)) != -1) {
		if (given[option])
			errx(EXIT_USAGE, "--%s is given twice; give it once",
			     long_options[option].name);
		given[option] = optarg;
	}
	options->path = tty_operand(argc, argv);
	tty = tty_udev_device(udev, options->path);

	for (option = 0; option < OPTION_COUNT; option++) {
		char what[TEXT_SIZE], text[MAX_UNITS * 2 * TEXT_SIZE];
		const char *value = given[option];

		if (value) {
			snprintf(what, sizeof(what), "--%s", long_options[option].name);
		} else if (tty) {
			name_property(option, what);
			value = udev_device_get_property_value(tty, what);
		}
		if (value) {
			snprintf(text, sizeof(text), "%s", value);
			parse_option(options, option, what, trim(text));
		}
	}
	if (!*options->label)
		make_label(tty, options->path, options->label);
	udev_device_unref(tty);
}
