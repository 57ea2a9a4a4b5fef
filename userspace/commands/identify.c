// SPDX-License-Identifier: GPL-2.0-only
/* identify: udev's half of model detection. It reads only what the driver has cached. */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>

#include "catalog.h"
#include "commands.h"
#include "connector.h"
#include "display.h"
#include "port-note.h"
#include "util.h"

static void read_identity(const struct display *display, struct identity *identity)
{
	struct control control;

	snprintf(identity->product_id, sizeof(identity->product_id), "%s", display->product_id);
	display_get_control(display, "black_level", &control);
	identity->black_level = control.range;
	display_get_control(display, "contrast", &control);
	identity->contrast = control.range;
	identity->has_saturation = display_get_control(display, "saturation", &control);
}

static bool names_only_family(const struct display *display)
{
	const struct sdisp_protocol *protocol = protocol_by_name(display->protocol);

	return protocol && same(display->model, family_of(protocol)->compatible);
}

/* Each write raises an event that runs this command again, so write only changes. */
static bool change(const struct display *display, const char *file, const char *value,
		   const char *remedy)
{
	char current[TEXT_SIZE];
	int ret;

	read_file(display->dir, file, current, sizeof(current));
	if (!strcasecmp(current, value))
		return true;
	ret = write_file(display->dir, file, value);
	if (ret)
		syslog(LOG_WARNING, "%s: cannot set %s to \"%s\": %s. %s", display->name, file,
		       value, strerror(-ret), remedy);
	return !ret;
}

/* A display that is silent or unknown is no failure: it works as its family. */
static bool set_model(struct udev *udev, struct display *display, const struct identity *identity)
{
	char model[TEXT_SIZE];

	if (!same(display->state, "online")) {
		warnx("%s is offline, so its model is not known yet", display->name);
		return true;
	}
	if (!models_lookup(udev, display->protocol, identity, "SERIAL_DISPLAY_MODEL", model)) {
		warnx("no hwdb entry gives the model of %s\n"
		      "One would begin \"serial-display:%s:%s:*\", in a file with no byte-order mark,\n"
		      "and counts after \"systemd-hwdb update\".",
		      display->name, display->protocol, display->product_id);
		return true;
	}
	if (!change(display, "model", model,
		    "It takes root, and a name from model_available in the hwdb entry."))
		return false;
	read_file(display->dir, "model", display->model, sizeof(display->model));
	return true;
}

static bool set_connector(const struct display *display)
{
	const char *wish = getenv("SERIAL_DISPLAY_CONNECTOR"), *doubt;
	char note[TEXT_SIZE], guess[TEXT_SIZE];

	if (!wish && port_note_read(display->dir, NOTE_CONNECTOR, note))
		wish = note;
	if (is_auto_connector(wish)) {
		/* A choice stands, or a monitor that is unplugged would get its neighbour's. */
		if (!display_shows(display, "connector", "none"))
			return true;
		doubt = guess_connector(display->product_id, display->serial_number, guess);
		if (doubt)
			syslog(LOG_NOTICE, "%s has no connector yet: %s", display->name, doubt);
		wish = doubt ? NULL : guess;
	}
	return !wish || !*wish ||
	       change(display, "connector", wish,
		      "SERIAL_DISPLAY_CONNECTOR takes auto, or a name from " DRM_CLASS ".");
}

/* In the characters that udev allows in the names of links. */
static void print_property(const char *name, const char *value)
{
	printf("%s=", name);
	for (; *value; value++)
		putchar(isalnum((unsigned char)*value) || strchr("#+-.:=@", *value) ? *value : '_');
	putchar('\n');
}

static void print_properties(struct udev *udev, const struct display *display,
			     const struct identity *identity)
{
	char vendor[TEXT_SIZE], model[TEXT_SIZE], serial[3 * TEXT_SIZE];
	size_t comma = strcspn(display->model, ",");

	if (!models_lookup(udev, display->protocol, identity, "ID_VENDOR", vendor))
		copy_printable(vendor, sizeof(vendor), display->model, comma);
	if (!models_lookup(udev, display->protocol, identity, "ID_MODEL", model))
		snprintf(model, sizeof(model), "%s",
			 names_only_family(display) && *display->product_id ? display->product_id :
			 display->model + comma + strspn(display->model + comma, ","));
	snprintf(serial, sizeof(serial), "%s_%s%s%s", vendor, model,
		 *display->serial_number ? "_" : "", display->serial_number);

	print_property("ID_VENDOR", vendor);
	print_property("ID_MODEL", model);
	print_property("ID_SERIAL", serial);
	if (*display->serial_number)
		print_property("ID_SERIAL_SHORT", display->serial_number);
	printf("SERIAL_DISPLAY_MODEL=%s\n", display->model);
	printf("SERIAL_DISPLAY_STATE=%s\n", display->state);
}

static int run_identify(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	const char *name;
	struct identity identity = {};
	struct display display;
	bool from_udev, ok = true;

	next_option(argc, argv, options);
	name = optional_operand(argc, argv);
	from_udev = !name;
	if (from_udev)
		name = getenv("DEVPATH");
	if (!name)
		errx(EXIT_USAGE, "name a display\n\"serial-displayctl list\" shows the names.");

	/* udev shows a program's messages only when it is debugging. */
	openlog("serial-displayctl", LOG_PERROR, LOG_DAEMON);
	display_get(&display, udev, name);
	read_identity(&display, &identity);

	if (names_only_family(&display))
		ok = set_model(udev, &display, &identity);
	ok &= set_connector(&display);
	print_properties(udev, &display, &identity);

	/* udev would drop the properties of a program that fails. */
	return ok || from_udev ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command identify_command = {
	.name = "identify",
	.operands = "NAME",
	.summary = "Look a display up in the hwdb and set its model (run by udev)",
	.options_help = "",
	.run = run_identify,
};
