// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hatteland's SCOM protocol.
 *
 *	attention address C M D length check [data... check]
 *
 * Each check is the inverted sum of the header or of the data before it. A
 * frame without data has no second check.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "scom.h"

#define SCOM_REQUEST		0x07
#define SCOM_ACK		0x06
#define SCOM_NAK		0x15

#define SCOM_NAME_LENGTH	3
#define SCOM_DATA_MAX		74
#define SCOM_BUS_SIZE		16
#define SCOM_BROADCAST		0xff

/* The picture's position has two digits, and runs to 100. */
#define SCOM_SHORT_POSITIONS	SDISP_DIALECT_BIT(0)

/* It has no DST, and the video controller switches the power. */
#define SCOM_SOFT_POWER		SDISP_DIALECT_BIT(1)

#define SCOM_OFF		0x00
#define SCOM_ON			0xff
#define SCOM_QUERY		0x3f

/* Specified as 2.6 ms. Kept short, because an absent unit holds up the bus. */
#define SCOM_TIMEOUT_MS		150
/* A lone unit that has an address answers only after the turns of lower ones. */
#define SCOM_LONE_TIMEOUT_MS	700

struct scom_header {
	u8 attention;
	u8 address;
	u8 name[SCOM_NAME_LENGTH];
	u8 length;
	u8 check;
} __packed;

static_assert(sizeof(struct scom_header) + SCOM_DATA_MAX + 1 <= SDISP_REQUEST_MAX);

static const u8 scom_names[][SCOM_NAME_LENGTH + 1] = {
	[SCOM_BRT] = "BRT", [SCOM_BZZ] = "BZZ", [SCOM_DST] = "DST", [SCOM_ETC] = "ETC",
	[SCOM_MAN] = "MAN", [SCOM_POT] = "POT", [SCOM_SNB] = "SNB", [SCOM_TYP] = "TYP",
	[SCOM_VER] = "VER", [SCOM_MCC] = "MCC",
};

/* A row of DST may also give the video controller's opcode. */
static bool scom_has_soft_power(const struct sdisp_control *control)
{
	return control->format == SCOM_DST && control->code;
}

static enum scom_command scom_command(const struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;

	/* MMC units lack MAN, and on a bus nobody refuses a broadcast aloud. */
	if (request->ping && request->dialect & SDISP_FORM_MASK)
		return SCOM_TYP;
	if (scom_has_soft_power(control) &&
	    (request->variant || request->dialect & SCOM_SOFT_POWER))
		return SCOM_MCC;
	/* The protocol's version, for want of the controller's */
	if (request->variant)
		return SCOM_VER;

	return control->format < DV_NR_FORMATS ? SCOM_MCC : control->format;
}

static bool scom_is_position(const struct sdisp_request *request)
{
	return request->op != SDISP_OP_CHECK && (request->control->id == SDISP_H_POSITION ||
						 request->control->id == SDISP_V_POSITION);
}

static u8 scom_check(const void *data, size_t length)
{
	return ~sdisp_sum(data, length);
}

static size_t scom_frame_length(const struct scom_header *header)
{
	return sizeof(*header) + (header->length ? header->length + 1 : 0);
}

/* @command is the three letters and then the data. */
static bool scom_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		      struct sdisp_frame *frame)
{
	struct scom_header *header = (struct scom_header *)frame->bytes;
	u8 *data = frame->bytes + sizeof(*header);

	if (length < SCOM_NAME_LENGTH || length > SCOM_NAME_LENGTH + SCOM_DATA_MAX)
		return false;

	header->attention = SCOM_REQUEST;
	header->address = request->address;
	memcpy(header->name, command, SCOM_NAME_LENGTH);
	header->length = length - SCOM_NAME_LENGTH;
	header->check = scom_check(header, offsetof(struct scom_header, check));

	memcpy(data, command + SCOM_NAME_LENGTH, header->length);
	data[header->length] = scom_check(data, header->length);
	frame->length = scom_frame_length(header);

	return true;
}

static u8 scom_switch_byte(const struct sdisp_control *control, s32 value)
{
	return !value == !(control->flags & SDISP_INVERTED) ? SCOM_OFF : SCOM_ON;
}

