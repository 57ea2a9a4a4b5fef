// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controls as connector properties.
 *
 * The display's values are the only ones: each state starts as a copy of them,
 * and whatever then differs in it is a request. DRM tells a connector nothing
 * of a commit without a modeset, so requests are taken from a state once it is
 * found to have become the current one. That of a test or a failure never does.
 */

#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_device.h>
#include <drm/drm_property.h>

#include "bridge.h"

#define LEVEL_MAX	100
#define LEVEL_GUESS	50

/* Stands for a guess while a commit is built, so that asking for the same is noticed. */
#define LEVEL_UNTOUCHED	UINT_MAX

/* A choice's value is its index plus one. */
#define CHOICE_UNKNOWN	0

/**
 * struct sdisp_connector_state - the state of our connector
 * @base: holds the standard properties
 * @sharpness: a level
 * @color_temperature: a choice
 * @input: a choice
 * @settled: each property's value when it last held no request
 */
struct sdisp_connector_state {
	struct drm_connector_state base;
	unsigned int sharpness;
	unsigned int color_temperature;
	unsigned int input;
	unsigned int settled[SDISP_NR_PROPERTIES];
};

#define OWN(id, member)	{ SDISP_##id, offsetof(struct sdisp_connector_state, member) }
#define STANDARD(id, name) { \
	SDISP_##id, offsetof(struct sdisp_connector_state, base.tv.name), \
	offsetof(struct drm_mode_config, tv_##name##_property) }

static const struct {
	enum sdisp_id id;
	size_t value_offset;
	size_t standard_offset;
} properties[SDISP_NR_PROPERTIES] = {
	STANDARD(BLACK_LEVEL, brightness),
	STANDARD(CONTRAST, contrast),
	STANDARD(SATURATION, saturation),
	STANDARD(HUE, hue),
	OWN(SHARPNESS, sharpness),
	OWN(COLOR_TEMPERATURE, color_temperature),
	OWN(INPUT, input),
};

static struct sdisp_connector_state *to_state(const struct drm_connector_state *base)
{
	return container_of(base, struct sdisp_connector_state, base);
}

static unsigned int *value_in(struct sdisp_connector_state *state, unsigned int i)
{
	return (void *)state + properties[i].value_offset;
}

static const struct sdisp_control *live_control(struct sdisp_bridge *bridge, unsigned int i)
{
	lockdep_assert_held(&bridge->lock);

	return bridge->display ? sdisp_control(bridge->display, properties[i].id) : NULL;
}

/* Returns false, and leaves @value, if the display's is not known. */
static bool read_value(struct sdisp_bridge *bridge, unsigned int i, unsigned int *value)
{
	const struct sdisp_control *control = live_control(bridge, i);
	struct sdisp_range range;
	enum sdisp_peek peek;
	s32 held;

	if (!control)
		return false;

	peek = sdisp_peek(bridge->display, control->id, &held);
	range = sdisp_range(bridge->display, control);

	if (peek == SDISP_PEEK_PENDING)
		*value = control->choices ? held + 1 : held;
	else if (peek == SDISP_PEEK_UNKNOWN)
		return false;
	else if (control->choices)
		*value = sdisp_choice_offered(control, held) ? held + 1 : CHOICE_UNKNOWN;
	/* In a short range several values share a level, and the one written stays. */
	else if (sdisp_scale_to_range(&range, *value, LEVEL_MAX) != held)
		*value = sdisp_scale_from_range(&range, held, LEVEL_MAX);

	return true;
}

static void request_value(struct sdisp_bridge *bridge, unsigned int i, unsigned int value)
{
	const struct sdisp_control *control = live_control(bridge, i);

	if (control && !control->choices)
		sdisp_write_async(bridge->display, control->id, value);
	else if (control && value != CHOICE_UNKNOWN && sdisp_choice_offered(control, value - 1))
		sdisp_write_async(bridge->display, control->id, value - 1);
	else
		schedule_work(&bridge->refresh);
}

/* Needs no KMS lock: a state is freed under ours, and only its private part is written. */
static void take_requests(struct sdisp_bridge *bridge)
{
	struct drm_connector_state *base = READ_ONCE(bridge->connector.state);
	struct sdisp_connector_state *state = to_state(base);
	unsigned int i;

	lockdep_assert_held(&bridge->lock);

	if (!base || !bridge->has_connector)
		return;

	for_each_set_bit(i, &bridge->present, SDISP_NR_PROPERTIES) {
		if (*value_in(state, i) != state->settled[i]) {
			state->settled[i] = *value_in(state, i);
			request_value(bridge, i, state->settled[i]);
		}
	}
}

static void copy_values(struct sdisp_bridge *bridge, struct sdisp_connector_state *state,
			bool for_commit)
{
	unsigned int i;

	for_each_set_bit(i, &bridge->present, SDISP_NR_PROPERTIES) {
		unsigned int *value = value_in(state, i);
		bool is_choice = bridge->properties[i]->flags & DRM_MODE_PROP_ENUM;

		if (*value == LEVEL_UNTOUCHED)
			*value = LEVEL_GUESS;

		if (!read_value(bridge, i, value)) {
			if (is_choice)
				*value = CHOICE_UNKNOWN;
			else
				*value = for_commit ? LEVEL_UNTOUCHED : LEVEL_GUESS;
		}
		state->settled[i] = *value;
	}
}

void sdisp_properties_reset(struct drm_connector *connector)
{
	struct sdisp_connector_state *state = kzalloc(sizeof(*state), GFP_KERNEL);
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);
	struct drm_connector_state *old = connector->state;

	mutex_lock(&bridge->lock);
	take_requests(bridge);
	if (state)
		copy_values(bridge, state, false);
	__drm_atomic_helper_connector_reset(connector, state ? &state->base : NULL);
	mutex_unlock(&bridge->lock);

	if (old)
		sdisp_properties_destroy(connector, old);
}

