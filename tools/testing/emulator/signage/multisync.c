// SPDX-License-Identifier: GPL-2.0-only
/*
 * The frame of NEC's flat panels, which is text but for the BCC:
 *
 *	SOH '0' DESTINATION SOURCE TYPE LENGTH:2 STX MESSAGE... ETX BCC CR
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../transmit.h"
#include "multisync.h"

#define SOH		0x01
#define STX		0x02
#define ETX		0x03
#define HOST		'0'
#define ID_BASE		0x40
#define TO_ALL		'*'
#define FIRST_GROUP	'1'
#define LAST_GROUP	':'
#define NOBODY		0
#define MESSAGE_MAX	253
#define PORT_LAN	2
#define NULL_CODE	0xbe
#define OTHER_PARAMETER	"0002FF0000640007"

enum { AT_DESTINATION = 2, AT_SOURCE, AT_TYPE, AT_LENGTH, AT_STX = 7, AT_MESSAGE };
enum { TAIL_LEN = 3 };

long multisync_hex(const void *text, size_t digits)
{
	char copy[8] = {};

	memcpy(copy, text, strnlen(text, digits));
	return strspn(copy, "0123456789abcdefABCDEF") == digits ? strtol(copy, NULL, 16) : -1;
}

void multisync_add_hex(struct multisync_call *call, int digits, long number)
{
	bytes_add_hex(&call->answer, digits, number & (BIT(4 * digits) - 1),
		      !fault_strikes(call->x, FAULT_LOWERCASE));
}

static int multisync_frame(const uint8_t *data, size_t len)
{
	long length;
	size_t need;

	if (data[0] != SOH || (len > 1 && data[1] != '0'))
		return -1;
	if (len < AT_MESSAGE)
		return 0;
	length = multisync_hex(data + AT_LENGTH, 2);
	if (length < 2 || data[AT_STX] != STX)
		return -1;
	need = AT_STX + length + 2;
	if (len < need)
		return 0;
	return data[need - TAIL_LEN] == ETX && data[need - 1] == '\r' ? (int)need : -1;
}

/* Returns whether it was in upper case already. */
static bool copy_message(const struct exchange *x, char message[MESSAGE_MAX + 1])
{
	size_t len = x->command.len - 1;

	for (size_t i = 0; i < len; i++)
		message[i] = toupper(x->command.data[1 + i]);
	message[len] = '\0';
	return !memcmp(message, x->command.data + 1, len);
}

static void multisync_unwrap(struct exchange *x)
{
	uint8_t to = x->request.data[AT_DESTINATION], type = x->request.data[AT_TYPE];
	char message[MESSAGE_MAX + 1];

	if (to != TO_ALL && (to < FIRST_GROUP || to > LAST_GROUP))
		x->address = to > ID_BASE ? to - ID_BASE : NOBODY;
	bytes_add_byte(&x->command, type);
	bytes_add(&x->command, x->request.data + AT_MESSAGE,
		  x->request.len - AT_MESSAGE - TAIL_LEN);
	copy_message(x, message);
	x->is_write = type == 'E' || (type == 'A' && !multisync_command_only_reads(message));
}

static enum outcome keep_gap(struct unit *unit, struct exchange *x)
{
	int64_t gap = unit_get(unit, "gap_ms") * NSEC_PER_MSEC;

	if (x->address == NO_ADDRESS || transmit_quiet_since(x->start - gap))
		return DONE;
	unit->counters.gap_violations++;
	switch (unit_get(unit, "when_hurried")) {
	case HURRIED_DELAY:
		x->delay += gap;
		return DONE;
	case HURRIED_NULL:
		return BUSY;
	case HURRIED_SILENCE:
		return IGNORED;
	default:
		return DONE;
	}
}

static enum outcome execute(struct multisync_call *call, bool upper_case)
{
	const struct bytes *frame = &call->x->request;
	uint8_t type = frame->data[AT_TYPE];
	struct unit *unit = call->unit;
	bool on = unit_get(unit, "power_state") == POWER_ON;

	if (on && unit_get(unit, "null_is_due")) {
		unit_put(unit, "null_is_due", 0);
		return BUSY;
	}
	/* With the BCC itself, a sound frame comes to 0. */
	if (byte_xor(frame->data + 1, frame->len - 2) || (on && !upper_case) ||
	    (type != 'A' && type != 'C' && type != 'E'))
		return signage_admit(unit, call->x, REQUEST_QUERY) == IGNORED ? IGNORED : BUSY;
	return type == 'A' ? multisync_command(call) : multisync_parameter(call, type == 'E');
}

static void send_reply(struct multisync_call *call, uint8_t type)
{
	struct bytes *message = &call->answer, frame = {};
	struct exchange *x = call->x;

	if (fault_strikes(x, FAULT_FOREIGN_COMMAND)) {
		type = 'D';
		message->len = 0;
		bytes_add(message, OTHER_PARAMETER, strlen(OTHER_PARAMETER));
	}
	signage_inflate(x, message, MESSAGE_MAX);

	bytes_add(&frame, (uint8_t[]){ SOH, '0', HOST }, 3);
	bytes_add_byte(&frame, ID_BASE + signage_sender(call->unit, x));
	bytes_add_byte(&frame, type);
	bytes_add_hex(&frame, 2, message->len + 2, !fault_strikes(x, FAULT_LOWERCASE));
	bytes_add_byte(&frame, STX);
	bytes_add(&frame, message->data, message->len);
	bytes_add_byte(&frame, ETX);
	bytes_add_byte(&frame, byte_xor(frame.data + 1, frame.len - 1));
	bytes_add_byte(&frame, '\r');
	signage_send(call->unit, x, &frame);
}

static bool sends_null(const struct multisync_call *call, enum outcome outcome)
{
	if (outcome == BUSY || !call->answer.len)
		return true;
	return outcome != DONE &&
	       (unit_get(call->unit, "refuses_with_null") || call->x->fault.code == NULL_CODE);
}

static void multisync_answer(struct unit *unit, struct exchange *x)
{
	uint8_t to = x->request.data[AT_DESTINATION], type = x->request.data[AT_TYPE] + 1;
	bool to_group = x->address == NO_ADDRESS && to != TO_ALL;
	char message[MESSAGE_MAX + 1];
	struct multisync_call call = { .unit = unit, .x = x, .message = message };
	bool upper_case = copy_message(x, message);
	enum outcome outcome;

	if (unit_get(unit, "control_port") == PORT_LAN ||
	    (to_group && unit_get(unit, "group") != to - FIRST_GROUP + 1))
		return;
	outcome = keep_gap(unit, x);
	if (outcome == DONE)
		outcome = execute(&call, upper_case);
	if (outcome == IGNORED || to_group ||
	    (to == TO_ALL && unit_get(unit, "answers_to_all") != MULTISYNC_ON))
		return;
	if (sends_null(&call, outcome)) {
		type = 'B';
		call.answer.len = 0;
		multisync_add_hex(&call, 2, NULL_CODE);
	}
	send_reply(&call, type);
}

const struct protocol multisync_protocol = {
	.frame = multisync_frame,
	.unwrap = multisync_unwrap,
	.answer = multisync_answer,
	.advance = signage_advance,
	.addresses = &(const struct addresses){ .first = 1, .last = 100, .lone = 1 },
};
