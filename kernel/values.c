// SPDX-License-Identifier: GPL-2.0-only
/* Reading and writing the value of a control. */

#include <linux/minmax.h>

#include "display.h"

/* Leaves time to hand over a value that is still less than a second old. */
#define FRESH_MS	900

/*
 * A value that cannot be read may be changed by the remote control without our
 * knowledge. Assuming otherwise for this long spares the display's memory from
 * a script in a loop, and locks nobody out.
 */
#define TRUST_MS	10000

static bool younger_than(ktime_t time, s64 ms)
{
	return ktime_ms_delta(ktime_get(), time) < ms;
}

static bool is_fresh(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_slot *slot = &display->slots[id];
	bool fresh;

	spin_lock(&display->lock);
	fresh = slot->known && ktime_after(slot->time, display->changed) &&
		younger_than(slot->time, FRESH_MS);
	spin_unlock(&display->lock);

	return fresh;
}

static void use_variant(struct sdisp_display *display, enum sdisp_id id, u8 variant)
{
	spin_lock(&display->lock);
	display->slots[id].variant = variant;
	spin_unlock(&display->lock);
}

/* Tries each form of a query. Returns -ENODATA if the display refuses them all. */
static int query(struct sdisp_display *display, struct sdisp_exchange *exchange,
		 const s32 *expected_value)
{
	struct sdisp_request *request = &exchange->message.request;
	const struct sdisp_control *control = request->control;
	struct sdisp_slot slot = sdisp_slot(display, control->id);
	struct sdisp_reply expected = { .min = slot.min, .max = slot.max };
	int exhausted = control->flags & SDISP_CAN_SET ? -ENODATA : -EOPNOTSUPP;
	bool refused_for_good = true;
	int ret;

	if (!(control->flags & SDISP_CAN_GET))
		return -ENODATA;
	if (expected_value)
		expected.value = *expected_value;

	for (request->variant = slot.variant; ; request->variant++) {
		ret = sdisp_ask(display, exchange, expected_value ? &expected : NULL);
		if (!ret)
			use_variant(display, control->id, request->variant);
		if (ret == -ENOENT)
			return exhausted;
		if (control->flags & SDISP_CAN_CHECK)
			return ret;

		/* It has answered this form before, so a refusal is only for now. */
		if (slot.confirmed)
			return ret == -EINVAL ? -EBUSY : ret;

		if (ret == -ETIMEDOUT && !sdisp_away(display)) {
			exhausted = ret;
			exchange->flags |= SDISP_ONCE;
		} else if (ret != -EOPNOTSUPP && ret != -EINVAL) {
			return ret;
		}

		refused_for_good &= ret != -ETIMEDOUT && exchange->message.reply.lacking;
		if (refused_for_good)
			use_variant(display, control->id, request->variant + 1);
	}
}

/* Until the next survey, levels are served as written. */
void sdisp_give_up_level_queries(struct sdisp_display *display)
{
	unsigned int id;

	for (id = 0; id < SDISP_NR_VALUES; id++)
		if (sdisp_control_info[id].kind == SDISP_KIND_LEVEL)
			use_variant(display, id, U8_MAX);
}

static int query_and_learn(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	struct sdisp_slot slot = sdisp_slot(display, exchange->message.request.control->id);
	int ret = query(display, exchange, slot.known ? &slot.value : NULL);

	if (!ret)
		sdisp_learn_value(display, exchange);

	return ret;
}

/* Brings what is known about a control up to date, however fresh it is. */
int sdisp_fetch(struct sdisp_display *display, const struct sdisp_control *control,
		unsigned int flags)
{
	struct sdisp_exchange exchange = { .message.request.control = control, .flags = flags };

	return query_and_learn(display, &exchange);
}

/* A projector is asked nothing but its state while it warms up or cools down. */
static int check_ready(struct sdisp_display *display, unsigned int flags)
{
	int ret;

	if (sdisp_power(display) <= SDISP_POWER_STANDBY)
		return 0;

	if (!is_fresh(display, SDISP_POWER_STATE)) {
		ret = sdisp_fetch(display, sdisp_listed_control(display, SDISP_POWER_STATE), flags);
		if (ret)
			return ret;
	}

	return sdisp_power(display) <= SDISP_POWER_STANDBY ? 0 : -EBUSY;
}

