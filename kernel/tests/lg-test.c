// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define UH5F		"lg,75uh5f-h"
#define UL3E		"lg,70ul3e"

/* Their places among the choices */
#define HDMI1		0
#define DP1		4

#define THREE_DIGITS	1
#define ONE_DIGIT	2
#define OLD_TONE	SDISP_DIALECT_BIT(0)

#define BACKLIGHT_75	"'g 01 OK4bx'"

static const struct worked_example examples[] = {
	/* As recorded from a 75UH5F-HJ by another control program */
	{ UH5F, SDISP_POWER_STATE, SDISP_OP_GET, 0, "'ka 01 ff\r'", "'a 01 OK01x'",
	  SDISP_POWER_ON },
	{ UH5F, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, "'fv 01 ff\r'", "'v 01 OK3735554835462d484ax'",
	  .text = "75UH5F-HJ" },
	{ UH5F, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, "'fz 01 ff\r'", "'z 01 OK041350x'",
	  .text = "04.13.50" },
	{ UH5F, SDISP_INPUT, SDISP_OP_GET, 0, "'xb 01 ff\r'", "'b 01 OK90x'", HDMI1 },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "'mg 01 ff\r'", BACKLIGHT_75, 75 },
	{ UH5F, SDISP_BLACK_LEVEL, SDISP_OP_GET, 0, "'kh 01 ff\r'", "'h 01 OK32x'", 50 },
	{ UH5F, SDISP_TEMPERATURE_1, SDISP_OP_GET, 0, "'dn 01 ff\r'", "'n 01 OK20x'", 32000 },
	{ UH5F, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, "'dl 01 ff\r'", "'l 01 OK1c2ax'", 7210 },
	{ UH5F, SDISP_SIGNAL_PRESENT, SDISP_OP_GET, 0, "'sv 01 02 ff\r'", "'v 01 OK0201x'", 1 },

	/* Built by the protocol's rules */
	{ UH5F, SDISP_POWER_STATE, SDISP_OP_SET, SDISP_POWER_ON, "6b 61 20 30 31 20 30 31 0d",
	  "61 20 30 31 20 4f 4b 30 31 78", SDISP_POWER_WARMING },
	{ UH5F, SDISP_INPUT, SDISP_OP_GET, 0, "'xb 01 ff\r'", "'b 01 NGffx'", .error = -EBUSY },
	{ UH5F, SDISP_VOLUME, SDISP_OP_GET, 0, "'kf 01 ff\r'", "'f 01 NG00x'", .error = -EBUSY },
	{ UH5F, SDISP_INPUT, SDISP_OP_GET, 0, "'xb 01 ff\r'", "'b 01 OKD0x'", DP1 },
	{ UH5F, SDISP_INPUT, SDISP_OP_SET, HDMI1, "'xb 01 a0\r'", "'b 01 OKa0x'",
	  .no_value = true, .variant = 1 },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 100, "'mg 0a 64\r'", "'g 0a OK64x'",
	  .no_value = true, .address = 10 },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "'mg 3e8 ff\r'", "'g 3E8 OK4Bx'", 75,
	  .address = 1000 },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "'mg 001 ff\r'", "'g 001 OK4bx'", 75,
	  .dialect = THREE_DIGITS },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "'mg 1 ff\r'", "'g 1 OK4bx'", 75,
	  .dialect = ONE_DIGIT },
	{ UH5F, SDISP_PICTURE_MUTE, SDISP_OP_SET, 1, "'kd 01 01\r'", "'d 01 OK01x'",
	  .no_value = true },
	{ UH5F, SDISP_MUTE, SDISP_OP_SET, 1, "'ke 01 00\r'", "'e 01 OK00x'", .no_value = true },
	{ UH5F, SDISP_MUTE, SDISP_OP_GET, 0, "'ke 01 ff\r'", "'e 01 OK01x'", 0 },
	{ UL3E, SDISP_PICTURE_MUTE, SDISP_OP_GET, 0, "'kd 01 ff\r'", "'d 01 OK10x'", 1,
	  .partly = true },
	{ UH5F, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, "'dl 01 ff\r'", "'l 01 OK00001c2ax'", 7210 },
	{ UH5F, SDISP_BACKLIGHT_STATUS, SDISP_OP_GET, 0, "'sv 01 03 ff\r'", "'v 01 OK0300x'", 1 },
	{ UH5F, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, "'fz 01 ff\r'", "'z 01 OK3.05x'",
	  .text = "3.05" },
	{ UH5F, SDISP_COLOR_TEMPERATURE, SDISP_OP_SET, 6500, "'xu 01 91\r'", "'u 01 OK91x'",
	  .no_value = true },
	{ UH5F, SDISP_COLOR_TEMPERATURE, SDISP_OP_GET, 0, "'xu 01 ff\r'", "'u 01 OKd2x'", 13000 },
	{ UH5F, SDISP_COLOR_TONE, SDISP_OP_GET, 0, "'xu 01 ff\r'", "'u 01 OK91x'",
	  .error = -EOPNOTSUPP },
	{ UL3E, SDISP_COLOR_TEMPERATURE, SDISP_OP_GET, 0, "'xu 01 ff\r'", "'u 01 OK32x'",
	  .error = -EOPNOTSUPP },
	{ UL3E, SDISP_COLOR_TONE, SDISP_OP_GET, 0, "'xu 01 ff\r'", "'u 01 OK32x'", 50 },
	{ UL3E, SDISP_COLOR_TONE, SDISP_OP_GET, 0, "'ku 01 ff\r'", "'u 01 OK01x'", 2,
	  .variant = 1, .teaches = OLD_TONE, .range = { 0, 2 } },
	{ UL3E, SDISP_COLOR_TONE, SDISP_OP_SET, 0, "'ku 01 02\r'", "'u 01 OK02x'",
	  .no_value = true, .dialect = OLD_TONE },
	{ UH5F, SDISP_FAULTS, SDISP_OP_GET, 0, "'dp 01 ff\r'", "'p 01 OK01x'", BIT(0),
	  .first = { "'dw 01 ff\r'", "'w 01 OK00x'" } },
	{ UH5F, SDISP_FAULTS, SDISP_OP_GET, 0, "'dp 01 ff\r'", "'p 01 OK01x'", 0,
	  .first = { "'dw 01 ff\r'", "'w 01 OK02x'" } },
	{ UH5F, SDISP_FAULTS, SDISP_OP_GET, 0, "'dp 01 ff\r'", "'p 01 OK00x'", BIT(1),
	  .variant = 1 },
	{ UH5F, SDISP_KEY, SDISP_OP_PRESS, 0, "'mc 01 43\r'", "'c 01 OK43x'", .no_value = true },
	{ UH5F, SDISP_FACTORY_RESET, SDISP_OP_PRESS, 1, "'fk 01 02\r'", "'k 01 OK02x'",
	  .no_value = true },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static const struct stray_example strays[] = {
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'mg 01 ff' 0d 0a" BACKLIGHT_75, SDISP_ECHO, true },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'starting ...'" BACKLIGHT_75, SDISP_NOISE, true },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'x 01 OK01x'" BACKLIGHT_75, SDISP_FOREIGN, true },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'g 01 OK4'" BACKLIGHT_75, SDISP_CORRUPT, true },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'g 02 OK4bx'", SDISP_FOREIGN },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'g 01 OK4x'", SDISP_CORRUPT },
	{ UH5F, SDISP_BACKLIGHT_LEVEL, "'g 01 OK4b'", SDISP_CORRUPT },
	{ UH5F, SDISP_SIGNAL_PRESENT, "'v 01 OK0300x'", SDISP_FOREIGN },
	{ UH5F, SDISP_PRODUCT_ID, "'v 01 OK373x'", SDISP_CORRUPT },
};

