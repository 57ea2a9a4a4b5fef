// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight's level and blanking. A request only records the value, so the
 * newest one wins; a work item brings the display into line with it.
 */

#include <linux/jiffies.h>

#include "internal.h"

/* Fewer than 20 sets a second look smooth, and spare the display's memory. */
#define SET_INTERVAL_MS	51

/* A display that is there, yet ignores a level this often, does not want it. */
#define FAILURES_MAX	8

/* The pause after a refusal doubles between these. */
#define RETRY_MIN_MS	1000U
#define RETRY_MAX_MS	4000U

static s32 switch_value(const struct sdisp_control *control, bool blank)
{
	return control->id == SDISP_PICTURE_MUTE ? blank : !blank;
}

static bool is_ready(struct sdisp_display *display)
{
	return test_bit(SDISP_READY, &display->flags);
}

static void set_target(struct sdisp_display *display, struct sdisp_target *target, u32 value)
{
	struct sdisp_brightness *brightness = &display->brightness;

	spin_lock(&brightness->lock);
	target->value = value;
	target->written = true;
	target->dirty = true;
	brightness->level.failed = false;
	brightness->blank.failed = false;
	if (target == &brightness->level)
		brightness->shown = value;
	brightness->failures = 0;
	brightness->touched = true;
	/* The cause of a refusal may have gone, but a burst must not ask 20 times a second. */
	if (brightness->retry_ms > RETRY_MIN_MS)
		brightness->retry_at -= ms_to_ktime(brightness->retry_ms - RETRY_MIN_MS);
	brightness->retry_ms = min(brightness->retry_ms, RETRY_MIN_MS);
	spin_unlock(&brightness->lock);

	sdisp_queue_brightness(display, 0);
}

void sdisp_brightness_set(struct sdisp_display *display, u32 level)
{
	set_target(display, &display->brightness.level, level);
}

void sdisp_brightness_blank(struct sdisp_display *display, bool blank)
{
	set_target(display, &display->brightness.blank, blank);
}

/* Returns the level for the user to see. */
u32 sdisp_brightness_get(struct sdisp_display *display, bool *blank)
{
	u32 level;

	spin_lock(&display->brightness.lock);
	level = display->brightness.shown;
	*blank = display->brightness.blank.value;
	spin_unlock(&display->brightness.lock);

	return level;
}

static bool is_outstanding(struct sdisp_display *display, const struct sdisp_target *target)
{
	return target->dirty || target->busy || target->unconfirmed ||
	       (target->written && !is_ready(display));
}

/* Whether the display has what was last written */
enum sdisp_sync sdisp_brightness_sync(struct sdisp_display *display)
{
	struct sdisp_brightness *brightness = &display->brightness;
	bool unable = (sdisp_away(display) && sdisp_state(display) > SDISP_ONLINE) ||
		      sdisp_power(display) != SDISP_POWER_ON;
	enum sdisp_sync sync = SDISP_SYNC_DONE;

	spin_lock(&brightness->lock);
	if (is_outstanding(display, &brightness->level) ||
	    is_outstanding(display, &brightness->blank))
		sync = unable || brightness->retry_ms ? SDISP_SYNC_DEFERRED : SDISP_SYNC_PENDING;
	else if (brightness->level.failed || brightness->blank.failed)
		sync = SDISP_SYNC_FAILED;
	spin_unlock(&brightness->lock);

	return sync;
}

/* Whether something has yet to reach the display, or to be put back on it */
bool sdisp_brightness_pending(struct sdisp_display *display)
{
	enum sdisp_sync sync = sdisp_brightness_sync(display);

	return sync == SDISP_SYNC_PENDING || sync == SDISP_SYNC_DEFERRED;
}

/* Puts back what has been written, and adopts the rest. What the display still has is not set. */
void sdisp_brightness_restore(struct sdisp_display *display)
{
	struct sdisp_brightness *brightness = &display->brightness;

	spin_lock(&brightness->lock);
	brightness->level.dirty |= brightness->level.written;
	brightness->blank.dirty |= brightness->blank.written;
	brightness->failures = 0;
	brightness->retry_ms = 0;
	sdisp_set_flag(display, SDISP_READY, !sdisp_away(display));
	spin_unlock(&brightness->lock);

	sdisp_queue_brightness(display, 0);
}

/*
 * At each poll. A volatile level returns to full after a power cut, however
 * short, so it is sent again. Returns true if it will be.
 */
