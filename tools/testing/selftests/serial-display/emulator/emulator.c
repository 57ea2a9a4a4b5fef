// SPDX-License-Identifier: GPL-2.0-only
/*
 * The emulator reproduces the worked examples of the vendors' manuals, byte for
 * byte. No driver takes part.
 */
#include "lib/dialogue.h"
#include "lib/harness.h"

TEST(digitalview_availability)
{
	static const struct turn turns[] = {
		{ "c4 38 31", "c4 38 31 31" },
		{ "c4 45 45 35 43", "c4 45 45 35 43 31" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("svx-4096", turns));
}

TEST(digitalview_backlight)
{
	static const struct turn turns[] = {
		{ "e0 31 30", "e0 31 30 31 30" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("dvs-1600", turns));
}

TEST(digitalview_overlays)
{
	static const struct turn turns[] = {
		{ "f1 43", "f1 43 31" },
		{ "f0 43 30 31", "f0 43 30 31 30 31" },
		{ "f1 48 30 31", "f1 48 30 31 30 31" },
		{ "f1 42 38", "f1 42 38 38" },
		{ "f0 4f 30 36 34", "f0 4f 30 36 34 30 36 34" },
		{ "f0 58 32 38 30", "f0 58 32 38 30 32 38 30" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("dv-unknown", turns));
}

TEST(scom_lone_display)
{
	static const struct turn turns[] = {
		{ "07 ff 42 52 54 01 10 99 66", "06 ff 42 52 54 01 11 99 66" },
		/* A bad checksum is refused with the level in force. */
		{ "07 ff 42 52 54 01 10 99 67",
		  "15 ff 42 52 54 01 02 66 99",
		  "set backlight 0x66" },
		/* The manual misprints the header checksum of this reply as 1a. */
		{ "07 ff 54 59 50 00 fc", "06 ff 54 59 50 07 f6 4a 48 32 30 54 30 33 54" },
		{ "07 ff 4d 41 4e 00 1d", "06 ff 4d 41 4e 03 1b 4a 48 44 29" },
		{ "07 ff 53 4e 42 00 16", "06 ff 53 4e 42 05 12 31 32 33 34 35 00" },
		{ "07 ff 45 54 43 00 1d", "06 ff 45 54 43 03 1b 00 00 02 fd" },
		{ "07 ff 44 53 54 01 0d 3f c0", "06 ff 44 53 54 01 0e ff 00" },
		{ "07 ff 44 53 54 01 0d 3f c0",
		  "06 ff 44 53 54 01 0e 00 ff",
		  "set power_state standby" },
		{ "07 ff 50 4f 54 01 05 ff 00", "06 ff 50 4f 54 01 06 ff 00" },
		/* Only the requests of these three are printed. */
		{ "07 ff 42 5a 5a 01 02 00 ff", "06 ff 42 5a 5a 01 03 00 ff" },
		{ "07 ff 4d 43 43 02 24 91 3f 2f", "06 ff 4d 43 43 04 23 91 3f 33 32 ca" },
		{ "07 ff 4d 43 43 02 24 91 2b 43", "06 ff 4d 43 43 04 23 91 2b 33 33 dd" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("series-1", turns));
}

TEST(scom_addressed_display)
{
	static const struct turn turns[] = {
		{ "07 ff 4d 43 43 04 22 82 41 38 30 d4",
		  "06 03 4d 43 43 06 1d 82 41 38 30 38 30 6c",
		  "units 3" },
		{ "07 ff 56 45 52 00 0c", "06 05 56 45 52 03 04 01 01 00 fd", "units 5" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("hm-20t07", turns));
}

TEST(scom_controller_commands)
{
	static const struct turn turns[] = {
		{ "07 ff 4d 43 43 01 25 f7 08", "06 ff 4d 43 43 01 26 f7 08" },
		{ "07 ff 4d 43 43 01 25 fd 02", "06 ff 4d 43 43 01 26 fd 02" },
		{ "07 ff 4d 43 43 03 23 83 38 30 14", "06 ff 4d 43 43 05 22 83 38 30 38 30 ac" },
		{ "07 ff 4d 43 43 03 23 84 38 30 13", "06 ff 4d 43 43 05 22 84 38 30 38 30 ab" },
		{ "07 ff 4d 43 43 02 24 9d 30 32", "06 ff 4d 43 43 03 24 9d 30 30 02" },
		{ "07 ff 4d 43 43 02 24 c8 31 06", "06 ff 4d 43 43 03 24 c8 31 31 d5" },
		{ "07 ff 4d 43 43 02 24 8c 30 43", "06 ff 4d 43 43 02 25 8c 30 43" },
		{ "07 ff 4d 43 43 01 25 c3 3c", "06 ff 4d 43 43 02 25 c3 31 0b" },
		{ "07 ff 4d 43 43 01 25 c9 36",
		  "06 ff 4d 43 43 05 22 c9 46 31 30 30 5f",
		  "set input dvi1" },
		{ "07 ff 4d 43 43 01 25 b7 48", "06 ff 4d 43 43 04 23 b7 35 30 30 b3" },
		{ "07 ff 4d 43 43 01 25 b8 47", "06 ff 4d 43 43 04 23 b8 34 30 30 b3" },
		{ "07 ff 4d 43 43 01 25 ba 45", "06 ff 4d 43 43 05 22 ba 32 45 44 70 1a" },
		/* The last byte of this reply is cut off in print. */
		{ "07 ff 4d 43 43 01 25 b9 46", "06 ff 4d 43 43 04 23 b9 33 31 46 9c" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("mpc-mi19", turns));
}

/* Captured from other models, whose code and input the emulator is given. */
TEST(nec_captured_replies)
{
	static const struct turn turns[] = {
		{ "00 bf 00 00 01 02 c2",
		  "20 bf 01 10 10 02 04 00 01 06 ff 00 00 00 00 00 00 00 00 00 00 0c",
		  "set input hdmi1" },
		{ "02 00 00 00 00 02", "22 00 01 40 00 63", "set model_code 0x40" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("np-v260x", turns));
}

/* From here on the requests are printed ones, and the replies follow the documented layouts. */
TEST(nec_v260x)
{
	static const struct turn turns[] = {
		{ "00 bf 00 00 01 02 c2",
		  "20 bf 01 10 10 02 04 00 01 01 ff 00 00 00 00 00 00 00 00 00 00 07" },
		{ "00 bf 00 00 01 00 c0",
		  "20 bf 01 10 10 00 ff 16 56 32 36 30 58 00 00 00 00 01 10 00 00 6c" },
		{ "00 bf 00 00 02 01 06 c8",
		  "20 bf 01 10 12 01 06 31 32 33 34 35 36 37 41 42 00 00 00 00 00 00 00 f8" },
		{ "00 81 00 00 00 81", "20 81 01 10 01 02 b5" },
		{ "00 88 00 00 00 88", "20 88 01 10 0c 00 00 00 00 00 00 00 00 00 00 00 00 c5" },
		{ "03 96 00 00 02 00 01 9c", "23 96 01 10 06 00 01 50 46 00 00 67" },
		{ "03 96 00 00 02 00 04 9f", "23 96 01 10 06 00 04 57 00 00 00 2b" },
		{ "03 b0 00 00 01 07 bb", "23 b0 01 10 02 07 01 ee" },
		{ "02 03 00 00 02 01 01 09", "22 03 01 10 01 00 37" },
		{ "02 03 00 00 02 01 02 0a", "22 03 01 10 01 00 37" },
		{ "02 03 00 00 02 01 06 0e", "22 03 01 10 01 00 37" },
		{ "02 03 00 00 02 01 0b 13", "22 03 01 10 01 00 37" },
		{ "02 03 00 00 02 01 1a 22", "22 03 01 10 01 ff 36", "fault fail" },
		{ "02 03 00 00 02 01 a1 a9", "a2 03 01 10 02 01 01 ba" },
		{ "02 10 00 00 00 12", "22 10 01 10 00 43" },
		{ "02 11 00 00 00 13", "22 11 01 10 00 44" },
		{ "02 12 00 00 00 14", "22 12 01 10 00 45" },
		{ "02 13 00 00 00 15", "22 13 01 10 00 46" },
		{ "02 14 00 00 00 16", "22 14 01 10 00 47" },
		{ "02 15 00 00 00 17", "22 15 01 10 00 48" },
		{ "01 98 00 00 01 01 9b", "21 98 01 10 01 00 cb" },
		{ "01 98 00 00 01 02 9c", "21 98 01 10 01 00 cb" },
		{ "03 10 00 00 05 00 ff 00 0a 00 21",
		  "23 10 01 10 02 00 00 46",
		  "range black_level -50 50" },
		{ "03 10 00 00 05 00 ff 00 f6 ff 0c", "23 10 01 10 02 00 00 46" },
		{ "03 10 00 00 05 00 ff 01 01 00 19", "23 10 01 10 02 00 00 46" },
		{ "03 10 00 00 05 01 ff 01 ff ff 17", "23 10 01 10 02 00 00 46" },
		{ "03 10 00 00 05 05 00 00 0a 00 27", "23 10 01 10 02 00 00 46" },
		{ "03 10 00 00 05 05 00 00 14 00 31", "23 10 01 10 02 00 00 46" },
		{ "03 10 00 00 05 05 01 00 00 00 1e", "23 10 01 10 02 00 00 46" },
		{ "03 05 00 00 03 05 00 00 10", "a3 05 01 10 02 00 01 bc" },
		{ "03 04 00 00 03 05 00 00 0f",
		  "23 04 01 10 0d 02 1f 00 00 00 0f 00 14 00 00 00 00 00 89",
		  "set old_gain volume" },
		{ "02 0f 00 00 02 05 00 18", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 06 00 19", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 07 00 1a", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 08 00 1b", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 09 00 1c", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 0a 00 1d", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 0b 00 1e", "22 0f 01 10 01 00 43" },
		{ "02 0f 00 00 02 0c 00 1f", "22 0f 01 10 01 00 43" },
		{ "02 00 00 00 00 02", "22 00 01 10 00 33" },
		{ "02 01 00 00 00 03",
		  "a2 01 01 10 02 02 0d c5",
		  "set lockout_ms 3600000; set power_state on" },
		{ "02 01 00 00 00 03", "22 01 01 10 00 34", "set lockout_ms 0" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("np-v260x", turns));
}

TEST(nec_newer_model)
{
	static const struct turn turns[] = {
		{ "03 10 00 00 05 18 00 00 02 00 32", "23 10 01 10 02 00 00 46" },
		{ "03 10 00 00 05 96 ff 00 50 00 fd", "23 10 01 10 02 00 00 46" },
		{ "03 05 00 00 03 00 00 00 0b",
		  "23 05 01 10 10 02 64 00 00 00 32 00 3c 00 0a 00 01 00 01 00 00 29",
		  "set black_level 60" },
		{ "00 85 00 00 01 01 87",
		  "20 85 01 10 10 00 00 01 00 00 04 00 00 00 00 00 00 00 00 00 00 cb" },
		{ "00 85 00 00 01 02 88",
		  "20 85 01 10 10 00 00 01 01 00 00 00 00 00 00 00 00 00 00 00 00 c8" },
		{ "00 85 00 00 01 03 89",
		  "20 85 01 10 10 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 c7",
		  "set picture_mute 1" },
		{ "03 95 00 00 00 98", "23 95 01 10 08 50 46 00 00 ff ff ff ff 63" },
		{ "03 b1 00 00 02 07 01 be", "23 b1 01 10 02 07 00 ee" },
		{ "03 ba 00 00 01 00 be", "23 ba 01 10 01 00 ef" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("nec-newer", turns));
}

TEST_HARNESS_MAIN
