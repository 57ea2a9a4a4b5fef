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
	/* One of the display's two directories, and a path in it such as "inputs/vga1/hue". */
	const char *dir;
	char name[TEXT_SIZE];
	bool readable, writable;
	/* A level has a range, a choice has words, and the rest have neither. */
	bool has_range;
	struct range range;
	int step;
	char available[VALUE_SIZE];
};

typedef void display_fn(const struct display *display, void *context);
typedef void control_fn(const struct display *display, const struct control *control,
			void *context);

/* Takes a name or a path in sysfs, and exits if there is no such display. */
void display_get(struct display *display, struct udev *udev, const char *name);
/* The same, but it takes a shell pattern too. The caller frees the array. */
struct display *displays_select(struct udev *udev, const char *pattern, size_t *count);
bool is_pattern(const char *name);
bool name_matches(const char *pattern, const char *name);

/* Whether one of the display's files reads so at this moment. */
bool display_shows(const struct display *display, const char *file, const char *text);

bool display_get_control(const struct display *display, const char *name, struct control *control);
/* Finds brightness and bl_power too, and the files of identity and link. */
bool display_get_file(const struct display *display, const char *name, struct control *control);

/* Both go in order of name. The first returns the number of displays. */
unsigned int visit_displays(struct udev *udev, display_fn *visit, void *context);
void visit_controls(const struct display *display, control_fn *visit, void *context);
/* Starts with brightness and bl_power. */
void visit_all_controls(const struct display *display, control_fn *visit, void *context);

#endif
