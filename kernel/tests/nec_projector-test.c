// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define V260X	"nec,np-v260x"
#define FAMILY	"nec,projector"

/* Its place among the choices */
#define HDMI1	4

/* NEC prints only the layout of most answers; these are built by it. */
static const struct worked_example examples[] = {
	{ V260X, SDISP_POWER_STATE, SDISP_OP_GET, 0, "00 bf 00 00 01 02 c2",
	  "20 bf 01 10 10 02 04 00 01 06 ff 00 00 00 00 00 00 00 00 00 00 0c", SDISP_POWER_ON },
	{ V260X, SDISP_INPUT, SDISP_OP_GET, 0, "00 bf 00 00 01 02 c2",
	  "20 bf 01 10 10 02 04 00 01 06 ff 00 00 00 00 00 00 00 00 00 00 0c", HDMI1 },
	{ V260X, SDISP_INPUT, SDISP_OP_GET, 0, "00 bf 00 00 01 02 c2",
	  "20 bf 01 10 10 02 04 00 01 01 ff 00 00 00 00 00 00 00 00 00 00 07", 0 },
	{ V260X, SDISP_POWER_STATE, SDISP_OP_SET, 0, "02 00 00 00 00 02",
	  "22 00 01 40 00 63", SDISP_POWER_WARMING },
	{ V260X, SDISP_POWER_STATE, SDISP_OP_SET, 1, "02 01 00 00 00 03",
	  "22 01 01 10 00 34", SDISP_POWER_COOLING },
	{ V260X, SDISP_POWER_STATE, SDISP_OP_SET, 1, "02 01 00 00 00 03",
	  "a2 01 01 10 02 02 0d c5", .error = -EBUSY },
	{ V260X, SDISP_INPUT, SDISP_OP_SET, 0, "02 03 00 00 02 01 01 09",
	  "22 03 01 10 01 00 37", .no_value = true },
	{ V260X, SDISP_INPUT, SDISP_OP_SET, 1, "02 03 00 00 02 01 02 0a",
	  "22 03 01 10 01 00 37", .no_value = true },
	{ V260X, SDISP_INPUT, SDISP_OP_SET, 2, "02 03 00 00 02 01 06 0e",
	  "22 03 01 10 01 00 37", .no_value = true },
	{ V260X, SDISP_INPUT, SDISP_OP_SET, 3, "02 03 00 00 02 01 0b 13",
	  "22 03 01 10 01 00 37", .no_value = true },
	{ V260X, SDISP_INPUT, SDISP_OP_SET, HDMI1, "02 03 00 00 02 01 1a 22",
	  "22 03 01 10 01 ff 36", .error = -EIO },
	{ V260X, SDISP_INPUT, SDISP_OP_SET, HDMI1, "02 03 00 00 02 01 1a 22",
	  "a2 03 01 10 02 01 01 ba", .error = -EINVAL },
	{ V260X, SDISP_PICTURE_MUTE, SDISP_OP_SET, 1, "02 10 00 00 00 12",
	  "22 10 01 10 00 43", .no_value = true },
	{ V260X, SDISP_PICTURE_MUTE, SDISP_OP_SET, 0, "02 11 00 00 00 13",
	  "22 11 01 10 00 44", .no_value = true },
	{ V260X, SDISP_MUTE, SDISP_OP_SET, 1, "02 12 00 00 00 14",
	  "22 12 01 10 00 45", .no_value = true },
	{ V260X, SDISP_MUTE, SDISP_OP_SET, 0, "02 13 00 00 00 15",
	  "22 13 01 10 00 46", .no_value = true },
	{ V260X, SDISP_ONSCREEN_MUTE, SDISP_OP_SET, 1, "02 14 00 00 00 16",
	  "22 14 01 10 00 47", .no_value = true },
	{ V260X, SDISP_ONSCREEN_MUTE, SDISP_OP_SET, 0, "02 15 00 00 00 17",
	  "22 15 01 10 00 48", .no_value = true },
	{ V260X, SDISP_FREEZE, SDISP_OP_SET, 1, "01 98 00 00 01 01 9b",
	  "21 98 01 10 01 00 cb", .no_value = true },
	{ V260X, SDISP_FREEZE, SDISP_OP_SET, 0, "01 98 00 00 01 02 9c",
	  "21 98 01 10 01 00 cb", .no_value = true },
	{ V260X, SDISP_BLACK_LEVEL, SDISP_OP_SET, 10, "03 10 00 00 05 00 ff 00 0a 00 21",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_BLACK_LEVEL, SDISP_OP_SET, -10, "03 10 00 00 05 00 ff 00 f6 ff 0c",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_BLACK_LEVEL, SDISP_OP_STEP, 1, "03 10 00 00 05 00 ff 01 01 00 19",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_CONTRAST, SDISP_OP_STEP, -1, "03 10 00 00 05 01 ff 01 ff ff 17",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_VOLUME, SDISP_OP_SET, 10, "03 10 00 00 05 05 00 00 0a 00 27",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_VOLUME, SDISP_OP_SET, 20, "03 10 00 00 05 05 00 00 14 00 31",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_BASS, SDISP_OP_SET, 0, "03 10 00 00 05 05 01 00 00 00 1e",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ FAMILY, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 80, "03 10 00 00 05 96 ff 00 50 00 fd",
	  "23 10 01 10 02 00 00 46", .no_value = true },
	{ V260X, SDISP_VOLUME, SDISP_OP_GET, 0, "03 05 00 00 03 05 00 00 10",
	  "a3 05 01 10 02 00 01 bc", .error = -EOPNOTSUPP },
	{ V260X, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, "00 bf 00 00 01 00 c0",
	  "20 bf 01 10 10 00 ff 16 56 32 36 30 58 00 00 00 00 01 10 00 00 6c", .text = "V260X" },
	{ V260X, SDISP_SERIAL_NUMBER, SDISP_OP_GET, 0, "00 bf 00 00 02 01 06 c8",
	  "20 bf 01 10 12 01 06 31 32 33 34 35 36 37 41 42 00 00 00 00 00 00 00 f8",
	  .text = "1234567AB" },
	{ V260X, SDISP_FAULTS, SDISP_OP_GET, 0, "00 88 00 00 00 88",
	  "20 88 01 10 0c 00 00 00 00 00 00 00 00 00 00 00 00 c5", 0 },
	{ V260X, SDISP_LAMP_HOURS, SDISP_OP_GET, 0, "03 96 00 00 02 00 01 9c",
	  "23 96 01 10 06 00 01 50 46 00 00 67", 5 },
	{ V260X, SDISP_LAMP_LIFE, SDISP_OP_GET, 0, "03 96 00 00 02 00 04 9f",
	  "23 96 01 10 06 00 04 57 00 00 00 2b", 87 },
	{ V260X, SDISP_AUTO_SETUP, SDISP_OP_PRESS, 1, "02 0f 00 00 02 05 00 18",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 0, "02 0f 00 00 02 06 00 19",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 1, "02 0f 00 00 02 07 00 1a",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 2, "02 0f 00 00 02 08 00 1b",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 3, "02 0f 00 00 02 0a 00 1d",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 4, "02 0f 00 00 02 09 00 1c",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 5, "02 0f 00 00 02 0b 00 1e",
	  "22 0f 01 10 01 00 43", .no_value = true },
	{ V260X, SDISP_KEY, SDISP_OP_PRESS, 6, "02 0f 00 00 02 0c 00 1f",
	  "22 0f 01 10 01 00 43", .no_value = true },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static struct dialogue *ask(struct kunit *test, enum sdisp_id id)
{
	return test_ask(test, V260X, id, SDISP_OP_GET, 0, SDISP_NO_ADDRESS);
}

static void gain_reply_gives_range_and_default(struct kunit *test)
{
	const char *gain = "23 05 01 10 10 02 64 00 00 00 32 00 3c 00 0a 00 01 00 01 00 00 29";
	struct dialogue *dialogue = ask(test, SDISP_BLACK_LEVEL);
	const struct sdisp_reply *reply = &dialogue->message.reply;

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, gain));
	KUNIT_EXPECT_TRUE(test, reply->has_range && reply->has_preset);
	KUNIT_EXPECT_EQ(test, reply->value, 60);
	KUNIT_EXPECT_EQ(test, reply->min, 0);
	KUNIT_EXPECT_EQ(test, reply->max, 100);
	KUNIT_EXPECT_EQ(test, reply->preset, 50);
}