/* Returns the length of a command for the video controller, or 0. */
static size_t scom_mcc_command(const struct sdisp_request *request, u8 *command)
{
	size_t length = sdisp_dv_command(request, command);

	if (request->op != SDISP_OP_SET || !scom_is_position(request) ||
	    !(request->dialect & SCOM_SHORT_POSITIONS))
		return length;

	memcpy(command + 1, command + 3, 2);

	return request->value > 0xff ? 0 : 3;
}

static bool scom_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	enum scom_command name = scom_command(request);
	u8 command[SCOM_NAME_LENGTH + DV_COMMAND_MAX];
	size_t length = SCOM_NAME_LENGTH;
	u16 timeout_ms = SCOM_TIMEOUT_MS;
	bool has_variant = request->op == SDISP_OP_GET &&
			   (control->id == SDISP_FIRMWARE_VERSION || scom_has_soft_power(control));

	if (request->variant > (has_variant ? 1 : 0))
		return false;

	memcpy(command, scom_names[name], SCOM_NAME_LENGTH);

	if (name == SCOM_MCC) {
		length += scom_mcc_command(request, command + length);
		if (length == SCOM_NAME_LENGTH)
			return false;
		timeout_ms = DV_TIMEOUT_MS;
	} else if (request->op == SDISP_OP_SET) {
		command[length++] = name == SCOM_BRT ? request->value :
						       scom_switch_byte(control, request->value);
	} else if (name == SCOM_DST) {
		command[length++] = SCOM_QUERY;
	}

	if (request->address == SCOM_BROADCAST)
		timeout_ms = SCOM_LONE_TIMEOUT_MS;
	frame->timeout_ms = sdisp_timeout_ms(request, timeout_ms);

	return scom_wrap(request, command, length, frame);
}

/* Returns false if the data cannot be an answer to this command. */
static bool scom_own_value(const struct sdisp_request *request, const u8 *data, size_t length,
			   struct sdisp_reply *reply)
{
	switch (scom_command(request)) {
	case SCOM_BRT:
		if (length != 1)
			return false;
		sdisp_reply_value(reply, data[0]);
		return true;
	case SCOM_BZZ:
	case SCOM_DST:
	case SCOM_POT:
		if (length != 1 || (data[0] != SCOM_ON && data[0] != SCOM_OFF))
			return false;
		sdisp_reply_value(reply, data[0] == scom_switch_byte(request->control, 1));
		return true;
	case SCOM_ETC:
		if (length != 3)
			return false;
		sdisp_reply_value(reply, data[0] << 16 | data[1] << 8 | data[2]);
		return true;
	case SCOM_VER:
		if (length != 3)
			return false;
		snprintf(reply->text, sizeof(reply->text), "%u.%u", data[1], data[2]);
		return true;
	default:
		sdisp_reply_text(reply, data, length);
		return true;
	}
}

static enum sdisp_verdict scom_mcc_value(struct sdisp_message *message, const u8 *data,
					 size_t length)
{
	const struct scom_header *sent = (const struct scom_header *)message->frame.bytes;

	/* The frame arrived, but the video controller behind it said nothing. */
	if (!length) {
		message->reply.error = -ETIMEDOUT;
		return SDISP_ANSWER;
	}

	if (length < sent->length ||
	    strncasecmp((const char *)data + 1, (const char *)(sent + 1) + 1, sent->length - 1) ||
	    data[0] != message->frame.bytes[sizeof(*sent)])
		return SDISP_FOREIGN;

	data += sent->length;
	length -= sent->length;

	if (scom_is_position(&message->request) && length == 2 && sdisp_hex(data, 2) >= 0) {
		sdisp_reply_value(&message->reply, sdisp_hex(data, 2));
		sdisp_reply_range(&message->reply, 0, 100);
		message->reply.dialect = SCOM_SHORT_POSITIONS;
		return SDISP_ANSWER;
	}

	sdisp_dv_value(&message->request, data, length, &message->reply);
	/* The frame around it is no echo. */
	message->reply.echo_only = false;
	if (message->reply.has_value && scom_has_soft_power(message->request.control))
		message->reply.dialect = SCOM_SOFT_POWER;

	return SDISP_ANSWER;
}

