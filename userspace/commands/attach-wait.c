// SPDX-License-Identifier: GPL-2.0-only
/* attach --wait: a fresh attach, in a child process, each time that the port is there. */
#include <err.h>
#include <libudev.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "attach.h"
#include "serio.h"
#include "tcp.h"
#include "util.h"

/* No event tells of a pty, or of a link that a script makes. */
#define LOOK_MS 250
#define MIN_RETRY_MS 1000
#define MAX_RETRY_MS 32000

static sigset_t awaited, unblocked;

/* Until udev has seen a tty, its properties and its default label are missing. */
static bool port_is_ready(struct udev *udev, const char *path)
{
	struct udev_device *tty = tty_udev_device(udev, path);
	bool early = tty && !udev_device_get_is_initialized(tty) &&
		     udev_device_get_parent_with_subsystem_devtype(tty, "usb", "usb_device") &&
		     !access("/run/udev/control", F_OK);

	udev_device_unref(tty);
	return is_tcp_target(path) || (!early && !access(path, F_OK));
}

static bool is_stop(int signal)
{
	return signal > 0 && signal != SIGCHLD;
}

static void pause_or_stop(void)
{
	const struct timespec pause = { .tv_nsec = LOOK_MS * 1000000L };

	if (is_stop(sigtimedwait(&awaited, NULL, &pause)))
		exit(EXIT_SUCCESS);
}

static int attach_in_child(struct udev *udev, const struct attach_request *request)
{
	pid_t parent = getpid(), child = fork();
	int status = 0;

	if (child < 0)
		err(EXIT_FAILURE, "cannot attach %s", request->path);
	if (!child) {
		prctl(PR_SET_PDEATHSIG, SIGTERM);
		sigprocmask(SIG_SETMASK, &unblocked, NULL);
		exit(getppid() == parent ? attach_once(udev, request) : EXIT_FAILURE);
	}

	do {
		if (is_stop(sigwaitinfo(&awaited, NULL))) {
			kill(child, SIGTERM);
			waitpid(child, NULL, 0);
			exit(EXIT_SUCCESS);
		}
	} while (!waitpid(child, &status, WNOHANG));
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;
}

int attach_repeatedly(struct udev *udev, const struct attach_request *request)
{
	struct attach_options options;
	int retry_ms = MIN_RETRY_MS;

	/* A mistake should show now, not when the port comes. */
	attach_options_parse(&options, udev, request);
	attach_needs_probe(&options);
	attach_check_system(request->path);
	serio_awaited_signals(&awaited);
	sigprocmask(SIG_BLOCK, &awaited, &unblocked);

	for (bool just_started = true;; just_started = false) {
		int status;

		if (!port_is_ready(udev, request->path)) {
			printf("Waiting for %s\n", request->path);
			fflush(stdout);
			notify_ready();
			while (!port_is_ready(udev, request->path))
				pause_or_stop();
			just_started = false;
		}

		/* Whoever starts this can put a failure right. Later, nobody is watching. */
		status = attach_in_child(udev, request);
		if (status == EXIT_USAGE || (status && just_started))
			return status;

		if (!status)
			retry_ms = MIN_RETRY_MS;
		for (int ms = 0; ms < retry_ms && port_is_ready(udev, request->path); ms += LOOK_MS)
			pause_or_stop();
		if (retry_ms < MAX_RETRY_MS)
			retry_ms *= 2;
	}
}
