/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display, as the core's upper layers see it. Each file calls only those that
 * are declared before it here.
 *
 * Locks, outermost first; Documentation/architecture.rst gives the reasons:
 *
 *	port->lock, then the lock of the names
 *	write_lock
 *	unit.steps_lock | unit.ping_lock | state_lock
 *	the front ends' locks
 *	brightness.lock | poll.lock | cache.lock | link->lock
 *	work_lock
 */
#ifndef SDISP_INTERNAL_H
#define SDISP_INTERNAL_H

#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include "cache.h"
#include "exchange.h"

#define SDISP_DEFAULT_POLL_MS	5000

/* Of an exchange: after a failure, the display is not asked whether it has the command. */
#define SDISP_NO_CHECK		BIT(SDISP_EXCHANGE_FLAGS)

/**
 * struct sdisp_run - an unbroken run of changes to one stored setting
 * @since_ms: when it began, on a clock that wraps
 * @last_ms: when its last set was sent
 */
struct sdisp_run {
	u32 since_ms;
	u32 last_ms;
};

/**
 * struct sdisp_target - the level or the blanking that the display is to have
 * @value: in the backlight's units
 * @sent: the value last sent, in the display's units
 * @written: somebody has asked for @value, so it is put back when lost
 * @dirty: it has yet to be sent
 * @busy: it is being sent
 * @unconfirmed: it has been acknowledged, but not read back
 * @failed: the display has not taken it
 */
struct sdisp_target {
	u32 value;
	s32 sent;
	bool written;
	bool dirty;
	bool busy;
	bool unconfirmed;
	bool failed;
};

/**
 * struct sdisp_brightness - the backlight
 * @work: sends what is dirty, and adopts the display's state otherwise
 * @next_set: the earliest time for another level; only @work uses it, like the next four
 * @too_high: a level that the display may have turned down for being above its top
 * @strikes: how often in a row
 * @doubted: it has yet to show that it takes any level
 * @notified: the state that the front ends last heard of
 * @lock: protects all that follows
 * @level: the brightness
 * @blank: 1 if the display is to be dark
 * @retry_at: the earliest time to send again what has been refused
 * @retry_ms: the pause that led there; 0 unless the last attempt was refused
 * @shown: the level, or what the display made of it
 * @failures: of attempts to send the level or the blanking
 * @blank_refused: that attempt was the blanking, which does not wait for a refused level
 * @resend: a volatile level is due again
 * @dimmed_out: for want of a switch, the lowest level stands in for the blanking
 * @touched: something has been written since the front ends last heard
 */
struct sdisp_brightness {
	struct delayed_work work;
	ktime_t next_set;
	s32 too_high;
	u8 strikes;
	bool doubted;
	u8 notified;

	spinlock_t lock;	/* protects the targets and their retries */
	struct sdisp_target level;
	struct sdisp_target blank;
	ktime_t retry_at;
	u32 retry_ms;
	u32 shown;
	u8 failures;
	bool blank_refused;
	bool resend;
	bool dimmed_out;
	bool touched;
};

/**
 * struct sdisp_poll - the work that keeps in touch with a display
 * @work: connects, discovers, polls, and writes what is pending
 * @lock: protects the next three
 * @due: when the next poll or attempt is, in jiffies
 * @save_due: when the settings are to be saved, with SDISP_UNSAVED
 * @interval_ms: 0 for no polls
 * @backoff_ms: between attempts while the display is away; only @work uses it,
 *	like all that follows
 * @count: how many polls there have been
 * @controls: one bit for each that the front ends have been told of
 * @next_refused: the control after the one whose refused query was last repeated
 * @has_met: a display has been identified before
 * @identified: and so has this one, since it appeared
 */
struct sdisp_poll {
	struct delayed_work work;
	spinlock_t lock;	/* protects the schedule */
	unsigned long due;
	unsigned long save_due;
	u32 interval_ms;
	u32 backoff_ms;
	unsigned int count;
	u64 controls;
	u8 next_refused;
	bool has_met;
	bool identified;
};

