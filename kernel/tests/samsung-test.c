// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define DM55E		"samsung,dm55e"

/* Their places among the choices */
#define HDMI1		2
#define PLAYER		16
#define K2800		0
#define K6500		8
#define K7000		9

#define OLD_ID		1
#define OLD_KELVIN	SDISP_DIALECT_BIT(0)

#define STATUS		"aa ff 00 09 41 00 01 00 00 14 10 00 00 6e"
#define HEALTH		"aa ff 00 08 41 0d 00 00 00 01 29 02 81"
#define BACKLIGHT_80	"aa ff 00 03 41 58 50 eb"

static const struct worked_example examples[] = {
	/* As other control programs have recorded them */
	{ DM55E, SDISP_POWER_STATE, SDISP_OP_GET, 0, "aa 11 00 00 11",
	  "aa ff 00 03 41 11 01 55", SDISP_POWER_ON, .variant = 1 },
	{ DM55E, SDISP_POWER_STATE, SDISP_OP_GET, 0, "aa 11 00 00 11",
	  "aa ff 00 03 41 11 00 54", SDISP_POWER_STANDBY, .variant = 1 },
	{ DM55E, SDISP_POWER_STATE, SDISP_OP_SET, SDISP_POWER_ON, "aa 11 01 01 01 14",
	  "aa ff 01 03 41 11 01 56", SDISP_POWER_WARMING, .address = 1 },
	{ DM55E, SDISP_POWER_STATE, SDISP_OP_GET, 0, "aa 00 00 00 00", STATUS, SDISP_POWER_ON },
	{ DM55E, SDISP_REMOTE_LOCK, SDISP_OP_GET, 0, "aa 36 00 00 36",
	  "aa ff 00 03 41 36 01 7a", 0 },
	{ DM55E, SDISP_PICTURE_MUTE, SDISP_OP_SET, 1, "aa f9 00 01 01 fb",
	  "aa ff 00 03 41 f9 01 3d", 1 },
	{ DM55E, SDISP_INPUT, SDISP_OP_SET, HDMI1, "aa 14 00 01 21 36",
	  "aa ff 00 03 41 14 21 78", HDMI1 },

	/* Built by the protocol's rules */
	{ DM55E, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "aa 58 00 00 58", BACKLIGHT_80, 80 },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 15, "aa 58 00 01 0f 68",
	  "aa ff 00 03 41 58 0f aa", 15 },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "aa 58 00 00 58",
	  "aa ff 00 03 4e 58 01 a9", .error = -EBUSY },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "aa 58 ff 00 57",
	  "aa ff ff 03 41 58 50 ea", 80, .dialect = OLD_ID },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, "aa 58 ff 00 57", BACKLIGHT_80, 80,
	  .dialect = OLD_ID },
	{ DM55E, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, "aa 8a 00 00 8a",
	  "aa ff 00 08 41 8a 44 4d 35 35 45 00 12", .text = "DM55E" },
	{ DM55E, SDISP_SIGNAL_PRESENT, SDISP_OP_GET, 0, "aa 0d 00 00 0d", HEALTH, 0 },
	{ DM55E, SDISP_SIGNAL_PRESENT, SDISP_OP_GET, 0, "aa 0d 00 00 0d",
	  "aa ff 00 08 41 0d 00 00 00 02 29 02 82", 1 },
	{ DM55E, SDISP_FAULTS, SDISP_OP_GET, 0, "aa 0d 00 00 0d",
	  "aa ff 00 08 41 0d 00 01 02 01 01 01 5b", BIT(1) | BIT(3) },
	{ DM55E, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, "aa 83 00 00 83",
	  "aa ff 00 05 41 83 01 19 40 22", 12000 },
	{ DM55E, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, "aa 83 00 00 83",
	  "aa ff 00 04 41 83 02 58 21", 100 },
	{ DM55E, SDISP_COLOR_TEMPERATURE, SDISP_OP_SET, K6500, "aa 3f 00 01 41 81",
	  "aa ff 00 03 41 3f 41 c3", K6500 },
	{ DM55E, SDISP_COLOR_TEMPERATURE, SDISP_OP_GET, 0, "aa 3f 00 00 3f",
	  "aa ff 00 03 41 3f 02 84", K7000, .teaches = OLD_KELVIN },
	{ DM55E, SDISP_COLOR_TEMPERATURE, SDISP_OP_SET, K2800, "aa 3f 00 01 fd 3d",
	  "aa ff 00 03 41 3f fd 7f", K2800, .dialect = OLD_KELVIN, .teaches = OLD_KELVIN },
	{ DM55E, SDISP_COLOR_TONE, SDISP_OP_SET, 0, "aa 3e 00 01 04 43",
	  "aa ff 00 03 41 3e 04 85", 0 },
	{ DM55E, SDISP_COLOR_TONE, SDISP_OP_GET, 0, "aa 3e 00 00 3e",
	  "aa ff 00 03 41 3e 01 82", 3 },
	{ DM55E, SDISP_COLOR_TONE, SDISP_OP_GET, 0, "aa 3e 00 00 3e",
	  "aa ff 00 03 41 3e 50 d1", .error = -ENODATA },
	{ DM55E, SDISP_CONTRAST, SDISP_OP_SET, 70, "aa 37 00 01 46 7e",
	  "aa ff 00 03 41 37 46 c0", 70, .variant = 1 },
	{ DM55E, SDISP_INPUT, SDISP_OP_GET, 0, "aa 14 00 00 14",
	  "aa ff 00 03 41 14 22 79", HDMI1, .variant = 1 },
	{ DM55E, SDISP_INPUT, SDISP_OP_SET, PLAYER, "aa 14 00 01 60 75",
	  "aa ff 00 03 41 14 60 b7", PLAYER, .variant = 1 },
	{ DM55E, SDISP_VOLUME, SDISP_OP_GET, 0, "aa 00 00 00 00",
	  "aa ff 00 09 41 00 01 ff ff 14 10 00 00 6c", .error = -EOPNOTSUPP },
	{ DM55E, SDISP_MUTE, SDISP_OP_GET, 0, "aa 00 00 00 00",
	  "aa ff 00 09 41 00 00 0a 01 14 10 00 00 78", .error = -EBUSY },
	{ DM55E, SDISP_KEY, SDISP_OP_PRESS, 0, "aa b0 00 01 1a cb",
	  "aa ff 00 03 41 b0 1a 0d", .no_value = true },
	{ DM55E, SDISP_FACTORY_RESET, SDISP_OP_PRESS, 1, "aa 9f 00 01 03 a3",
	  "aa ff 00 03 41 9f 03 e5", .no_value = true },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static const struct stray_example strays[] = {
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "00 aa " BACKLIGHT_80, SDISP_NOISE, true },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "aa 58 00 00 58 " BACKLIGHT_80, SDISP_ECHO, true },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "aa ff 00 09 41 " BACKLIGHT_80, SDISP_CORRUPT, true },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "aa ff 00 f0 " BACKLIGHT_80, SDISP_OVERSIZED, true },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "aa ff 00 03 41 58 51 eb", SDISP_CORRUPT },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "aa ff 01 03 41 58 50 ec", SDISP_FOREIGN },
	{ DM55E, SDISP_BACKLIGHT_LEVEL, "aa ff 00 03 4e b5 01 06", SDISP_FOREIGN },
	{ DM55E, SDISP_FAULTS, "aa ff 00 04 41 0d 00 00 51", SDISP_CORRUPT },
};

