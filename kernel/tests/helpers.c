// SPDX-License-Identifier: GPL-2.0-only
/* Drives a protocol as the link would, without a port. */

#include <linux/module.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "helpers.h"

static size_t from_hex(struct kunit *test, const char *hex, u8 *bytes, size_t size)
{
	bool quoted = false;
	size_t count = 0;

	for (; *hex; hex++) {
		if (*hex == '\'') {
			quoted = !quoted;
		} else if (quoted || *hex != ' ') {
			KUNIT_ASSERT_LT(test, count, size);
			if (quoted)
				bytes[count++] = *hex;
			else
				KUNIT_ASSERT_EQ(test, hex2bin(&bytes[count++], hex++, 1), 0);
		}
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
			control = sdisp_model_control(sdisp_protocols[i], model, id);
			*protocol = sdisp_protocols[i];
		}
	}
	KUNIT_ASSERT_NOT_NULL(test, control);

	return control;
}

static struct dialogue *prepare(struct kunit *test, const char *compatible, enum sdisp_id id,
				struct sdisp_request request)
{
	struct dialogue *dialogue = kunit_kzalloc(test, sizeof(*dialogue), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, dialogue);
	request.control = test_control(test, compatible, id, &dialogue->protocol);
	if (request.address == SDISP_NO_ADDRESS)
		request.address = dialogue->protocol->lone_address;
	dialogue->model = compatible;
	dialogue->message.request = request;

	return dialogue;
}

struct dialogue *test_ask(struct kunit *test, const char *compatible, enum sdisp_id id,
			  enum sdisp_op op, s32 argument, u16 address)
{
	struct sdisp_request request = { .op = op, .value = argument, .address = address };
	struct dialogue *dialogue = prepare(test, compatible, id, request);

	KUNIT_ASSERT_TRUE(test, sdisp_encode(dialogue->protocol, &dialogue->message));

	return dialogue;
}

bool test_encodes(struct kunit *test, const char *compatible, enum sdisp_id id,
		  struct sdisp_request request)
{
	struct dialogue *dialogue = prepare(test, compatible, id, request);

	return sdisp_encode(dialogue->protocol, &dialogue->message);
}

unsigned int test_holdoff_s(struct kunit *test, const char *compatible, enum sdisp_id id,
			    s32 value)
{
	return test_ask(test, compatible, id, SDISP_OP_SET, value,
			SDISP_NO_ADDRESS)->message.frame.holdoff_s;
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

		scan = sdisp_decode(dialogue->protocol, &dialogue->message, bytes + start,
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

/* The value, or the errno, that the last answer holds for another row of its block */
s32 test_unpack(struct kunit *test, const struct dialogue *dialogue, enum sdisp_id id)
{
	struct sdisp_reply reply = { .block = dialogue->message.reply.block };
	struct sdisp_request request = dialogue->message.request;
	const struct sdisp_protocol *protocol;

	request.control = test_control(test, dialogue->model, id, &protocol);
	KUNIT_ASSERT_NE(test, request.control->block, 0);
	KUNIT_ASSERT_EQ(test, request.control->block, dialogue->message.request.control->block);
	protocol->unpack(&request, &reply);

	return reply.has_value ? reply.value : reply.error;
}

/* One step. Returns the bits that its answer adds to the dialect. */
static u8 converse(struct kunit *test, struct dialogue *dialogue, const char *sent,
		   const char *received, bool more)
{
	struct sdisp_message *message = &dialogue->message;
	const struct sdisp_frame *frame = &message->frame;
	u8 bytes[SDISP_REQUEST_MAX];

	KUNIT_ASSERT_TRUE(test, sdisp_encode(dialogue->protocol, message));
	KUNIT_ASSERT_EQ(test, frame->length, from_hex(test, sent, bytes, sizeof(bytes)));
	KUNIT_EXPECT_EQ_MSG(test, memcmp(frame->bytes, bytes, frame->length), 0,
			    "it sent %*ph", frame->length, frame->bytes);

	KUNIT_ASSERT_TRUE(test, test_hear(test, dialogue, received));
	KUNIT_ASSERT_EQ(test, frame->more && !message->reply.error, more);

	message->request.step++;
	message->request.block = message->reply.block;
	message->request.dialect |= message->reply.dialect;

	return message->reply.dialect;
}

void test_worked_example(struct kunit *test)
{
	const struct worked_example *example = test->param_value;
	struct sdisp_request request = {
		.op = example->op,
		.value = example->argument,
		.address = example->address ?: SDISP_NO_ADDRESS,
		.variant = example->variant,
		.dialect = example->dialect,
	};
	struct dialogue *dialogue = prepare(test, example->model, example->id, request);
	const struct sdisp_reply *reply = &dialogue->message.reply;
	unsigned int i;
	u8 taught = 0;

	for (i = 0; i < ARRAY_SIZE(example->first) && example->first[i]; i += 2)
		taught |= converse(test, dialogue, example->first[i], example->first[i + 1], true);
	taught |= converse(test, dialogue, example->sent, example->received, false);

	KUNIT_EXPECT_EQ(test, reply->partly, example->partly);
	KUNIT_EXPECT_EQ(test, taught, example->teaches);
	KUNIT_EXPECT_EQ(test, reply->has_range ? reply->min : 0, example->range[0]);
	KUNIT_EXPECT_EQ(test, reply->has_range ? reply->max : 0, example->range[1]);
	KUNIT_EXPECT_EQ(test, reply->error, example->error);
	KUNIT_EXPECT_STREQ(test, reply->text, example->text ?: "");
	KUNIT_EXPECT_EQ(test, reply->has_value,
			example->id < SDISP_FIRST_TEXT && !example->error && !example->no_value);
	KUNIT_EXPECT_EQ(test, reply->value, example->value);
}

void test_describe_example(const struct worked_example *example, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s, %.60s", example->sent, example->received);
}

void test_stray_example(struct kunit *test)
{
	const struct stray_example *example = test->param_value;
	struct dialogue *dialogue = test_ask(test, example->model, example->id, SDISP_OP_GET, 0,
					     SDISP_NO_ADDRESS);

	KUNIT_EXPECT_EQ(test, test_hear(test, dialogue, example->received), example->answers);
	KUNIT_EXPECT_GT(test, dialogue->verdicts[example->verdict], 0);
}

void test_describe_stray(const struct stray_example *example, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%.100s", example->received);
}

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("KUnit tests of the serial-display protocols");
MODULE_LICENSE("GPL");