bool sdisp_brightness_refresh(struct sdisp_display *display)
{
	const struct sdisp_control *control = sdisp_brightness_control(display);
	bool resend = control->flags & SDISP_VOLATILE && is_ready(display);

	spin_lock(&display->brightness.lock);
	resend &= display->brightness.level.written;
	display->brightness.resend = resend;
	spin_unlock(&display->brightness.lock);

	if (resend)
		sdisp_queue_brightness(display, 0);

	return resend;
}

/* Takes up what the display could not: after its pause, or @now if the cause may have gone. */
void sdisp_brightness_retry(struct sdisp_display *display, bool now)
{
	struct sdisp_brightness *brightness = &display->brightness;
	bool dirty;

	spin_lock(&brightness->lock);
	dirty = brightness->level.dirty || brightness->blank.dirty;
	if (now)
		brightness->retry_ms = 0;
	spin_unlock(&brightness->lock);

	if (dirty && is_ready(display))
		sdisp_queue_brightness(display, 0);
}

static void read_back(struct sdisp_display *display, struct sdisp_target *target,
		      const struct sdisp_control *control)
{
	struct sdisp_brightness *brightness = &display->brightness;
	s32 sent, value;
	bool due;
	int ret;

	spin_lock(&brightness->lock);
	due = target->unconfirmed && !target->dirty && !target->busy;
	sent = target->sent;
	spin_unlock(&brightness->lock);
	if (!due)
		return;

	ret = control ? sdisp_fetch(display, control, SDISP_NO_CHECK) : -ENODATA;
	value = ret ? sent : sdisp_cache_get(&display->cache, control->id).value;

	spin_lock(&brightness->lock);
	if (target->sent == sent && !target->dirty && !target->busy) {
		target->unconfirmed = false;
		target->failed = value != sent;
	}
	spin_unlock(&brightness->lock);
}

/* In the poll work, so that a new level need not wait until this query has had its turn */
void sdisp_brightness_read_back(struct sdisp_display *display)
{
	read_back(display, &display->brightness.level, sdisp_brightness_control(display));
	read_back(display, &display->brightness.blank, sdisp_blanking_control(display));
	sdisp_queue_brightness(display, 0);
}

/* Whether the same value is worth another attempt at once */
static bool worth_repeating(struct sdisp_display *display, const struct sdisp_transfer *transfer,
			    int error)
{
	enum sdisp_id id = transfer->message.request.control->id;

	if (error != -EOPNOTSUPP)
		return sdisp_unanswered(error) || error == -EIO;

	if (transfer->answered && transfer->message.reply.lacking) {
		if (!sdisp_denied_twice(display, id))
			return true;
		if (id == SDISP_BACKLIGHT_LEVEL)
			sdisp_cache_flags(&display->cache, id, SDISP_CONFIRMED, SDISP_UNSUPPORTED);
	}

	/* Another control takes its place. */
	return id != SDISP_BLACK_LEVEL && sdisp_cache_is(&display->cache, id, SDISP_UNSUPPORTED);
}

static void pace(struct sdisp_display *display, ktime_t sent)
{
	const struct sdisp_protocol *protocol = display->config.protocol;
	/* A level that waited for the gap in the link could not be replaced by a newer. */
	unsigned int gap_ms = max3(protocol->backlight_gap_ms, protocol->gap_ms,
				   sdisp_model(display)->gap_ms);

	display->brightness.next_set = max(ktime_add_ms(sent, SET_INTERVAL_MS),
					   ktime_add_ms(ktime_get(), gap_ms));
}

