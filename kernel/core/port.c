// SPDX-License-Identifier: GPL-2.0-only
/* A port: its link, the displays on it, and their part in suspend and shutdown. */

#include <linux/export.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/suspend.h>

#include "internal.h"

/* Each has two work items that sleep on the wire, and all are polled in turn. */
#define UNITS_MAX	128

/**
 * struct sdisp_port - a port with up to a busful of displays
 * @link: the wire
 * @pm: hears of suspend and resume
 * @reboot: hears of shutdown
 * @lock: protects what follows
 * @displays: those that have been added
 * @halted: the host is going to sleep or shutting down
 */
struct sdisp_port {
	struct sdisp_link link;
	struct notifier_block pm;
	struct notifier_block reboot;
	struct mutex lock;	/* protects the list of displays, and halting them */
	struct list_head displays;
	bool halted;
};

static void port_halt(struct sdisp_port *port, bool halted)
{
	struct sdisp_display *display;

	mutex_lock(&port->lock);
	port->halted = halted;
	sdisp_link_halt(&port->link, halted || port->link.closed);

	list_for_each_entry(display, &port->displays, entry) {
		if (halted)
			sdisp_display_halt(display);
		else
			sdisp_display_resume(display);
	}
	mutex_unlock(&port->lock);
}

/*
 * A task that waits for an answer cannot be frozen, so the link has to halt
 * before the freezer runs. Device callbacks would come too late.
 */
static int port_pm_event(struct notifier_block *block, unsigned long event, void *unused)
{
	struct sdisp_port *port = container_of(block, struct sdisp_port, pm);

	port_halt(port, event == PM_SUSPEND_PREPARE || event == PM_HIBERNATION_PREPARE ||
		  event == PM_RESTORE_PREPARE);

	return NOTIFY_OK;
}

static int port_reboot_event(struct notifier_block *block, unsigned long event, void *unused)
{
	port_halt(container_of(block, struct sdisp_port, reboot), true);

	return NOTIFY_OK;
}

static void port_unregister_pm(void *block)
{
	unregister_pm_notifier(block);
}

/**
 * devm_sdisp_port_alloc() - make a port without displays
 * @dev: the device that its driver is binding to
 * @ops: how to reach the wire
 *
 * Return: the port, or an error pointer.
 */
struct sdisp_port *devm_sdisp_port_alloc(struct device *dev, const struct sdisp_port_ops *ops)
{
	struct sdisp_port *port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	int ret;

	if (!port)
		return ERR_PTR(-ENOMEM);

	sdisp_link_init(&port->link, dev, ops);
	mutex_init(&port->lock);
	INIT_LIST_HEAD(&port->displays);
	port->pm.notifier_call = port_pm_event;
	port->reboot.notifier_call = port_reboot_event;

	ret = register_pm_notifier(&port->pm) ?:
	      devm_add_action_or_reset(dev, port_unregister_pm, &port->pm) ?:
	      devm_register_reboot_notifier(dev, &port->reboot);

	return ret ? ERR_PTR(ret) : port;
}
EXPORT_SYMBOL_GPL(devm_sdisp_port_alloc);

static int port_full(struct device *dev)
{
	dev_err(dev, "reg: a port takes at most %u units\n", UNITS_MAX);

	return -ENOSPC;
}

/* The first display decides how the port is used; the others have to fit in. */
static int port_admit(struct sdisp_port *port, const struct sdisp_config *config)
{
	struct sdisp_link *link = &port->link;
	struct sdisp_display *other;

	if (list_empty(&port->displays)) {
		if (link->ops->set_baud && link->ops->set_baud(link->dev, config->baud)) {
			dev_err(link->dev, "current-speed: cannot set the UART to %u\n",
				config->baud);
			return -EINVAL;
		}
		link->protocol = config->protocol;
		link->baud = config->baud;
		link->reply_timeout_ms = config->reply_timeout_ms;
		link->transmit_only = config->transmit_only;
	}

	if (link->nr_peers == UNITS_MAX)
		return port_full(link->dev);

	list_for_each_entry(other, &port->displays, entry) {
		if (other->config.address == config->address ||
		    other->config.address == SDISP_NO_ADDRESS ||
		    config->address == SDISP_NO_ADDRESS) {
			dev_err(link->dev, "reg: %s and %s need an address each\n",
				other->config.name, config->name);
			return -EEXIST;
		}
	}

	if (config->protocol != link->protocol || config->baud != link->baud) {
		dev_err(link->dev, "current-speed: the bus speaks %s at %u baud\n",
			link->protocol->name, link->baud);
		return -EINVAL;
	}

	if (config->reply_timeout_ms != link->reply_timeout_ms ||
	    config->transmit_only != link->transmit_only) {
		dev_err(link->dev, "%s: has to be the same for every unit\n",
			config->transmit_only != link->transmit_only ? "transmit-only" :
								       "reply-timeout-ms");
		return -EINVAL;
	}

	return 0;
}

