/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One display: what is known about it and what is wanted of it.
 *
 * Locks, outermost first; Documentation/architecture.rst gives the reasons:
 *
 *	port->lock
 *	the KMS locks, then bridge->lock | placement_lock
 *	write_lock | files->lock | backlight->lock, ops_lock and update_lock
 *	resync_lock
 *	state_lock
 *	display->lock | link->lock
 */
#ifndef SDISP_DISPLAY_H
#define SDISP_DISPLAY_H

#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include "config.h"
#include "link.h"

#define SDISP_NR_VALUES	SDISP_FIRST_TEXT

/**
 * struct sdisp_slot - what is known about one control
 * @time: when the request that gave @value was sent
 * @value: valid with @known
 * @posted: with @is_posted, a choice or a percentage for the monitor to set
 * @min: valid with @has_range
 * @max: with @has_range the top of the range, otherwise the highest value seen
 * @preset: the display's default, valid with @has_preset
 * @variant: the first form of the query that the display has not refused
 * @known: @value has been read or written
 * @undisturbed: @value was written, and nothing is known to have changed it
 * @is_posted: @posted is waiting
 * @has_range: the display has reported a range
 * @has_preset: the display has reported a default
 * @confirmed: the display has shown that it has the control
 * @lacking: the display has stated that it does not
 * @watched: a front end wants @value kept known
 * @wanted: the monitor is to read it
 */
struct sdisp_slot {
	ktime_t time;
	s32 value;
	s32 posted;
	s32 min;
	s32 max;
	s32 preset;
	u8 variant;
	bool known:1;
	bool undisturbed:1;
	bool is_posted:1;
	bool has_range:1;
	bool has_preset:1;
	bool confirmed:1;
	bool lacking:1;
	bool watched:1;
	bool wanted:1;
};

/**
 * struct sdisp_brightness - the backlight, in the class's units
 * @work: sends what is pending, and adopts the display's state otherwise
 * @next_set: the earliest time for another level; only @work uses it
 * @level: to be held by the display
 * @shown: @level, or what the display made of it
 * @failures: of attempts to send @level
 * @blank: the display is to be dark
 * @level_written: @level is somebody's wish, to be put back when lost
 * @blank_written: the same for @blank
 * @level_pending: @level has yet to be sent
 * @blank_pending: the same for @blank
 * @dimmed_out: for want of a switch, the lowest level stands in for @blank
 * @ready: the control to use and its range are known
 */
struct sdisp_brightness {
	struct delayed_work work;
	ktime_t next_set;
	u32 level;
	u32 shown;
	u8 failures;
	bool blank;
	bool level_written;
	bool blank_written;
	bool level_pending;
	bool blank_pending;
	bool dimmed_out;
	bool ready;
};

/**
 * struct sdisp_monitor - the work that keeps in touch with a display
 * @work: connects, polls and sets posted values
 * @due: when the next poll or attempt is, in jiffies
 * @poll_ms: the interval; 0 for none
 * @backoff_ms: between attempts while the display is away; only @work uses it
 * @polls: how many there have been; only @work uses it
 * @needs: SDISP_NEEDS_* bits, changed atomically
 * @log_limit: on the lines about the state
 * @woken: @work has been asked to run again at once
 * @has_met: a display has been identified before; only @work uses it
 * @identified: and so has this one, since it appeared; only @work uses it
 */
struct sdisp_monitor {
	struct delayed_work work;
	unsigned long due;
	u32 poll_ms;
	u32 backoff_ms;
	unsigned int polls;
	unsigned long needs;
	struct ratelimit_state log_limit;
	bool woken;
	bool has_met;
	bool identified;
};

enum {
	SDISP_NEEDS_CONTACT,
	SDISP_NEEDS_SURVEY,
	SDISP_NEEDS_ATTEMPT,	/* even though polling is off */
};

enum sdisp_state {
	SDISP_UNTRIED,
	SDISP_OFFLINE,
	SDISP_ONLINE,
};

