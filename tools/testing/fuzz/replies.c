// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes the reply parser of PROTOCOL. The first bytes of an input choose a
 * request that the core could make, and the rest is what the display sends.
 */

#include <stdlib.h>
#include <string.h>

#include "fuzz.h"
#include "protocols/digitalview.h"
#include "protocols/nec.h"
#include "protocols/scom.h"

enum { MODEL, CONTROL, OP, VALUE, VARIANT, ADDRESS, SEAL, PREAMBLE };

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
		.value = data[VALUE] % (count_choices(control) ?: 256),
		.variant = data[VARIANT] % 4,
		.address = data[ADDRESS] < PROTOCOL.bus_size ? data[ADDRESS] : SDISP_NO_ADDRESS,
	};
	if (control->flags & SDISP_CAN_PER_INPUT && data[VARIANT] & 0x80)
		request->input = &sdisp_dv_inputs[data[VALUE] % DV_NO_INPUT];

	return true;
}

/* Mutation rarely hits a checksum, and the code behind it matters most. */
static void seal(u8 *bytes, size_t length)
{
	if (&PROTOCOL == &sdisp_nec_protocol && length > 5) {
		bytes[3] &= 0xf0;
		bytes[4] = length - 6;
		bytes[length - 1] = sdisp_sum(bytes, length - 1);
	} else if (&PROTOCOL == &sdisp_scom_protocol && length > 7) {
		bytes[5] = length - 8;
		bytes[6] = ~sdisp_sum(bytes, 6);
		bytes[length - 1] = ~sdisp_sum(bytes + 7, length - 8);
	}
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
	assert(memchr(reply->text, '\0', sizeof(reply->text)));
	for (text = reply->text; *text; text++)
		assert(*text >= ' ' && *text <= '~');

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
	message->reply = (struct sdisp_reply){ };
	scan = PROTOCOL.decode(message, copy, length, ended);
	free(copy);

	waits = scan.verdict == SDISP_INCOMPLETE || scan.verdict == SDISP_UNDECIDED;
	assert(scan.length <= length);
	assert(waits == !scan.length);
	assert(!waits || !ended);
	if (scan.verdict == SDISP_ANSWER)
		check_reply(message);

	return scan;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct sdisp_message message = { };
	size_t start = 0, end = 1;
	u8 bytes[512];

	if (size <= PREAMBLE || size > PREAMBLE + sizeof(bytes) ||
	    !pick_request(data, &message.request) ||
	    !PROTOCOL.encode(&message.request, &message.frame))
		return 0;

	size -= PREAMBLE;
	memcpy(bytes, data + PREAMBLE, size);
	if (data[SEAL] & 1)
		seal(bytes, size);

	/* All at once, and then a byte at a time */
	decode(&message, bytes, min_t(size_t, size, SDISP_REPLY_MAX), false);

	while (start < size) {
		size_t length = min(end, size) - start;
		size_t used = decode(&message, bytes + start, length,
				     end > size || length == SDISP_REPLY_MAX).length;

		start += used;
		if (!used || start == end)
			end++;
	}

	return 0;
}
