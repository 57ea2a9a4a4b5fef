// SPDX-License-Identifier: GPL-2.0-only
/* What a display has told us, and what is waiting to be written to it. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "cache.h"

/* Leaves time to hand over a value that is still less than a second old. */
#define FRESH_MS	900

void sdisp_cache_init(struct sdisp_cache *cache, const struct sdisp_protocol *protocol,
		      const struct sdisp_model *model)
{
	spin_lock_init(&cache->lock);
	cache->protocol = protocol;
	cache->model = model;
}

/* The model's row, whether or not this display has turned out to have it */
const struct sdisp_control *sdisp_cache_row(struct sdisp_cache *cache, enum sdisp_id id)
{
	return sdisp_model_control(cache->protocol, READ_ONCE(cache->model), id);
}

struct sdisp_entry sdisp_cache_get(struct sdisp_cache *cache, enum sdisp_id id)
{
	struct sdisp_entry entry;

	spin_lock(&cache->lock);
	entry = cache->entries[id];
	spin_unlock(&cache->lock);

	return entry;
}

int sdisp_cache_text(struct sdisp_cache *cache, enum sdisp_id id, char text[SDISP_TEXT_SIZE])
{
	spin_lock(&cache->lock);
	memcpy(text, cache->texts[id - SDISP_FIRST_TEXT], SDISP_TEXT_SIZE);
	spin_unlock(&cache->lock);

	return *text ? 0 : -ENODATA;
}

bool sdisp_cache_fresh(struct sdisp_cache *cache, enum sdisp_id id)
{
	const struct sdisp_entry *entry = &cache->entries[id];
	ktime_t oldest = ktime_sub_ms(ktime_get(), FRESH_MS);
	bool fresh;

	spin_lock(&cache->lock);
	fresh = entry->flags & SDISP_VALID && ktime_after(entry->time, max(oldest, cache->changed));
	spin_unlock(&cache->lock);

	return fresh;
}

/* Returns the flags as they were. */
u16 sdisp_cache_flags(struct sdisp_cache *cache, enum sdisp_id id, u16 clear, u16 set)
{
	u16 old;

	spin_lock(&cache->lock);
	old = cache->entries[id].flags;
	cache->entries[id].flags = (old & ~clear) | set;
	spin_unlock(&cache->lock);

	return old;
}

/* The same for each entry that has one of the flags in @having */
void sdisp_cache_flag_all(struct sdisp_cache *cache, u16 having, u16 clear, u16 set)
{
	struct sdisp_entry *entry;

	spin_lock(&cache->lock);
	for (entry = cache->entries; entry < cache->entries + SDISP_NR_IDS; entry++)
		if (entry->flags & having)
			entry->flags = (entry->flags & ~clear) | set;
	spin_unlock(&cache->lock);
}

static void store_value(struct sdisp_entry *entry, const struct sdisp_reply *reply)
{
	entry->value = reply->value;
	entry->highest = clamp_t(s32, reply->value, entry->highest, U16_MAX);
	if (entry->highest > entry->ceiling)
		entry->ceiling = 0;

	if (reply->has_range) {
		entry->min = reply->min;
		entry->max = reply->max;
		entry->preset = reply->preset;
		entry->flags &= ~SDISP_HAS_PRESET;
		entry->flags |= SDISP_HAS_RANGE | (reply->has_preset ? SDISP_HAS_PRESET : 0);
	}
}

/* Records the reply to a request that was sent at @time. Returns true if it is news. */
bool sdisp_cache_store(struct sdisp_cache *cache, const struct sdisp_request *request,
		       const struct sdisp_reply *reply, ktime_t time)
{
	enum sdisp_id id = request->control->id;
	struct sdisp_entry *entry = &cache->entries[id];
	bool changed = false;

	spin_lock(&cache->lock);

	/* Another caller, or another model, may have overtaken this one. */
	if (ktime_after(time, entry->time) && request->control == sdisp_cache_row(cache, id)) {
		changed = !(entry->flags & SDISP_VALID) || entry->value != reply->value;
		entry->time = time;
		entry->denials = 0;
		entry->flags &= ~(SDISP_WRITTEN | SDISP_UNSUPPORTED | SDISP_REFUSED);
		entry->flags |= SDISP_VALID;
		entry->flags |= sdisp_op_writes(request->op) ? SDISP_WRITTEN : SDISP_CONFIRMED;

		if (id >= SDISP_FIRST_TEXT)
			memcpy(cache->texts[id - SDISP_FIRST_TEXT], reply->text, SDISP_TEXT_SIZE);
		else
			store_value(entry, reply);
	}

	spin_unlock(&cache->lock);

	return changed;
}

void sdisp_cache_set_range(struct sdisp_cache *cache, enum sdisp_id id, s32 min, s32 max)
{
	if (min >= max || min > S16_MAX)
		return;

	spin_lock(&cache->lock);
	cache->entries[id].min = min;
	cache->entries[id].max = max;
	cache->entries[id].flags |= SDISP_HAS_RANGE;
	spin_unlock(&cache->lock);
}

