// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "loop.h"
#include "port.h"
#include "settings.h"

#define STALE_QUIET_MS	20
#define STALE_LIMIT_MS	500

static enum { PORT_DEVICE, PORT_TTY, PORT_PTY, PORT_SOCKET } kind;
static bool readable;

static void on_input(struct watch *watch)
{
	readable = watch->fd >= 0;
}

static struct watch port = { .fd = -1, .ready = on_input };
static struct watch listener;

static speed_t baud_to_speed(long baud)
{
	static const struct { long baud; speed_t speed; } speeds[] = {
		{ 300, B300 }, { 600, B600 }, { 1200, B1200 }, { 2400, B2400 }, { 4800, B4800 },
		{ 9600, B9600 }, { 19200, B19200 }, { 38400, B38400 }, { 57600, B57600 },
		{ 115200, B115200 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(speeds); i++)
		if (speeds[i].baud == baud)
			return speeds[i].speed;
	return B0;
}

bool port_knows_baud(long baud)
{
	return baud_to_speed(baud) != B0;
}

static void make_raw(void)
{
	struct termios termios = { .c_cflag = CS8 | CREAD | CLOCAL, .c_cc[VMIN] = 1 };

	if (cfsetspeed(&termios, baud_to_speed(settings.baud)) ||
	    tcsetattr(port.fd, TCSANOW, &termios))
		err(EXIT_FAILURE, "cannot set the port to %ld baud", settings.baud);
}

void port_apply_baud(void)
{
	if (kind == PORT_TTY)
		make_raw();
}

bool port_speed_matches(void)
{
	struct termios termios;

	return kind != PORT_PTY || tcgetattr(port.fd, &termios) ||
	       cfgetospeed(&termios) == baud_to_speed(settings.baud);
}

/* A virtio port keeps what was sent while it was closed. A display that was off does not. */
static void drop_stale_input(void)
{
	int64_t limit = now_ns() + STALE_LIMIT_MS * NSEC_PER_MSEC;
	struct pollfd input = { .fd = port.fd, .events = POLLIN };
	uint8_t stale[256];

	while (now_ns() < limit && poll(&input, 1, STALE_QUIET_MS) > 0)
		if (read(port.fd, stale, sizeof(stale)) <= 0)
			break;
}

void port_open_device(const char *path)
{
	struct stat status;

	port.fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (port.fd < 0 || fstat(port.fd, &status))
		err(EXIT_FAILURE, "cannot open %s", path);
	if (!S_ISCHR(status.st_mode))
		errx(EXIT_FAILURE, "%s is not a character device", path);
	if (isatty(port.fd)) {
		kind = PORT_TTY;
		make_raw();
		tcflush(port.fd, TCIOFLUSH);
	} else {
		drop_stale_input();
	}
	loop_watch(&port);
}

void port_open_pty(const char *link)
{
	struct stat status;
	const char *name;

	kind = PORT_PTY;
	port.fd = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	name = port.fd < 0 || unlockpt(port.fd) ? NULL : ptsname(port.fd);
	if (!name)
		err(EXIT_FAILURE, "cannot create a pty");
	make_raw();
	loop_watch(&port);
	if (!link) {
		puts(name);
		fflush(stdout);
		return;
	}
	if (!lstat(link, &status) && S_ISLNK(status.st_mode))
		unlink(link);
	if (symlink(name, link))
		err(EXIT_FAILURE, "cannot link %s to %s", link, name);
	remove_at_exit(link);
}

/* There is one cable: a new connection takes it over. */
static void on_connection(struct watch *watch)
{
	for (;;) {
		int fd = accept4(watch->fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);

		if (fd < 0)
			return;
		if (port.fd >= 0)
			close(port.fd);
		port.fd = fd;
		loop_watch(&port);
	}
}

void port_open_socket(const char *path)
{
	kind = PORT_SOCKET;
	listener.fd = loop_listen(path);
	listener.ready = on_connection;
	loop_watch(&listener);
}

size_t port_read(uint8_t *data, size_t size)
{
	ssize_t len = readable ? read(port.fd, data, size) : 0;

	readable = len > 0;
	return readable ? len : 0;
}

void port_write(const uint8_t *data, size_t len)
{
	if (port.fd < 0 || !settings.reply_wire || write(port.fd, data, len) >= 0)
		return;
	/* These mean only that the host is not listening. */
	if (errno != EAGAIN && errno != EPIPE && errno != EIO && errno != ECONNRESET)
		err(EXIT_FAILURE, "cannot write to the port");
}