static int port_add_display(struct sdisp_port *port, const struct sdisp_config *config)
{
	struct sdisp_display *display;
	int ret;

	mutex_lock(&port->lock);

	ret = port->link.closed ? -ENODEV : port_admit(port, config);
	if (ret)
		goto unlock;

	display = sdisp_display_add(&port->link, config);
	ret = PTR_ERR_OR_ZERO(display);
	if (ret)
		goto unlock;

	list_add_tail(&display->entry, &port->displays);
	WRITE_ONCE(port->link.nr_peers, port->link.nr_peers + 1);
	if (!port->halted)
		sdisp_display_resume(display);
unlock:
	mutex_unlock(&port->lock);
	return ret;
}

/* A node's other children describe its video connection. */
static bool describes_unit(const struct fwnode_handle *child)
{
	if (fwnode_property_present(child, "compatible"))
		return true;

	return fwnode_property_present(child, "reg") && !strstarts(fwnode_get_name(child), "port");
}

static bool is_enabled(const struct fwnode_handle *child)
{
	return !is_of_node(child) || fwnode_device_is_available(child);
}

/**
 * sdisp_port_add() - register the displays that a firmware node describes
 * @port: the port that they are on
 * @node: one display, or a bus with a child for each; needed only during the
 *	call, unless it is part of the device tree
 *
 * Does not wait for any display. Logs the cause of a bad property.
 *
 * Return: 0 or an errno. Units that were added before a failure remain.
 */
int sdisp_port_add(struct sdisp_port *port, const struct fwnode_handle *node)
{
	struct device *dev = port->link.dev;
	struct sdisp_config config, unit;
	struct fwnode_handle *child;
	unsigned int units = 0;
	bool is_bus = false;
	int ret;

	ret = sdisp_config_parse(dev, node, NULL, &config);
	if (ret)
		return ret;

	fwnode_for_each_child_node(node, child)
		units += describes_unit(child) && is_enabled(child);
	if (units > UNITS_MAX)
		return port_full(dev);

	fwnode_for_each_child_node(node, child) {
		if (!describes_unit(child))
			continue;

		/* Even if every unit is disabled: a broadcast would reach them all. */
		is_bus = true;
		if (!is_enabled(child))
			continue;

		ret = sdisp_config_parse(dev, child, &config, &unit) ?:
		      port_add_display(port, &unit);
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

	return is_bus ? 0 : port_add_display(port, &config);
}
EXPORT_SYMBOL_GPL(sdisp_port_add);

/**
 * sdisp_port_remove_all() - unregister a port's displays for good
 * @port: the port
 *
 * Does not wait for any display. The port's operations are not called again.
 */
void sdisp_port_remove_all(struct sdisp_port *port)
{
	struct sdisp_display *display, *next;
	LIST_HEAD(displays);

	mutex_lock(&port->lock);
	WRITE_ONCE(port->link.closed, true);
	sdisp_link_halt(&port->link, true);
	list_splice_init(&port->displays, &displays);
	mutex_unlock(&port->lock);

	list_for_each_entry_safe(display, next, &displays, entry)
		sdisp_display_remove(display);
}
EXPORT_SYMBOL_GPL(sdisp_port_remove_all);

/**
 * sdisp_port_receive() - hand over bytes from the wire, in any context
 * @port: the port
 * @data: the bytes
 * @length: how many
 */
void sdisp_port_receive(struct sdisp_port *port, const u8 *data, size_t length)
{
	sdisp_link_receive(&port->link, data, length);
}
EXPORT_SYMBOL_GPL(sdisp_port_receive);
