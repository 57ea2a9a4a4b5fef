// SPDX-License-Identifier: GPL-2.0-only
/* What follows from a display's answers: whether it is there, and which controls it has. */

#include "internal.h"

/* The first pause before a display that has gone is looked for */
#define FIRST_ATTEMPT_MS	250

void sdisp_set_flag(struct sdisp_display *display, unsigned int flag, bool value)
{
	assign_bit(flag, &display->flags, value);
}

enum sdisp_state sdisp_state(struct sdisp_display *display)
{
	return READ_ONCE(display->state);
}

static void publish(struct sdisp_display *display, enum sdisp_state state)
{
	enum sdisp_state old = display->state;

	lockdep_assert_held(&display->state_lock);

	WRITE_ONCE(display->state, state);
	if (state == old || min(state, old) > SDISP_ONLINE)
		return;

	/* The rate limit is the display's own, so that a loose cable hides no other. */
	if (__ratelimit(&display->log_limit)) {
		if (state == SDISP_ONLINE)
			dev_info(&display->dev, "online\n");
		else if (state == SDISP_GARBLED)
			dev_warn(&display->dev, "offline: garbled answers; is it set to %u baud?\n",
				 display->config.baud);
		else
			dev_warn(&display->dev, "offline: no answer\n");
	}

	sdisp_queue_brightness(display, 0);
	if (state == SDISP_ONLINE || old == SDISP_ONLINE) {
		sdisp_notify(display, SDISP_EVENT_STATE);
		sdisp_announce(display);
	}
}

void sdisp_set_online(struct sdisp_display *display)
{
	mutex_lock(&display->state_lock);
	if (!sdisp_away(display))
		publish(display, SDISP_ONLINE);
	mutex_unlock(&display->state_lock);
}

/* After a search for it has failed. Silence is a state here, not an error. */
void sdisp_set_offline(struct sdisp_display *display, const struct sdisp_exchange *exchange)
{
	const struct sdisp_presence *presence = &exchange->presence;
	bool was_there = false;

	mutex_lock(&display->state_lock);
	/* A later search may have found it again. */
	if (exchange->search == READ_ONCE(display->unit.searches)) {
		was_there = !test_and_set_bit(SDISP_AWAY, &display->flags);
		sdisp_set_flag(display, SDISP_READY, false);
		sdisp_cache_invalidate(&display->cache);
		publish(display, presence->error == -EBADMSG ? SDISP_GARBLED :
				 presence->echoed ? SDISP_ECHOING : SDISP_SILENT);
	}
	mutex_unlock(&display->state_lock);

	if (was_there) {
		sdisp_set_poll_due(display, FIRST_ATTEMPT_MS, false);
		sdisp_wake_poll(display);
	}
}

/* As last seen, where it decides what the display answers; otherwise "on" */
enum sdisp_power sdisp_power(struct sdisp_display *display)
{
	struct sdisp_entry entry;

	if (display->config.protocol->ping != SDISP_POWER_STATE || display->config.transmit_only)
		return SDISP_POWER_ON;

	entry = sdisp_cache_get(&display->cache, SDISP_POWER_STATE);

	return entry.flags & SDISP_VALID ? entry.value : SDISP_POWER_ON;
}

const struct sdisp_model *sdisp_model(struct sdisp_display *display)
{
	return READ_ONCE(display->cache.model);
}

/* The row of a control that exists for the user, or NULL */
const struct sdisp_control *sdisp_control(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_config *config = &display->config;
	const struct sdisp_model *model = sdisp_model(display);
	const struct sdisp_control *control = sdisp_model_control(config->protocol, model, id);

	if (!control || sdisp_model_vouches(config->protocol, model, control) ||
	    sdisp_cache_is(&display->cache, id, SDISP_CONFIRMED))
		return control;

	/* Where nothing can be confirmed, the user has to know. */
	if (config->transmit_only && model == config->protocol->models &&
	    (control->flags & (SDISP_CAN_SET | SDISP_INTERNAL)) == SDISP_CAN_SET)
		return control;

	return NULL;
}

bool sdisp_can_get(struct sdisp_display *display, const struct sdisp_control *control)
{
	return control->flags & SDISP_CAN_GET && !display->config.transmit_only;
}

static const struct sdisp_control *usable(struct sdisp_display *display, enum sdisp_id id)
{
	return sdisp_cache_is(&display->cache, id, SDISP_UNSUPPORTED) ? NULL :
									sdisp_control(display, id);
}

/* The control that the brightness drives; never NULL */
const struct sdisp_control *sdisp_brightness_control(struct sdisp_display *display)
{
	const struct sdisp_control *control = NULL;

	if (!display->config.dims_black_level)
		control = usable(display, SDISP_BACKLIGHT_LEVEL);

	return control ?: sdisp_cache_row(&display->cache, SDISP_BLACK_LEVEL);
}

/* The switch that darkens the display, or NULL if the level has to */
const struct sdisp_control *sdisp_blanking_control(struct sdisp_display *display)
{
	const struct sdisp_control *control = NULL;

	if (!display->config.dims_black_level)
		control = usable(display, SDISP_BACKLIGHT_ENABLE);

	return control ?: usable(display, SDISP_PICTURE_MUTE);
}

