// SPDX-License-Identifier: GPL-2.0-only
/*
 * The External Control protocol of NEC's flat panels.
 *
 *	SOH '0' destination source type length:2 STX message... ETX check CR
 *
 * The length and the message are hex digits. The check is the XOR of all between
 * SOH and itself, and may be any byte. A reply's type is the request's plus one.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "multisync.h"

#define MS_SOH			0x01
#define MS_STX			0x02
#define MS_ETX			0x03
#define MS_HOST			'0'
#define MS_ID_BASE		0x40

#define MS_COMMAND		'A'
#define MS_GET			'C'
#define MS_SET			'E'

#define MS_SELECT_SENSOR	0x0278
#define MS_SELECT_INPUT		0x1106
#define MS_MINUTES_HIGH		0x11fe
#define MS_NO_SIGNAL		0xb0

/* The models whose names start with LCD may select HDMI by the code of a second DVI. */
#define MS_OLD			SDISP_DIALECT_BIT(0)
#define MS_HDMI			0x11
#define MS_OLD_HDMI		0x04

/* CA32 and CA33: a target, a mode, and five more that belong to the custom mode */
#define MS_LOCK_FIELDS		7
#define MS_LOCK_BOTH		0x02
#define MS_LOCKED		0x02

/* An answer takes 150 ms, and may be queued for 600 more. */
#define MS_TIMEOUT_MS		1000
/* Twice the manual's hold-offs: the first half is kept silent. */
#define MS_POWER_S		30
#define MS_CHANGE_S		20

struct ms_header {
	u8 start;
	u8 reserved;
	u8 destination;
	u8 source;
	u8 type;
	u8 length[2];
	u8 text_start;
} __packed;

/* The header, ETX, the check and CR */
#define MS_OVERHEAD		(sizeof(struct ms_header) + 3)

/* The message of types D and F, in hex digits */
struct ms_parameter {
	u8 result[2];
	u8 opcode[4];
	u8 kind[2];
	u8 max[4];
	u8 value[4];
} __packed;

/* Opcodes that other models have in place of the first, and their code for "on" */
static const struct ms_twin {
	u16 first;
	u16 second;
	u8 on;
} ms_twins[] = {
	{ 0x0060, MS_SELECT_INPUT },
	{ 0x00ff, MS_MINUTES_HIGH },
	{ 0x021f, 0x008a },
	{ 0x10d4, 0x023f, 4 },
};

/* @command is the type and then the message, both in ASCII. */
static bool ms_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		    struct sdisp_frame *frame)
{
	size_t used;

	if (!length || length - 1 + MS_OVERHEAD > sizeof(frame->bytes))
		return false;
	length--;

	used = sprintf((char *)frame->bytes, "%c0%c%c%c%02zX%c", MS_SOH,
		       MS_ID_BASE + request->address, MS_HOST, command[0], length + 2, MS_STX);
	memcpy(frame->bytes + used, command + 1, length);
	used += length;
	frame->bytes[used] = MS_ETX;
	frame->bytes[used + 1] = sdisp_xor(frame->bytes + 1, used);
	frame->bytes[used + 2] = '\r';
	frame->length = used + 3;

	return true;
}

/* These return the length of the command, or 0 if the request has no such variant. */
static int ms_parameter(const struct sdisp_request *request, char *text, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	u16 value = request->op == SDISP_OP_PRESS ? 1 : sdisp_value_code(request);
	const struct ms_twin *twin = ms_twins;
	u16 opcode = control->code;

	if (request->variant == 2 && request->dialect & MS_OLD && request->op == SDISP_OP_SET &&
	    control->id == SDISP_INPUT && value == MS_HDMI) {
		value = MS_OLD_HDMI;
	} else if (request->variant) {
		while (twin < ms_twins + ARRAY_SIZE(ms_twins) && twin->first != opcode)
			twin++;
		if (request->variant > 1 || twin == ms_twins + ARRAY_SIZE(ms_twins) ||
		    control->format == MULTISYNC_SET_BY_1106)
			return 0;
		opcode = twin->second;
		value = twin->on && request->value ? twin->on : value;
	}

	if (control->format == MULTISYNC_SENSOR && !request->step) {
		frame->more = true;
		return sprintf(text, "%c%04X%04X", MS_SET, MS_SELECT_SENSOR, control->item);
	}
	if (opcode == MS_MINUTES_HIGH) {
		frame->more = !request->step;
		opcode += request->step;
	}
	if (!sdisp_op_writes(request->op))
		return sprintf(text, "%c%04X", MS_GET, opcode);

	if (control->format == MULTISYNC_SET_BY_1106)
		opcode = MS_SELECT_INPUT;
	if (control->format == MULTISYNC_KELVIN)
		value = (request->value - control->min) / control->step;

	return sprintf(text, "%c%04X%04X", MS_SET, opcode, value);
}

