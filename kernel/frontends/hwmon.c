// SPDX-License-Identifier: GPL-2.0-only
/* A hwmon device for each display that has a temperature sensor. */

#include <linux/hwmon.h>
#include <linux/slab.h>

#include "frontends.h"

/**
 * struct sdisp_hwmon - a display's sensors
 * @display: the display
 * @lock: protects the rest
 * @device: NULL while there is no sensor
 * @sensors: one bit for each that @device has
 * @removed: the display is going, and gets no more
 */
struct sdisp_hwmon {
	struct sdisp_display *display;
	struct mutex lock;	/* protects the device while it is replaced */
	struct device *device;
	unsigned int sensors;
	bool removed;
};

static umode_t sdisp_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				      int channel)
{
	const struct sdisp_hwmon *hwmon = data;

	return hwmon->sensors & BIT(channel) ? 0444 : 0;
}

static int sdisp_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			    int channel, long *millicelsius)
{
	struct sdisp_hwmon *hwmon = dev_get_drvdata(dev);
	struct sdisp_request request = {
		.control = sdisp_control(hwmon->display, SDISP_TEMPERATURE_1 + channel),
	};
	s32 value;
	int ret = request.control ? sdisp_read(hwmon->display, &request, &value) : -ENODEV;

	if (!ret)
		*millicelsius = value;

	return ret;
}

static int sdisp_hwmon_read_label(struct device *dev, enum hwmon_sensor_types type, u32 attr,
				  int channel, const char **label)
{
	struct sdisp_hwmon *hwmon = dev_get_drvdata(dev);

	*label = sdisp_config(hwmon->display)->name;

	return 0;
}

static const struct hwmon_ops sdisp_hwmon_ops = {
	.is_visible = sdisp_hwmon_is_visible,
	.read = sdisp_hwmon_read,
	.read_string = sdisp_hwmon_read_label,
};

static const struct hwmon_channel_info *sdisp_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT | HWMON_T_LABEL, HWMON_T_INPUT, HWMON_T_INPUT),
	NULL
};

static const struct hwmon_chip_info sdisp_hwmon_chip = {
	.ops = &sdisp_hwmon_ops,
	.info = sdisp_hwmon_channels,
};

/* A hwmon device keeps the channels that it was registered with. */
static void sdisp_hwmon_replace(struct sdisp_hwmon *hwmon, unsigned int sensors)
{
	struct device *dev = sdisp_device(hwmon->display);

	if (hwmon->device)
		hwmon_device_unregister(hwmon->device);

	hwmon->sensors = sensors;
	hwmon->device = sensors ? hwmon_device_register_with_info(dev, "serial_display", hwmon,
								  &sdisp_hwmon_chip, NULL) : NULL;
	if (IS_ERR(hwmon->device)) {
		dev_err(dev, "cannot register the sensors: %pe\n", hwmon->device);
		hwmon->device = NULL;
	}
}

static void sdisp_hwmon_notify(void *data, unsigned int event)
{
	struct sdisp_hwmon *hwmon = data;
	unsigned int i, sensors = 0;

	if (event != SDISP_EVENT_CONTROLS && event != SDISP_EVENT_REMOVING)
		return;

	mutex_lock(&hwmon->lock);
	hwmon->removed |= event == SDISP_EVENT_REMOVING;
	for (i = 0; !hwmon->removed && i < SDISP_NR_TEMPERATURES; i++)
		if (sdisp_control(hwmon->display, SDISP_TEMPERATURE_1 + i))
			sensors |= BIT(i);
	if (sensors != hwmon->sensors)
		sdisp_hwmon_replace(hwmon, sensors);
	mutex_unlock(&hwmon->lock);
}

static void *sdisp_hwmon_add(struct sdisp_display *display)
{
	struct sdisp_hwmon *hwmon = kzalloc(sizeof(*hwmon), GFP_KERNEL);

	if (!hwmon)
		return ERR_PTR(-ENOMEM);

	hwmon->display = display;
	mutex_init(&hwmon->lock);

	return hwmon;
}

static void sdisp_hwmon_remove(void *hwmon)
{
	kfree(hwmon);
}

const struct sdisp_frontend sdisp_hwmon_frontend = {
	.add = sdisp_hwmon_add,
	.notify = sdisp_hwmon_notify,
	.remove = sdisp_hwmon_remove,
};
