// SPDX-License-Identifier: GPL-2.0-only
/*
 * A reader of actual_brightness that is held up, for tests only. The backlight
 * class holds ops_lock during such a read, too briefly for a test to aim at.
 *
 * Writing a backlight's name to the parameter "backlight" holds its lock until
 * the writer gets a signal. Meanwhile slow-reader/holding in debugfs reads Y.
 */

#include <linux/backlight.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>

static bool holding;

static int hold(const char *name, const struct kernel_param *param)
{
	struct backlight_device *backlight = backlight_device_get_by_name(name);

	if (!backlight)
		return -ENODEV;

	mutex_lock(&backlight->ops_lock);
	WRITE_ONCE(holding, true);
	while (!signal_pending(current))
		schedule_timeout_interruptible(HZ);
	WRITE_ONCE(holding, false);
	mutex_unlock(&backlight->ops_lock);

	put_device(&backlight->dev);
	return 0;
}

static const struct kernel_param_ops hold_ops = { .set = hold };
module_param_cb(backlight, &hold_ops, NULL, 0200);

/* The file stays for good: the module has no exit. */
static int __init slow_reader_init(void)
{
	debugfs_create_bool("holding", 0400, debugfs_create_dir("slow-reader", NULL), &holding);
	return 0;
}
module_init(slow_reader_init);

MODULE_DESCRIPTION("Holds a backlight's lock, for the serial-display selftests");
MODULE_LICENSE("GPL");
