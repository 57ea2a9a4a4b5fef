// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks properties. Each failure logs one line that names its cause. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "internal.h"

#define POLL_MIN_MS	50
#define POLL_MAX_MS	3600000
#define BAUD_MIN	300
#define BAUD_MAX	4000000
#define REPLY_MAX_MS	60000

/* A more exact compatible than ours may come first. */
#define COMPATIBLES_MAX	4

#define config_error(dev, format, ...) ({ dev_err(dev, format, ##__VA_ARGS__); -EINVAL; })

bool sdisp_poll_interval_valid(u32 ms)
{
	return !ms || (ms >= POLL_MIN_MS && ms <= POLL_MAX_MS);
}

/* Returns 1 with @value set, 0 if the property is absent, or an errno. */
static int config_number(struct device *dev, const struct fwnode_handle *node, const char *name,
			 u32 min, u32 max, u32 *value)
{
	if (!fwnode_property_present(node, name))
		return 0;
	if (fwnode_property_read_u32(node, name, value))
		return config_error(dev, "%s: not a 32-bit number\n", name);
	if (*value < min || *value > max)
		return config_error(dev, "%s: %u is not between %u and %u\n", name, *value,
				    min, max);

	return 1;
}

static int config_model(struct device *dev, const struct sdisp_protocol *const *protocols,
			struct sdisp_config *config)
{
	const char *compatibles[COMPATIBLES_MAX];
	const struct sdisp_protocol *const *protocol;
	int i, count;

	/* ACPI gives a single string only to a caller that asks for exactly one. */
	count = fwnode_property_string_array_count(config->node, "compatible");
	count = fwnode_property_read_string_array(config->node, "compatible", compatibles,
						  clamp(count, 1, COMPATIBLES_MAX));
	for (i = 0; i < count; i++) {
		for (protocol = protocols; *protocol; protocol++) {
			config->protocol = *protocol;
			config->model = sdisp_find_model(*protocol, compatibles[i]);
			if (config->model)
				return 0;
		}
	}

	return config_error(dev, "compatible: names no supported display\n");
}

static int config_address(struct device *dev, const struct sdisp_config *bus,
			  struct sdisp_config *config)
{
	u32 address = SDISP_NO_ADDRESS;
	int ret;

	if (!config->protocol->last_address) {
		if (bus || fwnode_property_present(config->node, "reg"))
			return config_error(dev, "reg: %s cannot be a unit on a bus\n",
					    config->model->compatible);
	} else {
		ret = config_number(dev, config->node, "reg", config->protocol->first_address,
				    config->protocol->last_address, &address);
		if (ret < 0)
			return ret;
		if (!ret && bus)
			return config_error(dev, "reg: missing from %pfwP\n", config->node);
	}

	config->address = address;

	return 0;
}

static bool is_file_name(const char *name)
{
	size_t length = strlen(name);
	size_t i;

	for (i = 0; i < length; i++)
		if (!isascii(name[i]) || !isprint(name[i]) || name[i] == '/')
			return false;

	return length && length < SDISP_NAME_SIZE && strcmp(name, ".") && strcmp(name, "..");
}

/* Skips the devices that are numbered in the order of their registration. */
static const char *uart_name(const struct device *dev)
{
	while (dev->parent && (!strcmp(dev_bus_name(dev), "serial") ||
			       !strcmp(dev_bus_name(dev), "serial-base") ||
			       !strcmp(dev_bus_name(dev), "serio")))
		dev = dev->parent;

	return dev_name(dev);
}

static int config_name(struct device *dev, struct sdisp_config *config)
{
	const char *label;

	if (!fwnode_property_present(config->node, "label")) {
		if (config->address == SDISP_NO_ADDRESS)
			snprintf(config->name, sizeof(config->name), "display-%.50s",
				 uart_name(dev));
		else
			scnprintf(config->name, sizeof(config->name), "display-%.50s-%u",
				  uart_name(dev), config->address);
		return 0;
	}

	if (fwnode_property_read_string(config->node, "label", &label) || !is_file_name(label))
		return config_error(dev, "label: not a file name of 1 to %d printable characters\n",
				    SDISP_NAME_SIZE - 1);

	strscpy(config->name, label, sizeof(config->name));

	return 0;
}

static int config_brightness(struct device *dev, struct sdisp_config *config)
{
	const struct sdisp_control *control = NULL;
	const char *source;
	int ret;

	if (fwnode_property_present(config->node, "brightness-source")) {
		if (fwnode_property_read_string(config->node, "brightness-source", &source) ||
		    strcmp(source, "black-level"))
			return config_error(dev, "brightness-source: must be \"black-level\"\n");
		config->dims_black_level = true;
	} else {
		control = sdisp_model_control(config->protocol, config->model,
					      SDISP_BACKLIGHT_LEVEL);
	}
	if (!control)
		control = sdisp_model_control(config->protocol, config->model, SDISP_BLACK_LEVEL);

	config->max_brightness = config->model->max_brightness;
	ret = config_number(dev, config->node, "max-brightness", control->min + 1,
			    control->digits ? U8_MAX : S16_MAX, &config->max_brightness);
	if (ret < 0)
		return ret;
	config->has_top = ret;

	ret = config_number(dev, config->node, "default-brightness", 0, config->max_brightness,
			    &config->default_brightness);
	if (ret < 0)
		return ret;
	config->has_default = ret;

	return 0;
}

/* These describe the line, and hold for all the units on it. */
static int config_line(struct device *dev, const struct sdisp_config *bus,
		       struct sdisp_config *config)
{
	int ret = config_number(dev, config->node, "reply-timeout-ms", 1, REPLY_MAX_MS,
				&config->reply_timeout_ms);

	if (ret < 0)
		return ret;

	config->transmit_only = fwnode_property_present(config->node, "transmit-only");
	if (!bus)
		return 0;

	if (ret || config->transmit_only)
		return config_error(dev, "%s: belongs to the parent of %pfwP\n",
				    ret ? "reply-timeout-ms" : "transmit-only", config->node);

	config->reply_timeout_ms = bus->reply_timeout_ms;
	config->transmit_only = bus->transmit_only;

	return 0;
}

/* @bus is the configuration of the node's parent if that is a bus, or NULL. */
int sdisp_config_read(struct device *dev, const struct sdisp_protocol *const *protocols,
		      const struct fwnode_handle *node, const struct sdisp_config *bus,
		      struct sdisp_config *config)
{
	int ret;

	*config = (struct sdisp_config){ .node = node };

	ret = config_model(dev, protocols, config);
	if (ret)
		return ret;
	if (bus && bus->protocol != config->protocol)
		return config_error(dev, "compatible: %s cannot be a unit of %s\n",
				    config->model->compatible, bus->model->compatible);

	config->baud = bus ? bus->baud : config->model->baud;
	ret = config_number(dev, node, "current-speed", BAUD_MIN, BAUD_MAX, &config->baud);
	if (ret < 0)
		return ret;

	config->poll_ms = bus ? bus->poll_ms : SDISP_DEFAULT_POLL_MS;
	ret = config_number(dev, node, "poll-interval-ms", 0, POLL_MAX_MS, &config->poll_ms);
	if (ret < 0)
		return ret;
	if (!sdisp_poll_interval_valid(config->poll_ms))
		return config_error(dev, "poll-interval-ms: %u is neither 0 nor at least %u\n",
				    config->poll_ms, POLL_MIN_MS);

	return config_line(dev, bus, config) ?: config_address(dev, bus, config) ?:
	       config_name(dev, config) ?: config_brightness(dev, config);
}
