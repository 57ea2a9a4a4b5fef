// SPDX-License-Identifier: GPL-2.0-only

#include "helpers.h"

#define FAMILY		"nec,multisync"
#define UHD		"nec,x841uhd"
#define ME		"nec,me651"

/* Their places among the choices */
#define DVI2		2
#define DP1		7
#define HDMI1		9
#define HDMI3		11

#define OLD		SDISP_DIALECT_BIT(0)

#define F(header, message, check)	"01 '" header "' 02 '" message "' 03 " check " 0d "

#define BACKLIGHT_50	F("00AD12", "0000100000640032", "05")
#define NOT_NOW		F("00AB04", "BE", "01")
#define GET_LOCKS	F("0A0A06", "CA32", "04")
#define LOCKS_SET	F("00AB08", "CB3300", "0b")

static const struct worked_example examples[] = {
	/* From NEC's manuals, or as other control programs have recorded them */
	{ ME, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0,
	  "01 30 41 30 43 30 36 02 30 30 31 30 03 04 0d", BACKLIGHT_50, 50, .range = { 0, 100 } },
	{ ME, SDISP_BACKLIGHT_LEVEL, SDISP_OP_SET, 80, F("0A0E0A", "00100050", "70"),
	  F("00AF12", "0000100000640050", "03"), .no_value = true },
	{ ME, SDISP_SAVE, SDISP_OP_PRESS, 0, F("0A0A04", "0C", "76"),
	  F("00AB06", "000C", "77"), .no_value = true },
	{ ME, SDISP_POWER_STATE, SDISP_OP_GET, 0, F("0A0A06", "01D6", "74"),
	  F("00AB12", "0200D60000040001", "74"), SDISP_POWER_ON },
	{ ME, SDISP_POWER_STATE, SDISP_OP_SET, SDISP_POWER_STANDBY, F("0A0A0C", "C203D60004", "76"),
	  F("00AB0E", "00C203D60004", "73"), SDISP_POWER_COOLING },
	{ ME, SDISP_POWER_STATE, SDISP_OP_GET, 0, F("0A0A06", "01D6", "74"), NOT_NOW,
	  .error = -EBUSY },
	{ UHD, SDISP_INPUT, SDISP_OP_GET, 0, F("0A0C06", "0060", "03"),
	  F("00AD12", "0000600000860004", "0b"), DVI2 },
	{ ME, SDISP_INPUT, SDISP_OP_SET, DP1, F("0A0E0A", "0060000F", "04"),
	  F("00AF12", "000060000086000F", "7b"), .no_value = true },
	{ UHD, SDISP_MUTE, SDISP_OP_SET, 1, F("0A0E0A", "008D0001", "09"),
	  F("00AF12", "00008D0000020001", "7a"), .no_value = true },
	{ UHD, SDISP_MUTE, SDISP_OP_GET, 0, F("0A0C06", "008D", "79"),
	  F("00AD12", "00008D0000020002", "7b"), 0 },
	{ UHD, SDISP_PICTURE_MUTE, SDISP_OP_SET, 1, F("0A0E0A", "10B60001", "00"),
	  F("00AF12", "0010B60000020001", "73"), .no_value = true },
	{ ME, SDISP_TEMPERATURE_1, SDISP_OP_GET, 0, F("0A0C06", "0279", "09"),
	  F("00AD12", "00027900FFFF0032", "0a"), 25000,
	  .first = { F("0A0E0A", "02780001", "78"), F("00AF12", "0002780000030001", "0a") } },
	{ ME, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, F("0A0A06", "C217", "70"),
	  F("00AB0E", "C31750343033", "00"), .text = "P403" },
	{ FAMILY, SDISP_KEY, SDISP_OP_PRESS, 0, F("0A0A0C", "C210002003", "03"),
	  F("00AB0A", "C3100020", "00"), .no_value = true },

	/* Built by the protocol's rules */
	{ FAMILY, SDISP_KEY, SDISP_OP_PRESS, 0, F("0A0A0C", "C210002003", "03"),
	  F("00AB0E", "00C210002003", "06"), .no_value = true },
	{ ME, SDISP_FIRMWARE_VERSION, SDISP_OP_GET, 0, F("0A0A08", "CA0200", "09"),
	  F("00AB12", "CB020000R1.000AB", "7c"), .text = "R1.000AB" },
	{ ME, SDISP_FAULTS, SDISP_OP_GET, 0, F("0A0A04", "B1", "76"),
	  F("00AB08", "A180B0", "00"), BIT(1) },
	{ FAMILY, SDISP_HUE, SDISP_OP_GET, 0, F("0A0C06", "0090", "0c"),
	  F("00AD12", "0100900000000000", "0f"), .error = -EBUSY },
	{ FAMILY, SDISP_BLACK_LEVEL, SDISP_OP_GET, 0, F("0A0C06", "0092", "0e"),
	  F("00AD12", "00009200007f007a", "0b"), 122, .range = { 0, 127 } },
	{ ME, SDISP_BACKLIGHT_LEVEL, SDISP_OP_GET, 0, F("0H0C06", "0010", "0d"),
	  F("00HD12", "0000100000640033", "0d"), 51, .address = 8, .range = { 0, 100 } },
	{ ME, SDISP_POWER_STATE, SDISP_OP_GET, 0, F("0A0A06", "01D6", "74"),
	  F("00AB12", "0200D60000040002", "77"), SDISP_POWER_STANDBY },
	{ UHD, SDISP_MUTE, SDISP_OP_GET, 0, F("0A0C06", "008D", "79"),
	  F("00AD12", "00008D0000020000", "79"), 0 },
	{ UHD, SDISP_INPUT, SDISP_OP_SET, HDMI3, F("0A0E0A", "11060082", "78"),
	  F("00AF12", "0011060000860082", "07"), .no_value = true },
	{ FAMILY, SDISP_PRODUCT_ID, SDISP_OP_GET, 0, F("0A0A06", "C217", "70"),
	  F("00AB16", "C3174C43443430323000", "05"), .text = "LCD4020", .teaches = OLD },
	{ FAMILY, SDISP_INPUT, SDISP_OP_SET, HDMI1, F("0A0E0A", "00600004", "76"),
	  F("00AF12", "00006000000C0004", "74"), .no_value = true, .variant = 2, .dialect = OLD },
	{ ME, SDISP_OSD_LOCK, SDISP_OP_GET, 0, GET_LOCKS,
	  F("00AB14", "CB3200010102030405", "07"), 1, .partly = true },
	{ UHD, SDISP_COLOR_TEMPERATURE, SDISP_OP_SET, 6500, F("0A0E0A", "00540027", "70"),
	  F("00AF12", "00005400004A0027", "74"), .no_value = true },
	{ UHD, SDISP_COLOR_TEMPERATURE, SDISP_OP_GET, 0, F("0A0C06", "0054", "04"),
	  F("00AD12", "00005400004A0027", "76"), 6500, .range = { 2600, 10000 } },
	{ UHD, SDISP_REMOTE_LOCK, SDISP_OP_SET, 1, F("0A0E0A", "023F0004", "07"),
	  F("00AF12", "00023F0000040004", "72"), .no_value = true, .variant = 1 },
	{ UHD, SDISP_TEMPERATURE_2, SDISP_OP_GET, 0, F("0A0C06", "0279", "09"),
	  F("00AD12", "00027900FFFFFFF5", "78"), -5500,
	  .first = { F("0A0E0A", "02780002", "7b"), F("00AF12", "0002780000030002", "09") } },
	{ FAMILY, SDISP_TEMPERATURE_3, SDISP_OP_GET, 0, F("0A0E0A", "02780003", "7a"),
	  F("00AF12", "0002780000020003", "09"), .error = -EOPNOTSUPP },
	{ FAMILY, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, F("0A0C06", "00FF", "05"),
	  F("00AD12", "0000FF00FFFF00C9", "7d"), 100 },
	{ FAMILY, SDISP_RUNNING_HOURS, SDISP_OP_GET, 0, F("0A0C06", "11FF", "05"),
	  F("00AD12", "0011FF00FFFF27C0", "71"), 10000, .variant = 1,
	  .first = { F("0A0C06", "11FE", "06"), F("00AD12", "0011FE00FFFF0009", "0d") } },
	{ ME, SDISP_OSD_LOCK, SDISP_OP_SET, 1, F("0A0A14", "CA3302020102030405", "07"), LOCKS_SET,
	  .no_value = true, .first = { GET_LOCKS, F("00AB14", "CB3201020102030405", "05") } },
	{ ME, SDISP_OSD_LOCK, SDISP_OP_SET, 0, F("0A0A14", "CA3301020102030405", "04"), LOCKS_SET,
	  .no_value = true, .first = { GET_LOCKS, F("00AB14", "CB3202020102030405", "06") } },
	{ ME, SDISP_REMOTE_LOCK, SDISP_OP_SET, 0,
	  F("0A0A14", "CA3301000102030405", "06"), LOCKS_SET,
	  .no_value = true, .first = { GET_LOCKS, F("00AB14", "CB3201020102030405", "05") } },
};

