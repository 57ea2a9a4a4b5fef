// SPDX-License-Identifier: GPL-2.0-only
/* The work that connects to a display, discovers it, polls it, and does what nobody waits for. */

#include <linux/jiffies.h>

#include "internal.h"

/* The first pause between attempts. It doubles up to the poll interval. */
#define BACKOFF_MS	250

/* The interval while a display warms up, cools down or is busy */
#define GENTLE_POLL_MS	1000U

/* Of every four polls, one asks who it is and one repeats a refused query. */
#define POLL_CYCLE	4
#define POLL_IDENTITY	0
#define POLL_REFUSED	3

u32 sdisp_poll_interval(struct sdisp_display *display)
{
	return READ_ONCE(display->poll.interval_ms);
}

int sdisp_set_poll_interval(struct sdisp_display *display, u32 ms)
{
	if (!sdisp_poll_interval_valid(ms))
		return -EINVAL;

	WRITE_ONCE(display->poll.interval_ms, ms);
	sdisp_set_poll_due(display, ms, false);
	sdisp_wake_poll(display);

	return 0;
}

static bool is_usable(struct sdisp_display *display)
{
	return !sdisp_away(display) && sdisp_power(display) == SDISP_POWER_ON &&
	       !sdisp_unit_busy(&display->unit);
}

/* Tells the front ends, and returns true, if controls have come or gone. */
static bool update_controls(struct sdisp_display *display, bool regardless)
{
	u64 controls = 0;
	unsigned int id;

	for (id = 0; id < SDISP_NR_IDS; id++)
		if (sdisp_control(display, id))
			controls |= BIT_ULL(id);

	if (controls == display->poll.controls && !regardless)
		return false;

	display->poll.controls = controls;
	sdisp_notify(display, SDISP_EVENT_CONTROLS);

	return true;
}

static void discover_first(struct sdisp_display *display)
{
	bool was_online = sdisp_state(display) == SDISP_ONLINE;
	int ret;

	sdisp_set_flag(display, SDISP_DISCOVER, false);
	ret = sdisp_discover_first(display);
	if (ret)
		sdisp_set_flag(display, SDISP_DISCOVER, true);
	if (ret && ret != -EBUSY)
		return;

	/* Online comes last, so that whoever hears of it finds everything in place. */
	update_controls(display, true);
	sdisp_set_online(display);
	if (was_online && sdisp_detects_model(&display->config))
		sdisp_announce(display);
}

/* A switch that is lost with the power, however short the cut. Returns true if one was sent. */
static bool refresh_switches(struct sdisp_display *display)
{
	bool sent = false;
	unsigned int id;

	for (id = 0; id < SDISP_FIRST_TEXT; id++) {
		const struct sdisp_control *control = sdisp_cache_row(&display->cache, id);
		struct sdisp_exchange exchange = {
			.transfer.message.request = { .control = control, .op = SDISP_OP_SET,
						      .value = 1 },
			.transfer.flags = SDISP_ONCE,
		};
		struct sdisp_entry entry;

		if (!control || !(control->flags & SDISP_VOLATILE) ||
		    sdisp_kind(control) != SDISP_KIND_SWITCH)
			continue;

		/* Or a write of 0 could slip in between. */
		mutex_lock(&display->write_lock);
		entry = sdisp_cache_get(&display->cache, id);
		if (entry.flags & SDISP_VALID && entry.value && is_usable(display)) {
			sdisp_transact(display, &exchange);
			sent = true;
		}
		mutex_unlock(&display->write_lock);
	}

	return sent;
}

static void connect(struct sdisp_display *display)
{
	struct sdisp_exchange ping = { .transfer.flags = SDISP_INSIST };
	int ret = sdisp_ping(display, &ping);

	if (ret && ret != -EBUSY)
		return;

	display->poll.identified = false;
	sdisp_discover_restart(display);
	sdisp_set_flag(display, SDISP_AWAY, false);
	sdisp_set_flag(display, SDISP_CONNECT_NOW, false);
	discover_first(display);
	refresh_switches(display);

	/* Last, because the backlight should not wait for an answer that may never come */
	if (!test_bit(SDISP_WARNED_OF_TWINS, &display->flags) &&
	    sdisp_exchange_finds_another(&display->unit, &ping)) {
		sdisp_set_flag(display, SDISP_WARNED_OF_TWINS, true);
		dev_warn(&display->dev, "several displays answer as one: give each an address\n");
	}
}

