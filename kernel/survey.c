// SPDX-License-Identifier: GPL-2.0-only
/* Asking a display that has just appeared what it is and what it can do. */

#include <linux/string.h>

#include "display.h"

/**
 * struct survey - one round of questions
 * @display: the display
 * @no_checks: it ignores availability queries, and each would cost timeouts
 * @no_limits: the same for range queries
 */
struct survey {
	struct sdisp_display *display;
	bool no_checks;
	bool no_limits;
};

/* A question may go unanswered. Only a display that has gone ends the survey. */
static int fatal(struct sdisp_display *display, int error)
{
	if (error == -ESHUTDOWN)
		return error;

	return sdisp_away(display) ? -ETIMEDOUT : 0;
}

static int ask_text(struct sdisp_display *display, enum sdisp_id id, char text[SDISP_TEXT_SIZE])
{
	struct sdisp_exchange exchange = {
		.message.request.control = sdisp_listed_control(display, id),
	};
	struct sdisp_reply expected = { };
	int ret;

	if (!exchange.message.request.control)
		return -EOPNOTSUPP;

	sdisp_text(display, id, expected.text);
	ret = sdisp_ask(display, &exchange, &expected);
	if (!ret)
		strscpy(text, exchange.message.reply.text, SDISP_TEXT_SIZE);

	return ret;
}

static void store_text(struct sdisp_display *display, enum sdisp_id id, const char *text)
{
	spin_lock(&display->lock);
	strscpy(display->texts[id - SDISP_FIRST_TEXT], text, SDISP_TEXT_SIZE);
	spin_unlock(&display->lock);
}

/* Whether a display that never fell silent now calls itself something else */
bool sdisp_swapped(struct sdisp_display *display)
{
	char old[SDISP_TEXT_SIZE], new[SDISP_TEXT_SIZE];

	sdisp_text(display, SDISP_PRODUCT_ID, old);

	return !ask_text(display, SDISP_PRODUCT_ID, new) && strcmp(old, new);
}

/* Forgets the old display unless this one can be recognised as the same. */
static int identify(struct sdisp_display *display)
{
	char old[SDISP_TEXT_SIZE], new[SDISP_TEXT_SIZE] = "";
	int ret = ask_text(display, SDISP_PRODUCT_ID, new);

	if (fatal(display, ret))
		return fatal(display, ret);

	/* A projector that is not on may be unable to tell. */
	if (ret && sdisp_power(display) != SDISP_POWER_ON)
		return 0;

	sdisp_text(display, SDISP_PRODUCT_ID, old);
	/* Without an id there is no telling, but a named model stays what it is. */
	if (display->monitor.has_met &&
	    (*old && *new ? strcmp(old, new) : sdisp_detects_model(display)))
		sdisp_forget_display(display);

	display->monitor.has_met = true;
	display->monitor.identified = true;
	store_text(display, SDISP_PRODUCT_ID, new);

	return 0;
}

static int ask_limit(struct survey *survey, const struct sdisp_control *control,
		     enum sdisp_op op, s32 *limit)
{
	struct sdisp_exchange exchange = { .message.request = { .control = control, .op = op } };
	struct sdisp_reply expected = { .value = *limit };
	int ret = sdisp_ask(survey->display, &exchange, &expected);

	if (!ret)
		*limit = exchange.message.reply.value;

	return ret;
}

static int survey_limits(struct survey *survey, const struct sdisp_control *control)
{
	struct sdisp_range range = sdisp_range(survey->display, control);
	int ret;

	ret = ask_limit(survey, control, SDISP_OP_GET_MAX, &range.max) ?:
	      ask_limit(survey, control, SDISP_OP_GET_MIN, &range.min);
	if (!ret)
		sdisp_learn_range(survey->display, control->id, range.min, range.max);

	/* Colour and hue may be unavailable on this input; black level never is. */
	if (ret == -ETIMEDOUT && control->id == SDISP_BLACK_LEVEL)
		survey->no_limits = true;

	return ret;
}

/*
 * Reading now gives the range of a projector's level, and spares the first
 * user of an unverifiable value the second query. Other values can wait.
 */
