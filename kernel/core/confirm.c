// SPDX-License-Identifier: GPL-2.0-only
/* Finding out what came of a write. An acknowledge is not proof. */

#include "internal.h"

/* A slow control, such as the input, may go on reading as it was for this long. */
#define SETTLE_MS	5000
#define SETTLE_STEP_MS	250

static bool starts_transition(const struct sdisp_transfer *set)
{
	const struct sdisp_reply *reply = &set->message.reply;

	return set->message.request.control->id == SDISP_POWER_STATE && set->answered &&
	       reply->has_value && reply->value > SDISP_POWER_STANDBY;
}

static bool has_arrived(const struct sdisp_transfer *set, const struct sdisp_reply *found)
{
	const struct sdisp_request *request = &set->message.request;

	return request->op != SDISP_OP_SET || found->value == request->value ||
	       (starts_transition(set) && (found->value == set->message.reply.value ||
					   found->ambiguous));
}

/**
 * sdisp_read_back() - read a control after a write, allowing for the change
 * @display: the display
 * @set: the write
 * @get: room for the query
 *
 * Return: as sdisp_query(); after 0, the reply holds whatever the display does.
 */
int sdisp_read_back(struct sdisp_display *display, const struct sdisp_transfer *set,
		    struct sdisp_exchange *get)
{
	const struct sdisp_request *request = &set->message.request;
	const struct sdisp_reply *reply = &set->message.reply;
	bool slow = sdisp_control_info[request->control->id].slow;
	ktime_t deadline = ktime_add_ms(ktime_get(), slow ? SETTLE_MS : 0);
	const s32 *expected = NULL;
	int ret;

	/* An echo says nothing, so after that there is no first answer to agree with. */
	if (set->answered && reply->has_value)
		expected = &reply->value;
	else if (set->answered && !reply->unverified && request->op == SDISP_OP_SET)
		expected = &request->value;

	for (;;) {
		bool held_off = sdisp_peer_held_off(&display->unit.peer);

		*get = (struct sdisp_exchange){
			.transfer.message.request = { .control = request->control,
						      .input = request->input },
			.transfer.flags = (set->flags & SDISP_URGENT) | SDISP_INSIST,
		};
		/* It may well be silent now, and has given its word. */
		if (starts_transition(set))
			get->transfer.flags |= SDISP_ONCE | SDISP_NO_PING;

		ret = sdisp_query(display, get, expected);
		if (ret ? ret != -EBUSY || starts_transition(set) :
			  has_arrived(set, &get->transfer.message.reply))
			return ret;
		if (!ktime_before(ktime_get(), deadline) && !(ret && held_off))
			return ret;

		ret = sdisp_link_pause(display->unit.peer.link, SETTLE_STEP_MS);
		if (ret)
			return ret;
	}
}

/* Whether a level other than the one that was set is the display's limit, or its rounding */
static bool is_clamped(struct sdisp_display *display, const struct sdisp_transfer *set,
		       const struct sdisp_entry *before, s32 level)
{
	const struct sdisp_request *request = &set->message.request;

	if (sdisp_kind(request->control) != SDISP_KIND_LEVEL)
		return false;
	if (!request->input && before->flags & SDISP_VALID && level != before->value)
		return true;
	if (!set->message.reply.has_value)
		return false;

	/* It may have been at an unknown limit already. The backlight judges for itself. */
	return request->input || !(before->flags & SDISP_VALID) || set->flags & SDISP_URGENT ||
	       sdisp_range(display, request->control).assumed;
}

/* Takes the display's word, where it cannot be asked what it holds. */
static int assume(struct sdisp_display *display, struct sdisp_transfer *set)
{
	const struct sdisp_request *request = &set->message.request;
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, request->control->id);
	struct sdisp_range range = sdisp_range(display, request->control);
	struct sdisp_reply *reply = &set->message.reply;
	struct sdisp_reply told = *reply;
	s32 stepped = entry.value + request->value;

	if (!reply->has_value) {
		if (request->op == SDISP_OP_SET)
			sdisp_reply_value(reply, request->value);
		else if (request->op == SDISP_OP_STEP && entry.flags & SDISP_VALID &&
			 stepped >= range.min && stepped <= range.max)
			sdisp_reply_value(reply, stepped);
		else if (!request->input)
			sdisp_cache_flags(&display->cache, request->control->id, SDISP_VALID, 0);
	}

	sdisp_record(display, set);
	*reply = told;

	return !reply->has_value || has_arrived(set, reply) ||
	       is_clamped(display, set, &entry, reply->value) ? 0 : -EIO;
}

static bool needs_read_back(const struct sdisp_transfer *set)
{
	const struct sdisp_request *request = &set->message.request;
	const struct sdisp_reply *reply = &set->message.reply;

	/* With a hold-off it is about to be deaf, and the polls will tell. */
	if (starts_transition(set))
		return !set->message.frame.holdoff_s;
	if (request->control->id == SDISP_INPUT)
		return true;
	/* The answer to a slow change may carry the value that the display is leaving. */
	if (reply->has_value)
		return (reply->unverified || sdisp_control_info[request->control->id].slow) &&
		       (request->op != SDISP_OP_SET || reply->value != request->value);

	/* The backlight is read back once a burst has ended. */
	return reply->unverified || !(set->flags & SDISP_URGENT);
}

/* After a write that the display has answered, or that cannot be answered */
int sdisp_confirm(struct sdisp_display *display, struct sdisp_transfer *set)
{
	const struct sdisp_request *request = &set->message.request;
	struct sdisp_entry before = sdisp_cache_get(&display->cache, request->control->id);
	struct sdisp_reply *reply = &set->message.reply;
	bool only_echoed = reply->unverified && !reply->has_value;
	const struct sdisp_reply *found;
	struct sdisp_exchange get;
	int ret;

	if (starts_transition(set) && set->flags & SDISP_NO_HOLDOFF)
		reply->value = request->value;
	if (!needs_read_back(set))
		return assume(display, set);

	ret = sdisp_read_back(display, set, &get);
	found = &get.transfer.message.reply;

	if (ret == -EINTR || ret == -ESHUTDOWN || (ret && only_echoed))
		return ret;
	if (starts_transition(set) && (ret || found->ambiguous))
		return assume(display, set);
	/* One that has never answered this query may simply not have it. */
	if (sdisp_unanswered(ret) && (before.flags & SDISP_CONFIRMED || sdisp_away(display)))
		return ret;
	if (ret)
		return assume(display, set);

	sdisp_record(display, &get.transfer);
	if (has_arrived(set, found) ||
	    (!only_echoed && is_clamped(display, set, &before, found->value)))
		return 0;

	return -EIO;
}
