// SPDX-License-Identifier: GPL-2.0-only
/* What is known about a display: its model's tables, and what it has told us. */

#include <linux/string.h>

#include "display.h"

/* The model's row, whether or not this display has turned out to have it */
const struct sdisp_control *sdisp_listed_control(struct sdisp_display *display, enum sdisp_id id)
{
	return sdisp_model_control(READ_ONCE(display->model), id);
}

/* The row of a control that exists for the user, or NULL */
const struct sdisp_control *sdisp_control(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_control *control = sdisp_listed_control(display, id);

	if (control && control->flags & SDISP_OPTIONAL && !sdisp_slot(display, id).confirmed)
		return NULL;

	return control;
}

/* A consistent copy. Texts have no slot, and get an empty one. */
struct sdisp_slot sdisp_slot(struct sdisp_display *display, enum sdisp_id id)
{
	struct sdisp_slot slot = { };

	spin_lock(&display->lock);
	if (id < SDISP_NR_VALUES)
		slot = display->slots[id];
	spin_unlock(&display->lock);

	return slot;
}

struct sdisp_range sdisp_range(struct sdisp_display *display, const struct sdisp_control *control)
{
	struct sdisp_range range = { control->min, control->max, control->flags & SDISP_ASSUMED };
	struct sdisp_slot slot = sdisp_slot(display, control->id);
	const struct sdisp_config *config = &display->config;

	if (slot.has_range)
		range = (struct sdisp_range){ slot.min, slot.max, false };

	if (config->has_top && control == sdisp_brightness_control(display) &&
	    (s32)config->max_brightness > range.min)
		return (struct sdisp_range){ range.min, config->max_brightness, false };

	if (control->flags & SDISP_MAYBE_PERCENT && slot.max <= 100) {
		slot = sdisp_slot(display, SDISP_BLACK_LEVEL);
		if (slot.has_range && slot.max == 100)
			range.max = 100;
	}

	return range;
}

/* As last seen, for displays whose power state decides what they answer */
enum sdisp_power sdisp_power(struct sdisp_display *display)
{
	struct sdisp_slot slot = sdisp_slot(display, SDISP_POWER_STATE);

	return display->config.protocol->warms_up && slot.known ? slot.value : SDISP_POWER_ON;
}

int sdisp_text(struct sdisp_display *display, enum sdisp_id id, char text[SDISP_TEXT_SIZE])
{
	spin_lock(&display->lock);
	strscpy(text, display->texts[id - SDISP_FIRST_TEXT], SDISP_TEXT_SIZE);
	spin_unlock(&display->lock);

	return *text ? 0 : -ENODATA;
}

static void value_changed(struct sdisp_display *display, enum sdisp_id id)
{
	switch (id) {
	case SDISP_POWER_STATE:
		sdisp_doubt_values(display);
		sdisp_monitor_wake(display);
		fallthrough;
	case SDISP_BLACK_LEVEL:
	case SDISP_BACKLIGHT_LEVEL:
	case SDISP_BACKLIGHT_ENABLE:
	case SDISP_PICTURE_MUTE:
		sdisp_brightness_wake(display);
		break;
	default:
		break;
	}

	atomic_notifier_call_chain(&display->notifier, id, display);
}

/* Records the value in a reply that the caller has come to trust. */
void sdisp_learn_value(struct sdisp_display *display, const struct sdisp_exchange *exchange)
{
	const struct sdisp_request *request = &exchange->message.request;
	const struct sdisp_reply *reply = &exchange->message.reply;
	enum sdisp_id id = request->control->id;
	struct sdisp_slot *slot = &display->slots[id];
	bool changed = false;

	if (request->input || !reply->has_value)
		return;

	spin_lock(&display->lock);

	/* Another caller, or another model, may have overtaken this one. */
	if (ktime_after(exchange->sent, slot->time) &&
	    request->control == sdisp_listed_control(display, id)) {
		changed = !slot->known || slot->value != reply->value;
		slot->time = exchange->sent;
		slot->value = reply->value;
		slot->known = true;
		slot->undisturbed = sdisp_op_writes(request->op);
		slot->confirmed |= request->op == SDISP_OP_GET;
		slot->lacking = false;

		if (reply->has_range) {
			slot->min = reply->min;
			slot->max = reply->max;
			slot->preset = reply->preset;
			slot->has_range = true;
			slot->has_preset = reply->has_preset;
		} else if (!slot->has_range) {
			slot->max = max(slot->max, reply->value);
		}
	}

	spin_unlock(&display->lock);

	if (changed)
		value_changed(display, id);
}

void sdisp_learn_presence(struct sdisp_display *display, enum sdisp_id id, bool present)
{
	if (id >= SDISP_NR_VALUES)
		return;

	spin_lock(&display->lock);
	display->slots[id].confirmed = present;
	display->slots[id].lacking = !present;
	spin_unlock(&display->lock);
}

void sdisp_learn_range(struct sdisp_display *display, enum sdisp_id id, s32 min, s32 max)
{
	if (min >= max)
		return;

	spin_lock(&display->lock);
	display->slots[id].min = min;
	display->slots[id].max = max;
	display->slots[id].has_range = true;
	spin_unlock(&display->lock);
}

/* After something that may have changed any value behind our back */
void sdisp_doubt_values(struct sdisp_display *display)
{
	unsigned int id;

	spin_lock(&display->lock);
	for (id = 0; id < SDISP_NR_VALUES; id++) {
		display->slots[id].undisturbed = false;
		display->slots[id].wanted |= display->slots[id].watched;
	}
	display->changed = ktime_get();
	spin_unlock(&display->lock);
}

/* The display stays the same, so what it has reported still holds. */
void sdisp_use_model(struct sdisp_display *display, const struct sdisp_model *model)
{
	unsigned int id;

	spin_lock(&display->lock);
	for (id = 0; id < SDISP_NR_VALUES; id++) {
		const struct sdisp_control *old = sdisp_model_control(display->model, id);
		const struct sdisp_control *new = sdisp_model_control(model, id);

		/* But an index means nothing in another list of words. */
		if (!old || !new || old->choices != new->choices) {
			display->slots[id].known = false;
			display->slots[id].is_posted = false;
		}
	}
	WRITE_ONCE(display->model, model);
	spin_unlock(&display->lock);
}

/* Another display has taken the place of the one that we knew. */
void sdisp_forget_display(struct sdisp_display *display)
{
	unsigned int id;

	spin_lock(&display->lock);
	for (id = 0; id < SDISP_NR_VALUES; id++) {
		bool watched = display->slots[id].watched;

		/* The power state has just been read from the new one. */
		if (id != SDISP_POWER_STATE)
			display->slots[id] = (struct sdisp_slot){ .watched = watched,
								  .wanted = watched };
	}
	display->slots[SDISP_POWER_STATE].confirmed = false;
	memset(display->texts, 0, sizeof(display->texts));
	WRITE_ONCE(display->model, display->config.model);
	spin_unlock(&display->lock);
}