/*
 * A display that misses a poll, yet is back for the ping, may have restarted.
 * Asking again would adopt its default as though its buttons had chosen it.
 */
static void poll_level(struct sdisp_display *display, const struct sdisp_control *level)
{
	int ret = sdisp_fetch(display, level, SDISP_ONCE | SDISP_NO_CHECK);

	if (sdisp_unanswered(ret) && test_bit(SDISP_READY, &display->flags))
		sdisp_brightness_restore(display);
}

static bool poll_identity(struct sdisp_display *display)
{
	char text[SDISP_TEXT_SIZE];

	if (!sdisp_detects_model(&display->config) ||
	    sdisp_cache_text(&display->cache, SDISP_PRODUCT_ID, text))
		return false;

	/* A cable can be moved to another display between two polls. */
	if (sdisp_swapped(display)) {
		sdisp_set_flag(display, SDISP_READY, false);
		sdisp_set_flag(display, SDISP_AWAY, true);
		sdisp_connect_now(display);
	}

	return true;
}

/* One exchange, which also shows whether the display is still there */
static void poll(struct sdisp_display *display)
{
	const struct sdisp_control *level = sdisp_brightness_control(display);
	struct sdisp_exchange ping = { .transfer.flags = SDISP_INSIST };
	unsigned int turn = ++display->poll.count % POLL_CYCLE;
	bool polls_power = display->config.protocol->ping == SDISP_POWER_STATE;
	bool refreshed;

	if (is_usable(display)) {
		refreshed = sdisp_brightness_refresh(display);
		refreshed |= refresh_switches(display);

		if ((turn == POLL_IDENTITY && poll_identity(display)) ||
		    (turn == POLL_REFUSED && sdisp_discover_refused(display)) || refreshed)
			return;

		if (sdisp_can_get(display, level) && !(polls_power && turn % 2) &&
		    sdisp_cache_is(&display->cache, level->id, SDISP_CONFIRMED | SDISP_REFUSED)) {
			poll_level(display, level);
			return;
		}
	}

	sdisp_ping(display, &ping);
}

/* Writes what is pending and reads what is stale. Returns true if a write has to wait. */
static bool sync_cache(struct sdisp_display *display, bool may_send)
{
	bool waiting = false;
	unsigned int id;

	for (id = 0; id < SDISP_FIRST_TEXT; id++) {
		const struct sdisp_control *control;

		if (!sdisp_cache_is(&display->cache, id, SDISP_PENDING | SDISP_STALE))
			continue;

		if (may_send && is_usable(display)) {
			/* A pending level is a percentage, so it needs the range. */
			sdisp_prepare(display, id);
			sdisp_write_pending(display, id);
			control = sdisp_control(display, id);
			if (sdisp_cache_flags(&display->cache, id, SDISP_STALE, 0) & SDISP_STALE &&
			    control)
				sdisp_fetch(display, control, 0);
		}
		waiting |= sdisp_cache_is(&display->cache, id, SDISP_PENDING);
	}

	return waiting;
}

/* Returns the jiffies until the settings are to be saved, or LONG_MAX. */
static long save(struct sdisp_display *display)
{
	long delay;

	if (!test_bit(SDISP_UNSAVED, &display->flags))
		return LONG_MAX;

	spin_lock(&display->poll.lock);
	delay = display->poll.save_due - jiffies;
	spin_unlock(&display->poll.lock);
	if (delay > 0)
		return delay;

	sdisp_save(display);

	return test_bit(SDISP_UNSAVED, &display->flags) ? msecs_to_jiffies(GENTLE_POLL_MS) :
							  LONG_MAX;
}

/* The display is expected back soon, so it is asked even with polling off. */
static bool is_awaited(struct sdisp_display *display)
{
	return sdisp_unit_busy(&display->unit) || (sdisp_power(display) > SDISP_POWER_STANDBY &&
						   sdisp_peer_held_off(&display->unit.peer));
}

