// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight's level and blanking. A request only records the wish, so the
 * newest one wins; a work item brings the display into line with it.
 */

#include <linux/jiffies.h>

#include "display.h"
#include "frontends/frontends.h"

/* Fewer than 20 sets a second look smooth, and spare the display's memory. */
#define SET_INTERVAL_MS	51

/* A display that is there, yet ignores a level this often, does not want it. */
#define FAILURES_MAX	8

static const struct sdisp_control *usable(struct sdisp_display *display, enum sdisp_id id)
{
	return sdisp_slot(display, id).lacking ? NULL : sdisp_control(display, id);
}

/* The control that the backlight device drives; never NULL */
const struct sdisp_control *sdisp_brightness_control(struct sdisp_display *display)
{
	const struct sdisp_control *control = NULL;

	if (!display->config.dims_black_level)
		control = usable(display, SDISP_BACKLIGHT_LEVEL);

	return control ?: sdisp_listed_control(display, SDISP_BLACK_LEVEL);
}

/* The switch that darkens the display, or NULL if the level has to */
const struct sdisp_control *sdisp_blanking_control(struct sdisp_display *display)
{
	const struct sdisp_control *control = NULL;

	if (!display->config.dims_black_level)
		control = usable(display, SDISP_BACKLIGHT_ENABLE);

	return control ?: usable(display, SDISP_PICTURE_MUTE);
}

static s32 switch_value(const struct sdisp_control *control, bool blank)
{
	return control->id == SDISP_PICTURE_MUTE ? blank : !blank;
}

void sdisp_brightness_wake(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	sdisp_queue(display, &display->brightness.work, 0);
	spin_unlock(&display->lock);
}

void sdisp_brightness_set(struct sdisp_display *display, u32 level)
{
	struct sdisp_brightness *brightness = &display->brightness;

	spin_lock(&display->lock);
	brightness->level = level;
	brightness->shown = level;
	brightness->level_written = true;
	brightness->level_pending = true;
	brightness->failures = 0;
	sdisp_queue(display, &brightness->work, 0);
	spin_unlock(&display->lock);
}

void sdisp_brightness_blank(struct sdisp_display *display, bool blank)
{
	struct sdisp_brightness *brightness = &display->brightness;

	spin_lock(&display->lock);
	brightness->blank = blank;
	brightness->blank_written = true;
	brightness->blank_pending = true;
	brightness->failures = 0;
	sdisp_queue(display, &brightness->work, 0);
	spin_unlock(&display->lock);
}

/* Returns the level for the user to see. @blank may be NULL. */
u32 sdisp_brightness_get(struct sdisp_display *display, bool *blank)
{
	u32 level;

	spin_lock(&display->lock);
	level = display->brightness.shown;
	if (blank)
		*blank = display->brightness.blank;
	spin_unlock(&display->lock);

	return level;
}

/* The display may have lost its state, or be another: wait for the survey. */
void sdisp_brightness_hold(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	display->brightness.ready = false;
	spin_unlock(&display->lock);
}

static void put_back(struct sdisp_display *display)
{
	struct sdisp_brightness *brightness = &display->brightness;

	lockdep_assert_held(&display->lock);

	brightness->level_pending |= brightness->level_written;
	brightness->blank_pending |= brightness->blank_written;
	brightness->failures = 0;
	sdisp_queue(display, &brightness->work, 0);
}

/* Puts back what has been written, and adopts the rest. */
void sdisp_brightness_release(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	display->brightness.ready = true;
	put_back(display);
	spin_unlock(&display->lock);
}

/* The same for a display that was not held. What it still has is not set again. */
void sdisp_brightness_put_back(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	put_back(display);
	spin_unlock(&display->lock);
}

/*
 * At each poll. A volatile level returns to full after a power cut, however
 * short, and cannot be read, so it is sent again. Returns true if it will be.
 */
bool sdisp_brightness_refresh(struct sdisp_display *display)
{
	bool forgetful = sdisp_brightness_control(display)->flags & SDISP_VOLATILE;
	struct sdisp_brightness *brightness = &display->brightness;
	bool resend;

	spin_lock(&display->lock);
	resend = forgetful && brightness->level_written && brightness->ready;
	brightness->level_pending |= resend;
	if (brightness->level_pending || brightness->blank_pending)
		sdisp_queue(display, &brightness->work, 0);
	spin_unlock(&display->lock);

	return resend;
}

/* Whether something has yet to reach the display, or to be put back on it */
bool sdisp_brightness_pending(struct sdisp_display *display)
{
	struct sdisp_brightness *brightness = &display->brightness;
	bool pending;

	spin_lock(&display->lock);
	pending = brightness->level_pending || brightness->blank_pending ||
		  (!brightness->ready && (brightness->level_written || brightness->blank_written));
	spin_unlock(&display->lock);

	return pending;
}

