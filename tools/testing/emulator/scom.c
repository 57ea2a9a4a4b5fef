// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hatteland's SCOM frame:
 *
 *	ATTN ADDR C M D LEN IHCHK [DATA... IDCHK]
 *
 * Each checksum is the inverse of the sum of the bytes that it covers.
 */
#include <string.h>

#include "digitalview.h"
#include "settings.h"

#define ATTN_COMMAND	0x07
#define ATTN_ACK	0x06
#define ATTN_NAK	0x15
#define BROADCAST	0xff
#define DATA_MAX	74
#define OVERSIZED_BYTES	200
#define OFF		0x00
#define ON		0xff
#define ASK		0x3f

enum { AT_ADDRESS = 1, AT_NAME = 2, AT_LEN = 5, AT_IHCHK = 6, AT_DATA = 7, NAME_LEN = 3 };
enum syntax { BYTE, FLAG, FLAG_OR_QUERY, THREE_BYTES, STRING };

static const struct command {
	const char *letters;
	enum syntax syntax;
	const char *name;
} commands[] = {
	{ "VER", THREE_BYTES, "version" },	/* first: it stands in for unknown commands */
	{ "BRT", BYTE, "backlight" },
	{ "POT", FLAG, "knob" },
	{ "BZZ", FLAG, "buzzer" },
	{ "DST", FLAG_OR_QUERY, "power_state" },
	{ "ETC", THREE_BYTES, "running_hours" },
	{ "MAN", STRING, "manufacturer" },
	{ "TYP", STRING, "product_id" },
	{ "SNB", STRING, "serial_number" },
};

static uint8_t checksum(const uint8_t *data, size_t len)
{
	return ~byte_sum(data, len);
}

static bool header_is_sound(const uint8_t *frame)
{
	return frame[AT_IHCHK] == checksum(frame, AT_IHCHK);
}

static bool is_mcc(const uint8_t *frame)
{
	return !memcmp(frame + AT_NAME, "MCC", NAME_LEN);
}

static int scom_frame(const uint8_t *data, size_t len)
{
	const uint8_t *attn = memchr(data, ATTN_COMMAND, len);
	size_t need;

	if (attn != data)
		return attn ? data - attn : -(int)len;
	if (len < AT_DATA)
		return 0;
	if (!header_is_sound(data) || !data[AT_LEN])
		return AT_DATA;
	if (data[AT_LEN] > DATA_MAX)
		return -AT_DATA;
	need = AT_DATA + data[AT_LEN] + 1;
	return len < need ? 0 : need;
}

static void scom_unwrap(struct exchange *x)
{
	const uint8_t *frame = x->request.data;

	if (frame[AT_ADDRESS] != BROADCAST)
		x->address = frame[AT_ADDRESS];
	if (!is_mcc(frame))
		bytes_add(&x->command, frame + AT_NAME, NAME_LEN);
	if (x->request.len > AT_DATA)
		bytes_add(&x->command, frame + AT_DATA, frame[AT_LEN]);
}

static void reply(const struct unit *unit, struct exchange *x, uint8_t attn, const void *letters,
		  struct bytes *data)
{
	uint8_t address = unit->address == NO_ADDRESS ? BROADCAST : unit->address;

	if (fault_strikes(x, FAULT_FOREIGN_ADDRESS))
		address = x->fault.value == UNSET ? (address + 1) % MAX_UNITS : x->fault.value;
	if (!x->fault.played && fault_strikes(x, FAULT_FOREIGN_COMMAND))
		letters = "TMP";
	if (fault_strikes(x, FAULT_OVERSIZED))
		while (data->len < OVERSIZED_BYTES)
			bytes_add_byte(data, '7');

	bytes_add_byte(&x->reply, attn);
	bytes_add_byte(&x->reply, address);
	bytes_add(&x->reply, letters, NAME_LEN);
	bytes_add_byte(&x->reply, data->len);
	bytes_add_byte(&x->reply, checksum(x->reply.data, AT_IHCHK));
	if (data->len) {
		bytes_add(&x->reply, data->data, data->len);
		bytes_add_byte(&x->reply, checksum(data->data, data->len));
	}
	if (settings.trailer)
		bytes_add_byte(&x->reply, 0x00);
}

static void refuse(const struct unit *unit, struct exchange *x, const void *letters,
		   struct bytes *data)
{
	/* On RS-485 nobody complains about a broadcast. */
	if (x->address == unit->address)
		reply(unit, x, ATTN_NAK, letters, data);
}

