// SPDX-License-Identifier: GPL-2.0-only
/* The driver's sysfs class. Nothing here causes traffic on the serial line. */
#include <err.h>
#include <glob.h>
#include <libudev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "display.h"
#include "util.h"

/* The tty of an attached display, or the UART of one that the firmware describes. */
static void find_port(struct udev_device *device, char port[TEXT_SIZE])
{
	while ((device = udev_device_get_parent(device))) {
		const char *subsystem = udev_device_get_subsystem(device);
		const char *node = udev_device_get_devnode(device);

		snprintf(port, TEXT_SIZE, "%s", node ? node : udev_device_get_sysname(device));
		if (subsystem && !same(subsystem, "serio") && !same(subsystem, "serial") &&
		    !same(subsystem, "serial-base"))
			return;
	}
}

static bool display_read(struct display *display, struct udev *udev, const char *name)
{
	const char *dir = display->dir;
	struct udev_device *device;

	memset(display, 0, sizeof(*display));
	snprintf(display->name, sizeof(display->name), "%s", name);
	snprintf(display->dir, sizeof(display->dir), DISPLAY_CLASS "/%s", display->name);
	snprintf(display->backlight_dir, sizeof(display->backlight_dir), BACKLIGHT_CLASS "/%s",
		 display->name);

	device = udev_device_new_from_syspath(udev, dir);
	if (!device)
		return false;
	find_port(device, display->port);
	udev_device_unref(device);

	/* The state first: once it is online, the files after it are complete. */
	if (read_file(dir, "state", display->state, TEXT_SIZE))
		return false;
	read_file(dir, "address", display->address, TEXT_SIZE);
	read_file(dir, "protocol", display->protocol, TEXT_SIZE);
	read_file(dir, "model", display->model, TEXT_SIZE);
	read_file(dir, "product_id", display->product_id, TEXT_SIZE);
	read_file(dir, "firmware_version", display->firmware_version, TEXT_SIZE);
	read_file(dir, "serial_number", display->serial_number, TEXT_SIZE);
	return true;
}

void display_get(struct display *display, struct udev *udev, const char *name)
{
	char path[PATH_MAX];
	size_t len;

	snprintf(path, sizeof(path), "%s", name);
	for (len = strlen(path); len && path[len - 1] == '/'; len--)
		path[len - 1] = '\0';
	if (!display_read(display, udev, basename(path)))
		errx(EXIT_FAILURE, "there is no display called \"%s\"\n"
		     "\"serial-displayctl list\" shows the names.", name);
}

static int is_entry(const struct dirent *entry)
{
	return !same(entry->d_name, ".") && !same(entry->d_name, "..");
}

unsigned int visit_displays(struct udev *udev, display_fn *visit, void *context)
{
	struct dirent **entries;
	int count = scandir(DISPLAY_CLASS, &entries, is_entry, versionsort);
	unsigned int visited = 0;

	if (count < 0)
		return 0;
	for (int i = 0; i < count; i++) {
		struct display display;

		if (display_read(&display, udev, entries[i]->d_name)) {
			visit(&display, context);
			visited++;
		}
		free(entries[i]);
	}
	free(entries);
	return visited;
}

static bool is_control(const char *name)
{
	static const char *const others[] = {
		"address", "backlight_sync", "connector", "firmware_version", "model",
		"offline_reason", "poll_interval_ms", "product_id", "protocol", "serial_number",
		"state", "uevent",
	};
	const char *suffix = strrchr(name, '_');

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (same(name, others[i]))
			return false;
	return !same(suffix, "_available");
}

static bool parse_range(const char *text, struct range *range)
{
	char *end;

	if (*text != '[')
		return false;
	range->min = (int)strtol(text + 1, &end, 10);
	text = strrchr(end, ' ');
	if (!text)
		return false;
	range->max = (int)strtol(text, NULL, 10);
	return true;
}

bool display_get_control(const struct display *display, const char *name, struct control *control)
{
	char path[PATH_MAX];
	struct stat file;

	memset(control, 0, sizeof(*control));
	snprintf(path, sizeof(path), "%s/%s", display->dir, name);
	if (!is_control(name) || lstat(path, &file) || !S_ISREG(file.st_mode))
		return false;

	control->name = name;
	control->readable = file.st_mode & 0400;
	control->writable = file.st_mode & 0200;
	snprintf(path, sizeof(path), "%s_available", name);
	read_file(display->dir, path, control->available, sizeof(control->available));
	control->has_range = parse_range(control->available, &control->range);
	return true;
}

static void visit_matches(const struct display *display, const char *files,
			  control_fn *visit, void *context)
{
	char pattern[PATH_MAX] = "";
	size_t len = 0;
	glob_t matches;

	/* A label may hold the characters of a pattern. */
	for (const char *c = display->dir; *c; c++) {
		if (strchr("*?[\\", *c))
			pattern[len++] = '\\';
		pattern[len++] = *c;
	}
	snprintf(pattern + len, sizeof(pattern) - len, "/%s", files);
	if (glob(pattern, 0, NULL, &matches))
		return;

	for (size_t i = 0; i < matches.gl_pathc; i++) {
		const char *name = matches.gl_pathv[i] + strlen(display->dir) + 1;
		struct control control;

		if (display_get_control(display, name, &control))
			visit(display, &control, context);
	}
	globfree(&matches);
}

void visit_controls(const struct display *display, control_fn *visit, void *context)
{
	visit_matches(display, "*", visit, context);
	visit_matches(display, "inputs/*/*", visit, context);
}
