// SPDX-License-Identifier: GPL-2.0-only
/* watch: a line for each change of state or brightness. It sends nothing to a display. */
#include <err.h>
#include <errno.h>
#include <libudev.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "json.h"
#include "util.h"

/* What was last printed about a display. */
struct sighting {
	char name[NAME_MAX + 1];
	char state[TEXT_SIZE];
	char brightness[TEXT_SIZE];
};

struct watch {
	const char *pattern;
	bool json;
	struct sighting *seen;
	size_t count;
};

static void print_sighting(const struct watch *watch, const struct sighting *now)
{
	time_t seconds = time(NULL);
	char stamp[TEXT_SIZE];
	struct tm utc;

	strftime(stamp, sizeof(stamp), "%FT%TZ", gmtime_r(&seconds, &utc));
	if (watch->json) {
		printf("{\"time\": \"%s\", \"name\": ", stamp);
		json_string(stdout, now->name, strlen(now->name));
		printf(", \"state\": \"%s\", \"brightness\": %s}\n", now->state,
		       *now->brightness ? now->brightness : "null");
	} else {
		printf("%s %s state=%s%s%s\n", stamp, now->name, now->state,
		       *now->brightness ? " brightness=" : "", now->brightness);
	}
	if (fflush(stdout))
		err(EXIT_FAILURE, "cannot write the output");
}

/* An event's own state comes first, since the file may have changed back by now. */
static void look_at(struct watch *watch, const char *name, const char *state)
{
	struct sighting now = {}, *last = NULL;
	char path[PATH_MAX];

	for (size_t i = 0; i < watch->count; i++)
		if (same(watch->seen[i].name, name))
			last = &watch->seen[i];
	if (!last && !name_matches(watch->pattern, name))
		return;

	snprintf(now.name, sizeof(now.name), "%s", name);
	snprintf(path, sizeof(path), "%s/state", name);
	if (state || read_file(DISPLAY_CLASS, path, now.state, sizeof(now.state)))
		snprintf(now.state, sizeof(now.state), "%s", state ?: "removed");

	if (!same(now.state, "removed")) {
		snprintf(path, sizeof(path), "%s/brightness", name);
		/* The backlight is away for a moment while it moves to a connector. */
		if (read_file(BACKLIGHT_CLASS, path, now.brightness, TEXT_SIZE) && last)
			memcpy(now.brightness, last->brightness, sizeof(now.brightness));
	} else if (!last) {
		return;
	}

	if (!last) {
		watch->seen = resize(watch->seen, watch->count + 1, sizeof(now));
		last = &watch->seen[watch->count++];
	} else if (same(last->state, now.state) && same(last->brightness, now.brightness)) {
		return;
	}
	*last = now;
	print_sighting(watch, &now);
}

static void look_at_display(const struct display *display, void *context)
{
	look_at(context, display->name, NULL);
}

static void look_at_all(struct udev *udev, struct watch *watch)
{
	for (size_t i = 0; i < watch->count; i++)
		look_at(watch, watch->seen[i].name, NULL);
	visit_displays(udev, look_at_display, watch);
}

static void take_event(struct watch *watch, struct udev_device *device)
{
	/* udev's name for a device has "/" for each "!". */
	const char *name = strrchr(udev_device_get_devpath(device), '/') + 1;
	const char *state = udev_device_get_property_value(device, "SERIAL_DISPLAY_STATE");

	if (same(udev_device_get_subsystem(device), "serial-display") &&
	    same(udev_device_get_action(device), "remove"))
		state = "removed";
	look_at(watch, name, state);
}

/* The kernel's events, so that neither a missing nor a busy udevd matters. */
static struct udev_monitor *listen_to_kernel(struct udev *udev)
{
	struct udev_monitor *monitor = udev_monitor_new_from_netlink(udev, "kernel");

	if (!monitor ||
	    udev_monitor_filter_add_match_subsystem_devtype(monitor, "serial-display", NULL) < 0 ||
	    udev_monitor_filter_add_match_subsystem_devtype(monitor, "backlight", NULL) < 0 ||
	    udev_monitor_enable_receiving(monitor) < 0)
		errx(EXIT_FAILURE, "cannot listen to the kernel's events");
	return monitor;
}

static int run_watch(struct udev *udev, int argc, char **argv)
{
	struct watch watch = { .json = json_option(argc, argv) };
	struct udev_monitor *monitor;
	struct display named;
	/* The output is polled for its errors alone: its reader has gone. */
	struct pollfd files[] = { { .events = POLLIN }, { .fd = STDOUT_FILENO } };

	watch.pattern = optional_operand(argc, argv) ?: "*";
	if (!is_pattern(watch.pattern)) {
		display_get(&named, udev, watch.pattern);
		watch.pattern = named.name;
	}

	monitor = listen_to_kernel(udev);
	files[0].fd = udev_monitor_get_fd(monitor);
	look_at_all(udev, &watch);
	if (!watch.count)
		warnx("no display yet; waiting for one");

	while (poll(files, ARRAY_SIZE(files), -1) > 0 && !files[1].revents) {
		struct udev_device *device = udev_monitor_receive_device(monitor);

		if (device)
			take_event(&watch, device);
		else if (errno == ENOBUFS)
			look_at_all(udev, &watch);
		udev_device_unref(device);
	}
	udev_monitor_unref(monitor);
	free(watch.seen);
	return files[1].revents ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command watch_command = {
	.name = "watch",
	.operands = "[NAME]",
	.summary = "Print a line for each change of state or brightness",
	.options_help = "  --json                    print each line as a JSON object\n",
	.run = run_watch,
};
