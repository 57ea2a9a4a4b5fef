// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for descriptors, deadlines and signals. */
#include <assert.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/timerfd.h>
#include <sys/un.h>
#include <unistd.h>

#include "loop.h"

static int epoll_fd;
static struct watch timer;
static int64_t armed = NEVER;
static sigset_t waiting_mask;
static sig_atomic_t quitting;
static const char *created[2];
static size_t nr_created;

void loop_quit(void)
{
	quitting = true;
}

static void on_signal(int number)
{
	quitting = number;
}

static void on_timer(struct watch *watch)
{
	uint64_t expirations;

	if (read(watch->fd, &expirations, sizeof(expirations)) > 0)
		armed = NEVER;
}

static void remove_created(void)
{
	while (nr_created)
		unlink(created[--nr_created]);
}

void remove_at_exit(const char *path)
{
	assert(nr_created < ARRAY_SIZE(created));
	created[nr_created++] = path;
}

void loop_watch(struct watch *watch)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET, .data.ptr = watch };

	if (epoll_ctl(epoll_fd, EPOLL_CTL_ADD, watch->fd, &event))
		err(EXIT_FAILURE, "cannot wait for input");
}

void loop_init(void)
{
	const int endings[] = { SIGINT, SIGTERM, SIGHUP };
	sigset_t blocked;

	epoll_fd = epoll_create1(EPOLL_CLOEXEC);
	timer.fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
	if (epoll_fd < 0 || timer.fd < 0)
		err(EXIT_FAILURE, "cannot set up the event loop");
	timer.ready = on_timer;
	loop_watch(&timer);

	/* Signals are taken only while waiting, so none is missed just before. */
	sigemptyset(&blocked);
	sigemptyset(&waiting_mask);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		sigaddset(&blocked, endings[i]);
		signal(endings[i], on_signal);
	}
	sigprocmask(SIG_BLOCK, &blocked, NULL);
	signal(SIGPIPE, SIG_IGN);
	atexit(remove_created);
}

bool loop_wait(int64_t deadline)
{
	struct epoll_event events[8];
	int count;

	if (deadline != armed) {
		struct itimerspec when = {};

		if (deadline != NEVER) {
			when.it_value.tv_sec = deadline / NSEC_PER_SEC;
			when.it_value.tv_nsec = deadline % NSEC_PER_SEC;
		}
		timerfd_settime(timer.fd, TFD_TIMER_ABSTIME, &when, NULL);
		armed = deadline;
	}
	count = epoll_pwait(epoll_fd, events, ARRAY_SIZE(events), -1, &waiting_mask);
	for (int i = 0; i < count; i++) {
		struct watch *watch = events[i].data.ptr;

		watch->ready(watch);
	}
	return !quitting;
}

static int unix_socket(const char *path, struct sockaddr_un *address)
{
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);

	if (fd < 0)
		err(EXIT_FAILURE, "cannot create a socket");
	if (strlen(path) >= sizeof(address->sun_path))
		errx(EXIT_FAILURE, "%s is too long for a socket's path", path);
	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };
	memcpy(address->sun_path, path, strlen(path));
	return fd;
}

int loop_connect(const char *path)
{
	struct sockaddr_un address;
	int fd = unix_socket(path, &address);

	if (!connect(fd, (struct sockaddr *)&address, sizeof(address)))
		return fd;
	close(fd);
	return -1;
}

int loop_listen(const char *path)
{
	struct sockaddr_un address;
	int fd = unix_socket(path, &address);
	struct stat status;

	/* Replace the socket of an emulator that was killed, but not of one that runs. */
	if (!lstat(path, &status) && S_ISSOCK(status.st_mode) && loop_connect(path) < 0 &&
	    errno == ECONNREFUSED)
		unlink(path);
	if (bind(fd, (struct sockaddr *)&address, sizeof(address)) || listen(fd, SOMAXCONN) ||
	    fcntl(fd, F_SETFL, O_NONBLOCK))
		err(EXIT_FAILURE, "cannot listen on %s", path);
	remove_at_exit(path);
	return fd;
}
