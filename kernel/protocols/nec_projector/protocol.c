// SPDX-License-Identifier: GPL-2.0-only
/*
 * NEC's projector protocol.
 *
 *	class command projector model:4|length:12 data... sum
 *
 * A reply repeats the command, and the class with a flag for ACK or for NAK.
 * Numbers in the data are little-endian.
 */

#include <asm/byteorder.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "nec.h"

#define NEC_CLASS		GENMASK(1, 0)
#define NEC_IS_REPLY		BIT(5)
#define NEC_IS_NAK		BIT(7)
#define NEC_LENGTH		GENMASK(11, 0)

/* NEC specifies neither. Clients in the field work with these. */
#define NEC_TIMEOUT_MS		2000
#define NEC_GAP_MS		100

struct nec_header {
	u8 class;
	u8 command;
	u8 projector;
	__be16 length;
} __packed;

#define NEC_OVERHEAD		(sizeof(struct nec_header) + 1)

/* NAK codes that hold for good, as does 00 00 */
#define NEC_NOT_ON_THIS_MODEL	0x0001
#define NEC_NO_SUCH_GAIN	0x0300

#define NEC_POWER_IS_OFF	0x020d

/* 305-3 */
struct nec_status {
	u8 echo;
	u8 power;
	u8 content;
	__be16 input;
	u8 standard;
	u8 switches[4];
} __packed;

#define NEC_CONTENT_NO_SIGNAL	0x01
#define NEC_NOT_REPORTED	0xff

/* 060-1, and the older 060 as far as the current level */
struct nec_gain {
	u8 state;
	__le16 max;
	__le16 min;
	__le16 preset;
	__le16 level;
	__le16 steps[2];
	u8 preset_valid;
} __packed;

#define NEC_GAIN_HIDDEN		0x00

/* 037-4 */
struct nec_lamp {
	u8 echo[2];
	__le32 value;
} __packed;

/* @command is the class, the command and then the data. */
static bool nec_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		     struct sdisp_frame *frame)
{
	struct nec_header *header = (struct nec_header *)frame->bytes;

	if (length < 2 || length - 2 + NEC_OVERHEAD > sizeof(frame->bytes))
		return false;
	length -= 2;

	/* Projector 0 and model 0 address whatever is on the cable. */
	*header = (struct nec_header){ command[0], command[1], 0, cpu_to_be16(length) };
	memcpy(frame->bytes + sizeof(*header), command + 2, length);
	frame->length = length + NEC_OVERHEAD;
	frame->bytes[frame->length - 1] = sdisp_sum(frame->bytes, frame->length - 1);

	return true;
}

#define nec_frame(frame, ...) \
	nec_wrap(NULL, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }), frame)

/* Which query a projector answers, if any, depends on its age. */
static bool nec_encode_gain_query(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	bool sound = control->code == NEC_SOUND;
	u8 gain = control->code;

	/* 060-1 has no place for the item that tells bass from volume. */
	if (sound && control->item)
		return !request->variant && nec_frame(frame, 0x03, 0x04, gain, control->item, 0);

	switch (request->variant) {
	case 0:
		return nec_frame(frame, 0x03, 0x05, gain, 0, 0);
	case 1:
		return gain != NEC_LIGHT && nec_frame(frame, 0x03, 0x04, gain, 0, 0);
	case 2:
		return !sound && nec_frame(frame, 0x03, 0x04, gain, control->item, 0);
	default:
		return false;
	}
}

static bool nec_encode_query(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;

	if (control->format == NEC_ADJUST)
		return nec_encode_gain_query(request, frame);
	if (request->variant)
		return false;

	switch (control->format) {
	case NEC_NAME:
		return nec_frame(frame, 0x00, 0xbf, 0x00);
	case NEC_SERIAL:
		return nec_frame(frame, 0x00, 0xbf, 0x01, 0x06);
	case NEC_LAMP:
		return nec_frame(frame, 0x03, 0x96, 0x00, control->item);
	case NEC_FAULTS:
		return nec_frame(frame, 0x00, 0x88);
	default:
		return nec_frame(frame, 0x00, 0xbf, 0x02);
	}
}

static bool nec_encode_change(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	const struct sdisp_control *control = request->control;
	u16 value = request->value;
	u8 code = control->choices ? control->choices[value].code : control->code;

	if (request->variant) {
		if (request->variant > 1 || !control->choices || !control->choices[value].fallback)
			return false;
		code = control->choices[value].fallback;
	}

	switch (control->format) {
	case NEC_ADJUST:
		return nec_frame(frame, 0x03, 0x10, code, control->item,
				 request->op == SDISP_OP_STEP, value & 0xff, value >> 8);
	case NEC_POWER:
		return nec_frame(frame, 0x02, code);
	case NEC_INPUT:
		return nec_frame(frame, 0x02, 0x03, 0x01, code);
	case NEC_MUTE:
		return nec_frame(frame, 0x02, value ? code : code + 1);
	case NEC_FREEZE:
		return nec_frame(frame, 0x01, 0x98, value ? 0x01 : 0x02);
	default:
		return nec_frame(frame, 0x02, 0x0f, code, 0x00);
	}
}

