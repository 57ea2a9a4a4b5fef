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

#include "lib/harness.h"
#include "lib/emulator.h"
#include "../../../../../userspace/families/family.h"

#define READING_MAX	64
#define READINGS_MAX	2048

/* After a missing stop bit, some UARTs wait for an edge, and others go straight on. */
enum recovery { AWAIT_EDGE, RESTART_AT_ONCE, RESTART_AFTER_STOP_BIT, RECOVERIES };

struct receiver {
	double bit_time;	/* in the sender's bits */
	double sample_point;	/* as a part of its own bit */
	enum recovery recovery;
};

struct reading {
	size_t len;
	uint8_t bytes[READING_MAX + 1];	/* a zero follows the last */
};

struct readings {
	size_t count;
	struct reading all[READINGS_MAX];
};

static int frame_bits(const struct greeting *sent)
{
	return 9 + (int)sent->stop_bits;
}

static bool is_over(const struct greeting *sent, int bit)
{
	return bit / frame_bits(sent) >= (int)sent->len;
}

static bool line_level(const struct greeting *sent, double time)
{
	int bit = (int)time, place = bit % frame_bits(sent);

	if (is_over(sent, bit) || place > 8)
		return true;
	return place && ((uint8_t)sent->bytes[bit / frame_bits(sent)] >> (place - 1) & 1);
}

static double next_falling_edge(const struct greeting *sent, double time)
{
	int bit = (int)time + 1;

	while (!is_over(sent, bit) && (line_level(sent, bit) || !line_level(sent, bit - 1)))
		bit++;
	return bit;
}

static void receive(const struct greeting *sent, const struct receiver *uart, struct reading *got)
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
static void add_readings(struct readings *readings, const struct greeting *sent, unsigned int baud)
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

static void read_all_greetings(struct readings *readings, unsigned int baud)
{
	for (const struct family *const *family = families; *family; family++)
		for (const struct greeting *sent = (*family)->greetings; sent->len; sent++)
			add_readings(readings, sent, baud);
}

/* From the manuals, so it holds for commands that the emulator lacks. Returns the opcode. */
static int find_digitalview_change(const struct readings *readings)
{
	static const uint8_t actions[] = {
		0xbd, 0xc3, 0xc5, 0xce, 0xcf, 0xd7, 0xd8, 0xe3, 0xf6, 0xf7, 0xfa, 0xfb, 0xfc, 0xfd,
	};

	for (size_t n = 0; n < readings->count; n++) {
		const struct reading *got = &readings->all[n];

		for (size_t i = 0; i < got->len; i++) {
			uint8_t opcode = got->bytes[i], next = got->bytes[i + 1];
			bool is_value = isxdigit(next) || (next && strchr("+-rR", next));

			if (memchr(actions, opcode, sizeof(actions)) ||
			    (opcode >= 0x80 && opcode < 0xf7 && opcode != 0xc4 && is_value))
				return opcode;
		}
	}
	return 0;
}

static struct readings readings;

TEST(a_uart_at_the_same_rate_reads_what_was_sent)
{
	const struct greeting sent = GREETING(9600, 1, "\x00\xbf\x55\xff");

	add_readings(&readings, &sent, 9600);
	ASSERT_EQ(1, readings.count);
	ASSERT_EQ(4, readings.all[0].len);
	EXPECT_EQ(0, memcmp(readings.all[0].bytes, "\x00\xbf\x55\xff", 4));
}

TEST(the_usual_nec_status_query_would_press_a_key)
{
	const struct greeting sent = GREETING(38400, 1, "\x00\xbf\x00\x00\x01\x02\xc2");

	add_readings(&readings, &sent, 2400);
	EXPECT_LE(0xfa, find_digitalview_change(&readings));
}

TEST(no_greeting_reads_as_a_digitalview_change)
{
	read_all_greetings(&readings, 2400);
	read_all_greetings(&readings, 9600);
	ASSERT_GT(READINGS_MAX, readings.count);
	EXPECT_EQ(0, find_digitalview_change(&readings));
}

FIXTURE(display) {
	struct emulator emu;
};

FIXTURE_VARIANT(display) {
	const char *model;
	unsigned int baud;
};

FIXTURE_VARIANT_ADD(display, dvs_1600_at_2400) { "dvs-1600", 2400 };
FIXTURE_VARIANT_ADD(display, dvs_1600_at_9600) { "dvs-1600", 9600 };
FIXTURE_VARIANT_ADD(display, pn_41780_at_2400) { "41780", 2400 };
FIXTURE_VARIANT_ADD(display, pn_41780_at_9600) { "41780", 9600 };
FIXTURE_VARIANT_ADD(display, cpx2_173_at_2400) { "cpx2-173", 2400 };
FIXTURE_VARIANT_ADD(display, hm_20t07_at_9600) { "hm-20t07", 9600 };
FIXTURE_VARIANT_ADD(display, series_1_at_9600) { "series-1", 9600 };
FIXTURE_VARIANT_ADD(display, np_v260x_at_4800) { "np-v260x", 4800 };
FIXTURE_VARIANT_ADD(display, np_v260x_at_9600) { "np-v260x", 9600 };
FIXTURE_VARIANT_ADD(display, np_v260x_at_19200) { "np-v260x", 19200 };
FIXTURE_VARIANT_ADD(display, np_v260x_at_38400) { "np-v260x", 38400 };
FIXTURE_VARIANT_ADD(display, np_v260x_at_115200) { "np-v260x", 115200 };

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
	read_all_greetings(&readings, variant->baud);
	ASSERT_GT(READINGS_MAX, readings.count);
	ASSERT_EQ(0, emulator_text(&self->emu, before, sizeof(before), "dump"));

	for (const struct reading *got = readings.all; got < readings.all + readings.count; got++) {
		ASSERT_EQ(got->len, write(port, got->bytes, got->len));
		sent += got->len;
		ASSERT_TRUE(has_taken(&self->emu, sent));
	}
	close(port);

	/* The greeting that is meant for this display shows that it was listening. */
	EXPECT_LT(0, emulator_number(&self->emu, "count replies"));
	EXPECT_EQ(0, emulator_number(&self->emu, "count stored"));
	EXPECT_EQ(0, emulator_number(&self->emu, "count key"));
	ASSERT_EQ(0, emulator_text(&self->emu, after, sizeof(after), "dump"));
	EXPECT_STREQ(before, after);
}

TEST_HARNESS_MAIN
