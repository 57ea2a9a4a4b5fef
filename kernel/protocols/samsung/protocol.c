// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung's Multiple Display Control.
 *
 *	request:  AA command id length data... sum
 *	reply:    AA FF id length 'A'|'N' command data... sum
 *
 * The sum leaves out the AA. Nothing is escaped, so any byte may be another AA.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "mdc.h"

#define MDC_START		0xaa
#define MDC_REPLY		0xff
#define MDC_ACK			'A'
#define MDC_NAK			'N'
#define MDC_GET_STATUS		0x00
#define MDC_NO_AUDIO		0xff
#define MDC_FAULT		0x01
#define MDC_HEALTH_LENGTH	6

/* Older displays know ID 0 by this number. */
#define MDC_OLD_ID_0		0xff

/* Colour temperatures are counted from 5000 K in thousands. */
#define MDC_OLD_KELVIN		SDISP_DIALECT_BIT(0)

/* Answers take 9 to 23 ms. Kept short, because an absent unit holds up the chain. */
#define MDC_TIMEOUT_MS		500
/* The silences seen in the field, with a margin */
#define MDC_POWER_ON_S		35
#define MDC_CHANGE_S		8

struct mdc_header {
	u8 start;
	u8 command;
	u8 id;
	u8 length;
} __packed;

#define MDC_OVERHEAD		(sizeof(struct mdc_header) + 1)

/* The old codes from FD on */
static const u8 mdc_old_warm[] = { 28, 30, 40 };

/* @command is the command and then the data. */
static bool mdc_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		     struct sdisp_frame *frame)
{
	struct mdc_header *header = (struct mdc_header *)frame->bytes;
	bool old_id = request->dialect & SDISP_FORM_MASK;

	if (!length || length - 1 + MDC_OVERHEAD > sizeof(frame->bytes) ||
	    (old_id && request->address))
		return false;
	length--;

	*header = (struct mdc_header){ MDC_START, command[0],
				       old_id ? MDC_OLD_ID_0 : request->address, length };
	memcpy(frame->bytes + sizeof(*header), command + 1, length);
	frame->length = length + MDC_OVERHEAD;
	frame->bytes[frame->length - 1] = sdisp_sum(frame->bytes + 1, frame->length - 2);

	return true;
}

/* Returns the old code of a colour temperature, or -1. */
static int mdc_old_kelvin(u8 hundreds)
{
	const u8 *warm = memchr(mdc_old_warm, hundreds, sizeof(mdc_old_warm));

	if (warm)
		return 0xfd + (warm - mdc_old_warm);

	return hundreds % 10 || hundreds > 150 ? -1 : (hundreds - 50) / 10;
}

/* Returns the command, or -1 if the request has no such variant. */
static int mdc_command(const struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;
	bool writes = sdisp_op_writes(request->op);

	if (request->variant > 1)
		return -1;
	if (control->format == MDC_STATUS && !writes)
		return request->variant || request->ping ? control->code : MDC_GET_STATUS;
	if (!request->variant || (writes && control->choices))
		return control->code;

	return control->format == MDC_BYTE && control->item ? control->item : -1;
}

/* Returns the data of a write, or -1. */
static int mdc_data(const struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;

	if (control->format == MDC_ACTION)
		return control->item;
	if (control->choices && request->variant)
		return control->choices[request->value].fallback ?: -1;
	if (control->format == MDC_KELVIN && request->dialect & MDC_OLD_KELVIN)
		return mdc_old_kelvin(sdisp_value_code(request));
	if (control->format == MDC_TONE)
		return control->max - request->value;

	return sdisp_value_code(request);
}

static bool mdc_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	bool writes = sdisp_op_writes(request->op);
	int command = mdc_command(request);
	int data = writes ? mdc_data(request) : 0;
	enum sdisp_id id = request->control->id;

	frame->timeout_ms = MDC_TIMEOUT_MS;
	if (sdisp_powers_on(request))
		frame->holdoff_s = MDC_POWER_ON_S;
	else if (writes && sdisp_control_info[id].slow && id != SDISP_POWER_STATE)
		frame->holdoff_s = MDC_CHANGE_S;
	if (request->op == SDISP_OP_PRESS)
		frame->timeout_ms = sdisp_timeout_ms(request, MDC_TIMEOUT_MS);

	return command >= 0 && data >= 0 &&
	       mdc_wrap(request, (const u8[]){ command, data }, 1 + writes, frame);
}

