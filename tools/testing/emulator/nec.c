// SPDX-License-Identifier: GPL-2.0-only
/*
 * NEC's frame:
 *
 *	ID1 ID2 PROJECTOR MODEL:4,LENGTH:12 DATA... SUM
 *
 * A reply has ID1 with 20 added for an ACK, or A0 for a NAK.
 */
#include "nec.h"

#define LAST_CLASS	0x03
#define ACK		0x20
#define NAK		0xa0
#define REQUEST_MAX	64
#define OVERSIZED_BYTES	600

enum { AT_PROJECTOR = 2, AT_MODEL = 3, AT_LENGTH = 4, AT_DATA = 5 };

static int nec_frame(const uint8_t *data, size_t len)
{
	size_t need;

	if (data[0] > LAST_CLASS)
		return -1;
	if (len < AT_DATA)
		return 0;
	need = AT_DATA + ((data[AT_MODEL] & 0x0f) << 8 | data[AT_LENGTH]) + 1;
	if (need > REQUEST_MAX)
		return -1;
	if (len < need)
		return 0;
	return byte_sum(data, need - 1) == data[need - 1] ? (int)need : -1;
}

static void nec_unwrap(struct exchange *x)
{
	bytes_add(&x->command, x->request.data, 2);
	bytes_add(&x->command, x->request.data + AT_DATA, x->request.len - AT_DATA - 1);
}

static bool is_addressed(struct unit *unit, const uint8_t *frame)
{
	uint8_t id = frame[AT_PROJECTOR], model = frame[AT_MODEL] & 0xf0;

	if (model == 0x00 || model == 0xf0)
		return true;
	return model == unit_get(unit, "model_code") &&
	       (id == 0x00 || id == 0xff || id == unit_get(unit, "projector_id"));
}

static void nec_answer(struct unit *unit, struct exchange *x)
{
	struct nec_call call = { .unit = unit, .x = x, .arg = x->command.data + 2 };
	struct bytes *data = &call.answer, *reply = &x->reply;
	int outcome;

	if (!is_addressed(unit, x->request.data))
		return;
	if (!fault_strikes(x, FAULT_NAK))
		outcome = nec_execute(&call);
	else if (x->fault.code != UNSET)
		outcome = x->fault.code;
	else
		outcome = unit_in_standby(unit) ? NEC_POWER_OFF : NEC_FAILED;
	if (outcome == NEC_SILENCE)
		return;
	if (fault_strikes(x, FAULT_ECHO)) {
		*reply = x->request;
		return;
	}

	if (outcome != NEC_ACK) {
		data->len = 0;
		bytes_add_byte(data, outcome >> 8);
		bytes_add_byte(data, outcome);
	}
	if (fault_strikes(x, FAULT_OVERSIZED))
		while (data->len < OVERSIZED_BYTES)
			bytes_add_byte(data, '7');

	bytes_add_byte(reply, x->command.data[0] | (outcome == NEC_ACK ? ACK : NAK));
	bytes_add_byte(reply, x->command.data[1] ^ (fault_strikes(x, FAULT_FOREIGN_COMMAND) << 6));
	bytes_add_byte(reply, unit_get(unit, "projector_id"));
	bytes_add_byte(reply, (unit_get(unit, "model_code") & 0xf0) | data->len >> 8);
	bytes_add_byte(reply, data->len);
	bytes_add(reply, data->data, data->len);
	bytes_add_byte(reply, byte_sum(reply->data, reply->len));
}

static bool nec_powers_on(const struct bytes *command)
{
	return bytes_are(command, "\x02\x00", 2);
}

const struct protocol nec_protocol = {
	.frame = nec_frame,
	.unwrap = nec_unwrap,
	.answer = nec_answer,
	.powers_on = nec_powers_on,
	.advance = nec_advance,
};
