// SPDX-License-Identifier: GPL-2.0-only
/* Reading a control, until the answer can be trusted. */

#include <linux/string.h>

#include "internal.h"

/* Two answers in a row have to agree, with room for a fault or a change. */
#define OPINIONS	5

/* Acts on what an exchange has found out about the display itself. */
static void account(struct sdisp_display *display, const struct sdisp_exchange *exchange)
{
	const struct sdisp_presence *presence = &exchange->presence;
	struct sdisp_transfer ping = { .sent = presence->time };

	if (!presence->time)
		return;

	if (sdisp_unanswered(presence->error)) {
		sdisp_set_offline(display, exchange);
		return;
	}

	if (presence->power >= 0) {
		ping.message.request.control = sdisp_cache_row(&display->cache, SDISP_POWER_STATE);
		sdisp_reply_value(&ping.message.reply, presence->power);
		sdisp_record(display, &ping);
	}

	if (!presence->error && sdisp_away(display))
		sdisp_connect_now(display);
	else if (presence->error && !(exchange->transfer.flags & SDISP_INSIST))
		sdisp_wake_poll(display);
}

/* Returns 0 if the display is there, and -EBUSY if it is presumably just busy. */
int sdisp_ping(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	int ret;

	exchange->model = sdisp_model(display);
	ret = sdisp_exchange_ping(&display->unit, exchange);
	account(display, exchange);

	return ret;
}

/* Unlike sdisp_transact(), it cannot lead to a check. */
static int exchange_and_account(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	int ret;

	exchange->model = sdisp_model(display);
	ret = sdisp_exchange(&display->unit, exchange);
	account(display, exchange);

	return ret;
}

/* Asks whether the display has a command. Returns 1, 0 or an errno. */
int sdisp_check(struct sdisp_display *display, const struct sdisp_control *control,
		unsigned int flags)
{
	struct sdisp_exchange exchange = {
		.transfer = { .message.request = { .control = control, .op = SDISP_OP_CHECK },
			      .flags = flags },
	};
	const struct sdisp_reply *reply = &exchange.transfer.message.reply;
	struct sdisp_entry power = sdisp_cache_get(&display->cache, SDISP_POWER_STATE);
	int ret = exchange_and_account(display, &exchange);

	/* Only a "no" does harm if it is wrong. */
	if (!ret && !reply->value)
		ret = exchange_and_account(display, &exchange);
	if (ret)
		return ret;

	if (reply->value)
		sdisp_cache_flags(&display->cache, control->id, SDISP_UNSUPPORTED | SDISP_REFUSED,
				  SDISP_CONFIRMED);
	else if (power.flags & SDISP_VALID && power.value != SDISP_POWER_ON)
		sdisp_cache_flags(&display->cache, control->id, 0, SDISP_REFUSED);
	else
		sdisp_cache_flags(&display->cache, control->id, SDISP_CONFIRMED | SDISP_REFUSED,
				  SDISP_UNSUPPORTED);

	return reply->value;
}

/* As sdisp_exchange(), and -EOPNOTSUPP if the display ignores what it says it lacks */
int sdisp_transact(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	const struct sdisp_request *request = &exchange->transfer.message.request;
	const struct sdisp_control *control = request->control;
	bool checkable = control->flags & SDISP_CAN_CHECK;
	int ret;

	if (checkable && !sdisp_powers_on(request) &&
	    sdisp_cache_is(&display->cache, control->id, SDISP_UNSUPPORTED))
		return -EOPNOTSUPP;

	ret = exchange_and_account(display, exchange);
	if (sdisp_unanswered(ret) && checkable && !exchange->presence.error &&
	    !(exchange->transfer.flags & SDISP_NO_CHECK) && !sdisp_check(display, control, 0))
		return -EOPNOTSUPP;

	return ret;
}

static bool replies_agree(const struct sdisp_reply *a, const struct sdisp_reply *b)
{
	return a->value == b->value && !strcmp(a->text, b->text) &&
	       (!a->has_range || (a->min == b->min && a->max == b->max));
}

