// SPDX-License-Identifier: GPL-2.0-only
/* How news travels up: as queued work, to the front ends' callbacks, and as uevents. */

#include <linux/jiffies.h>

#include "internal.h"

static struct workqueue_struct *sdisp_workqueue;

int __init sdisp_events_init(void)
{
	/* Its work sleeps on the wire, and a brightness key should not wait for a CPU. */
	sdisp_workqueue = alloc_workqueue("serial-display", WQ_UNBOUND | WQ_HIGHPRI, WQ_MAX_ACTIVE);

	return sdisp_workqueue ? 0 : -ENOMEM;
}

void sdisp_events_exit(void)
{
	destroy_workqueue(sdisp_workqueue);
}

/* Replaces any earlier schedule. */
void sdisp_queue_brightness(struct sdisp_display *display, unsigned long delay)
{
	spin_lock(&display->work_lock);
	if (!display->halted)
		mod_delayed_work(sdisp_workqueue, &display->brightness.work, delay);
	spin_unlock(&display->work_lock);
}

/* A delay gives way to a wake-up that has come since the work began. */
void sdisp_queue_poll(struct sdisp_display *display, unsigned long delay)
{
	spin_lock(&display->work_lock);
	if (!display->halted && (!delay || !display->poll_woken))
		mod_delayed_work(sdisp_workqueue, &display->poll.work, delay);
	display->poll_woken |= !delay;
	spin_unlock(&display->work_lock);
}

void sdisp_wake_poll(struct sdisp_display *display)
{
	sdisp_queue_poll(display, 0);
}

/* Takes effect when the poll work next runs. */
void sdisp_set_poll_due(struct sdisp_display *display, unsigned int ms, bool only_sooner)
{
	unsigned long due = jiffies + msecs_to_jiffies(ms);

	spin_lock(&display->poll.lock);
	if (!only_sooner || time_before(due, display->poll.due))
		display->poll.due = due;
	spin_unlock(&display->poll.lock);
}

/* For a display that is away, but has given a sign of life */
void sdisp_connect_now(struct sdisp_display *display)
{
	set_bit(SDISP_CONNECT_NOW, &display->flags);
	sdisp_wake_poll(display);
}

void sdisp_notify(struct sdisp_display *display, unsigned int event)
{
	unsigned int i;

	for (i = 0; display->frontends[i]; i++)
		if (display->frontend_data[i] && display->frontends[i]->notify)
			display->frontends[i]->notify(display->frontend_data[i], event);
}

/* Tells user space to look at the display again. */
void sdisp_announce(struct sdisp_display *display)
{
	bool online = READ_ONCE(display->state) == SDISP_ONLINE;
	char *environment[2] = {
		online ? "SERIAL_DISPLAY_STATE=online" : "SERIAL_DISPLAY_STATE=offline"
	};

	kobject_uevent_env(&display->dev.kobj, KOBJ_CHANGE, environment);
}
