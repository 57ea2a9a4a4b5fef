// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays on any tty, which serdev cannot bind to if it can be unplugged.
 *
 * User space sets the baud rate and attaches the serport line discipline. No
 * firmware describes the display, so it then writes the properties that a
 * node would have to new_display.
 */

#include <linux/iopoll.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/serio.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../port.h"
#include "../version.h"
#include "serio-id.h"

/* Some USB adapters take nothing while a transfer is in flight, which lasts a few characters. */
#define WRITE_RETRY_US		500
#define WRITE_TIMEOUT_US	(250 * USEC_PER_MSEC)

enum sdisp_serio_type { TEXT, NUMBER, FLAG };

static const struct {
	const char *name;
	enum sdisp_serio_type type;
} sdisp_serio_properties[] = {
	{ "compatible", TEXT },
	{ "label", TEXT },
	{ "brightness-source", TEXT },
	{ "current-speed", NUMBER },
	{ "reg", NUMBER },
	{ "default-brightness", NUMBER },
	{ "max-brightness", NUMBER },
	{ "poll-interval-ms", NUMBER },
	{ "reply-timeout-ms", NUMBER },
	{ "transmit-only", FLAG },
};

#define NR_PROPERTIES	ARRAY_SIZE(sdisp_serio_properties)

static int sdisp_serio_write(struct device *dev, const u8 *data, size_t length)
{
	int refused, ret = 0;

	for (; !ret && length--; data++)
		ret = read_poll_timeout(serio_write, refused, !refused, WRITE_RETRY_US,
					WRITE_TIMEOUT_US, false, to_serio_port(dev), *data);

	return ret;
}

static const struct sdisp_port_ops sdisp_serio_port_ops = {
	.write = sdisp_serio_write,
};

static irqreturn_t sdisp_serio_interrupt(struct serio *serio, u8 data, unsigned int flags)
{
	sdisp_port_receive(serio_get_drvdata(serio), &data, 1);

	return IRQ_HANDLED;
}

/* Appends to @entries, which has room for each property once and a terminator. */
static int sdisp_serio_parse(struct device *dev, const char *name, const char *value,
			     struct property_entry *entries)
{
	unsigned int i;
	u32 number;

	for (i = 0; i < NR_PROPERTIES && strcmp(name, sdisp_serio_properties[i].name); i++)
		;
	for (; entries->name && strcmp(name, entries->name); entries++)
		;

	if (i == NR_PROPERTIES || entries->name ||
	    (sdisp_serio_properties[i].type == FLAG ? !!value : !value)) {
		dev_err(dev, "%*pE: unknown, repeated, or its value is missing or needless\n",
			(int)strnlen(name, 32), name);
		return -EINVAL;
	}

	if (!value) {
		*entries = PROPERTY_ENTRY_BOOL(name);
	} else if (sdisp_serio_properties[i].type == TEXT) {
		*entries = PROPERTY_ENTRY_STRING(name, value);
	} else if (!kstrtou32(value, 10, &number)) {
		*entries = PROPERTY_ENTRY_U32(name, number);
	} else {
		dev_err(dev, "%s: not a decimal number\n", name);
		return -EINVAL;
	}

	return 0;
}

static int sdisp_serio_add(struct device *dev, char *text)
{
	struct property_entry entries[NR_PROPERTIES + 1] = { };
	struct fwnode_handle *node;
	char *name, *value;
	int ret;

	for (text = strim(text); *text; ) {
		text = next_arg(text, &name, &value);
		ret = sdisp_serio_parse(dev, name, value, entries);
		if (ret)
			return ret;
	}

	node = fwnode_create_software_node(entries, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);

	ret = sdisp_port_add(dev_get_drvdata(dev), node);
	fwnode_remove_software_node(node);

	return ret;
}

static ssize_t new_display_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	char *text = kmemdup_nul(buf, count, GFP_KERNEL);
	int ret;

	if (!text)
		return -ENOMEM;

	ret = sdisp_serio_add(dev, text);
	kfree(text);

	return ret ?: (ssize_t)count;
}
static DEVICE_ATTR_WO(new_display);

static struct attribute *sdisp_serio_attrs[] = {
	&dev_attr_new_display.attr,
	NULL
};
ATTRIBUTE_GROUPS(sdisp_serio);

static int sdisp_serio_connect(struct serio *serio, struct serio_driver *driver)
{
	struct sdisp_port *port = devm_sdisp_port_alloc(&serio->dev, &sdisp_serio_port_ops);

	if (IS_ERR(port))
		return PTR_ERR(port);

	serio_set_drvdata(serio, port);

	return serio_open(serio, driver);
}

/* Without this, serio would unbind and rebind at resume, and lose the displays. */
static int sdisp_serio_reconnect(struct serio *serio)
{
	return 0;
}

static void sdisp_serio_disconnect(struct serio *serio)
{
	sdisp_port_remove_all(serio_get_drvdata(serio));
	serio_close(serio);
}

static const struct serio_device_id sdisp_serio_ids[] = {
	{ .type = SERIO_RS232, .proto = SERIO_SERIAL_DISPLAY, .id = SERIO_ANY, .extra = SERIO_ANY },
	{ }
};
MODULE_DEVICE_TABLE(serio, sdisp_serio_ids);

static struct serio_driver sdisp_serio_driver = {
	.driver = {
		.name = "serial-display",
		.dev_groups = sdisp_serio_groups,
	},
	.description = "RS-232 display",
	.id_table = sdisp_serio_ids,
	.interrupt = sdisp_serio_interrupt,
	.connect = sdisp_serio_connect,
	.reconnect = sdisp_serio_reconnect,
	.disconnect = sdisp_serio_disconnect,
};
module_serio_driver(sdisp_serio_driver);

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("RS-232 displays on USB adapters and other ttys");
MODULE_LICENSE("GPL");
MODULE_VERSION(SDISP_VERSION);