/* Reads the control, and the input if any, that @request names. */
int sdisp_read(struct sdisp_display *display, const struct sdisp_request *request, s32 *value)
{
	struct sdisp_exchange exchange = {
		.message.request = { .control = request->control, .input = request->input },
	};
	enum sdisp_id id = request->control->id;
	struct sdisp_slot slot;
	int ret = 0;

	if (request->input || !is_fresh(display, id)) {
		if (id != SDISP_POWER_STATE)
			ret = check_ready(display, 0);
		ret = ret ?: query_and_learn(display, &exchange);
		if (!ret)
			*value = exchange.message.reply.value;
		if (ret != -ENODATA)
			return ret;
	}

	/* The fresh value, or the last one written to a display that cannot tell */
	slot = sdisp_slot(display, id);
	if (!slot.known || (ret && slot.confirmed))
		return -ENODATA;

	*value = slot.value;

	return 0;
}

/* Returns 1 if setting the value would only wear the display's memory. */
static int already_holds(struct sdisp_display *display, const struct sdisp_exchange *set)
{
	const struct sdisp_request *request = &set->message.request;
	struct sdisp_slot slot = sdisp_slot(display, request->control->id);
	struct sdisp_exchange get = {
		.message.request = { .control = request->control, .input = request->input },
		.flags = set->flags & ~SDISP_REGARDLESS,
	};
	int ret;

	if (request->control->flags & SDISP_VOLATILE)
		return 0;
	if (!request->input && slot.known && slot.value != request->value)
		return 0;

	/*
	 * What we know is not enough: the display has buttons of its own. Nor is
	 * one answer, since damage that made it the wanted value would lose a write.
	 */
	ret = query(display, &get, NULL);
	if (ret == -ENODATA)
		return slot.undisturbed && younger_than(slot.time, TRUST_MS);
	if (ret == -EINTR || ret == -ESHUTDOWN)
		return ret;
	if (sdisp_unanswered(ret) && sdisp_away(display) && !(set->flags & SDISP_REGARDLESS))
		return ret;
	if (ret)
		return 0;

	sdisp_learn_value(display, &get);

	return get.message.reply.value == request->value;
}

static int send_change(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	const struct sdisp_control *control = exchange->message.request.control;
	int ret = sdisp_transact(display, exchange);

	/* A refused command has had no effect, so its other code is safe to try. */
	if (ret == -EINVAL) {
		exchange->message.request.variant++;
		ret = sdisp_transact(display, exchange);
		if (ret == -ENOENT)
			ret = -EINVAL;
	}

	if (ret == -EOPNOTSUPP && exchange->message.reply.lacking &&
	    control->id == SDISP_BACKLIGHT_LEVEL)
		sdisp_learn_presence(display, control->id, false);

	return ret;
}

/* The display has confirmed the command, but not said what came of it. */
static void infer_value(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	const struct sdisp_request *request = &exchange->message.request;
	struct sdisp_range range = sdisp_range(display, request->control);
	struct sdisp_slot slot = sdisp_slot(display, request->control->id);
	s32 stepped = slot.value + request->value;

	if (request->op == SDISP_OP_SET) {
		sdisp_reply_value(&exchange->message.reply, request->value);
	} else if (slot.known && stepped >= range.min && stepped <= range.max) {
		sdisp_reply_value(&exchange->message.reply, stepped);
	} else {
		spin_lock(&display->lock);
		display->slots[request->control->id].known = false;
		spin_unlock(&display->lock);
	}
}

