// SPDX-License-Identifier: GPL-2.0-only
/* Displays on a UART that the device tree or ACPI describes. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/serdev.h>

#include "../compat/compat.h"
#include "../port.h"
#include "../version.h"

static int sdisp_serdev_write(struct device *dev, const u8 *data, size_t length)
{
	/* The UART's buffer holds many frames, so a short count means that it is stuck. */
	return serdev_device_write_buf(to_serdev_device(dev), data, length) == length ? 0 : -EIO;
}

static void sdisp_serdev_discard(struct device *dev)
{
	serdev_device_write_flush(to_serdev_device(dev));
}

/* A tty returns the rate that was asked for, whatever its UART has made of it. */
static int sdisp_serdev_set_baud(struct device *dev, u32 baud)
{
	return serdev_device_set_baudrate(to_serdev_device(dev), baud) ? 0 : -EOPNOTSUPP;
}

static const struct sdisp_port_ops sdisp_serdev_port_ops = {
	.write = sdisp_serdev_write,
	.discard = sdisp_serdev_discard,
	.set_baud = sdisp_serdev_set_baud,
};

static sdisp_serdev_count_t sdisp_serdev_receive(struct serdev_device *serdev, const u8 *data,
						 size_t length)
{
	sdisp_port_receive(serdev_device_get_drvdata(serdev), data, length);

	return length;
}

static const struct serdev_device_ops sdisp_serdev_ops = {
	.receive_buf = sdisp_serdev_receive,
};

static void sdisp_serdev_remove(struct serdev_device *serdev)
{
	sdisp_port_remove_all(serdev_device_get_drvdata(serdev));

	/* Closing would wait for a port that does not drain. */
	serdev_device_write_flush(serdev);
}

static int sdisp_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	struct sdisp_port *port;
	int ret;

	port = devm_sdisp_port_alloc(dev, &sdisp_serdev_port_ops);
	if (IS_ERR(port))
		return PTR_ERR(port);

	serdev_device_set_drvdata(serdev, port);
	serdev_device_set_client_ops(serdev, &sdisp_serdev_ops);

	ret = devm_serdev_device_open(dev, serdev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot open the UART\n");

	/* Opening turns RTS/CTS on, and most of these cables have three wires. */
	serdev_device_set_flow_control(serdev, false);

	ret = serdev_device_set_parity(serdev, SERDEV_PARITY_NONE);
	if (ret)
		return dev_err_probe(dev, ret, "cannot turn parity off\n");

	ret = sdisp_port_add(port, dev_fwnode(dev));
	if (ret)
		sdisp_serdev_remove(serdev);

	return ret;
}

static const struct of_device_id sdisp_serdev_of_match[] = {
/* Made from the protocols' tables of models */
#include "compatibles.h"
	{ }
};
MODULE_DEVICE_TABLE(of, sdisp_serdev_of_match);

static struct serdev_device_driver sdisp_serdev_driver = {
	.driver = {
		.name = "serial-display",
		.of_match_table = sdisp_serdev_of_match,
	},
	.probe = sdisp_serdev_probe,
	.remove = sdisp_serdev_remove,
};
module_serdev_device_driver(sdisp_serdev_driver);

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("RS-232 displays on a UART that the firmware describes");
MODULE_LICENSE("GPL");
MODULE_VERSION(SDISP_VERSION);
