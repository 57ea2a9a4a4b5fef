// SPDX-License-Identifier: GPL-2.0-only
/*
 * The probe greets a display at rates that are not its own. A pty cannot garble,
 * so this suite works out, bit by bit, all that a UART may make of each greeting,
 * and checks that none of it is a key or a setting.
 *
 * Guest: host
 */
#include <ctype.h>
#include <fcntl.h>
#include <string.h>
#include <sys/param.h>

#include "lib/harness.h"
#include "lib/emulator.h"
#include "commands/report-queries.h"
#include "probe/greetings.h"

#define READING_MAX	64
#define READINGS_MAX	2048
#define GREETINGS_MAX	64
/* An adapter may hold one byte of a spaced greeting back by this much. */
#define JITTER_MS	2

struct signal {
	unsigned int baud;
	unsigned int stop_bits;	/* and whatever pause follows them */
	const uint8_t *bytes;
	size_t len;
};

#define SIGNAL(baud, text) { baud, 1, (const uint8_t *)(text), sizeof(text) - 1 }

/* After a missing stop bit, some UARTs wait for an edge, and others go straight on. */
enum recovery { AWAIT_EDGE, RESTART_AT_ONCE, RESTART_AFTER_STOP_BIT, RECOVERIES };

struct receiver {
	double bit_time;	/* in the sender's bits */
	double sample_point;	/* as a part of its own bit */
	enum recovery recovery;
};

struct reading {
	size_t len;
	uint8_t bytes[READING_MAX];
};

struct readings {
	size_t count;
	struct reading all[READINGS_MAX];
};

static int frame_bits(const struct signal *sent)
{
	return 9 + (int)sent->stop_bits;
}

static bool is_over(const struct signal *sent, int bit)
{
	return bit / frame_bits(sent) >= (int)sent->len;
}

static bool line_level(const struct signal *sent, double time)
{
	int bit = (int)time, place = bit % frame_bits(sent);

	if (is_over(sent, bit) || place > 8)
		return true;
	return place && (sent->bytes[bit / frame_bits(sent)] >> (place - 1) & 1);
}

static double next_falling_edge(const struct signal *sent, double time)
{
	int bit = (int)time + 1;

	while (!is_over(sent, bit) && (line_level(sent, bit) || !line_level(sent, bit - 1)))
		bit++;
	return bit;
}

static void receive(const struct signal *sent, const struct receiver *uart, struct reading *got)
{
	double start = 0;

	memset(got, 0, sizeof(*got));
	while (!is_over(sent, (int)start) && got->len < READING_MAX) {
		double time = start + uart->sample_point * uart->bit_time;

		if (line_level(sent, time)) {
			start = next_falling_edge(sent, time);
			continue;
		}
		for (int bit = 0; bit < 8; bit++) {
			time += uart->bit_time;
			got->bytes[got->len] |= line_level(sent, time) << bit;
		}
		got->len++;

		time += uart->bit_time;
		if (line_level(sent, time) || uart->recovery == AWAIT_EDGE)
			start = next_falling_edge(sent, time);
		else if (uart->recovery == RESTART_AT_ONCE)
			start = time;
		else
			start = time + (1 - uart->sample_point) * uart->bit_time;
	}
}

static void add_if_new(struct readings *readings, const struct reading *got)
{
	for (size_t i = 0; i < readings->count; i++)
		if (!memcmp(&readings->all[i], got, sizeof(*got)))
			return;
	if (got->len && readings->count < READINGS_MAX)
		readings->all[readings->count++] = *got;
}

/* Clocks that differ by up to 2%, and samples from 7/16 to 10/16 of the way into a bit. */
static void add_readings(struct readings *readings, const struct signal *sent, unsigned int baud)
{
	for (int permille = -20; permille <= 20; permille += 2) {
		for (int point = 28; point <= 40; point++) {
			for (int recovery = 0; recovery < RECOVERIES; recovery++) {
				struct receiver uart = {
					.bit_time = (1 + permille / 1000.0) * sent->baud / baud,
					.sample_point = point / 64.0 + 0.0001,
					.recovery = recovery,
				};
				struct reading got;

				receive(sent, &uart, &got);
				add_if_new(readings, &got);
			}
		}
	}
}

