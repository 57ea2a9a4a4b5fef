// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the benchmark needs from the kernel, to have something to compare with:
 * a backlight called "inert", whose driver does nothing, and a tty on a UART
 * that the device tree gives to a display.
 */

#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/of.h>

static struct backlight_device *inert;

static int do_nothing(struct backlight_device *device)
{
	return 0;
}

static const struct backlight_ops inert_ops = { .update_status = do_nothing };

/* serdev passes over a node without a compatible. */
static int hide_display(const char *port, const struct kernel_param *unused)
{
	struct device_node *uart, *node;
	int ret = -ENODEV;

	for_each_node_with_property(uart, "test-port") {
		if (of_property_match_string(uart, "test-port", port) < 0)
			continue;
		for_each_child_of_node(uart, node)
			of_remove_property(node, of_find_property(node, "compatible", NULL));
		ret = device_reprobe(uart->fwnode.dev);
	}

	return ret;
}

static const struct kernel_param_ops hide_ops = { .set = hide_display };
module_param_cb(hide_display, &hide_ops, NULL, 0200);
MODULE_PARM_DESC(hide_display, "the test-port whose display is to be forgotten");

static int __init baselines_init(void)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = 255,
	};

	inert = backlight_device_register("inert", NULL, NULL, &inert_ops, &properties);

	return PTR_ERR_OR_ZERO(inert);
}
module_init(baselines_init);

MODULE_DESCRIPTION("Baselines for serial-display's benchmark");
MODULE_LICENSE("GPL");
