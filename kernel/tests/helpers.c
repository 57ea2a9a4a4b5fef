// SPDX-License-Identifier: GPL-2.0-only
/* Drives a protocol as the link would, without a port. */

#include <linux/module.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "helpers.h"

static size_t from_hex(struct kunit *test, const char *hex, u8 *bytes, size_t size)
{
	size_t count = 0;

	for (; *hex; hex = skip_spaces(hex + 2)) {
		KUNIT_ASSERT_LT(test, count, size);
		KUNIT_ASSERT_EQ(test, hex2bin(&bytes[count++], hex, 1), 0);
	}

	return count;
}

const struct sdisp_control *test_control(struct kunit *test, const char *compatible,
					 enum sdisp_id id, const struct sdisp_protocol **protocol)
{
	const struct sdisp_control *control = NULL;
	const struct sdisp_model *model;
	unsigned int i;

	for (i = 0; sdisp_protocols[i]; i++) {
		model = sdisp_find_model(sdisp_protocols[i], compatible);
		if (model) {
			control = sdisp_model_control(model, id);
			*protocol = sdisp_protocols[i];
		}
	}
	KUNIT_ASSERT_NOT_NULL(test, control);

	return control;
}

struct dialogue *test_ask(struct kunit *test, const char *compatible, enum sdisp_id id,
			  enum sdisp_op op, s32 argument, u8 address)
{
	struct dialogue *dialogue = kunit_kzalloc(test, sizeof(*dialogue), GFP_KERNEL);
	struct sdisp_message *message;

	KUNIT_ASSERT_NOT_NULL(test, dialogue);
	message = &dialogue->message;
	message->request = (struct sdisp_request){
		.control = test_control(test, compatible, id, &dialogue->protocol),
		.op = op,
		.value = argument,
		.address = address,
	};
	KUNIT_ASSERT_TRUE(test, dialogue->protocol->encode(&message->request, &message->frame));

	return dialogue;
}

/* Delivers the bytes one at a time, then silence. Returns whether they held the answer. */
bool test_hear(struct kunit *test, struct dialogue *dialogue, const char *hex)
{
	size_t start = 0, end = 1, total;
	u8 bytes[SDISP_REPLY_MAX];

	total = from_hex(test, hex, bytes, sizeof(bytes));
	memset(dialogue->verdicts, 0, sizeof(dialogue->verdicts));

	while (start < total) {
		bool ended = end > total;
		struct sdisp_scan scan;

		dialogue->message.reply = (struct sdisp_reply){ };
		scan = dialogue->protocol->decode(&dialogue->message, bytes + start,
						  min(end, total) - start, ended);
		KUNIT_ASSERT_TRUE(test, scan.length || !ended);

		dialogue->verdicts[scan.verdict]++;
		if (scan.verdict == SDISP_ANSWER)
			return true;

		start += scan.length;
		if (!scan.length || start == end)
			end++;
	}

	return false;
}

void test_worked_example(struct kunit *test)
{
	const struct worked_example *example = test->param_value;
	struct dialogue *dialogue = test_ask(test, example->model, example->id, example->op,
					     example->argument, SDISP_NO_ADDRESS);
	const struct sdisp_frame *frame = &dialogue->message.frame;
	const struct sdisp_reply *reply = &dialogue->message.reply;
	u8 sent[SDISP_REQUEST_MAX];

	KUNIT_ASSERT_EQ(test, frame->length, from_hex(test, example->sent, sent, sizeof(sent)));
	KUNIT_EXPECT_EQ(test, memcmp(frame->bytes, sent, frame->length), 0);

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, example->received));
	KUNIT_EXPECT_EQ(test, reply->error, example->error);
	KUNIT_EXPECT_STREQ(test, reply->text, example->text ?: "");
	KUNIT_EXPECT_EQ(test, reply->has_value,
			!example->text && !example->error && !example->no_value);
	KUNIT_EXPECT_EQ(test, reply->value, example->value);
}

void test_describe_example(const struct worked_example *example, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s, %.60s", example->sent, example->received);
}

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("KUnit tests of the serial-display protocols");
MODULE_LICENSE("GPL");
