// SPDX-License-Identifier: GPL-2.0-only
/* The backlight class. Nothing here waits for the wire. */

#include <linux/backlight.h>
#include <linux/slab.h>

#include "../compat/compat.h"
#include "frontends.h"

/**
 * struct sdisp_backlight - a display's backlight device
 * @lock: protects @device
 * @device: the device; NULL only after a move has failed
 * @display: its display
 * @level: the brightness as last seen in its properties
 * @blank: whether they last said blank
 * @state: their state as last seen
 * @sequenced: a panel or a pipeline has switched it on
 *
 * The backlight core reports only that the properties have been written. The
 * last four, which the device's update_lock protects, tell which of them were.
 *
 * When none differs, somebody has asked for the very level that is shown, which
 * matters while that is a guess at a silent display's. A panel asks only for
 * light, so its first backlight_enable() has to change something too: the
 * device starts with BL_CORE_FBBLANK set, which means nothing until then.
 */
struct sdisp_backlight {
	struct mutex lock;	/* protects the device while it is replaced */
	struct backlight_device *device;
	struct sdisp_display *display;
	u32 level;
	bool blank;
	unsigned int state;
	bool sequenced;
};

static struct sdisp_backlight *to_backlight(struct sdisp_display *display)
{
	return sdisp_frontend_data(display, &sdisp_backlight_frontend);
}

/* A pipeline that is off keeps it blank whatever bl_power says. */
static bool pipeline_is_off(const struct sdisp_backlight *backlight)
{
	return backlight->sequenced && backlight->state;
}

static int sdisp_update_status(struct backlight_device *device)
{
	struct sdisp_backlight *backlight = bl_get_data(device);
	u32 level = min_t(u32, device->props.brightness, device->props.max_brightness);
	bool switched = device->props.state != backlight->state;
	bool blank;

	backlight->state = device->props.state;
	backlight->sequenced |= switched;
	blank = device->props.power != BACKLIGHT_POWER_ON || pipeline_is_off(backlight);
	switched |= blank != backlight->blank;

	if (level != backlight->level || !switched)
		sdisp_brightness_set(backlight->display, level);
	if (switched)
		sdisp_brightness_blank(backlight->display, blank);

	backlight->level = level;
	backlight->blank = blank;

	return 0;
}

static int sdisp_get_brightness(struct backlight_device *device)
{
	struct sdisp_backlight *backlight = bl_get_data(device);

	return READ_ONCE(backlight->level);
}

static const struct backlight_ops sdisp_backlight_ops = {
	.update_status = sdisp_update_status,
	.get_brightness = sdisp_get_brightness,
	SDISP_IGNORE_FRAMEBUFFERS,
};

/* The device's locks are held, or it does not exist yet. */
static void copy_state(struct sdisp_backlight *backlight, struct backlight_properties *properties)
{
	bool powered = properties->power == BACKLIGHT_POWER_ON;
	bool blank;

	backlight->level = sdisp_brightness_get(backlight->display, &blank);
	properties->brightness = backlight->level;

	if (!pipeline_is_off(backlight) && blank == powered)
		properties->power = blank ? BACKLIGHT_POWER_OFF : BACKLIGHT_POWER_ON;
	backlight->blank = blank || pipeline_is_off(backlight);
}

static void backlight_notify(void *data, unsigned int event)
{
	struct sdisp_backlight *backlight = data;
	struct backlight_device *device;

	if (event != SDISP_EVENT_BRIGHTNESS)
		return;

	mutex_lock(&backlight->lock);

	device = backlight->device;
	if (device) {
		mutex_lock(&device->ops_lock);
		mutex_lock(&device->update_lock);
		copy_state(backlight, &device->props);
		mutex_unlock(&device->update_lock);
		mutex_unlock(&device->ops_lock);

		backlight_force_update(device, BACKLIGHT_UPDATE_HOTKEY);
	}

	mutex_unlock(&backlight->lock);
}

/* As a panel does when its pipeline starts or stops */
void sdisp_backlight_power(struct sdisp_display *display, bool on)
{
	struct sdisp_backlight *backlight = to_backlight(display);
	struct backlight_device *device;

	mutex_lock(&backlight->lock);

	device = backlight->device;
	if (device) {
		mutex_lock(&device->update_lock);
		device->props.power = on ? BACKLIGHT_POWER_ON : BACKLIGHT_POWER_OFF;
		device->props.state = on ? 0 : BL_CORE_FBBLANK;
		backlight->state = device->props.state;
		backlight->sequenced = true;
		backlight->blank = !on;
		sdisp_brightness_blank(display, !on);
		mutex_unlock(&device->update_lock);
	}

	mutex_unlock(&backlight->lock);
}

static int add_device(struct sdisp_backlight *backlight, struct device *parent)
{
	const struct sdisp_config *config = sdisp_config(backlight->display);
	struct backlight_properties properties = {
		/* Any other type would take the brightness keys from a laptop's own panel. */
		.type = BACKLIGHT_RAW,
		.max_brightness = config->max_brightness,
		.power = pipeline_is_off(backlight) ? BACKLIGHT_POWER_OFF : BACKLIGHT_POWER_ON,
		.state = backlight->state,
	};
	struct backlight_device *device;

	copy_state(backlight, &properties);

	device = backlight_device_register(config->name, parent, backlight, &sdisp_backlight_ops,
					   &properties);
	if (IS_ERR(device))
		return PTR_ERR(device);

	backlight->device = device;

	return 0;
}

static void remove_device(struct sdisp_backlight *backlight)
{
	struct backlight_device *device = backlight->device;

	if (!device)
		return;

	/* A panel may keep the device and call it; the core lets such a call finish late. */
	get_device(&device->dev);
	backlight_device_unregister(device);
	mutex_lock(&device->update_lock);
	mutex_unlock(&device->update_lock);
	put_device(&device->dev);

	backlight->device = NULL;
}

/*
 * Registers the device anew under @parent, or with NULL beside the display.
 * Desktops and udev rules act on that, and not on device_move().
 */
void sdisp_backlight_move(struct sdisp_display *display, struct device *parent)
{
	struct sdisp_backlight *backlight = to_backlight(display);
	struct device *home = sdisp_device(display)->parent;

	parent = parent ?: home;

	mutex_lock(&backlight->lock);
	if (!backlight->device || backlight->device->dev.parent != parent) {
		remove_device(backlight);
		if (add_device(backlight, parent) && add_device(backlight, home))
			dev_err(sdisp_device(display), "cannot register the backlight again\n");
	}
	mutex_unlock(&backlight->lock);
}

static void *backlight_add(struct sdisp_display *display)
{
	struct backlight_device *other = backlight_device_get_by_name(sdisp_config(display)->name);
	struct sdisp_backlight *backlight;
	int ret;

	if (other) {
		put_device(&other->dev);
		return ERR_PTR(-EEXIST);
	}

	backlight = kzalloc(sizeof(*backlight), GFP_KERNEL);
	if (!backlight)
		return ERR_PTR(-ENOMEM);

	mutex_init(&backlight->lock);
	backlight->display = display;
	backlight->state = BL_CORE_FBBLANK;

	ret = add_device(backlight, sdisp_device(display)->parent);
	if (ret) {
		kfree(backlight);
		return ERR_PTR(ret);
	}

	return backlight;
}

static void backlight_remove(void *backlight)
{
	remove_device(backlight);
	kfree(backlight);
}

const struct sdisp_frontend sdisp_backlight_frontend = {
	.add = backlight_add,
	.notify = backlight_notify,
	.remove = backlight_remove,
};