struct drm_connector_state *sdisp_properties_duplicate(struct drm_connector *connector)
{
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);
	struct sdisp_connector_state *state;

	if (!connector->state)
		return NULL;

	mutex_lock(&bridge->lock);
	/* A commit that does not block may not have freed its old state yet. */
	take_requests(bridge);
	state = kmemdup(to_state(connector->state), sizeof(*state), GFP_KERNEL);
	if (state) {
		__drm_atomic_helper_connector_duplicate_state(connector, &state->base);
		copy_values(bridge, state, true);
	}
	mutex_unlock(&bridge->lock);

	return state ? &state->base : NULL;
}

/* Every commit ends here, with the state that it replaced or the one that it gave up. */
void sdisp_properties_destroy(struct drm_connector *connector, struct drm_connector_state *base)
{
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);

	mutex_lock(&bridge->lock);
	take_requests(bridge);
	mutex_unlock(&bridge->lock);

	__drm_atomic_helper_connector_destroy_state(base);
	kfree(to_state(base));
}

int sdisp_properties_check(struct drm_connector *connector, sdisp_drm_commit_t *commit)
{
	struct drm_connector_state *base = drm_atomic_get_new_connector_state(commit, connector);
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);
	struct sdisp_connector_state *state = to_state(base);
	unsigned int i;
	int ret = 0;

	mutex_lock(&bridge->lock);
	for_each_set_bit(i, &bridge->present, SDISP_NR_PROPERTIES) {
		if (*value_in(state, i) == LEVEL_UNTOUCHED) {
			*value_in(state, i) = LEVEL_GUESS;
			state->settled[i] = LEVEL_GUESS;
		}
		if (*value_in(state, i) != state->settled[i] && !bridge->display)
			ret = -ENODEV;
	}
	mutex_unlock(&bridge->lock);

	return ret;
}

static unsigned int *find_value(struct drm_connector *connector,
				const struct drm_connector_state *base,
				struct drm_property *property)
{
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);
	unsigned int i;

	for_each_set_bit(i, &bridge->present, SDISP_NR_PROPERTIES)
		if (bridge->properties[i] == property)
			return value_in(to_state(base), i);

	return NULL;
}

int sdisp_properties_set(struct drm_connector *connector, struct drm_connector_state *base,
			 struct drm_property *property, u64 value)
{
	unsigned int *place = find_value(connector, base, property);

	if (!place)
		return -EINVAL;

	*place = value;

	return 0;
}

