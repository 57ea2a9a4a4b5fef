// SPDX-License-Identifier: GPL-2.0-only
/* doctor's look at the ports that are to be attached. */
#include <errno.h>
#include <glob.h>
#include <libudev.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attach.h"
#include "display.h"
#include "doctor.h"
#include "port-user.h"
#include "program.h"
#include "tcp.h"
#include "tty.h"
#include "util.h"

/* Returns whether the port is free or ours. */
static bool check_port(const char *path, enum verdict if_unusable)
{
	struct port_user user;
	struct stat node;

	if (is_tcp_target(path))
		return true;
	if (stat(path, &node)) {
		diagnose(if_unusable, "%s does not exist\n"
			 "Plug the adapter in, and look for its name in /dev/serial/by-id.", path);
	} else if (!S_ISCHR(node.st_mode)) {
		diagnose(if_unusable, "%s is not a serial port\nName a tty, such as /dev/ttyUSB0.",
			 path);
	} else if (find_port_user(node.st_rdev, &user) && !user.is_ours) {
		diagnose(if_unusable, "%s is busy: %s\n%s", path, user.cause, user.remedy);
	} else {
		return true;
	}
	return false;
}

void doctor_check_port(const char *path)
{
	if (is_tcp_target(path))
		diagnose(NOTE, "%s is not checked, since doctor opens no port\n"
			 "\"serial-displayctl probe\" tries it.", path);
	else if (check_port(path, FAULT))
		diagnose(FINE, "no other program is seen to use %s", path);
}

/* Exits at a mistake, as attach would. */
static void read_attachment(const void *file)
{
	struct attach_request request = {};
	struct attach_options options;

	attach_request_from_file(&request, file);
	attach_options_parse(&options, udev_new(), &request);
}

static bool systemctl_says(const char *question, const char *unit)
{
	char output[OUTPUT_SIZE];
	int status = run_program(output, "systemctl", question, unit);

	return !status || status == EXIT_NOT_FOUND;
}

static void check_attachment(const char *file)
{
	char output[OUTPUT_SIZE], name[NAME_MAX + 1], unit[PATH_MAX];
	struct attach_request request = {};

	if (capture(output, read_attachment, file)) {
		diagnose(FAULT, "%s cannot be used\n%s", file, output);
		return;
	}
	attach_request_from_file(&request, file);
	if (!check_port(request.path, FAULT))
		return;

	snprintf(name, sizeof(name), "%s", basename(file));
	*strrchr(name, '.') = '\0';
	snprintf(unit, sizeof(unit), PERMANENT_UNIT, name);
	if (!systemctl_says("is-enabled", unit))
		diagnose(FAULT, "nothing starts %s at boot\nRun \"systemctl enable --now %s\".",
			 file, unit);
	else if (!systemctl_says("is-active", unit))
		diagnose(FAULT, "%s is not running\n"
			 "\"journalctl -u %s\" says why; then restart it.", unit, unit);
	else
		diagnose(FINE, "%s attaches %s", file, request.path);
}

static size_t check_attachments(void)
{
	glob_t files;
	size_t count;

	if (glob(PERMANENT_DIR "/*" PERMANENT_SUFFIX, 0, NULL, &files))
		return 0;
	for (count = 0; count < files.gl_pathc; count++)
		check_attachment(files.gl_pathv[count]);
	globfree(&files);
	return count;
}

/* Those that a udev rule attaches, and with @all any that a display could be on */
static void check_ttys(struct udev *udev, bool all)
{
	glob_t ttys;

	if (glob("/sys/class/tty/*/device", 0, NULL, &ttys))
		return;
	for (size_t i = 0; i < ttys.gl_pathc; i++) {
		char *dir = ttys.gl_pathv[i], path[PATH_MAX];
		struct udev_device *tty;

		*strrchr(dir, '/') = '\0';
		snprintf(path, sizeof(path), "/dev/%s", basename(dir));
		tty = tty_udev_device(udev, path);
		if (tty && same(udev_device_get_property_value(tty, "SERIAL_DISPLAY_ATTACH"), "1"))
			check_port(path, FAULT);
		else if (all && !access(path, F_OK))
			check_port(path, NOTE);
		udev_device_unref(tty);
	}
	globfree(&ttys);
}

void doctor_check_known_ports(struct udev *udev, bool has_displays)
{
	bool knows_port = check_attachments() || has_displays;
	struct port_user thief;

	check_ttys(udev, !knows_port);
	if (find_adapter_thief(&thief))
		diagnose(NOTE, "%s\n%s", thief.cause, thief.remedy);
}
