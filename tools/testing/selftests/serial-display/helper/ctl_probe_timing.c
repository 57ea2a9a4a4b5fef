// SPDX-License-Identifier: GPL-2.0-only
/*
 * How long the probe takes, and how it paces its bytes. Its own code runs on a
 * simulated port and clock, so the sums hold however busy this machine is.
 *
 * Guest: host
 */
#include <string.h>
#include <sys/param.h>

#include "probe/query.h"
#include "probe/units.h"
#include "tty.h"
#include "util.h"

#include "kselftest_harness.h"

struct bytes {
	const char *data;
	size_t len;
};

#define BYTES(text) { text, sizeof(text) - 1 }

/* It knows two requests from its manual, and ignores all else. */
struct display {
	unsigned int baud, latency_ms;
	struct bytes requests[2], replies[2];
};

static const struct display *display;
static const struct bytes *reply;
static __s64 clock_ms, reply_due, last_write_ms, least_spacing_ms = 1000;
static unsigned int line_baud, writes;
static uint8_t heard[SDISP_REQUEST_MAX];
static size_t heard_len;

__s64 now_ms(void)
{
	return clock_ms;
}

void sleep_ms(long ms)
{
	clock_ms += ms;
}

void tty_set_line(struct tty *tty, unsigned int baud, unsigned int stop_bits)
{
	line_baud = baud;
}

void tty_send(struct tty *tty, const void *bytes, size_t len, unsigned int timeout_ms)
{
	tty->len = 0;
	heard_len = 0;
	reply = NULL;
	tty_send_more(tty, bytes, len, timeout_ms);
}

void tty_send_more(struct tty *tty, const void *bytes, size_t len, unsigned int timeout_ms)
{
	if (heard_len)
		least_spacing_ms = MIN(least_spacing_ms, clock_ms - last_write_ms);
	last_write_ms = clock_ms;
	writes++;
	memcpy(heard + heard_len, bytes, len);
	heard_len += len;
	tty->deadline = clock_ms + timeout_ms;

	for (size_t i = 0; display && i < ARRAY_SIZE(display->requests); i++) {
		if (line_baud != display->baud || heard_len != display->requests[i].len ||
		    memcmp(heard, display->requests[i].data, heard_len))
			continue;
		reply = &display->replies[i];
		reply_due = clock_ms + display->latency_ms + (len + reply->len) * 10000 / line_baud;
	}
}

bool tty_receive(struct tty *tty)
{
	if (!reply || reply_due > tty->deadline) {
		clock_ms = MAX(clock_ms, tty->deadline);
		return false;
	}
	clock_ms = reply_due;
	memcpy(tty->received, reply->data, reply->len);
	tty->len = reply->len;
	reply = NULL;
	return true;
}

static struct tty port;
static struct finding found;
static struct greeting last;
static unsigned int greetings, spaced_bytes, spaced_greetings;

static bool greet(const struct greeting *greeting, void *context)
{
	last = *greeting;
	greetings++;
	if (greeting->spaced) {
		spaced_greetings++;
		spaced_bytes += greeting->message.frame.length;
	}
	return send_greeting(&port, &last);
}

static bool probe(void)
{
	if (!visit_greetings(&found, port.is_remote, greet, NULL))
		return false;
	found.protocol = last.protocol;
	find_units(&port, &last, &found);
	return true;
}

TEST(a_silent_port_is_given_up_within_15_s)
{
	ASSERT_FALSE(probe());
	TH_LOG("%lld ms for %u greetings", clock_ms, greetings);
	EXPECT_GT(14500, clock_ms);
}

TEST(a_spaced_greeting_goes_out_a_byte_at_a_time)
{
	ASSERT_FALSE(probe());
	EXPECT_LT(0, spaced_greetings);
	EXPECT_EQ(greetings - spaced_greetings + spaced_bytes, writes);
	EXPECT_EQ(SPACING_MS, least_spacing_ms);
}

TEST(a_rate_alone_does_not_end_the_spacing)
{
	found.baud = 9600;
	ASSERT_FALSE(probe());
	EXPECT_LT(0, spaced_greetings);
}

