/* SPDX-License-Identifier: GPL-2.0-only */
/* One exchange at a time on a port that up to 16 displays share. */
#ifndef SDISP_LINK_H
#define SDISP_LINK_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "port.h"
#include "protocol.h"

struct sdisp_counters {
	unsigned long requests;
	unsigned long replies;
	unsigned long timeouts;
	unsigned long retries;
	unsigned long noise_bytes;
	unsigned long corrupt_frames;
	unsigned long foreign_frames;
	unsigned long oversized_frames;
};

/**
 * struct sdisp_peer - the link's view of one display
 * @name: for tracing
 * @address: the unit on a bus, or SDISP_NO_ADDRESS
 * @unsettled: an answer may still be on its way, and could be taken for that
 *	of another request; protected by the link's lock
 */
struct sdisp_peer {
	const char *name;
	u8 address;
	bool unsettled;
};

/* Goes before those that are not. */
#define SDISP_URGENT		BIT(0)
/* Is sent even to an unsettled peer. */
#define SDISP_REGARDLESS	BIT(1)
/* Its answer cannot be confused with another, so it settles the peer. */
#define SDISP_SETTLES		BIT(2)
/* Is not tried again after a failure. */
#define SDISP_ONCE		BIT(3)
/* After a failure, the display is not asked whether it has the command. */
#define SDISP_NO_CHECK		BIT(4)
/* Looks for a unit that is probably absent, so it gets half the bus at most. */
#define SDISP_SEARCH		BIT(5)

/**
 * struct sdisp_exchange - a request and its answer
 * @message: with the frame built
 * @decode: replaces the protocol's own, if set
 * @flags: SDISP_URGENT and the flags after it
 * @sent: when the frame went to the port; orders the answers on a link
 * @answered: the reply in @message is valid
 * @garbled: bytes that made no sense have arrived
 * @damaged: some of them may have been the answer
 */
struct sdisp_exchange {
	struct sdisp_message message;
	sdisp_decode_fn *decode;
	unsigned int flags;
	ktime_t sent;
	bool answered;
	bool garbled;
	bool damaged;
};

struct sdisp_turn;

/**
 * struct sdisp_link - the state of the wire
 * @dev: the port's device
 * @ops: the port's operations
 * @protocol: spoken by every display on the port; set before the first exchange
 * @baud: set with @protocol
 * @lock: protects all that follows; the receive path takes it in any context
 * @wait: all who sleep; woken together when @halted or @searches change
 * @urgent: waiting for their turn
 * @ordinary: waiting for their turn
 * @searches: waiting to join @ordinary, but for the first
 * @next_search: when the first may
 * @owner: whose turn it is
 * @urgent_run: urgent turns since the last ordinary one
 * @halted: every exchange fails at once
 * @closed: and that is for good; the port sets it under its own lock
 * @active: the exchange that received bytes belong to
 * @previous: the frame sent last
 * @heard: when the last byte arrived
 * @verdict: on the bytes in @received
 * @length: how many bytes are in @received
 * @received: bytes that the protocol cannot judge yet
 * @counters: for debugfs
 */
struct sdisp_link {
	struct device *dev;
	const struct sdisp_port_ops *ops;
	const struct sdisp_protocol *protocol;
	u32 baud;

	spinlock_t lock;	/* see above */
	wait_queue_head_t wait;
	struct list_head urgent;
	struct list_head ordinary;
	struct list_head searches;
	ktime_t next_search;
	struct sdisp_turn *owner;
	unsigned int urgent_run;
	bool halted;
	bool closed;

	struct sdisp_exchange *active;
	struct sdisp_frame previous;
	ktime_t heard;
	enum sdisp_verdict verdict;
	size_t length;
	u8 received[SDISP_REPLY_MAX];
	struct sdisp_counters counters;
};

void sdisp_link_init(struct sdisp_link *link, struct device *dev,
		     const struct sdisp_port_ops *ops);
void sdisp_link_halt(struct sdisp_link *link, bool halted);
void sdisp_link_unsettle(struct sdisp_link *link, struct sdisp_peer *peer);
void sdisp_link_count_retry(struct sdisp_link *link);
struct sdisp_counters sdisp_link_counters(struct sdisp_link *link);
void sdisp_link_receive(struct sdisp_link *link, const u8 *data, size_t length);
int sdisp_link_exchange(struct sdisp_link *link, struct sdisp_peer *peer,
			struct sdisp_exchange *exchange);

#endif
