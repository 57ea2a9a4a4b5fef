// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes the reply parser of PROTOCOL. The first bytes of an input choose a
 * request that the core could make, and the rest is what the display sends. If
 * another step follows, a byte first says how much of it is for this one.
 */

#include <stdlib.h>
#include <string.h>

#include "fuzz.h"
#include "protocols/digitalview/digitalview.h"

enum { MODEL, CONTROL, OP, VALUE, VARIANT, DIALECT, ADDRESS, SEAL, PREAMBLE };

/* No command takes more frames. */
#define STEPS_MAX	3

static s32 pick_value(const struct sdisp_control *control, u8 byte)
{
	if (control->choices)
		return byte % count_choices(control);
	if (sdisp_kind(control) == SDISP_KIND_SWITCH)
		return byte & 1;

	return control->min + byte * (control->step ?: 1);
}

static u16 pick_address(u8 byte)
{
	if (!byte || !PROTOCOL.last_address)
		return PROTOCOL.lone_address;

	return PROTOCOL.first_address +
	       (byte - 1) * (PROTOCOL.last_address - PROTOCOL.first_address) / (U8_MAX - 1);
}

static bool pick_request(const u8 *data, struct sdisp_request *request)
{
	static const u16 forms[] = {
		[SDISP_OP_GET] = SDISP_CAN_GET,		[SDISP_OP_GET_MIN] = SDISP_CAN_LIMITS,
		[SDISP_OP_GET_MAX] = SDISP_CAN_LIMITS,	[SDISP_OP_CHECK] = SDISP_CAN_CHECK,
		[SDISP_OP_SET] = SDISP_CAN_SET,		[SDISP_OP_RESET] = SDISP_CAN_RESET,
		[SDISP_OP_STEP] = SDISP_CAN_STEP,	[SDISP_OP_PRESS] = SDISP_CAN_SET,
	};
	const struct sdisp_control *control = pick_control(&PROTOCOL, data);
	enum sdisp_op op = data[OP] % ARRAY_SIZE(forms);
	bool pressed;

	if (!control || !(control->flags & forms[op]))
		return false;

	pressed = sdisp_kind(control) == SDISP_KIND_KEY || sdisp_kind(control) == SDISP_KIND_ACTION;
	if (op == SDISP_OP_PRESS ? !pressed : pressed && op != SDISP_OP_CHECK)
		return false;

	*request = (struct sdisp_request){
		.control = control,
		.op = op,
		.value = pick_value(control, data[VALUE]),
		.variant = data[VARIANT] % 4,
		.dialect = data[DIALECT],
		.address = pick_address(data[ADDRESS]),
		.ping = data[VARIANT] & 0x40 && control->id == PROTOCOL.ping && op == SDISP_OP_GET,
	};
	if (control->flags & SDISP_CAN_PER_INPUT && data[VARIANT] & 0x80)
		request->input = &sdisp_dv_inputs[data[VALUE] % DV_NO_INPUT];

	return true;
}

/* What the core relies on, without checking again */
static void check_reply(const struct sdisp_message *message)
{
	const struct sdisp_control *control = message->request.control;
	const struct sdisp_reply *reply = &message->reply;
	const char *text;

	assert(reply->error <= 0);
	assert(!reply->error || !reply->has_value);
	assert(!reply->has_range || reply->min < reply->max);
	assert(!reply->has_range || (reply->min >= S16_MIN && reply->min <= S16_MAX));
	assert(reply->block.length <= sizeof(reply->block.bytes));
	assert(!(reply->dialect & SDISP_FORM_MASK));
	assert(memchr(reply->text, '\0', sizeof(reply->text)));
	for (text = reply->text; *text; text++)
		assert(*text >= ' ' && *text <= '~');

	/* Of the earlier steps it uses only the block. */
	if (message->frame.more)
		return;

	if (message->request.op == SDISP_OP_GET && sdisp_kind(control) != SDISP_KIND_TEXT)
		assert(reply->error || reply->has_value);
	if (!reply->has_value)
		return;

	if (message->request.op == SDISP_OP_CHECK || sdisp_kind(control) == SDISP_KIND_SWITCH)
		assert(reply->value == 0 || reply->value == 1);
	else if (sdisp_kind(control) == SDISP_KIND_FLAGS)
		assert(!(reply->value >> count_choices(control)));
	else if (control->choices)
		assert(reply->value >= 0 && reply->value < count_choices(control));
}

