/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's values, ranges and pending writes. Nothing here sleeps or does I/O. */
#ifndef SDISP_CACHE_H
#define SDISP_CACHE_H

#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "../protocols/protocol.h"

#define SDISP_VALID		BIT(0)	/* the value has been read or written */
#define SDISP_WRITTEN		BIT(1)	/* and nothing is known to have changed it since */
#define SDISP_PENDING		BIT(2)	/* a write is waiting for the poll work */
#define SDISP_HAS_RANGE		BIT(3)
#define SDISP_HAS_PRESET	BIT(4)
#define SDISP_CONFIRMED		BIT(5)	/* the display has shown that it has the control */
#define SDISP_UNSUPPORTED	BIT(6)	/* it has stated that it does not */
#define SDISP_REFUSED		BIT(7)	/* it refused the last query, for now */
#define SDISP_UNDISCOVERED	BIT(8)	/* discovery has yet to get to it */
#define SDISP_WATCHED		BIT(9)	/* is to be read whenever it may have changed */
#define SDISP_STALE		BIT(10)	/* and that is now */

/* As a query's variant: the display has none. */
#define SDISP_NO_VARIANT	U8_MAX

/**
 * struct sdisp_entry - one control
 * @time: when the request that gave @value was sent
 * @value: as the control's kind defines it
 * @max: as the display reports it, like the next two
 * @min: lowest level
 * @preset: the default
 * @highest: level that the display has held
 * @ceiling: if not 0, the display has turned down all levels above it
 * @flags: SDISP_VALID and the flags after it
 * @pending: a choice, or a level in percent
 * @variant: the form of the query that works
 * @denials: how often in a row the display has said that it lacks the control
 */
struct sdisp_entry {
	ktime_t time;
	s32 value;
	s32 max;
	s16 min;
	s16 preset;
	u16 highest;
	u16 ceiling;
	u16 flags;
	u8 pending;
	u8 variant;
	u8 denials;
};

/**
 * struct sdisp_cache - one display
 * @protocol: its family
 * @lock: protects all that follows
 * @model: in force; its tables are constant, so an old one is safe to use
 * @changed: when something last happened that may have changed any value
 * @entries: indexed by &enum sdisp_id
 * @texts: the identity, empty where unknown
 */
struct sdisp_cache {
	const struct sdisp_protocol *protocol;
	spinlock_t lock;	/* protects the model, the entries and the texts */
	const struct sdisp_model *model;
	ktime_t changed;
	struct sdisp_entry entries[SDISP_NR_IDS];
	char texts[SDISP_NR_TEXTS][SDISP_TEXT_SIZE];
};

void sdisp_cache_init(struct sdisp_cache *cache, const struct sdisp_protocol *protocol,
		      const struct sdisp_model *model);
const struct sdisp_control *sdisp_cache_row(struct sdisp_cache *cache, enum sdisp_id id);
struct sdisp_entry sdisp_cache_get(struct sdisp_cache *cache, enum sdisp_id id);
int sdisp_cache_text(struct sdisp_cache *cache, enum sdisp_id id, char text[SDISP_TEXT_SIZE]);
bool sdisp_cache_fresh(struct sdisp_cache *cache, enum sdisp_id id);
u16 sdisp_cache_flags(struct sdisp_cache *cache, enum sdisp_id id, u16 clear, u16 set);
void sdisp_cache_flag_all(struct sdisp_cache *cache, u16 having, u16 clear, u16 set);
bool sdisp_cache_store(struct sdisp_cache *cache, const struct sdisp_request *request,
		       const struct sdisp_reply *reply, ktime_t time);
void sdisp_cache_set_range(struct sdisp_cache *cache, enum sdisp_id id, s32 min, s32 max);
void sdisp_cache_set_ceiling(struct sdisp_cache *cache, enum sdisp_id id, u16 ceiling);
void sdisp_cache_set_variant(struct sdisp_cache *cache, enum sdisp_id id, u8 variant);
unsigned int sdisp_cache_count_denial(struct sdisp_cache *cache, enum sdisp_id id);
void sdisp_cache_set_pending(struct sdisp_cache *cache, enum sdisp_id id, u8 value);
bool sdisp_cache_clear_pending(struct sdisp_cache *cache, enum sdisp_id id, const u8 *value);
void sdisp_cache_expire(struct sdisp_cache *cache);
void sdisp_cache_invalidate(struct sdisp_cache *cache);
void sdisp_cache_rediscover(struct sdisp_cache *cache);
void sdisp_cache_set_model(struct sdisp_cache *cache, const struct sdisp_model *model);
void sdisp_cache_drop(struct sdisp_cache *cache, const struct sdisp_model *model);

/* Whether the control has any of these flags */
static inline bool sdisp_cache_is(struct sdisp_cache *cache, enum sdisp_id id, u16 flags)
{
	return sdisp_cache_flags(cache, id, 0, 0) & flags;
}

#endif