static bool nec_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	frame->timeout_ms = sdisp_timeout_ms(request, NEC_TIMEOUT_MS);

	return sdisp_op_writes(request->op) ? nec_encode_change(request, frame) :
					      nec_encode_query(request, frame);
}

static int nec_nak_errno(u16 code)
{
	switch (code) {
	case 0x0000 ... 0x0003:	/* no such command or option */
		return -EOPNOTSUPP;
	case 0x0100 ... 0x0102:	/* bad value, input or language */
	case 0x0300 ... 0x0301:	/* bad or unavailable gain */
		return -EINVAL;
	case 0x0202 ... 0x0204:	/* memory busy, not settable now, forced mute */
	case 0x0207 ... 0x0208:	/* no signal, test pattern */
	case 0x020c ... 0x020d:	/* entry list, power off or switching off inhibited */
		return -EBUSY;
	default:
		return -EIO;
	}
}

static int nec_power(u8 status)
{
	switch (status) {
	case 0x04:
		return SDISP_POWER_ON;
	/* Of these six only 05 is in the reference; the rest is known from the field. */
	case 0x01 ... 0x03:
	case 0x09:
		return SDISP_POWER_WARMING;
	case 0x05:
	case 0x07:
		return SDISP_POWER_COOLING;
	default:
		return SDISP_POWER_STANDBY;
	}
}

static int nec_input(const struct sdisp_request *request, u16 code)
{
	struct sdisp_reply reply = { };

	/* Below that, a pair would pass for the code that selects some input. */
	if (code > 0xff)
		sdisp_reply_code(request, &reply, code);
	if (reply.has_value)
		return reply.value;

	/* Some models name their input only while it has a signal. */
	return (code & 0xff) == NEC_NOT_REPORTED ? -EBUSY : -ENODATA;
}

static int nec_status_field(const struct sdisp_request *request, const struct nec_status *status)
{
	const struct sdisp_control *control = request->control;

	switch (control->format) {
	case NEC_POWER:
		return nec_power(status->power);
	case NEC_INPUT:
		return nec_input(request, be16_to_cpu(status->input));
	case NEC_SIGNAL:
		return nec_power(status->power) == SDISP_POWER_ON &&
		       status->content != NEC_CONTENT_NO_SIGNAL;
	default:
		if (status->switches[control->item] == NEC_NOT_REPORTED)
			return -EOPNOTSUPP;
		return !!status->switches[control->item];
	}
}

static void nec_unpack(const struct sdisp_request *request, struct sdisp_reply *reply)
{
	int value = nec_status_field(request, (const struct nec_status *)reply->block.bytes);

	if (value < 0)
		reply->error = value;
	else
		sdisp_reply_value(reply, value);
}

static void nec_read_gain(const struct nec_gain *gain, size_t length, struct sdisp_reply *reply)
{
	if (gain->state == NEC_NOT_REPORTED) {
		sdisp_reply_lacking(reply);
		return;
	}
	if (gain->state == NEC_GAIN_HIDDEN) {
		reply->error = -EBUSY;
		return;
	}

	sdisp_reply_value(reply, (s16)le16_to_cpu(gain->level));
	sdisp_reply_range(reply, (s16)le16_to_cpu(gain->min), (s16)le16_to_cpu(gain->max));
	reply->preset = (s16)le16_to_cpu(gain->preset);
	reply->has_preset = length < sizeof(*gain) || gain->preset_valid == 1;
	/* The reply does not say which gain it describes. */
	reply->unverified = true;
}

static s32 nec_faults(const struct sdisp_choice *faults, const u8 *data)
{
	s32 present = 0;
	int i;

	for (i = 0; faults[i].word; i++)
		if (data[faults[i].code >> 8] & (faults[i].code & 0xff))
			present |= BIT(i);

	return present;
}

/* For each query: the least data in its answer, and how much of it is an echo */
static const struct {
	u8 length;
	u8 echo;
} nec_answers[] = {
	[NEC_ADJUST]	= { offsetof(struct nec_gain, steps), 0 },
	[NEC_POWER]	= { sizeof(struct nec_status), 1 },
	[NEC_INPUT]	= { sizeof(struct nec_status), 1 },
	[NEC_MUTE]	= { sizeof(struct nec_status), 1 },
	[NEC_FREEZE]	= { sizeof(struct nec_status), 1 },
	[NEC_SIGNAL]	= { sizeof(struct nec_status), 1 },
	[NEC_NAME]	= { 12, 1 },
	[NEC_SERIAL]	= { 18, 2 },
	[NEC_LAMP]	= { sizeof(struct nec_lamp), 2 },
	[NEC_FAULTS]	= { 9, 0 },
};