static bool scom_from_addressee(const struct scom_header *sent, const struct scom_header *header)
{
	if (header->attention == SCOM_REQUEST)
		return false;

	/* A lone unit answers a broadcast with whatever address it has been given. */
	return header->address == sent->address ||
	       (sent->address == SCOM_BROADCAST && header->address < SCOM_BUS_SIZE);
}

static enum sdisp_verdict scom_judge(struct sdisp_message *message,
				     const struct scom_header *header, const u8 *data)
{
	const struct scom_header *sent = (const struct scom_header *)message->frame.bytes;
	enum scom_command name = scom_command(&message->request);

	if (!scom_from_addressee(sent, header))
		return SDISP_FOREIGN;
	if (header->address != sent->address)
		message->reply.sender = header->address;

	if (memcmp(header->name, sent->name, SCOM_NAME_LENGTH)) {
		/* A unit refuses a command that it does not know under the name VER. */
		if (header->attention != SCOM_NAK ||
		    memcmp(header->name, scom_names[SCOM_VER], SCOM_NAME_LENGTH))
			return SDISP_FOREIGN;

		message->reply.error = -EOPNOTSUPP;
		return SDISP_ANSWER;
	}

	/* A NAK does not say whether the frame was damaged or its value refused. */
	if (header->attention == SCOM_NAK) {
		/* But few units take BRT without a level as a query. */
		message->reply.error = name == SCOM_BRT && !sent->length ? -EOPNOTSUPP : -EBADMSG;
		return SDISP_ANSWER;
	}

	if (name == SCOM_MCC)
		return scom_mcc_value(message, data, header->length);

	return scom_own_value(&message->request, data, header->length, &message->reply) ?
	       SDISP_ANSWER : SDISP_CORRUPT;
}

static struct sdisp_scan scom_decode(struct sdisp_message *message, const u8 *bytes,
				     size_t length, bool ended)
{
	const struct scom_header *sent = (const struct scom_header *)message->frame.bytes;
	const struct scom_header *header = (const struct scom_header *)bytes;
	const u8 *data;

	/* One manual ends each message with it. */
	if (!bytes[0])
		return sdisp_scan(SDISP_PADDING, 1);
	if (bytes[0] != SCOM_ACK && bytes[0] != SCOM_NAK && bytes[0] != SCOM_REQUEST)
		return sdisp_scan(SDISP_NOISE, 1);

	/* Damage costs one byte only, since a good frame may begin inside a bad one. */
	if (length < sizeof(*header))
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);
	if (header->check != scom_check(header, offsetof(struct scom_header, check)))
		return sdisp_scan(SDISP_CORRUPT, 1);
	if (header->length > SCOM_DATA_MAX)
		return sdisp_scan(SDISP_OVERSIZED, sizeof(*header));

	if (length < scom_frame_length(header)) {
		if (ended)
			return sdisp_scan(SDISP_CORRUPT, 1);

		return sdisp_scan(scom_from_addressee(sent, header) ? SDISP_INCOMPLETE :
				  SDISP_UNDECIDED, 0);
	}

	data = bytes + sizeof(*header);
	if (header->length && data[header->length] != scom_check(data, header->length))
		return sdisp_scan(SDISP_CORRUPT, 1);

	return sdisp_scan(scom_judge(message, header, data), scom_frame_length(header));
}

const struct sdisp_protocol sdisp_hatteland_protocol = {
	.name = "scom",
	.models = sdisp_scom_models,
	.encode = scom_encode,
	.wrap = scom_wrap,
	.decode = scom_decode,
	/* VER is the manual's keep-alive, but may be sent only once a second. */
	.ping = SDISP_MANUFACTURER,
	.more_forms = 1,
	.lone_address = SCOM_BROADCAST,
	.last_address = SCOM_BUS_SIZE - 1,
	.gap_chars = 5,
	.backlight_gap_ms = 250,
};
