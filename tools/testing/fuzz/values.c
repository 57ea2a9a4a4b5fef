// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes the parser of sysfs values. The first bytes of an input choose a
 * control, and the rest is what the user writes to it.
 */

#include "frontends/parse.h"
#include "fuzz.h"

enum { MODEL, CONTROL, FAMILY, PREAMBLE };

static void check_request(const struct sdisp_request *request, const struct sdisp_range *range)
{
	const struct sdisp_control *control = request->control;

	if (request->op == SDISP_OP_RESET)
		return;

	if (request->op == SDISP_OP_STEP)
		assert(sdisp_kind(control) == SDISP_KIND_LEVEL && request->value &&
		       request->value >= -S16_MAX && request->value <= S16_MAX);
	else if (control->choices)
		assert(request->value >= 0 && request->value < count_choices(control) &&
		       !control->choices[request->value].read_only);
	else if (sdisp_kind(control) == SDISP_KIND_LEVEL)
		assert(sdisp_level_accepted(control, range, request->value));
	else
		assert(request->value == 0 || request->value == 1);
}

/* Some commands exist in one dialect only. */
static bool has_encoding(const struct sdisp_protocol *protocol, struct sdisp_message *message)
{
	do {
		if (sdisp_encode(protocol, message))
			return message->frame.length <= sizeof(message->frame.bytes);
	} while (++message->request.dialect);

	/* Where FF is the query, it cannot be tried as a level beyond an assumed range. */
	return message->request.value == 0xff && message->request.control->max < 0xff &&
	       message->request.control->flags & SDISP_ASSUMED;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct sdisp_request request = { };
	const struct sdisp_protocol *protocol;
	unsigned int families = 1;
	struct sdisp_range range;

	if (size < PREAMBLE)
		return 0;

	while (sdisp_protocols[families])
		families++;
	protocol = sdisp_protocols[data[FAMILY] % families];
	request.control = pick_control(protocol, data);
	if (!request.control || !(request.control->flags & SDISP_CAN_SET))
		return 0;

	request.address = protocol->lone_address;
	range = (struct sdisp_range){ request.control->min, request.control->max,
				      request.control->flags & SDISP_ASSUMED,
				      request.control->step };
	if (sdisp_parse_request((const char *)data + PREAMBLE, size - PREAMBLE, &range, &request))
		return 0;

	check_request(&request, &range);

	/* The core turns the others into sets. */
	if ((request.op != SDISP_OP_STEP || request.control->flags & SDISP_CAN_STEP) &&
	    (request.op != SDISP_OP_RESET || request.control->flags & SDISP_CAN_RESET))
		assert(has_encoding(protocol, &(struct sdisp_message){ request }));

	return 0;
}
