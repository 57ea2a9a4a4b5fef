// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting a trustworthy answer over an unreliable link.
 *
 * Replies carry no sequence number, but they keep their order. So after an
 * exchange has failed, the answer to a ping shows that nothing older is still
 * to come. Whether the ping is answered also tells a display that ignores one
 * command from one that has gone.
 */

#include <linux/string.h>

#include "display.h"

#define ATTEMPTS	3
#define PING_ATTEMPTS	2

/* Two answers in a row have to agree, with room for a fault or a change. */
#define OPINIONS	5

static int exchange_once(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_message *message = &exchange->message;

	message->request.address = display->peer.address;
	if (!display->config.protocol->encode(&message->request, &message->frame))
		return -ENOENT;

	return sdisp_link_exchange(display->link, &display->peer, exchange);
}

/* Its own answer proves nothing: a board may switch over only afterwards. */
static void enable_acknowledge(struct sdisp_display *display, unsigned int flags)
{
	struct sdisp_exchange exchange = {
		.message.request = {
			.control = sdisp_listed_control(display, SDISP_ACKNOWLEDGE),
			.op = SDISP_OP_SET,
			.value = 1,
		},
		.flags = (flags & SDISP_URGENT) | SDISP_REGARDLESS,
	};

	if (exchange.message.request.control)
		exchange_once(display, &exchange);
}

static int ping(struct sdisp_display *display, unsigned int flags)
{
	const struct sdisp_protocol *protocol = display->config.protocol;
	struct sdisp_exchange exchange = {
		.message.request.control = sdisp_listed_control(display, protocol->ping),
		.flags = (flags & SDISP_URGENT) | SDISP_REGARDLESS | SDISP_SETTLES,
	};
	int ret;

	if (sdisp_away(display) && display->peer.address != SDISP_NO_ADDRESS)
		exchange.flags |= SDISP_SEARCH;

	ret = exchange_once(display, &exchange);
	if (ret)
		return ret;
	if (exchange.message.reply.error == -EBADMSG)
		return -EBADMSG;

	if (protocol->warms_up)
		sdisp_learn_value(display, &exchange);

	return 0;
}

static int find_display(struct sdisp_display *display, unsigned int flags)
{
	bool needs_acknowledge = display->config.protocol->unframed;
	bool was_there = !sdisp_away(display) || READ_ONCE(display->state) != SDISP_OFFLINE;
	int attempts = was_there || needs_acknowledge ? PING_ATTEMPTS : 1;
	int ret;

	for (;;) {
		ret = ping(display, flags);
		if (!sdisp_unanswered(ret))
			break;

		if (!--attempts) {
			sdisp_monitor_lost(display, ret);
			break;
		}
		if (needs_acknowledge)
			enable_acknowledge(display, flags);
	}

	if (!ret && sdisp_away(display))
		sdisp_monitor_need(display, SDISP_NEEDS_ATTEMPT);

	return ret;
}

/* Returns 0 once the display is settled, or marks it offline. */
int sdisp_resync(struct sdisp_display *display, unsigned int flags)
{
	ktime_t start = ktime_get();
	int ret;

	if (mutex_lock_killable(&display->resync_lock))
		return -EINTR;

	/* Callers that have queued up behind a search share its result. */
	if (ktime_after(display->resynced, start)) {
		ret = display->resync_result;
	} else {
		ret = find_display(display, flags);
		if (!ret || sdisp_unanswered(ret)) {
			display->resynced = ktime_get();
			display->resync_result = ret;
		}
	}

	mutex_unlock(&display->resync_lock);

	return ret;
}

static int exchange_settled(struct sdisp_display *display, struct sdisp_exchange *exchange,
			    bool *display_gone)
{
	int ret;

	while ((ret = exchange_once(display, exchange)) == -ESTALE) {
		ret = sdisp_resync(display, exchange->flags);
		if (ret) {
			*display_gone = true;
			return ret;
		}
	}

	if (!sdisp_unanswered(ret))
		return ret ?: exchange->message.reply.error;

	*display_gone = true;
	ret = sdisp_resync(display, exchange->flags);
	if (ret)
		return ret;

	*display_gone = false;

	/* A projector that is not on may ignore what it does not refuse. */
	if (sdisp_power(display) != SDISP_POWER_ON)
		return -EBUSY;

	return exchange->garbled ? -EBADMSG : -ETIMEDOUT;
}

