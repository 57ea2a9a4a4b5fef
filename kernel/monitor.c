// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping in touch with a display: finding it, polling it, and doing what
 * nobody waits for. Silence is a state here, not an error.
 */

#include <linux/jiffies.h>

#include "display.h"
#include "frontends/frontends.h"

/* The first pause between attempts. It doubles up to the poll interval. */
#define BACKOFF_MS		250

/* No poll comes sooner while a projector warms up or cools down. */
#define GENTLE_POLL_MS		1000

/* A cable can be moved to another display between two polls. */
#define POLLS_PER_IDENTITY	4

static void publish_state(struct sdisp_display *display, enum sdisp_state state, int error)
{
	enum sdisp_state old = display->state;

	lockdep_assert_held(&display->state_lock);

	if (state == old)
		return;
	WRITE_ONCE(display->state, state);

	/* The rate limit is the display's own, so that a loose cable hides no other. */
	if (__ratelimit(&display->monitor.log_limit)) {
		if (state == SDISP_ONLINE)
			dev_info(&display->dev, "online\n");
		else if (error == -EBADMSG)
			dev_warn(&display->dev, "offline: garbled answers; is it set to %u baud?\n",
				 display->config.baud);
		else
			dev_warn(&display->dev, "offline: no answer\n");
	}

	if (state == SDISP_ONLINE || old == SDISP_ONLINE) {
		sysfs_notify(&display->dev.kobj, NULL, "state");
		sdisp_announce(display);
	}
}

static void schedule_poll(struct sdisp_display *display, unsigned int ms)
{
	spin_lock(&display->lock);
	display->monitor.due = jiffies + msecs_to_jiffies(ms);
	spin_unlock(&display->lock);
}

void sdisp_monitor_wake(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	display->monitor.woken = true;
	sdisp_queue(display, &display->monitor.work, 0);
	spin_unlock(&display->lock);
}

/* Has the monitor see to one of SDISP_NEEDS_* now, even if polling is off. */
void sdisp_monitor_need(struct sdisp_display *display, unsigned int need)
{
	set_bit(need, &display->monitor.needs);
	set_bit(SDISP_NEEDS_ATTEMPT, &display->monitor.needs);
	sdisp_monitor_wake(display);
}

/* Somebody is waiting for the display, so a long back-off is cut short. */
void sdisp_monitor_hasten(struct sdisp_display *display)
{
	unsigned long soon = jiffies + msecs_to_jiffies(GENTLE_POLL_MS);

	spin_lock(&display->lock);
	if (time_before(soon, display->monitor.due))
		display->monitor.due = soon;
	spin_unlock(&display->lock);

	sdisp_monitor_wake(display);
}

void sdisp_monitor_lost(struct sdisp_display *display, int error)
{
	bool was_in_contact;

	mutex_lock(&display->state_lock);
	was_in_contact = !test_and_set_bit(SDISP_NEEDS_CONTACT, &display->monitor.needs);
	sdisp_doubt_values(display);
	sdisp_brightness_hold(display);
	publish_state(display, SDISP_OFFLINE, error);
	mutex_unlock(&display->state_lock);

	if (was_in_contact) {
		schedule_poll(display, BACKOFF_MS);
		sdisp_monitor_wake(display);
	}
}

void sdisp_monitor_set_interval(struct sdisp_display *display, u32 poll_ms)
{
	WRITE_ONCE(display->monitor.poll_ms, poll_ms);
	schedule_poll(display, poll_ms);
	sdisp_monitor_wake(display);
}

static void want(struct sdisp_display *display, const struct sdisp_control *control)
{
	if (!control)
		return;

	spin_lock(&display->lock);
	display->slots[control->id].wanted = true;
	spin_unlock(&display->lock);
}

/* After a write to @id whose effects the backlight or the link has to follow */
void sdisp_monitor_follow_up(struct sdisp_display *display, enum sdisp_id id)
{
	if (id == SDISP_FACTORY_RESET) {
		want(display, sdisp_brightness_control(display));
		want(display, sdisp_blanking_control(display));
	}

	if (sdisp_away(display))
		sdisp_monitor_need(display, SDISP_NEEDS_ATTEMPT);
	else
		sdisp_monitor_hasten(display);
}

/* Has the value read whenever the driver has reason to think that it changed. */
void sdisp_watch(struct sdisp_display *display, enum sdisp_id id)
{
	spin_lock(&display->lock);
	display->slots[id].watched = true;
	display->slots[id].wanted = true;
	spin_unlock(&display->lock);

	sdisp_monitor_wake(display);
}

/* Returns true if a posted value has to wait for a later poll. */
static bool run_errands(struct sdisp_display *display, bool may_run)
{
	bool waiting = false;
	unsigned int id;

	for (id = 0; id < SDISP_NR_VALUES; id++) {
		const struct sdisp_control *control;
		bool wanted;

		may_run &= !sdisp_away(display) && sdisp_power(display) == SDISP_POWER_ON;
		if (may_run)
			sdisp_write_posted(display, id);

		spin_lock(&display->lock);
		wanted = may_run && display->slots[id].wanted;
		if (wanted)
			display->slots[id].wanted = false;
		waiting |= display->slots[id].is_posted;
		spin_unlock(&display->lock);

		control = wanted ? sdisp_control(display, id) : NULL;
		if (control)
			sdisp_fetch(display, control, 0);
	}

	return waiting;
}

