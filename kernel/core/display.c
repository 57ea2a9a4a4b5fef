// SPDX-License-Identifier: GPL-2.0-only
/* The serial-display class, and the life of a display in it. */

#include <linux/of.h>
#include <linux/slab.h>

#include "internal.h"

static const struct sdisp_protocol *const *display_protocols;
static const struct sdisp_frontend *const *display_frontends;
static const struct attribute_group *display_groups[SDISP_FRONTENDS_MAX + 1];

/* Protects the class's names between the check and the registration. */
static DEFINE_MUTEX(display_names_lock);

static void display_release(struct device *dev)
{
	kfree(to_sdisp_display(dev));
}

static struct class display_class = {
	.name = "serial-display",
	.dev_groups = display_groups,
	.dev_release = display_release,
};

struct device *sdisp_device(struct sdisp_display *display)
{
	return &display->dev;
}

const struct sdisp_config *sdisp_config(struct sdisp_display *display)
{
	return &display->config;
}

/* What the front end's add() has returned */
void *sdisp_frontend_data(struct sdisp_display *display, const struct sdisp_frontend *frontend)
{
	unsigned int i = 0;

	while (display->frontends[i] != frontend)
		i++;

	return display->frontend_data[i];
}

struct sdisp_counters sdisp_counters(struct sdisp_display *display)
{
	struct sdisp_counters counters = sdisp_peer_counters(&display->unit.peer);

	counters.discovering = test_bit(SDISP_DISCOVERING, &display->flags) ||
			       test_bit(SDISP_MODE_CHANGED, &display->flags);

	return counters;
}

/* Replaces the family, or the model in force, with another of that family. */
void sdisp_set_model(struct sdisp_display *display, const struct sdisp_model *model)
{
	/* udev writes it again on every change, and this must not cause one. */
	if (model == sdisp_model(display))
		return;

	sdisp_set_flag(display, SDISP_READY, false);
	sdisp_cache_set_model(&display->cache, model);
	sdisp_discover_restart(display);
	sdisp_notify(display, SDISP_EVENT_CONTROLS);
	sdisp_announce(display);
	sdisp_connect_now(display);
}

/* @bus is the configuration of the node's parent if that is a bus, or NULL. */
int sdisp_config_parse(struct device *dev, const struct fwnode_handle *node,
		       const struct sdisp_config *bus, struct sdisp_config *config)
{
	return sdisp_config_read(dev, display_protocols, node, bus, config);
}

static void display_set_halted(struct sdisp_display *display, bool halted)
{
	spin_lock(&display->work_lock);
	display->halted = halted;
	spin_unlock(&display->work_lock);
}

/* The link must be halted first, or this waits for the display. */
void sdisp_display_halt(struct sdisp_display *display)
{
	display_set_halted(display, true);
	cancel_delayed_work_sync(&display->poll.work);
	cancel_delayed_work_sync(&display->brightness.work);
}

/* Anything may have happened to the display meanwhile. */
void sdisp_display_resume(struct sdisp_display *display)
{
	sdisp_peer_unsettle(&display->unit.peer);
	sdisp_cache_invalidate(&display->cache);
	sdisp_set_flag(display, SDISP_READY, false);
	sdisp_set_flag(display, SDISP_AWAY, true);
	display_set_halted(display, false);
	sdisp_connect_now(display);
}

static void bus_dev_release(struct device *dev)
{
	of_node_put(dev->of_node);
	kfree(dev);
}

/* Others find what a front end registers through the node of its parent. */
static int display_add_bus_dev(struct sdisp_display *display)
{
	struct device *dev = kzalloc(sizeof(*dev), GFP_KERNEL);
	int ret;

	if (!dev)
		return -ENOMEM;

	device_initialize(dev);
	dev->parent = display->dev.parent;
	dev->release = bus_dev_release;
	dev->of_node = of_node_get(to_of_node(display->config.node));

	ret = dev_set_name(dev, "unit%u", display->config.address) ?: device_add(dev);
	if (ret) {
		put_device(dev);
		return ret;
	}

	display->bus_dev = dev;
	display->dev.parent = dev;

	return 0;
}

