// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asking a display that has just appeared what it is and what it can do.
 *
 * The first part finds the backlight, and with only a family to go by, all the
 * controls. The rest follows one control at a time, between polls, or when a
 * user gets to it first.
 */

#include <linux/string.h>

#include "internal.h"

static bool is_on(struct sdisp_display *display)
{
	return sdisp_power(display) == SDISP_POWER_ON;
}

/* A question may go unanswered. Only a display that has gone ends the discovery. */
static int fatal(struct sdisp_display *display, int error)
{
	if (error == -ESHUTDOWN || error == -EINTR)
		return error;

	return sdisp_away(display) ? -ETIMEDOUT : 0;
}

static bool drives_backlight(struct sdisp_display *display, const struct sdisp_control *control)
{
	return control == sdisp_brightness_control(display) ||
	       control == sdisp_blanking_control(display);
}

static int ask_limit(struct sdisp_display *display, const struct sdisp_control *control,
		     enum sdisp_op op, s32 *limit)
{
	struct sdisp_exchange exchange = {
		.transfer.message.request = { .control = control, .op = op },
	};
	struct sdisp_reply expected = { .value = *limit };
	int ret = sdisp_ask(display, &exchange, &expected);

	if (!ret)
		*limit = exchange.transfer.message.reply.value;

	return ret;
}

static int discover_limits(struct sdisp_display *display, const struct sdisp_control *control)
{
	struct sdisp_range range = sdisp_range(display, control);
	int ret;

	if (!(control->flags & SDISP_CAN_LIMITS) || test_bit(SDISP_NO_LIMITS, &display->flags) ||
	    sdisp_cache_is(&display->cache, control->id, SDISP_HAS_RANGE) ||
	    !sdisp_control(display, control->id))
		return 0;

	ret = ask_limit(display, control, SDISP_OP_GET_MAX, &range.max) ?:
	      ask_limit(display, control, SDISP_OP_GET_MIN, &range.min);
	if (!ret)
		sdisp_cache_set_range(&display->cache, control->id, range.min, range.max);

	/* Colour and hue may be unavailable on this input; black level never is. */
	if (ret == -ETIMEDOUT && control->id == SDISP_BLACK_LEVEL)
		sdisp_set_flag(display, SDISP_NO_LIMITS, true);

	return ret;
}

/* Each would cost several timeouts. Until the next discovery they are served as written. */
static void give_up_assumed_queries(struct sdisp_display *display)
{
	unsigned int id;

	for (id = 0; id < SDISP_NR_IDS; id++) {
		const struct sdisp_control *control = sdisp_cache_row(&display->cache, id);

		if (control && control->flags & SDISP_QUERY_ASSUMED &&
		    !sdisp_cache_is(&display->cache, id, SDISP_CONFIRMED))
			sdisp_cache_set_variant(&display->cache, id, SDISP_NO_VARIANT);
	}
}

/* Reads a control on whose answer something depends, so that one fault must not decide. */
static int read_thoroughly(struct sdisp_display *display, const struct sdisp_control *control)
{
	bool listed = sdisp_control(display, control->id);
	int ret = sdisp_fetch(display, control, listed ? 0 : SDISP_NO_CHECK);
	struct sdisp_exchange ping = { };

	if (!listed && sdisp_cache_get(&display->cache, control->id).denials == 1)
		ret = sdisp_fetch(display, control, SDISP_NO_CHECK);

	if (ret == -ETIMEDOUT && control->flags & SDISP_QUERY_ASSUMED &&
	    control == sdisp_brightness_control(display) &&
	    !sdisp_cache_is(&display->cache, control->id, SDISP_CONFIRMED))
		give_up_assumed_queries(display);

	/* If it has been switched off meanwhile, the backlight must not settle for less. */
	if (ret == -EBUSY && control->id == SDISP_BACKLIGHT_LEVEL)
		sdisp_ping(display, &ping);

	return ret;
}

/* Returns 0 if the display says that it lacks the control, 1 if it may have it, or an errno. */
static int check_first(struct sdisp_display *display, const struct sdisp_control *control,
		       bool listed)
{
	int ret;

	if (!(control->flags & SDISP_CAN_CHECK) ||
	    sdisp_cache_is(&display->cache, control->id, SDISP_CONFIRMED))
		return 1;

	/* A named model is not worth timeouts for what its manual does not list. */
	if (test_bit(SDISP_NO_CHECKS, &display->flags))
		return listed || sdisp_model(display) == display->config.protocol->models;

	ret = sdisp_check(display, control, listed ? SDISP_ONCE : 0);
	if (ret == -ETIMEDOUT && !listed)
		sdisp_set_flag(display, SDISP_NO_CHECKS, true);
	if (ret == -EBUSY)
		sdisp_cache_flags(&display->cache, control->id, 0, SDISP_REFUSED);

	return ret < 0 ? fatal(display, ret) ?: 1 : ret;
}

