// SPDX-License-Identifier: GPL-2.0-only
/* The driver's sysfs class: which displays there are, and which files they have. */
#include <err.h>
#include <fnmatch.h>
#include <glob.h>
#include <libudev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"
#include "driver.h"
#include "port-note.h"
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
	struct udev_device *device;
	const char *dir;

	memset(display, 0, sizeof(*display));
	dir = display->dir;
	snprintf(display->name, sizeof(display->name), "%s", name);
	snprintf(display->dir, sizeof(display->dir), DISPLAY_CLASS "/%s", display->name);
	snprintf(display->backlight_dir, sizeof(display->backlight_dir), BACKLIGHT_CLASS "/%s",
		 display->name);

	device = udev_device_new_from_syspath(udev, dir);
	if (!device)
		return false;
	find_port(device, display->port);
	udev_device_unref(device);
	port_note_read(dir, NOTE_TARGET, display->port);

	/* The state first: once it is online, the files after it are complete. */
	if (read_file(dir, "state", display->state, TEXT_SIZE))
		return false;
	read_file(dir, "address", display->address, TEXT_SIZE);
	read_file(dir, "protocol", display->protocol, TEXT_SIZE);
	read_file(dir, "model", display->model, TEXT_SIZE);
	read_text(dir, "product_id", display->product_id, TEXT_SIZE);
	read_text(dir, "firmware_version", display->firmware_version, TEXT_SIZE);
	read_text(dir, "serial_number", display->serial_number, TEXT_SIZE);
	return true;
}

static _Noreturn void no_such_display(const char *name)
{
	driver_explain_absence();
	errx(EXIT_FAILURE, "there is no display called \"%s\"\n"
	     "\"serial-displayctl list\" shows the names.%s", name,
	     !access(DISPLAY_CLASS, F_OK) ? "" :
	     "\nThe driver is not loaded; \"serial-displayctl doctor\" says why.");
}

void display_get(struct display *display, struct udev *udev, const char *name)
{
	char path[PATH_MAX];
	size_t len;

	snprintf(path, sizeof(path), "%s", name);
	for (len = strlen(path); len && path[len - 1] == '/'; len--)
		path[len - 1] = '\0';
	if (!display_read(display, udev, basename(path)))
		no_such_display(name);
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

	if (count < 0) {
		driver_explain_absence();
		return 0;
	}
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

bool is_pattern(const char *name)
{
	char state[TEXT_SIZE], dir[PATH_MAX];

	/* A label may hold the characters of a pattern, and then means itself. */
	snprintf(dir, sizeof(dir), DISPLAY_CLASS "/%s", name);
	return strpbrk(name, "*?[\\") && !strchr(name, '/') &&
	       read_file(dir, "state", state, sizeof(state));
}

bool name_matches(const char *pattern, const char *name)
{
	return same(pattern, name) || (is_pattern(pattern) && !fnmatch(pattern, name, 0));
}

struct selection {
	const char *pattern;
	struct display *displays;
	size_t count;
};

static void select_display(const struct display *display, void *context)
{
	struct selection *selection = context;

	if (fnmatch(selection->pattern, display->name, 0))
		return;
	selection->displays = resize(selection->displays, selection->count + 1, sizeof(*display));
	selection->displays[selection->count++] = *display;
}

struct display *displays_select(struct udev *udev, const char *pattern, size_t *count)
{
	struct selection selection = { .pattern = pattern };

	if (is_pattern(pattern)) {
		visit_displays(udev, select_display, &selection);
	} else {
		selection.displays = resize(NULL, ++selection.count, sizeof(struct display));
		display_get(selection.displays, udev, pattern);
	}
	if (!selection.count)
		no_such_display(pattern);
	*count = selection.count;
	return selection.displays;
}

bool display_shows(const struct display *display, const char *file, const char *text)
{
	char value[TEXT_SIZE];

	return !read_file(display->dir, file, value, sizeof(value)) && same(value, text);
}

static bool is_backlight_file(const char *name)
{
	return same(name, "brightness") || same(name, "bl_power");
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
	return !same(suffix, "_available") && !is_backlight_file(name);
}

static void read_available(struct control *control)
{
	char name[sizeof(control->name) + sizeof("_available")], max[TEXT_SIZE];
	struct range *range = &control->range;

	snprintf(name, sizeof(name), "%s_available", control->name);
	if (!same(control->name, "brightness"))
		read_file(control->dir, name, control->available, sizeof(control->available));
	else if (!read_file(control->dir, "max_brightness", max, sizeof(max)))
		snprintf(control->available, sizeof(control->available), "[0 1 %s]", max);
	control->has_range = sscanf(control->available, "[%d %d %d]", &range->min, &control->step,
				    &range->max) == 3 && control->step > 0;
}

bool display_get_file(const struct display *display, const char *name, struct control *control)
{
	char path[PATH_MAX];
	struct stat file;

	memset(control, 0, sizeof(*control));
	/* Other paths lead out of the display's own files. */
	if (strchr(name, '/') && fnmatch("inputs/*/*", name, FNM_PATHNAME | FNM_PERIOD))
		return false;
	control->dir = is_backlight_file(name) ? display->backlight_dir : display->dir;
	snprintf(control->name, sizeof(control->name), "%s", name);
	snprintf(path, sizeof(path), "%s/%s", control->dir, name);
	if (same(name, "uevent") || lstat(path, &file) || !S_ISREG(file.st_mode))
		return false;

	control->readable = file.st_mode & 0400;
	control->writable = file.st_mode & 0200;
	read_available(control);
	return true;
}

bool display_get_control(const struct display *display, const char *name, struct control *control)
{
	return display_get_file(display, name, control) && is_control(name);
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

void visit_all_controls(const struct display *display, control_fn *visit, void *context)
{
	struct control control;

	if (display_get_file(display, "brightness", &control))
		visit(display, &control, context);
	if (display_get_file(display, "bl_power", &control))
		visit(display, &control, context);
	visit_controls(display, visit, context);
}
