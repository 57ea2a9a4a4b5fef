// SPDX-License-Identifier: GPL-2.0-only
/*
 * Philips's Serial Interface Communication Protocol.
 *
 *	size id [group] command data... check
 *
 * The size counts every byte, and the check is the XOR of all before it. Nothing
 * marks the start. A write, or a refused query, is answered by command 00 and a
 * status, which names no request.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "sicp.h"

#define SICP_FRAME_MAX		40

#define SICP_STATUS		0x00
#define SICP_ACK		0x06
#define SICP_NACK		0x15
#define SICP_NAV		0x18

#define SICP_GET_MODEL		0xa1
#define SICP_OLD_LOCKS		SICP_COMMANDS(0x1d, 0x1c)
#define SICP_OLD_INPUT_REPORT	0xfd
#define SICP_NOT_FITTED		0xff

/* The remote's lock also holds a display's role in a chain. */
#define SICP_PRIMARY		0x05
#define SICP_SECONDARY		0x06

/* The second form has no group byte. */
#define SICP_NO_GROUP		SDISP_FORM_MASK
/* Up to version 1.87: other input codes, and a mask for the locks */
#define SICP_OLD		SDISP_DIALECT_BIT(0)
/* From version 2.10 */
#define SICP_HAS_KEYS		SDISP_DIALECT_BIT(1)
/* The Phoenix 2.0 platform, whose ranges differ */
#define SICP_PHOENIX		SDISP_DIALECT_BIT(2)

/* The first is the protocol's; the rest is what clients in the field allow. */
#define SICP_TIMEOUT_MS		500
#define SICP_POWER_ON_S		60
#define SICP_CHANGE_S		8

static const struct sicp_range {
	u8 id;
	s8 min;
	s8 max;
} sicp_phoenix_ranges[] = {
	{ SDISP_SHARPNESS, 0, 10 }, { SDISP_HUE, -50, 50 }, { SDISP_TREBLE, -8, 8 },
	{ SDISP_BASS, -8, 8 }, { SDISP_VOLUME, 0, 60 },
};

/* In the platform's name or the model's */
static const char *const sicp_phoenix_names[] = { "hoenix 2", "70EL", "90VL", "30QL", "35QL" };

static size_t sicp_header_length(const struct sdisp_request *request)
{
	return request->dialect & SICP_NO_GROUP ? 2 : 3;
}

/* @command is the command and then the data. */
static bool sicp_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		      struct sdisp_frame *frame)
{
	size_t header = sicp_header_length(request);

	if (!length || header + length >= SICP_FRAME_MAX)
		return false;

	frame->length = header + length + 1;
	frame->bytes[0] = frame->length;
	frame->bytes[1] = request->address;
	frame->bytes[2] = 0;
	memcpy(frame->bytes + header, command, length);
	frame->bytes[header + length] = sdisp_xor(frame->bytes, header + length);

	return true;
}

static bool sicp_has_old_locks(const struct sdisp_request *request)
{
	return request->control->format == SICP_LOCK && request->dialect & SICP_OLD;
}

static u16 sicp_commands(const struct sdisp_request *request)
{
	return sicp_has_old_locks(request) ? SICP_OLD_LOCKS : request->control->code;
}

/* A setting that shares its command is read first, and written back as long as it came. */
static bool sicp_frame_reads(const struct sdisp_request *request)
{
	return !sdisp_op_writes(request->op) ||
	       (!request->step && (request->control->format == SICP_IN_BLOCK ||
				   sicp_has_old_locks(request)));
}

/* These return the length of the command, or 0 if the value has no encoding. */
static size_t sicp_query(const struct sdisp_request *request, u8 *command,
			 struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;

	command[0] = sicp_commands(request) >> 8;
	frame->more = sdisp_op_writes(request->op);

	switch (control->format) {
	case SICP_VERSIONS:
		/* The protocol's version, the platform, and then the model */
		frame->more = request->step < 2;
		command[0] = frame->more ? command[0] : SICP_GET_MODEL;
		command[1] = request->step == 1;
		return 2;
	case SICP_HOURS:
		command[1] = 0x02;
		return 2;
	case SICP_LABEL:
	case SICP_KEY:
		command[1] = control->item;
		return 2;
	default:
		return 1;
	}
}

static size_t sicp_write_input(const struct sdisp_request *request, u8 *command)
{
	static const u8 rest[] = { 0x09, 0x01, 0x00 };
	const struct sicp_old_input *old = sdisp_sicp_old_inputs;

	memcpy(command + 2, rest, sizeof(rest));
	if (!(request->dialect & SICP_OLD))
		return 5;

	/* The later codes would select other inputs. */
	while (old->code && old->code != command[1])
		old++;
	memcpy(command + 1, old->select, sizeof(old->select));

	return old->code ? 5 : 0;
}