struct sdisp_backlight;
struct sdisp_bridge;
struct sdisp_debug;
struct sdisp_files;

/**
 * struct sdisp_display - one display
 * @dev: in the serial-display class; owns this memory
 * @config: from the firmware
 * @link: not to be used after sdisp_display_remove()
 * @peer: this display on @link
 * @entry: in the port's list
 * @unit: on a bus, the device that stands for the unit and is @dev's parent
 * @write_lock: makes a write that takes several exchanges look like one
 * @resync_lock: lets one caller find out for all whether the display is there
 * @resynced: when that last ended; protected by @resync_lock
 * @resync_result: how it ended; protected by @resync_lock
 * @state_lock: keeps changes of @state in the order of their announcements
 * @state: as published
 * @lock: protects the following members, up to @monitor
 * @model: in force; its tables are constant, so an old one is safe to use
 * @halted: no work may be queued
 * @changed: when a write last ended, which may have changed any value
 * @slots: indexed by &enum sdisp_id
 * @texts: the identity, empty where unknown
 * @brightness: the backlight's state
 * @monitor: the background work
 * @notifier: called in atomic context when a value changes, with its id, or
 *	with SDISP_NR_IDS when the model or its ranges may have
 * @backlight: the backlight front end
 * @files: the sysfs front end
 * @debug: the debugfs front end
 * @bridge: the DRM front end, or NULL
 */
struct sdisp_display {
	struct device dev;
	struct sdisp_config config;
	struct sdisp_link *link;
	struct sdisp_peer peer;
	struct list_head entry;
	struct device *unit;

	struct mutex write_lock;	/* see above */
	struct mutex resync_lock;	/* see above */
	ktime_t resynced;
	int resync_result;
	struct mutex state_lock;	/* see above */
	enum sdisp_state state;

	spinlock_t lock;		/* see above */
	const struct sdisp_model *model;
	bool halted;
	ktime_t changed;
	struct sdisp_slot slots[SDISP_NR_VALUES];
	char texts[SDISP_NR_TEXTS][SDISP_TEXT_SIZE];
	struct sdisp_brightness brightness;
	struct sdisp_monitor monitor;

	struct atomic_notifier_head notifier;
	struct sdisp_backlight *backlight;
	struct sdisp_files *files;
	struct sdisp_debug *debug;
	struct sdisp_bridge *bridge;
};

static inline struct sdisp_display *to_sdisp_display(struct device *dev)
{
	return container_of(dev, struct sdisp_display, dev);
}

/* The firmware names only the family, so the model can be chosen at run time. */
static inline bool sdisp_detects_model(const struct sdisp_display *display)
{
	return display->config.model == display->config.protocol->models;
}

static inline const char *sdisp_state_name(const struct sdisp_display *display)
{
	return READ_ONCE(display->state) == SDISP_ONLINE ? "online" : "offline";
}

/* Unlike the published state, this ends as soon as the display answers. */
static inline bool sdisp_away(const struct sdisp_display *display)
{
	return test_bit(SDISP_NEEDS_CONTACT, &display->monitor.needs);
}

/* display.c */
extern struct class sdisp_class;
struct sdisp_display *sdisp_display_add(struct sdisp_link *link, const struct sdisp_config *config);
void sdisp_display_remove(struct sdisp_display *display);
void sdisp_display_halt(struct sdisp_display *display);
void sdisp_display_resume(struct sdisp_display *display);
void sdisp_queue(struct sdisp_display *display, struct delayed_work *work, unsigned long delay);
void sdisp_announce(struct sdisp_display *display);