struct listener {
	struct readings *readings;
	unsigned int baud;
	/* Everything in turn, as a UART with a perfect clock reads it */
	uint8_t stream[4096];
	size_t len;
	/* Most greetings come several times. */
	struct greeting heard[GREETINGS_MAX];
	size_t nr_heard;
};

static bool is_new(struct listener *listener, const struct greeting *greeting)
{
	for (size_t i = 0; i < listener->nr_heard; i++) {
		const struct greeting *old = &listener->heard[i];

		if (old->baud == greeting->baud && old->stop_bits == greeting->stop_bits &&
		    old->spaced == greeting->spaced &&
		    !memcmp(old->message.frame.bytes, greeting->message.frame.bytes,
			    SDISP_REQUEST_MAX))
			return false;
	}
	if (listener->nr_heard < GREETINGS_MAX)
		listener->heard[listener->nr_heard++] = *greeting;
	return true;
}

static bool hear(const struct greeting *greeting, void *context)
{
	const struct sdisp_frame *frame = &greeting->message.frame;
	struct signal sent = { greeting->baud, greeting->stop_bits, frame->bytes, frame->length };
	struct listener *listener = context;
	struct receiver uart = { (double)sent.baud / listener->baud, 0.5001, AWAIT_EDGE };
	bool first = is_new(listener, greeting);
	struct reading got;

	for (int jitter = greeting->spaced ? JITTER_MS : 0; jitter >= 0; jitter--) {
		if (greeting->spaced)
			sent.stop_bits = MAX((SPACING_MS - jitter) * sent.baud / 1000, 10) - 9;
		if (first)
			add_readings(listener->readings, &sent, listener->baud);
	}

	receive(&sent, &uart, &got);
	if (listener->len + got.len > sizeof(listener->stream))
		return true;
	memcpy(listener->stream + listener->len, got.bytes, got.len);
	listener->len += got.len;
	return false;
}

/*
 * With no option; with --baud at its own rate, and at the usual guess; and
 * through a serial server, when even the other families' greetings come whole.
 */
static bool hear_all_greetings(struct listener *listener)
{
	const unsigned int rates[] = { listener->baud, 9600 };
	static struct finding known;

	listener->nr_heard = 0;
	known.baud = 0;
	if (visit_greetings(&known, false, hear, listener))
		return false;
	for (size_t i = 0; i < ARRAY_SIZE(rates); i++) {
		known.baud = rates[i];
		if (visit_greetings(&known, false, hear, listener))
			return false;
	}
	known.baud = listener->baud;
	return !visit_greetings(&known, true, hear, listener) &&
	       listener->readings->count < READINGS_MAX;
}

/* From the manuals, so it holds for commands that the emulator lacks. Returns the opcode. */
static int digitalview_change_in(const uint8_t *bytes, size_t len)
{
	static const uint8_t actions[] = {
		0xbd, 0xc3, 0xc5, 0xce, 0xcf, 0xd7, 0xd8, 0xe3, 0xf6, 0xf7, 0xfa, 0xfb, 0xfc, 0xfd,
	};

	for (size_t i = 0; i < len; i++) {
		uint8_t opcode = bytes[i], next = i + 1 < len ? bytes[i + 1] : 0;
		bool is_value = isxdigit(next) || (next && strchr("+-rR", next));

		if (memchr(actions, opcode, sizeof(actions)) ||
		    (opcode >= 0x80 && opcode < 0xf7 && opcode != 0xc4 && is_value))
			return opcode;
	}
	return 0;
}

static int find_digitalview_change(const struct readings *readings)
{
	int opcode = 0;

	for (size_t i = 0; i < readings->count && !opcode; i++)
		opcode = digitalview_change_in(readings->all[i].bytes, readings->all[i].len);
	return opcode;
}

/* SICP has no start byte, so a frame may seem to begin anywhere. Counts all but its ping. */
static int count_sicp_frames(const uint8_t *bytes, size_t len)
{
	int count = 0;

	for (; len; bytes++, len--) {
		uint8_t size = bytes[0], check = 0;

		if (size < 4 || size > 40 || size > len)
			continue;
		for (int i = 0; i < size; i++)
			check ^= bytes[i];
		count += !check && memcmp(bytes, "\x05\x01\x00\x19\x1d", MIN(size, 5)) &&
			 memcmp(bytes, "\x04\x01\x19\x1c", 4);
	}
	return count;
}

static struct readings readings;
static struct listener wire = { &readings };

