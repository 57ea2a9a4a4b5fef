// SPDX-License-Identifier: GPL-2.0-only
/*
 * A byte is written when its stop bit would have arrived. Every deadline counts
 * from the start of the frame, so waking late does not add up.
 */
#include <stdlib.h>
#include <sys/param.h>
#include <sys/queue.h>

#include "log.h"
#include "port.h"
#include "settings.h"
#include "transmit.h"
#include "unit.h"

#define MAX_QUEUED	1024
#define FLOOD_BYTES	32

struct transmission {
	STAILQ_ENTRY(transmission) link;
	struct bytes bytes;
	size_t sent;
	int address;
	int64_t start;
	int64_t byte_gap;
	bool garbage;
};

STAILQ_HEAD(transmissions, transmission);

static struct transmissions queue = STAILQ_HEAD_INITIALIZER(queue);
static size_t queued;
static struct bytes held;
static int held_address;
static int64_t free_at;
static int64_t last_reply;
static int64_t flood_until;

static int64_t arrival(const struct transmission *tx, size_t count)
{
	return tx->start + characters_ns(count) + (int64_t)(count - 1) * tx->byte_gap;
}

static struct transmission *enqueue(const struct bytes *bytes, int64_t start, int64_t byte_gap)
{
	struct transmission *tx = zalloc(sizeof(*tx));

	tx->bytes = *bytes;
	tx->start = MAX(start, free_at);
	tx->byte_gap = byte_gap;
	free_at = arrival(tx, bytes->len);
	STAILQ_INSERT_TAIL(&queue, tx, link);
	queued++;
	return tx;
}

static void dequeue(void)
{
	struct transmission *tx = STAILQ_FIRST(&queue);

	STAILQ_REMOVE_HEAD(&queue, link);
	queued--;
	free(tx);
}

int64_t transmit_queue(const struct bytes *bytes, int address, int64_t start, int64_t byte_gap)
{
	/* Replies outgrow requests, so a host that never waits overruns any buffer. */
	if (queued < MAX_QUEUED)
		enqueue(bytes, start, byte_gap)->address = address;
	return free_at;
}

void transmit_hold(const struct bytes *bytes, int address)
{
	bytes_add(&held, bytes->data, bytes->len);
	held_address = address;
}

void transmit_release(int64_t start)
{
	if (held.len)
		transmit_queue(&held, held_address, start, 0);
	held.len = 0;
}

void transmit_flood(int64_t until)
{
	flood_until = until;
}

void transmit_cancel(void)
{
	while (queued)
		dequeue();
	held.len = 0;
	free_at = 0;
}

bool transmit_quiet_since(int64_t time)
{
	return !queued && last_reply <= time;
}

static void queue_garbage(int64_t now)
{
	struct bytes garbage = {};

	bytes_add_random(&garbage, FLOOD_BYTES);
	/* Even an unpaced flood must leave the processor to others. */
	enqueue(&garbage, settings.pacing ? now : now + NSEC_PER_MSEC, 0)->garbage = true;
}

int64_t transmit_run(void)
{
	for (;;) {
		int64_t now = now_ns();
		struct transmission *tx;
		size_t count;

		if (!queued && now < flood_until)
			queue_garbage(now);
		tx = STAILQ_FIRST(&queue);
		if (!tx)
			return NEVER;

		count = MIN(tx->sent + (tx->byte_gap ? 1 : settings.fifo), tx->bytes.len);
		if (arrival(tx, count) > now)
			return arrival(tx, count);
		while (!tx->byte_gap && count < tx->bytes.len && arrival(tx, count + 1) <= now)
			count++;

		/* Log first, so that whoever has the reply can also find it there. */
		if (count == tx->bytes.len && !tx->garbage) {
			log_event("tx", tx->start, now, tx->address, &tx->bytes, NULL);
			last_reply = now;
		}
		port_write(tx->bytes.data + tx->sent, count - tx->sent);
		tx->sent = count;
		if (count == tx->bytes.len)
			dequeue();
	}
}
