// SPDX-License-Identifier: GPL-2.0-only
/*
 * A UART with a three-wire null-modem cable, for tests only.
 *
 *   serdev client -- serial core -- this UART ==== /dev/ports/NODE -- emulator
 *
 * Each "test,null-modem" node makes one. Bytes cross at once, as the emulator
 * does the pacing. The platform device has these files:
 *
 *   near_baud  the rate that the UART's user has set, 0 while it is closed
 *   far_baud   the far end's rate; when the two differ, bytes are garbled.
 *              0 follows the near end
 *   stalled    1 stops the transmitter, so that the port never drains
 */

#include <linux/fs.h>
#include <linux/kfifo.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/poll.h>
#include <linux/serial_core.h>
#include <linux/tty_flip.h>
#include <linux/uaccess.h>

#define MAX_CABLES	1024
#define CHUNK		256

/* uart.lock protects the rest. */
struct cable {
	struct uart_port uart;
	DECLARE_KFIFO(to_far, u8, 4096);
	wait_queue_head_t readable;
	unsigned int near_baud;
	unsigned int far_baud;
	unsigned int far_users;
	bool near_open;
	bool stalled;
};

static struct cable *cables[MAX_CABLES];
static atomic_t cable_count;
static int far_major;

static struct class far_class = {
	.name = "null-modem",
};

static struct uart_driver near_driver = {
	.owner = THIS_MODULE,
	.driver_name = "null-modem",
	.dev_name = "ttyNM",
	.nr = MAX_CABLES,
};

static struct cable *to_cable(struct uart_port *uart)
{
	return container_of(uart, struct cable, uart);
}

/* What a receiver makes of an 8N1 frame, sampling the middle of each of its own bits. */
static u8 resample(u8 byte, unsigned int sent_at, unsigned int heard_at)
{
	unsigned int frame = byte << 1, bit, position;
	u8 heard = 0;

	if (!sent_at || !heard_at)
		return byte;

	for (bit = 0; bit < 8; bit++) {
		position = (2 * bit + 3) * sent_at / (2 * heard_at);
		if (position > 8 || frame & BIT(position))
			heard |= BIT(bit);
	}
	return heard;
}

static void send_to_far(struct cable *cable, u8 byte)
{
	/* With no flow control, what nobody reads is lost. */
	if (cable->far_users)
		kfifo_put(&cable->to_far, resample(byte, cable->near_baud, cable->far_baud));
}

static void near_start_tx(struct uart_port *uart)
{
	struct cable *cable = to_cable(uart);
	u8 byte;

	if (cable->stalled)
		return;
#ifdef uart_port_tx
	uart_port_tx(uart, byte, true, send_to_far(cable, byte));
#else
	while (!uart_circ_empty(&uart->state->xmit) && !uart_tx_stopped(uart)) {
		struct circ_buf *xmit = &uart->state->xmit;

		byte = xmit->buf[xmit->tail];
		xmit->tail = (xmit->tail + 1) % UART_XMIT_SIZE;
		send_to_far(cable, byte);
	}
	uart_write_wakeup(uart);
#endif
	wake_up_interruptible(&cable->readable);
}

static unsigned int near_tx_empty(struct uart_port *uart)
{
	return READ_ONCE(to_cable(uart)->stalled) ? 0 : TIOCSER_TEMT;
}

/* CTS is not wired, so a client that leaves flow control on sends nothing. */
static unsigned int near_get_mctrl(struct uart_port *uart)
{
	return 0;
}

static void near_set_mctrl(struct uart_port *uart, unsigned int lines)
{
}

static void near_stop(struct uart_port *uart)
{
}

static void near_set_open(struct uart_port *uart, bool open)
{
	spin_lock_irq(&uart->lock);
	to_cable(uart)->near_open = open;
	spin_unlock_irq(&uart->lock);
}

static int near_startup(struct uart_port *uart)
{
	near_set_open(uart, true);
	return 0;
}

static void near_shutdown(struct uart_port *uart)
{
	near_set_open(uart, false);
}

