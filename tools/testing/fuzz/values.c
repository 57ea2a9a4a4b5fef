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

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct sdisp_request request = { .address = SDISP_NO_ADDRESS };
	const struct sdisp_protocol *protocol;
	unsigned int families = 1;
	struct sdisp_frame frame;
	struct sdisp_range range;

	if (size < PREAMBLE)
		return 0;

	while (sdisp_protocols[families])
		families++;
	protocol = sdisp_protocols[data[FAMILY] % families];
	request.control = pick_control(protocol, data);
	if (!request.control)
		return 0;

	range = (struct sdisp_range){ request.control->min, request.control->max,
				      request.control->flags & SDISP_ASSUMED };
	if (sdisp_parse_request((const char *)data + PREAMBLE, size - PREAMBLE, &range, &request))
		return 0;

	check_request(&request, &range);
	assert(protocol->encode(&request, &frame) && frame.length <= sizeof(frame.bytes));

	return 0;
}
