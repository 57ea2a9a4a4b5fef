// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung's MDC frames:
 *
 *	AA CMD ID LEN DATA... SUM
 *	AA FF  ID LEN 'A' CMD VALUE... SUM
 *	AA FF  ID 03  'N' CMD ERR SUM
 */
#include "mdc.h"

#define START		0xaa
#define REPLY		0xff
#define ID_ALL		0xfe
#define ID_FF		0xff
#define ONLY_KNOWN_ERR	0x01
#define VALUE_MAX	253

enum { AT_COMMAND = 1, AT_ID, AT_LEN, AT_DATA };

static int mdc_frame(const uint8_t *data, size_t len)
{
	size_t need;

	if (data[0] != START)
		return -1;
	if (len < AT_DATA)
		return 0;
	need = AT_DATA + data[AT_LEN] + 1;
	if (len < need)
		return 0;
	return byte_sum(data + 1, need - 2) == data[need - 1] ? (int)need : -1;
}

static void mdc_unwrap(struct exchange *x)
{
	const uint8_t *frame = x->request.data;

	if (frame[AT_ID] < ID_ALL)
		x->address = frame[AT_ID];
	bytes_add_byte(&x->command, frame[AT_COMMAND]);
	bytes_add(&x->command, frame + AT_LEN, 1 + frame[AT_LEN]);
	x->is_write = !mdc_is_query(&x->command);
}

static bool is_addressed(struct unit *unit, uint8_t id)
{
	long habit = unit_get(unit, "id_ff");

	if (id == ID_FF)
		return habit == FF_ANY || (habit != FF_IGNORED && !unit->address);
	return id || habit != FF_ONLY_ZERO;
}

static void mdc_answer(struct unit *unit, struct exchange *x)
{
	uint8_t id = x->request.data[AT_ID], command = x->command.data[0];
	struct bytes answer = {}, frame = {};
	enum outcome outcome;

	if (!is_addressed(unit, id))
		return;
	outcome = mdc_execute(unit, x, &answer);
	if (outcome == IGNORED || id == ID_ALL)
		return;
	if (outcome != DONE) {
		answer.len = 0;
		bytes_add_byte(&answer, x->fault.code == UNSET ? ONLY_KNOWN_ERR : x->fault.code);
	}
	signage_inflate(x, &answer, VALUE_MAX);

	bytes_add_byte(&frame, START);
	bytes_add_byte(&frame, REPLY);
	bytes_add_byte(&frame, id == ID_FF && unit_get(unit, "answers_as_ff") ?
			       ID_FF : signage_sender(unit, x));
	bytes_add_byte(&frame, 2 + answer.len);
	bytes_add_byte(&frame, outcome == DONE ? 'A' : 'N');
	bytes_add_byte(&frame, command ^ fault_strikes(x, FAULT_FOREIGN_COMMAND) << 6);
	bytes_add(&frame, answer.data, answer.len);
	bytes_add_byte(&frame, byte_sum(frame.data + 1, frame.len - 1));
	signage_send(unit, x, &frame);
}

const struct protocol mdc_protocol = {
	.frame = mdc_frame,
	.unwrap = mdc_unwrap,
	.answer = mdc_answer,
	.advance = signage_advance,
	.addresses = &(const struct addresses){ .first = 0, .last = 253, .lone = 0 },
};