static void mdc_read_byte(const struct sdisp_request *request, struct sdisp_reply *reply, u8 byte)
{
	const struct sdisp_control *control = request->control;

	if (byte == MDC_NO_AUDIO && (control->id == SDISP_VOLUME || control->id == SDISP_MUTE)) {
		reply->error = -EOPNOTSUPP;
		return;
	}

	if (control->format == MDC_KELVIN && (byte <= 0x0a || byte >= 0xfd)) {
		byte = byte >= 0xfd ? mdc_old_warm[byte - 0xfd] : 50 + 10 * byte;
		reply->dialect = MDC_OLD_KELVIN;
	}

	if (control->format != MDC_TONE)
		sdisp_reply_code(request, reply, byte);
	else if (byte <= control->max)
		sdisp_reply_value(reply, control->max - byte);
	else	/* The tone is switched off. */
		reply->error = -ENODATA;
}

static void mdc_unpack(const struct sdisp_request *request, struct sdisp_reply *reply)
{
	const struct sdisp_control *control = request->control;
	const u8 *bytes = reply->block.bytes;
	s32 present = 0;
	int i;

	switch (control->id) {
	case SDISP_FAULTS:
		for (i = 0; control->choices[i].word; i++)
			if (bytes[control->choices[i].code] == MDC_FAULT)
				present |= BIT(i);
		sdisp_reply_value(reply, present);
		break;
	case SDISP_SIGNAL_PRESENT:
		sdisp_reply_value(reply, bytes[control->item] != MDC_FAULT);
		break;
	case SDISP_TEMPERATURE_1:
		sdisp_reply_value(reply, bytes[control->item] * 1000);
		break;
	default:
		/* In standby the sound always reads as muted. */
		if (control->flags & SDISP_NEEDS_POWER && !bytes[0])
			reply->error = -EBUSY;
		else
			mdc_read_byte(request, reply, bytes[control->item]);
	}
}

/* Returns false if the data cannot be an answer to this command. */
static bool mdc_read(struct sdisp_message *message, u8 command, const u8 *data, size_t length)
{
	const struct sdisp_request *request = &message->request;
	struct sdisp_reply *reply = &message->reply;
	u8 format = request->control->format;
	u32 tens_of_minutes = 0;

	if (request->op == SDISP_OP_PRESS)
		return true;

	if (format == MDC_TEXT) {
		sdisp_reply_text(reply, data, length);
	} else if (format == MDC_HOURS) {
		if (length < 2 || length > sizeof(tens_of_minutes))
			return false;
		while (length--)
			tens_of_minutes = tens_of_minutes << 8 | *data++;
		sdisp_reply_value(reply, tens_of_minutes / 6);
	} else if (format == MDC_HEALTH || command == MDC_GET_STATUS) {
		if (length < MDC_HEALTH_LENGTH)
			return false;
		sdisp_reply_block(reply, data, length);
		mdc_unpack(request, reply);
	} else {
		if (!length)
			return false;
		mdc_read_byte(request, reply, data[0]);
		if (sdisp_powers_on(request) && reply->has_value && reply->value == SDISP_POWER_ON)
			reply->value = SDISP_POWER_WARMING;
	}

	return true;
}

static struct sdisp_scan mdc_decode(struct sdisp_message *message, const u8 *bytes, size_t length,
				    bool ended)
{
	const struct mdc_header *sent = (const struct mdc_header *)message->frame.bytes;
	const struct mdc_header *header = (const struct mdc_header *)bytes;
	const u8 *data = bytes + sizeof(*header);
	size_t total;

	if (bytes[0] != MDC_START || (length > 1 && bytes[1] != MDC_REPLY))
		return sdisp_scan(SDISP_NOISE, 1);

	/* Damage costs one byte only, since a good frame may begin inside a bad one. */
	if (length < sizeof(*header))
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);

	total = header->length + MDC_OVERHEAD;
	if (total > SDISP_REPLY_MAX)
		return sdisp_scan(SDISP_OVERSIZED, 1);
	if (length < total)
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);
	if (header->length < 2 || sdisp_sum(bytes + 1, total - 2) != bytes[total - 1] ||
	    (data[0] != MDC_ACK && data[0] != MDC_NAK))
		return sdisp_scan(SDISP_CORRUPT, 1);

	if ((header->id != sent->id && header->id != message->request.address) ||
	    data[1] != sent->command)
		return sdisp_scan(SDISP_FOREIGN, total);

	if (data[0] == MDC_NAK)
		sdisp_reply_refusal(&message->reply);
	else if (!mdc_read(message, data[1], data + 2, header->length - 2))
		return sdisp_scan(SDISP_CORRUPT, total);

	return sdisp_scan(SDISP_ANSWER, total);
}

const struct sdisp_protocol sdisp_samsung_protocol = {
	.name = "mdc",
	.models = sdisp_mdc_models,
	.encode = mdc_encode,
	.wrap = mdc_wrap,
	.decode = mdc_decode,
	.unpack = mdc_unpack,
	.ping = SDISP_POWER_STATE,
	.more_forms = 1,
	.last_address = 253,
	/* Mute is refused for 2 s after a change of volume. */
	.busy_ms = 2500,
};