TEST(a_uart_at_the_same_rate_reads_what_was_sent)
{
	const struct signal sent = SIGNAL(9600, "\x00\xbf\x55\xff");

	add_readings(&readings, &sent, 9600);
	ASSERT_EQ(1, readings.count);
	ASSERT_EQ(4, readings.all[0].len);
	EXPECT_EQ(0, memcmp(readings.all[0].bytes, "\x00\xbf\x55\xff", 4));
}

TEST(the_usual_nec_status_query_would_press_a_key)
{
	const struct signal sent = SIGNAL(38400, "\x00\xbf\x00\x00\x01\x02\xc2");

	add_readings(&readings, &sent, 2400);
	EXPECT_LE(0xfa, find_digitalview_change(&readings));
}

TEST(the_lg_power_query_would_reset_a_board_if_sent_whole)
{
	const struct signal sent = SIGNAL(9600, "ka 01 ff\r");

	add_readings(&readings, &sent, 2400);
	EXPECT_EQ(0xce, find_digitalview_change(&readings));
}

TEST(no_greeting_reads_as_a_digitalview_change)
{
	wire.baud = 2400;
	ASSERT_TRUE(hear_all_greetings(&wire));
	wire.baud = 9600;
	ASSERT_TRUE(hear_all_greetings(&wire));
	EXPECT_EQ(0, find_digitalview_change(&readings));
	/* For a board that does not start afresh after a pause */
	EXPECT_EQ(0, digitalview_change_in(wire.stream, wire.len));
}

TEST(nothing_reads_as_an_sicp_frame_but_its_own_greeting)
{
	ASSERT_EQ(1, count_sicp_frames((const uint8_t *)"ka\x06\x01\x00\x72\x01\x74", 8));

	wire.baud = 9600;
	ASSERT_TRUE(hear_all_greetings(&wire));
	for (size_t i = 0; i < readings.count; i++)
		EXPECT_EQ(0, count_sicp_frames(readings.all[i].bytes, readings.all[i].len));
	/* For a display that does not start afresh after a pause */
	EXPECT_EQ(0, count_sicp_frames(wire.stream, wire.len));
}

FIXTURE(display) {
	struct emulator emu;
};

FIXTURE_VARIANT(display) {
	const char *model;
	unsigned int baud;
	const char *protocol;
};

FIXTURE_VARIANT_ADD(display, dvs_1600_at_2400) { "dvs-1600", 2400, "digitalview" };
FIXTURE_VARIANT_ADD(display, dvs_1600_at_9600) { "dvs-1600", 9600, "digitalview" };
FIXTURE_VARIANT_ADD(display, pn_41780_at_2400) { "41780", 2400, "digitalview" };
FIXTURE_VARIANT_ADD(display, pn_41780_at_9600) { "41780", 9600, "digitalview" };
FIXTURE_VARIANT_ADD(display, cpx2_173_at_2400) { "cpx2-173", 2400, "digitalview" };
FIXTURE_VARIANT_ADD(display, hm_20t07_at_9600) { "hm-20t07", 9600, "scom" };
FIXTURE_VARIANT_ADD(display, series_1_at_9600) { "series-1", 9600, "scom" };
FIXTURE_VARIANT_ADD(display, np_v260x_at_4800) { "np-v260x", 4800, "nec" };
FIXTURE_VARIANT_ADD(display, np_v260x_at_9600) { "np-v260x", 9600, "nec" };
FIXTURE_VARIANT_ADD(display, np_v260x_at_19200) { "np-v260x", 19200, "nec" };
FIXTURE_VARIANT_ADD(display, np_v260x_at_38400) { "np-v260x", 38400, "nec" };
FIXTURE_VARIANT_ADD(display, np_v260x_at_115200) { "np-v260x", 115200, "nec" };
FIXTURE_VARIANT_ADD(display, mdc_dm55e) { "dm55e", 9600, "mdc" };
FIXTURE_VARIANT_ADD(display, mdc_qm55b_t) { "qm55b-t", 9600, "mdc" };
FIXTURE_VARIANT_ADD(display, lg_75uh5f_h) { "75uh5f-h", 9600, "lg" };
FIXTURE_VARIANT_ADD(display, lg_70ul3e) { "70ul3e", 9600, "lg" };
FIXTURE_VARIANT_ADD(display, multisync_x841uhd) { "x841uhd", 9600, "multisync" };
FIXTURE_VARIANT_ADD(display, multisync_me651) { "me651", 9600, "multisync" };
FIXTURE_VARIANT_ADD(display, sicp_bdl3550q) { "bdl3550q", 9600, "sicp" };
FIXTURE_VARIANT_ADD(display, sicp_1_87) { "sicp-1.87", 9600, "sicp" };