static int ask_about(struct sdisp_display *display, const struct sdisp_control *control)
{
	const struct sdisp_protocol *protocol = display->config.protocol;
	bool listed = sdisp_control(display, control->id);
	bool backlight = drives_backlight(display, control);
	bool told_once = control->id >= SDISP_FIRST_TEXT || control->id == SDISP_DIALECT;
	bool in_advance = control->flags & SDISP_READ_EARLY ||
			  (protocol->flags & SDISP_PREFETCH && control->flags & SDISP_CAN_SET);
	int ret = 1;

	in_advance &= !sdisp_cache_is(&display->cache, control->id, SDISP_VALID);

	/* A board ignores a command that it lacks, and the check is quicker than that. */
	if (!listed || told_once || ((backlight || in_advance) && control->flags & SDISP_ASSUMED) ||
	    control->id == SDISP_BACKLIGHT_ENABLE)
		ret = check_first(display, control, listed);
	if (ret <= 0)
		return ret;

	if (!sdisp_can_get(display, control))
		ret = 0;
	else if (backlight || told_once || !sdisp_control(display, control->id) ||
		 drives_backlight(display, control))
		ret = read_thoroughly(display, control);
	else if (in_advance)
		ret = sdisp_fetch(display, control, SDISP_ONCE | SDISP_NO_CHECK);

	return fatal(display, ret) ?: fatal(display, discover_limits(display, control));
}

/* In standby a display may tell who it is, and is asked again once it is on. */
static bool can_discover(struct sdisp_display *display, enum sdisp_id id)
{
	u16 flags = sdisp_cache_flags(&display->cache, id, 0, 0);

	if (!(flags & SDISP_UNDISCOVERED) || sdisp_away(display))
		return false;
	if (is_on(display))
		return !sdisp_unit_busy(&display->unit);

	return sdisp_power(display) == SDISP_POWER_STANDBY && !(flags & SDISP_REFUSED) &&
	       (id >= SDISP_FIRST_TEXT || id == SDISP_DIALECT);
}

static int discover(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_control *control = sdisp_cache_row(&display->cache, id);
	int ret = 0;

	if (!can_discover(display, id))
		return fatal(display, 0);

	if (control && !display->config.transmit_only)
		ret = ask_about(display, control);
	if (ret)
		return ret;

	if (is_on(display) || sdisp_cache_is(&display->cache, id, SDISP_VALID))
		sdisp_cache_flags(&display->cache, id, SDISP_UNDISCOVERED, 0);
	else
		sdisp_cache_flags(&display->cache, id, 0, SDISP_REFUSED);

	return 0;
}

/* Lets a user who is ahead of the discovery find the control's text, range and dialect. */
void sdisp_prepare(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_control *control;

	if (!test_bit(SDISP_DISCOVERING, &display->flags) || sdisp_state(display) != SDISP_ONLINE)
		return;

	control = sdisp_control(display, id);
	if (control && !discover(display, SDISP_DIALECT) &&
	    (id >= SDISP_FIRST_TEXT || control->flags & (SDISP_READ_EARLY | SDISP_CAN_LIMITS)))
		discover(display, id);
}

/* Asks for the product ID without recording it. */
static int ask_identity(struct sdisp_display *display, struct sdisp_exchange *exchange)
{
	static const s32 as_cached;
	const struct sdisp_control *control = sdisp_cache_row(&display->cache, SDISP_PRODUCT_ID);

	exchange->transfer.message.request.control = control;

	return control ? sdisp_query(display, exchange, &as_cached) : -ENODATA;
}

/* Whether a display that never fell silent now calls itself something else */
bool sdisp_swapped(struct sdisp_display *display)
{
	struct sdisp_exchange exchange = { };
	char old[SDISP_TEXT_SIZE];

	sdisp_cache_text(&display->cache, SDISP_PRODUCT_ID, old);

	return !ask_identity(display, &exchange) &&
	       strcmp(old, exchange.transfer.message.reply.text);
}

