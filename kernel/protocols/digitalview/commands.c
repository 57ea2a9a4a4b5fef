// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Digital View command set, on a bare link or inside Hatteland's frames.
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

#include "../../compat/hex.h"
#include "digitalview.h"

#define DV_OPCODE_AVAILABLE	0xc4

#define CODE(letter, digit)	((letter) << 8 | (digit))

const struct sdisp_choice sdisp_dv_inputs[] = {
	[DV_VGA1]		= { "vga1", CODE('A', '1') },
	[DV_VGA2]		= { "vga2", CODE('A', '2') },
	[DV_COMPOSITE1]		= { "composite1", CODE('B', '1') },
	[DV_COMPOSITE2]		= { "composite2", CODE('B', '2') },
	[DV_COMPOSITE3]		= { "composite3", CODE('B', '3') },
	[DV_SVIDEO1]		= { "svideo1", CODE('C', '1') },
	[DV_SVIDEO2]		= { "svideo2", CODE('C', '2') },
	[DV_SVIDEO3]		= { "svideo3", CODE('C', '3') },
	[DV_COMPONENT1]		= { "component1", CODE('D', '1') },
	[DV_COMPONENT2]		= { "component2", CODE('D', '2') },
	[DV_SDI1]		= { "sdi1", CODE('E', '1') },
	[DV_SDI2]		= { "sdi2", CODE('E', '2') },
	[DV_DVI1]		= { "dvi1", CODE('F', '1') },
	[DV_HDCOMPONENT1]	= { "hdcomponent1", CODE('G', '1') },
	[DV_HDMI1]		= { "hdmi1", CODE('H', '1') },
	[DV_HDMI2]		= { "hdmi2", CODE('H', '2') },
	[DV_HDMI3]		= { "hdmi3", CODE('H', '3') },
	[DV_DP1]		= { "dp1", CODE('P', '1') },
	[DV_NO_INPUT]		= { "none", CODE('0', '0'), .read_only = true },
	{ }
};

const struct sdisp_choice sdisp_dv_keys[] = {
	{ "menu", 0xf7 }, { "up", 0xfb }, { "down", 0xfa }, { "left", 0xfd }, { "right", 0xfc },
	{ }
};

const struct sdisp_choice sdisp_dv_power[] = {
	[SDISP_POWER_ON]	= { "on", '1' },
	[SDISP_POWER_STANDBY]	= { "standby", '0' },
	{ }
};

const struct sdisp_choice sdisp_dv_wide_modes[] = {
	{ "1280x768", '0' }, { "1360x768", '1' }, { "1366x768", '2' }, { "1368x768", '3' },
	{ }
};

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

/* Returns the length, at most DV_COMMAND_MAX. */
size_t sdisp_dv_command(const struct sdisp_request *request, u8 *command)
{
	const struct sdisp_control *control = request->control;
	u8 *out = command;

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

size_t sdisp_dv_shortest_value(const struct sdisp_request *request)
{
	if (request->op == SDISP_OP_CHECK || dv_expects_text(request))
		return 1;

	return request->control->digits;
}

size_t sdisp_dv_longest_value(const struct sdisp_request *request)
{
	if (request->op == SDISP_OP_CHECK)
		return 1;
	if (dv_expects_text(request))
		return SDISP_TEXT_SIZE - 1;

	return request->control->digits + request->control->tail;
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
	case DV_SECOND_CODE:
		return dv_get_choice(control->choices, value + 1, length - 1);
	case DV_HUNDREDS:
		number = sdisp_hex(value, length);
		return number < 0 ? number : number * 100;
	default:
		if (control->choices)
			return dv_get_choice(control->choices, value, length);
		if (sdisp_kind(control) != SDISP_KIND_SWITCH)
			return sdisp_hex(value, length);

		/* The SP-1920's manual prints the letter for the digit. */
		number = toupper(value[0]) == 'O' ? 0 : dv_get_bit(value[0]);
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
	size_t needed = sdisp_dv_shortest_value(request);
	int number;

	reply->echo_only = !length;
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
