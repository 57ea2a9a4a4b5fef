// SPDX-License-Identifier: GPL-2.0-only
/*
 * LG's RS-232C protocol. All is ASCII, with numbers in hex and no checksum.
 *
 *	request:  "mg 01 32\r"	two letters, ID, data; the data of a query is ff
 *	reply:    "g 01 OK32x"	the second letter, ID, OK or NG, data
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "lg.h"

#define LG_QUERY		0xff
#define LG_ID_DIGITS_MAX	3

/* kd on a TV, which stays lit for its menu */
#define LG_VIDEO_OFF		0x10

/* xu counts from here on the models that have kelvin, and stops short of it on the others. */
#define LG_KELVIN_FIRST		0x70

/* The colour tone is ku, which has three values. */
#define LG_OLD_TONE		SDISP_DIALECT_BIT(0)

/* LG gives no figures. These are what clients in the field allow, with a margin. */
#define LG_TIMEOUT_MS		1000
#define LG_POWER_ON_S		25
#define LG_CHANGE_S		6

/* ku's codes, from warm to cool */
static const u8 lg_old_tones[] = { 0x02, 0x00, 0x01 };

/* For each form: most take two digits, some signage three and some small displays one. */
static const u8 lg_id_digits[] = { 2, 3, 1 };

/* @command is the two letters and then the data, in binary. */
static bool lg_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		    struct sdisp_frame *frame)
{
	unsigned int form = request->dialect & SDISP_FORM_MASK;
	char *text = (char *)frame->bytes;
	size_t i, used;

	if (length < 3 || 3 * length + LG_ID_DIGITS_MAX >= sizeof(frame->bytes) ||
	    form >= ARRAY_SIZE(lg_id_digits))
		return false;

	used = snprintf(text, sizeof(frame->bytes), "%c%c %0*x", command[0], command[1],
			lg_id_digits[form], request->address);
	for (i = 2; i < length; i++)
		used += snprintf(text + used, sizeof(frame->bytes) - used, " %02x", command[i]);
	text[used] = '\r';
	frame->length = used + 1;

	return true;
}

/* A display may lack either command, mostly the first, so each variant asks for one alone. */
static unsigned int lg_fault(const struct sdisp_request *request)
{
	return request->variant ? 2 - request->variant : request->step;
}

static bool lg_uses_old_tone(const struct sdisp_request *request)
{
	return request->control->format == LG_TONE &&
	       (request->variant || request->dialect & LG_OLD_TONE);
}

/* Returns the data of a write, or -1. */
static int lg_data(const struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;

	if (request->variant)
		return request->variant == 1 && control->choices ?
		       control->choices[request->value].fallback ?: -1 : -1;
	if (control->format == LG_ACTION)
		return control->item;
	if (control->format == LG_KELVIN)
		return LG_KELVIN_FIRST + (request->value - control->min) / control->step;
	if (lg_uses_old_tone(request))
		return (u32)request->value < sizeof(lg_old_tones) ?
		       lg_old_tones[request->value] : -1;

	return sdisp_value_code(request);
}

static bool lg_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	u16 code = lg_uses_old_tone(request) ? LG_COMMAND('k', 'u') : control->code;
	int data = control->format == LG_STATUS ? control->item : LG_QUERY;

	frame->timeout_ms = LG_TIMEOUT_MS;

	if (sdisp_op_writes(request->op)) {
		data = lg_data(request);
		if (data < 0 || data >= LG_QUERY)
			return false;
		if (sdisp_powers_on(request))
			frame->holdoff_s = LG_POWER_ON_S;
		else if (control->id == SDISP_INPUT || control->id == SDISP_PICTURE_MUTE ||
			 control->format == LG_ACTION)
			frame->holdoff_s = LG_CHANGE_S;
		if (request->op == SDISP_OP_PRESS)
			frame->timeout_ms = sdisp_timeout_ms(request, LG_TIMEOUT_MS);
	} else if (control->format == LG_FAULTS && request->variant <= 2) {
		code = control->choices[lg_fault(request)].code;
		frame->more = !request->variant && !request->step;
	} else if (request->variant > (control->format == LG_TONE)) {
		return false;
	}

	return lg_wrap(request, (const u8[]){ code >> 8, code & 0xff, data, LG_QUERY },
		       control->format == LG_STATUS ? 4 : 3, frame);
}

static enum sdisp_verdict lg_read_number(const struct sdisp_request *request,
					 struct sdisp_reply *reply, int number)
{
	const struct sdisp_control *control = request->control;
	u8 faults = request->step ? request->block.bytes[0] : 0;
	const u8 *tone;

