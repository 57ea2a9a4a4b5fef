// SPDX-License-Identifier: GPL-2.0-only
/* A serial port, borrowed: refuse one that is in use, and hand it back as it was. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <libudev.h>
#include <linux/major.h>
#include <linux/serial.h>
#include <linux/tty.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

#include "port-user.h"
#include "relay.h"
#include "tcp.h"
#include "tty.h"
#include "util.h"

static const struct {
	unsigned int baud;
	speed_t speed;
} speeds[] = {
	{ 1200, B1200 }, { 2400, B2400 }, { 4800, B4800 }, { 9600, B9600 },
	{ 19200, B19200 }, { 38400, B38400 }, { 57600, B57600 }, { 115200, B115200 },
};

static int borrowed_fd;
static struct termios borrowed_settings;

static speed_t speed_of(unsigned int baud)
{
	for (size_t i = 0; i < ARRAY_SIZE(speeds); i++)
		if (speeds[i].baud == baud)
			return speeds[i].speed;
	return B0;
}

unsigned int tty_parse_baud(const char *what, const char *text)
{
	unsigned int baud = parse_number(what, text, 1200, 115200);

	if (speed_of(baud) == B0)
		errx(EXIT_USAGE, "%s is %u; give a standard rate, such as 2400, 9600 or 38400",
		     what, baud);
	return baud;
}

/* Returns NULL for a pty, which udev does not know. */
struct udev_device *tty_udev_device(struct udev *udev, const char *path)
{
	struct stat node;

	if (stat(path, &node) || !S_ISCHR(node.st_mode))
		return NULL;
	return udev_device_new_from_devnum(udev, 'c', node.st_rdev);
}

static void give_back(void)
{
	int ldisc = N_TTY;

	ioctl(borrowed_fd, TIOCSETD, &ldisc);
	/* Unsent bytes would go out at the old rate, or hold up close(). */
	tcflush(borrowed_fd, TCIOFLUSH);
	tcsetattr(borrowed_fd, TCSANOW, &borrowed_settings);
	ioctl(borrowed_fd, TIOCNXCL);
}

static void give_back_and_die(int signal)
{
	give_back();
	raise(signal);
}

