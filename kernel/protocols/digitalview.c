// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Digital View command set, which Chassis Plans also uses.
 *
 *	request:  opcode [letter] argument
 *	reply:    opcode [letter] argument value
 *
 * The opcode is the only byte with its top bit set; the rest is ASCII, with
 * numbers in hex. There is no length, terminator or checksum.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "digitalview.h"

#define DV_OPCODE_AVAILABLE	0xc4

static u8 *dv_put_hex(u8 *out, u32 value, unsigned int digits)
{
	while (digits--)
		*out++ = hex_asc_upper_lo(value >> (4 * digits));

	return out;
}

static u8 *dv_put_code(u8 *out, u16 code)
{
	if (code >> 8)
		*out++ = code >> 8;
	*out++ = code & 0xff;

	return out;
}

static u8 *dv_put_value(u8 *out, const struct sdisp_control *control, s32 value)
{
	if (control->choices)
		return dv_put_code(out, control->choices[value].code);

	return dv_put_hex(out, control->flags & SDISP_INVERTED ? !value : value, control->digits);
}

static u8 *dv_put_argument(u8 *out, const struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;

	if (request->input) {
		*out++ = request->op == SDISP_OP_SET ? 'i' : 'o';
		out = dv_put_code(out, request->input->code);
	}

	switch (request->op) {
	case SDISP_OP_SET:
		return dv_put_value(out, control, request->value);
	case SDISP_OP_GET:
		/* What can only be read needs no "?". */
		if (!request->input && control->flags & SDISP_CAN_SET)
			*out++ = '?';
		break;
	case SDISP_OP_GET_MIN:
		*out++ = 'n';
		break;
	case SDISP_OP_GET_MAX:
		*out++ = 'm';
		break;
	case SDISP_OP_RESET:
		*out++ = 'R';
		break;
	case SDISP_OP_STEP:
		*out++ = request->value > 0 ? '+' : '-';
		break;
	default:
		break;
	}

	return out;
}

/* Returns the length, at most DV_COMMAND_MAX, or 0 for a variant: there are none. */
size_t sdisp_dv_command(const struct sdisp_request *request, u8 *command)
{
	const struct sdisp_control *control = request->control;
	u8 *out = command;

	if (request->variant)
		return 0;

	if (request->op == SDISP_OP_CHECK) {
		*out++ = DV_OPCODE_AVAILABLE;
		out = dv_put_hex(out, control->code, 2);
	} else if (control->format == DV_BUTTON) {
		*out++ = control->choices[request->value].code;
	} else {
		*out++ = control->code;
		if (control->item)
			*out++ = control->item;
		out = dv_put_argument(out, request);
	}

	return out - command;
}

static bool dv_expects_text(const struct sdisp_request *request)
{
	return request->op == SDISP_OP_GET && sdisp_kind(request->control) == SDISP_KIND_TEXT;
}

static size_t dv_shortest_value(const struct sdisp_request *request)
{
	if (request->op == SDISP_OP_CHECK || dv_expects_text(request))
		return 1;

	return request->control->digits;
}

static size_t dv_longest_value(const struct sdisp_request *request)
{
	if (request->op == SDISP_OP_CHECK)
		return 1;
	if (dv_expects_text(request))
		return SDISP_TEXT_SIZE - 1;

	return request->control->digits + request->control->tail;
}

static int dv_get_hex(const u8 *value, size_t digits)
{
	int number = 0;

	while (digits--) {
		int digit = hex_to_bin(*value++);

		if (digit < 0)
			return -EBADMSG;
		number = number << 4 | digit;
	}

	return number;
}

static int dv_get_bit(u8 value)
{
	return value == '0' || value == '1' ? value - '0' : -EBADMSG;
}

static int dv_get_choice(const struct sdisp_choice *choices, const u8 *value, size_t length)
{
	u16 code = 0;
	int i;

	while (length--)
		code = code << 8 | toupper(*value++);

	for (i = 0; choices[i].word; i++)
		if (choices[i].code == code)
			return i;

	return -EBADMSG;
}

