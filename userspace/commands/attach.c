// SPDX-License-Identifier: GPL-2.0-only
/* attach: gives a tty to the driver, for ports that the firmware cannot describe. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach-options.h"
#include "commands.h"
#include "display.h"
#include "serio.h"
#include "util.h"

/* Keeps a port that ends as soon as it starts from taking a whole processor. */
#define RESTART_PAUSE_MS 100

static void probe_for_the_rest(struct attach_options *options, struct tty *tty, struct udev *udev)
{
	struct finding found = { .family = options->line.family, .baud = options->line.baud };

	search(tty, udev, &found);
	for (unsigned int i = 0; *options->model && i < found.count; i++)
		snprintf(found.units[i].model, TEXT_SIZE, "%s", options->model);
	if (options->line.count)
		options->line.baud = found.baud;
	else
		options->line = found;
}

static void name_units(struct attach_options *options)
{
	struct finding *line = &options->line;

	if (!line->count)
		line->units[line->count++].address = NO_ADDRESS;

	for (unsigned int i = 0; i < line->count; i++) {
		struct unit *unit = &line->units[i];
		char *label = options->unit_labels[i];

		if (!*unit->model)
			snprintf(unit->model, TEXT_SIZE, "%s",
				 *options->model ? options->model : line->family->compatible);
		if (unit->address == NO_ADDRESS)
			snprintf(label, TEXT_SIZE, "%s", options->label);
		else if (!*label)
			snprintf(label, TEXT_SIZE, "%.63s-%d", options->label, unit->address);
	}
	if (*options->connector && line->count > 1)
		errx(EXIT_USAGE, "%u displays cannot share the connector %s\n"
		     "Set SERIAL_DISPLAY_CONNECTOR for each display in a udev rule.",
		     line->count, options->connector);
}

static void set_connector(const char *label, const char *connector)
{
	char dir[sizeof(DISPLAY_CLASS) + TEXT_SIZE];
	int ret;

	snprintf(dir, sizeof(dir), DISPLAY_CLASS "/%s", label);
	ret = write_file(dir, "connector", connector);
	if (ret == -EINVAL)
		errx(EXIT_USAGE, "\"%s\" is not the name of a connector\n"
		     "Give one from /sys/class/drm, such as HDMI-A-1.", connector);
	if (ret)
		warnx("cannot move %s under %s: %s\nThe driver needs DRM support for that.",
		      label, connector, strerror(-ret));
}

static void add_display(const struct attach_options *options, const struct serio *serio,
			unsigned int index)
{
	const struct unit *unit = &options->line.units[index];
	const char *label = options->unit_labels[index];
	char request[sizeof(options->properties) + 4UL * TEXT_SIZE], reg[TEXT_SIZE] = "";
	int ret;

	if (unit->address != NO_ADDRESS)
		snprintf(reg, sizeof(reg), " reg=%d", unit->address);
	snprintf(request, sizeof(request), "compatible=%s label=\"%s\" current-speed=%u%s%s",
		 unit->model, label, options->line.baud, reg, options->properties);

	ret = write_file(serio->dir, "new_display", request);
	if (ret == -EEXIST)
		errx(EXIT_FAILURE, "the name %s is taken\nChoose another with --label.", label);
	if (ret == -EINVAL)
		errx(EXIT_USAGE, "the driver refuses %s\n"
		     "Check the model and the numbers; \"dmesg | tail\" names the one at fault.",
		     request);
	if (ret)
		errx(EXIT_FAILURE, "cannot add %s on %s: %s", label, options->path, strerror(-ret));

	if (*options->connector)
		set_connector(label, options->connector);
	printf("Attached %s on %s at %u baud as %s\n",
	       unit->model, options->path, options->line.baud, label);
	fflush(stdout);
}

static int run_attach(struct udev *udev, int argc, char **argv)
{
	struct attach_options options = {};
	struct serio serio = {};
	struct tty tty;

	attach_options_parse(&options, udev, argc, argv);
	tty_open(&tty, udev, options.path);
	/* Say so now, not after a probe. */
	if (geteuid())
		errx(EXIT_FAILURE, "no permission to attach %s\nRun this as root.", tty.path);
	if (!options.line.family || !options.line.baud)
		probe_for_the_rest(&options, &tty, udev);
	name_units(&options);
	tty_set_line(&tty, options.line.baud, 1);

	/* Freezing for suspend ends the port like any signal, so start it again. */
	for (;;) {
		if (serio_start(&serio, &tty)) {
			for (unsigned int i = 0; i < options.line.count; i++)
				add_display(&options, &serio, i);
			serio_wait_for_end(&serio);
		}
		if (serio.stop_requested)
			break;
		sleep_ms(RESTART_PAUSE_MS);
		if (serio_tty_is_gone(&tty)) {
			printf("%s has gone away\n", tty.path);
			break;
		}
	}
	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.operands = "TTY",
	.summary = "Hand a port to the driver, until stopped or unplugged",
	.options_help =
		"  --model COMPATIBLE        the display's model; probed if missing\n"
		"  --baud RATE               the line's rate; probed if missing\n"
		"  --label NAME              the display's name in sysfs\n"
		"  --units 'UNIT ...'        an RS-485 bus; each UNIT is ADDRESS[:LABEL[:MODEL]]\n"
		"  --connector NAME          put the backlight under this DRM connector\n"
		"  --default-brightness N    set this level at the start\n"
		"  --max-brightness N        the board's real top level\n"
		"  --brightness-source black-level\n"
		"                            for a board with no backlight control wired\n"
		"  --poll-interval-ms N      time between polls; 0 for none\n",
	.run = run_attach,
};
