// SPDX-License-Identifier: GPL-2.0-only
/* doctor: what is wrong, and what to do about it. It changes nothing, and opens no port. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "doctor.h"

static unsigned int faults;

void diagnose(enum verdict verdict, const char *format, ...)
{
	static const char *const words[] = { [FINE] = "ok", [NOTE] = "note", [FAULT] = "FAULT" };
	const char *word = words[verdict];
	char text[2048];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	for (char *rest = text; rest; word = "")
		printf("%-7s%s\n", word, strsep(&rest, "\n"));
	faults += verdict == FAULT;
}

static void only_count(const struct display *display, void *context)
{
}

static int run_doctor(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	const char *port;
	bool has_displays;

	next_option(argc, argv, options);
	port = optional_operand(argc, argv);
	has_displays = !access(DISPLAY_CLASS, F_OK) && visit_displays(udev, only_count, NULL);

	doctor_check_system(udev, has_displays);
	if (port)
		doctor_check_port(port);
	doctor_check_known_ports(udev, has_displays || port);
	if (!has_displays || !visit_displays(udev, doctor_check_display, udev))
		diagnose(NOTE, "there is no display yet\n"
			 "\"serial-displayctl probe TTY\" finds one, and says how to attach it.");
	if (geteuid())
		diagnose(NOTE, "only root sees who holds a port, and Secure Boot's keys\n"
			 "Run this as root to check those too.");

	if (faults)
		printf("\n%u %s found.\n", faults, faults == 1 ? "fault" : "faults");
	else
		puts("\nNo fault found.");
	return faults ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.operands = "[TTY]",
	.summary = "Check the installation, the ports and each display, and say what to do",
	.options_help = "",
	.run = run_doctor,
};