static bool worth_reading(struct sdisp_display *display, const struct sdisp_control *control)
{
	const struct sdisp_protocol *protocol = display->config.protocol;

	if (!(control->flags & SDISP_CAN_GET))
		return false;

	return protocol->unframed ||
	       (protocol->warms_up && sdisp_kind(control) == SDISP_KIND_LEVEL) ||
	       control == sdisp_brightness_control(display) ||
	       control == sdisp_blanking_control(display) || !sdisp_control(display, control->id);
}

static int survey_control(struct survey *survey, enum sdisp_id id, unsigned int flags)
{
	struct sdisp_display *display = survey->display;
	const struct sdisp_control *control = sdisp_listed_control(display, id);
	int ret = 0;

	if (!control || sdisp_power(display) != SDISP_POWER_ON)
		return 0;

	if (control->flags & SDISP_CAN_CHECK && !survey->no_checks && !sdisp_control(display, id)) {
		ret = sdisp_check(display, control);
		if (!ret || fatal(display, ret))
			return fatal(display, ret);
		survey->no_checks = ret == -ETIMEDOUT;
	}

	/* The answer decides whether the control exists, so one fault must not. */
	if (!sdisp_control(display, id))
		flags = SDISP_NO_CHECK;

	if (worth_reading(display, control))
		ret = sdisp_fetch(display, control, flags);

	/* An old projector may ignore every form of the query, at two seconds each. */
	if (ret == -ETIMEDOUT && display->config.protocol->warms_up && id == SDISP_BLACK_LEVEL &&
	    !sdisp_slot(display, id).confirmed)
		sdisp_give_up_level_queries(display);

	/* If it has been switched off meanwhile, its refusals mean nothing. */
	if (ret == -EBUSY && display->config.protocol->warms_up)
		ret = sdisp_resync(display, 0);

	if (!fatal(display, ret) && control->flags & SDISP_CAN_LIMITS && !survey->no_limits &&
	    sdisp_control(display, id))
		ret = survey_limits(survey, control);

	return fatal(display, ret);
}

static int survey_texts(struct sdisp_display *display)
{
	char text[SDISP_TEXT_SIZE];
	unsigned int id;
	int ret;

	for (id = SDISP_PRODUCT_ID + 1; id < SDISP_NR_IDS; id++) {
		ret = ask_text(display, id, text);
		if (!ret)
			store_text(display, id, text);
		if (fatal(display, ret))
			return fatal(display, ret);
	}

	return 0;
}

/* The display's firmware may have changed, or the refusal may have been its mood. */
static void withdraw_refusals(struct sdisp_display *display)
{
	unsigned int id;

	spin_lock(&display->lock);
	for (id = 0; id < SDISP_NR_VALUES; id++) {
		display->slots[id].lacking = false;
		if (!display->slots[id].confirmed)
			display->slots[id].variant = 0;
	}
	spin_unlock(&display->lock);
}

static bool concerns_backlight(enum sdisp_id id)
{
	return id == SDISP_BACKLIGHT_LEVEL || id == SDISP_BACKLIGHT_ENABLE ||
	       id == SDISP_BLACK_LEVEL || id == SDISP_PICTURE_MUTE;
}

/* Returns -EBUSY if it has to be done again once the display is on. */
int sdisp_survey(struct sdisp_display *display)
{
	struct survey survey = { .display = display };
	unsigned int id;
	int ret;

	if (sdisp_power(display) > SDISP_POWER_STANDBY)
		return -EBUSY;

	ret = display->monitor.identified ? 0 : identify(display);
	if (ret)
		return ret;
	if (sdisp_power(display) != SDISP_POWER_ON)
		return survey_texts(display) ?: -EBUSY;

	withdraw_refusals(display);

	/* The backlight comes first: the display may have returned at full brightness. */
	for (id = 0; !ret && id < SDISP_NR_VALUES; id++)
		if (concerns_backlight(id))
			ret = survey_control(&survey, id, 0);
	if (ret)
		return ret;
	if (sdisp_power(display) != SDISP_POWER_ON)
		return -EBUSY;

	sdisp_brightness_release(display);

	for (id = 0; !ret && id < SDISP_NR_VALUES; id++)
		if (!concerns_backlight(id))
			ret = survey_control(&survey, id, SDISP_ONCE | SDISP_NO_CHECK);

	ret = ret ?: survey_texts(display);

	return !ret && sdisp_power(display) != SDISP_POWER_ON ? -EBUSY : ret;
}
