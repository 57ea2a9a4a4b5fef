// SPDX-License-Identifier: GPL-2.0-only
/* Look-ups in the protocols' tables, and what they all need. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "protocol.h"

static_assert(SDISP_NR_IDS <= 64);

const struct sdisp_model *sdisp_find_model(const struct sdisp_protocol *protocol,
					   const char *compatible)
{
	const struct sdisp_model *model;

	for (model = protocol->models; model->compatible; model++)
		if (!strcasecmp(model->compatible, compatible))
			return model;

	return NULL;
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_find_model);

static const struct sdisp_control *own_row(const struct sdisp_model *model, enum sdisp_id id)
{
	const struct sdisp_control *control;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(model->tables) && model->tables[i]; i++)
		for (control = model->tables[i]; control->flags; control++)
			if (control->id == id)
				return control;

	return NULL;
}

/* The row of a control that the model has or may have, or NULL */
const struct sdisp_control *sdisp_model_control(const struct sdisp_protocol *protocol,
						const struct sdisp_model *model, enum sdisp_id id)
{
	const struct sdisp_control *control = own_row(model, id);

	if (control)
		return control;

	control = own_row(protocol->models, id);

	/* Nobody would see an internal one appear, and it might take the backlight over. */
	if (control && (control->flags & (SDISP_OPTIONAL | SDISP_INTERNAL)) == SDISP_OPTIONAL)
		return control;

	return NULL;
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_model_control);

/* Whether the control exists without the display having confirmed it */
bool sdisp_model_vouches(const struct sdisp_protocol *protocol, const struct sdisp_model *model,
			 const struct sdisp_control *control)
{
	if (!(control->flags & SDISP_OPTIONAL))
		return true;

	return model != protocol->models && !(model->optional >> control->id & 1) &&
	       own_row(model, control->id);
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_model_vouches);

/* Builds the frame of the message's request; false if it has none. */
bool sdisp_encode(const struct sdisp_protocol *protocol, struct sdisp_message *message)
{
	message->frame = (struct sdisp_frame){ };

	return protocol->encode(&message->request, &message->frame);
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_encode);

/* As sdisp_decode_fn, but it clears the reply, and knows the echo of a two-wire line. */
struct sdisp_scan sdisp_decode(const struct sdisp_protocol *protocol, struct sdisp_message *message,
			       const u8 *data, size_t length, bool ended)
{
	const struct sdisp_frame *frame = &message->frame;

	message->reply = (struct sdisp_reply){ .sender = SDISP_NO_ADDRESS };

	if (!(protocol->flags & SDISP_REPLY_REPEATS) &&
	    !memcmp(data, frame->bytes, min_t(size_t, length, frame->length))) {
		if (length >= frame->length)
			return sdisp_scan(SDISP_ECHO, frame->length);
		if (!ended)
			return sdisp_scan(SDISP_INCOMPLETE, 0);
	}

	return protocol->decode(message, data, length, ended);
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_decode);

u16 sdisp_timeout_ms(const struct sdisp_request *request, u16 usual_ms)
{
	if (sdisp_op_writes(request->op) && sdisp_control_info[request->control->id].slow)
		return SDISP_SLOW_TIMEOUT_MS;

	return usual_ms;
}

u8 sdisp_sum(const u8 *data, size_t length)
{
	u8 sum = 0;

	while (length--)
		sum += *data++;

	return sum;
}

u8 sdisp_xor(const u8 *data, size_t length)
{
	u8 sum = 0;

	while (length--)
		sum ^= *data++;

	return sum;
}

/* Returns the value of up to seven hex digits, or -EBADMSG. */
int sdisp_hex(const u8 *text, size_t digits)
{
	int number = 0;

	while (digits--) {
		int digit = hex_to_bin(*text++);

		if (digit < 0)
			return -EBADMSG;
		number = number << 4 | digit;
	}

	return number;
}

/* For rows that give the codes of their words or switch positions: what a write sends */
u16 sdisp_value_code(const struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;

	if (control->choices)
		return control->choices[request->value].code;
	if (sdisp_kind(control) == SDISP_KIND_SWITCH)
		return request->value ? control->max : control->min;

	return request->value;
}

static bool choice_reads_as(const struct sdisp_choice *choice, u16 code)
{
	return choice->code == code || (code && (choice->reported[0] == code ||
						 choice->reported[1] == code ||
						 choice->fallback == code));
}

/* And the reverse */
void sdisp_reply_code(const struct sdisp_request *request, struct sdisp_reply *reply, u16 code)
{
	const struct sdisp_control *control = request->control;
	int i;

	if (!control->choices) {
		sdisp_reply_value(reply, sdisp_kind(control) == SDISP_KIND_SWITCH ?
					 code != control->min : code);
		return;
	}

	for (i = 0; control->choices[i].word; i++)
		if (choice_reads_as(&control->choices[i], code) &&
		    (!reply->has_value || i == request->value))
			sdisp_reply_value(reply, i);

	if (!reply->has_value)
		reply->error = -ENODATA;
}

void sdisp_reply_range(struct sdisp_reply *reply, s32 min, s32 max)
{
	reply->min = min;
	reply->max = max;
	reply->has_range = min < max;
}

void sdisp_reply_block(struct sdisp_reply *reply, const u8 *data, size_t length)
{
	reply->block.length = min_t(size_t, length, SDISP_BLOCK_MAX);
	memcpy(reply->block.bytes, data, reply->block.length);
}

/* A refusal that may mean standby, another source, a bad value or no such command */
void sdisp_reply_refusal(struct sdisp_reply *reply)
{
	reply->error = -EBUSY;
	reply->ambiguous = true;
}

void sdisp_reply_lacking(struct sdisp_reply *reply)
{
	reply->error = -EOPNOTSUPP;
	reply->lacking = true;
}

void sdisp_reply_value(struct sdisp_reply *reply, s32 value)
{
	reply->value = value;
	reply->has_value = true;
}

/* The text goes on to sysfs, udev and the log, so only printable ASCII is kept. */
void sdisp_reply_text(struct sdisp_reply *reply, const u8 *text, size_t length)
{
	size_t used = 0;
	size_t i;

	for (i = 0; i < length && text[i] && used < sizeof(reply->text) - 1; i++)
		if (isascii(text[i]) && isprint(text[i]) && (used || text[i] != ' '))
			reply->text[used++] = text[i];

	while (used && reply->text[used - 1] == ' ')
		used--;

	reply->text[used] = '\0';
}

/* The same for a text in pairs of hex digits; false if it is something else. */
bool sdisp_reply_hex_text(struct sdisp_reply *reply, const u8 *digits, size_t length)
{
	u8 text[SDISP_TEXT_SIZE];
	size_t i;

	for (i = 0; i < length / 2 && i < sizeof(text); i++) {
		int letter = sdisp_hex(digits + 2 * i, 2);

		if (letter < 0)
			return false;
		text[i] = letter;
	}
	sdisp_reply_text(reply, text, i);

	return !(length % 2);
}