static enum sdisp_verdict nec_read_query(struct sdisp_message *message, const u8 *data,
					 size_t length)
{
	const struct sdisp_control *control = message->request.control;
	const u8 *asked = message->frame.bytes + sizeof(struct nec_header);
	struct sdisp_reply *reply = &message->reply;
	s32 value;

	if (memcmp(data, asked, min_t(size_t, length, nec_answers[control->format].echo)))
		return SDISP_FOREIGN;
	if (length < nec_answers[control->format].length)
		return SDISP_CORRUPT;

	switch (control->format) {
	case NEC_ADJUST:
		nec_read_gain((const struct nec_gain *)data, length, reply);
		break;
	case NEC_NAME:
		sdisp_reply_text(reply, data + 3, 9);
		break;
	case NEC_SERIAL:
		sdisp_reply_text(reply, data + 2, 16);
		break;
	case NEC_LAMP:
		value = le32_to_cpu(((const struct nec_lamp *)data)->value);
		sdisp_reply_value(reply, control->item == NEC_LAMP_SECONDS ? value / 3600 : value);
		break;
	case NEC_FAULTS:
		sdisp_reply_value(reply, nec_faults(control->choices, data));
		break;
	default:
		sdisp_reply_block(reply, data, length);
		nec_unpack(&message->request, reply);
	}

	return SDISP_ANSWER;
}

static enum sdisp_verdict nec_read(struct sdisp_message *message, bool nak, const u8 *data,
				   size_t length)
{
	const struct sdisp_request *request = &message->request;
	bool of_power = request->control->format == NEC_POWER;
	struct sdisp_reply *reply = &message->reply;
	u16 code;

	if (nak) {
		if (length != 2)
			return SDISP_CORRUPT;

		code = data[0] << 8 | data[1];
		/* That answers the question, though a projector that is starting may say so too. */
		reply->ambiguous = code == NEC_POWER_IS_OFF && of_power &&
				   request->op == SDISP_OP_GET;
		if (reply->ambiguous)
			sdisp_reply_value(reply, SDISP_POWER_STANDBY);
		else
			reply->error = nec_nak_errno(code);
		reply->lacking = code <= NEC_NOT_ON_THIS_MODEL || code == NEC_NO_SUCH_GAIN;
		return SDISP_ANSWER;
	}

	if (!sdisp_op_writes(request->op))
		return nec_read_query(message, data, length);

	/* An ACK only says that the command arrived. Its data is the result. */
	if (memchr_inv(data, 0, length))
		reply->error = -EIO;
	else if (of_power)
		sdisp_reply_value(reply, request->value == SDISP_POWER_ON ? SDISP_POWER_WARMING :
									    SDISP_POWER_COOLING);

	return SDISP_ANSWER;
}

static struct sdisp_scan nec_decode(struct sdisp_message *message, const u8 *bytes,
				    size_t length, bool ended)
{
	const struct nec_header *sent = (const struct nec_header *)message->frame.bytes;
	const struct nec_header *header = (const struct nec_header *)bytes;
	size_t total;
	bool ours;

	if ((bytes[0] & ~(NEC_IS_NAK | NEC_CLASS)) != NEC_IS_REPLY)
		return sdisp_scan(SDISP_NOISE, 1);

	/* Damage costs one byte only, since a good frame may begin inside a bad one. */
	if (length < sizeof(*header))
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) : sdisp_scan(SDISP_INCOMPLETE, 0);

	total = (be16_to_cpu(header->length) & NEC_LENGTH) + NEC_OVERHEAD;
	if (total > SDISP_REPLY_MAX)
		return sdisp_scan(SDISP_OVERSIZED, 1);

	ours = (header->class & NEC_CLASS) == sent->class && header->command == sent->command;

	/* Noise passes for a header so easily that a stranger is not worth a timeout. */
	if (length < total)
		return ended ? sdisp_scan(SDISP_CORRUPT, 1) :
			       sdisp_scan(ours ? SDISP_INCOMPLETE : SDISP_UNDECIDED, 0);

	if (sdisp_sum(bytes, total - 1) != bytes[total - 1])
		return sdisp_scan(SDISP_CORRUPT, 1);
	if (!ours)
		return sdisp_scan(SDISP_FOREIGN, total);

	return sdisp_scan(nec_read(message, header->class & NEC_IS_NAK, bytes + sizeof(*header),
				   total - NEC_OVERHEAD), total);
}

const struct sdisp_protocol sdisp_nec_projector_protocol = {
	.name = "nec",
	.models = sdisp_nec_models,
	.encode = nec_encode,
	.wrap = nec_wrap,
	.decode = nec_decode,
	.unpack = nec_unpack,
	.ping = SDISP_POWER_STATE,
	.flags = SDISP_ANY_STEP,
	.gap_ms = NEC_GAP_MS,
	/* Most have no light control, and dim by the black level. */
	.usual_dimming = 50,
};
