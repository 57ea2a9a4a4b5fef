// SPDX-License-Identifier: GPL-2.0-only
/* attach: gives a tty to the driver, for ports that the firmware cannot describe. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach.h"
#include "commands.h"
#include "connector.h"
#include "display.h"
#include "driver.h"
#include "port-note.h"
#include "serio.h"
#include "util.h"

/* Keeps a port that ends as soon as it starts from taking a whole processor. */
#define RESTART_PAUSE_MS 100

static void set_connector(const char *label, const char *connector, const struct unit *unit)
{
	char dir[sizeof(DISPLAY_CLASS) + TEXT_SIZE], guess[TEXT_SIZE];
	int ret;

	if (is_auto_connector(connector)) {
		const char *doubt = guess_connector(unit->identity.product_id, "", guess);

		if (doubt) {
			warnx("%s has no connector yet: %s\n"
			      "udev looks again when the display answers, and when a monitor is plugged in.",
			      label, doubt);
			return;
		}
		connector = guess;
	}

	snprintf(dir, sizeof(dir), DISPLAY_CLASS "/%s", label);
	ret = write_file(dir, "connector", connector);
	if (ret == -EINVAL)
		errx(EXIT_USAGE, "\"%s\" is not the name of a connector\n"
		     "Give auto, or a name from " DRM_CLASS ", such as HDMI-A-1.", connector);
	if (ret)
		warnx("cannot move %s under %s: %s\nThe driver needs DRM support for that.",
		      label, connector, strerror(-ret));
}

static void add_display(const struct attach_options *options, const struct serio *serio,
			unsigned int index)
{
	const struct unit *unit = &options->line.units[index];
	const char *label = options->unit_labels[index];
	char request[sizeof(options->properties) + 4UL * TEXT_SIZE];
	char reg[32] = "", speed[32] = "", at_rate[32] = "";
	int ret;

	if (unit->address != NO_ADDRESS)
		snprintf(reg, sizeof(reg), " reg=%d", unit->address);
	if (options->line.baud) {
		snprintf(speed, sizeof(speed), " current-speed=%u", options->line.baud);
		snprintf(at_rate, sizeof(at_rate), " at %u baud", options->line.baud);
	}
	snprintf(request, sizeof(request), "compatible=%s label=\"%s\"%s%s%s",
		 unit->model, label, speed, reg, options->properties);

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
		set_connector(label, options->connector, unit);
	printf("Attached %s on %s%s as %s\n", unit->model, options->path, at_rate, label);
	fflush(stdout);
}

static void serve_port(const struct attach_options *options, struct serio *serio,
		       const struct tty *tty)
{
	if (tty->is_remote)
		port_note_write(serio->dir, NOTE_TARGET, tty->path);
	if (is_auto_connector(options->connector))
		port_note_write(serio->dir, NOTE_CONNECTOR, options->connector);
	for (unsigned int i = 0; i < options->line.count; i++)
		add_display(options, serio, i);
	notify_ready();

	serio_wait_for_end(serio);
	port_notes_remove(serio->dir);
}

void attach_check_system(const char *path)
{
	if (geteuid())
		errx(EXIT_FAILURE, "no permission to attach %s\nRun this as root.", path);
	driver_load_for_attach();
}

void attach_prepare(struct attach_options *options, struct tty *tty, struct udev *udev)
{
	bool probe = attach_needs_probe(options);

	if (probe)
		tty_open(tty, udev, options->path);
	else
		tty_open_patiently(tty, udev, options->path);
	/* Say so now, not after a probe. */
	attach_check_system(options->path);
	if (probe)
		attach_probe(options, tty, udev);
	tty_set_line(tty, options->line.baud, 1);
}

int attach_once(struct udev *udev, const struct attach_request *request)
{
	struct attach_options options;
	struct serio serio = {};
	struct tty tty;

	attach_options_parse(&options, udev, request);
	attach_prepare(&options, &tty, udev);
	attach_name_units(&options);

	/* Freezing for suspend ends the port like any signal, so start it again. */
	for (;;) {
		if (serio_start(&serio, &tty))
			serve_port(&options, &serio, &tty);
		if (serio.stop_requested)
			return EXIT_SUCCESS;
		sleep_ms(RESTART_PAUSE_MS);
		if (serio_tty_is_gone(&tty))
			break;
	}
	if (tty.is_remote)
		errx(EXIT_FAILURE, "the relay process for %s has ended", tty.path);
	printf("%s has gone away\n", tty.path);
	return EXIT_SUCCESS;
}

static int run_attach(struct udev *udev, int argc, char **argv)
{
	struct attach_request request = {};

	attach_request_from_arguments(&request, argc, argv);
	if (request.permanent)
		return attach_permanently(udev, &request);
	return request.wait ? attach_repeatedly(udev, &request) : attach_once(udev, &request);
}

const struct command attach_command = {
	.name = "attach",
	.operands = "TTY",
	.summary = "Hand a port or tcp://HOST:PORT to the driver, until stopped or for good",
	.options_help =
		"  --model MODEL             such as dvs-1600 or samsung,mdc; probed if missing\n"
		"  --baud RATE               the line's rate; probed if missing\n"
		"  --label NAME              the display's name in sysfs\n"
		"  --units 'UNIT ...'        a bus or chain; each UNIT is IDS[:LABEL[:MODEL]],\n"
		"                            with IDS such as 3 or 1-8,12\n"
		"  --permanent               attach in the background, now and at every boot\n"
		"  --wait                    wait for the port whenever it is missing\n"
		"  --config FILE             take the port and the options from a file\n"
		"  --connector NAME|auto     put the backlight under this DRM connector\n"
		"  --default-brightness N    set this level at the start\n"
		"  --max-brightness N        the board's real top level\n"
		"  --brightness-source black-level\n"
		"                            for a board with no backlight control wired\n"
		"  --poll-interval-ms N      time between polls; 0 for none\n"
		"  --reply-timeout-ms N      wait at least this long for each answer\n"
		"  --transmit-only           for a line on which nothing can be received\n",
	.run = run_attach,
};
