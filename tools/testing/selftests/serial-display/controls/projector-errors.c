// SPDX-License-Identifier: GPL-2.0-only
/* The three ways in which a projector reports trouble: NAKs, failing ACKs and fault bits. */
#include "lib/check.h"
#include "lib/harness.h"

FIXTURE(projector) {
	struct display display;
};

FIXTURE_SETUP(projector)
{
	ASSERT_EQ(0, display_start(&self->display, "projector-errors", "np-v260x", NULL));
}

FIXTURE_TEARDOWN(projector)
{
	display_stop(&self->display);
}

/* None of these says that the control is missing, so it must work afterwards. */
TEST_F(projector, nak_codes)
{
	static const struct { unsigned int code; int error; } naks[] = {
		{ 0x0002, EOPNOTSUPP }, { 0x0003, EOPNOTSUPP },
		{ 0x0100, EINVAL }, { 0x0101, EINVAL }, { 0x0102, EINVAL },
		{ 0x0200, EIO }, { 0x0202, EBUSY }, { 0x0203, EBUSY }, { 0x0204, EBUSY },
		{ 0x0206, EIO }, { 0x0207, EBUSY }, { 0x0208, EBUSY }, { 0x0209, EIO },
		{ 0x020a, EIO }, { 0x020c, EBUSY }, { 0x020d, EBUSY }, { 0x020e, EIO },
		{ 0x020f, EIO }, { 0x0300, EINVAL }, { 0x0301, EINVAL }, { 0x0302, EIO },
		{ 0x0400, EIO }, { 0x04ff, EIO }, { 0xffff, EIO },
	};
	struct display *display = &self->display;

	for (size_t i = 0; i < ARRAY_SIZE(naks); i++) {
		ASSERT_EQ(0, emulator_do(&display->emu,
					 "fault none; fault nak rate=100 on=0310 code=%04x",
					 naks[i].code));
		EXPECT_TRUE(check_write(display, "contrast", "10", -naks[i].error, "03 10 01 *"))
			TH_LOG("NAK %04x", naks[i].code);
	}
	EXPECT_TRUE(check_read(display, "contrast", "<ENODATA>"));
	ASSERT_EQ(0, emulator_do(&display->emu, "fault none"));
	EXPECT_TRUE(check_write(display, "contrast", "10", 0, "03 10 01 ff 00 0a 00"));
}

TEST_F(projector, missing_commands)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, emulator_do(&display->emu, "fault nak on=0310 code=0000"));
	EXPECT_TRUE(check_write(display, "bass", "1", -EOPNOTSUPP, "03 10 05 01 *"));
	ASSERT_EQ(0, emulator_do(&display->emu, "fault nak on=0310 code=0001"));
	EXPECT_TRUE(check_write(display, "treble", "1", -EOPNOTSUPP, "03 10 05 02 *"));
	EXPECT_TRUE(check_write(display, "balance", "2", 0, "03 10 05 03 00 02 00"));
}

TEST_F(projector, failing_acks)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, emulator_do(&display->emu, "fault fail rate=100"));
	EXPECT_TRUE(check_write(display, "volume", "10", -EIO, "03 10 05 *"));
	EXPECT_TRUE(check_read(display, "volume", "<ENODATA>"));
	EXPECT_TRUE(check_write(display, "input", "hdmi1", -EIO, "02 03 01 1a"));
	EXPECT_TRUE(check_read(display, "input", "vga1"));
	EXPECT_TRUE(check_write(display, "freeze", "1", -EIO, "01 98 01"));
	EXPECT_TRUE(check_read(display, "freeze", "0"));
	EXPECT_TRUE(check_write(display, "key", "menu", -EIO, NULL));
	EXPECT_EQ(1, emulator_received(&display->emu, "02 0f 06 00"));
}

/* Bit n of every byte at once: the words come in the order of their bytes. */
TEST_F(projector, faults_as_words)
{
	static const char * const words[8] = {
		"cover lamp_expired lamp2_missing portrait_cover",
		"temperature formatter fpga lamp2_data interlock",
		"lamp2_failed temperature_sensor dust secondary_cpu",
		"fan lamp_missing foreign_object formatter_system",
		"fan lamp_data pump",
		"power mirror_cover ballast",
		"lamp_failed lamp2_due iris",
		"lamp_due lamp2_expired lens",
	};
	struct display *display = &self->display;

	for (int bit = 0; bit < 8; bit++) {
		char errors[64] = "";

		for (int i = 0; i < 12; i++)
			snprintf(errors + 4 * i, 5, "\\x%02x", 1 << bit);
		ASSERT_EQ(0, emulator_do(&display->emu, "set errors %s", errors));
		EXPECT_TRUE(check_comes_to(display, "faults", words[bit]));
	}
}

TEST_HARNESS_MAIN
