// SPDX-License-Identifier: GPL-2.0-only
/* Carrying out one write that the display has a command for, and sparing its memory. */

#include <linux/jiffies.h>

#include "internal.h"

/*
 * A value that cannot be read may be changed by the remote control without our
 * knowledge. Assuming otherwise for this long spares the display's memory from
 * a script in a loop, and locks nobody out.
 */
#define TRUST_MS		10000

/* Without another change for this long, they have ended. */
#define SAVE_DELAY_MS		5000

/* The first may only wake the display's serial port. */
#define POWER_ON_ATTEMPTS	3

static bool is_fatal(int error)
{
	return error == -EINTR || error == -ESHUTDOWN;
}

/* Returns 1 if setting the value would only wear the display's memory. */
static int already_holds(struct sdisp_display *display, const struct sdisp_transfer *set)
{
	const struct sdisp_request *request = &set->message.request;
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, request->control->id);
	struct sdisp_exchange get = {
		.transfer.message.request = { .control = request->control,
					      .input = request->input },
		.transfer.flags = set->flags,
	};
	int ret;

	if (request->control->flags & SDISP_VOLATILE)
		return 0;
	if (!request->input && entry.flags & SDISP_VALID && entry.value != request->value)
		return 0;

	/*
	 * The cache is not enough: the display has buttons of its own. Nor is one
	 * answer, since damage that made it the wanted value would lose a write.
	 */
	ret = sdisp_query(display, &get, NULL);
	if (ret == -ENODATA)
		return !request->input && entry.flags & SDISP_WRITTEN &&
		       !(entry.flags & SDISP_CONFIRMED) &&
		       ktime_ms_delta(ktime_get(), entry.time) < TRUST_MS;
	if (is_fatal(ret) || (sdisp_unanswered(ret) && sdisp_away(display)))
		return ret;
	if (ret)
		return 0;

	sdisp_record(display, &get.transfer);

	return get.transfer.message.reply.value == request->value &&
	       !get.transfer.message.reply.partly;
}

/* A refused command has had no effect, so its other codes are safe to try. */
static int send_variants(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	struct sdisp_request *request = &transfer->message.request;
	int ret, refusal = -EINVAL;

	for (request->variant = 0; ; request->variant++) {
		ret = sdisp_transact(display, exchange);
		if (ret == -ENOENT) {
			transfer->answered = request->variant;
			return refusal;
		}
		if (!ret || !transfer->answered ||
		    (ret != -EINVAL && !transfer->message.reply.ambiguous))
			return ret;
		refusal = ret;
	}
}

/* After a write whose answer may have been lost to the hold-off that it started */
static int await_value(struct sdisp_display *display, const struct sdisp_transfer *set)
{
	struct sdisp_exchange get;
	int ret = sdisp_read_back(display, set, &get);

	if (ret)
		return ret;

	sdisp_record(display, &get.transfer);

	return get.transfer.message.reply.value == set->message.request.value ? 0 : -ETIMEDOUT;
}

static int send_and_confirm(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	const struct sdisp_request *request = &transfer->message.request;
	enum sdisp_kind kind = sdisp_kind(request->control);
	bool unanswered;
	int ret;

	transfer->sent = 0;
	ret = send_variants(display, exchange);
	unanswered = ret && transfer->sent && !transfer->answered;

	/* Keys, actions and choices reach beyond their own value; so may a failure. */
	if (unanswered || (!ret && kind != SDISP_KIND_LEVEL && kind != SDISP_KIND_SWITCH)) {
		sdisp_cache_invalidate(&display->cache);
		sdisp_wake_poll(display);
	}

	if (request->op == SDISP_OP_PRESS)
		return ret == -EBUSY && unanswered && transfer->message.frame.holdoff_s ?
		       -ETIMEDOUT : ret;

	return ret ?: sdisp_confirm(display, transfer);
}