static bool ms_is_locked(const u8 *fields, u8 target)
{
	return fields[1] && (fields[0] == target || fields[0] == MS_LOCK_BOTH);
}

/* Both locks are one setting, so the other has to be written back. */
static int ms_write_locks(const struct sdisp_request *request, char *text)
{
	u8 target = request->control->item, other = !target;
	bool keep_other = ms_is_locked(request->block.bytes, other);
	u8 fields[MS_LOCK_FIELDS];
	int i, length;

	memcpy(fields, request->block.bytes, sizeof(fields));
	if (request->value) {
		fields[0] = keep_other ? MS_LOCK_BOTH : target;
		fields[1] = MS_LOCKED;
	} else if (keep_other) {
		fields[0] = other;
	} else {
		fields[1] = 0;
	}

	length = sprintf(text, "%cCA33", MS_COMMAND);
	for (i = 0; i < MS_LOCK_FIELDS; i++)
		length += sprintf(text + length, "%02X", fields[i]);

	return length;
}

static int ms_command(const struct sdisp_request *request, char *text, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	bool writes = sdisp_op_writes(request->op);

	if (request->variant)
		return 0;

	switch (control->format) {
	case MULTISYNC_POWER:
		if (writes)
			return sprintf(text, "%cC203D6%04X", MS_COMMAND, sdisp_value_code(request));
		break;
	case MULTISYNC_VERSION:
		return sprintf(text, "%c%04X00", MS_COMMAND, control->code);
	case MULTISYNC_KEY:
		return sprintf(text, "%c%04X%04X03", MS_COMMAND, control->code,
			       sdisp_value_code(request));
	case MULTISYNC_LOCKS:
		if (request->step)
			return ms_write_locks(request, text);
		frame->more = writes;
		break;
	default:
		break;
	}

	return sprintf(text, "%c%0*X", MS_COMMAND, control->code >> 8 ? 4 : 2, control->code);
}

static bool ms_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	char text[sizeof("ACA33") + 2 * MS_LOCK_FIELDS];
	int length = control->format < MULTISYNC_POWER ? ms_parameter(request, text, frame) :
							 ms_command(request, text, frame);

	frame->timeout_ms = MS_TIMEOUT_MS;
	if (sdisp_op_writes(request->op) && sdisp_control_info[control->id].slow)
		frame->holdoff_s = control->format == MULTISYNC_POWER ? MS_POWER_S : MS_CHANGE_S;
	if (request->op == SDISP_OP_PRESS)
		frame->timeout_ms = sdisp_timeout_ms(request, MS_TIMEOUT_MS);

	return ms_wrap(request, (const u8 *)text, length, frame);
}

static void ms_read_value(const struct sdisp_request *request, struct sdisp_reply *reply, u16 max,
			  u16 value)
{
	const struct sdisp_control *control = request->control;
	const u8 *high = request->block.bytes;

	switch (control->format) {
	case MULTISYNC_KELVIN:
		sdisp_reply_value(reply, control->min + value * control->step);
		if (max <= 0xff)
			sdisp_reply_range(reply, control->min, control->min + max * control->step);
		break;
	case MULTISYNC_SENSOR:
		sdisp_reply_value(reply, (s16)value * 500);
		break;
	case MULTISYNC_HOURS:
		sdisp_reply_block(reply, (const u8[]){ value >> 8, value & 0xff }, 2);
		sdisp_reply_value(reply, request->step ?
				  ((u32)high[0] << 24 | high[1] << 16 | value) / 60 : value / 2);
		break;
	default:
		/* Some report 0 for a switch that is set to "off" by 2. */
		if (!value && sdisp_kind(control) == SDISP_KIND_SWITCH)
			value = control->min;
		if (value == U16_MAX)
			reply->error = -ENODATA;
		else
			sdisp_reply_code(request, reply, value);
		if (sdisp_kind(control) == SDISP_KIND_LEVEL)
			sdisp_reply_range(reply, 0, max);
	}
}