/* The copy is of the exact size, so that reading one byte too many is caught. */
static struct sdisp_scan decode(struct sdisp_message *message, const u8 *bytes, size_t length,
				bool ended)
{
	u8 *copy = malloc(length);
	struct sdisp_scan scan;
	bool waits;

	assert(copy);
	memcpy(copy, bytes, length);
	scan = sdisp_decode(&PROTOCOL, message, copy, length, ended);
	free(copy);

	waits = scan.verdict == SDISP_INCOMPLETE || scan.verdict == SDISP_UNDECIDED;
	assert(scan.length <= length);
	assert(waits == !scan.length);
	assert(!waits || !ended);
	if (scan.verdict == SDISP_ANSWER)
		check_reply(message);

	return scan;
}

/* All at once, and then a byte at a time. Returns whether it held an answer, and keeps the last. */
static bool receive(struct sdisp_message *message, const u8 *bytes, size_t size)
{
	struct sdisp_message heard = *message;
	size_t start = 0, end = 1;
	bool answered = false;

	decode(&heard, bytes, min_t(size_t, size, SDISP_REPLY_MAX), false);

	while (start < size) {
		size_t length = min(end, size) - start;
		struct sdisp_scan scan = decode(&heard, bytes + start, length,
						end > size || length == SDISP_REPLY_MAX);

		if (scan.verdict == SDISP_ANSWER) {
			message->reply = heard.reply;
			answered = true;
		}
		start += scan.length;
		if (!scan.length || start == end)
			end++;
	}

	return answered;
}

/* As the core does for the other rows that a query's answer covers */
static void unpack_block(const struct sdisp_model *model, const struct sdisp_message *message)
{
	u8 block = message->request.control->block;

	if (!block || !message->reply.block.length || sdisp_op_writes(message->request.op))
		return;

	for (int id = 0; id < SDISP_NR_IDS; id++) {
		struct sdisp_message other = { message->request };

		other.request.control = sdisp_model_control(&PROTOCOL, model, id);
		if (!other.request.control || other.request.control->block != block)
			continue;

		other.reply.block = message->reply.block;
		PROTOCOL.unpack(&other.request, &other.reply);
		check_reply(&other);
	}
}

/* The same bytes, as a command written to debugfs */
static void wrap(const struct sdisp_request *request, const u8 *command, size_t length)
{
	struct sdisp_frame frame = { };

	if (PROTOCOL.wrap(request, command, length, &frame))
		assert(frame.length && frame.length <= sizeof(frame.bytes) && !frame.holdoff_s);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const u8 *next = data + PREAMBLE, *end = data + size;
	struct sdisp_message message = { };
	u8 bytes[512];

	if (size <= PREAMBLE || size > PREAMBLE + sizeof(bytes) ||
	    !pick_request(data, &message.request))
		return 0;

	wrap(&message.request, next, end - next);

	while (next < end && sdisp_encode(&PROTOCOL, &message)) {
		size_t length = message.frame.more ? *next++ : sizeof(bytes);

		assert(message.frame.length && message.frame.length <= sizeof(message.frame.bytes));
		assert(message.frame.timeout_ms && message.request.step < STEPS_MAX);

		length = min(length, (size_t)(end - next));
		memcpy(bytes, next, length);
		next += length;
		if (data[SEAL] >> message.request.step & 1)
			seal(&PROTOCOL, &message, bytes, length);

		if (!length || !receive(&message, bytes, length) || message.reply.error)
			break;
		if (!message.frame.more) {
			unpack_block(pick_model(&PROTOCOL, data[MODEL]), &message);
			break;
		}

		message.request.step++;
		message.request.block = message.reply.block;
		message.request.dialect |= message.reply.dialect;
	}

	return 0;
}
