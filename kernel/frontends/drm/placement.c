// SPDX-License-Identifier: GPL-2.0-only
/*
 * Placing a backlight under the DRM connector that the user names, which is how
 * GNOME tells which monitor it belongs to. The connector is another driver's, and
 * may come and go; the backlight leaves it before it does.
 */

#include <linux/ctype.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include <drm/drm_sysfs.h>

#include "../../compat/compat.h"
#include "../frontends.h"
#include "../parse.h"

/**
 * struct placement - a connector that exists, or a display's request for one
 * @entry: in @connectors or @requests
 * @dev: the connector, or the display
 * @name: of the connector that is asked for
 */
struct placement {
	struct list_head entry;
	struct device *dev;
	char name[SDISP_WORDS_SIZE];
};

/* Protects both lists. Taken inside the lock of DRM's class, and outside the backlight's. */
static DEFINE_MUTEX(placement_lock);
static LIST_HEAD(connectors);
static LIST_HEAD(requests);

static struct placement *find(struct list_head *list, struct device *dev)
{
	struct placement *placement;

	list_for_each_entry(placement, list, entry)
		if (placement->dev == dev)
			return placement;

	return NULL;
}

static void forget(struct list_head *list, struct device *dev)
{
	struct placement *placement = find(list, dev);

	if (placement)
		list_del(&placement->entry);
	kfree(placement);
}

static struct placement *find_or_add(struct list_head *list, struct device *dev)
{
	struct placement *placement = find(list, dev);

	if (placement)
		return placement;

	placement = kzalloc(sizeof(*placement), GFP_KERNEL);
	if (placement) {
		placement->dev = dev;
		list_add_tail(&placement->entry, list);
	}

	return placement;
}

/* The card's number may change between boots, so it can be left out. */
static struct device *find_connector(const char *name)
{
	struct placement *connector;

	list_for_each_entry(connector, &connectors, entry) {
		const char *full = dev_name(connector->dev);

		if (!strcasecmp(name, full) || !strcasecmp(name, strchr(full, '-') + 1))
			return connector->dev;
	}

	return NULL;
}

static void place_all(void)
{
	struct placement *request;

	list_for_each_entry(request, &requests, entry)
		sdisp_backlight_move(to_sdisp_display(request->dev), find_connector(request->name));
}

/* Cards, render nodes and the rest have no dash. */
static bool is_connector(struct device *dev)
{
	return strstarts(dev_name(dev), "card") && strchr(dev_name(dev), '-');
}

static int connector_added(SDISP_INTERFACE_PARAMETERS(struct device *dev))
{
	mutex_lock(&placement_lock);
	if (is_connector(dev) && find_or_add(&connectors, dev))
		place_all();
	mutex_unlock(&placement_lock);

	return 0;
}

static void connector_removed(SDISP_INTERFACE_PARAMETERS(struct device *dev))
{
	mutex_lock(&placement_lock);
	forget(&connectors, dev);
	place_all();
	mutex_unlock(&placement_lock);
}

static struct class_interface watcher = {
	.add_dev = connector_added,
	.remove_dev = connector_removed,
};

static void scout_release(struct device *scout)
{
	kfree(scout);
}

/* DRM does not export its class, but hands it to any device that joins. */
static int register_watcher(void)
{
	struct device *scout = kzalloc(sizeof(*scout), GFP_KERNEL);
	int ret;

	if (!scout)
		return -ENOMEM;

	scout->init_name = "serial-display";
	scout->release = scout_release;
	dev_set_uevent_suppress(scout, true);

	ret = drm_class_device_register(scout);
	if (ret) {
		/* Without a class it has not been initialised. */
		if (scout->class)
			put_device(scout);
		else
			kfree(scout);
		return ret;
	}

	watcher.class = scout->class;
	drm_class_device_unregister(scout);

	ret = class_interface_register(&watcher);
	if (ret)
		watcher.class = NULL;

	return ret;
}

/* Not before somebody asks: built in, this driver starts before DRM. */
static int watch_connectors(void)
{
	/* Protects the watcher's registration. */
	static DEFINE_MUTEX(lock);
	int ret;

	mutex_lock(&lock);
	ret = watcher.class ? 0 : register_watcher();
	mutex_unlock(&lock);

	return ret;
}

/* Words and numbers joined by dashes, the last a number: "hdmi-a-1" */
static bool is_connector_name(const char *name)
{
	const char *last = strrchr(name, '-');
	unsigned int number;

	return isalpha(*name) && last && !kstrtouint(last + 1, 10, &number) &&
	       !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")];
}

/* A panel keeps the backlight device that it has found, and a move makes a new one. */
static bool belongs_to_panel(struct device *dev)
{
	struct device_node *ours = to_of_node(sdisp_config(to_sdisp_display(dev))->node);
	struct device_node *user = NULL;

	while (ours && (user = of_find_node_with_property(user, "backlight"))) {
		struct device_node *backlight = of_parse_phandle(user, "backlight", 0);

		of_node_put(backlight);
		if (backlight == ours && of_device_is_available(user)) {
			dev_err(dev, "connector: the backlight belongs to the panel %pOF\n", user);
			of_node_put(user);
			return true;
		}
	}

	return false;
}

static ssize_t connector_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct placement *request;
	int length;

	mutex_lock(&placement_lock);
	request = find(&requests, dev);
	length = sysfs_emit(buf, "%s\n", request ? request->name : "none");
	mutex_unlock(&placement_lock);

	return length;
}

static ssize_t connector_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	char words[SDISP_WORDS_SIZE];
	struct placement *request;
	int ret;

	if (sdisp_parse_words(buf, count, words))
		return -EINVAL;

	if (!strcmp(words, "none")) {
		mutex_lock(&placement_lock);
		forget(&requests, dev);
		sdisp_backlight_move(to_sdisp_display(dev), NULL);
		mutex_unlock(&placement_lock);
		return count;
	}

	if (!is_connector_name(words))
		return -EINVAL;

	ret = belongs_to_panel(dev) ? -EBUSY : watch_connectors();
	if (ret)
		return ret;

	mutex_lock(&placement_lock);
	request = find_or_add(&requests, dev);
	if (request) {
		strscpy(request->name, skip_spaces(buf), strlen(words) + 1);
		place_all();
	}
	mutex_unlock(&placement_lock);

	return request ? (ssize_t)count : -ENOMEM;
}
static DEVICE_ATTR_RW(connector);

static struct attribute *placement_attributes[] = { &dev_attr_connector.attr, NULL };
static const struct attribute_group placement_group = { .attrs = placement_attributes };

static void *placement_add(struct sdisp_display *display)
{
	return sdisp_device(display);
}

/* After the display's files have gone, and before its backlight does */
static void placement_remove(void *dev)
{
	mutex_lock(&placement_lock);
	forget(&requests, dev);
	mutex_unlock(&placement_lock);
}

static void placement_exit(void)
{
	if (watcher.class)
		class_interface_unregister(&watcher);
}

const struct sdisp_frontend sdisp_placement_frontend = {
	.group = &placement_group,
	.exit = placement_exit,
	.add = placement_add,
	.remove = placement_remove,
};