/* The words that the model offers and the display's dialect has a code for, one bit each */
u32 sdisp_choices(struct sdisp_display *display, const struct sdisp_control *control)
{
	struct sdisp_message message = {
		.request = {
			.control = control,
			.op = sdisp_kind(control) == SDISP_KIND_KEY ? SDISP_OP_PRESS : SDISP_OP_SET,
			.address = display->unit.address,
			.dialect = READ_ONCE(display->unit.peer.dialect),
		},
	};
	u32 choices = 0;
	int i;

	for (i = 0; control->choices[i].word; i++) {
		message.request.value = i;
		if (sdisp_choice_offered(control, i) &&
		    sdisp_encode(display->config.protocol, &message))
			choices |= BIT(i);
	}

	return choices;
}

struct sdisp_range sdisp_range(struct sdisp_display *display, const struct sdisp_control *control)
{
	struct sdisp_range range = { control->min, control->max, control->flags & SDISP_ASSUMED,
				     control->step };
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, control->id);
	const struct sdisp_config *config = &display->config;

	if (entry.flags & SDISP_HAS_RANGE)
		range = (struct sdisp_range){ entry.min, entry.max, false, control->step };

	if (config->has_top && control == sdisp_brightness_control(display) &&
	    (s32)config->max_brightness > range.min)
		return (struct sdisp_range){ range.min, config->max_brightness };

	if (range.assumed && entry.ceiling) {
		/* The top lies between the two, and each level that is tried narrows it down. */
		range.max = DIV_ROUND_UP(entry.highest + entry.ceiling, 2);
	} else if (control->flags & SDISP_MAYBE_PERCENT && entry.highest <= 100) {
		entry = sdisp_cache_get(&display->cache, SDISP_BLACK_LEVEL);
		if (entry.flags & SDISP_HAS_RANGE && entry.max == 100)
			range.max = 100;
	}

	return range;
}

static void store(struct sdisp_display *display, const struct sdisp_request *request,
		  struct sdisp_reply *reply, ktime_t time)
{
	enum sdisp_id id = request->control->id;
	struct sdisp_entry old = sdisp_cache_get(&display->cache, id);
	bool changed, mode_changed = old.flags & SDISP_REFUSED;

	/* A display that is starting or stopping may go on reporting where it came from. */
	if (id == SDISP_POWER_STATE && !sdisp_op_writes(request->op) &&
	    old.value == (reply->value == SDISP_POWER_ON ? SDISP_POWER_COOLING :
							   SDISP_POWER_WARMING) &&
	    sdisp_peer_held_off(&display->unit.peer))
		reply->value = old.value;

	changed = sdisp_cache_store(&display->cache, request, reply, time);

	switch (changed ? id : SDISP_NR_IDS) {
	case SDISP_POWER_STATE:
		sdisp_cache_invalidate(&display->cache);
		fallthrough;
	case SDISP_INPUT:
	case SDISP_ENERGY_SAVING:
	case SDISP_LIGHT_SENSOR:
	case SDISP_PICTURE_MUTE:
		mode_changed |= old.flags & SDISP_VALID || id == SDISP_POWER_STATE;
		fallthrough;
	case SDISP_BLACK_LEVEL:
	case SDISP_BACKLIGHT_LEVEL:
	case SDISP_BACKLIGHT_ENABLE:
		sdisp_queue_brightness(display, 0);
		break;
	default:
		break;
	}

	if (mode_changed) {
		sdisp_set_flag(display, SDISP_MODE_CHANGED, true);
		sdisp_wake_poll(display);
	}
	if (changed)
		sdisp_notify(display, id);
}

/* Records the value in a reply that the caller has come to trust, and the rest of its block. */
void sdisp_record(struct sdisp_display *display, const struct sdisp_transfer *transfer)
{
	struct sdisp_request request = transfer->message.request;
	struct sdisp_reply reply = transfer->message.reply;
	const struct sdisp_control *asked = request.control;
	unsigned int id;

	if (request.input || (!reply.has_value && asked->id < SDISP_FIRST_TEXT))
		return;

	store(display, &request, &reply, transfer->sent);

	if (!asked->block || !reply.block.length || sdisp_op_writes(request.op))
		return;

	for (id = 0; id < SDISP_FIRST_TEXT; id++) {
		request.control = sdisp_cache_row(&display->cache, id);
		if (!request.control || id == asked->id || request.control->block != asked->block)
			continue;

		request.value = sdisp_cache_get(&display->cache, id).value;
		reply = (struct sdisp_reply){ .block = transfer->message.reply.block };
		display->config.protocol->unpack(&request, &reply);
		if (reply.has_value)
			store(display, &request, &reply, transfer->sent);
	}
}

/* Maps the core's own errnos to those that the ABI promises. */
int sdisp_user_errno(struct sdisp_display *display, int error)
{
	switch (error) {
	case -EBADMSG:
		return -EIO;
	case -ESHUTDOWN:
		return READ_ONCE(display->unit.peer.link->closed) ? -ENODEV : -EBUSY;
	default:
		return error;
	}
}