static int display_add_frontends(struct sdisp_display *display)
{
	unsigned int i;

	for (i = 0; display->frontends[i]; i++) {
		const struct sdisp_frontend *frontend = display->frontends[i];
		void *data = frontend->add ? frontend->add(display) : NULL;

		if (IS_ERR(data))
			return PTR_ERR(data);
		display->frontend_data[i] = data;
	}

	return 0;
}

static void display_put(struct sdisp_display *display)
{
	unsigned int i = SDISP_FRONTENDS_MAX;

	while (i--) {
		void *data = display->frontend_data[i];

		display->frontend_data[i] = NULL;
		if (data && display->frontends[i]->remove)
			display->frontends[i]->remove(data);
	}

	if (display->bus_dev)
		device_unregister(display->bus_dev);
	put_device(&display->dev);
}

static int display_register(struct sdisp_display *display)
{
	struct device *other = class_find_device_by_name(&display_class, display->config.name);
	int ret = other ? -EEXIST : dev_set_name(&display->dev, "%s", display->config.name);

	put_device(other);

	if (!ret && display->config.address != SDISP_NO_ADDRESS)
		ret = display_add_bus_dev(display);

	/* The front ends come first, so that udev finds them when it hears of the display. */
	ret = ret ?: display_add_frontends(display) ?: device_add(&display->dev);
	if (ret == -EEXIST)
		dev_err(display->unit.peer.link->dev, "label: \"%s\" is taken\n",
			display->config.name);

	return ret;
}

/* The display is halted until sdisp_display_resume(). */
struct sdisp_display *sdisp_display_add(struct sdisp_link *link, const struct sdisp_config *config)
{
	struct sdisp_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	int ret;

	if (!display)
		return ERR_PTR(-ENOMEM);

	display->config = *config;
	/* Only the device tree outlives this call. */
	if (!is_of_node(config->node))
		display->config.node = NULL;
	display->frontends = display_frontends;
	display->flags = BIT(SDISP_AWAY);
	display->halted = true;
	mutex_init(&display->write_lock);
	mutex_init(&display->state_lock);
	spin_lock_init(&display->work_lock);
	ratelimit_state_init(&display->log_limit, 60 * HZ, 20);
	ratelimit_set_flags(&display->log_limit, RATELIMIT_MSG_ON_RELEASE);
	sdisp_unit_init(&display->unit, link, display->config.name, config->address);
	sdisp_cache_init(&display->cache, config->protocol, config->model);
	sdisp_poll_init(display);
	sdisp_brightness_init(display);

	device_initialize(&display->dev);
	dev_set_drvdata(&display->dev, display);
	display->dev.class = &display_class;
	display->dev.parent = link->dev;

	mutex_lock(&display_names_lock);
	ret = display_register(display);
	mutex_unlock(&display_names_lock);
	if (ret) {
		display_put(display);
		return ERR_PTR(ret);
	}

	sdisp_notify(display, SDISP_EVENT_CONTROLS);

	return display;
}

/* The link must be halted first, or this waits for the display. */
void sdisp_display_remove(struct sdisp_display *display)
{
	sdisp_display_halt(display);
	sdisp_notify(display, SDISP_EVENT_REMOVING);
	device_del(&display->dev);
	display_put(display);
}

int __init sdisp_core_init(const struct sdisp_protocol *const *protocols,
			   const struct sdisp_frontend *const *frontends)
{
	unsigned int i, groups = 0;
	int ret = sdisp_events_init();

	if (ret)
		return ret;

	ret = class_register(&display_class);
	if (ret) {
		sdisp_events_exit();
		return ret;
	}

	display_protocols = protocols;
	display_frontends = frontends;
	for (i = 0; frontends[i]; i++) {
		if (frontends[i]->init)
			frontends[i]->init();
		if (frontends[i]->group)
			display_groups[groups++] = frontends[i]->group;
	}

	return 0;
}

void __exit sdisp_core_exit(void)
{
	unsigned int i;

	for (i = 0; display_frontends[i]; i++)
		if (display_frontends[i]->exit)
			display_frontends[i]->exit();

	class_unregister(&display_class);
	sdisp_events_exit();
}