/* Returns the value, which is never negative, or an errno. */
static int dv_get_number(const struct sdisp_request *request, const u8 *value, size_t length)
{
	const struct sdisp_control *control = request->control;
	int number;

	if (request->op == SDISP_OP_CHECK)
		return dv_get_bit(value[0]);

	switch (control->format) {
	case DV_RESULT:
		return dv_get_bit(value[0]) ?: -EIO;
	case DV_CODE:
		return dv_get_choice(control->choices, value, length);
	case DV_SECOND_CODE:
		return dv_get_choice(control->choices, value + 1, length - 1);
	case DV_HUNDREDS:
		number = dv_get_hex(value, length);
		return number < 0 ? number : number * 100;
	default:
		if (sdisp_kind(control) != SDISP_KIND_SWITCH)
			return dv_get_hex(value, length);

		number = dv_get_bit(value[0]);
		return number >= 0 && control->flags & SDISP_INVERTED ? !number : number;
	}
}

static void dv_get_text(const struct sdisp_control *control, const u8 *value, size_t length,
			struct sdisp_reply *reply)
{
	char *text = reply->text;

	sdisp_reply_text(reply, value, length);

	if (control->format == DV_VERSION && strspn(text, "0123456789") == 4 && !text[4]) {
		memmove(text + 3, text + 2, 3);
		text[2] = '.';
	}
}

/* Interprets what follows the echo. Characters beyond the value are ignored. */
void sdisp_dv_value(const struct sdisp_request *request, const u8 *value, size_t length,
		    struct sdisp_reply *reply)
{
	size_t needed = dv_shortest_value(request);
	int number;

	if (!needed)
		return;

	if (!length) {
		/* Some settings are only echoed. A query tells whether they took effect. */
		if (sdisp_op_writes(request->op) && request->op != SDISP_OP_PRESS)
			reply->unverified = true;
		else
			reply->error = -ETIMEDOUT;
		return;
	}

	if (dv_expects_text(request)) {
		dv_get_text(request->control, value, length, reply);
		return;
	}

	/* Hatteland's answer for an analogue setting while the input is digital */
	if (length == 1 && value[0] == '?') {
		reply->error = -EBUSY;
		return;
	}

	number = length < needed ? -EBADMSG : dv_get_number(request, value, needed);
	if (number < 0)
		reply->error = number;
	else
		sdisp_reply_value(reply, number);
}

static bool dv_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	frame->length = sdisp_dv_command(request, frame->bytes);
	frame->timeout_ms = sdisp_timeout_ms(request, DV_TIMEOUT_MS);

	return frame->length;
}

static bool dv_wrap(u8 address, const u8 *command, size_t length, struct sdisp_frame *frame)
{
	if (!length || length > sizeof(frame->bytes))
		return false;

	memcpy(frame->bytes, command, length);
	frame->length = length;

	return true;
}

static struct sdisp_scan dv_decode(struct sdisp_message *message, const u8 *data,
				   size_t length, bool ended)
{
	const struct sdisp_request *request = &message->request;
	struct sdisp_reply *reply = &message->reply;
	size_t longest = dv_longest_value(request);
	size_t echo = message->frame.length;
	size_t i, count = 0;

	for (i = 0; i < min(echo, length); i++)
		if (data[i] != message->frame.bytes[i] &&
		    (!i || !isascii(data[i]) ||
		     toupper(data[i]) != toupper(message->frame.bytes[i])))
			return sdisp_scan(SDISP_NOISE, 1);

	if (length < echo)
		return ended ? sdisp_scan(SDISP_CORRUPT, length) : sdisp_scan(SDISP_INCOMPLETE, 0);

	while (count < longest && echo + count < length && isascii(data[echo + count]))
		count++;

	if (count < longest && echo + count == length && !ended)
		return sdisp_scan(count < dv_shortest_value(request) ? SDISP_INCOMPLETE :
				  SDISP_UNDECIDED, 0);

	/* The echo and then another opcode: the real answer may be that one. */
	if (longest && !count && length > echo)
		return sdisp_scan(SDISP_ECHO, echo);

	sdisp_dv_value(request, data + echo, count, reply);

	/* A loopback plug echoes too, so this is no sign of a display. */
	if (reply->error == -ETIMEDOUT)
		return sdisp_scan(SDISP_ECHO, echo);
	if (reply->error == -EBADMSG)
		return sdisp_scan(SDISP_CORRUPT, echo + count);

	reply->unverified = true;

	return sdisp_scan(SDISP_ANSWER, echo + count);
}

const struct sdisp_protocol sdisp_dv_protocol = {
	.name = "digitalview",
	.models = sdisp_dv_models,
	.encode = dv_encode,
	.wrap = dv_wrap,
	.decode = dv_decode,
	/* The one command that is in every board's manual */
	.ping = SDISP_BLACK_LEVEL,
	.unframed = true,
};
