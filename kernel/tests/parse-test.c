// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "../frontends/parse.h"
#include "helpers.h"

#define INVALID	.invalid = true

/* On a DVS-1600, whose contrast runs from 64 to 255 */
static const struct typed {
	enum sdisp_id id;
	const char *text;
	enum sdisp_op op;
	s32 value;
	bool invalid;
} inputs[] = {
	{ SDISP_CONTRAST, " 0100 \r\n", SDISP_OP_SET, 100 },
	{ SDISP_CONTRAST, "0X7f", SDISP_OP_SET, 127 },
	{ SDISP_CONTRAST, "0%", SDISP_OP_SET, 64 },
	{ SDISP_CONTRAST, "100 %", SDISP_OP_SET, 255 },
	{ SDISP_CONTRAST, "UP", SDISP_OP_STEP, 1 },
	{ SDISP_CONTRAST, "down\t 12", SDISP_OP_STEP, -12 },
	{ SDISP_CONTRAST, "Reset\n", SDISP_OP_RESET },
	{ SDISP_CONTRAST, "63", INVALID },
	{ SDISP_CONTRAST, "256", INVALID },
	{ SDISP_CONTRAST, "4294967396", INVALID },
	{ SDISP_CONTRAST, "101%", INVALID },
	{ SDISP_CONTRAST, "%", INVALID },
	{ SDISP_CONTRAST, "70 80", INVALID },
	{ SDISP_CONTRAST, "up -1", INVALID },
	{ SDISP_CONTRAST, "upper", INVALID },
	{ SDISP_CONTRAST, "\n", INVALID },
	{ SDISP_OSD_LOCK, "Yes", SDISP_OP_SET, 1 },
	{ SDISP_OSD_LOCK, "off", SDISP_OP_SET, 0 },
	{ SDISP_OSD_LOCK, "10", INVALID },
	{ SDISP_OSD_LOCK, "never", INVALID },
	{ SDISP_COLOR_TEMPERATURE, "6500K", SDISP_OP_SET, 3 },
	{ SDISP_COLOR_TEMPERATURE, "userk", INVALID },
	{ SDISP_INPUT, "none", INVALID },
	{ SDISP_KEY, "MENU", SDISP_OP_PRESS, 0 },
	{ SDISP_KEY, "reset", INVALID },
	{ SDISP_FACTORY_RESET, "1", SDISP_OP_PRESS, 1 },
	{ SDISP_FACTORY_RESET, "0", INVALID },
};

static void describe(const struct typed *typed, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s \"%*pE\"",
		 sdisp_control_info[typed->id].name, (int)strlen(typed->text), typed->text);
}

KUNIT_ARRAY_PARAM(typed, inputs, describe);

static void parses_as_typed(struct kunit *test)
{
	const struct typed *typed = test->param_value;
	const struct sdisp_protocol *protocol;
	struct sdisp_request request = {
		.control = test_control(test, "digitalview,dvs-1600", typed->id, &protocol),
	};
	struct sdisp_range range = { request.control->min, request.control->max };
	int ret = sdisp_parse_request(typed->text, strlen(typed->text), &range, &request);

	KUNIT_ASSERT_EQ(test, ret, typed->invalid ? -EINVAL : 0);
	if (!typed->invalid) {
		KUNIT_EXPECT_EQ(test, request.op, typed->op);
		KUNIT_EXPECT_EQ(test, request.value, typed->value);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(parses_as_typed, typed_gen_params),
	{ }
};

static struct kunit_suite parse_suite = {
	.name = "serial-display-parse",
	.test_cases = cases,
};

kunit_test_suite(parse_suite);
