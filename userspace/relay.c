// SPDX-License-Identifier: GPL-2.0-only
/*
 * A child process that carries bytes between a pty and a TCP connection. The
 * pty outlives each connection, so a server that is away looks like a cable
 * that is pulled: what is sent meanwhile is lost.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "relay.h"
#include "tcp.h"
#include "util.h"

/* Time for a serial server to send its banner or its backlog, or to turn us away */
#define SETTLE_MS 50

#define MIN_BACKOFF_MS 250
#define MAX_BACKOFF_MS 8000

/* How long a caller that can do without the server waits for it all the same */
#define HEAD_START_MS 1000

/* More than any frame, and less than any segment */
#define CHUNK_SIZE 512

struct relay {
	const char *name;
	struct tcp_target target;
	int pty, socket;
	/* On this connection */
	bool asked, answered;
	const char *problem;
};

static pid_t relay_process;

static bool has_input(int fd, int timeout_ms)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	return poll(&input, 1, timeout_ms) > 0;
}

/* serport writes a byte at a time, and many displays take each segment for a whole frame. */
static size_t read_frame(int pty, __u8 frame[CHUNK_SIZE])
{
	size_t len = 0;

	while (len < CHUNK_SIZE && has_input(pty, RELAY_FRAME_GAP_MS)) {
		ssize_t more = read(pty, frame + len, CHUNK_SIZE - len);

		if (more > 0)
			len += more;
		else if (!more || errno != EAGAIN)
			_exit(EXIT_SUCCESS);
	}
	return len;
}

static void discard_frames(int pty)
{
	__u8 frame[CHUNK_SIZE];

	while (read_frame(pty, frame) == CHUNK_SIZE)
		;
}

/* This and the next return whether the connection lives on. */
static bool pass_frame(struct relay *relay)
{
	__u8 frame[CHUNK_SIZE];
	size_t len = read_frame(relay->pty, frame);
	ssize_t sent = send(relay->socket, frame, len, MSG_NOSIGNAL);

	relay->asked = true;
	if (sent == (ssize_t)len)
		return true;
	relay->problem = strerror(sent < 0 ? errno : ENOBUFS);
	return false;
}

static bool pass_answer(struct relay *relay)
{
	__u8 bytes[CHUNK_SIZE];
	ssize_t len = recv(relay->socket, bytes, sizeof(bytes), 0);

	if (len < 0 && errno == EAGAIN)
		return true;
	if (len <= 0) {
		relay->problem = len ? strerror(errno) : "Closed by the other end";
		return false;
	}
	/* What comes before the first request answers one of an earlier connection. */
	if (relay->asked && write(relay->pty, bytes, len) > 0)
		relay->answered = true;
	return true;
}

static bool establish(struct relay *relay)
{
	__s64 settled;

	relay->asked = false;
	relay->answered = false;
	relay->socket = tcp_connect(&relay->target, &relay->problem);
	discard_frames(relay->pty);
	if (relay->socket < 0)
		return false;

	settled = now_ms() + SETTLE_MS;
	for (__s64 left = SETTLE_MS; left > 0; left = settled - now_ms()) {
		if (has_input(relay->socket, (int)left) && !pass_answer(relay)) {
			close(relay->socket);
			return false;
		}
	}
	return true;
}

/* Returns when the connection has ended, and whether it was of use. */
static bool carry(struct relay *relay)
{
	struct pollfd ends[] = {
		{ .fd = relay->socket, .events = POLLIN },
		{ .fd = relay->pty, .events = POLLIN },
	};
	__s64 start = now_ms();

	for (;;) {
		if (poll(ends, ARRAY_SIZE(ends), -1) < 0)
			continue;
		if (ends[0].revents && !pass_answer(relay))
			break;
		if (ends[1].revents && !pass_frame(relay))
			break;
	}
	close(relay->socket);
	return relay->answered || now_ms() - start > MAX_BACKOFF_MS;
}

static void report_first_attempt(const struct relay *relay, bool connected, bool may_be_away)
{
	if (connected || may_be_away)
		return;
	warnx("cannot connect to %s: %s\n"
	      "Check the address, that control over the network is switched on, and that no\n"
	      "other program is connected.", relay->name, relay->problem);
	_exit(EXIT_FAILURE);
}

static void run_relay(struct relay *relay, bool may_be_away, int ready)
{
	bool connected = establish(relay), reported = false;
	long backoff_ms = 0;

	report_first_attempt(relay, connected, may_be_away);
	/* The parent may have stopped listening. */
	send(ready, "", 1, MSG_NOSIGNAL);

	for (;; connected = establish(relay)) {
		/* Displays close idle connections, which is worth no message. */
		if (connected == reported)
			warnx(connected ? "connected to %s" : "cannot connect to %s: %s; retrying",
			      relay->name, relay->problem);
		reported = !connected;

		if (connected && carry(relay))
			backoff_ms = 0;
		else if (backoff_ms < MAX_BACKOFF_MS)
			backoff_ms = backoff_ms ? 2 * backoff_ms : MIN_BACKOFF_MS;
		sleep_ms(backoff_ms);
	}
}

/* Most servers take one connection, so it must be closed before the next command starts. */
static void end_relay(void)
{
	kill(relay_process, SIGKILL);
	waitpid(relay_process, NULL, 0);
}

static int open_pty(int *master)
{
	const int flags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
	struct termios settings;
	int slave;

	*master = posix_openpt(flags);
	slave = *master < 0 || unlockpt(*master) ? -1 : ioctl(*master, TIOCGPTPEER, flags);
	if (slave < 0 || tcgetattr(slave, &settings))
		err(EXIT_FAILURE, "cannot make a pseudo-terminal; is /dev/pts mounted?");
	/* It would echo the display's bytes back to it. */
	cfmakeraw(&settings);
	tcsetattr(slave, TCSANOW, &settings);
	return slave;
}

int relay_open(const char *name, bool may_be_away)
{
	struct relay relay = { .name = name };
	pid_t parent = getpid();
	int slave, ready[2];
	char byte;

	tcp_parse_target(&relay.target, name);
	slave = open_pty(&relay.pty);
	relay_process = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ready) ? -1 : fork();
	if (relay_process < 0)
		err(EXIT_FAILURE, "cannot connect to %s", name);
	if (!relay_process) {
		close(slave);
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		if (getppid() == parent)
			run_relay(&relay, may_be_away, ready[1]);
		_exit(EXIT_FAILURE);
	}
	atexit(end_relay);
	close(relay.pty);
	close(ready[1]);

	if (has_input(ready[0], may_be_away ? HEAD_START_MS : -1) && read(ready[0], &byte, 1) != 1)
		exit(EXIT_FAILURE);
	close(ready[0]);
	return slave;
}