FIXTURE_SETUP(display)
{
	ASSERT_EQ(0, emulator_start(&self->emu, NULL, variant->model,
				    "set pacing 0; set frame_timeout_ms 1"));
}

FIXTURE_TEARDOWN(display)
{
	emulator_stop(&self->emu);
}

static size_t bytes_taken(struct emulator *emu)
{
	size_t events = emulator_read_log(emu), bytes = 0;

	for (size_t i = 0; i < events; i++)
		if (emu->events[i].kind != EMULATOR_REPLY)
			bytes += emu->events[i].frame_len;
	return bytes;
}

/* Hundreds of these follow each other, which wait_until() is too leisurely for. */
static bool has_taken(struct emulator *emu, size_t bytes)
{
	long long deadline = now_ms() + WAIT_DEADLINE_MS;

	while (bytes_taken(emu) != bytes && now_ms() < deadline)
		sleep_ms(1);
	return bytes_taken(emu) == bytes;
}

TEST_F(display, is_changed_by_no_greeting)
{
	char before[2048], after[2048];
	int port = open(self->emu.pty, O_RDWR | O_NOCTTY);
	size_t sent = 0;

	ASSERT_LE(0, port);
	wire.baud = variant->baud;
	ASSERT_TRUE(hear_all_greetings(&wire));
	ASSERT_EQ(0, emulator_text(&self->emu, before, sizeof(before), "dump"));

	for (const struct reading *got = readings.all; got < readings.all + readings.count; got++) {
		ASSERT_EQ(got->len, write(port, got->bytes, got->len));
		sent += got->len;
		ASSERT_TRUE(has_taken(&self->emu, sent));
	}
	/* For a display that does not start afresh after a pause */
	ASSERT_EQ(0, emulator_do(&self->emu, "set frame_timeout_ms 100"));
	for (size_t at = 0; at < wire.len; at += READING_MAX)
		ASSERT_LT(0, write(port, wire.stream + at, MIN(READING_MAX, wire.len - at)));
	ASSERT_TRUE(has_taken(&self->emu, sent + wire.len));
	close(port);

	/* The greeting that is meant for this display shows that it was listening. */
	EXPECT_LT(0, emulator_number(&self->emu, "count replies"));
	EXPECT_EQ(0, emulator_number(&self->emu, "count changes"));
	ASSERT_EQ(0, emulator_text(&self->emu, after, sizeof(after), "dump"));
	EXPECT_STREQ(before, after);
}

TEST_F(display, is_changed_by_no_query_of_report)
{
	const struct sdisp_protocol *protocol = protocol_by_name(variant->protocol);
	const struct sdisp_request request = { .address = protocol->lone_address };
	int port = open(self->emu.pty, O_RDWR | O_NOCTTY), queries = 0;
	char before[2048], after[2048];
	size_t sent = 0;

	ASSERT_LE(0, port);
	ASSERT_EQ(0, emulator_text(&self->emu, before, sizeof(before), "dump"));

	for (const struct raw_query *query = report_queries(protocol->name); query->hex; query++) {
		uint8_t command[SDISP_REQUEST_MAX];
		int len = emulator_parse_bytes(query->hex, command, sizeof(command));
		struct sdisp_frame frame = {};

		ASSERT_LT(0, len);
		ASSERT_TRUE(protocol->wrap(&request, command, len, &frame));
		ASSERT_EQ(frame.length, write(port, frame.bytes, frame.length));
		sent += frame.length;
		ASSERT_TRUE(has_taken(&self->emu, sent));
		queries++;
	}
	close(port);

	EXPECT_LT(queries / 2, emulator_number(&self->emu, "count replies"));
	EXPECT_EQ(0, emulator_number(&self->emu, "count changes"));
	ASSERT_EQ(0, emulator_text(&self->emu, after, sizeof(after), "dump"));
	EXPECT_STREQ(before, after);
}

TEST_HARNESS_MAIN
