// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define FAMILY		"philips,sicp"
#define BDL		"philips,bdl3550q"

/* Their places among the choices */
#define COMPOSITE1	0
#define HDMI1		8
#define HDMI2		9
#define HDMI3		10

#define NO_GROUP	1
#define OLD		SDISP_DIALECT_BIT(0)
#define KEYS		SDISP_DIALECT_BIT(1)
#define PHOENIX		SDISP_DIALECT_BIT(2)

#define ACK		"06 01 00 00 06 01 "
#define NACK		"06 01 00 00 15 12"
#define NAV		"06 01 00 00 18 1f"
#define IS_ON		"06 01 00 19 02 1c"
#define GET_VIDEO	"05 01 00 33 37"
#define ALL_55		"0c 01 00 33 37 37 37 37 37 37 03 3d"
#define GET_VERSION	"06 01 00 a2 00 a5"
#define GET_PLATFORM	"06 01 00 a2 01 a4"
#define GET_MODEL	"06 01 00 a1 00 a6"
#define V2_07		"0a 01 00 a2 76 32 2e 30 37 c4"
#define MODEL		"0f 01 00 a1 33 32 42 44 4c 33 35 35 30 51 b6"

static const struct worked_example examples[] = {
	/* From the SICP documents, or as other control programs have recorded them */
	{ BDL, SDISP_POWER_STATE, SDISP_OP_GET, 0, "05 01 00 19 1d", IS_ON, SDISP_POWER_ON },
	{ BDL, SDISP_POWER_STATE, SDISP_OP_SET, SDISP_POWER_ON, "06 01 00 18 02 1d",
	  "06 01 01 00 06 00", SDISP_POWER_WARMING },
	{ BDL, SDISP_CONTRAST, SDISP_OP_GET, 0, GET_VIDEO, NACK, .error = -EOPNOTSUPP },
	{ BDL, SDISP_CONTRAST, SDISP_OP_SET, 1, GET_VIDEO, NAV, .error = -EBUSY },
	{ BDL, SDISP_POWER_STATE, SDISP_OP_GET, 0, "04 01 19 1c", "05 01 19 02 1f", SDISP_POWER_ON,
	  .dialect = NO_GROUP },
	{ BDL, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, GET_MODEL, MODEL, .text = "32BDL3550Q" },
	{ BDL, SDISP_SERIAL_NUMBER, SDISP_OP_GET, 0, "05 01 00 15 11",
	  "13 01 00 15 48 41 31 41 30 39 31 37 31 32 33 34 35 36 76", .text = "HA1A0917123456" },
	{ BDL, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, GET_VIDEO, ALL_55, 55 },
	{ BDL, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 55, "0c 01 00 32 37 37 37 37 37 37 03 3c", ACK,
	  .no_value = true, .first = { GET_VIDEO, ALL_55 } },
	{ BDL, SDISP_PICTURE_MUTE, SDISP_OP_SET, 1, "06 01 00 72 01 74", ACK, .no_value = true },
	{ BDL, SDISP_PICTURE_MUTE, SDISP_OP_GET, 0, "05 01 00 71 75", "06 01 00 71 01 77", 1 },
	{ BDL, SDISP_INPUT, SDISP_OP_SET, HDMI2, "09 01 00 ac 06 09 01 00 aa", "06 01 01 00 06 00",
	  .no_value = true },
	{ BDL, SDISP_INPUT, SDISP_OP_GET, 0, "05 01 00 ad a9", "09 01 01 ad 0d 00 01 00 a8",
	  HDMI1 },
	{ FAMILY, SDISP_INPUT, SDISP_OP_GET, 0, "05 01 00 ad a9", "07 01 00 ad fd 01 57",
	  COMPOSITE1, .teaches = OLD },
	{ BDL, SDISP_VOLUME, SDISP_OP_GET, 0, "05 01 00 45 41", "07 01 00 45 16 0a 5f", 22 },
	{ BDL, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, "06 01 00 0f 02 0a", "07 01 00 0f 4d 00 44",
	  19712 },
	{ BDL, SDISP_TEMPERATURE_2, SDISP_OP_GET, 0, "05 01 00 2f 2b", "07 01 00 2f 1c 1f 2a",
	  31000 },

	/* Built by the protocol's rules. A block goes back as long as it came. */
	{ BDL, SDISP_CONTRAST, SDISP_OP_SET, 70, "0c 01 00 32 01 02 46 04 05 06 ee 93", ACK,
	  .no_value = true, .first = { GET_VIDEO, "0c 01 01 33 01 02 03 04 05 06 ee d6" } },
	{ FAMILY, SDISP_BLACK_LEVEL, SDISP_OP_SET, 70, "0a 01 32 01 02 03 04 05 46 7e",
	  "05 01 00 06 02", .no_value = true, .dialect = NO_GROUP,
	  .first = { "04 01 33 36", "0a 01 33 01 02 03 04 05 06 3f" } },
	{ BDL, SDISP_VOLUME, SDISP_OP_SET, 30, "07 01 00 44 1e 0a 56", ACK, .no_value = true,
	  .first = { "05 01 00 45 41", "07 01 00 45 16 0a 5f" } },
	{ FAMILY, SDISP_VOLUME, SDISP_OP_SET, 30, "06 01 00 44 1e 5d", ACK, .no_value = true,
	  .first = { "05 01 00 45 41", "06 01 00 45 16 54" } },
	{ FAMILY, SDISP_BLACK_LEVEL, SDISP_OP_SET, 70, GET_VIDEO, "07 01 00 33 01 02 36",
	  .error = -EOPNOTSUPP },
	{ FAMILY, SDISP_BASS, SDISP_OP_GET, 0, "05 01 00 43 47", "07 01 00 43 03 ff b9", -1,
	  .dialect = PHOENIX, .range = { -8, 8 } },
	{ FAMILY, SDISP_BASS, SDISP_OP_SET, -8, "07 01 00 42 03 f8 bf", ACK, .no_value = true,
	  .dialect = PHOENIX, .first = { "05 01 00 43 47", "07 01 00 43 03 ff b9" } },
	{ FAMILY, SDISP_INPUT, SDISP_OP_SET, HDMI2, "09 01 00 ac 05 01 01 00 a1", ACK,
	  .no_value = true, .dialect = OLD },
	{ FAMILY, SDISP_OSD_LOCK, SDISP_OP_SET, 1, "06 01 00 1c 01 1a", ACK, .no_value = true,
	  .dialect = OLD, .first = { "05 01 00 1d 19", "06 01 00 1d 03 19" } },
	{ BDL, SDISP_OSD_LOCK, SDISP_OP_SET, 1, "06 01 00 1a 02 1f", ACK, .no_value = true },
	{ BDL, SDISP_OSD_LOCK, SDISP_OP_GET, 0, "05 01 00 1b 1f", "06 01 00 1b 03 1f", 1,
	  .partly = true },
	{ BDL, SDISP_REMOTE_LOCK, SDISP_OP_GET, 0, "05 01 00 1d 19", "06 01 00 1d 02 18", 1 },
	{ BDL, SDISP_REMOTE_LOCK, SDISP_OP_GET, 0, "05 01 00 1d 19", "06 01 00 1d 05 1f", 0 },
	{ BDL, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, GET_MODEL, "06 01 00 a1 18 be",
	  .error = -EBUSY },
	{ BDL, SDISP_TEMPERATURE_2, SDISP_OP_GET, 0, "05 01 00 2f 2b", "07 01 00 2f 1c ff ca",
	  .error = -EOPNOTSUPP },
	{ BDL, SDISP_LIGHT_SENSOR, SDISP_OP_GET, 0, "05 01 00 25 21", "06 01 00 25 ff dd",
	  .error = -EOPNOTSUPP },
	{ BDL, SDISP_SIGNAL_PRESENT, SDISP_OP_GET, 0, "05 ff 00 59 a3", "06 ff 01 59 01 a0", 1,
	  .address = 255 },
	{ BDL, SDISP_AUTO_SETUP, SDISP_OP_PRESS, 1, "07 01 00 70 40 00 36", ACK, .no_value = true },
	{ BDL, SDISP_FACTORY_RESET, SDISP_OP_PRESS, 1, "05 01 00 56 52", ACK, .no_value = true },
	{ BDL, SDISP_KEY, SDISP_OP_PRESS, 0, "07 01 00 fe 54 00 ac", ACK, .no_value = true,
	  .dialect = KEYS },

	/* The version, the platform and the model tell the dialect. */
	{ BDL, SDISP_DIALECT, SDISP_OP_GET, 0, GET_MODEL, MODEL, 0, "32BDL3550Q",
	  .first = { GET_VERSION, V2_07, GET_PLATFORM, NAV } },
	{ FAMILY, SDISP_DIALECT, SDISP_OP_GET, 0, GET_MODEL, NACK, 0, .teaches = OLD,
	  .first = { GET_VERSION, "0a 01 00 a2 56 31 2e 38 37 ef", GET_PLATFORM, NACK } },
	{ FAMILY, SDISP_DIALECT, SDISP_OP_GET, 0, GET_MODEL,
	  "0e 01 00 a1 42 44 4c 34 39 37 30 45 4c e7", 0, "BDL4970EL", .teaches = PHOENIX,
	  .first = { GET_VERSION, V2_07, GET_PLATFORM, NAV } },
	{ BDL, SDISP_KEY, SDISP_OP_CHECK, 0, GET_VERSION, V2_07, 0, "v2.07" },
	{ BDL, SDISP_KEY, SDISP_OP_CHECK, 0, GET_VERSION, "0a 01 00 a2 76 32 2e 31 30 c2", 1,
	  "v2.10", .teaches = KEYS },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static const struct stray_example strays[] = {
	{ BDL, SDISP_POWER_STATE, "00 ff 20 " IS_ON, SDISP_NOISE, true },
	{ BDL, SDISP_POWER_STATE, "05 01 00 19 1d " IS_ON, SDISP_ECHO, true },
	{ BDL, SDISP_POWER_STATE, "0c 01 00 33 37 " IS_ON, SDISP_CORRUPT, true },
	{ BDL, SDISP_POWER_STATE, ACK IS_ON, SDISP_FOREIGN, true },
	{ BDL, SDISP_POWER_STATE, "06 02 00 19 02 1f", SDISP_FOREIGN },
	{ BDL, SDISP_POWER_STATE, ALL_55, SDISP_FOREIGN },
	/* As version 2.03 misprints it */
	{ BDL, SDISP_TEMPERATURE_1, "07 01 00 2f 1c 1f 2b", SDISP_CORRUPT },
};

KUNIT_ARRAY_PARAM(stray, strays, test_describe_stray);

static void one_answer_gives_several_values(struct kunit *test)
{
	static const enum sdisp_id order[] = {
		SDISP_BACKLIGHT_LEVEL, SDISP_SATURATION, SDISP_CONTRAST, SDISP_SHARPNESS, SDISP_HUE,
		SDISP_BLACK_LEVEL,
	};
	struct dialogue *video = test_ask(test, BDL, SDISP_HUE, SDISP_OP_GET, 0, 1);
	int i;

	KUNIT_ASSERT_TRUE(test, test_hear(test, video, "0c 01 01 33 01 02 03 04 05 06 ee d6"));
	for (i = 0; i < ARRAY_SIZE(order); i++)
		KUNIT_EXPECT_EQ(test, test_unpack(test, video, order[i]), i + 1);
}

/* FE calibrates before version 2.10, and the later input codes select other inputs. */
static void sends_nothing_that_means_something_else(struct kunit *test)
{
	struct sdisp_request key = { .op = SDISP_OP_PRESS, .address = 1 };
	struct sdisp_request input = { .op = SDISP_OP_SET, .value = HDMI3, .dialect = OLD };

	KUNIT_EXPECT_FALSE(test, test_encodes(test, FAMILY, SDISP_KEY, key));
	KUNIT_EXPECT_FALSE(test, test_encodes(test, FAMILY, SDISP_INPUT, input));
}

static void expects_silence(struct kunit *test)
{
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, BDL, SDISP_POWER_STATE, SDISP_POWER_ON), 60);
	KUNIT_EXPECT_GE(test, test_holdoff_s(test, BDL, SDISP_POWER_STATE, SDISP_POWER_STANDBY), 8);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE_PARAM(test_stray_example, stray_gen_params),
	KUNIT_CASE(one_answer_gives_several_values),
	KUNIT_CASE(sends_nothing_that_means_something_else),
	KUNIT_CASE(expects_silence),
	{ }
};

static struct kunit_suite sicp_suite = {
	.name = "serial-display-sicp",
	.test_cases = cases,
};

kunit_test_suite(sicp_suite);