KUNIT_ARRAY_PARAM(example, examples, test_describe_example);

static const struct stray_example strays[] = {
	{ ME, SDISP_BACKLIGHT_LEVEL, "0d 01 " BACKLIGHT_50, SDISP_NOISE, true },
	{ ME, SDISP_BACKLIGHT_LEVEL, F("0A0C06", "0010", "04") BACKLIGHT_50, SDISP_ECHO, true },
	{ ME, SDISP_BACKLIGHT_LEVEL, "01 '00AD12' 02 '00' " BACKLIGHT_50, SDISP_CORRUPT, true },
	{ ME, SDISP_BACKLIGHT_LEVEL, "01 '00ADFF' 02 " BACKLIGHT_50, SDISP_OVERSIZED, true },
	{ ME, SDISP_BACKLIGHT_LEVEL, F("00AD12", "0000100000640033", "05"), SDISP_CORRUPT },
	{ ME, SDISP_BACKLIGHT_LEVEL, F("00BD12", "0000100000640032", "06"), SDISP_FOREIGN },
	{ ME, SDISP_BACKLIGHT_LEVEL, F("00AF12", "0000100000640050", "03"), SDISP_FOREIGN },
	{ ME, SDISP_CONTRAST, BACKLIGHT_50, SDISP_FOREIGN },
	{ ME, SDISP_SERIAL_NUMBER, F("00AB0E", "C31750343033", "00"), SDISP_FOREIGN },
};