	switch (control->format) {
	case LG_TONE:
	case LG_KELVIN:
		if (lg_uses_old_tone(request)) {
			tone = memchr(lg_old_tones, number, sizeof(lg_old_tones));
			if (!tone)
				return SDISP_CORRUPT;
			sdisp_reply_value(reply, tone - lg_old_tones);
			sdisp_reply_range(reply, 0, sizeof(lg_old_tones) - 1);
			reply->dialect = LG_OLD_TONE;
		} else if ((number >= LG_KELVIN_FIRST) != (control->format == LG_KELVIN)) {
			sdisp_reply_lacking(reply);
		} else if (control->format == LG_KELVIN) {
			sdisp_reply_value(reply, control->min +
						 (number - LG_KELVIN_FIRST) * control->step);
		} else {
			sdisp_reply_value(reply, number);
		}
		break;
	case LG_FAULTS:
		faults |= !number << lg_fault(request);
		sdisp_reply_block(reply, &faults, 1);
		sdisp_reply_value(reply, faults);
		break;
	case LG_CELSIUS:
		sdisp_reply_value(reply, number * 1000);
		break;
	case LG_STATUS:
		sdisp_reply_value(reply, number == control->max);
		break;
	default:
		sdisp_reply_code(request, reply, number);
		reply->partly = control->id == SDISP_PICTURE_MUTE && number == LG_VIDEO_OFF;
	}

	return SDISP_ANSWER;
}

static enum sdisp_verdict lg_read(const struct sdisp_request *request, struct sdisp_reply *reply,
				  const u8 *data, size_t length)
{
	const struct sdisp_control *control = request->control;
	int number;

	switch (control->format) {
	case LG_HEX_TEXT:
		return sdisp_reply_hex_text(reply, data, length) ? SDISP_ANSWER : SDISP_CORRUPT;
	case LG_VERSION:
	case LG_TEXT:
		sdisp_reply_text(reply, data, length);
		if (control->format == LG_VERSION && length == 6 &&
		    strspn(reply->text, "0123456789") == 6)
			sprintf(reply->text, "%.2s.%.2s.%.2s", data, data + 2, data + 4);
		return SDISP_ANSWER;
	case LG_STATUS:
		if (length != 4 || sdisp_hex(data, 2) != control->item)
			return SDISP_FOREIGN;
		data += 2;
		length -= 2;
		break;
	default:
		break;
	}

	/* Hours come in any width. */
	for (; control->id == SDISP_RUNNING_HOURS && length > 1 && *data == '0'; length--)
		data++;

	number = length && length < 8 ? sdisp_hex(data, length) : -EBADMSG;
	if (number >= 0 && control->id == SDISP_RUNNING_HOURS) {
		sdisp_reply_value(reply, number);
		return SDISP_ANSWER;
	}

	return number < 0 || length != 2 ? SDISP_CORRUPT : lg_read_number(request, reply, number);
}

/* Returns the length of "g 01 OK", 0 if it is not yet whole, or -1 if it is something else. */
static int lg_header(const u8 *bytes, size_t length, int *id)
{
	size_t end = 2;

	if (!islower(bytes[0]) || (length > 1 && bytes[1] != ' '))
		return -1;

	while (end < length && isxdigit(bytes[end]))
		end++;
	if (end > 2 + LG_ID_DIGITS_MAX || (end < length && (end == 2 || bytes[end] != ' ')))
		return -1;
	if (length < end + 3)
		return 0;

	*id = sdisp_hex(bytes + 2, end - 2);

	return memcmp(bytes + end, " OK", 3) && memcmp(bytes + end, " NG", 3) ? -1 : end + 3;
}

static struct sdisp_scan lg_decode(struct sdisp_message *message, const u8 *bytes, size_t length,
				   bool ended)
{
	const struct sdisp_request *request = &message->request;
	struct sdisp_reply *reply = &message->reply;
	int id = 0, header = lg_header(bytes, length, &id);
	const u8 *end = bytes + header;
	size_t total;

	if (bytes[0] == '\r' || bytes[0] == '\n')
		return sdisp_scan(SDISP_PADDING, 1);
	if (header < 0)
		return sdisp_scan(SDISP_NOISE, 1);

	while (header && end < bytes + length && *end != 'x')
		end++;
	if (!header || end == bytes + length)
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);

	total = end + 1 - bytes;
	if (bytes[0] != message->frame.bytes[1] || id != request->address)
		return sdisp_scan(SDISP_FOREIGN, total);

	if (bytes[header - 1] == 'G') {
		sdisp_reply_refusal(reply);
	} else if (sdisp_powers_on(request)) {
		sdisp_reply_value(reply, SDISP_POWER_WARMING);
	} else if (!sdisp_op_writes(request->op)) {
		/* The OK of a write only repeats its data, so that is no value. */
		enum sdisp_verdict verdict = lg_read(request, reply, bytes + header,
						     total - header - 1);

		reply->unverified = true;
		/* A reply that lost its end runs into the next one. */
		return sdisp_scan(verdict, verdict == SDISP_CORRUPT ? header : total);
	}

	return sdisp_scan(SDISP_ANSWER, total);
}

const struct sdisp_protocol sdisp_lg_protocol = {
	.name = "lg",
	.models = sdisp_lg_models,
	.encode = lg_encode,
	.wrap = lg_wrap,
	.decode = lg_decode,
	.ping = SDISP_POWER_STATE,
	.more_forms = ARRAY_SIZE(lg_id_digits) - 1,
	.lone_address = 1,
	.first_address = 1,
	.last_address = 1000,
	/* Lets the CR LF pass that some TVs add. */
	.gap_chars = 2,
};