/* Forgets the old display unless this one can be recognised as the same. */
static int identify(struct sdisp_display *display)
{
	bool detects = sdisp_detects_model(&display->config);
	struct sdisp_exchange exchange = { };
	char *new = exchange.transfer.message.reply.text;
	char old[SDISP_TEXT_SIZE];
	int ret;

	/* With nothing to compare it with, a named model's ID can wait. */
	if ((sdisp_cache_text(&display->cache, SDISP_PRODUCT_ID, old) && !detects) ||
	    display->config.transmit_only)
		return 0;

	ret = ask_identity(display, &exchange);
	if (fatal(display, ret))
		return fatal(display, ret);

	/* It may be unable to tell just now. */
	if (ret == -EBUSY || (ret && !is_on(display)))
		return 0;
	if (ret)
		*new = '\0';

	/* Without an ID there is no telling, but a named model stays what it is. */
	if ((display->poll.has_met || *old) && (*old && *new ? strcmp(old, new) : detects)) {
		sdisp_cache_drop(&display->cache, display->config.model);
		sdisp_peer_forget(&display->unit.peer);
	}

	display->poll.has_met = true;
	display->poll.identified = true;
	sdisp_cache_flags(&display->cache, SDISP_PRODUCT_ID, SDISP_UNDISCOVERED, 0);
	if (!ret) {
		exchange.transfer.message.request.control = sdisp_cache_row(&display->cache,
									    SDISP_PRODUCT_ID);
		sdisp_record(display, &exchange.transfer);
	}

	return 0;
}

/* The backlight waits for it, because its control or its range may change. */
void sdisp_discover_restart(struct sdisp_display *display)
{
	sdisp_set_flag(display, SDISP_READY, false);
	sdisp_set_flag(display, SDISP_NO_CHECKS, false);
	sdisp_set_flag(display, SDISP_NO_LIMITS, false);
	sdisp_cache_rediscover(&display->cache);
	sdisp_set_flag(display, SDISP_DISCOVER, true);
	sdisp_set_flag(display, SDISP_DISCOVERING, true);
}

/* Returns -EBUSY if it has to be done again once the display is on. */
int sdisp_discover_first(struct sdisp_display *display)
{
	/* The display may have returned at full brightness, so these come first. */
	static const u8 first[] = {
		SDISP_DIALECT, SDISP_BACKLIGHT_LEVEL, SDISP_BLACK_LEVEL, SDISP_BACKLIGHT_ENABLE,
		SDISP_PICTURE_MUTE,
	};
	bool detects = sdisp_detects_model(&display->config);
	unsigned int i;
	int ret;

	if (sdisp_power(display) > SDISP_POWER_STANDBY || sdisp_unit_busy(&display->unit))
		return -EBUSY;

	ret = display->poll.identified ? 0 : identify(display);

	for (i = 0; !ret && i < ARRAY_SIZE(first); i++) {
		const struct sdisp_control *control = sdisp_cache_row(&display->cache, first[i]);

		if (control && (detects || first[i] == SDISP_DIALECT ||
				drives_backlight(display, control)))
			ret = discover(display, first[i]);
	}

	if (!ret && is_on(display) && !test_bit(SDISP_DISCOVER, &display->flags))
		sdisp_brightness_restore(display);

	for (i = 0; !ret && detects && i < SDISP_NR_IDS; i++)
		ret = discover(display, i);

	return ret ?: is_on(display) ? 0 : -EBUSY;
}

/* Asks about one more control. Returns false if there is none that can be asked about. */
bool sdisp_discover_next(struct sdisp_display *display)
{
	unsigned int id;

	for (id = 0; id < SDISP_NR_IDS; id++) {
		bool exists = sdisp_cache_row(&display->cache, id);

		if (!can_discover(display, id))
			continue;
		if (discover(display, id))
			return false;
		if (exists)
			return true;
	}

	return false;
}

/* In place of a poll: repeats one query whose refusal has left something unknown, if any. */
bool sdisp_discover_refused(struct sdisp_display *display)
{
	unsigned int i;

	for (i = 0; i < SDISP_NR_IDS; i++) {
		enum sdisp_id id = (display->poll.next_refused + i) % SDISP_NR_IDS;
		u16 flags = sdisp_cache_flags(&display->cache, id, 0, 0);

		if ((flags & (SDISP_REFUSED | SDISP_CONFIRMED)) == SDISP_REFUSED) {
			display->poll.next_refused = id + 1;
			sdisp_cache_flags(&display->cache, id, SDISP_REFUSED, SDISP_UNDISCOVERED);
			discover(display, id);
			/* Then the others may work too. */
			if (sdisp_cache_is(&display->cache, id, SDISP_CONFIRMED))
				sdisp_set_flag(display, SDISP_MODE_CHANGED, true);
			return true;
		}
	}

	return false;
}
