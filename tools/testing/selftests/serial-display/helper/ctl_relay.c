// SPDX-License-Identifier: GPL-2.0-only
/*
 * The relay behind tcp://HOST:PORT, between a pty and a server on loopback.
 *
 * Guest: host
 */
#include <linux/filter.h>
#include <linux/sockios.h>
#include <linux/tcp.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include "relay.h"
#include "util.h"

#include "kselftest_harness.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 120
#define DEADLINE_MS 60000

struct line {
	int listener, server, pty;
};

static bool readable(int fd, int timeout_ms)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	return poll(&input, 1, timeout_ms) > 0;
}

/* The server's port is reserved, but it is away until answer_call(). */
static bool start(struct line *line)
{
	struct sockaddr_in address = { .sin_family = AF_INET };
	socklen_t len = sizeof(address);
	static char name[32];

	address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
	line->listener = socket(AF_INET, SOCK_STREAM, 0);
	if (bind(line->listener, (struct sockaddr *)&address, len) ||
	    getsockname(line->listener, (struct sockaddr *)&address, &len))
		return false;
	snprintf(name, sizeof(name), "tcp://127.0.0.1:%d", ntohs(address.sin_port));
	line->pty = relay_open(name, true);
	return true;
}

static bool answer_call(struct line *line)
{
	if (listen(line->listener, 1) || !readable(line->listener, DEADLINE_MS))
		return false;
	line->server = accept(line->listener, NULL, NULL);
	return line->server >= 0;
}

static bool receives(int fd, const void *expected, size_t len)
{
	for (const char *next = expected; len--; next++) {
		char byte;

		if (!readable(fd, DEADLINE_MS) || read(fd, &byte, 1) != 1 || byte != *next)
			return false;
	}
	return true;
}

/* Asks, as the driver does, until it gets through. False if anything else comes first. */
static bool gets_through(const struct line *line)
{
	char byte = '?';

	for (int tries = 0; tries < DEADLINE_MS / 100 && !readable(line->server, 100); tries++)
		if (write(line->pty, "?", 1) != 1)
			return false;
	if (write(line->pty, ".", 1) != 1)
		return false;
	while (byte == '?')
		if (!readable(line->server, DEADLINE_MS) || read(line->server, &byte, 1) != 1)
			return false;
	return byte == '.';
}

static bool start_connected(struct line *line)
{
	return start(line) && answer_call(line) && gets_through(line);
}

/* The socket hears nothing more, and says nothing: not even a reset. */
static bool pull_cable(int fd)
{
	struct sock_filter drop = BPF_STMT(BPF_RET | BPF_K, 0);
	struct sock_fprog program = { 1, &drop };

	return !setsockopt(fd, SOL_SOCKET, SO_ATTACH_FILTER, &program, sizeof(program));
}

static unsigned int segments_received(int fd)
{
	struct tcp_info info = {};
	socklen_t len = sizeof(info);

	getsockopt(fd, IPPROTO_TCP, TCP_INFO, &info, &len);
	return info.tcpi_data_segs_in;
}

/* As serport writes. False if this process was held up for as long as ends a frame. */
static bool write_bytewise(int pty, const char *frame, size_t len)
{
	__s64 before_last = now_ms();
	bool steady = true;

	for (size_t i = 0; i < len; i++) {
		__s64 before = now_ms();

		steady &= write(pty, frame + i, 1) == 1;
		steady &= now_ms() - before_last < RELAY_FRAME_GAP_MS - 1;
		before_last = before;
		usleep(200);
	}
	return steady;
}

TEST(a_frame_leaves_in_one_segment)
{
	static const char frame[] = "\xaa\x58\x00\x01\x32\x8b";
	const size_t len = sizeof(frame) - 1;
	struct line line = {};

	ASSERT_TRUE(start_connected(&line));
	for (int judged = 0; judged < 20;) {
		unsigned int before = segments_received(line.server);
		bool steady = write_bytewise(line.pty, frame, len);

		ASSERT_TRUE(receives(line.server, frame, len));
		if (steady)
			ASSERT_EQ(before + 1, segments_received(line.server));
		judged += steady;
	}
}

TEST(every_byte_passes_unchanged_both_ways)
{
	struct line line = {};
	__u8 bytes[256];

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = i;
	ASSERT_TRUE(start_connected(&line));
	ASSERT_EQ(sizeof(bytes), write(line.server, bytes, sizeof(bytes)));
	ASSERT_TRUE(receives(line.pty, bytes, sizeof(bytes)));
	ASSERT_EQ(sizeof(bytes), write(line.pty, bytes, sizeof(bytes)));
	ASSERT_TRUE(receives(line.server, bytes, sizeof(bytes)));
}

TEST(what_was_sent_while_the_server_was_away_is_lost)
{
	struct line line = {};

	ASSERT_TRUE(start(&line));
	ASSERT_EQ(5, write(line.pty, "stale", 5));
	ASSERT_TRUE(answer_call(&line));
	EXPECT_TRUE(gets_through(&line));
}

TEST(a_servers_backlog_is_no_answer)
{
	struct line line = {};
	int unacknowledged;

	ASSERT_TRUE(start(&line) && answer_call(&line));
	ASSERT_EQ(5, write(line.server, "stale", 5));
	while (!ioctl(line.server, SIOCOUTQ, &unacknowledged) && unacknowledged)
		sleep_ms(10);
	ASSERT_TRUE(gets_through(&line));
	ASSERT_EQ(5, write(line.server, "fresh", 5));
	EXPECT_TRUE(receives(line.pty, "fresh", 5));
}

TEST(a_frame_caught_by_a_pulled_cable_is_given_up)
{
	struct line line = {};
	int old, none = 0;
	char byte;

	ASSERT_TRUE(start_connected(&line));
	old = line.server;
	ASSERT_TRUE(pull_cable(old));
	ASSERT_EQ(5, write(line.pty, "stale", 5));
	ASSERT_TRUE(answer_call(&line));
	EXPECT_TRUE(gets_through(&line));

	/* With the cable back, the old connection meets a reset, not a retransmission. */
	ASSERT_EQ(0, setsockopt(old, SOL_SOCKET, SO_DETACH_FILTER, &none, sizeof(none)));
	ASSERT_EQ(1, write(old, "!", 1));
	EXPECT_EQ(-1, read(old, &byte, 1));
	EXPECT_EQ(ECONNRESET, errno);
}

TEST(keep_alive_finds_a_dead_server_on_an_idle_line)
{
	struct line line = {};

	ASSERT_TRUE(start_connected(&line));
	ASSERT_TRUE(pull_cable(line.server));
	ASSERT_TRUE(answer_call(&line));
	EXPECT_TRUE(gets_through(&line));
}

TEST(a_server_that_hangs_up_is_called_ever_less_often)
{
	struct line line = {};

	ASSERT_TRUE(start(&line) && answer_call(&line));
	for (int pause_ms = 250; pause_ms <= 1000; pause_ms *= 2) {
		__s64 before = now_ms();

		close(line.server);
		ASSERT_TRUE(answer_call(&line));
		EXPECT_LE(pause_ms, now_ms() - before);
	}
}

TEST_HARNESS_MAIN