static enum sdisp_verdict ms_read_parameter(struct sdisp_message *message, const u8 *text,
					    size_t length)
{
	const struct ms_header *sent = (const struct ms_header *)message->frame.bytes;
	const struct ms_parameter *parameter = (const struct ms_parameter *)text;
	const struct sdisp_request *request = &message->request;
	int result, max, value;

	if (length != sizeof(*parameter))
		return SDISP_CORRUPT;
	if (sdisp_hex(parameter->opcode, 4) != sdisp_hex((const u8 *)(sent + 1), 4))
		return SDISP_FOREIGN;

	result = sdisp_hex(parameter->result, 2);
	max = sdisp_hex(parameter->max, 4);
	value = sdisp_hex(parameter->value, 4);
	if (result < 0 || max < 0 || value < 0)
		return SDISP_CORRUPT;

	/* The answer to a set only repeats what was asked for, so that is no value. */
	if (result)
		sdisp_reply_refusal(&message->reply);
	else if (sent->type == MS_GET)
		ms_read_value(request, &message->reply, max, value);
	else if (request->control->format == MULTISYNC_SENSOR && request->control->item > max)
		sdisp_reply_lacking(&message->reply);

	return SDISP_ANSWER;
}

static void ms_unpack(const struct sdisp_request *request, struct sdisp_reply *reply)
{
	const struct sdisp_control *control = request->control;
	const struct sdisp_block *block = &reply->block;
	const struct sdisp_choice *faults = control->choices;
	s32 present = 0;
	int i, code;

	if (control->format == MULTISYNC_LOCKS) {
		sdisp_reply_value(reply, ms_is_locked(block->bytes, control->item));
		reply->partly = reply->value && block->bytes[1] != MS_LOCKED;
		return;
	}
	if (!faults) {
		sdisp_reply_value(reply, !memchr(block->bytes, MS_NO_SIGNAL, block->length));
		return;
	}

	for (i = 0; faults[i].word; i++)
		for (code = faults[i].code; code <= faults[i].reported[0]; code++)
			if (memchr(block->bytes, code, block->length))
				present |= BIT(i);
	sdisp_reply_value(reply, present);
}

/* A question mark in @pattern stands for any character. */
static bool ms_starts(const u8 *text, size_t length, const char *pattern)
{
	for (; *pattern; pattern++, text++)
		if (!length-- || (*pattern != '?' && strncasecmp((const char *)text, pattern, 1)))
			return false;

	return true;
}

static enum sdisp_verdict ms_read_block(struct sdisp_message *message, const u8 *text,
					size_t length, size_t least)
{
	struct sdisp_block *block = &message->reply.block;

	for (; length >= 2 && block->length < SDISP_BLOCK_MAX; text += 2, length -= 2) {
		if (sdisp_hex(text, 2) < 0)
			return SDISP_CORRUPT;
		block->bytes[block->length++] = sdisp_hex(text, 2);
	}
	if (block->length < least)
		return SDISP_CORRUPT;

	ms_unpack(&message->request, &message->reply);

	return SDISP_ANSWER;
}

static enum sdisp_verdict ms_read_result(struct sdisp_reply *reply, const u8 *result)
{
	if (sdisp_hex(result, 2))
		sdisp_reply_refusal(reply);

	return SDISP_ANSWER;
}

static enum sdisp_verdict ms_read_power(struct sdisp_message *message, const u8 *text,
					size_t length)
{
	struct sdisp_reply *reply = &message->reply;
	bool writes = sdisp_op_writes(message->request.op);

	if (!ms_starts(text, length, writes ? "??C203D6" : "02??D6??????????"))
		return SDISP_FOREIGN;

	ms_read_result(reply, writes ? text : text + 2);
	if (reply->error)
		return SDISP_ANSWER;

	if (writes)
		sdisp_reply_value(reply, message->request.value == SDISP_POWER_ON ?
					 SDISP_POWER_WARMING : SDISP_POWER_COOLING);
	else
		sdisp_reply_value(reply, sdisp_hex(text + 12, 4) == 1 ? SDISP_POWER_ON :
									SDISP_POWER_STANDBY);

	return SDISP_ANSWER;
}