/* knowledge.c: none of these sleeps or uses the wire */
const struct sdisp_control *sdisp_listed_control(struct sdisp_display *display, enum sdisp_id id);
const struct sdisp_control *sdisp_control(struct sdisp_display *display, enum sdisp_id id);
struct sdisp_slot sdisp_slot(struct sdisp_display *display, enum sdisp_id id);
struct sdisp_range sdisp_range(struct sdisp_display *display, const struct sdisp_control *control);
enum sdisp_power sdisp_power(struct sdisp_display *display);
int sdisp_text(struct sdisp_display *display, enum sdisp_id id, char text[SDISP_TEXT_SIZE]);
void sdisp_learn_value(struct sdisp_display *display, const struct sdisp_exchange *exchange);
void sdisp_learn_presence(struct sdisp_display *display, enum sdisp_id id, bool present);
void sdisp_learn_range(struct sdisp_display *display, enum sdisp_id id, s32 min, s32 max);
void sdisp_doubt_values(struct sdisp_display *display);
void sdisp_use_model(struct sdisp_display *display, const struct sdisp_model *model);
void sdisp_forget_display(struct sdisp_display *display);

/* transact.c */
int sdisp_resync(struct sdisp_display *display, unsigned int flags);
int sdisp_transact(struct sdisp_display *display, struct sdisp_exchange *exchange);
int sdisp_ask(struct sdisp_display *display, struct sdisp_exchange *exchange,
	      const struct sdisp_reply *expected);
int sdisp_check(struct sdisp_display *display, const struct sdisp_control *control);

static inline bool sdisp_unanswered(int error)
{
	return error == -ETIMEDOUT || error == -EBADMSG;
}

/* values.c */
int sdisp_fetch(struct sdisp_display *display, const struct sdisp_control *control,
		unsigned int flags);
void sdisp_give_up_level_queries(struct sdisp_display *display);
int sdisp_read(struct sdisp_display *display, const struct sdisp_request *request, s32 *value);
int sdisp_apply(struct sdisp_display *display, struct sdisp_exchange *exchange);
int sdisp_write(struct sdisp_display *display, const struct sdisp_request *request);

/* posted.c: the first two neither sleep nor use the wire */
void sdisp_post(struct sdisp_display *display, enum sdisp_id id, s32 value);
void sdisp_unpost(struct sdisp_display *display, enum sdisp_id id, const s32 *value);
int sdisp_write_posted(struct sdisp_display *display, enum sdisp_id id);
int sdisp_await_posted(struct sdisp_display *display, enum sdisp_id id);

/* survey.c */
bool sdisp_swapped(struct sdisp_display *display);
int sdisp_survey(struct sdisp_display *display);

/* monitor.c: none of these uses the wire, and only sdisp_monitor_lost() sleeps */
void sdisp_monitor_init(struct sdisp_display *display);
void sdisp_monitor_wake(struct sdisp_display *display);
void sdisp_monitor_need(struct sdisp_display *display, unsigned int need);
void sdisp_monitor_hasten(struct sdisp_display *display);
void sdisp_monitor_lost(struct sdisp_display *display, int error);
void sdisp_monitor_set_interval(struct sdisp_display *display, u32 poll_ms);
void sdisp_monitor_follow_up(struct sdisp_display *display, enum sdisp_id id);
void sdisp_watch(struct sdisp_display *display, enum sdisp_id id);

/* brightness.c: none of these sleeps or uses the wire */
void sdisp_brightness_init(struct sdisp_display *display);
const struct sdisp_control *sdisp_brightness_control(struct sdisp_display *display);
const struct sdisp_control *sdisp_blanking_control(struct sdisp_display *display);
void sdisp_brightness_set(struct sdisp_display *display, u32 level);
void sdisp_brightness_blank(struct sdisp_display *display, bool blank);
u32 sdisp_brightness_get(struct sdisp_display *display, bool *blank);
void sdisp_brightness_hold(struct sdisp_display *display);
void sdisp_brightness_release(struct sdisp_display *display);
void sdisp_brightness_put_back(struct sdisp_display *display);
bool sdisp_brightness_refresh(struct sdisp_display *display);
bool sdisp_brightness_pending(struct sdisp_display *display);
void sdisp_brightness_wake(struct sdisp_display *display);

#endif
