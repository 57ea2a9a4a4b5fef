// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C bus on which nothing answers, for tests only. On one that QEMU leaves
 * out, the kernel would spin for seconds until the clock line rose.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

static int empty_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	return -ENXIO;
}

static u32 empty_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm empty_algorithm = {
	.master_xfer = empty_transfer,
	.functionality = empty_functionality,
};

static int empty_probe(struct platform_device *pdev)
{
	struct i2c_adapter *adapter = devm_kzalloc(&pdev->dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	strscpy(adapter->name, KBUILD_MODNAME, sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &empty_algorithm;
	adapter->dev.parent = &pdev->dev;
	adapter->dev.of_node = pdev->dev.of_node;
	return devm_i2c_add_adapter(&pdev->dev, adapter);
}

static const struct of_device_id empty_ids[] = {
	{ .compatible = "test,empty-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, empty_ids);

static struct platform_driver empty_driver = {
	.probe = empty_probe,
	.driver = {
		.name = "empty-i2c",
		.of_match_table = empty_ids,
	},
};
module_platform_driver(empty_driver);

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("An I2C bus with no devices, for the serial-display selftests");
MODULE_LICENSE("GPL");
