/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A port, an emulator on its far end and the driver on its near end. An int
 * result is 0 or a negative errno.
 *
 *	FIXTURE_SETUP(panel)
 *	{
 *		ASSERT_EQ(0, display_start(&self->display, "uart0", "dvs-1600", NULL));
 *	}
 */
#ifndef LIB_DISPLAY_H
#define LIB_DISPLAY_H

#include "emulator.h"
#include "port.h"

struct display {
	struct port port;
	struct emulator emu;
	/* The rest is known once it is bound. */
	char name[64];
	char dir[128];		/* /sys/class/serial-display/NAME */
	char backlight[128];	/* /sys/class/backlight/NAME */
	char debugfs[128];
};

/* Prepare, bind and wait until it is online. */
int display_start(struct display *display, const char *port, const char *model, const char *setup);
/* Unbind and end the emulator. If the test has failed, call emulator_print_log() first. */
void display_stop(struct display *display);

/*
 * Reset the port and start the emulator as for emulator_start(), or none if
 * @model is NULL. A software port's far end takes the emulator's baud rate.
 */
int display_prepare(struct display *display, const char *port, const char *model,
		    const char *setup);
/* Bind, and select the port's first display. */
int display_bind(struct display *display);
/* Point name and paths at another display, such as a unit of a bus. */
void display_select(struct display *display, const char *name);
/* "offline"; or "online", and with no more questions of the driver's own to come */
int display_wait_state(struct display *display, const char *state);

/* One of the port's counters in debugfs, or a negative errno. */
long display_counter(const struct display *display, const char *counter);

#endif