static void falls_back_to_the_older_query(struct kunit *test)
{
	static const u8 older[] = { 0x03, 0x04, 0x00, 0x00, 0x03, 0x05, 0x00, 0x00, 0x0f };
	const char *gain = "23 04 01 10 0d 02 1f 00 00 00 0f 00 14 00 00 00 00 00 89";
	struct dialogue *dialogue = ask(test, SDISP_VOLUME);
	struct sdisp_message *message = &dialogue->message;

	message->request.variant = 1;
	KUNIT_ASSERT_TRUE(test, sdisp_encode(dialogue->protocol, message));
	KUNIT_EXPECT_EQ(test, memcmp(message->frame.bytes, older, sizeof(older)), 0);
	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, gain));
	KUNIT_EXPECT_EQ(test, message->reply.value, 20);
	KUNIT_EXPECT_EQ(test, message->reply.max, 31);
}

#define LAMP_HOURS	"23 96 01 10 06 00 01 50 46 00 00 67"

static void matches_the_echoed_item(struct kunit *test)
{
	struct dialogue *dialogue = ask(test, SDISP_LAMP_LIFE);

	KUNIT_EXPECT_FALSE(test, test_hear(test, dialogue, LAMP_HOURS));
	KUNIT_EXPECT_EQ(test, dialogue->verdicts[SDISP_FOREIGN], 1);
}

static void finds_a_frame_after_a_bad_one(struct kunit *test)
{
	struct dialogue *dialogue = ask(test, SDISP_LAMP_HOURS);

	KUNIT_EXPECT_FALSE(test, test_hear(test, dialogue, "23 96 01 10 06 00 01 50 47 00 00 67"));
	KUNIT_EXPECT_TRUE(test, test_hear(test, dialogue, "20 bf 01 10 70 " LAMP_HOURS));
	KUNIT_EXPECT_TRUE(test, test_hear(test, dialogue, "23 96 01 1f ff " LAMP_HOURS));
	KUNIT_EXPECT_EQ(test, dialogue->verdicts[SDISP_OVERSIZED], 1);
	KUNIT_EXPECT_EQ(test, dialogue->message.reply.value, 5);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE(gain_reply_gives_range_and_default),
	KUNIT_CASE(falls_back_to_the_older_query),
	KUNIT_CASE(matches_the_echoed_item),
	KUNIT_CASE(finds_a_frame_after_a_bad_one),
	{ }
};

static struct kunit_suite nec_suite = {
	.name = "serial-display-nec",
	.test_cases = cases,
};

kunit_test_suite(nec_suite);
