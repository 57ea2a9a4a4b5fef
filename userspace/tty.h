/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TTY_H
#define CTL_TTY_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

struct tty {
	const char *path;
	int fd;
	/* It is tcp://HOST:PORT, where tty_set_line() has no rate or stop bits to set. */
	bool is_remote;
	__s64 deadline;
	/* What has come since the last tty_send(); holds the answers of a full bus. */
	__u8 received[512];
	size_t len;
};

struct udev;

struct udev_device *tty_udev_device(struct udev *udev, const char *path);
unsigned int tty_parse_baud(const char *what, const char *text);

/* Claims the port or exits. Its settings return at exit, also after a fatal signal. */
void tty_open(struct tty *tty, struct udev *udev, const char *path);
/* The same, but a server that cannot be reached yet is no failure. */
void tty_open_patiently(struct tty *tty, struct udev *udev, const char *path);
void tty_close(struct tty *tty);
void tty_set_line(struct tty *tty, unsigned int baud, unsigned int stop_bits);
void tty_send(struct tty *tty, const void *bytes, size_t len, unsigned int timeout_ms);
/* The same, but what has been received stays. */
void tty_send_more(struct tty *tty, const void *bytes, size_t len, unsigned int timeout_ms);
bool tty_receive(struct tty *tty);

#endif
