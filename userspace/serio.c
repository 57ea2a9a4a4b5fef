// SPDX-License-Identifier: GPL-2.0-only
/*
 * The serport line discipline keeps a serio port alive for as long as a
 * process sits in read(). A child does that, which leaves this process free to
 * configure the port and to take signals without a race.
 */
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <linux/serio.h>
#include <linux/tty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../kernel/ports/serio-id.h"
#include "serio.h"
#include "util.h"

/* The kernel binds ports one at a time, and a PS/2 mouse ahead of ours takes seconds. */
#define BIND_TIMEOUT_MS 20000
#define BIND_POLL_MS 20

static pid_t holder;

static long read_id(const char *dir, const char *name)
{
	char hex[8];

	read_file(dir, name, hex, sizeof(hex));
	return strtol(hex, NULL, 16);
}

/* A port is found by a tag in its ID, because that of a pty has no parent in sysfs. */
static bool find_port(struct serio *serio, __u16 tag)
{
	bool found = false;
	glob_t ports;

	if (glob("/sys/bus/serio/devices/*", GLOB_NOSORT, NULL, &ports))
		return false;
	for (size_t i = 0; i < ports.gl_pathc && !found; i++) {
		snprintf(serio->dir, sizeof(serio->dir), "%s", ports.gl_pathv[i]);
		found = read_id(serio->dir, "id/proto") == SERIO_SERIAL_DISPLAY &&
			read_id(serio->dir, "id/id") == (tag & 0xff) &&
			read_id(serio->dir, "id/extra") == tag >> 8;
	}
	globfree(&ports);
	return found;
}

static bool driver_is_bound(struct serio *serio, __u16 tag)
{
	char path[sizeof(serio->dir) + sizeof("/new_display")];

	if (!find_port(serio, tag))
		return false;
	snprintf(path, sizeof(path), "%s/new_display", serio->dir);
	return !access(path, F_OK);
}

static void set_line_discipline(const struct tty *tty, __u16 tag)
{
	unsigned long type = SERIO_SERIAL_DISPLAY | (unsigned long)tag << 8;
	int ldisc = N_MOUSE;

	if (!ioctl(tty->fd, TIOCSETD, &ldisc) && !ioctl(tty->fd, SPIOCSTYPE, &type))
		return;
	if (errno == EPERM)
		errx(EXIT_FAILURE, "no permission to attach %s\nRun this as root.", tty->path);
	if (errno == EINVAL)
		errx(EXIT_FAILURE, "this kernel cannot make a serio port of a tty\n"
		     "Try \"modprobe serport\"; it needs CONFIG_SERIO_SERPORT.");
	err(EXIT_FAILURE, "cannot attach %s", tty->path);
}

static void hold_port(int fd, pid_t parent)
{
	char byte;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	_exit(getppid() != parent || read(fd, &byte, 1) < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
}

/* The displays are gone when this returns. */
static void end_holder(void)
{
	if (holder) {
		kill(holder, SIGKILL);
		waitpid(holder, NULL, 0);
		holder = 0;
	}
}

void serio_awaited_signals(sigset_t *signals)
{
	struct sigaction hangup;

	sigemptyset(signals);
	sigaddset(signals, SIGCHLD);
	sigaddset(signals, SIGINT);
	sigaddset(signals, SIGTERM);
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaddset(signals, SIGHUP);
}

/* Waits for one signal, or for the timeout if there is one. Returns whether the port lives on. */
static bool await_signal(struct serio *serio, const struct timespec *timeout)
{
	sigset_t signals;
	int signal;

	serio_awaited_signals(&signals);
	signal = sigtimedwait(&signals, NULL, timeout);
	if (signal > 0 && signal != SIGCHLD) {
		serio->stop_requested = true;
		end_holder();
	} else if (waitpid(holder, NULL, WNOHANG) > 0) {
		holder = 0;
	}
	return holder;
}

bool serio_start(struct serio *serio, const struct tty *tty)
{
	const struct timespec pause = { .tv_nsec = BIND_POLL_MS * 1000000L };
	__s64 deadline = now_ms() + BIND_TIMEOUT_MS;
	pid_t parent = getpid(), child;
	__u16 tag = parent;
	static bool prepared;

	if (!prepared) {
		sigset_t signals;

		serio_awaited_signals(&signals);
		sigprocmask(SIG_BLOCK, &signals, NULL);
		atexit(end_holder);
		prepared = true;
	}

	while (find_port(serio, tag))
		tag++;
	set_line_discipline(tty, tag);
	child = fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot attach %s", tty->path);
	if (!child)
		hold_port(tty->fd, parent);
	holder = child;

	while (!driver_is_bound(serio, tag)) {
		if (!await_signal(serio, &pause))
			return false;
		if (now_ms() > deadline)
			errx(EXIT_FAILURE, "the driver did not take %s\n"
			     "\"serial-displayctl doctor\" checks the installation.", tty->path);
	}
	return true;
}

void serio_wait_for_end(struct serio *serio)
{
	while (await_signal(serio, NULL))
		;
}

bool serio_tty_is_gone(const struct tty *tty)
{
	int ldisc;

	return ioctl(tty->fd, TIOCGETD, &ldisc);
}
