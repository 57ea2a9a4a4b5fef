// SPDX-License-Identifier: GPL-2.0-only
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "port.h"
#include "sysfs.h"

#define CABLES		"/sys/bus/platform/drivers/null-modem"
#define QUIET_MS	100

/* Among all ports: a real UART's place in sysfs depends on its bus. */
static void find_uart(struct port *port, const char *name)
{
	DIR *devices = opendir(SERDEV_DEVICES);
	const struct dirent *entry;
	char node[PATH_MAX];

	while (devices && !port->serdev[0] && (entry = readdir(devices))) {
		snprintf(node, sizeof(node), SERDEV_DEVICES "/%s/of_node/..", entry->d_name);
		/* serialN is the controller, serialN-0 its client. */
		if (strchr(entry->d_name, '-') && sysfs_is(node, "test-port", name))
			snprintf(port->serdev, sizeof(port->serdev), "%.31s", entry->d_name);
	}
	if (devices)
		closedir(devices);
}

/* Under its own device, since there are hundreds. Later kernels put two levels between. */
static void find_cable(struct port *port, const char *name)
{
	char pattern[PATH_MAX];
	glob_t found;

	snprintf(pattern, sizeof(pattern), CABLES "/%s/{,*:0/*:0.*/}serial*/serial*-0", name);
	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return;
	snprintf(port->serdev, sizeof(port->serdev), "%s", strrchr(found.gl_pathv[0], '/') + 1);
	snprintf(port->controls, sizeof(port->controls), CABLES "/%s", name);
	globfree(&found);
}

int port_find(struct port *port, const char *name)
{
	memset(port, 0, sizeof(*port));
	if (sysfs_exists(CABLES, name))
		find_cable(port, name);
	else
		find_uart(port, name);
	if (!port->serdev[0]) {
		fprintf(stderr, "# no port is named %s, or it has no display node\n", name);
		return -ENODEV;
	}

	snprintf(port->name, sizeof(port->name), "%s", name);
	snprintf(port->far_end, sizeof(port->far_end), "/dev/ports/%s", name);
	snprintf(port->dir, sizeof(port->dir), SERDEV_DEVICES "/%s", port->serdev);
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