/* Sends one attempt, so that a retry can carry a newer value. */
static void send(struct sdisp_display *display, struct sdisp_target *target,
		 const struct sdisp_control *control, s32 value, s32 top)
{
	struct sdisp_brightness *brightness = &display->brightness;
	struct sdisp_exchange exchange = {
		.transfer.message.request = { .control = control, .op = SDISP_OP_SET,
					      .value = value },
		.transfer.flags = SDISP_URGENT | SDISP_ONCE | SDISP_NO_CHECK,
	};
	const struct sdisp_transfer *transfer = &exchange.transfer;
	const struct sdisp_reply *reply = &transfer->message.reply;
	int ret = sdisp_set(display, &exchange);
	bool later = ret == -EBUSY || ret == -ESHUTDOWN || (ret && !is_ready(display));
	bool is_level = target == &brightness->level;
	bool rescale = is_level && !later &&
		       sdisp_learn_top(display, &transfer->message.request, top, ret);
	bool repeat = !later && !rescale && worth_repeating(display, transfer, ret);
	bool acknowledged = !ret && transfer->sent && !reply->has_value && !reply->unverified;
	bool differs = !ret && !(control->flags & SDISP_VOLATILE) &&
		       sdisp_cache_get(&display->cache, control->id).value != value;

	if (transfer->sent && is_level)
		pace(display, transfer->sent);

	spin_lock(&brightness->lock);

	repeat = repeat && ++brightness->failures < FAILURES_MAX;
	target->busy = false;
	target->sent = value;
	target->dirty |= later || rescale || repeat;
	target->failed = (ret || differs) && !target->dirty;
	target->unconfirmed = acknowledged && sdisp_can_get(display, control);

	if (ret == -EBUSY) {
		brightness->blank_refused = !is_level;
		brightness->retry_ms = clamp(transfer->sent ? 2 * brightness->retry_ms : 0,
					     RETRY_MIN_MS, RETRY_MAX_MS);
		brightness->retry_at = ktime_add_ms(ktime_get(), brightness->retry_ms);
	} else if (!later) {
		brightness->retry_ms = 0;
	}
	if (!ret)
		brightness->failures = 0;

	spin_unlock(&brightness->lock);

	/* It turns down levels that it has held, so its silence said nothing about its top. */
	if (is_level && ret && !later && !rescale && !repeat)
		sdisp_cache_set_ceiling(&display->cache, control->id, 0);

	if (later)
		sdisp_wake_poll(display);
	if (!later || ret == -EBUSY)
		sdisp_queue_brightness(display, 0);
}

/* Returns true, with the work queued for then, if @time has yet to come. */
static bool postpone(struct sdisp_display *display, ktime_t time)
{
	s64 early_us = ktime_us_delta(time, ktime_get());
	unsigned long delay = usecs_to_jiffies(early_us);

	/* A timer may be late by an eighth, so the work comes early and asks again. */
	if (early_us > 0)
		sdisp_queue_brightness(display, delay - delay / 8);

	return early_us > 0;
}

/* Returns 1 with the value to send, 0 if there is none, or -EAGAIN if it has to wait. */
static int take(struct sdisp_display *display, struct sdisp_target *target,
		const struct sdisp_control *control, u32 *value)
{
	struct sdisp_brightness *brightness = &display->brightness;
	bool is_level = target == &brightness->level;
	ktime_t time = is_level ? brightness->next_set : 0;
	unsigned int wear_ms;
	bool due, refused;

	spin_lock(&brightness->lock);
	due = target->dirty || (is_level && brightness->resend);
	refused = brightness->retry_ms && (is_level || brightness->blank_refused);
	if (refused)
		time = max(time, brightness->retry_at);
	spin_unlock(&brightness->lock);

	if (!due || !is_ready(display))
		return 0;
	/* The polls will tell when it is on. */
	if (refused && sdisp_power(display) != SDISP_POWER_ON)
		return -EAGAIN;
	wear_ms = sdisp_wear_delay_ms(display, control);
	if (postpone(display, max(time, ktime_add_ms(ktime_get(), wear_ms))))
		return -EAGAIN;

	spin_lock(&brightness->lock);
	*value = is_level && brightness->dimmed_out ? 0 : target->value;
	target->busy = target->dirty;
	target->dirty = false;
	brightness->resend &= !is_level;
	spin_unlock(&brightness->lock);

	return 1;
}

static void send_blanking(struct sdisp_display *display, const struct sdisp_control *control,
			  bool darkening)
{
	struct sdisp_target *target = &display->brightness.blank;
	u32 blank;

	if (READ_ONCE(target->value) == darkening && take(display, target, control, &blank) > 0)
		send(display, target, control, switch_value(control, blank), 0);
}

/* Returns false if a level has to wait for its time. */
static bool send_level(struct sdisp_display *display, const struct sdisp_control *control,
		       bool has_switch)
{
	struct sdisp_brightness *brightness = &display->brightness;
	u32 max = display->config.max_brightness;
	struct sdisp_range range;
	bool dim_out, refused;
	s32 value;
	u32 level;
	int ret;

	spin_lock(&brightness->lock);
	dim_out = !has_switch && brightness->blank.value;
	if (!has_switch)
		brightness->blank.dirty = false;
	if (dim_out != brightness->dimmed_out) {
		brightness->dimmed_out = dim_out;
		brightness->level.written = true;
		brightness->level.dirty = true;
	}
	refused = brightness->retry_ms;
	spin_unlock(&brightness->lock);

	ret = take(display, &brightness->level, control, &level);
	if (ret > 0) {
		range = sdisp_range(display, control);
		value = sdisp_scale_to_range(&range, level, max);
		value = sdisp_top_level(display, control, value);
		send(display, &brightness->level, control, value, range.max);
	}

	/* Some displays refuse a level for as long as they are dark. */
	return ret >= 0 || refused;
}

