// SPDX-License-Identifier: GPL-2.0-only
/* Has the protocol judge the received bytes, and keeps count of its verdicts. */

#include <linux/string.h>

#include "link.h"

static struct sdisp_scan take_raw(struct sdisp_link *link, bool ended)
{
	if (!ended)
		return sdisp_scan(SDISP_UNDECIDED, 0);

	memcpy(link->active->raw, link->received, link->length);
	link->active->message.reply.value = link->length;

	return sdisp_scan(SDISP_ANSWER, link->length);
}

static struct sdisp_scan judge(struct sdisp_link *link, bool ended)
{
	struct sdisp_transfer *transfer = link->active;
	const struct sdisp_reply *reply = &transfer->message.reply;
	struct sdisp_scan scan;

	if (transfer->raw)
		return take_raw(link, ended);

	scan = sdisp_decode(link->protocol, &transfer->message, link->received, link->length,
			    ended);
	if (scan.verdict != SDISP_ANSWER)
		return scan;

	if (transfer->not_from == reply->sender + 1)
		scan.verdict = SDISP_PADDING;
	else if (!reply->echo_only)
		link->echoes = transfer->echoed;
	/* On such a line, the first copy is our own. */
	else if (link->echoes && !transfer->echoed)
		scan.verdict = SDISP_ECHO;

	return scan;
}

static void account(struct sdisp_link *link, struct sdisp_scan scan)
{
	struct sdisp_transfer *transfer = link->active;

	switch (scan.verdict) {
	case SDISP_ANSWER:
		link->counters.replies++;
		transfer->answered = true;
		link->active = NULL;
		return;
	case SDISP_ECHO:
		transfer->echoed = true;
		return;
	case SDISP_FOREIGN:
		link->counters.foreign_frames++;
		return;
	case SDISP_NOISE:
		link->counters.noise_bytes += scan.length;
		break;
	case SDISP_CORRUPT:
		link->counters.corrupt_frames++;
		transfer->damaged = true;
		break;
	case SDISP_OVERSIZED:
		link->counters.oversized_frames++;
		break;
	default:
		return;
	}

	transfer->garbage += scan.length;
}

/* @ended forces a verdict on the oldest bytes only: the rest may yet grow. */
void sdisp_receive_scan(struct sdisp_link *link, bool ended)
{
	lockdep_assert_held(&link->lock);

	while (link->active && link->length) {
		bool full = link->length == sizeof(link->received);
		struct sdisp_scan scan = judge(link, ended || full);

		link->verdict = scan.verdict;
		if (!scan.length)
			return;

		account(link, scan);
		link->length -= scan.length;
		memmove(link->received, link->received + scan.length, link->length);
		ended = false;
	}
}