static void near_set_termios(struct uart_port *uart, struct ktermios *new,
			     const struct ktermios *old)
{
	unsigned int baud = uart_get_baud_rate(uart, new, old, 50, uart->uartclk / 16);

	spin_lock_irq(&uart->lock);
	uart_update_timeout(uart, new->c_cflag, baud);
	to_cable(uart)->near_baud = baud;
	spin_unlock_irq(&uart->lock);
}

static const struct uart_ops near_ops = {
	.tx_empty = near_tx_empty,
	.get_mctrl = near_get_mctrl,
	.set_mctrl = near_set_mctrl,
	.start_tx = near_start_tx,
	.stop_tx = near_stop,
	.stop_rx = near_stop,
	.startup = near_startup,
	.shutdown = near_shutdown,
	.set_termios = near_set_termios,
};

static int far_open(struct inode *inode, struct file *file)
{
	struct cable *cable = cables[iminor(inode)];

	if (!cable)
		return -ENODEV;

	spin_lock_irq(&cable->uart.lock);
	if (!cable->far_users++)
		kfifo_reset(&cable->to_far);
	spin_unlock_irq(&cable->uart.lock);

	file->private_data = cable;
	return stream_open(inode, file);
}

static int far_release(struct inode *inode, struct file *file)
{
	struct cable *cable = file->private_data;

	spin_lock_irq(&cable->uart.lock);
	cable->far_users--;
	spin_unlock_irq(&cable->uart.lock);
	return 0;
}

static ssize_t far_read(struct file *file, char __user *buf, size_t size, loff_t *pos)
{
	struct cable *cable = file->private_data;
	u8 bytes[CHUNK];
	size_t count;

	size = min(size, sizeof(bytes));
	for (;;) {
		count = kfifo_out_spinlocked(&cable->to_far, bytes, size, &cable->uart.lock);
		if (count || !size)
			return copy_to_user(buf, bytes, count) ? -EFAULT : count;
		if (file->f_flags & O_NONBLOCK)
			return -EAGAIN;
		if (wait_event_interruptible(cable->readable, !kfifo_is_empty(&cable->to_far)))
			return -ERESTARTSYS;
	}
}

static ssize_t far_write(struct file *file, const char __user *buf, size_t size, loff_t *pos)
{
	struct cable *cable = file->private_data;
	struct tty_port *tty = &cable->uart.state->port;
	u8 bytes[CHUNK];
	size_t i;

	size = min(size, sizeof(bytes));
	if (copy_from_user(bytes, buf, size))
		return -EFAULT;

	spin_lock_irq(&cable->uart.lock);
	if (cable->near_open) {
		for (i = 0; i < size; i++)
			bytes[i] = resample(bytes[i], cable->far_baud, cable->near_baud);
		tty_insert_flip_string(tty, bytes, size);
		tty_flip_buffer_push(tty);
	}
	spin_unlock_irq(&cable->uart.lock);
	return size;
}

static __poll_t far_poll(struct file *file, poll_table *wait)
{
	struct cable *cable = file->private_data;

	poll_wait(file, &cable->readable, wait);
	return kfifo_is_empty(&cable->to_far) ? EPOLLOUT : EPOLLOUT | EPOLLIN;
}

static const struct file_operations far_fops = {
	.owner = THIS_MODULE,
	.open = far_open,
	.release = far_release,
	.read = far_read,
	.write = far_write,
	.poll = far_poll,
};

static ssize_t near_baud_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct cable *cable = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", cable->near_open ? cable->near_baud : 0);
}
static DEVICE_ATTR_RO(near_baud);

static ssize_t far_baud_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct cable *cable = dev_get_drvdata(dev);
	unsigned int baud;

	if (kstrtouint(buf, 10, &baud) || baud > cable->uart.uartclk / 16)
		return -EINVAL;

	spin_lock_irq(&cable->uart.lock);
	cable->far_baud = baud;
	spin_unlock_irq(&cable->uart.lock);
	return count;
}
static DEVICE_ATTR_WO(far_baud);