static unsigned int next_interval(struct sdisp_display *display)
{
	unsigned int ms = sdisp_poll_interval(display) ?: SDISP_DEFAULT_POLL_MS;
	struct sdisp_poll *poll = &display->poll;

	if (sdisp_away(display)) {
		poll->backoff_ms = min(2 * poll->backoff_ms ?: BACKOFF_MS, ms);
		return poll->backoff_ms;
	}

	poll->backoff_ms = 0;
	if (is_awaited(display))
		return GENTLE_POLL_MS;

	return sdisp_power(display) > SDISP_POWER_STANDBY ? max(ms, GENTLE_POLL_MS) : ms;
}

/* With polling off, only something that waits for the display keeps it going. */
static bool is_polling(struct sdisp_display *display)
{
	return sdisp_poll_interval(display) || sdisp_brightness_pending(display) ||
	       is_awaited(display) || sync_cache(display, false) ||
	       (test_bit(SDISP_DISCOVER, &display->flags) &&
		sdisp_peer_held_off(&display->unit.peer));
}

static long until_due(struct sdisp_display *display)
{
	long delay;

	spin_lock(&display->poll.lock);
	delay = display->poll.due - jiffies;
	spin_unlock(&display->poll.lock);

	return delay;
}

/* Returns true if there is more to ask. */
static bool continue_discovery(struct sdisp_display *display)
{
	bool more;

	if (test_and_clear_bit(SDISP_MODE_CHANGED, &display->flags)) {
		if (is_usable(display))
			sdisp_cache_flag_all(&display->cache, SDISP_REFUSED, SDISP_REFUSED,
					     SDISP_UNDISCOVERED);
		sdisp_set_flag(display, SDISP_DISCOVERING, true);
		sdisp_brightness_retry(display, true);
	}

	if (test_bit(SDISP_DISCOVER, &display->flags) && is_usable(display))
		discover_first(display);
	if (!test_bit(SDISP_DISCOVERING, &display->flags) || sdisp_away(display))
		return false;

	more = sdisp_discover_next(display);
	if (more || sdisp_unit_busy(&display->unit))
		return more;

	if (update_controls(display, false))
		sdisp_announce(display);
	else
		sdisp_notify(display, SDISP_EVENT_CONTROLS);

	sdisp_set_flag(display, SDISP_DISCOVERING, false);
	/* A new model may have come in between. */
	if (test_bit(SDISP_DISCOVER, &display->flags) && is_usable(display))
		sdisp_set_flag(display, SDISP_DISCOVERING, true);

	return false;
}

static void poll_work(struct work_struct *work)
{
	struct sdisp_display *display = container_of(work, struct sdisp_display, poll.work.work);
	bool due, more;
	long delay;

	spin_lock(&display->work_lock);
	display->poll_woken = false;
	spin_unlock(&display->work_lock);

	due = test_and_clear_bit(SDISP_CONNECT_NOW, &display->flags) && sdisp_away(display);
	if (due || (until_due(display) <= 0 && is_polling(display))) {
		if (sdisp_away(display))
			connect(display);
		else
			poll(display);
		sdisp_set_poll_due(display, next_interval(display), false);
		sdisp_brightness_retry(display, false);
	} else if (is_awaited(display)) {
		sdisp_set_poll_due(display, GENTLE_POLL_MS, true);
	}

	if (test_and_clear_bit(SDISP_READ_BACK, &display->flags))
		sdisp_brightness_read_back(display);

	more = continue_discovery(display);
	sync_cache(display, true);
	delay = save(display);

	if (is_polling(display))
		delay = min(delay, until_due(display));
	if (more || delay != LONG_MAX)
		sdisp_queue_poll(display, more ? 0 : max(delay, 0L));
}

void sdisp_poll_init(struct sdisp_display *display)
{
	struct sdisp_poll *poll = &display->poll;

	INIT_DELAYED_WORK(&poll->work, poll_work);
	spin_lock_init(&poll->lock);
	poll->interval_ms = display->config.poll_ms;
	poll->due = jiffies;
}