KUNIT_ARRAY_PARAM(stray, strays, test_describe_stray);

static void one_answer_gives_several_values(struct kunit *test)
{
	struct dialogue *faults = test_ask(test, ME, SDISP_FAULTS, SDISP_OP_GET, 0, 1);
	struct dialogue *locks = test_ask(test, ME, SDISP_OSD_LOCK, SDISP_OP_GET, 0, 1);

	KUNIT_ASSERT_TRUE(test, test_hear(test, faults, F("00AB08", "A180B0", "00")));
	KUNIT_EXPECT_EQ(test, test_unpack(test, faults, SDISP_SIGNAL_PRESENT), 0);
	KUNIT_ASSERT_TRUE(test, test_hear(test, faults, F("00AB06", "A100", "74")));
	KUNIT_EXPECT_EQ(test, test_unpack(test, faults, SDISP_SIGNAL_PRESENT), 1);

	KUNIT_ASSERT_TRUE(test, test_hear(test, locks, F("00AB14", "CB3201020000000000", "04")));
	KUNIT_EXPECT_EQ(test, test_unpack(test, locks, SDISP_OSD_LOCK), 0);
	KUNIT_EXPECT_EQ(test, test_unpack(test, locks, SDISP_REMOTE_LOCK), 1);
}

/* Elsewhere that code selects dvi2. */
static void only_old_models_get_the_old_hdmi_code(struct kunit *test)
{
	struct sdisp_request request = { .op = SDISP_OP_SET, .value = HDMI1, .variant = 2 };

	KUNIT_EXPECT_FALSE(test, test_encodes(test, FAMILY, SDISP_INPUT, request));
}

static void null_leaves_other_opcodes_to_try(struct kunit *test)
{
	struct dialogue *dialogue = test_ask(test, FAMILY, SDISP_SATURATION, SDISP_OP_GET, 0, 1);
	const struct sdisp_reply *reply = &dialogue->message.reply;

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, NOT_NOW));
	KUNIT_EXPECT_TRUE(test, reply->again && reply->ambiguous && !reply->lacking);
}

/* Nothing is sent in the first half of a hold-off. */
static void keeps_the_manuals_pauses(struct kunit *test)
{
	const struct sdisp_protocol *protocol;

	test_control(test, ME, SDISP_POWER_STATE, &protocol);
	KUNIT_EXPECT_GT(test, sdisp_find_model(protocol, FAMILY)->gap_ms, 600);
	KUNIT_EXPECT_GT(test, sdisp_find_model(protocol, ME)->gap_ms, 600);
	KUNIT_EXPECT_EQ(test, sdisp_find_model(protocol, UHD)->gap_ms, 0);

	KUNIT_EXPECT_TRUE(test, protocol->flags & SDISP_STRICT_HOLDOFF);
	KUNIT_EXPECT_EQ(test, test_holdoff_s(test, UHD, SDISP_POWER_STATE, SDISP_POWER_ON) / 2, 15);
	KUNIT_EXPECT_EQ(test, test_holdoff_s(test, UHD, SDISP_INPUT, DP1) / 2, 10);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(test_worked_example, example_gen_params),
	KUNIT_CASE_PARAM(test_stray_example, stray_gen_params),
	KUNIT_CASE(one_answer_gives_several_values),
	KUNIT_CASE(only_old_models_get_the_old_hdmi_code),
	KUNIT_CASE(null_leaves_other_opcodes_to_try),
	KUNIT_CASE(keeps_the_manuals_pauses),
	{ }
};

static struct kunit_suite multisync_suite = {
	.name = "serial-display-multisync",
	.test_cases = cases,
};

kunit_test_suite(multisync_suite);
