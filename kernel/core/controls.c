// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes on behalf of users, who may or may not wait for them. */

#include <linux/minmax.h>

#include "internal.h"

/* After a change of power, the state is polled this soon. */
#define FOLLOW_UP_MS	1000

static void drop_pending(struct sdisp_display *display, enum sdisp_id id, const u8 *value)
{
	if (sdisp_cache_clear_pending(&display->cache, id, value))
		sdisp_notify(display, id);
}

static int write_locked(struct sdisp_display *display, const struct sdisp_request *request)
{
	struct sdisp_exchange exchange = { .transfer.message.request = *request };
	unsigned int delay_ms = sdisp_wear_delay_ms(display, request->control);
	int ret;

	lockdep_assert_held(&display->write_lock);

	ret = sdisp_link_pause(display->unit.peer.link, delay_ms) ?: sdisp_set(display, &exchange);
	if (!ret && exchange.transfer.sent && request->op != SDISP_OP_PRESS &&
	    request->control->id != SDISP_POWER_STATE)
		display->last_write = exchange.transfer.sent;

	return ret;
}

/*
 * The newest value wins. It is the index of a choice, or a level in percent,
 * since a display that is off may have yet to tell its range.
 */
void sdisp_write_async(struct sdisp_display *display, enum sdisp_id id, u8 value)
{
	sdisp_cache_set_pending(&display->cache, id, value);
	sdisp_wake_poll(display);
}

/* Sets what is pending, if anything. It stays so if the display is away or busy. */
int sdisp_write_pending(struct sdisp_display *display, enum sdisp_id id)
{
	struct sdisp_request request = { .op = SDISP_OP_SET };
	struct sdisp_entry entry;
	struct sdisp_range range;
	int ret = 0;

	if (!sdisp_cache_is(&display->cache, id, SDISP_PENDING))
		return 0;
	if (mutex_lock_killable(&display->write_lock))
		return -EINTR;

	request.control = sdisp_control(display, id);
	entry = sdisp_cache_get(&display->cache, id);
	if (entry.flags & SDISP_PENDING && request.control) {
		range = sdisp_range(display, request.control);
		request.value = request.control->choices ? entry.pending :
				sdisp_scale_to_range(&range, entry.pending, 100);
		ret = write_locked(display, &request);
	}

	if (ret != -EBUSY && ret != -EINTR && ret != -ESHUTDOWN && !sdisp_away(display))
		drop_pending(display, id, &entry.pending);

	mutex_unlock(&display->write_lock);

	return ret;
}

/* For a caller whose result depends on the value. A refusal is not its concern. */
static int flush_pending(struct sdisp_display *display, enum sdisp_id id)
{
	int ret = sdisp_write_pending(display, id);

	return ret == -EINTR || sdisp_unanswered(ret) ? ret : 0;
}

enum sdisp_peek sdisp_peek(struct sdisp_display *display, enum sdisp_id id, s32 *value)
{
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, id);

	*value = entry.flags & SDISP_PENDING ? entry.pending : entry.value;

	if (entry.flags & SDISP_PENDING)
		return SDISP_PEEK_PENDING;

	return entry.flags & SDISP_VALID ? SDISP_PEEK_CACHED : SDISP_PEEK_UNKNOWN;
}

/* Has the value read whenever the driver has reason to think that it changed. */
void sdisp_watch(struct sdisp_display *display, enum sdisp_id id)
{
	sdisp_cache_flags(&display->cache, id, 0, SDISP_WATCHED | SDISP_STALE);
	sdisp_wake_poll(display);
}

/* Reads the control, and the input if any, that @request names. */
int sdisp_read(struct sdisp_display *display, const struct sdisp_request *request, s32 *value)
{
	return sdisp_user_errno(display, flush_pending(display, request->control->id) ?:
					 sdisp_get(display, request, value));
}

/* As the display gave it when it last appeared */
int sdisp_read_text(struct sdisp_display *display, enum sdisp_id id, char text[SDISP_TEXT_SIZE])
{
	return sdisp_cache_text(&display->cache, id, text);
}

/* Rewrites a reset or a step that the display has no command for as a set. */
static int make_absolute(struct sdisp_display *display, struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;
	struct sdisp_entry entry;
	struct sdisp_range range;
	s32 level;
	int ret;

	if (request->op == SDISP_OP_RESET &&
	    (request->input || !(control->flags & SDISP_CAN_RESET))) {
		entry = sdisp_cache_get(&display->cache, control->id);
		if (!(entry.flags & SDISP_HAS_PRESET))
			return -EINVAL;

		request->op = SDISP_OP_SET;
		request->value = entry.preset;
	}

	if (request->op != SDISP_OP_STEP ||
	    (control->flags & SDISP_CAN_STEP && !request->input &&
	     (abs(request->value) == 1 || display->config.protocol->flags & SDISP_ANY_STEP)))
		return 0;

	/* One set, where single steps would each be stored and none could be retried */
	ret = sdisp_get(display, request, &level);
	if (ret)
		return ret;

	/* The level may lie beyond an assumed range, and must not jump back into it. */
	range = sdisp_range(display, control);
	range.min = min(range.min, level);
	range.max = max(range.max, level);
	request->op = SDISP_OP_SET;
	request->value = clamp(level + request->value * (range.step ?: 1), range.min, range.max);

	return 0;
}

static void mark_stale(struct sdisp_display *display, const struct sdisp_control *control)
{
	if (control)
		sdisp_cache_flags(&display->cache, control->id, 0, SDISP_STALE);
}

/* After a write whose effects the backlight or the state has to follow */
static void follow_up(struct sdisp_display *display, enum sdisp_id id)
{
	if (id == SDISP_FACTORY_RESET) {
		mark_stale(display, sdisp_brightness_control(display));
		mark_stale(display, sdisp_blanking_control(display));
	}

	sdisp_set_poll_due(display, FOLLOW_UP_MS, true);
	sdisp_connect_now(display);
}

/* Returns when the display has carried out @request, or has failed to. */
int sdisp_write(struct sdisp_display *display, const struct sdisp_request *request)
{
	struct sdisp_request absolute = *request;
	enum sdisp_id id = request->control->id;
	int ret = request->op == SDISP_OP_STEP ? flush_pending(display, id) : 0;

	if (ret)
		return sdisp_user_errno(display, ret);
	if (mutex_lock_killable(&display->write_lock))
		return -EINTR;

	/* This write is newer than any that is still waiting. */
	if (!request->input)
		drop_pending(display, id, NULL);

	ret = make_absolute(display, &absolute) ?: write_locked(display, &absolute);
	mutex_unlock(&display->write_lock);

	if (!ret && (id == SDISP_POWER_STATE || id == SDISP_FACTORY_RESET))
		follow_up(display, id);

	return sdisp_user_errno(display, ret);
}

/* Sends any command in the protocol's framing. Returns the length of the answer. */
int sdisp_send_raw(struct sdisp_display *display, const u8 *command, size_t length,
		   u8 answer[SDISP_REPLY_MAX])
{
	int ret = sdisp_exchange_raw(&display->unit, sdisp_model(display), command, length, answer);

	/* There is no telling what the command did. */
	sdisp_cache_invalidate(&display->cache);

	return sdisp_user_errno(display, ret);
}