static void answer_mcc(struct unit *unit, struct exchange *x, bool sound)
{
	struct bytes data = x->command;

	if (!sound || !data.len || fault_strikes(x, FAULT_NAK)) {
		refuse(unit, x, "MCC", &data);
		return;
	}
	if (digitalview_execute(unit, x, &data)) {
		reply(unit, x, ATTN_ACK, "MCC", &data);
		return;
	}

	data = x->command;
	if (settings.unacknowledged == UNACKED_EMPTY)
		data.len = 0;
	if (settings.unacknowledged == UNACKED_NAK)
		refuse(unit, x, "MCC", &data);
	else if (settings.unacknowledged != UNACKED_SILENCE)
		reply(unit, x, ATTN_ACK, "MCC", &data);
}

static void check_brt_rate(struct unit *unit, int64_t time)
{
	int64_t *recent = unit->recent_brt;

	if (recent[0] && time - recent[0] < NSEC_PER_SEC)
		unit->counters.rate_violations++;
	memmove(recent, recent + 1, (BRT_PER_SECOND - 1) * sizeof(*recent));
	recent[BRT_PER_SECOND - 1] = time;
}

static bool apply(struct unit *unit, struct exchange *x, enum syntax form, struct value *value)
{
	size_t len = x->request.data[AT_LEN];
	uint8_t byte = x->request.data[AT_DATA];

	if (form == THREE_BYTES || form == STRING)
		return !len;
	if (len != 1)
		return !len && form == BYTE && value->row.flags & QUERY;
	if (form == BYTE) {
		check_brt_rate(unit, x->start);
		if (!value_allows(value, byte) && settings.out_of_range != RANGE_CLAMP)
			return false;
		byte = clamp(byte, value->row.min, value->row.max);
		value_write(unit, value, fault_clamp(x, value, byte));
		return true;
	}
	if (byte != OFF && byte != ON)
		return form == FLAG_OR_QUERY && byte == ASK;
	value_write(unit, value, byte == ON);
	return true;
}

static void add_value(struct bytes *data, enum syntax syntax, const struct value *value)
{
	switch (syntax) {
	case STRING:
		bytes_add(data, value->text, value->text_len);
		break;
	case THREE_BYTES:
		bytes_add_byte(data, value->number >> 16);
		bytes_add_byte(data, value->number >> 8);
		bytes_add_byte(data, value->number);
		break;
	case BYTE:
		bytes_add_byte(data, value->number);
		break;
	default:
		bytes_add_byte(data, value->number ? ON : OFF);
	}
}

static void answer_native(struct unit *unit, struct exchange *x, bool sound)
{
	const struct command *command = commands;
	struct bytes data = {};
	struct value *value;
	bool accepted = false;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		value = unit_value(unit, commands[i].name);
		if (!memcmp(commands[i].letters, x->command.data, NAME_LEN) && value &&
		    !(value->row.flags & MCC_ONLY)) {
			command = &commands[i];
			accepted = sound;
		}
	}
	value = unit_value(unit, command->name);
	accepted = accepted && !fault_strikes(x, FAULT_NAK) &&
		   apply(unit, x, command->syntax, value);
	if (value)
		add_value(&data, command->syntax, value);

	if (!accepted)
		refuse(unit, x, command->letters, &data);
	else if (fault_strikes(x, FAULT_ECHO))
		x->reply = x->request;
	else
		reply(unit, x, ATTN_ACK, command->letters, &data);
}

static void scom_answer(struct unit *unit, struct exchange *x)
{
	const uint8_t *frame = x->request.data;
	size_t len = frame[AT_LEN];
	struct bytes nothing = {};
	bool sound;

	if (!header_is_sound(frame)) {
		refuse(unit, x, frame + AT_NAME, &nothing);
		return;
	}
	sound = !len || frame[AT_DATA + len] == checksum(frame + AT_DATA, len);
	if (is_mcc(frame))
		answer_mcc(unit, x, sound);
	else
		answer_native(unit, x, sound);
}

static bool scom_powers_on(const struct bytes *command)
{
	return bytes_are(command, "DST\xff", NAME_LEN + 1) || digitalview_powers_on(command);
}

const struct protocol scom_protocol = {
	.frame = scom_frame,
	.unwrap = scom_unwrap,
	.answer = scom_answer,
	.powers_on = scom_powers_on,
	.addresses = &(const struct addresses){ .first = 0, .last = 15, .lone = NO_ADDRESS },
	.turnaround = 5,
};