/* Sends one attempt, so that a retry can carry a newer value. */
static void send(struct sdisp_display *display, const struct sdisp_control *control, s32 value,
		 bool *pending)
{
	struct sdisp_brightness *brightness = &display->brightness;
	struct sdisp_exchange exchange = {
		.message.request = { .control = control, .op = SDISP_OP_SET, .value = value },
		.flags = SDISP_URGENT | SDISP_ONCE | SDISP_NO_CHECK,
	};
	const struct sdisp_protocol *protocol = display->config.protocol;
	/* A level that waited for the gap in the link could not be replaced by a newer. */
	unsigned int gap_ms = max(protocol->backlight_gap_ms, protocol->gap_ms);
	int ret = sdisp_apply(display, &exchange);
	bool other_control = ret == -EOPNOTSUPP && sdisp_slot(display, control->id).lacking &&
			     control->id != SDISP_BLACK_LEVEL;
	bool later;

	if (exchange.sent && sdisp_kind(control) == SDISP_KIND_LEVEL)
		brightness->next_set = max(ktime_add_ms(exchange.sent, SET_INTERVAL_MS),
					   ktime_add_ms(ktime_get(), gap_ms));

	spin_lock(&display->lock);
	later = ret == -EBUSY || ret == -ESHUTDOWN || (ret && !brightness->ready);
	if (later || other_control ||
	    ((sdisp_unanswered(ret) || ret == -EIO) && ++brightness->failures < FAILURES_MAX)) {
		*pending = true;
		if (!later)
			sdisp_queue(display, &brightness->work, 0);
	} else if (!ret) {
		brightness->failures = 0;
	}
	spin_unlock(&display->lock);

	if (later)
		sdisp_monitor_wake(display);
}

static void send_blanking(struct sdisp_display *display, const struct sdisp_control *control,
			  bool darkening)
{
	struct sdisp_brightness *brightness = &display->brightness;
	bool due;

	spin_lock(&display->lock);
	due = brightness->ready && brightness->blank_pending && brightness->blank == darkening;
	if (due)
		brightness->blank_pending = false;
	spin_unlock(&display->lock);

	if (due)
		send(display, control, switch_value(control, darkening),
		     &brightness->blank_pending);
}

/* Returns false if a level is pending but has to wait for its time. */
static bool send_level(struct sdisp_display *display, bool has_switch)
{
	const struct sdisp_control *control = sdisp_brightness_control(display);
	struct sdisp_range range = sdisp_range(display, control);
	struct sdisp_brightness *brightness = &display->brightness;
	s64 early_us = ktime_us_delta(brightness->next_set, ktime_get());
	bool pending, dim_out;
	u32 level;

	spin_lock(&display->lock);

	dim_out = !has_switch && brightness->blank;
	if (!has_switch)
		brightness->blank_pending = false;
	if (dim_out != brightness->dimmed_out) {
		brightness->dimmed_out = dim_out;
		brightness->level_written = true;
		brightness->level_pending = true;
	}

	level = dim_out ? 0 : brightness->level;
	pending = brightness->ready && brightness->level_pending;
	if (pending && early_us > 0)
		sdisp_queue(display, &brightness->work, usecs_to_jiffies(early_us));
	else if (pending)
		brightness->level_pending = false;

	spin_unlock(&display->lock);

	if (pending && early_us <= 0)
		send(display, control,
		     sdisp_scale_to_range(&range, level, display->config.max_brightness),
		     &brightness->level_pending);

	return !pending || early_us <= 0;
}

/* Follows the display's own buttons, its clamping and the sysfs controls. */
static void adopt(struct sdisp_display *display, const struct sdisp_control *blanking)
{
	const struct sdisp_control *control = sdisp_brightness_control(display);
	struct sdisp_range range = sdisp_range(display, control);
	struct sdisp_brightness *brightness = &display->brightness;
	const struct sdisp_slot *slot = &display->slots[control->id];
	u32 max = display->config.max_brightness;
	bool changed = false;

	spin_lock(&display->lock);

	if (brightness->ready && !brightness->level_pending && !brightness->dimmed_out &&
	    slot->known && slot->value != sdisp_scale_to_range(&range, brightness->shown, max)) {
		u32 level = sdisp_scale_from_range(&range, slot->value, max);

		changed = level != brightness->shown;
		brightness->shown = level;
		/* Resending an answer that a knob has scaled would fade to black. */
		if (!(control->flags & SDISP_VOLATILE))
			brightness->level = level;
	}

	if (brightness->ready && !brightness->blank_pending && blanking) {
		slot = &display->slots[blanking->id];
		if (slot->known && slot->value != switch_value(blanking, brightness->blank)) {
			brightness->blank = !brightness->blank;
			changed = true;
		}
	}

	spin_unlock(&display->lock);

	if (changed)
		sdisp_backlight_update(display);
}

static void brightness_work(struct work_struct *work)
{
	struct sdisp_display *display = container_of(work, struct sdisp_display,
						     brightness.work.work);
	const struct sdisp_control *blanking = sdisp_blanking_control(display);

	if (!READ_ONCE(display->brightness.ready)) {
		if (sdisp_brightness_pending(display))
			sdisp_monitor_hasten(display);
		return;
	}

	/* Before blanking can hide the level that it will have to return to */
	adopt(display, blanking);

	/* Dark first and light last, so that no level in between is seen */
	if (blanking)
		send_blanking(display, blanking, true);
	if (send_level(display, blanking) && blanking)
		send_blanking(display, blanking, false);

	adopt(display, blanking);
}

void sdisp_brightness_init(struct sdisp_display *display)
{
	struct sdisp_brightness *brightness = &display->brightness;
	const struct sdisp_config *config = &display->config;

	INIT_DELAYED_WORK(&brightness->work, brightness_work);

	/* Until the display tells: backlights start at full, black levels in the middle. */
	brightness->level = config->max_brightness;
	if (config->dims_black_level || config->protocol->warms_up)
		brightness->level /= 2;
	brightness->shown = brightness->level;

	if (config->has_default)
		sdisp_brightness_set(display, config->default_brightness);
}