int sdisp_properties_get(struct drm_connector *connector, const struct drm_connector_state *base,
			 struct drm_property *property, u64 *value)
{
	unsigned int *place = find_value(connector, base, property);

	if (!place)
		return -EINVAL;

	*value = *place;

	return 0;
}

/* The core reads the standard properties straight from the current state. */
static void refresh_work(struct work_struct *work)
{
	struct sdisp_bridge *bridge = container_of(work, struct sdisp_bridge, refresh);
	struct drm_modeset_lock *kms_lock = &bridge->connector.dev->mode_config.connection_mutex;

	drm_modeset_lock(kms_lock, NULL);
	mutex_lock(&bridge->lock);

	take_requests(bridge);
	if (bridge->connector.state)
		copy_values(bridge, to_state(bridge->connector.state), false);

	mutex_unlock(&bridge->lock);
	drm_modeset_unlock(kms_lock);
}

static void schedule_refresh(struct sdisp_bridge *bridge)
{
	lockdep_assert_held(&bridge->lock);

	if (bridge->has_connector)
		schedule_work(&bridge->refresh);
}

void sdisp_properties_notify(void *data, unsigned int event)
{
	struct sdisp_bridge *bridge = data;
	unsigned int i;

	for (i = 0; i < SDISP_NR_PROPERTIES; i++) {
		if (event == properties[i].id || event == SDISP_EVENT_CONTROLS) {
			mutex_lock(&bridge->lock);
			schedule_refresh(bridge);
			mutex_unlock(&bridge->lock);
			return;
		}
	}
}

/* Call it when the display or the connector has come, and when the display has gone. */
void sdisp_properties_follow(struct sdisp_bridge *bridge)
{
	unsigned int i;

	if (bridge->display && bridge->has_connector)
		for_each_set_bit(i, &bridge->present, SDISP_NR_PROPERTIES)
			sdisp_watch(bridge->display, properties[i].id);

	schedule_refresh(bridge);
}

static struct drm_property *create_choice(struct drm_device *drm, const char *name,
					  const struct sdisp_control *control)
{
	struct drm_prop_enum_list list[1 + BITS_PER_TYPE(control->offered)] = {
		{ CHOICE_UNKNOWN, "unknown" },
	};
	int i, count = 1;

	for (i = 0; control->choices[i].word; i++) {
		if (sdisp_choice_offered(control, i)) {
			list[count].type = i + 1;
			list[count++].name = control->choices[i].word;
		}
	}

	return drm_property_create_enum(drm, 0, name, list, count);
}

static struct drm_property *create_property(struct drm_device *drm, unsigned int i,
					    const struct sdisp_control *control)
{
	const char *name = sdisp_control_info[control->id].name;

	if (control->choices)
		return create_choice(drm, name, control);
	if (!properties[i].standard_offset)
		return drm_property_create_range(drm, 0, name, 0, LEVEL_MAX);
	if (sdisp_drm_create_tv_properties(drm))
		return NULL;

	return *(struct drm_property **)((void *)&drm->mode_config + properties[i].standard_offset);
}

/*
 * None can be added later, so they follow the model that the firmware names.
 * What the display has confirmed by now would differ from boot to boot.
 */
int sdisp_properties_create(struct sdisp_bridge *bridge)
{
	struct drm_connector *connector = &bridge->connector;
	unsigned int i;

	bridge->present = 0;

	/* DRM allows no new property once user space can see the device. */
	if (connector->dev->registered)
		return 0;

	for (i = 0; i < SDISP_NR_PROPERTIES; i++) {
		const struct sdisp_control *control = sdisp_model_control(bridge->protocol,
									  bridge->model,
									  properties[i].id);

		if (!control || !sdisp_model_vouches(bridge->protocol, bridge->model, control))
			continue;

		bridge->properties[i] = create_property(connector->dev, i, control);
		if (!bridge->properties[i])
			return -ENOMEM;

		drm_object_attach_property(&connector->base, bridge->properties[i], 0);
		__set_bit(i, &bridge->present);
	}

	return 0;
}

void sdisp_properties_init(struct sdisp_bridge *bridge)
{
	INIT_WORK(&bridge->refresh, refresh_work);
}