/* A display's flags, which are changed atomically */
enum {
	SDISP_AWAY,		/* unlike the state, this ends as soon as it answers */
	SDISP_CONNECT_NOW,	/* even though polling is off, or backing off */
	SDISP_DISCOVER,		/* the first part of discovery is due */
	SDISP_DISCOVERING,	/* some part of it is */
	SDISP_READY,		/* the backlight's controls and their ranges are known */
	SDISP_MODE_CHANGED,	/* what was refused may work now */
	SDISP_READ_BACK,	/* the backlight has something unconfirmed */
	SDISP_UNSAVED,
	SDISP_NO_CHECKS,	/* it ignores availability queries, and each costs timeouts */
	SDISP_NO_LIMITS,	/* the same for range queries */
	SDISP_WARNED_OF_WEAR,
	SDISP_WARNED_OF_TWINS,
};

/**
 * struct sdisp_display - one display
 * @dev: in the serial-display class; owns this memory
 * @config: from the firmware
 * @unit: not to be used after sdisp_display_remove()
 * @cache: its values
 * @entry: in the port's list
 * @bus_dev: on a bus, the device that stands for the unit and is @dev's parent
 * @flags: SDISP_AWAY and the flags after it
 * @runs: of each setting but the power; needs no lock, as a race misjudges only one set
 * @write_lock: protects @last_write, and makes a write of several exchanges look like one
 * @last_write: when a setting was last sent under that lock
 * @state_lock: protects the next two, and the order of their announcements
 * @state: as published
 * @log_limit: on the lines about it
 * @work_lock: protects the next two, and the queueing of work
 * @halted: no work may be queued
 * @poll_woken: the poll work has been asked to run again at once
 * @brightness: the backlight's state
 * @poll: the background work
 * @frontends: all of them; ends with NULL
 * @frontend_data: theirs, in the same order
 */
struct sdisp_display {
	struct device dev;
	struct sdisp_config config;
	struct sdisp_unit unit;
	struct sdisp_cache cache;
	struct list_head entry;
	struct device *bus_dev;
	unsigned long flags;
	struct sdisp_run runs[SDISP_POWER_STATE];

	struct mutex write_lock;	/* protects a write from others, and its time */
	ktime_t last_write;
	struct mutex state_lock;	/* protects the state */
	enum sdisp_state state;
	struct ratelimit_state log_limit;
	spinlock_t work_lock;		/* protects halted and poll_woken */
	bool halted;
	bool poll_woken;

	struct sdisp_brightness brightness;
	struct sdisp_poll poll;
	const struct sdisp_frontend *const *frontends;
	void *frontend_data[SDISP_FRONTENDS_MAX];
};

static inline bool sdisp_away(const struct sdisp_display *display)
{
	return test_bit(SDISP_AWAY, &display->flags);
}

/* config.c */
bool sdisp_poll_interval_valid(u32 ms);
int sdisp_config_read(struct device *dev, const struct sdisp_protocol *const *protocols,
		      const struct fwnode_handle *node, const struct sdisp_config *bus,
		      struct sdisp_config *config);

/* events.c: the way up */
int sdisp_events_init(void);
void sdisp_events_exit(void);
void sdisp_queue_brightness(struct sdisp_display *display, unsigned long delay);
void sdisp_wake_poll(struct sdisp_display *display);
void sdisp_queue_poll(struct sdisp_display *display, unsigned long delay);
void sdisp_set_poll_due(struct sdisp_display *display, unsigned int ms, bool only_sooner);
void sdisp_connect_now(struct sdisp_display *display);
void sdisp_notify(struct sdisp_display *display, unsigned int event);
void sdisp_announce(struct sdisp_display *display);

