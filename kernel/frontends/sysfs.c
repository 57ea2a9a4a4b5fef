// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files that describe a display and its link. */

#include <linux/sysfs.h>

#include "frontends.h"
#include "parse.h"

static const struct sdisp_config *to_config(struct device *dev)
{
	return sdisp_config(to_sdisp_display(dev));
}

static ssize_t protocol_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_config(dev)->protocol->name);
}
static DEVICE_ATTR_RO(protocol);

static ssize_t address_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_config(dev)->address);
}
static DEVICE_ATTR_RO(address);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", sdisp_model(to_sdisp_display(dev))->compatible);
}

static ssize_t model_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	const struct sdisp_config *config = to_config(dev);
	char compatible[SDISP_WORDS_SIZE];
	const struct sdisp_model *model;

	/* Root can make a file writable. */
	if (!sdisp_detects_model(config))
		return -EPERM;
	if (sdisp_parse_words(buf, count, compatible))
		return -EINVAL;

	model = sdisp_find_model(config->protocol, compatible);
	if (!model)
		return -EINVAL;

	sdisp_set_model(to_sdisp_display(dev), model);

	return count;
}
static DEVICE_ATTR_RW(model);

static ssize_t model_available_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct sdisp_model *model = to_config(dev)->protocol->models;
	int length = 0;

	for (; model->compatible; model++)
		length += sysfs_emit_at(buf, length, "%s%c", model->compatible,
					model[1].compatible ? ' ' : '\n');

	return length;
}
static DEVICE_ATTR_RO(model_available);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool online = sdisp_state(to_sdisp_display(dev)) == SDISP_ONLINE;

	return sysfs_emit(buf, "%s\n", online ? "online" : "offline");
}
static DEVICE_ATTR_RO(state);

static ssize_t offline_reason_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char words[][sizeof("connecting")] = {
		[SDISP_CONNECTING] = "connecting",	[SDISP_ONLINE] = "none",
		[SDISP_SILENT] = "silent",		[SDISP_GARBLED] = "garbled",
		[SDISP_ECHOING] = "echo",
	};

	return sysfs_emit(buf, "%s\n", words[sdisp_state(to_sdisp_display(dev))]);
}
static DEVICE_ATTR_RO(offline_reason);

static ssize_t backlight_sync_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char words[][sizeof("deferred")] = {
		[SDISP_SYNC_DONE] = "done",		[SDISP_SYNC_PENDING] = "pending",
		[SDISP_SYNC_DEFERRED] = "deferred",	[SDISP_SYNC_FAILED] = "failed",
	};

	return sysfs_emit(buf, "%s\n", words[sdisp_brightness_sync(to_sdisp_display(dev))]);
}
static DEVICE_ATTR_RO(backlight_sync);

static ssize_t poll_interval_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", sdisp_poll_interval(to_sdisp_display(dev)));
}

static ssize_t poll_interval_ms_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	char text[SDISP_WORDS_SIZE];
	s32 ms;

	if (sdisp_parse_words(buf, count, text) || sdisp_parse_number(text, &ms))
		return -EINVAL;

	return sdisp_set_poll_interval(to_sdisp_display(dev), ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(poll_interval_ms);

static struct attribute *display_attributes[] = {
	&dev_attr_protocol.attr,
	&dev_attr_address.attr,
	&dev_attr_model.attr,
	&dev_attr_model_available.attr,
	&dev_attr_state.attr,
	&dev_attr_offline_reason.attr,
	&dev_attr_backlight_sync.attr,
	&dev_attr_poll_interval_ms.attr,
	NULL
};

static umode_t display_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct sdisp_config *config = to_config(kobj_to_dev(kobj));

	if (attr == &dev_attr_address.attr && config->address == SDISP_NO_ADDRESS)
		return 0;
	if (attr == &dev_attr_model.attr && !sdisp_detects_model(config))
		return 0444;

	return attr->mode;
}

static const struct attribute_group display_group = {
	.attrs = display_attributes,
	.is_visible = display_attribute_mode,
};

static void *display_add(struct sdisp_display *display)
{
	return &sdisp_device(display)->kobj;
}

static void display_notify(void *kobj, unsigned int event)
{
	if (event == SDISP_EVENT_STATE)
		sysfs_notify(kobj, NULL, dev_attr_state.attr.name);
	else if (event == SDISP_EVENT_SYNC)
		sysfs_notify(kobj, NULL, dev_attr_backlight_sync.attr.name);
}

const struct sdisp_frontend sdisp_sysfs_frontend = {
	.group = &display_group,
	.add = display_add,
	.notify = display_notify,
};
