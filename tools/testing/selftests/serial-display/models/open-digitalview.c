// SPDX-License-Identifier: GPL-2.0-only
/* The driver copes with each plausible answer to what Digital View's manuals leave open. */
#include "lib/scenario.h"

#define DVS1600(name, ...) \
	SCENARIO(name, "open-dvs1600", "dvs-1600", "set pacing 0; " __VA_ARGS__)

DVS1600(out_of_range_is_ignored, "range hue 0x20 0xc0",
	ONLINE, FAILS("hue", "200", ETIMEDOUT), SHOWS("hue", "128"), ONLINE,
	WRITE("hue", "100", "84 '64'"));

DVS1600(out_of_range_is_echoed, "range hue 0x20 0xc0; set unacknowledged echo",
	ONLINE, FAILS("hue", "200", EIO), SHOWS("hue", "128"), ONLINE,
	WRITE("hue", "100", "84 '64'"));

DVS1600(out_of_range_is_clamped, "range hue 0x20 0xc0; set out_of_range clamp",
	ONLINE, WRITE("hue", "200", "84 'C8'"), SHOWS("hue", "192"));

DVS1600(silent_without_acknowledge, "set acknowledge 0",
	ONLINE, HOLDS("acknowledge", "1"), WRITE("contrast", "100", "82 'A64'"));

DVS1600(echo_without_acknowledge, "set acknowledge 0; set unacknowledged echo",
	ONLINE, HOLDS("acknowledge", "1"), WRITE("contrast", "100", "82 'A64'"));

/* It cannot be told from a lost key. A second press would close the menu again. */
DVS1600(keys_are_not_answered, "set key_echo 0",
	ONLINE, FAILS("key", "menu", ETIMEDOUT), SHOWS("osd_visible", "1"), ONLINE,
	COUNTS("key", "1"));

DVS1600(availability_takes_a_raw_byte, "set availability byte",
	ONLINE, WRITE("hue", "100", "84 '64'"), WRITE("clock", "1000", "8b '03E8'"));

DVS1600(availability_is_not_answered, "set availability none",
	ONLINE, WRITE("hue", "100", "84 '64'"), WRITE("clock", "1000", "8b '03E8'"));

DVS1600(an_assumed_control_is_missing, "lack sharpness",
	ONLINE, FAILS("sharpness", "1", EOPNOTSUPP), WRITE("hue", "100", "84 '64'"));

DVS1600(an_input_is_not_in_the_assumed_list, "model dv-unknown",
	ONLINE, WRITE("input", "sdi2", "98 'E2'"), SHOWS("input", "sdi2"));

DVS1600(silent_in_the_wrong_mode, "set wrong_mode refuse; set input dvi1",
	ONLINE, FAILS("phase", "5", ETIMEDOUT), ONLINE,
	WRITE("input", "vga1", "98 'A1'"), WRITE("phase", "5", "85 '05'"));

DVS1600(question_mark_in_the_wrong_mode, "set wrong_mode question; set input dvi1",
	ONLINE, SHOWS("h_position", "<EBUSY>"), FAILS("h_position", "5", EBUSY),
	WRITE("input", "vga1", "98 'A1'"), WRITE("h_position", "5", "86 '0005'"));

DVS1600(auto_setup_is_slow_or_fails, "set action_ms 1500",
	ONLINE, WRITE("auto_setup", "1", "c3"),
	TELL("set action_ms 0; set signal 0"), FAILS("auto_calibrate", "1", EIO));

DVS1600(signal_reports_vary, "set scan none; set windows 1; set input dvi1",
	ONLINE, SHOWS("signal_frame_rate_millihz", "74900"), SHOWS("signal_input", "dvi1"),
	TELL("set scan i; set frame_rate 500; set windows 4; set input svideo1"),
	SHOWS("signal_frame_rate_millihz", "50000"), SHOWS("signal_input", "svideo1"));

DVS1600(gains_belong_to_a_temperature, "set red_gain/6500 0x90",
	ONLINE, SHOWS("red_gain", "255"), WRITE("color_temperature", "6500", "b3 '3'"),
	WRITE("red_gain", "255", "b4 'FF'"), HOLDS("red_gain/6500", "255"));

TEST_HARNESS_MAIN
