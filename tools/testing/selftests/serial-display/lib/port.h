/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A serial port with a display's node on it, and its far end for the emulator.
 * An int result is 0 or a negative errno.
 */
#ifndef LIB_PORT_H
#define LIB_PORT_H

#include <stdbool.h>

#define SERDEV_DEVICES	"/sys/bus/serial/devices"
#define SERDEV_DRIVER	"/sys/bus/serial/drivers/serial-display"

struct port {
	char name[64];
	char far_end[96];	/* /dev/ports/NAME */
	char serdev[32];	/* serialN-0 */
	char dir[96];		/* that device in sysfs */
	char controls[96];	/* a software port's own files; empty on a real UART */
};

/* By the UART node's test-port property: uart0 to uart4, or the name of a WIRE. */
int port_find(struct port *port, const char *name);
/* Unbind, and undo whatever an earlier test left on the line. The far end must be closed. */
int port_reset(const struct port *port);

/* The probe's own error comes back. */
int port_bind(const struct port *port);
int port_unbind(const struct port *port);
bool port_is_bound(const struct port *port);

/* The rest needs a software port. Bytes are garbled while the two rates differ. */
int port_set_far_baud(const struct port *port, unsigned int baud);
/* The rate that the driver has set, or 0 if it has closed the port. */
int port_near_baud(const struct port *port);
/* A stalled port takes bytes until its buffer is full, and sends none. */
int port_stall(const struct port *port, bool stalled);

#endif
