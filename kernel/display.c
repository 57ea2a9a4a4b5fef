// SPDX-License-Identifier: GPL-2.0-only
/* The serial-display class, and the life of a display in it. */

#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "display.h"
#include "frontends/frontends.h"

static struct workqueue_struct *sdisp_workqueue;

/* Keeps a name free between the check and the registration. */
static DEFINE_MUTEX(sdisp_names_lock);

static void display_release(struct device *dev)
{
	struct sdisp_display *display = to_sdisp_display(dev);

	kfree(display->files);
	kfree(display);
}

static const struct attribute_group *display_groups[] = {
	&sdisp_display_group,
	&sdisp_control_group,
	NULL
};

struct class sdisp_class = {
	.name = "serial-display",
	.dev_groups = display_groups,
	.dev_release = display_release,
};

/* Runs @work after @delay, replacing any earlier schedule. */
void sdisp_queue(struct sdisp_display *display, struct delayed_work *work, unsigned long delay)
{
	lockdep_assert_held(&display->lock);

	if (!display->halted)
		mod_delayed_work(sdisp_workqueue, work, delay);
}

/* Tells user space to look at the display again. */
void sdisp_announce(struct sdisp_display *display)
{
	char state[sizeof("SERIAL_DISPLAY_STATE=offline")];
	char *environment[2] = { state };

	snprintf(state, sizeof(state), "SERIAL_DISPLAY_STATE=%s", sdisp_state_name(display));
	kobject_uevent_env(&display->dev.kobj, KOBJ_CHANGE, environment);
}

/* The link must be halted first, or this waits for the display. */
void sdisp_display_halt(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	display->halted = true;
	spin_unlock(&display->lock);

	cancel_delayed_work_sync(&display->monitor.work);
	cancel_delayed_work_sync(&display->brightness.work);
}

/* Anything may have happened to the display meanwhile. */
void sdisp_display_resume(struct sdisp_display *display)
{
	spin_lock(&display->lock);
	display->halted = false;
	spin_unlock(&display->lock);

	sdisp_link_unsettle(display->link, &display->peer);
	sdisp_doubt_values(display);
	sdisp_brightness_hold(display);
	sdisp_monitor_need(display, SDISP_NEEDS_CONTACT);
}

static void unit_release(struct device *unit)
{
	of_node_put(unit->of_node);
	kfree(unit);
}

/* A panel finds its backlight through the node of the backlight's parent. */
static int display_add_unit(struct sdisp_display *display)
{
	struct device *unit = kzalloc(sizeof(*unit), GFP_KERNEL);
	int ret;

	if (!unit)
		return -ENOMEM;

	device_initialize(unit);
	unit->parent = display->dev.parent;
	unit->release = unit_release;
	unit->of_node = of_node_get(to_of_node(display->config.node));

	ret = dev_set_name(unit, "unit%u", display->config.address) ?: device_add(unit);
	if (ret) {
		put_device(unit);
		return ret;
	}

	display->unit = unit;
	display->dev.parent = unit;

	return 0;
}

static bool display_name_taken(const char *name)
{
	struct backlight_device *backlight = backlight_device_get_by_name(name);
	struct device *dev = backlight ? &backlight->dev :
					 class_find_device_by_name(&sdisp_class, name);

	put_device(dev);

	return dev;
}

static int display_register(struct sdisp_display *display)
{
	const char *name = display->config.name;
	int ret;

	if (display_name_taken(name)) {
		dev_err(display->link->dev, "label: \"%s\" is taken\n", name);
		return -EEXIST;
	}

	ret = dev_set_name(&display->dev, "%s", name) ?: sdisp_files_alloc(display);
	if (!ret && display->config.address != SDISP_NO_ADDRESS)
		ret = display_add_unit(display);
	if (ret)
		return ret;

	/* First, so that udev finds it when it hears of the display. */
	ret = sdisp_backlight_register(display);
	if (ret)
		goto remove_unit;

	ret = sdisp_bridge_register(display);
	if (ret)
		goto unregister_backlight;

	ret = device_add(&display->dev);
	if (ret)
		goto unregister_bridge;

	sdisp_files_update(display);
	sdisp_debug_register(display);

	return 0;

unregister_bridge:
	sdisp_bridge_unregister(display);
unregister_backlight:
	sdisp_backlight_unregister(display);
remove_unit:
	if (display->unit)
		device_unregister(display->unit);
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
	display->model = config->model;
	display->link = link;
	display->peer = (struct sdisp_peer){ display->config.name, config->address, true };
	display->halted = true;
	mutex_init(&display->write_lock);
	mutex_init(&display->resync_lock);
	mutex_init(&display->state_lock);
	spin_lock_init(&display->lock);
	ATOMIC_INIT_NOTIFIER_HEAD(&display->notifier);
	sdisp_monitor_init(display);
	sdisp_brightness_init(display);

	device_initialize(&display->dev);
	display->dev.class = &sdisp_class;
	display->dev.parent = link->dev;

	mutex_lock(&sdisp_names_lock);
	ret = display_register(display);
	mutex_unlock(&sdisp_names_lock);
	if (ret) {
		put_device(&display->dev);
		return ERR_PTR(ret);
	}

	return display;
}

/* The link must be halted first, or this waits for the display. */
void sdisp_display_remove(struct sdisp_display *display)
{
	sdisp_display_halt(display);
	sdisp_debug_unregister(display);
	sdisp_files_remove(display);
	device_del(&display->dev);
	sdisp_placement_remove(display);
	sdisp_bridge_unregister(display);
	sdisp_backlight_unregister(display);
	if (display->unit)
		device_unregister(display->unit);
	put_device(&display->dev);
}

/* Built in, the class has to exist before the ports' drivers do. */
static int __init sdisp_init(void)
{
	int ret;

	/* Its work sleeps on the wire, and a brightness key should not wait for a CPU. */
	sdisp_workqueue = alloc_workqueue("serial-display", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!sdisp_workqueue)
		return -ENOMEM;

	sdisp_files_init();

	ret = class_register(&sdisp_class);
	if (ret) {
		destroy_workqueue(sdisp_workqueue);
		return ret;
	}

	sdisp_debug_init();

	return 0;
}
subsys_initcall(sdisp_init);

static void __exit sdisp_exit(void)
{
	sdisp_placement_exit();
	sdisp_bridge_exit();
	sdisp_debug_exit();
	class_unregister(&sdisp_class);
	destroy_workqueue(sdisp_workqueue);
}
module_exit(sdisp_exit);

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("Monitors and projectors controlled over RS-232");
MODULE_LICENSE("GPL");
