// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files that describe a display and its link. */

#include <linux/sysfs.h>

#include "frontends.h"
#include "parse.h"

/* Maps the core's own errnos to those that the ABI promises. */
int sdisp_user_errno(struct sdisp_display *display, int error)
{
	switch (error) {
	case -EBADMSG:
		return -EIO;
	case -ESHUTDOWN:
		return READ_ONCE(display->link->closed) ? -ENODEV : -EBUSY;
	default:
		return error;
	}
}

static ssize_t protocol_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_sdisp_display(dev)->config.protocol->name);
}
static DEVICE_ATTR_RO(protocol);

static ssize_t address_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_sdisp_display(dev)->config.address);
}
static DEVICE_ATTR_RO(address);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_sdisp_display(dev)->model)->compatible);
}

static ssize_t model_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct sdisp_display *display = to_sdisp_display(dev);
	char compatible[SDISP_WORDS_SIZE];
	const struct sdisp_model *model;

	/* Root can make a file writable. */
	if (!sdisp_detects_model(display))
		return -EPERM;
	if (sdisp_parse_words(buf, count, compatible))
		return -EINVAL;

	model = sdisp_find_model(display->config.protocol, compatible);
	if (!model)
		return -EINVAL;

	/* udev writes it again on every change, and this must not cause one. */
	if (model == READ_ONCE(display->model))
		return count;

	sdisp_brightness_hold(display);
	sdisp_use_model(display, model);
	sdisp_files_update(display);
	sdisp_announce(display);
	sdisp_monitor_need(display, SDISP_NEEDS_SURVEY);

	return count;
}
static DEVICE_ATTR_RW(model);

static ssize_t model_available_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct sdisp_model *model = to_sdisp_display(dev)->config.protocol->models;
	int length = 0;

	for (; model->compatible; model++)
		length += sysfs_emit_at(buf, length, "%s%c", model->compatible,
					model[1].compatible ? ' ' : '\n');

	return length;
}
static DEVICE_ATTR_RO(model_available);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", sdisp_state_name(to_sdisp_display(dev)));
}
static DEVICE_ATTR_RO(state);

static ssize_t poll_interval_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_sdisp_display(dev)->monitor.poll_ms));
}

static ssize_t poll_interval_ms_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	char text[SDISP_WORDS_SIZE];
	s32 ms;

	if (sdisp_parse_words(buf, count, text) || sdisp_parse_number(text, &ms) ||
	    !sdisp_poll_interval_valid(ms))
		return -EINVAL;

	sdisp_monitor_set_interval(to_sdisp_display(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(poll_interval_ms);

static struct attribute *display_attributes[] = {
	&dev_attr_protocol.attr,
	&dev_attr_address.attr,
	&dev_attr_model.attr,
	&dev_attr_model_available.attr,
	&dev_attr_state.attr,
	&dev_attr_poll_interval_ms.attr,
#ifdef CONFIG_SERIAL_DISPLAY_DRM
	&sdisp_connector_attribute.attr,
#endif
	NULL
};

static umode_t display_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct sdisp_display *display = to_sdisp_display(kobj_to_dev(kobj));

	if (attr == &dev_attr_address.attr && display->config.address == SDISP_NO_ADDRESS)
		return 0;
	if (attr == &dev_attr_model.attr && !sdisp_detects_model(display))
		return 0444;

	return attr->mode;
}

const struct attribute_group sdisp_display_group = {
	.attrs = display_attributes,
	.is_visible = display_attribute_mode,
};