/* Follows the display's own buttons, its clamping, and writes to its controls. */
static void adopt(struct sdisp_display *display, const struct sdisp_control *control,
		  const struct sdisp_control *blanking)
{
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, control->id);
	struct sdisp_range range = sdisp_range(display, control);
	struct sdisp_brightness *brightness = &display->brightness;
	u32 max = display->config.max_brightness;
	struct sdisp_entry dark = { };
	bool changed = false;

	if (blanking)
		dark = sdisp_cache_get(&display->cache, blanking->id);

	spin_lock(&brightness->lock);

	if (is_ready(display) && !brightness->level.dirty && !brightness->dimmed_out &&
	    entry.flags & SDISP_VALID &&
	    entry.value != sdisp_scale_to_range(&range, brightness->shown, max)) {
		u32 level = sdisp_scale_from_range(&range, entry.value, max);

		changed = level != brightness->shown;
		brightness->shown = level;
		/* Resending an answer that a knob has scaled would fade to black. */
		if (!(control->flags & SDISP_VOLATILE) || !brightness->level.written)
			brightness->level.value = level;
	}

	if (is_ready(display) && !brightness->blank.dirty && dark.flags & SDISP_VALID &&
	    dark.value != switch_value(blanking, brightness->blank.value)) {
		brightness->blank.value = !brightness->blank.value;
		changed = true;
	}

	spin_unlock(&brightness->lock);

	if (changed)
		sdisp_notify(display, SDISP_EVENT_BRIGHTNESS);
}

static void bring_into_line(struct sdisp_display *display)
{
	const struct sdisp_control *blanking = sdisp_blanking_control(display);
	const struct sdisp_control *control = sdisp_brightness_control(display);
	struct sdisp_brightness *brightness = &display->brightness;
	bool unconfirmed;

	/* Before blanking can hide the level that it will have to return to */
	if (READ_ONCE(brightness->blank.dirty))
		adopt(display, control, blanking);

	/* Dark first and light last, so that no level in between is seen */
	if (blanking)
		send_blanking(display, blanking, true);
	if (send_level(display, control, blanking) && blanking)
		send_blanking(display, blanking, false);

	adopt(display, control, blanking);

	spin_lock(&brightness->lock);
	unconfirmed = (brightness->level.unconfirmed || brightness->blank.unconfirmed) &&
		      !brightness->level.dirty && !brightness->blank.dirty;
	spin_unlock(&brightness->lock);

	/* A burst has ended if nothing new has come by the time that it could be sent. */
	if (unconfirmed && !postpone(display, brightness->next_set)) {
		sdisp_set_flag(display, SDISP_READ_BACK, true);
		sdisp_wake_poll(display);
	}
}

static void brightness_work(struct work_struct *work)
{
	struct sdisp_display *display = container_of(work, struct sdisp_display,
						     brightness.work.work);
	struct sdisp_brightness *brightness = &display->brightness;
	enum sdisp_sync sync;
	bool touched;

	if (is_ready(display))
		bring_into_line(display);

	spin_lock(&brightness->lock);
	touched = brightness->touched;
	brightness->touched = false;
	spin_unlock(&brightness->lock);

	/* Somebody is waiting for the display, so a long back-off is cut short. */
	if (touched && !is_ready(display)) {
		sdisp_set_poll_due(display, RETRY_MIN_MS, true);
		sdisp_wake_poll(display);
	}

	sync = sdisp_brightness_sync(display);
	if (touched || sync != brightness->notified)
		sdisp_notify(display, SDISP_EVENT_SYNC);
	brightness->notified = sync;
}

void sdisp_brightness_init(struct sdisp_display *display)
{
	struct sdisp_brightness *brightness = &display->brightness;
	const struct sdisp_config *config = &display->config;
	/* Until the display tells: backlights start at full, black levels in the middle. */
	u32 dimming = config->dims_black_level ? 50 : config->protocol->usual_dimming;

	INIT_DELAYED_WORK(&brightness->work, brightness_work);
	spin_lock_init(&brightness->lock);
	brightness->shown = config->max_brightness * (100 - dimming) / 100;
	brightness->level.value = brightness->shown;

	if (config->has_default)
		sdisp_brightness_set(display, config->default_brightness);
}
