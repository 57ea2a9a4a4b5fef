/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DISPLAY_H
#define CTL_DISPLAY_H

#include <dirent.h>
#include <limits.h>
#include <stdbool.h>

#include "models.h"

#define DISPLAY_CLASS "/sys/class/serial-display"
#define BACKLIGHT_CLASS "/sys/class/backlight"

/* Room for the longest list of words in a sysfs file. */
#define VALUE_SIZE 1024

/* What the driver knows without asking the display. What it lacks is empty. */
struct display {
	char name[NAME_MAX + 1];
	char dir[sizeof(DISPLAY_CLASS) + NAME_MAX + 1];
	char backlight_dir[sizeof(BACKLIGHT_CLASS) + NAME_MAX + 1];
	char port[TEXT_SIZE];
	char address[TEXT_SIZE];
	char protocol[TEXT_SIZE];
	char model[TEXT_SIZE];
	char state[TEXT_SIZE];
	char product_id[TEXT_SIZE];
	char firmware_version[TEXT_SIZE];
	char serial_number[TEXT_SIZE];
};

struct control {
	/* Relative to the display's directory, as in "inputs/vga1/hue". */
	const char *name;
	bool readable, writable;
	/* A level has a range, a choice has words, and the rest have neither. */
	bool has_range;
	struct range range;
	char available[VALUE_SIZE];
};

typedef void display_fn(const struct display *display, void *context);
typedef void control_fn(const struct display *display, const struct control *control,
			void *context);

/* Takes a name or a path in sysfs, and exits if there is no such display. */
void display_get(struct display *display, struct udev *udev, const char *name);
bool display_get_control(const struct display *display, const char *name, struct control *control);

/* Both go in order of name. The first returns the number of displays. */
unsigned int visit_displays(struct udev *udev, display_fn *visit, void *context);
void visit_controls(const struct display *display, control_fn *visit, void *context);

#endif