/* Finds out what the display holds after a write that it has answered. */
static int learn_outcome(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	const struct sdisp_request *request = &exchange->message.request;
	const struct sdisp_reply *reply = &exchange->message.reply;
	bool is_set = request->op == SDISP_OP_SET;
	struct sdisp_exchange get = {
		.message.request = { .control = request->control, .input = request->input },
		.flags = exchange->flags & SDISP_URGENT,
	};
	const struct sdisp_exchange *outcome = exchange;
	int ret;

	/* The ACK marks the start of a change that takes a minute. */
	if (display->config.protocol->warms_up && request->control->id == SDISP_POWER_STATE) {
		sdisp_reply_value(&exchange->message.reply, request->value == SDISP_POWER_ON ?
				  SDISP_POWER_WARMING : SDISP_POWER_COOLING);
		sdisp_learn_value(display, exchange);
		return 0;
	}

	if (!reply->has_value && !reply->unverified)
		infer_value(display, exchange);

	if (is_set ? !reply->has_value || reply->value != request->value : reply->unverified) {
		/* An echo says nothing, so there is no first answer to agree with. */
		ret = query(display, &get, reply->has_value ? &reply->value : NULL);
		if (!ret)
			outcome = &get;
		else if (ret != -ENODATA || !reply->has_value)
			return ret;
	}

	sdisp_learn_value(display, outcome);

	if (!is_set || outcome->message.reply.value == request->value)
		return 0;

	/* A display may clamp a level, but then it says so in its answer. */
	return reply->has_value && sdisp_kind(request->control) == SDISP_KIND_LEVEL ? 0 : -EIO;
}

/* Carries out one write that the display has a command for. */
int sdisp_apply(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	const struct sdisp_request *request = &exchange->message.request;
	enum sdisp_kind kind = sdisp_kind(request->control);
	int ret;

	ret = check_ready(display, exchange->flags & SDISP_URGENT);
	if (ret && !(sdisp_unanswered(ret) && exchange->flags & SDISP_REGARDLESS))
		return ret;

	if (request->op == SDISP_OP_SET) {
		ret = already_holds(display, exchange);
		if (ret)
			return min(ret, 0);
	}

	ret = send_change(display, exchange);

	/* Keys, actions and choices reach beyond their own value; so may a failure. */
	if (sdisp_unanswered(ret) || ret == -EINTR ||
	    (!ret && kind != SDISP_KIND_LEVEL && kind != SDISP_KIND_SWITCH)) {
		sdisp_doubt_values(display);
		sdisp_monitor_wake(display);
	}

	if (!ret && request->op != SDISP_OP_PRESS)
		ret = learn_outcome(display, exchange);

	spin_lock(&display->lock);
	display->changed = ktime_get();
	spin_unlock(&display->lock);

	return ret;
}

/* Rewrites a reset or a step that the display has no command for as a set. */
static int make_absolute(struct sdisp_display *display, struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;
	struct sdisp_range range;
	struct sdisp_slot slot;
	s32 level;
	int ret;

	if (request->op == SDISP_OP_RESET &&
	    (request->input || !(control->flags & SDISP_CAN_RESET))) {
		slot = sdisp_slot(display, control->id);
		if (!slot.has_preset)
			return -EINVAL;

		request->op = SDISP_OP_SET;
		request->value = slot.preset;
	}

	if (request->op != SDISP_OP_STEP ||
	    (control->flags & SDISP_CAN_STEP && !request->input &&
	     (abs(request->value) == 1 || display->config.protocol->any_step)))
		return 0;

	/* One set, where single steps would each be stored and none could be retried */
	ret = sdisp_read(display, request, &level);
	if (ret)
		return ret;

	/* The level may lie beyond an assumed range, and must not jump back into it. */
	range = sdisp_range(display, control);
	range.min = min(range.min, level);
	range.max = max(range.max, level);
	request->op = SDISP_OP_SET;
	request->value = clamp(level + request->value, range.min, range.max);

	return 0;
}

/* Returns when the display has carried out @request, or has failed to. */
int sdisp_write(struct sdisp_display *display, const struct sdisp_request *request)
{
	struct sdisp_exchange exchange = { .message.request = *request };
	enum sdisp_id id = request->control->id;
	int ret;

	/* A display in power-saving standby may ignore everything else. */
	if (id == SDISP_POWER_STATE && request->value == SDISP_POWER_ON)
		exchange.flags = SDISP_REGARDLESS;

	if (mutex_lock_killable(&display->write_lock))
		return -EINTR;

	/* This write is newer than any that is still waiting. */
	if (!request->input)
		sdisp_unpost(display, id, NULL);

	ret = make_absolute(display, &exchange.message.request) ?: sdisp_apply(display, &exchange);
	mutex_unlock(&display->write_lock);

	if (!ret && (id == SDISP_POWER_STATE || id == SDISP_FACTORY_RESET))
		sdisp_monitor_follow_up(display, id);

	return ret;
}
