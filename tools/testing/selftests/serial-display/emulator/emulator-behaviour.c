// SPDX-License-Identifier: GPL-2.0-only
/*
 * The emulator beyond the worked examples: the forms that the driver does not
 * send, and the switches, faults and counters that other suites rely on.
 */
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>

#include "lib/dialogue.h"
#include "lib/harness.h"

#define MAN		"07 ff 'MAN' 00 1d"
#define MAN_REPLY	"06 ff 'MAN' 03 1b 'JHD' 29"
#define BRT		"07 ff 'BRT' 01 10 99 66"
#define BRT_REPLY	"06 ff 'BRT' 01 11 99 66"
#define MUTE		"02 12 00 00 00 14"
#define MUTE_REPLY	"22 12 01 10 00 45"
#define POWER_ON	"02 00 00 00 00 02"
#define STATUS		"00 bf 00 00 01 02 c2"
#define RUNNING		"00 81 00 00 00 81"

TEST(digitalview_forms)
{
	static const struct turn turns[] = {
		{ "80 'a1e'", "80 'a1e' '1E'" },
		{ "80 'A+'", "80 'A+' '1E'" },
		{ "80 'ar'", "80 'ar' '0F'" },
		{ "80 'A-'", "80 'A-' '0E'" },
		{ "80 'm0'", "80 'm0' '0'" },
		{ "80 'MR'", "80 'MR' '1'" },
		{ "81 'm'", "81 'm' 'B2'" },
		{ "82 'an'", "82 'an' '1C'" },
		{ "84 'iF160'", "84 'iF160' '60'" },
		{ "84 '?'", "84 '?' '79'" },
		{ "84 '?'", "84 '?' '60'", "set input dvi1" },
		{ "84 'oA1'", "84 'oA1' '79'" },
		{ "85 'R'", "" },
		{ "86 '0123'", "86 '0123' '0123'" },
		{ "cb '1'", "" },
		{ "83 '?'", "", "model cpx2-173-sdi" },
		{ "c4 '83'", "c4 '83' '0'" },
		{ "81 'm'", "", "model dvs-1600" },
		{ "e1 's'", "e1 's' '1'" },
		{ "b6 '90'", "b6 '90' '90'" },
		{ "b6 '?'", "b6 '?' 'FF'", "set color_temperature user" },
		{ "cb '1'", "cb '1' '41714'" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("cpx2-173", turns));
}

TEST(digitalview_switches)
{
	static const struct turn turns[] = {
		{ "81 'FF'", "" },
		{ "81 'FF'", "81 'FF'", "set unacknowledged echo" },
		{ "81 'FF'", "81 'FF' '64'", "set out_of_range clamp; set unacknowledged silence" },
		{ "81 'm'", "", "set range_queries 0" },
		{ "c4 81", "c4 81 '1'", "set availability byte" },
		{ "c4 '81'", "", "set availability none" },
		{ "f7", "", "set key_echo 0" },
		{ "85 '?'", "85 '?' '?'", "set wrong_mode question; set input hdmi1" },
		{ "e0 '?'", "", "lack backlight" },
		{ "c1 '0'", "" },
		{ "81 '10'", "" },
		{ "c1 '1'", "c1 '1' '1'" },
		{ "81 '?'", "", "power off" },
		{ "81 '?'", "81 '?' '10'", "power on" },
		{ "81 '?'", "", "deaf 3600000" },
		{ "81 '?'", "81 '?' '32'", "deaf 0; power off; power on defaults" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("41780", turns));
}

TEST(scom_refusals_and_bus)
{
	static const struct turn turns[] = {
		{ "07 ff 'MAN' 00 1e", "15 ff 'MAN' 00 0f" },
		{ "07 ff 'XYZ' 00 ee", "15 ff 'VER' 03 fb 01 01 00 fd" },
		{ "07 ff 'POT' 01 05 01 fe", "15 ff 'POT' 01 f7 ff 00" },
		{ "07 ff 'MCC' 01 25 f7 09", "15 ff 'MCC' 01 17 f7 08" },
		{ "07 ff 'MAN' 4b d2", "" },
		{ "07 00 'MAN' 00 1c", "" },
		{ "07 ff 'MCC' 02 24 e0 '?' e0", "" },
		{ MAN, MAN_REPLY " 00", "set trailer 1" },
		{ "07 01 'MAN' 00 1b", "", "set trailer 0; units 0,2" },
		{ "07 ff 'MAN' 00 1e", "" },
		{ MAN, "06 00 'MAN' 03 1a 'JHD' 29 06 02 'MAN' 03 18 'JHD' 29" },
		{ "07 02 'MAN' 00 1a", "07 02 'MAN' 00 1a 06 02 'MAN' 03 18 'JHD' 29",
		  "set echo 1" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("hm-20t07", turns));
}

TEST(nec_power_states)
{
	static const struct turn turns[] = {
		{ "02 12 00 00 00 15", "" },
		{ MUTE, "a2 12 01 10 02 02 0d d6", "set power_state standby" },
		{ MUTE, "", "set power_saving 1; set warming_ms 3600000" },
		{ POWER_ON, "22 00 01 10 00 33" },
		{ MUTE, "a2 12 01 10 02 02 03 cc" },
		{ MUTE, "", "set busy status-only" },
		{ STATUS,
		  "20 bf 01 10 10 02 02 00 01 01 ff 00 00 00 00 00 00 00 00 00 00 05" },
		{ MUTE, MUTE_REPLY, "set warming_ms 0" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("np-v260x", turns));
}

TEST(power_saving_in_each_protocol)
{
	static const struct turn turns[] = {
		{ STATUS, "a0 bf 01 10 02 02 0d 81",
		  "set power_state standby; set standby_status refuse" },
		{ RUNNING, "20 81 01 10 01 00 b3" },
		{ RUNNING, "a0 81 01 10 02 02 0d 43", "set power_saving refuse" },
		{ RUNNING, "", "set power_saving wake" },
		{ POWER_ON, "" },
		{ RUNNING, "20 81 01 10 01 00 b3" },
		{ POWER_ON, "22 00 01 10 00 33" },
		{ "c8 '1'", "", "model 41780; set power_state standby" },
		{ "c8 '1'", "c8 '1' '1'" },
		{ MAN, "", "model series-1; set power_state standby; set power_saving 1" },
		{ "07 ff 'DST' 01 0d ff 00", "06 ff 'DST' 01 0e ff 00" },
		{ MAN, MAN_REPLY },
		{}
	};

	EXPECT_TRUE(dialogue_holds("np-v260x", turns));
}

TEST(poor_boards_and_cables)
{
	static const struct turn turns[] = {
		{ "81 '10'", "81 '10' '32'", "ignore black_level 1" },
		{ "81 '10'", "81 '10' '10'" },
		{ "98 'H1'", "98 'H1' 'A1'", "delay input 3600000" },
		{ "98 '?'", "98 '?' 'A1'" },
		{ "80 'M0'", "80 'M0' 'O'", "set letter_o 1" },
		{ "81 '?'", "", "recovery 3600000" },
		{ "81 '?'", "a5", "recovery 0; set stray 0xa5; power off" },
		{ "f7", "f7", "set stray none; set echo 1" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("sp-1920", turns));
}

TEST(scom_models_differ)
{
	static const struct turn turns[] = {
		{ "07 ff 'MCC' 03 23 86 '32' 14", "06 ff 'MCC' 05 22 86 '32' '32' af" },
		{ "07 ff 'MCC' 05 21 86 '0032' b4", "" },
		{ "07 ff 'BRT' 00 11", "15 ff 'BRT' 01 02 ff 00" },
		{ "07 ff 'BRT' 00 11", "06 ff 'BRT' 01 11 ff 00", "model series-x-g2" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("jh-19t14", turns));
}

TEST(faults)
{
	static const struct turn turns[] = {
		{ "81 '?'", "81 '?80' 81 '?80'", "fault twice" },
		{ "81 '?'", "81 '?8'", "fault cut value=1" },
		{ "81 '?'", "81 '?80'", "fault lowercase on=e0" },
		{ "e0 '?'", "e0 '?ff'" },
		{ "81 '?'", "81 '?80'", "fault clamp value=0x20" },
		{ "81 '30'", "81 '3020'" },
		{ "81 '31'", "81 '31'", "fault echo" },
		{ "81 '32'", "", "fault drop-reply" },
		{ "81 '33'", "", "fault drop-request" },
		{ "81 '?'", "", "fault late" },
		{ "e0 '?'", "81 '?32' e0 '?FF'" },
		{ "81 '?'", "83 '?32'", "fault foreign-command" },
		{ "c3", "c3 '0'", "fault fail" },
		{ MAN, "06 07 'MAN' 03 13 'JHD' 29",
		  "model hm-20t07; fault foreign-address value=7" },
		{ MAN, MAN_REPLY, "fault bytewise" },
		{ MUTE, "a2 12 01 10 02 02 07 d0", "model np-v260x; fault nak code=0207 count=2" },
		{ MUTE, "a2 12 01 10 02 02 07 d0" },
		{ MUTE, MUTE_REPLY },
		{}
	};

	EXPECT_TRUE(dialogue_holds("dvs-1600", turns));
}

FIXTURE(line) {
	struct emulator emu;
	int fd;
};

FIXTURE_SETUP(line)
{
	self->fd = dialogue_start(&self->emu, "hm-20t07", NULL);
	ASSERT_LE(0, self->fd);
}

FIXTURE_TEARDOWN(line)
{
	close(self->fd);
	emulator_stop(&self->emu);
}

/* Only the lower bound is certain on a busy machine. */
TEST_F(line, is_no_faster_than_the_wire)
{
	const int characters = 7 + 2 + 11, exchanges = 10;
	long long start = now_ms();

	for (int i = 0; i < exchanges; i++) {
		ASSERT_TRUE(dialogue_send(self->fd, MAN));
		ASSERT_TRUE(dialogue_expect(self->fd, MAN_REPLY));
	}
	EXPECT_LE(exchanges * characters * 10 * 1000 / 9600, now_ms() - start);
	EXPECT_EQ(exchanges, emulator_received(&self->emu, "'MAN'"));
}

TEST_F(line, hears_junk_at_the_wrong_speed)
{
	struct termios termios;

	ASSERT_EQ(0, tcgetattr(self->fd, &termios));
	cfsetspeed(&termios, B2400);
	ASSERT_EQ(0, tcsetattr(self->fd, TCSANOW, &termios));
	ASSERT_TRUE(dialogue_send(self->fd, BRT));
	ASSERT_EQ(0, emulator_await_number(&self->emu, 9, "count junk"));

	ASSERT_EQ(0, emulator_do(&self->emu, "set baud 2400"));
	ASSERT_TRUE(dialogue_send(self->fd, MAN));
	EXPECT_TRUE(dialogue_expect(self->fd, MAN_REPLY));
}

TEST_F(line, counts_writes_and_violations)
{
	ASSERT_TRUE(dialogue_send(self->fd, BRT BRT BRT BRT BRT "07 ff 'POT' 01 05 00 ff"));
	ASSERT_EQ(0, emulator_await_number(&self->emu, 6, "count replies"));
	EXPECT_EQ(1, emulator_number(&self->emu, "count rate_violations"));
	EXPECT_EQ(5, emulator_number(&self->emu, "count gap_violations"));
	EXPECT_EQ(5, emulator_number(&self->emu, "count backlight"));
	EXPECT_EQ(0, emulator_number(&self->emu, "count stored"));
	EXPECT_EQ(1, emulator_number(&self->emu, "held backlight 0x99"));
	EXPECT_EQ(0, emulator_number(&self->emu, "held backlight 0x98"));
	EXPECT_EQ(255, emulator_number(&self->emu, "power off; power on; get backlight"));
	EXPECT_EQ(1, emulator_number(&self->emu, "get knob"));
}

TEST_F(line, obeys_late_and_unheard)
{
	struct pollfd input = { .fd = self->fd, .events = POLLIN };

	ASSERT_EQ(0, emulator_do(&self->emu, "set reply_wire 0; delay contrast 50"));
	ASSERT_TRUE(dialogue_send(self->fd, "07 ff 'MCC' 04 22 82 'A10' db"));
	ASSERT_EQ(0, emulator_await_number(&self->emu, 0x10, "get contrast"));
	EXPECT_EQ(1, emulator_number(&self->emu, "count stored"));
	EXPECT_EQ(0, poll(&input, 1, 0));
}

TEST_F(line, floods)
{
	int waiting;

	ASSERT_EQ(0, emulator_do(&self->emu, "flood 3600000"));
	EXPECT_TRUE(wait_until(!ioctl(self->fd, FIONREAD, &waiting) && waiting > 200));
}

TEST_F(line, refuses_bad_control_commands)
{
	static const char * const commands[] = {
		"bogus", "get bogus", "set contrast 256", "set baud 1234", "set product_id \\x4",
		"range contrast 9 1", "units 0-16", "@3 get contrast", "model bogus", "deaf soon",
		"fault bogus", "fault late ms", "fault nak code=1", "send 1", "power maybe",
		"ignore bogus", "ignore contrast -1", "delay contrast", "recovery soon",
	};

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		EXPECT_EQ(-EINVAL, emulator_do(&self->emu, "%s", commands[i]));
	ASSERT_TRUE(dialogue_send(self->fd, BRT));
	EXPECT_TRUE(dialogue_expect(self->fd, BRT_REPLY));
}

TEST_HARNESS_MAIN