static enum sdisp_verdict ms_read_command(struct sdisp_message *message, const u8 *text,
					  size_t length)
{
	const struct sdisp_control *control = message->request.control;
	struct sdisp_reply *reply = &message->reply;

	switch (control->format) {
	case MULTISYNC_POWER:
		return ms_read_power(message, text, length);
	case MULTISYNC_HEX_TEXT:
		if (length < 4 || sdisp_hex(text, 4) != control->code + 0x100)
			break;
		if (!sdisp_reply_hex_text(reply, text + 4, length - 4))
			return SDISP_CORRUPT;
		if (control->id == SDISP_PRODUCT_ID && !strncmp(reply->text, "LCD", 3))
			reply->dialect = MS_OLD;
		return SDISP_ANSWER;
	case MULTISYNC_VERSION:
		if (!ms_starts(text, length, "CB02????"))
			break;
		sdisp_reply_text(reply, text + 8, length - 8);
		return ms_read_result(reply, text + 4);
	case MULTISYNC_DIAGNOSIS:
		if (!ms_starts(text, length, "A1"))
			break;
		return ms_read_block(message, text + 2, length - 2, 0);
	case MULTISYNC_LOCKS:
		if (!ms_starts(text, length, message->request.step ? "CB33??" : "CB32"))
			break;
		return message->request.step ? ms_read_result(reply, text + 4) :
		       ms_read_block(message, text + 4, length - 4, MS_LOCK_FIELDS);
	case MULTISYNC_KEY:
		if (ms_starts(text, length, "??C210"))
			return ms_read_result(reply, text);
		return ms_starts(text, length, "C310") ? SDISP_ANSWER : SDISP_FOREIGN;
	default:
		if (ms_starts(text, length, "??0C"))
			return ms_read_result(reply, text);
	}

	return SDISP_FOREIGN;
}

static enum sdisp_verdict ms_read(struct sdisp_message *message, const struct ms_header *header,
				  size_t length)
{
	const struct ms_header *sent = (const struct ms_header *)message->frame.bytes;
	const u8 *text = (const u8 *)(header + 1);

	if (header->destination != MS_HOST || header->source != sent->destination)
		return SDISP_FOREIGN;

	/* The null message: not ready, a bad check or no such command */
	if (header->type == MS_COMMAND + 1 && length == 2 && ms_starts(text, length, "BE")) {
		sdisp_reply_refusal(&message->reply);
		message->reply.again = true;
		return SDISP_ANSWER;
	}

	if (header->type != sent->type + 1)
		return SDISP_FOREIGN;

	return sent->type == MS_COMMAND ? ms_read_command(message, text, length) :
					  ms_read_parameter(message, text, length);
}

static struct sdisp_scan ms_decode(struct sdisp_message *message, const u8 *bytes, size_t length,
				   bool ended)
{
	const struct ms_header *header = (const struct ms_header *)bytes;
	size_t total;
	int inner;

	if (bytes[0] != MS_SOH || (length > 1 && bytes[1] != '0'))
		return sdisp_scan(SDISP_NOISE, 1);

	/* Damage costs one byte only, since a good frame may begin inside a bad one. */
	if (length < sizeof(*header))
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);

	/* It counts STX and ETX. */
	inner = sdisp_hex(header->length, 2);
	if (inner < 2 || header->text_start != MS_STX)
		return sdisp_scan(SDISP_CORRUPT, 1);

	total = inner - 2 + MS_OVERHEAD;
	if (total > SDISP_REPLY_MAX)
		return sdisp_scan(SDISP_OVERSIZED, 1);
	if (length < total)
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);
	if (bytes[total - 3] != MS_ETX || sdisp_xor(bytes + 1, total - 2) ||
	    bytes[total - 1] != '\r')
		return sdisp_scan(SDISP_CORRUPT, 1);

	return sdisp_scan(ms_read(message, header, inner - 2), total);
}

const struct sdisp_protocol sdisp_nec_multisync_protocol = {
	.name = "multisync",
	.models = sdisp_multisync_models,
	.encode = ms_encode,
	.wrap = ms_wrap,
	.decode = ms_decode,
	.unpack = ms_unpack,
	.ping = SDISP_POWER_STATE,
	.flags = SDISP_STRICT_HOLDOFF,
	.lone_address = 1,
	.first_address = 1,
	.last_address = 100,
};
