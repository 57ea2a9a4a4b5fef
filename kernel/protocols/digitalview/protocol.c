// SPDX-License-Identifier: GPL-2.0-only
/* Digital View's commands on a bare link, which Chassis Plans also uses. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "digitalview.h"

static bool dv_encode(const struct sdisp_request *request, struct sdisp_frame *frame)
{
	frame->length = sdisp_dv_command(request, frame->bytes);
	frame->timeout_ms = sdisp_timeout_ms(request, DV_TIMEOUT_MS);

	return !request->variant;
}

static bool dv_wrap(const struct sdisp_request *request, const u8 *command, size_t length,
		    struct sdisp_frame *frame)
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
	size_t longest = sdisp_dv_longest_value(request);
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
		return sdisp_scan(count < sdisp_dv_shortest_value(request) ? SDISP_INCOMPLETE :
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

const struct sdisp_protocol sdisp_digitalview_protocol = {
	.name = "digitalview",
	.models = sdisp_dv_models,
	.encode = dv_encode,
	.wrap = dv_wrap,
	.decode = dv_decode,
	/* The one command that is in every board's manual */
	.ping = SDISP_BLACK_LEVEL,
	.flags = SDISP_REPLY_REPEATS | SDISP_PREFETCH,
};
