// SPDX-License-Identifier: GPL-2.0-only
/* Hatteland's worked frames, and each plausible answer to what its manuals leave open. */
#include "lib/scenario.h"

#define HM20T07(name, ...)	SCENARIO(name, "open-hm20t07", "hm-20t07", __VA_ARGS__)
#define SERIES1(name, ...)	SCENARIO(name, "open-series1", "series-1", __VA_ARGS__)

#define REFUSED(error) \
	ONLINE, FAILS("red_gain", "200", error), SHOWS("red_gain", "100"), ONLINE, \
	WRITE("red_gain", "16", "b4 '10'")

HM20T07(worked_frames, "set contrast 1; set buzzer 1; set knob 0",
	ONLINE, WRITE("contrast", "128", "07 ff 4d 43 43 04 22 82 41 38 30 d4"),
	WRITE("buzzer", "0", "07 ff 42 5a 5a 01 02 00 ff"),
	WRITE("knob_lock", "0", "07 ff 50 4f 54 01 05 ff 00"),
	WRITE("key", "menu", "07 ff 4d 43 43 01 25 f7 08"),
	WRITE("key", "left", "07 ff 4d 43 43 01 25 fd 02"),
	SHOWS("running_hours", "2"), DIM("153"), HOLDS("backlight", "153"));

HM20T07(broadcast_is_answered_from_an_address, "units 3",
	ONLINE, WRITE("contrast", "16", "82 'A10'"), SHOWS("firmware_version", "01.23"));

HM20T07(frames_end_with_a_zero, "set trailer 1",
	ONLINE, WRITE("contrast", "16", "82 'A10'"), SHOWS("manufacturer", "JHD"));

HM20T07(two_wire_echo, "set echo 1",
	ONLINE, WRITE("contrast", "16", "82 'A10'"), SHOWS("manufacturer", "JHD"));

HM20T07(refusal_is_silence, "range red_gain 0 100", REFUSED(ETIMEDOUT));
HM20T07(refusal_is_an_echo, "range red_gain 0 100; set unacknowledged echo", REFUSED(EIO));
HM20T07(refusal_is_a_nak, "range red_gain 0 100; set unacknowledged nak", REFUSED(EIO));
HM20T07(refusal_is_empty, "range red_gain 0 100; set unacknowledged empty", REFUSED(ETIMEDOUT));

HM20T07(acknowledge_is_off, "set acknowledge 0",
	ONLINE, WRITE("contrast", "16", "82 'A10'"), HOLDS("acknowledge", "1"));

/* The NAK of an unknown command says VER. */
HM20T07(a_native_command_is_missing, "lack running_hours; lack serial_number",
	ONLINE, SHOWS("running_hours", "<EOPNOTSUPP>"), SHOWS("firmware_version", "01.23"));

HM20T07(the_protocols_version_stands_in, "lack firmware_version",
	ONLINE, SHOWS("firmware_version", "1.0"));

SERIES1(factory_reset_adds_the_bus_mode, "set contrast 7",
	ONLINE, WRITE("factory_reset", "1", "ce"), SHOWS("contrast", "50"));

SERIES1(position_is_clamped, "range h_position 0 0x400; set out_of_range clamp",
	ONLINE, WRITE("h_position", "2000", "86 '07D0'"), SHOWS("h_position", "1024"));

/* The manual prints 1a for this reply's header checksum, which should be f6. */
SERIES1(misprinted_frame_is_rejected,
	"fault replace rate=100 on=545950 with=06ff545950071a4a48323054303354",
	ONLINE, SHOWS("product_id", "<ENODATA>"));

SERIES1(corrected_frame_is_taken,
	"set product_id other; fault replace rate=100 on=545950 with=06ff54595007f64a48323054303354",
	ONLINE, SHOWS("product_id", "JH20T03"));

TEST_HARNESS_MAIN