void sdisp_cache_set_ceiling(struct sdisp_cache *cache, enum sdisp_id id, u16 ceiling)
{
	spin_lock(&cache->lock);
	cache->entries[id].ceiling = ceiling;
	spin_unlock(&cache->lock);
}

void sdisp_cache_set_variant(struct sdisp_cache *cache, enum sdisp_id id, u8 variant)
{
	spin_lock(&cache->lock);
	cache->entries[id].variant = variant;
	spin_unlock(&cache->lock);
}

/* Returns how many there have been in a row. */
unsigned int sdisp_cache_count_denial(struct sdisp_cache *cache, enum sdisp_id id)
{
	unsigned int denials;

	spin_lock(&cache->lock);
	denials = cache->entries[id].denials + 1;
	cache->entries[id].denials = min_t(unsigned int, denials, U8_MAX);
	spin_unlock(&cache->lock);

	return denials;
}

void sdisp_cache_set_pending(struct sdisp_cache *cache, enum sdisp_id id, u8 value)
{
	spin_lock(&cache->lock);
	cache->entries[id].pending = value;
	cache->entries[id].flags |= SDISP_PENDING;
	spin_unlock(&cache->lock);
}

/* With @value, only if no other has taken its place. Returns true if one was dropped. */
bool sdisp_cache_clear_pending(struct sdisp_cache *cache, enum sdisp_id id, const u8 *value)
{
	struct sdisp_entry *entry = &cache->entries[id];
	bool dropped;

	spin_lock(&cache->lock);
	dropped = entry->flags & SDISP_PENDING && (!value || *value == entry->pending);
	if (dropped)
		entry->flags &= ~SDISP_PENDING;
	spin_unlock(&cache->lock);

	return dropped;
}

/* After any write: no value that has been read so far is fresh. */
void sdisp_cache_expire(struct sdisp_cache *cache)
{
	spin_lock(&cache->lock);
	cache->changed = ktime_get();
	spin_unlock(&cache->lock);
}

/* After something that is likely to have changed values behind our back */
void sdisp_cache_invalidate(struct sdisp_cache *cache)
{
	sdisp_cache_flag_all(cache, SDISP_WRITTEN, SDISP_WRITTEN, 0);
	sdisp_cache_flag_all(cache, SDISP_WATCHED, 0, SDISP_STALE);
	sdisp_cache_expire(cache);
}

/* The display's firmware may have changed, and with it what it lacks. */
void sdisp_cache_rediscover(struct sdisp_cache *cache)
{
	struct sdisp_entry *entry;

	spin_lock(&cache->lock);
	for (entry = cache->entries; entry < cache->entries + SDISP_NR_IDS; entry++) {
		entry->flags &= ~(SDISP_UNSUPPORTED | SDISP_REFUSED);
		entry->flags |= SDISP_UNDISCOVERED;
		entry->denials = 0;
		if (!(entry->flags & SDISP_CONFIRMED))
			entry->variant = 0;
	}
	spin_unlock(&cache->lock);
}

/* The display stays the same, so what it has reported still holds. */
void sdisp_cache_set_model(struct sdisp_cache *cache, const struct sdisp_model *model)
{
	unsigned int id;

	spin_lock(&cache->lock);
	for (id = 0; id < SDISP_NR_IDS; id++) {
		const struct sdisp_control *new = sdisp_model_control(cache->protocol, model, id);
		const struct sdisp_control *old = sdisp_cache_row(cache, id);

		/* But an index means nothing in another list of words. */
		if (!old || !new || old->choices != new->choices)
			cache->entries[id].flags &= ~(SDISP_VALID | SDISP_PENDING);
		if (old != new)
			cache->entries[id].variant = 0;
	}
	WRITE_ONCE(cache->model, model);
	spin_unlock(&cache->lock);
}

/* Another display has taken the place of the one that we knew. */
void sdisp_cache_drop(struct sdisp_cache *cache, const struct sdisp_model *model)
{
	struct sdisp_entry *entry;

	spin_lock(&cache->lock);
	for (entry = cache->entries; entry < cache->entries + SDISP_NR_IDS; entry++) {
		u16 watched = entry->flags & SDISP_WATCHED ? SDISP_WATCHED | SDISP_STALE : 0;

		/* The power state may just have been read from the new one. */
		if (entry == &cache->entries[SDISP_POWER_STATE])
			entry->flags &= ~SDISP_CONFIRMED;
		else
			*entry = (struct sdisp_entry){ .flags = watched | SDISP_UNDISCOVERED };
	}
	memset(cache->texts, 0, sizeof(cache->texts));
	WRITE_ONCE(cache->model, model);
	spin_unlock(&cache->lock);
}
