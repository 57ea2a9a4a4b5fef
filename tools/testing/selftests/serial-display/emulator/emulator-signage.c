// SPDX-License-Identifier: GPL-2.0-only
/*
 * The emulated Samsung, LG, NEC MultiSync and Philips displays reproduce the
 * frames that manuals print and that owners have captured. No driver takes part.
 */
#include "lib/dialogue.h"
#include "lib/harness.h"

TEST(samsung)
{
	static const struct turn turns[] = {
		{ "aa 11 00 00 11", "aa ff 00 03 41 11 01 55" },
		{ "aa 00 00 00 00", "aa ff 00 09 41 00 01 00 00 14 10 00 00 6e",
		  "set volume 0; set input vga1" },
		{ "aa 36 00 00 36", "aa ff 00 03 41 36 01 7a" },
		{ "aa f9 00 01 01 fb", "aa ff 00 03 41 f9 01 3d" },
		{ "aa 14 00 01 21 36", "aa ff 00 03 41 14 21 78" },
		{ "aa 58 00 00 58", "aa ff 00 03 41 58 50 eb" },
		{ "aa 58 00 01 0f 68", "aa ff 00 03 41 58 0f aa" },
		{ "aa 8a 00 00 8a", "aa ff 00 08 41 8a 44 4d 35 35 45 00 12",
		  "set product_id DM55E\\x00" },
		{ "aa 0d 00 00 0d", "aa ff 00 08 41 0d 00 00 00 01 29 02 81", "set signal 0" },
		{ "aa 83 00 00 83", "aa ff 00 05 41 83 01 19 40 22" },
		{ "aa 3f 00 01 41 81", "aa ff 00 03 41 3f 41 c3" },
		{ "aa 11 00 00 11", "aa ff 00 03 41 11 00 54", "set power_state standby" },
		{ "aa b5 00 00 b5", "aa ff 00 03 4e b5 01 06" },
		{ "aa 11 fe 01 01 11", "", "set warming_ms 0" },
		{ "aa 11 00 00 11", "aa ff 00 03 41 11 01 55" },
		{ "aa 11 01 01 01 14", "aa ff 01 03 41 11 01 56", "units 1" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("dm55e", turns));
}

TEST(lg)
{
	static const struct turn turns[] = {
		{ "6b 61 20 30 31 20 30 31 0d", "61 20 30 31 20 4f 4b 30 31 78" },
		{ "'ka 01 ff\r'", "'a 01 OK01x'" },
		{ "'fv 01 ff\r'", "'v 01 OK3735554835462d484ax'" },
		{ "'fz 01 ff\r'", "'z 01 OK041350x'" },
		{ "'xb 01 ff\r'", "'b 01 OK90x'" },
		{ "'mg 01 ff\r'", "'g 01 OK4bx'" },
		{ "'kh 01 ff\r'", "'h 01 OK32x'" },
		{ "'dn 01 ff\r'", "'n 01 OK20x'" },
		{ "'dl 01 ff\r'", "'l 01 OK1c2ax'" },
		{ "'sv 01 02 ff\r'", "'v 01 OK0201x'" },
		{ "'dx 01 ff\r'", "'x 01 OK01x'" },
		{ "'kd 01 01\r'", "'d 01 OK01x'" },
		{ "'ke 01 00\r'", "'e 01 OK00x'" },
		{ "'xu 01 91\r'", "'u 01 OK91x'" },
		{ "'mg 0a 64\r'", "'g 0a OK64x'", "units 10" },
		{ "'xb 00 ff\r'", "'b 00 NGffx'",
		  "model lg-old-tv; set echoes 0; set power_state standby" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("75uh5f-h", turns));
}

TEST(nec_multisync)
{
	static const struct turn turns[] = {
		{ "01 30 41 30 43 30 36 02 30 30 31 30 03 04 0d",
		  NEC("00AD12", "0000100000640032", "05") },
		{ NEC("0A0E0A", "00100050", "70"), NEC("00AF12", "0000100000640050", "03") },
		{ NEC("0A0A04", "0C", "76"), NEC("00AB06", "000C", "77") },
		{ NEC("0A0A06", "01D6", "74"), NEC("00AB12", "0200D60000040001", "74") },
		{ NEC("0A0C06", "0060", "03"), NEC("00AD12", "0000600000860004", "0b"),
		  "set input dvi2" },
		{ NEC("0A0E0A", "0060000F", "04"), NEC("00AF12", "000060000086000F", "7b") },
		{ NEC("0A0C06", "008D", "79"), NEC("00AD12", "00008D0000020002", "7b") },
		{ NEC("0A0E0A", "008D0001", "09"), NEC("00AF12", "00008D0000020001", "7a") },
		{ NEC("0A0E0A", "10B60001", "00"), NEC("00AF12", "0010B60000020001", "73") },
		{ NEC("0A0E0A", "02780001", "78"), NEC("00AF12", "0002780000030001", "0a") },
		{ NEC("0A0C06", "0279", "09"), NEC("00AD12", "00027900FFFF0032", "0a") },
		{ NEC("0A0A06", "C217", "70"), NEC("00AB0E", "C31750343033", "00"),
		  "set product_id P403" },
		{ NEC("0A0A08", "CA0200", "09"), NEC("00AB12", "CB020000R1.000AB", "7c") },
		{ NEC("0A0A04", "B1", "76"), NEC("00AB08", "A180B0", "00"),
		  "set errors \\x80; set signal 0" },
		{ NEC("0A0C06", "0090", "0c"), NEC("00AD12", "0100900000000000", "0f") },
		{ NEC("0A0A0C", "C210002003", "03"), NEC("00AB04", "BE", "01") },
		{ NEC("0A0A0C", "C210002003", "03"), NEC("00AB0A", "C3100020", "00"),
		  "model multisync-unknown" },
		{ NEC("0A0A0C", "C203D60004", "76"), NEC("00AB0E", "00C203D60004", "73") },
		{}
	};

	EXPECT_TRUE(dialogue_holds("x841uhd", turns));
}

TEST(philips)
{
	static const struct turn turns[] = {
		{ "06 01 00 18 02 1d", "06 01 01 00 06 00" },
		{ "05 01 00 ad a9", "09 01 01 ad 0d 00 01 00 a8" },
		{ "09 01 00 ac 06 09 01 00 aa", "06 01 01 00 06 00" },
		{ "05 01 00 19 1d", "06 01 00 19 02 1c", "set group 0" },
		{ "05 01 00 19 1e", "06 01 00 00 15 12" },
		{ "05 01 00 76 72", "06 01 00 00 18 1f" },
		{ "06 01 00 a2 00 a5", "0a 01 00 a2 76 32 2e 30 37 c4" },
		{ "06 01 00 a1 00 a6", "0f 01 00 a1 33 32 42 44 4c 33 35 35 30 51 b6" },
		{ "05 01 00 15 11", "13 01 00 15 48 41 31 41 30 39 31 37 31 32 33 34 35 36 76" },
		{ "0c 01 00 32 37 37 37 37 37 37 03 3c", "06 01 00 00 06 01" },
		{ "05 01 00 33 37", "0c 01 00 33 37 37 37 37 37 37 03 3d" },
		{ "06 01 00 72 01 74", "06 01 00 00 06 01" },
		{ "05 01 00 71 75", "06 01 00 71 01 77" },
		{ "05 01 00 45 41", "07 01 00 45 16 0a 5f" },
		{ "06 01 00 0f 02 0a", "07 01 00 0f 4d 00 44" },
		{ "05 01 00 2f 2b", "07 01 00 2f 1c 1f 2a" },
		{ "05 01 00 ad a9", "07 01 00 ad fd 01 57",
		  "model sicp-1.87; set input composite1" },
		{ "04 01 19 1c", "05 01 19 02 1f", "model sicp-1.7" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("bdl3550q", turns));
}

TEST_HARNESS_MAIN