static ssize_t stalled_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct cable *cable = dev_get_drvdata(dev);
	bool stalled;

	if (kstrtobool(buf, &stalled))
		return -EINVAL;

	spin_lock_irq(&cable->uart.lock);
	WRITE_ONCE(cable->stalled, stalled);
	if (cable->near_open)
		near_start_tx(&cable->uart);
	spin_unlock_irq(&cable->uart.lock);
	return count;
}
static DEVICE_ATTR_WO(stalled);

static struct attribute *cable_attrs[] = {
	&dev_attr_near_baud.attr,
	&dev_attr_far_baud.attr,
	&dev_attr_stalled.attr,
	NULL
};
ATTRIBUTE_GROUPS(cable);

static void cable_remove(void *data)
{
	struct cable *cable = data;

	device_destroy(&far_class, MKDEV(far_major, cable->uart.line));
	uart_remove_one_port(&near_driver, &cable->uart);
}

static int cable_probe(struct platform_device *pdev)
{
	unsigned int line = atomic_fetch_inc(&cable_count);
	struct device *dev = &pdev->dev, *far;
	struct cable *cable;
	int err;

	if (line >= MAX_CABLES)
		return dev_err_probe(dev, -ENOSPC, "more than %d cables\n", MAX_CABLES);

	cable = devm_kzalloc(dev, sizeof(*cable), GFP_KERNEL);
	if (!cable)
		return -ENOMEM;

	INIT_KFIFO(cable->to_far);
	init_waitqueue_head(&cable->readable);
	spin_lock_init(&cable->uart.lock);
	cable->uart.dev = dev;
	cable->uart.line = line;
	cable->uart.ops = &near_ops;
	cable->uart.type = PORT_16550A;
	cable->uart.fifosize = 16;
	cable->uart.uartclk = 16 * 921600;
	platform_set_drvdata(pdev, cable);

	err = uart_add_one_port(&near_driver, &cable->uart);
	if (err)
		return err;
	err = devm_add_action_or_reset(dev, cable_remove, cable);
	if (err)
		return err;

	far = device_create(&far_class, dev, MKDEV(far_major, line), NULL, "ports/%pOFn",
			    dev->of_node);
	if (IS_ERR(far))
		return PTR_ERR(far);

	cables[line] = cable;
	return 0;
}

static int cable_suspend(struct device *dev)
{
	struct cable *cable = dev_get_drvdata(dev);

	return uart_suspend_port(&near_driver, &cable->uart);
}

static int cable_resume(struct device *dev)
{
	struct cable *cable = dev_get_drvdata(dev);

	return uart_resume_port(&near_driver, &cable->uart);
}

static DEFINE_SIMPLE_DEV_PM_OPS(cable_pm, cable_suspend, cable_resume);

static const struct of_device_id cable_of_match[] = {
	{ .compatible = "test,null-modem" },
	{ }
};
MODULE_DEVICE_TABLE(of, cable_of_match);

static struct platform_driver cable_driver = {
	.probe = cable_probe,
	.driver = {
		.name = "null-modem",
		.of_match_table = cable_of_match,
		.dev_groups = cable_groups,
		.pm = pm_sleep_ptr(&cable_pm),
		/* Cables stay for good: the module has no exit either. */
		.suppress_bind_attrs = true,
	},
};

static int __init null_modem_init(void)
{
	int err;

	far_major = __register_chrdev(0, 0, MAX_CABLES, "null-modem", &far_fops);
	if (far_major < 0)
		return far_major;
	err = class_register(&far_class);
	if (err)
		goto unregister_chrdev;
	err = uart_register_driver(&near_driver);
	if (err)
		goto unregister_class;
	err = platform_driver_register(&cable_driver);
	if (!err)
		return 0;

	uart_unregister_driver(&near_driver);
unregister_class:
	class_unregister(&far_class);
unregister_chrdev:
	__unregister_chrdev(far_major, 0, MAX_CABLES, "null-modem");
	return err;
}
module_init(null_modem_init);

MODULE_DESCRIPTION("Software null-modem cables for the serial-display selftests");
MODULE_LICENSE("GPL");