/* The answer that the cache would give. Returns its time, or 0 if there is none. */
static ktime_t cached_reply(struct sdisp_display *display, enum sdisp_id id,
			    struct sdisp_reply *reply)
{
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, id);

	*reply = (struct sdisp_reply){ .value = entry.value, .min = entry.min, .max = entry.max };
	if (id >= SDISP_FIRST_TEXT)
		sdisp_cache_text(&display->cache, id, reply->text);

	return entry.flags & SDISP_VALID ? entry.time : 0;
}

/**
 * sdisp_ask() - carry out a query until its answer can be trusted
 * @display: the display
 * @exchange: with the request filled in
 * @expected: an earlier answer, which saves asking twice, or NULL
 *
 * Without a checksum, a damaged digit makes another plausible value. Such an
 * answer counts only when it agrees with the one before it, or with what
 * another caller has learnt meanwhile: while a value is being changed over and
 * over, no two answers in a row agree.
 *
 * Return: as sdisp_transact().
 */
int sdisp_ask(struct sdisp_display *display, struct sdisp_exchange *exchange,
	      const struct sdisp_reply *expected)
{
	const struct sdisp_request *request = &exchange->transfer.message.request;
	const struct sdisp_reply *reply = &exchange->transfer.message.reply;
	ktime_t start = ktime_get();
	struct sdisp_reply other;
	int opinions, ret;

	for (opinions = 0; opinions < OPINIONS; opinions++) {
		ret = sdisp_transact(display, exchange);
		if (ret || !reply->unverified || (expected && replies_agree(reply, expected)))
			return ret;

		if (request->op == SDISP_OP_GET &&
		    ktime_after(cached_reply(display, request->control->id, &other), start) &&
		    replies_agree(reply, &other))
			return 0;

		other = *reply;
		expected = &other;
	}

	return -EBADMSG;
}

/* Counts a "no such command". It is believed the second time running, if the display is on. */
bool sdisp_denied_twice(struct sdisp_display *display, enum sdisp_id id)
{
	struct sdisp_exchange exchange = { };

	return sdisp_cache_count_denial(&display->cache, id) >= 2 &&
	       !sdisp_ping(display, &exchange) && sdisp_power(display) == SDISP_POWER_ON;
}

static int try_variants(struct sdisp_display *display, struct sdisp_exchange *exchange,
			const struct sdisp_reply *expected)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	struct sdisp_request *request = &transfer->message.request;
	const struct sdisp_control *control = request->control;
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, control->id);
	int ret, failure = control->flags & SDISP_CAN_SET ? -ENODATA : -EOPNOTSUPP;
	bool denied = entry.variant != SDISP_NO_VARIANT;

	for (request->variant = entry.variant; ; request->variant++) {
		ret = sdisp_ask(display, exchange, expected);
		if (!ret && request->variant != entry.variant && failure != -EBUSY)
			sdisp_cache_set_variant(&display->cache, control->id, request->variant);
		if (ret == -ENOENT)
			break;
		if (!ret || control->flags & SDISP_CAN_CHECK)
			return ret;

		denied &= transfer->answered && transfer->message.reply.lacking;

		if (ret == -EBUSY && transfer->answered && transfer->message.reply.ambiguous) {
			failure = ret;
		} else if (entry.flags & SDISP_CONFIRMED) {
			/* It has answered this form before, so a refusal is only for now. */
			return ret == -EINVAL ? -EBUSY : ret;
		} else if (ret == -ETIMEDOUT && !sdisp_away(display)) {
			failure = ret;
			transfer->flags |= SDISP_ONCE;
		} else if (ret != -EOPNOTSUPP && ret != -EINVAL) {
			return ret;
		}
	}

	if (denied && sdisp_denied_twice(display, control->id))
		sdisp_cache_set_variant(&display->cache, control->id, SDISP_NO_VARIANT);

	return failure;
}

