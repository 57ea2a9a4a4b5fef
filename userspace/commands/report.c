// SPDX-License-Identifier: GPL-2.0-only
/* report: all that a bug report needs to say about a display, from queries alone. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../../kernel/version.h"
#include "commands.h"
#include "display.h"
#include "report-queries.h"
#include "util.h"

#define DEBUGFS "/sys/kernel/debug/serial-display"

static void print_value(const char *name, const char *value)
{
	printf("  %-28s %s\n", name, *value ? value : "-");
}

static void print_file(const char *dir, const char *name)
{
	char value[VALUE_SIZE];

	read_file(dir, name, value, sizeof(value));
	print_value(name, value);
}

static bool is_online(const struct display *display)
{
	char state[TEXT_SIZE];

	read_file(display->dir, "state", state, sizeof(state));
	return same(state, "online");
}

static void print_control(const struct display *display, const struct control *control,
			  void *context)
{
	char value[VALUE_SIZE] = "-";

	/* Waiting for a silent display to time out on every control would tell nothing new. */
	if (control->readable && is_online(display)) {
		int ret = read_file(display->dir, control->name, value, sizeof(value));

		if (ret)
			snprintf(value, sizeof(value), "(%s)", strerror(-ret));
	}
	if (*control->available)
		printf("  %-28s %-12s %s\n", control->name, value, control->available);
	else
		print_value(control->name, value);
}

static void print_raw_answers(const struct display *display, const char *debug_dir)
{
	const struct raw_query *query = report_queries(display->protocol);

	puts("\nRaw answers");
	for (; query->hex; query++) {
		char answer[VALUE_SIZE];
		int ret = write_file(debug_dir, "raw", query->hex);

		if (!ret)
			ret = read_file(debug_dir, "raw", answer, sizeof(answer));
		if (ret)
			snprintf(answer, sizeof(answer), "(%s)", strerror(-ret));
		printf("  %-34s %-17s -> %s\n", query->meaning, query->hex,
		       *answer ? answer : "(nothing)");
		if (!is_online(display)) {
			puts("  The display is offline, so the other queries were left out.");
			break;
		}
	}
}

static void print_counters(const char *debug_dir)
{
	char counters[VALUE_SIZE];

	puts("\nCounters");
	read_file(debug_dir, "counters", counters, sizeof(counters));
	for (const char *line = strtok(counters, "\n"); line; line = strtok(NULL, "\n"))
		printf("  %s\n", line);
}

static void print_display(const struct display *display, void *context)
{
	char debug_dir[sizeof(DEBUGFS) + sizeof(display->name)];
	bool *complete = context;

	printf("\nDisplay %s\n", display->name);
	print_value("port", display->port);
	print_value("address", display->address);
	print_value("protocol", display->protocol);
	print_value("model", display->model);
	print_value("product_id", display->product_id);
	print_value("firmware_version", display->firmware_version);
	print_value("serial_number", display->serial_number);
	print_value("state", display->state);
	print_file(display->dir, "offline_reason");
	print_file(display->dir, "poll_interval_ms");
	print_file(display->dir, "backlight_sync");
	print_file(display->backlight_dir, "brightness");
	print_file(display->backlight_dir, "max_brightness");
	print_file(display->backlight_dir, "bl_power");

	puts("\nControls");
	visit_controls(display, print_control, NULL);

	snprintf(debug_dir, sizeof(debug_dir), DEBUGFS "/%s", display->name);
	if (access(debug_dir, X_OK)) {
		warnx("the raw answers of %s are missing: %s", display->name, errno == EACCES ?
		      "they need root.\nRun this as root." :
		      "they need debugfs.\nTry \"mount -t debugfs none /sys/kernel/debug\".");
		*complete = false;
		return;
	}
	/* The counters first, as queries that this model lacks will count as timeouts. */
	print_counters(debug_dir);
	print_raw_answers(display, debug_dir);
}

static int run_report(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	char driver[TEXT_SIZE];
	struct display display;
	struct utsname system;
	bool complete = true;
	const char *name;

	next_option(argc, argv, options);
	name = optional_operand(argc, argv);
	if (name)
		display_get(&display, udev, name);

	/* A slow line takes several seconds; show each answer as it comes. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	uname(&system);
	printf("Kernel %s on %s\n", system.release, system.machine);
	read_file("/sys/module/serial_display", "version", driver, sizeof(driver));
	printf("serial-displayctl " SDISP_VERSION ", driver %s\n", *driver ? driver : "unknown");
	if (name)
		print_display(&display, &complete);
	else if (!visit_displays(udev, print_display, &complete))
		errx(EXIT_FAILURE, "there is no display to report on\n"
		     "Attach one first: \"serial-displayctl attach TTY\".");
	return complete ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command report_command = {
	.name = "report",
	.operands = "[NAME]",
	.summary = "Print identity, ranges and raw answers for a bug report",
	.options_help = "",
	.run = run_report,
};
