// SPDX-License-Identifier: GPL-2.0-only
/* NEC's worked frames, and each plausible answer to what its manuals leave open. */
#include "lib/scenario.h"

#define NP_V260X(name, ...)	SCENARIO(name, "open-v260x", "np-v260x", __VA_ARGS__)
#define ANY_NEC(name, ...)	SCENARIO(name, "open-projector", __VA_ARGS__)

NP_V260X(worked_frames, "range black_level -50 50; set model_code 0x40",
	 ONLINE, WRITE("black_level", "10", "03 10 00 00 05 00 ff 00 0a 00 21"),
	 WRITE("black_level", "-10", "03 10 00 00 05 00 ff 00 f6 ff 0c"),
	 WRITE("black_level", "up", "03 10 00 00 05 00 ff 01 01 00 19"),
	 WRITE("contrast", "down", "03 10 00 00 05 01 ff 01 ff ff 17"),
	 WRITE("volume", "10", "03 10 00 00 05 05 00 00 0a 00 27"),
	 WRITE("volume", "20", "03 10 00 00 05 05 00 00 14 00 31"),
	 WRITE("bass", "0", "03 10 00 00 05 05 01 00 00 00 1e"));

NP_V260X(levels_cannot_be_read, "set unsupported unknown",
	 ONLINE, SHOWS("contrast", "<ENODATA>"), WRITE("contrast", "up", NULL),
	 SHOWS("contrast", "<ENODATA>"), WRITE("contrast", "40", NULL), SHOWS("contrast", "40"));

NP_V260X(level_queries_meet_silence, "set unsupported silence",
	 ONLINE, WRITE("contrast", "40", NULL), SHOWS("contrast", "40"));

NP_V260X(old_query_answers_for_volume, "set old_gain volume; range volume 0 63; set volume 40",
	 ONLINE, SHOWS("volume", "40"), SHOWS("volume_available", "[0 1 63]"),
	 SHOWS("contrast", "<ENODATA>"));

NP_V260X(old_query_takes_00, "set old_gain sub-00; range hue -30 30; set hue -7",
	 ONLINE, SHOWS("hue", "-7"), SHOWS("hue_available", "[-30 1 30]"),
	 FAILS("hue", "31", EINVAL));

NP_V260X(old_query_takes_ff, "set old_gain sub-ff; range hue -30 30; set hue -7",
	 ONLINE, SHOWS("hue", "-7"), SHOWS("hue_available", "[-30 1 30]"),
	 FAILS("hue", "31", EINVAL));

NP_V260X(real_range_is_narrower, "range contrast 0 63",
	 ONLINE, WRITE("contrast", "63", NULL), FAILS("contrast", "64", EINVAL),
	 TELL("set out_of_range fail"), FAILS("contrast", "65", EIO), SHOWS("contrast", "63"));

NP_V260X(tone_controls_are_missing, "lack bass",
	 ONLINE, FAILS("bass", "1", EOPNOTSUPP), WRITE("treble", "1", NULL));

NP_V260X(mutes_clear_themselves, NULL,
	 ONLINE, WRITE("mute", "1", "02 12"), WRITE("volume", "3", NULL),
	 WRITE("mute", "1", "02 12"), WRITE("picture_mute", "1", "02 10"),
	 WRITE("input", "vga2", NULL), WRITE("picture_mute", "1", "02 10"), SHOWS("mute", "0"));

ANY_NEC(old_projector_dims_by_picture, "np-v260x", NULL,
	ONLINE, DIM("0"), HOLDS("black_level", "0"), DIM("255"), HOLDS("black_level", "100"),
	WRITE("input", "hdmi1", "02 03 01 1a"), FAILS("input", "hdbaset", EINVAL));

ANY_NEC(newer_projector_without_light_control, "nec-newer", "lack backlight",
	ONLINE, DIM("0"), HOLDS("black_level", "0"));

ANY_NEC(ranges_are_learnt_after_standby, "nec-newer", "set power_state standby; set warming_ms 0",
	ONLINE, DIM("0"), WRITE("power_state", "on", "02 00"), HOLDS("backlight", "20"),
	SHOWS("hue_available", "[-30 1 30]"), HOLDS("black_level", "50"));

TEST_HARNESS_MAIN
