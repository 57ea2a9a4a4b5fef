// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define DVS	"digitalview,dvs-1600"
#define NEWER	"digitalview,41780"
#define CPX	"chassis-plans,cpx2-173"

static const struct worked_example examples[] = {
	{ DVS, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 16, "e0 31 30", "e0 31 30 31 30", 16 },
	{ DVS, SDISP_BLACK_LEVEL, SDISP_OP_CHECK, 0, "c4 38 31", "c4 38 31 31", 1 },
	{ DVS, SDISP_CONTRAST, SDISP_OP_GET, 0, "82 41 3f", "82 41 3f 43 35", 0xc5 },
	{ DVS, SDISP_BLUE_GAIN, SDISP_OP_SET, 0xbe, "b6 42 45", "b6 62 65 62 65", 0xbe },
	{ DVS, SDISP_BLUE_GAIN, SDISP_OP_RESET, 0, "b6 52", "b6 52 46 46", 0xff },
	{ DVS, SDISP_H_POSITION, SDISP_OP_STEP, -1, "86 2d", "86 2d 30 31 32 37", 0x127 },
	{ DVS, SDISP_BACKLIGHT_STATUS, SDISP_OP_GET, 0, "e1 53", "e1 53 31", 1 },
	{ DVS, SDISP_SIGNAL_FRAME_RATE, SDISP_OP_GET, 0, "ba", "ba 32 45 44 70", 74900 },
	{ DVS, SDISP_SIGNAL_FRAME_RATE, SDISP_OP_GET, 0, "ba", "ba 32 35 38", 60000 },
	{ DVS, SDISP_AUTO_SETUP, SDISP_OP_PRESS, 1, "c3", "c3 30", .error = -EIO },
	{ DVS, SDISP_KEY, SDISP_OP_PRESS, 0, "f7", "f7", .no_value = true },
	{ DVS, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, "cb 31", "cb 31 34 31 37 31 34",
	  .text = "41714" },
	{ DVS, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, "cb 30", "cb 30 30 31 32 33",
	  .text = "01.23" },
	{ NEWER, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, "cb 30", "cb 30 56 31 2e 32 1b 0d 0a",
	  .text = "V1.2" },
	{ NEWER, SDISP_MUTE, SDISP_OP_SET, 1, "80 4d 30", "80 4d 30 30", 1 },
	{ CPX, SDISP_HUE, SDISP_OP_GET_MIN, 0, "84 6e", "84 6e 35 33", 0x53 },
	{ CPX, SDISP_HUE, SDISP_OP_GET_MAX, 0, "84 6d", "84 6d 39 46", 0x9f },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static struct dialogue *ask_black_level(struct kunit *test)
{
	return test_ask(test, DVS, SDISP_BLACK_LEVEL, SDISP_OP_GET, 0, SDISP_NO_ADDRESS);
}

static void skips_noise_and_late_replies(struct kunit *test)
{
	struct dialogue *dialogue = ask_black_level(test);

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, "00 81 e0 3f 31 31 81 3f 34 30"));
	KUNIT_EXPECT_EQ(test, dialogue->message.reply.value, 0x40);
	KUNIT_EXPECT_TRUE(test, dialogue->message.reply.unverified);
}

static void rejects_damaged_values(struct kunit *test)
{
	struct dialogue *dialogue = ask_black_level(test);

	KUNIT_EXPECT_FALSE(test, test_hear(test, dialogue, "81 3f 34"));
	KUNIT_EXPECT_FALSE(test, test_hear(test, dialogue, "81 3f 34 47"));
	KUNIT_EXPECT_EQ(test, dialogue->verdicts[SDISP_CORRUPT], 1);
}

static void echo_answers_no_query(struct kunit *test)
{
	struct dialogue *dialogue = ask_black_level(test);

	KUNIT_EXPECT_FALSE(test, test_hear(test, dialogue, "81 3f"));
	KUNIT_EXPECT_EQ(test, dialogue->verdicts[SDISP_ECHO], 1);
}

static void echo_leaves_a_set_unverified(struct kunit *test)
{
	struct dialogue *dialogue = test_ask(test, DVS, SDISP_BLACK_LEVEL, SDISP_OP_SET, 0x40,
					     SDISP_NO_ADDRESS);

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, "81 34 30"));
	KUNIT_EXPECT_FALSE(test, dialogue->message.reply.has_value);
	KUNIT_EXPECT_TRUE(test, dialogue->message.reply.unverified);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE(skips_noise_and_late_replies),
	KUNIT_CASE(rejects_damaged_values),
	KUNIT_CASE(echo_answers_no_query),
	KUNIT_CASE(echo_leaves_a_set_unverified),
	{ }
};

static struct kunit_suite digitalview_suite = {
	.name = "serial-display-digitalview",
	.test_cases = cases,
};

kunit_test_suite(digitalview_suite);