TEST(to_a_named_family_and_rate_each_greeting_goes_out_whole)
{
	found.protocol = protocol_by_name("lg");
	found.baud = 9600;
	ASSERT_FALSE(probe());
	EXPECT_LT(0, greetings);
	EXPECT_EQ(greetings, writes);
}

TEST(on_the_network_each_greeting_goes_out_whole)
{
	port.is_remote = true;
	ASSERT_FALSE(probe());
	EXPECT_LT(0, greetings);
	EXPECT_EQ(greetings, writes);
}

FIXTURE(factory) {
};

FIXTURE_VARIANT(factory) {
	const char *protocol, *product_id;
	struct display display;
};

/* The latencies are the sheets' where they have one, and else a generous guess. */
FIXTURE_VARIANT_ADD(factory, digitalview_at_9600) { "digitalview", "41780", {
	9600, 50,
	{ BYTES("\30481"), BYTES("\3131") },
	{ BYTES("\304811"), BYTES("\313141780") }
} };

FIXTURE_VARIANT_ADD(factory, sicp) { "sicp", "32BDL3550Q", {
	9600, 50,
	{ BYTES("\x05\x01\x00\x19\x1d"), BYTES("\x06\x01\x00\xa1\x00\xa6") },
	{ BYTES("\x06\x01\x00\x19\x02\x1c"), BYTES("\x0f\x01\x00\24132BDL3550Q\xb6") }
} };

FIXTURE_VARIANT_ADD(factory, multisync) { "multisync", "P403", {
	9600, 150,
	{ BYTES("\0010A0A06\00201D6\003\x74\r"), BYTES("\0010A0A06\002C217\003\x70\r") },
	{ BYTES("\00100AB12\0020200D60000040001\003\x74\r"),
	  BYTES("\00100AB0E\002C31750343033\003\0\r") }
} };

FIXTURE_VARIANT_ADD(factory, lg) { "lg", "75UH5F-HJ", {
	9600, 150,
	{ BYTES("ka 01 ff\r"), BYTES("fv 01 ff\r") },
	{ BYTES("a 01 OK01x"), BYTES("v 01 OK3735554835462d484ax") }
} };

FIXTURE_VARIANT_ADD(factory, mdc) { "mdc", "DM55E", {
	9600, 23,
	{ BYTES("\xaa\x11\0\0\x11"), BYTES("\xaa\x8a\0\0\x8a") },
	{ BYTES("\xaa\xff\0\3A\x11\x01\x55"), BYTES("\xaa\xff\0\010A\212DM55E\0\x12") }
} };

FIXTURE_VARIANT_ADD(factory, scom_at_address_0) { "scom", "JH20T03", {
	9600, 3,
	{ BYTES("\x07\xffVER\0\x0c"), BYTES("\x07\0TYP\0\xfb") },
	{ BYTES("\x06\0VER\3\x09\1\1\0\xfd"), BYTES("\x06\0TYP\7\xf5JH20T03\x54") }
} };

FIXTURE_VARIANT_ADD(factory, nec) { "nec", "V260X", {
	38400, 50,
	{ BYTES("\0\xbf\0\0\1\0\xc0") },
	{ BYTES("\x20\xbf\1\x10\x10\0\xff\x16V260X\0\0\0\0\1\x10\0\0\x6c") }
} };

FIXTURE_SETUP(factory)
{
	display = &variant->display;
}

FIXTURE_TEARDOWN(factory)
{
}

TEST_F(factory, is_named_within_3_s)
{
	ASSERT_TRUE(probe());
	TH_LOG("%lld ms", clock_ms);
	EXPECT_STREQ(variant->protocol, found.protocol->name);
	EXPECT_STREQ(variant->product_id, found.units[0].identity.product_id);
	EXPECT_GT(3000, clock_ms);
}

TEST_F(factory, is_found_though_it_takes_250_ms_to_answer)
{
	static struct display slow;

	slow = variant->display;
	slow.latency_ms = 250;
	display = &slow;
	ASSERT_TRUE(probe());
	EXPECT_STREQ(variant->product_id, found.units[0].identity.product_id);
}

TEST_HARNESS_MAIN