static void survey(struct sdisp_display *display)
{
	bool was_online;
	int ret;

	clear_bit(SDISP_NEEDS_SURVEY, &display->monitor.needs);
	ret = sdisp_survey(display);
	if (ret)
		set_bit(SDISP_NEEDS_SURVEY, &display->monitor.needs);
	if (ret && ret != -EBUSY)
		return;

	sdisp_files_update(display);
	atomic_notifier_call_chain(&display->notifier, SDISP_NR_IDS, display);

	/* Online comes last, so that whoever hears of it finds everything in place. */
	mutex_lock(&display->state_lock);
	was_online = display->state == SDISP_ONLINE;
	if (!sdisp_away(display))
		publish_state(display, SDISP_ONLINE, 0);
	if (was_online && sdisp_detects_model(display))
		sdisp_announce(display);
	mutex_unlock(&display->state_lock);
}

static void make_contact(struct sdisp_display *display)
{
	if (sdisp_resync(display, 0))
		return;

	clear_bit(SDISP_NEEDS_CONTACT, &display->monitor.needs);
	clear_bit(SDISP_NEEDS_ATTEMPT, &display->monitor.needs);

	display->monitor.identified = false;
	survey(display);
}

/*
 * A display that misses a poll, yet is back for the ping, may have restarted.
 * Asking again would adopt its default as though its buttons had chosen it.
 */
static void poll_level(struct sdisp_display *display, const struct sdisp_control *level)
{
	int ret = sdisp_fetch(display, level, SDISP_ONCE | SDISP_NO_CHECK);

	if (sdisp_unanswered(ret) && !sdisp_away(display))
		sdisp_brightness_put_back(display);
}

/* One exchange, which also shows whether the display is still there */
static void poll(struct sdisp_display *display)
{
	const struct sdisp_control *level = sdisp_brightness_control(display);
	const struct sdisp_protocol *protocol = display->config.protocol;
	bool on = sdisp_power(display) == SDISP_POWER_ON;
	unsigned int turn = ++display->monitor.polls;
	bool refreshed = on && sdisp_brightness_refresh(display);
	char text[SDISP_TEXT_SIZE];

	if (on && sdisp_detects_model(display) && !(turn % POLLS_PER_IDENTITY) &&
	    !sdisp_text(display, SDISP_PRODUCT_ID, text)) {
		if (sdisp_swapped(display)) {
			sdisp_brightness_hold(display);
			sdisp_monitor_need(display, SDISP_NEEDS_CONTACT);
		}
	} else if (refreshed) {
		return;
	} else if (on && level->flags & SDISP_CAN_GET && sdisp_slot(display, level->id).confirmed &&
		   !(protocol->warms_up && turn % 2)) {
		poll_level(display, level);
	} else {
		sdisp_resync(display, 0);
	}
}

static unsigned int next_interval(struct sdisp_display *display)
{
	struct sdisp_monitor *monitor = &display->monitor;
	unsigned int ms = READ_ONCE(monitor->poll_ms) ?: SDISP_DEFAULT_POLL_MS;

	if (sdisp_away(display)) {
		monitor->backoff_ms = min(2 * monitor->backoff_ms ?: BACKOFF_MS, ms);
		return monitor->backoff_ms;
	}

	monitor->backoff_ms = 0;

	return sdisp_power(display) > SDISP_POWER_STANDBY ? max(ms, GENTLE_POLL_MS + 0U) : ms;
}

static void monitor_work(struct work_struct *work)
{
	struct sdisp_display *display = container_of(work, struct sdisp_display, monitor.work.work);
	struct sdisp_monitor *monitor = &display->monitor;
	bool due, polling;

	spin_lock(&display->lock);
	monitor->woken = false;
	due = time_after_eq(jiffies, monitor->due);
	spin_unlock(&display->lock);

	/* With polling off, only something that waits to be sent keeps it going. */
	polling = READ_ONCE(monitor->poll_ms) || sdisp_brightness_pending(display) ||
		  run_errands(display, false);
	due &= polling;

	if (test_and_clear_bit(SDISP_NEEDS_ATTEMPT, &monitor->needs) && sdisp_away(display))
		due = true;

	if (due) {
		if (sdisp_away(display))
			make_contact(display);
		else
			poll(display);
		schedule_poll(display, next_interval(display));
	}

	if (test_bit(SDISP_NEEDS_SURVEY, &monitor->needs) && !sdisp_away(display) &&
	    sdisp_power(display) == SDISP_POWER_ON)
		survey(display);

	polling = run_errands(display, true) || READ_ONCE(monitor->poll_ms) ||
		  sdisp_brightness_pending(display);

	spin_lock(&display->lock);
	if (polling && !monitor->woken)
		sdisp_queue(display, &monitor->work, max((long)(monitor->due - jiffies), 0L));
	spin_unlock(&display->lock);
}

void sdisp_monitor_init(struct sdisp_display *display)
{
	struct sdisp_monitor *monitor = &display->monitor;

	INIT_DELAYED_WORK(&monitor->work, monitor_work);
	ratelimit_state_init(&monitor->log_limit, 60 * HZ, 20);
	ratelimit_set_flags(&monitor->log_limit, RATELIMIT_MSG_ON_RELEASE);
	monitor->poll_ms = display->config.poll_ms;
	monitor->due = jiffies;
	set_bit(SDISP_NEEDS_CONTACT, &monitor->needs);
}