/* state.c: none of these uses the wire */
void sdisp_set_flag(struct sdisp_display *display, unsigned int flag, bool value);
void sdisp_set_online(struct sdisp_display *display);
void sdisp_set_offline(struct sdisp_display *display, const struct sdisp_exchange *exchange);
enum sdisp_power sdisp_power(struct sdisp_display *display);
bool sdisp_can_get(struct sdisp_display *display, const struct sdisp_control *control);
const struct sdisp_control *sdisp_brightness_control(struct sdisp_display *display);
const struct sdisp_control *sdisp_blanking_control(struct sdisp_display *display);
void sdisp_record(struct sdisp_display *display, const struct sdisp_transfer *transfer);
int sdisp_user_errno(struct sdisp_display *display, int error);

/* get.c */
int sdisp_ping(struct sdisp_display *display, struct sdisp_exchange *exchange);
int sdisp_transact(struct sdisp_display *display, struct sdisp_exchange *exchange);
int sdisp_ask(struct sdisp_display *display, struct sdisp_exchange *exchange,
	      const struct sdisp_reply *expected);
int sdisp_check(struct sdisp_display *display, const struct sdisp_control *control,
		unsigned int flags);
bool sdisp_denied_twice(struct sdisp_display *display, enum sdisp_id id);
int sdisp_query(struct sdisp_display *display, struct sdisp_exchange *exchange,
		const s32 *expected);
int sdisp_fetch(struct sdisp_display *display, const struct sdisp_control *control,
		unsigned int flags);
int sdisp_check_power(struct sdisp_display *display, bool needed, unsigned int flags);
int sdisp_get(struct sdisp_display *display, const struct sdisp_request *request, s32 *value);

/* confirm.c */
int sdisp_read_back(struct sdisp_display *display, const struct sdisp_transfer *set,
		    struct sdisp_exchange *get);
int sdisp_confirm(struct sdisp_display *display, struct sdisp_transfer *set);

/* wear.c */
unsigned int sdisp_wear_delay_ms(struct sdisp_display *display,
				 const struct sdisp_control *control);
void sdisp_wear_record(struct sdisp_display *display, const struct sdisp_transfer *set);

/* set.c */
void sdisp_save(struct sdisp_display *display);
int sdisp_set(struct sdisp_display *display, struct sdisp_exchange *exchange);

/* controls.c */
int sdisp_write_pending(struct sdisp_display *display, enum sdisp_id id);

/* top.c */
s32 sdisp_top_level(struct sdisp_display *display, const struct sdisp_control *control, s32 level);
bool sdisp_learn_top(struct sdisp_display *display, const struct sdisp_request *request,
		     s32 old_top, int error);

/* brightness.c: only the last uses the wire */
void sdisp_brightness_init(struct sdisp_display *display);
void sdisp_brightness_restore(struct sdisp_display *display);
bool sdisp_brightness_refresh(struct sdisp_display *display);
void sdisp_brightness_retry(struct sdisp_display *display, bool now);
bool sdisp_brightness_pending(struct sdisp_display *display);
void sdisp_brightness_read_back(struct sdisp_display *display);

/* discover.c */
void sdisp_discover_restart(struct sdisp_display *display);
bool sdisp_swapped(struct sdisp_display *display);
int sdisp_discover_first(struct sdisp_display *display);
bool sdisp_discover_next(struct sdisp_display *display);
bool sdisp_discover_refused(struct sdisp_display *display);

/* poll.c */
void sdisp_poll_init(struct sdisp_display *display);

/* display.c */
int sdisp_config_parse(struct device *dev, const struct fwnode_handle *node,
		       const struct sdisp_config *bus, struct sdisp_config *config);
struct sdisp_display *sdisp_display_add(struct sdisp_link *link, const struct sdisp_config *config);
void sdisp_display_remove(struct sdisp_display *display);
void sdisp_display_halt(struct sdisp_display *display);
void sdisp_display_resume(struct sdisp_display *display);

#endif