static size_t sicp_write(const struct sdisp_request *request, u8 *command)
{
	const struct sdisp_control *control = request->control;
	const struct sdisp_block *block = &request->block;

	command[0] = sicp_commands(request) & 0xff;
	command[1] = sdisp_value_code(request);
	command[2] = 0;

	switch (control->format) {
	case SICP_IN_BLOCK:
		memcpy(command + 1, block->bytes, block->length);
		command[1 + control->item] = request->value;
		return 1 + block->length;
	case SICP_LOCK:
		/* In the mask, 1 is free. */
		if (request->step)
			command[1] = request->value ? block->bytes[0] & ~control->item :
						      block->bytes[0] | control->item;
		return 2;
	case SICP_INPUT:
		return sicp_write_input(request, command);
	case SICP_KEY:
		return request->dialect & SICP_HAS_KEYS ? 3 : 0;
	case SICP_ACTION:
		command[1] = control->item;
		return control->item ? 3 : 1;
	default:
		return 2;
	}
}

static bool sicp_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	u8 command[1 + SDISP_BLOCK_MAX];
	size_t length;

	if (request->variant)
		return false;

	length = sicp_frame_reads(request) ? sicp_query(request, command, frame) :
					     sicp_write(request, command);

	frame->timeout_ms = SICP_TIMEOUT_MS;
	if (sdisp_op_writes(request->op) && sdisp_control_info[request->control->id].slow)
		frame->holdoff_s = sdisp_powers_on(request) ? SICP_POWER_ON_S : SICP_CHANGE_S;
	if (request->op == SDISP_OP_PRESS)
		frame->timeout_ms = sdisp_timeout_ms(request, SICP_TIMEOUT_MS);

	return sicp_wrap(request, command, length, frame);
}

static void sicp_unpack(const struct sdisp_request *request, struct sdisp_reply *reply)
{
	const struct sdisp_control *control = request->control;
	u8 byte = reply->block.bytes[control->item];
	const struct sicp_range *range;

	if (control->item >= reply->block.length ||
	    (control->format == SICP_CELSIUS && byte == SICP_NOT_FITTED)) {
		reply->error = -EOPNOTSUPP;
		return;
	}

	sdisp_reply_value(reply, control->format == SICP_CELSIUS ? byte * 1000 : byte);

	for (range = sicp_phoenix_ranges; request->dialect & SICP_PHOENIX &&
	     range < sicp_phoenix_ranges + ARRAY_SIZE(sicp_phoenix_ranges); range++) {
		if (range->id == control->id) {
			sdisp_reply_value(reply, (s8)byte);
			sdisp_reply_range(reply, range->min, range->max);
		}
	}
}

/* "v2.07" gives 207, and a text without a version 0. */
static unsigned int sicp_version(const char *text)
{
	const char *dot = strchr(text, '.');

	if (!dot || dot == text || !isdigit(dot[-1]) || !isdigit(dot[1]))
		return 0;

	return (dot[-1] - '0') * 100 + (dot[1] - '0') * 10 + (isdigit(dot[2]) ? dot[2] - '0' : 0);
}

static void sicp_read_dialect(const struct sdisp_request *request, struct sdisp_reply *reply)
{
	unsigned int i, version = request->step ? 0 : sicp_version(reply->text);

	if (version && version <= 187)
		reply->dialect = SICP_OLD;
	if (version >= 210)
		reply->dialect = SICP_HAS_KEYS;

	for (i = 0; i < ARRAY_SIZE(sicp_phoenix_names); i++)
		if (strstr(reply->text, sicp_phoenix_names[i]))
			reply->dialect |= SICP_PHOENIX;

	sdisp_reply_value(reply, version >= 210);
}

static void sicp_read_input(const struct sdisp_request *request, struct sdisp_reply *reply,
			    const u8 *data, size_t length)
{
	const struct sicp_old_input *old = sdisp_sicp_old_inputs;

	if (data[0] != SICP_OLD_INPUT_REPORT || length < 2) {
		sdisp_reply_code(request, reply, data[0]);
		return;
	}

	while (old->code && old->report != data[1])
		old++;
	sdisp_reply_code(request, reply, old->code);
	reply->dialect = SICP_OLD;
}

static void sicp_read_lock(const struct sdisp_request *request, struct sdisp_reply *reply, u8 code)
{
	const struct sdisp_control *control = request->control;

	if (sicp_has_old_locks(request)) {
		sdisp_reply_value(reply, !(code & control->item));
		return;
	}

	sdisp_reply_value(reply,
			  code != control->min && code != SICP_PRIMARY && code != SICP_SECONDARY);
	reply->partly = reply->value && code != control->max;
}