/* Tries each form of a query. Returns -ENODATA if the display has none. */
int sdisp_query(struct sdisp_display *display, struct sdisp_exchange *exchange, const s32 *expected)
{
	struct sdisp_request *request = &exchange->transfer.message.request;
	enum sdisp_id id = request->control->id;
	struct sdisp_reply earlier;
	int ret;

	if (!sdisp_can_get(display, request->control))
		return -ENODATA;

	cached_reply(display, id, &earlier);
	if (expected) {
		earlier.value = *expected;
		request->value = *expected;
	}

	ret = try_variants(display, exchange, expected ? &earlier : NULL);
	if (ret == -EBUSY)
		sdisp_cache_flags(&display->cache, id, 0, SDISP_REFUSED);

	/* It has the control, but holds something that no value stands for. */
	if (ret == -ENODATA && exchange->transfer.message.reply.error == -ENODATA)
		sdisp_cache_flags(&display->cache, id, SDISP_VALID | SDISP_REFUSED,
				  SDISP_CONFIRMED);

	return ret;
}

static int query_and_record(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	enum sdisp_id id = exchange->transfer.message.request.control->id;
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, id);
	int ret = sdisp_query(display, exchange, entry.flags & SDISP_VALID ? &entry.value : NULL);

	if (!ret)
		sdisp_record(display, &exchange->transfer);

	return ret;
}

/* Brings the cache up to date, however fresh it is. */
int sdisp_fetch(struct sdisp_display *display, const struct sdisp_control *control,
		unsigned int flags)
{
	struct sdisp_exchange exchange = {
		.transfer = { .message.request.control = control, .flags = flags },
	};

	return query_and_record(display, &exchange);
}

/*
 * A display is asked nothing but its state while it warms up or cools down.
 * With @needed, standby will not do either.
 */
int sdisp_check_power(struct sdisp_display *display, bool needed, unsigned int flags)
{
	enum sdisp_power last = needed ? SDISP_POWER_ON : SDISP_POWER_STANDBY;
	int ret;

	if (!needed && sdisp_power(display) <= last)
		return 0;

	if (!sdisp_cache_fresh(&display->cache, SDISP_POWER_STATE)) {
		ret = sdisp_fetch(display, sdisp_cache_row(&display->cache, SDISP_POWER_STATE),
				  flags);
		if (ret && ret != -ENODATA)
			return ret;
	}

	return sdisp_power(display) <= last ? 0 : -EBUSY;
}

/* Reads the control, and the input if any, that @request names. */
int sdisp_get(struct sdisp_display *display, const struct sdisp_request *request, s32 *value)
{
	const struct sdisp_control *control = request->control;
	struct sdisp_exchange exchange = {
		.transfer.message.request = { .control = control, .input = request->input },
	};
	struct sdisp_entry entry;
	int ret = 0;

	if (control->id != SDISP_POWER_STATE)
		ret = sdisp_check_power(display, control->flags & SDISP_NEEDS_POWER, 0);
	if (!ret && (request->input || !sdisp_cache_fresh(&display->cache, control->id))) {
		ret = query_and_record(display, &exchange);
		if (!ret && control->id != SDISP_POWER_STATE) {
			*value = exchange.transfer.message.reply.value;
			return 0;
		}
	}

	entry = sdisp_cache_get(&display->cache, control->id);

	/* A display that is too busy to tell is still on its way. */
	if (ret == -EBUSY && control->id == SDISP_POWER_STATE &&
	    entry.value > SDISP_POWER_STANDBY && sdisp_peer_held_off(&display->unit.peer))
		ret = 0;
	if (ret && ret != -ENODATA)
		return ret;

	/* The fresh value, or the last one written to a display that cannot tell */
	if (!(entry.flags & SDISP_VALID) ||
	    (ret && (entry.flags & SDISP_CONFIRMED || request->input)))
		return -ENODATA;

	*value = entry.value;

	return 0;
}