/* It is sent whatever the display last said, or failed to say. */
static int power_on(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	const struct sdisp_presence *presence = &exchange->presence;
	int attempt, ret;

	/* One that is on already will not fall deaf. The cache is no proof of that. */
	sdisp_cache_expire(&display->cache);
	if (display->config.protocol->ping == SDISP_POWER_STATE && !sdisp_away(display) &&
	    sdisp_power(display) == SDISP_POWER_ON &&
	    !sdisp_check_power(display, true, SDISP_ONCE | SDISP_NO_PING))
		transfer->flags |= SDISP_NO_HOLDOFF;
	transfer->flags |= SDISP_REGARDLESS | SDISP_ONCE;

	for (attempt = 1; ; attempt++) {
		ret = send_and_confirm(display, exchange);
		/* It may also be acknowledged, and do no more than that. */
		if (ret == -EIO && attempt < POWER_ON_ATTEMPTS)
			continue;
		if (!ret || (!sdisp_unanswered(ret) && (ret != -EBUSY || transfer->answered)))
			return ret;

		if (presence->power >= 0 && presence->power != SDISP_POWER_STANDBY)
			return presence->power == SDISP_POWER_COOLING ? -EBUSY : 0;

		/* Each costs a long timeout, so a display that shows no sign of life gets fewer. */
		if (attempt >= POWER_ON_ATTEMPTS - sdisp_unanswered(presence->error))
			break;
	}

	if (presence->error == -EBUSY)
		return await_value(display, transfer);

	return ret == -EBUSY ? -ETIMEDOUT : ret;
}

static int change(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	int ret = send_and_confirm(display, exchange);
	s64 busy_ms;

	if (ret != -EBUSY || transfer->flags & SDISP_URGENT || !transfer->sent)
		return ret;

	if (!transfer->answered) {
		if (!transfer->message.frame.holdoff_s || exchange->presence.error != -EBUSY)
			return ret;

		ret = await_value(display, transfer);
		if (ret != -ETIMEDOUT || sdisp_away(display))
			return ret;

		ret = send_and_confirm(display, exchange);
		return ret == -EBUSY && !transfer->answered ? await_value(display, transfer) : ret;
	}

	busy_ms = display->config.protocol->busy_ms -
		  ktime_ms_delta(ktime_get(), display->last_write);
	if (busy_ms <= 0 || !sdisp_op_repeatable(transfer->message.request.op))
		return ret;

	return sdisp_link_pause(display->unit.peer.link, busy_ms) ?:
	       send_and_confirm(display, exchange);
}

/* Stores the changes that are waiting for it, if any. A hold-off leaves them waiting. */
void sdisp_save(struct sdisp_display *display)
{
	struct sdisp_exchange exchange = {
		.transfer.message.request = {
			.control = sdisp_cache_row(&display->cache, SDISP_SAVE),
			.op = SDISP_OP_PRESS,
		},
	};

	/* A display that was switched off meanwhile has kept them or lost them. */
	if (!test_and_clear_bit(SDISP_UNSAVED, &display->flags) || sdisp_away(display) ||
	    sdisp_power(display) != SDISP_POWER_ON || !exchange.transfer.message.request.control)
		return;

	if (sdisp_transact(display, &exchange) == -EBUSY &&
	    sdisp_peer_held_off(&display->unit.peer))
		sdisp_set_flag(display, SDISP_UNSAVED, true);
}

static void schedule_save(struct sdisp_display *display, const struct sdisp_request *request)
{
	if (request->op == SDISP_OP_PRESS || request->control->id == SDISP_POWER_STATE ||
	    !sdisp_cache_row(&display->cache, SDISP_SAVE))
		return;

	spin_lock(&display->poll.lock);
	display->poll.save_due = jiffies + msecs_to_jiffies(SAVE_DELAY_MS);
	spin_unlock(&display->poll.lock);

	if (!test_and_set_bit(SDISP_UNSAVED, &display->flags))
		sdisp_wake_poll(display);
}

/* An exchange that is not urgent needs the write lock. Its time is 0 if nothing was sent. */
int sdisp_set(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	const struct sdisp_request *request = &transfer->message.request;
	int ret;

	if (sdisp_powers_on(request)) {
		ret = power_on(display, exchange);
	} else {
		ret = sdisp_check_power(display, false, transfer->flags & SDISP_URGENT);
		if (!ret && request->op == SDISP_OP_SET)
			ret = already_holds(display, transfer);
		if (ret)
			return min(ret, 0);

		/* Standby ends the changes, and it would be too late afterwards. */
		if (request->control->id == SDISP_POWER_STATE)
			sdisp_save(display);
		ret = change(display, exchange);
	}

	if (!ret) {
		sdisp_wear_record(display, transfer);
		schedule_save(display, request);
	}
	sdisp_cache_expire(&display->cache);

	return ret;
}
