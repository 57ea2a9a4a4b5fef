// SPDX-License-Identifier: GPL-2.0-only
/*
 * A serial adapter with no buffer, for tests only. Like Keyspan's and cdc-acm's,
 * its tty takes no byte while a transfer is in flight.
 *
 *   /dev/ttyBUSY0 ==== /dev/ttyBUSY1 -- emulator
 *
 * Its parameters steer it and report on it.
 */

#include <linux/module.h>
#include <linux/tty.h>
#include <linux/tty_flip.h>
#include <linux/workqueue.h>

enum { NEAR, FAR, NR_ENDS };

static bool stuck;
module_param(stuck, bool, 0644);
MODULE_PARM_DESC(stuck, "the transfer in flight does not end");

static unsigned int refusals;
module_param(refusals, uint, 0444);
MODULE_PARM_DESC(refusals, "how many writes have been refused");

static struct tty_driver *driver;
static struct tty_port near_end, far_end;
static struct tty_port *const ends[NR_ENDS] = { &near_end, &far_end };
static unsigned long in_flight;

static void end_transfer(struct work_struct *work)
{
	if (READ_ONCE(stuck)) {
		schedule_delayed_work(to_delayed_work(work), HZ / 10);
		return;
	}
	clear_bit(0, &in_flight);
	tty_port_tty_wakeup(ends[NEAR]);
}

static DECLARE_DELAYED_WORK(transfer, end_transfer);

/* Before Linux 6.6, write() took and returned an int. */
#define TAKES_INT	__same_type(driver->ops->write, \
				    int (*)(struct tty_struct *, const u8 *, int))
#define WRITTEN		typeof(driver->ops->write(NULL, NULL, 0))
#define COUNT		typeof(__builtin_choose_expr(TAKES_INT, 0, (size_t)0))

static WRITTEN end_write(struct tty_struct *tty, const u8 *bytes, COUNT count)
{
	struct tty_port *other = ends[!tty->index];

	if (tty->index == NEAR) {
		if (test_and_set_bit(0, &in_flight)) {
			refusals++;
			return 0;
		}
		schedule_delayed_work(&transfer, msecs_to_jiffies(2));
	}
	if (tty_port_initialized(other)) {
		tty_insert_flip_string(other, bytes, count);
		tty_flip_buffer_push(other);
	}
	return count;
}

static unsigned int end_write_room(struct tty_struct *tty)
{
	return tty->index == NEAR && test_bit(0, &in_flight) ? 0 : PAGE_SIZE;
}

static int end_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void end_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static const struct tty_operations end_ops = {
	.open = end_open,
	.close = end_close,
	.write = end_write,
	.write_room = end_write_room,
};

static const struct tty_port_operations no_port_ops;

/* The adapter stays for good: the module has no exit. */
static int __init busy_adapter_init(void)
{
	int err, i;

	driver = tty_alloc_driver(NR_ENDS, TTY_DRIVER_REAL_RAW);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = KBUILD_MODNAME;
	driver->name = "ttyBUSY";
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_cflag |= CLOCAL;
	tty_set_operations(driver, &end_ops);
	for (i = 0; i < NR_ENDS; i++) {
		tty_port_init(ends[i]);
		ends[i]->ops = &no_port_ops;
		tty_port_link_device(ends[i], driver, i);
	}

	err = tty_register_driver(driver);
	if (err)
		tty_driver_kref_put(driver);
	return err;
}
module_init(busy_adapter_init);

MODULE_DESCRIPTION("A tty that refuses bytes, for the serial-display selftests");
MODULE_LICENSE("GPL");