static void give_back_at_exit(void)
{
	static const int fatal[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action = { .sa_handler = give_back_and_die, .sa_flags = SA_RESETHAND };

	for (size_t i = 0; i < ARRAY_SIZE(fatal); i++) {
		struct sigaction old;

		/* What nohup has switched off stays off. */
		if (!sigaction(fatal[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(fatal[i], &action, NULL);
	}
	atexit(give_back);
}

static bool is_pty(dev_t device)
{
	return major(device) >= UNIX98_PTY_SLAVE_MAJOR &&
	       major(device) < UNIX98_PTY_SLAVE_MAJOR + UNIX98_PTY_MAJOR_COUNT;
}

static void refuse_other_file(const char *path)
{
	errx(EXIT_USAGE, "%s is not a serial port\nName a tty, such as /dev/ttyUSB0.", path);
}

/* Opening is not harmless: it raises DTR on a port, and starts a watchdog. */
static void check_before_opening(struct udev *udev, const char *path, const struct stat *node)
{
	struct udev_device *device;
	struct port_user user;

	if (!S_ISCHR(node->st_mode))
		refuse_other_file(path);
	/* The program behind a pty often keeps this end open too. */
	if (is_pty(node->st_rdev))
		return;

	device = tty_udev_device(udev, path);
	if (device && !same(udev_device_get_subsystem(device), "tty"))
		refuse_other_file(path);
	udev_device_unref(device);
	if (find_port_user(node->st_rdev, &user))
		errx(EXIT_FAILURE, "%s is busy: %s\n%s", path, user.cause, user.remedy);
}

static void refuse_locked(const char *path)
{
	errx(EXIT_FAILURE, "%s is busy: another program has claimed it\n"
	     "Stop that program; \"fuser -v %s\" as root names it.", path, path);
}

static void explain_failed_open(const char *path, const struct stat *node)
{
	const struct group *group;

	if (errno == EBUSY)
		refuse_locked(path);
	if (errno != EACCES)
		err(EXIT_FAILURE, "cannot open %s", path);

	group = getgrgid(node->st_gid);
	if (group && node->st_gid && (node->st_mode & 0060) == 0060)
		errx(EXIT_FAILURE, "no permission to open %s\n"
		     "Run this as root, or join the group %s and log in again.",
		     path, group->gr_name);
	errx(EXIT_FAILURE, "no permission to open %s\nRun this as root.", path);
}

static void open_local(struct tty *tty, struct udev *udev)
{
	int exclusive = 0, ldisc = N_TTY;
	const char *path = tty->path;
	struct stat node;

	if (stat(path, &node)) {
		if (errno != ENOENT)
			err(EXIT_FAILURE, "cannot open %s", path);
		errx(EXIT_FAILURE, "%s does not exist\n"
		     "Check the name and the adapter. A port that the firmware gives to a display\n"
		     "has no tty: see \"serial-displayctl list\".", path);
	}
	check_before_opening(udev, path, &node);

	tty->fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (tty->fd < 0)
		explain_failed_open(path, &node);

	/* Root gets past TIOCEXCL, so ask. */
	ioctl(tty->fd, TIOCGEXCL, &exclusive);
	ioctl(tty->fd, TIOCGETD, &ldisc);
	if (exclusive || ldisc != N_TTY || flock(tty->fd, LOCK_EX | LOCK_NB))
		refuse_locked(path);

	if (tcgetattr(tty->fd, &borrowed_settings)) {
		if (errno != EIO)
			refuse_other_file(path);
		errx(EXIT_FAILURE, "%s has no UART behind it\n"
		     "Enable the port in the firmware, or name another.", path);
	}
	borrowed_fd = tty->fd;
	give_back_at_exit();
}

static void open_port(struct tty *tty, struct udev *udev, const char *path, bool may_be_away)
{
	tty->path = path;
	tty->is_remote = is_tcp_target(path);
	if (tty->is_remote)
		tty->fd = relay_open(path, may_be_away);
	else
		open_local(tty, udev);
	ioctl(tty->fd, TIOCEXCL);
}

void tty_open(struct tty *tty, struct udev *udev, const char *path)
{
	open_port(tty, udev, path, false);
}

void tty_open_patiently(struct tty *tty, struct udev *udev, const char *path)
{
	open_port(tty, udev, path, true);
}

void tty_close(struct tty *tty)
{
	if (!tty->is_remote)
		give_back();
	borrowed_fd = -1;
	close(tty->fd);
}

static void lost(const struct tty *tty)
{
	errx(EXIT_FAILURE, "%s has gone away\nPlug the adapter in again.", tty->path);
}

/* "setserial spd_hi" and its kin give 38400 another meaning, and termios hides that. */
static void refuse_aliased_rate(const struct tty *tty, unsigned int baud)
{
	struct serial_struct port = {};

	if (baud == 38400 && !ioctl(tty->fd, TIOCGSERIAL, &port) && port.flags & ASYNC_SPD_MASK)
		errx(EXIT_FAILURE, "%s is set to run at another rate when asked for 38400 baud\n"
		     "Undo that with \"setserial %s spd_normal\".", tty->path, tty->path);
}

void tty_set_line(struct tty *tty, unsigned int baud, unsigned int stop_bits)
{
	struct termios settings = {
		.c_iflag = IGNBRK,
		.c_cflag = CS8 | CREAD | CLOCAL | (stop_bits == 2 ? CSTOPB : 0),
		.c_cc[VMIN] = 1,
	};

	tcflush(tty->fd, TCIOFLUSH);
	if (tty->is_remote)
		return;

	refuse_aliased_rate(tty, baud);
	cfsetspeed(&settings, speed_of(baud));
	if (tcsetattr(tty->fd, TCSANOW, &settings) && errno == EIO)
		lost(tty);
	/* A driver that cannot do the rate reports success, and writes back the one it has. */
	if (tcgetattr(tty->fd, &settings) || cfgetospeed(&settings) != speed_of(baud))
		errx(EXIT_FAILURE, "%s cannot run at %u baud\n"
		     "Give the display's rate with --baud, or use another port.", tty->path, baud);
}

void tty_send(struct tty *tty, const void *bytes, size_t len, unsigned int timeout_ms)
{
	tcflush(tty->fd, TCIFLUSH);
	tty->len = 0;
	tty_send_more(tty, bytes, len, timeout_ms);
}

void tty_send_more(struct tty *tty, const void *bytes, size_t len, unsigned int timeout_ms)
{
	ssize_t sent;

	tty->deadline = now_ms() + timeout_ms;
	sent = write(tty->fd, bytes, len);
	if (sent < 0 && errno != EAGAIN)
		lost(tty);
	if (sent != (ssize_t)len)
		errx(EXIT_FAILURE, "%s does not send\nCheck the adapter, or use another port.",
		     tty->path);
}

/* Waits for more of the answer. Returns false once its time is up. */
bool tty_receive(struct tty *tty)
{
	struct pollfd port = { .fd = tty->fd, .events = POLLIN };
	__s64 left = tty->deadline - now_ms();
	ssize_t len;

	/* On a busy machine the answer may have come in time, and this process too late. */
	if (left < 0)
		left = 0;
	if (tty->len == sizeof(tty->received)) {
		/* Queries are harmless only with silence between them. */
		sleep_ms((long)left);
		return false;
	}
	if (!poll(&port, 1, (int)left))
		return false;

	len = read(tty->fd, tty->received + tty->len, sizeof(tty->received) - tty->len);
	if (len > 0)
		tty->len += len;
	else if (!len || (errno != EAGAIN && errno != EINTR))
		lost(tty);
	return true;
}
