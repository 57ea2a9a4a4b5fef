// SPDX-License-Identifier: GPL-2.0-only
/* The switches of the emulated signage displays, on which other suites rely. */
#include "lib/dialogue.h"
#include "lib/harness.h"

#define MULTISYNC_NULL	NEC("00AB04", "BE", "01")

TEST(in_standby)
{
	static const struct turn turns[] = {
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9", "set power_state standby" },
		{ "aa 77 00 00 77", "aa ff 00 03 41 77 00 ba" },
		{ "aa 58 00 00 58", "aa ff 00 03 41 58 50 eb", "set in_standby reads" },
		{ "aa 13 00 00 13", "aa ff 00 03 41 13 01 57" },
		{ "aa 58 00 01 10 69", "aa ff 00 03 4e 58 01 a9" },
		{ "aa 11 00 00 11", "aa ff 00 03 4e 11 01 62", "set in_standby refuse-all" },
		{ "aa 58 00 00 58", "", "set in_standby silence" },
		{ "aa 11 00 00 11", "aa ff 00 03 41 11 00 54" },
		{ "aa 11 00 01 01 13", "", "set in_standby dead" },
		{ "aa 11 00 00 11", "", "set in_standby deaf" },
		{ "aa 11 00 01 01 13", "aa ff 00 03 41 11 01 55" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("qm55b-t", turns));
}

TEST(while_busy)
{
	static const struct turn turns[] = {
		{ "aa 11 00 01 01 13", "aa ff 00 03 41 11 01 55",
		  "set power_state standby; set warming_ms 3600000" },
		{ "aa 11 00 00 11", "" },
		{ "aa 11 00 00 11", "aa ff 00 03 4e 11 01 62", "set while_busy refuse" },
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9", "set while_busy power-only" },
		{ "aa 11 00 00 11", "aa ff 00 03 41 11 01 55" },
		{ "aa 14 00 01 23 38", "aa ff 00 03 41 14 23 7a",
		  "set warming_ms 0; set input_ms 3600000" },
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9" },
		{ "aa f9 00 01 01 fb", "aa ff 00 03 41 f9 01 3d",
		  "set input_ms 0; set blank_ms 3600000" },
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9" },
		{ "aa 9f 00 01 00 a0", "aa ff 00 03 41 9f 00 e2",
		  "set blank_ms 0; set reset_ms 3600000" },
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9" },
		{ "aa 58 00 00 58", "aa ff 00 03 41 58 50 eb", "set reset_ms 0" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("qm55b-t", turns));
}

TEST(while_automatic)
{
	static const struct turn turns[] = {
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9", "set energy_saving low" },
		{ "aa 58 00 00 58", "aa ff 00 03 41 58 50 eb", "set while_automatic refuse-set" },
		{ "aa 58 00 01 10 69", "aa ff 00 03 4e 58 01 a9" },
		{ "aa 58 00 01 10 69", "aa ff 00 03 41 58 50 eb", "set while_automatic override" },
		{ "aa 58 00 01 10 69", "aa ff 00 03 41 58 10 ab", "set while_automatic accept" },
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9",
		  "set internal_refuses 1; set input player" },
		{ "aa 14 00 00 14", "aa ff 00 03 41 14 60 b7" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("qm55b-t", turns));
}

TEST(samsung)
{
	static const struct turn turns[] = {
		{ "aa 3e 00 00 3e", "aa ff 00 03 4e 3e 01 8f" },
		{ "aa 0b 00 00 0b", "aa ff 00 03 4e 0b 01 5c" },
		{ "aa 14 00 01 23 38", "aa ff 00 03 4e 14 01 65" },
		{ "aa 28 00 01 33 5c", "aa ff 00 03 4e 28 01 79" },
		{ "aa 3f 00 01 42 82", "aa ff 00 03 4e 3f 01 90" },
		{ "aa 3d 00 01 00 3e", "aa ff 00 03 4e 3d 01 8e" },
		{ "aa 14 00 00 14", "aa ff 00 03 41 14 22 79", "set pc_codes 1" },
		{ "aa 12 00 01 20 33", "aa ff 00 03 41 12 20 75",
		  "set mute 1; set mute_lockout_ms 3600000" },
		{ "aa 13 00 00 13", "aa ff 00 03 41 13 00 56" },
		{ "aa 13 00 01 01 15", "aa ff 00 03 4e 13 01 64" },
		{ "aa 12 00 00 12", "aa ff 00 03 41 12 ff 54", "set audio 0" },
		{ "aa 11 00 00 11", "00 aa aa ff 00 03 41 11 01 55", "set preamble \\x00\\xaa" },
		{ "aa 11 ff 00 10", "", "model dm55e" },
		{ "aa 11 ff 00 10", "aa ff 00 03 41 11 01 55", "set id_ff any" },
		{ "aa 11 00 00 11", "", "set id_ff only-zero" },
		{ "aa 11 ff 00 10", "aa ff ff 03 41 11 01 54", "model mdc-old" },
		{ "aa 3f 00 01 fd 3d", "aa ff 00 03 41 3f fd 7f" },
		{ "aa 83 00 00 83", "aa ff 00 04 41 83 17 70 4e" },
		{ "aa 0d 00 00 0d", "aa ff 00 08 41 0d 01 00 00 00 29 01 80",
		  "set power_state standby" },
		{ "aa fe 00 02 51 00 51", "aa ff 00 04 41 fe 51 00 93", "model mdc-unknown" },
		{ "aa 11 00 00 11", "", "units 1,253" },
		{ "aa 11 01 00 12", "", "@1 set power_state warming; set warming_ms 3600000" },
		{ "aa 11 fd 00 0e", "aa ff fd 03 41 11 01 52" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("dm55e", turns));
}

TEST(lg)
{
	static const struct turn turns[] = {
		{ "'dw 01 ff\r'", "'w 01 NG00x'" },
		{ "'kt 01 ff\r'", "'t 01 NGffx'", "set ng_data ff" },
		{ "'kt 01 ff\r'", "'t 01 NG2x'", "set ng_data reason" },
		{ "'kt 01 ff\r'", "", "set ng_data 00; set lacks_silently 1" },
		{ "'jq 01 03\r'", "'q 01 OK03x'" },
		{ "'mg 01 10\r'", "'g 01 NG00x'" },
		{ "'mg 01 10\r'", "'g 01 OK10x'", "set energy_saving off" },
		{ "'mg 01 ff\r'", "'g 01 OK4Bx'", "set picture_mode vivid; set upper_case 1" },
		{ "'mg 01 ff\r'", "'g 01 NG00x'", "set dark_blocks 1; set picture_mute 1" },
		{ "'sv 01 03 ff\r'", "'v 01 OK0301x'" },
		{ "'xb 01 ff\r'", "'b 01 OKa0x'", "model 75uh5f-h; set pc_codes 1" },
		{ "'kf 01 ff\r'", "'f 01 NG00x'", "set external_speaker 1" },
		{ "'ka 01 00\r'", "'a 01 OK00x'", "set off_darkens 1" },
		{ "'ka 01 ff\r'", "'a 01 OK01x'" },
		{ "'ka 00 ff\r'", "" },
		{ "'ka 00 ff\r'", "'a 01 OK01x'", "set id_zero as-itself" },
		{ "'ka 01 ff\r'", "", "set id_digits 3" },
		{ "'ka 001 ff\r'", "'a 001 OK01x'" },
		{ "'ka 1 ff\r'", "'a 1 OK01x'", "set id_digits 1" },
		{ "'fv 01 ff\r'", "'v 01 NG00x'", "model 70ul3e" },
		{ "'kh 01 ff\r'", "'h 01 NG00x'", "set media_playing 1" },
		{ "'mc 01 43\r'", "'c 01 OK43x'" },
		{ "'ka 01 ff\r'", "'ka 01 ff\r\r\na 01 OK01x\r\n'", "model lg-old-tv" },
		{ "'ka 3e8 ff\r'", "'a 3e8 OK01x'", "model lg-unknown; units 1000" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("75uh5f-h", turns));
}

TEST(nec_multisync)
{
	static const struct turn turns[] = {
		{ NEC("0A0A06", "01D6", "75"), MULTISYNC_NULL },
		{ NEC("0A0A06", "01d6", "54"), MULTISYNC_NULL },
		{ NEC("0B0A06", "01D6", "77"), "" },
		{ NEC("0*0A06", "01D6", "1f"), NEC("00AB12", "0200D60000040001", "74") },
		{ NEC("0A0C06", "0010", "04"), MULTISYNC_NULL,
		  "set gap_ms 3600000; set when_hurried null" },
		{ NEC("0A0C06", "0010", "04"), "", "set when_hurried silence" },
		{ NEC("0A0C06", "0010", "04"), NEC("00AD12", "0100100000000000", "07"),
		  "set gap_ms 0; set light_sensor 1" },
		{ NEC("0A0C06", "0010", "04"), MULTISYNC_NULL, "set refuses_with_null 1" },
		{ NEC("0A0A14", "CA3302020101055F01", "71"), NEC("00AB08", "CB3300", "0b"),
		  "model me651" },
		{ NEC("0A0A06", "CA32", "04"), NEC("00AB14", "CB3202020101055F01", "70") },
		{ NEC("0A0E0A", "00600012", "71"), "", "set answers_input 0" },
		{ NEC("0A0C06", "0060", "03"), NEC("00AD12", "0000600000880012", "02") },
		{ NEC("0A0A06", "01D6", "74"), NEC("00AB12", "0200D60000040002", "77"),
		  "set power_state standby; set standby_state 2" },
		{ NEC("0A0C06", "0010", "04"), NEC("00AD12", "0100100000000000", "07") },
		{ NEC("0A0A0C", "C203D60001", "73"), NEC("00AB0E", "00C203D60001", "76"),
		  "set warming_ms 0" },
		{ NEC("0A0A06", "01D6", "74"), MULTISYNC_NULL },
		{ NEC("0A0A06", "01D6", "74"), NEC("00AB12", "0200D60000040001", "74") },
		{ NEC("0A0A06", "01D6", "74"), "", "set control_port lan" },
		{ NEC("0A0E0A", "00600082", "78"), NEC("00AF12", "0100600000000000", "02"),
		  "model x841uhd" },
		{ NEC("0A0E0A", "11060082", "78"), NEC("00AF12", "0011060000860082", "07") },
		{ NEC("0A0C06", "0010", "04"), NEC("00AD12", "0100100000000000", "07"),
		  "set spectraview 1" },
		{ NEC("0A0C06", "008D", "79"), NEC("00AD12", "00008D0000020000", "79"),
		  "model multisync-old" },
		{ NEC("0A0A08", "CA0200", "09"), MULTISYNC_NULL },
		{ NEC("0A0E0A", "00600004", "76"), NEC("00AF12", "0000600000110004", "07") },
		{ NEC("0A0C06", "0060", "03"), NEC("00AD12", "0000600000110011", "01") },
		{ NEC("0A0A0C", "C210002003", "03"), NEC("00AB0E", "00C210002003", "06"),
		  "set long_key_reply 1" },
		{ NEC("0A0C06", "0279", "09"), NEC("00AD12", "00027900FFFFFFF6", "7b"),
		  "set temperature -10" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("me651", turns));
}

TEST(philips)
{
	static const struct turn turns[] = {
		{ "05 01 00 33 37", "0c 01 00 33 46 37 32 14 2d 28 09 65", "set group 0" },
		{ "0b 01 00 32 10 37 32 14 2d 28 3c", "06 01 00 00 18 1f" },
		{ "0c 01 00 32 ff 37 32 14 2d 28 09 dd", "06 01 00 00 18 1f" },
		{ "0c 01 00 32 10 37 32 14 2d 28 09 32", "06 01 00 00 06 01" },
		{ "05 01 00 33 37", "0c 01 00 33 46 37 32 14 2d 28 09 65", "set input hdmi2" },
		{ "05 01 00 33 37", "06 01 00 00 18 1f", "set input player" },
		{ "04 01 19 1c", "" },
		{ "05 02 00 19 1e", "" },
		{ "06 00 00 47 01 40", "" },
		{ "05 01 00 46 42", "06 01 00 46 01 40" },
		{ "05 01 00 76 72", "06 01 00 00 15 12", "set when_lacking nack" },
		{ "05 01 00 76 72", "", "set when_lacking silence" },
		{ "05 01 00 ad a9", "06 01 00 ad 16 bc", "set input_report_bytes 1" },
		{ "0c 01 00 32 ff ff 10 ff ff ff ff 2f", "06 01 00 00 06 01",
		  "model sicp-unknown; set group 0" },
		{ "05 01 00 33 37", "0c 01 00 33 46 37 10 14 2d 28 03 4d" },
		{ "05 01 00 43 47", "07 01 00 43 02 fd ba", "model sicp-phoenix; set group 0" },
		{ "05 01 00 45 41", "06 01 00 45 16 54", "model sicp-eagle" },
		{ "07 01 00 44 10 10 42", "06 01 00 00 18 1f" },
		{ "06 01 00 a1 00 a6", "06 01 00 00 15 12", "model sicp-1.87" },
		{ "09 01 00 ac 05 01 01 00 a1", "06 01 00 00 06 01" },
		{ "05 01 00 ad a9", "07 01 00 ad fd 09 5f" },
		{ "06 01 00 1c 01 1a", "06 01 00 00 06 01" },
		{ "05 01 00 1d 19", "06 01 00 1d 01 1b" },
		{ "05 01 00 19 1d", "", "model sicp-1.7" },
		{ "04 01 33 36", "0a 01 33 46 37 32 14 2d 28 6a" },
		{ "28 04 01 19 1c", "05 01 19 02 1f" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("bdl3550q", turns));
}

TEST(faults)
{
	static const struct turn turns[] = {
		{ "aa 58 00 00 58", "aa ff 00 03 4e 58 01 a9", "fault nak" },
		{ "aa 58 00 00 58", "aa ff 07 03 41 58 50 f2", "fault foreign-address value=7" },
		{ "aa 58 00 00 58", "aa ff 00 03 41 18 50 ab", "fault foreign-command" },
		{ "aa 58 00 01 10 69", "aa ff 00 03 41 58 50 eb", "fault fail" },
		{ "'mg 01 10\r'", "'g 01 OK10x'", "model 70ul3e; fault clamp value=32" },
		{ "'mg 01 ff\r'", "'g 01 OK20x'" },
		{ NEC("0A0C06", "0010", "04"), MULTISYNC_NULL, "model x841uhd; fault nak code=be" },
		{ NEC("0A0C06", "0010", "04"), NEC("00AD12", "0100100000000000", "07"),
		  "fault nak" },
		{ "05 01 00 33 37", "06 01 00 00 15 12", "model sicp-eagle; fault nak code=15" },
		{}
	};

	EXPECT_TRUE(dialogue_holds("qm55b-t", turns));
}

TEST(counts_changes_and_breaches_of_the_gap)
{
	struct emulator emu;
	int fd = dialogue_start(&emu, "me651", "set pacing 0; set gap_ms 3600000");

	ASSERT_LE(0, fd);
	ASSERT_TRUE(dialogue_send(fd, NEC("0A0A06", "01D6", "74") NEC("0A0E0A", "00100050", "70")));
	ASSERT_EQ(0, emulator_await_number(&emu, 2, "count replies"));
	EXPECT_EQ(1, emulator_number(&emu, "count changes"));
	EXPECT_EQ(1, emulator_number(&emu, "get unsaved"));
	EXPECT_LE(1, emulator_number(&emu, "count gap_violations"));
	EXPECT_EQ(-EINVAL, emulator_do(&emu, "units 0-3"));
	EXPECT_EQ(-EINVAL, emulator_do(&emu, "units 1-2; model dm55e"));
	close(fd);
	emulator_stop(&emu);
}

TEST_HARNESS_MAIN