KUNIT_ARRAY_PARAM(stray, strays, test_describe_stray);

static void one_answer_gives_several_values(struct kunit *test)
{
	struct dialogue *status = test_ask(test, DM55E, SDISP_VOLUME, SDISP_OP_GET, 0, 0);
	struct dialogue *health = test_ask(test, DM55E, SDISP_SIGNAL_PRESENT, SDISP_OP_GET, 0, 0);

	KUNIT_ASSERT_TRUE(test, test_hear(test, status,
					  "aa ff 00 09 41 00 01 0a 01 21 10 00 00 86"));
	KUNIT_EXPECT_EQ(test, test_unpack(test, status, SDISP_POWER_STATE), SDISP_POWER_ON);
	KUNIT_EXPECT_EQ(test, test_unpack(test, status, SDISP_VOLUME), 10);
	KUNIT_EXPECT_EQ(test, test_unpack(test, status, SDISP_MUTE), 1);
	KUNIT_EXPECT_EQ(test, test_unpack(test, status, SDISP_INPUT), HDMI1);

	KUNIT_ASSERT_TRUE(test, test_hear(test, health, HEALTH));
	KUNIT_EXPECT_EQ(test, test_unpack(test, health, SDISP_TEMPERATURE_1), 41000);
	KUNIT_EXPECT_EQ(test, test_unpack(test, health, SDISP_FAULTS), 0);
}

static void sends_nothing_that_means_something_else(struct kunit *test)
{
	struct sdisp_request half_step = {
		.op = SDISP_OP_SET, .value = K6500, .dialect = OLD_KELVIN,
	};
	struct sdisp_request not_id_0 = { .address = 1, .dialect = OLD_ID };

	KUNIT_EXPECT_FALSE(test, test_encodes(test, DM55E, SDISP_COLOR_TEMPERATURE, half_step));
	KUNIT_EXPECT_FALSE(test, test_encodes(test, DM55E, SDISP_POWER_STATE, not_id_0));
}

static void expects_silence(struct kunit *test)
{
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, DM55E, SDISP_POWER_STATE, SDISP_POWER_ON), 30);
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, DM55E, SDISP_INPUT, HDMI1), 5);
	KUNIT_EXPECT_EQ(test, test_holdoff_s(test, DM55E, SDISP_BACKLIGHT_LEVEL, 1), 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE_PARAM(test_stray_example, stray_gen_params),
	KUNIT_CASE(one_answer_gives_several_values),
	KUNIT_CASE(sends_nothing_that_means_something_else),
	KUNIT_CASE(expects_silence),
	{ }
};

static struct kunit_suite mdc_suite = {
	.name = "serial-display-mdc",
	.test_cases = cases,
};

kunit_test_suite(mdc_suite);