/* Returns false if the data cannot be an answer to this command. */
static bool sicp_read(const struct sdisp_request *request, struct sdisp_reply *reply,
		      const u8 *data, size_t length)
{
	const struct sdisp_control *control = request->control;

	switch (control->format) {
	case SICP_IN_BLOCK:
	case SICP_CELSIUS:
		sdisp_reply_block(reply, data, length);
		sicp_unpack(request, reply);
		/* It could not be written back whole. */
		return length <= SDISP_BLOCK_MAX;
	case SICP_INPUT:
		sicp_read_input(request, reply, data, length);
		return true;
	case SICP_HOURS:
		if (length >= 2)
			sdisp_reply_value(reply, data[0] << 8 | data[1]);
		return reply->has_value;
	case SICP_VERSIONS:
	case SICP_KEY:
		sdisp_reply_text(reply, data, length);
		sicp_read_dialect(request, reply);
		return true;
	case SICP_LABEL:
	case SICP_TEXT:
		/* It does not say which label it is. */
		reply->unverified = control->format == SICP_LABEL;
		sdisp_reply_text(reply, data, length);
		return true;
	default:
		sdisp_reply_block(reply, data, 1);
		if (control->format == SICP_LOCK)
			sicp_read_lock(request, reply, data[0]);
		else if (data[0] == SICP_NOT_FITTED)
			sdisp_reply_lacking(reply);
		else
			sdisp_reply_code(request, reply, data[0]);
		return true;
	}
}

static enum sdisp_verdict sicp_read_status(const struct sdisp_request *request,
					   struct sdisp_reply *reply, u8 status)
{
	if (status == SICP_ACK) {
		if (sicp_frame_reads(request))
			return SDISP_FOREIGN;
		if (request->control->id == SDISP_POWER_STATE)
			sdisp_reply_value(reply, request->value == SDISP_POWER_ON ?
						 SDISP_POWER_WARMING : SDISP_POWER_COOLING);
	} else if (status != SICP_NACK && status != SICP_NAV) {
		return SDISP_CORRUPT;
	} else if (request->control->format == SICP_VERSIONS && request->step) {
		/* The version is known, and older ones name no platform or model. */
		sdisp_reply_value(reply, 0);
	} else if (status == SICP_NACK) {
		/* A damaged frame or, if it stays so, an unknown command */
		reply->error = -EOPNOTSUPP;
		reply->again = true;
	} else {
		sdisp_reply_refusal(reply);
	}

	return SDISP_ANSWER;
}

static struct sdisp_scan sicp_decode(struct sdisp_message *message, const u8 *bytes, size_t length,
				     bool ended)
{
	const struct sdisp_request *request = &message->request;
	size_t header = sicp_header_length(request), total = bytes[0];
	bool ours = length > 1 && bytes[1] == request->address;
	const u8 *data = bytes + header + 1;

	/* A reply has a command, one byte of data and the check at least. Its group is anything. */
	if (total < header + 3 || total > SICP_FRAME_MAX + 1)
		return sdisp_scan(SDISP_NOISE, 1);

	/* Any byte may pass for a size, so a stranger is not worth a timeout. */
	if (length < total && !ended)
		return sdisp_scan(ours || length == 1 ? SDISP_INCOMPLETE : SDISP_UNDECIDED, 0);
	if (length < total || sdisp_xor(bytes, total))
		return sdisp_scan(ours ? SDISP_CORRUPT : SDISP_NOISE, 1);
	if (!ours)
		return sdisp_scan(SDISP_FOREIGN, total);

	if (bytes[header] == SICP_STATUS)
		return sdisp_scan(sicp_read_status(request, &message->reply, data[0]), total);
	if (!sicp_frame_reads(request) || bytes[header] != message->frame.bytes[header])
		return sdisp_scan(SDISP_FOREIGN, total);

	/* A text may be refused in its own report. */
	if (request->control->format >= SICP_TEXT && total == header + 3 && data[0] == SICP_NAV)
		return sdisp_scan(sicp_read_status(request, &message->reply, data[0]), total);

	return sdisp_scan(sicp_read(request, &message->reply, data, total - header - 2) ?
			  SDISP_ANSWER : SDISP_CORRUPT, total);
}

const struct sdisp_protocol sdisp_philips_protocol = {
	.name = "sicp",
	.models = sdisp_sicp_models,
	.encode = sicp_encode,
	.wrap = sicp_wrap,
	.decode = sicp_decode,
	.unpack = sicp_unpack,
	.ping = SDISP_POWER_STATE,
	.more_forms = 1,
	.lone_address = 1,
	.first_address = 1,
	.last_address = 255,
	/* With no start byte, only a pause shows where a frame begins. */
	.gap_chars = 2,
};
