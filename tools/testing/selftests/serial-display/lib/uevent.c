// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <linux/netlink.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "uevent.h"

int uevent_listen(void)
{
	struct sockaddr_nl kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	/* The events of every other suite queue up here too. */
	int room = 16 << 20, fd, err;

	fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);
	if (fd < 0)
		return -errno;
	if (!setsockopt(fd, SOL_SOCKET, SO_RCVBUFFORCE, &room, sizeof(room)) &&
	    !bind(fd, (struct sockaddr *)&kernel, sizeof(kernel)))
		return fd;
	err = -errno;
	close(fd);
	return err;
}

/* An event is "ACTION@DEVPATH" and then its variables, each ended by a NUL. */
static bool carries(const char *event, size_t length, const char *key, const char *value)
{
	char wanted[256];
	const char *next;

	snprintf(wanted, sizeof(wanted), "%s%s", key, value);
	for (next = event; next < event + length; next += strlen(next) + 1)
		if (!strcmp(next, wanted))
			return true;
	return false;
}

bool uevent_seen(int fd, const char *action, const char *subsystem, const char *name,
		 const char *variable)
{
	char event[4096];

	for (;;) {
		ssize_t length = recv(fd, event, sizeof(event) - 1, 0);
		const char *slash;

		if (length <= 0)
			return false;
		event[length] = '\0';
		slash = strrchr(event, '/');
		if (slash && !strcmp(slash + 1, name) &&
		    carries(event, length, "ACTION=", action) &&
		    carries(event, length, "SUBSYSTEM=", subsystem) &&
		    (!variable || carries(event, length, variable, "")))
			return true;
	}
}
