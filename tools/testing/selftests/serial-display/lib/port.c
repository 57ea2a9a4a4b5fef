// SPDX-License-Identifier: GPL-2.0-only
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "port.h"
#include "sysfs.h"

#define QUIET_MS 100

static bool is_on_port(const char *serdev, const char *name)
{
	char node[PATH_MAX];

	/* serialN is the controller, serialN-0 its client. */
	if (!strchr(serdev, '-'))
		return false;
	snprintf(node, sizeof(node), SERDEV_DEVICES "/%s/of_node/..", serdev);
	return sysfs_is(node, "test-port", name);
}

int port_find(struct port *port, const char *name)
{
	DIR *devices = opendir(SERDEV_DEVICES);
	const struct dirent *entry;

	if (!devices)
		return -errno;
	memset(port, 0, sizeof(*port));
	do {
		entry = readdir(devices);
	} while (entry && !is_on_port(entry->d_name, name));
	if (entry)
		snprintf(port->serdev, sizeof(port->serdev), "%.31s", entry->d_name);
	closedir(devices);
	if (!port->serdev[0]) {
		fprintf(stderr, "# no port is named %s, or it has no display node\n", name);
		return -ENODEV;
	}

	snprintf(port->name, sizeof(port->name), "%s", name);
	snprintf(port->far_end, sizeof(port->far_end), "/dev/ports/%s", name);
	snprintf(port->dir, sizeof(port->dir), SERDEV_DEVICES "/%s", port->serdev);
	snprintf(port->controls, sizeof(port->controls), "/sys/bus/platform/devices/%s", name);
	if (!sysfs_exists(port->controls, "far_baud"))
		port->controls[0] = '\0';
	return 0;
}

/* QEMU keeps what a real UART sent while nobody listened. */
static int discard_input(const char *path)
{
	struct pollfd far = { .fd = open(path, O_RDONLY | O_NONBLOCK), .events = POLLIN };
	char bytes[256];

	if (far.fd < 0)
		return -errno;
	while (poll(&far, 1, QUIET_MS) > 0 && read(far.fd, bytes, sizeof(bytes)) > 0)
		;
	close(far.fd);
	return 0;
}

int port_reset(const struct port *port)
{
	int err = 0;

	if (port->controls[0])
		err = port_stall(port, false) ?: port_set_far_baud(port, 0);
	if (!err && port_is_bound(port))
		err = port_unbind(port);
	if (!err && !port->controls[0])
		err = discard_input(port->far_end);
	return err;
}

int port_bind(const struct port *port)
{
	return sysfs_write(SERDEV_DRIVER, "bind", port->serdev);
}

int port_unbind(const struct port *port)
{
	return sysfs_write(SERDEV_DRIVER, "unbind", port->serdev);
}

bool port_is_bound(const struct port *port)
{
	return sysfs_exists(port->dir, "driver");
}

int port_set_far_baud(const struct port *port, unsigned int baud)
{
	return sysfs_write_int(port->controls, "far_baud", baud);
}

int port_near_baud(const struct port *port)
{
	return sysfs_int(port->controls, "near_baud");
}

int port_stall(const struct port *port, bool stalled)
{
	return sysfs_write_int(port->controls, "stalled", stalled);
}
