// SPDX-License-Identifier: GPL-2.0-only
/* One query and its answer, between a tty and the driver's protocol code. */
#include <sys/param.h>

#include "query.h"
#include "tty.h"
#include "util.h"

/* Longer than the pause between two bytes of an answer, through a USB adapter too. */
#define PAUSE_MS 100
/* Nothing but silence ends a Digital View text, and half of one would be another name. */
#define END_MS 200
/* For the rest of an answer that began late. A babbling line gets no more. */
#define OVERTIME_MS 400
/* Covers the gaps that protocols state in characters. */
#define LEAST_GAP_MS 10

unsigned int gap_ms(const struct sdisp_protocol *protocol)
{
	return MAX(MAX(protocol->gap_ms, family_of(protocol)->gap_ms), LEAST_GAP_MS);
}

/* Moves *at up to an answer and past it, or to bytes that cannot be judged yet. */
static enum sdisp_verdict scan(const struct tty *tty, const struct sdisp_protocol *protocol,
			       struct sdisp_message *message, size_t *at, bool ended)
{
	while (*at < tty->len) {
		struct sdisp_scan next = sdisp_decode(protocol, message, tty->received + *at,
						      tty->len - *at, ended);

		*at += next.length;
		if (next.verdict == SDISP_ANSWER || !next.length)
			return next.verdict;
	}
	return SDISP_PADDING;
}

bool await_answer(struct tty *tty, const struct sdisp_protocol *protocol,
		  struct sdisp_message *message, size_t *at)
{
	const __s64 deadline = tty->deadline;
	bool ended = false;

	for (;;) {
		enum sdisp_verdict verdict = scan(tty, protocol, message, at, ended);
		__s64 now = now_ms();

		tty->deadline = deadline;
		if (verdict == SDISP_ANSWER || (ended && now >= deadline))
			return verdict == SDISP_ANSWER;

		if (verdict == SDISP_UNDECIDED)
			tty->deadline = now + END_MS;
		else if (verdict == SDISP_INCOMPLETE)
			tty->deadline = MAX(deadline, now + PAUSE_MS);
		tty->deadline = MIN(tty->deadline, deadline + OVERTIME_MS);
		ended = !tty_receive(tty);
	}
}

bool send_query(struct tty *tty, const struct sdisp_protocol *protocol,
		struct sdisp_message *message, unsigned int wait_ms)
{
	size_t at = 0;

	sleep_ms(gap_ms(protocol));
	tty_send(tty, message->frame.bytes, message->frame.length, wait_ms);
	return await_answer(tty, protocol, message, &at);
}

bool send_greeting(struct tty *tty, struct greeting *greeting)
{
	struct sdisp_message *message = &greeting->message;
	size_t sent = greeting->spaced ? 1 : message->frame.length, at = 0;

	tty_set_line(tty, greeting->baud, greeting->stop_bits);
	tty_send(tty, message->frame.bytes, sent, greeting->wait_ms);
	for (; sent < message->frame.length; sent++) {
		sleep_ms(SPACING_MS);
		tty_send_more(tty, message->frame.bytes + sent, 1, greeting->wait_ms);
	}
	if (!await_answer(tty, greeting->protocol, message, &at))
		return false;

	/* With no checksum it could be noise, and to a second form the late answer to the first. */
	return (!message->reply.unverified && !message->request.dialect) ||
	       send_query(tty, greeting->protocol, message, message->frame.timeout_ms) ||
	       send_query(tty, greeting->protocol, message, message->frame.timeout_ms);
}
