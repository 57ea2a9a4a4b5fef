// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define HM		"hatteland,hm-20t07"
#define SERIES_1	"hatteland,series-1"
#define FAMILY		"hatteland,scom"

/* The manuals print no answer to BZZ; that one is built by their rules. */
static const struct worked_example examples[] = {
	{ HM, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 0x99, "07 ff 42 52 54 01 10 99 66",
	  "06 ff 42 52 54 01 11 99 66", 0x99 },
	{ HM, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 0x99, "07 ff 42 52 54 01 10 99 66",
	  "15 ff 42 52 54 01 02 66 99", .error = -EBADMSG },
	{ HM, SDISP_CONTRAST, SDISP_OP_SET, 0x80, "07 ff 4d 43 43 04 22 82 41 38 30 d4",
	  "06 03 4d 43 43 06 1d 82 41 38 30 38 30 6c", 0x80 },
	{ HM, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, "07 ff 54 59 50 00 fc",
	  "06 ff 54 59 50 07 f6 4a 48 32 30 54 30 33 54", .text = "JH20T03" },
	{ HM, SDISP_MANUFACTURER, SDISP_OP_GET, 0, "07 ff 4d 41 4e 00 1d",
	  "06 ff 4d 41 4e 03 1b 4a 48 44 29", .text = "JHD" },
	{ HM, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, "07 ff 56 45 52 00 0c",
	  "06 05 56 45 52 03 04 01 01 00 fd", .text = "1.0", .variant = 1 },
	{ HM, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, "07 ff 4d 43 43 02 24 cb 30 04",
	  "06 ff 4d 43 43 06 21 cb 30 30 31 32 33 3e", .text = "01.23" },
	{ HM, SDISP_SERIAL_NUMBER, SDISP_OP_GET, 0, "07 ff 53 4e 42 00 16",
	  "06 ff 53 4e 42 05 12 31 32 33 34 35 00", .text = "12345" },
	{ HM, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, "07 ff 45 54 43 00 1d",
	  "06 ff 45 54 43 03 1b 00 00 02 fd", 2 },
	{ SERIES_1, SDISP_POWER_STATE, SDISP_OP_GET, 0, "07 ff 44 53 54 01 0d 3f c0",
	  "06 ff 44 53 54 01 0e ff 00", SDISP_POWER_ON },
	{ SERIES_1, SDISP_POWER_STATE, SDISP_OP_GET, 0, "07 ff 44 53 54 01 0d 3f c0",
	  "06 ff 44 53 54 01 0e 00 ff", SDISP_POWER_STANDBY },
	{ HM, SDISP_POWER_STATE, SDISP_OP_GET, 0, "07 ff 4d 43 43 02 24 c8 3f f8",
	  "06 ff 4d 43 43 03 24 c8 3f 30 c8", SDISP_POWER_STANDBY },
	{ HM, SDISP_BUZZER, SDISP_OP_SET, 0, "07 ff 42 5a 5a 01 02 00 ff",
	  "06 ff 42 5a 5a 01 03 00 ff", 0 },
	{ HM, SDISP_KNOB_LOCK, SDISP_OP_SET, 0, "07 ff 50 4f 54 01 05 ff 00",
	  "06 ff 50 4f 54 01 06 ff 00", 0 },
	{ HM, SDISP_KEY, SDISP_OP_PRESS, 0, "07 ff 4d 43 43 01 25 f7 08",
	  "06 ff 4d 43 43 01 26 f7 08", .no_value = true },
	{ HM, SDISP_KEY, SDISP_OP_PRESS, 3, "07 ff 4d 43 43 01 25 fd 02",
	  "06 ff 4d 43 43 01 26 fd 02", .no_value = true },
	{ FAMILY, SDISP_SATURATION, SDISP_OP_SET, 0x80, "07 ff 4d 43 43 03 23 83 38 30 14",
	  "06 ff 4d 43 43 05 22 83 38 30 38 30 ac", 0x80 },
	{ FAMILY, SDISP_HUE, SDISP_OP_SET, 0x80, "07 ff 4d 43 43 03 23 84 38 30 13",
	  "06 ff 4d 43 43 05 22 84 38 30 38 30 ab", 0x80 },
	{ SERIES_1, SDISP_AUTO_SETUP, SDISP_OP_PRESS, 1, "07 ff 4d 43 43 01 25 c3 3c",
	  "06 ff 4d 43 43 02 25 c3 31 0b", 1 },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static void rejects_the_misprinted_frame(struct kunit *test)
{
	struct dialogue *dialogue = test_ask(test, HM, SDISP_PRODUCT_ID, SDISP_OP_GET, 0,
					     SDISP_NO_ADDRESS);

	KUNIT_EXPECT_FALSE(test, test_hear(test, dialogue,
					   "06 ff 54 59 50 07 1a 4a 48 32 30 54 30 33 54"));
	KUNIT_EXPECT_GT(test, dialogue->verdicts[SDISP_CORRUPT], 0);
}

static void takes_only_its_own_address(struct kunit *test)
{
	const char *from_unit_5 = "06 05 45 54 43 03 15 00 00 02 fd";
	struct dialogue *own = test_ask(test, HM, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, 5);
	struct dialogue *other = test_ask(test, HM, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, 4);

	KUNIT_EXPECT_TRUE(test, test_hear(test, own, from_unit_5));
	KUNIT_EXPECT_FALSE(test, test_hear(test, other, from_unit_5));
	KUNIT_EXPECT_EQ(test, other->verdicts[SDISP_FOREIGN], 1);
}

static struct dialogue *ask_hours(struct kunit *test)
{
	return test_ask(test, HM, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, SDISP_NO_ADDRESS);
}

#define TWO_HOURS	"06 ff 45 54 43 03 1b 00 00 02 fd"

static void skips_its_own_echo(struct kunit *test)
{
	struct dialogue *dialogue = ask_hours(test);

	KUNIT_EXPECT_TRUE(test, test_hear(test, dialogue, "07 ff 45 54 43 00 1d " TWO_HOURS));
	KUNIT_EXPECT_EQ(test, dialogue->verdicts[SDISP_ECHO], 1);
}

static void finds_a_frame_after_a_bad_one(struct kunit *test)
{
	struct dialogue *dialogue = ask_hours(test);

	KUNIT_EXPECT_TRUE(test, test_hear(test, dialogue, "06 ff 54 59 50 07 f6 4a " TWO_HOURS));
	KUNIT_EXPECT_TRUE(test, test_hear(test, dialogue, "06 ff 45 54 43 4b d3 " TWO_HOURS));
	KUNIT_EXPECT_EQ(test, dialogue->verdicts[SDISP_OVERSIZED], 1);
	KUNIT_EXPECT_EQ(test, dialogue->message.reply.value, 2);
}

static void unknown_command_is_refused_as_ver(struct kunit *test)
{
	struct dialogue *dialogue = ask_hours(test);

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, "15 ff 56 45 52 03 fb 01 01 00 fd"));
	KUNIT_EXPECT_EQ(test, dialogue->message.reply.error, -EOPNOTSUPP);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE(rejects_the_misprinted_frame),
	KUNIT_CASE(takes_only_its_own_address),
	KUNIT_CASE(skips_its_own_echo),
	KUNIT_CASE(finds_a_frame_after_a_bad_one),
	KUNIT_CASE(unknown_command_is_refused_as_ver),
	{ }
};

static struct kunit_suite scom_suite = {
	.name = "serial-display-scom",
	.test_cases = cases,
};

kunit_test_suite(scom_suite);
