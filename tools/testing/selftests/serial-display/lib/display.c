// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "sysfs.h"
#include "wait.h"

int display_prepare(struct display *display, const char *port, const char *model,
		    const char *setup)
{
	int err;

	memset(display, 0, sizeof(*display));
	err = port_find(&display->port, port) ?: port_reset(&display->port);
	if (err || !model)
		return err;

	err = emulator_start(&display->emu, display->port.far_end, model, setup);
	if (err || !display->port.controls[0])
		return err;
	return port_set_far_baud(&display->port, emulator_number(&display->emu, "get baud"));
}

void display_select(struct display *display, const char *name)
{
	snprintf(display->name, sizeof(display->name), "%s", name);
	snprintf(display->dir, sizeof(display->dir), "/sys/class/serial-display/%s", name);
	snprintf(display->backlight, sizeof(display->backlight), "/sys/class/backlight/%s", name);
	snprintf(display->debugfs, sizeof(display->debugfs), "/sys/kernel/debug/serial-display/%s",
		 name);
}

int display_bind(struct display *display)
{
	int err = port_bind(&display->port);
	char pattern[PATH_MAX];
	glob_t found;

	if (err)
		return err;
	snprintf(pattern, sizeof(pattern), "%s/{,unit*/}serial-display/*", display->port.dir);
	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return -ENOENT;
	display_select(display, strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return 0;
}

int display_wait_state(struct display *display, const char *state)
{
	bool online = !strcmp(state, "online");

	if (wait_until(sysfs_is(display->dir, "state", state) &&
		       (!online || !display_counter(display, "discovering"))))
		return 0;
	fprintf(stderr, "# %s is %s, not %s\n", display->name, sysfs_text(display->dir, "state"),
		state);
	if (display->emu.pid > 0)
		emulator_print_log(&display->emu);
	return -ETIMEDOUT;
}

int display_start(struct display *display, const char *port, const char *model, const char *setup)
{
	int err = display_prepare(display, port, model, setup) ?:
		  display_bind(display) ?:
		  display_wait_state(display, "online");

	/* The harness runs no teardown after a setup that fails. */
	if (err)
		display_stop(display);
	return err;
}

void display_stop(struct display *display)
{
	if (display->port.controls[0])
		port_stall(&display->port, false);
	if (display->port.serdev[0] && port_is_bound(&display->port))
		port_unbind(&display->port);
	emulator_stop(&display->emu);
}

long display_counter(const struct display *display, const char *counter)
{
	char text[1024], *rest = text, *value;
	int err = sysfs_read(display->debugfs, "counters", text, sizeof(text));

	if (err)
		return err;
	while ((value = strsep(&rest, "\n")))
		if (!strcmp(strsep(&value, " "), counter) && value)
			return strtol(value, NULL, 10);
	return -ENOENT;
}
