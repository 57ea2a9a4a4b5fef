// SPDX-License-Identifier: GPL-2.0-only
/* The backlight class. Nothing here waits for the wire. */

#include <linux/backlight.h>
#include <linux/slab.h>

#include "../compat/compat.h"
#include "frontends.h"

/**
 * struct sdisp_backlight - a display's backlight device
 * @device: the device
 * @display: its display
 * @level: the brightness as last seen in its properties
 * @blank: whether they last said blank
 *
 * The core reports only that the properties have been written. The last two,
 * which the device's update_lock protects, tell which of them were.
 */
struct sdisp_backlight {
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

/* The display has changed by itself. */
void sdisp_backlight_update(struct sdisp_display *display)
{
	struct sdisp_backlight *backlight = display->backlight;
	struct backlight_device *device = backlight->device;
	bool blank;

	mutex_lock(&device->ops_lock);
	mutex_lock(&device->update_lock);

	backlight->level = sdisp_brightness_get(display, &blank);
	device->props.brightness = backlight->level;
	if (blank != backlight_is_blank(device))
		device->props.power = blank ? BACKLIGHT_POWER_OFF : BACKLIGHT_POWER_ON;
	backlight->blank = backlight_is_blank(device);

	mutex_unlock(&device->update_lock);
	mutex_unlock(&device->ops_lock);

	backlight_force_update(device, BACKLIGHT_UPDATE_HOTKEY);
}

struct backlight_device *sdisp_backlight_device(struct sdisp_display *display)
{
	return display->backlight->device;
}

int sdisp_backlight_register(struct sdisp_display *display)
{
	struct sdisp_backlight *backlight = kzalloc(sizeof(*backlight), GFP_KERNEL);
	struct backlight_properties properties = {
		/* Any other type would take the brightness keys from a laptop's own panel. */
		.type = BACKLIGHT_RAW,
		.max_brightness = display->config.max_brightness,
		.brightness = sdisp_brightness_get(display, NULL),
	};
	struct backlight_device *device;

	if (!backlight)
		return -ENOMEM;

	backlight->display = display;
	backlight->level = properties.brightness;

	device = backlight_device_register(display->config.name, display->dev.parent, backlight,
					   &sdisp_backlight_ops, &properties);
	if (IS_ERR(device)) {
		kfree(backlight);
		return PTR_ERR(device);
	}

	backlight->device = device;
	display->backlight = backlight;

	return 0;
}

void sdisp_backlight_unregister(struct sdisp_display *display)
{
	struct backlight_device *device = display->backlight->device;

	/* A panel may keep the device and call it; the core lets such a call finish late. */
	get_device(&device->dev);
	backlight_device_unregister(device);
	mutex_lock(&device->update_lock);
	mutex_unlock(&device->update_lock);
	put_device(&device->dev);

	kfree(display->backlight);
}