KUNIT_ARRAY_PARAM(stray, strays, test_describe_stray);

/* There is no checksum, and "g" also answers kg. */
static void no_value_is_verified(struct kunit *test)
{
	struct dialogue *dialogue = test_ask(test, UH5F, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, 1);

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, BACKLIGHT_75));
	KUNIT_EXPECT_TRUE(test, dialogue->message.reply.unverified);
}

static void no_write_passes_for_a_query(struct kunit *test)
{
	struct sdisp_request request = { .op = SDISP_OP_SET, .value = 0xff, .address = 1 };

	KUNIT_EXPECT_FALSE(test, test_encodes(test, "lg,display", SDISP_SHARPNESS, request));
}

static void expects_silence(struct kunit *test)
{
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, UH5F, SDISP_POWER_STATE, SDISP_POWER_ON), 20);
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, UH5F, SDISP_INPUT, HDMI1), 2);
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, UH5F, SDISP_PICTURE_MUTE, 1), 5);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE_PARAM(test_stray_example, stray_gen_params),
	KUNIT_CASE(no_value_is_verified),
	KUNIT_CASE(no_write_passes_for_a_query),
	KUNIT_CASE(expects_silence),
	{ }
};

static struct kunit_suite lg_suite = {
	.name = "serial-display-lg",
	.test_cases = cases,
};

kunit_test_suite(lg_suite);
