// SPDX-License-Identifier: GPL-2.0-only
/*
 * Philips's frame, which has no mark at its start or its end:
 *
 *	SIZE ID [GROUP] COMMAND PARAMETERS... XOR
 */
#include "sicp.h"

#define SIZE_MIN	4
#define SIZE_LIMIT	40
#define STATUS		0x00
#define OVERSIZED_BYTES	200

enum { AT_SIZE, AT_ID, AT_GROUP };

static struct unit *unit_with_id(uint8_t id)
{
	for (size_t i = 0; i < nr_units; i++)
		if (units[i].address == id)
			return &units[i];
	return NULL;
}

static int sicp_frame(const uint8_t *data, size_t len)
{
	size_t size = data[AT_SIZE];
	struct unit *unit;

	if (size < SIZE_MIN || size > SIZE_LIMIT)
		return -1;
	if (len < size)
		return 0;
	/* Damage is noticed only by the display that the frame names. */
	unit = unit_with_id(data[AT_ID]);
	return !byte_xor(data, size) || (unit && unit_get(unit, "when_damaged")) ? (int)size : -1;
}

/* Returns the group that is addressed, or 0. */
static uint8_t split(struct unit *unit, const struct bytes *frame, struct bytes *command)
{
	bool has_group = unit_get(unit, "group_byte");
	size_t start = AT_GROUP + has_group;

	bytes_add(command, frame->data + start, frame->len - start - 1);
	return has_group ? frame->data[AT_GROUP] : 0;
}

static void sicp_unwrap(struct exchange *x)
{
	uint8_t id = x->request.data[AT_ID];
	uint8_t group = split(unit_with_id(id) ?: units, &x->request, &x->command);
	bool sound = !byte_xor(x->request.data, x->request.len);

	if (id && (!group || !sound || !x->command.len))
		x->address = id;
	x->is_write = sound && x->command.len && x->command.data[0] != STATUS &&
		      !sicp_is_query(&x->command);
}

static void send_reply(struct unit *unit, struct exchange *x, uint8_t command, struct bytes *data)
{
	struct bytes frame = { .len = AT_ID };

	signage_inflate(x, data, OVERSIZED_BYTES);
	bytes_add_byte(&frame, signage_sender(unit, x));
	if (unit_get(unit, "group_byte"))
		bytes_add_byte(&frame, unit_get(unit, "group"));
	bytes_add_byte(&frame, command ^ fault_strikes(x, FAULT_FOREIGN_COMMAND) << 7);
	bytes_add(&frame, data->data, data->len);
	frame.data[AT_SIZE] = frame.len + 1;
	bytes_add_byte(&frame, byte_xor(frame.data, frame.len));
	signage_send(unit, x, &frame);
}

static void send_status(struct unit *unit, struct exchange *x, uint8_t status)
{
	struct bytes data = {};

	bytes_add_byte(&data, status);
	if (status != SICP_NO_STATUS)
		send_reply(unit, x, STATUS, &data);
}

static void sicp_answer(struct unit *unit, struct exchange *x)
{
	struct bytes command = {}, answer = {};
	uint8_t group = split(unit, &x->request, &command);
	enum outcome outcome;

	if (byte_xor(x->request.data, x->request.len)) {
		if (signage_admit(unit, x, REQUEST_POWER_QUERY) != IGNORED)
			send_status(unit, x, unit_get(unit, "when_damaged"));
		return;
	}
	/* Either form, heard by a display of the other, comes to no command or to 00. */
	if (!command.len || command.data[0] == STATUS ||
	    (group && group != unit_get(unit, "group")))
		return;
	outcome = sicp_execute(unit, x, &command, &answer);
	if (outcome == IGNORED || x->address == NO_ADDRESS)
		return;

	if (outcome == DONE && !x->is_write)
		send_reply(unit, x, command.data[0], &answer);
	else if (outcome == DONE)
		send_status(unit, x, SICP_ACK);
	else if (outcome == LACKING)
		send_status(unit, x, unit_get(unit, "when_lacking"));
	else
		send_status(unit, x, x->fault.code == UNSET ? SICP_NAV : x->fault.code);
}

const struct protocol sicp_protocol = {
	.frame = sicp_frame,
	.unwrap = sicp_unwrap,
	.answer = sicp_answer,
	.advance = signage_advance,
	.addresses = &(const struct addresses){ .first = 1, .last = 255, .lone = 1 },
	.unmarked = true,
};