static int persist(struct sdisp_display *display, struct sdisp_exchange *exchange,
		   bool *display_gone)
{
	bool repeatable = sdisp_op_repeatable(exchange->message.request.op);
	int attempts = repeatable && !(exchange->flags & SDISP_ONCE) ? ATTEMPTS : 1;
	int ret;

	for (;;) {
		ret = exchange_settled(display, exchange, display_gone);
		if (!sdisp_unanswered(ret) || *display_gone || !--attempts)
			return ret;

		/* A framed display answers pings even while the board inside is mute. */
		if (attempts == 1 && ret == -ETIMEDOUT && !display->config.protocol->unframed)
			enable_acknowledge(display, exchange->flags);

		sdisp_link_count_retry(display->link);
	}
}

/**
 * sdisp_transact() - carry out a request, trying again where that is safe
 * @display: the display
 * @exchange: with the request filled in
 *
 * Return: 0; the errno of a refusal; -ENOENT if the request has no such
 * variant; or an errno of sdisp_link_exchange() other than -ESTALE.
 */
int sdisp_transact(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	const struct sdisp_request *request = &exchange->message.request;
	const struct sdisp_control *control = request->control;
	bool checkable = control->flags & SDISP_CAN_CHECK && request->op != SDISP_OP_CHECK;
	bool display_gone = false;
	int ret;

	/* A board ignores a command that it lacks, which would cost timeouts. */
	if (checkable && sdisp_slot(display, control->id).lacking)
		return -EOPNOTSUPP;

	ret = persist(display, exchange, &display_gone);
	if (sdisp_unanswered(ret) && checkable && !display_gone &&
	    !(exchange->flags & SDISP_NO_CHECK) && !sdisp_check(display, control))
		return -EOPNOTSUPP;

	return ret;
}

static bool replies_agree(const struct sdisp_reply *a, const struct sdisp_reply *b)
{
	return a->value == b->value && !strcmp(a->text, b->text) &&
	       (!a->has_range || (a->min == b->min && a->max == b->max));
}

/* While a value is being changed over and over, no two answers in a row agree. */
static bool learnt_meanwhile(struct sdisp_display *display, const struct sdisp_message *message,
			     ktime_t since)
{
	struct sdisp_slot slot = sdisp_slot(display, message->request.control->id);
	struct sdisp_reply learnt = { .value = slot.value, .min = slot.min, .max = slot.max };

	return message->request.op == SDISP_OP_GET && slot.known &&
	       ktime_after(slot.time, since) && replies_agree(&message->reply, &learnt);
}

/**
 * sdisp_ask() - carry out a query until its answer can be trusted
 * @display: the display
 * @exchange: with the request filled in
 * @expected: an earlier answer, which saves asking twice, or NULL
 *
 * Without a checksum, a damaged digit makes another plausible value. Such an
 * answer counts only when it agrees with the one before it, or with what
 * another caller has learnt meanwhile.
 *
 * Return: as sdisp_transact().
 */
int sdisp_ask(struct sdisp_display *display, struct sdisp_exchange *exchange,
	      const struct sdisp_reply *expected)
{
	const struct sdisp_reply *reply = &exchange->message.reply;
	ktime_t start = ktime_get();
	struct sdisp_reply previous;
	int opinions, ret;

	for (opinions = 0; opinions < OPINIONS; opinions++) {
		ret = sdisp_transact(display, exchange);
		if (ret || !reply->unverified || (expected && replies_agree(reply, expected)) ||
		    learnt_meanwhile(display, &exchange->message, start))
			return ret;

		previous = *reply;
		expected = &previous;
	}

	return -EBADMSG;
}

/* Asks whether the display has a command. Returns 1, 0 or an errno. */
int sdisp_check(struct sdisp_display *display, const struct sdisp_control *control)
{
	struct sdisp_exchange exchange = {
		.message.request = { .control = control, .op = SDISP_OP_CHECK },
	};
	/* Only a "no" does harm if it is wrong. */
	static const struct sdisp_reply yes = { .value = 1 };
	int ret = sdisp_ask(display, &exchange, &yes);

	if (ret)
		return ret;

	sdisp_learn_presence(display, control->id, exchange.message.reply.value);

	return exchange.message.reply.value;
}
