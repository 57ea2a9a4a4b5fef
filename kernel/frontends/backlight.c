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
 *
 * The core reports only that the properties have been written. The last two,
 * which the device's update_lock protects, tell which of them were.
 */
struct sdisp_backlight {
	struct mutex lock;	/* see above */
	struct backlight_device *device;
	struct sdisp_display *display;
	u32 level;
	bool blank;
};

static int sdisp_update_status(struct backlight_device *device)
{
	struct sdisp_backlight *backlight = bl_get_data(device);
	u32 level = min_t(u32, device->props.brightness, device->props.max_brightness);
	bool blank = backlight_is_blank(device);
	/*
	 * When nothing differs, sysfs, which holds this lock, asks for the level
	 * shown. A panel asks only for light, and must not turn the guess at a
	 * silent display's level into a request.
	 */
	bool from_sysfs = mutex_is_locked(&device->ops_lock);

	if (level != backlight->level || (from_sysfs && blank == backlight->blank))
		sdisp_brightness_set(backlight->display, level);
	if (blank != backlight->blank || !from_sysfs)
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

	/* A pipeline that is off keeps it blank whatever bl_power says. */
	if (!properties->state && blank == powered)
		properties->power = blank ? BACKLIGHT_POWER_OFF : BACKLIGHT_POWER_ON;
	backlight->blank = blank || properties->state;
}

/* The display has changed by itself. */
void sdisp_backlight_update(struct sdisp_display *display)
{
	struct sdisp_backlight *backlight = display->backlight;
	struct backlight_device *device;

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
	struct sdisp_backlight *backlight = display->backlight;

	mutex_lock(&backlight->lock);
	if (on)
		backlight_enable(backlight->device);
	else
		backlight_disable(backlight->device);
	mutex_unlock(&backlight->lock);
}

static int add_device(struct sdisp_backlight *backlight, struct device *parent,
		      unsigned int state)
{
	const struct sdisp_config *config = &backlight->display->config;
	struct backlight_properties properties = {
		/* Any other type would take the brightness keys from a laptop's own panel. */
		.type = BACKLIGHT_RAW,
		.max_brightness = config->max_brightness,
		.power = state ? BACKLIGHT_POWER_OFF : BACKLIGHT_POWER_ON,
		.state = state,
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
	struct sdisp_backlight *backlight = display->backlight;
	struct device *home = display->dev.parent;

	parent = parent ?: home;

	mutex_lock(&backlight->lock);
	if (!backlight->device || backlight->device->dev.parent != parent) {
		unsigned int state = backlight->device ? backlight->device->props.state : 0;

		remove_device(backlight);
		if (add_device(backlight, parent, state) && add_device(backlight, home, state))
			dev_err(&display->dev, "cannot register the backlight again\n");
	}
	mutex_unlock(&backlight->lock);
}

int sdisp_backlight_register(struct sdisp_display *display)
{
	struct sdisp_backlight *backlight = kzalloc(sizeof(*backlight), GFP_KERNEL);
	int ret;

	if (!backlight)
		return -ENOMEM;

	mutex_init(&backlight->lock);
	backlight->display = display;

	ret = add_device(backlight, display->dev.parent, 0);
	if (ret) {
		kfree(backlight);
		return ret;
	}

	display->backlight = backlight;

	return 0;
}

void sdisp_backlight_unregister(struct sdisp_display *display)
{
	remove_device(display->backlight);
	kfree(display->backlight);
}
