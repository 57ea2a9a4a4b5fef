/* SPDX-License-Identifier: GPL-2.0-only */
/* One frame and its answer at a time, on a port that several displays may share. */
#ifndef SDISP_LINK_H
#define SDISP_LINK_H

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "../display.h"
#include "../port.h"

/**
 * struct sdisp_gap - the silence that one display needs after its own answer
 * @lost: the control of a request that met no answer, until one for it does
 * @ms: as learnt so far
 * @lost_after_ms: the silence that came before that request
 * @lost_op: the &enum sdisp_op of that request
 * @losses: of requests for @lost
 * @evidence: how often in a row a longer silence has mended such a loss
 */
struct sdisp_gap {
	const struct sdisp_control *lost;
	u16 ms;
	u16 lost_after_ms;
	u8 lost_op;
	u8 losses;
	u8 evidence;
};

/**
 * struct sdisp_peer - the link's view of one display
 * @link: the wire; its lock protects the members after @name
 * @name: for tracing
 * @heard: when it last answered
 * @quiet_until: nothing may be sent to it before this
 * @holdoff_until: its silence means that it is busy, until this
 * @gap: required after @heard
 * @dialect: the bits that its replies have added
 * @unsettled: an answer may still be on its way, and could be taken for that
 *	of another request
 */
struct sdisp_peer {
	struct sdisp_link *link;
	const char *name;
	ktime_t heard;
	ktime_t quiet_until;
	ktime_t holdoff_until;
	struct sdisp_gap gap;
	u8 dialect;
	bool unsettled;
};

/* Goes before those that are not. */
#define SDISP_URGENT		BIT(0)
/* Is sent even to a peer that is unsettled or held off. */
#define SDISP_REGARDLESS	BIT(1)
/* Its answer cannot be confused with another, so it settles the peer. */
#define SDISP_SETTLES		BIT(2)
/* Looks for a unit that is probably silent, so it gets half the bus at most. */
#define SDISP_SEARCH		BIT(3)
#define SDISP_LINK_FLAGS	4

/**
 * struct sdisp_transfer - one frame and its answer
 * @message: with the frame built
 * @raw: if set, takes all that arrives until the line pauses, and the reply's
 *	value is its length
 * @sent: when the frame went to the port; orders the answers on a link
 * @flags: SDISP_URGENT and the flags after it
 * @gap_ms: silence that the model requires before the frame, and after its answer
 * @not_from: a sender whose answer does not count, plus one
 * @garbage: how many bytes have arrived that made no sense
 * @damaged: some of them may have been the answer
 * @echoed: the frame itself has come back
 * @answered: the reply in @message is valid
 */
struct sdisp_transfer {
	struct sdisp_message message;
	u8 *raw;
	ktime_t sent;
	unsigned int flags;
	u16 gap_ms;
	u16 not_from;
	unsigned int garbage;
	bool damaged;
	bool echoed;
	bool answered;
};

struct sdisp_turn;

/**
 * struct sdisp_link - the state of the wire
 * @dev: the port's device
 * @ops: the port's operations
 * @protocol: spoken by every display on the port; set before the first transfer
 * @baud: set with @protocol, like the next two
 * @reply_timeout_ms: the least time to wait for an answer
 * @transmit_only: nothing can be received
 * @nr_peers: how many displays there are
 * @lock: protects all that follows; the receive path takes it in any context
 * @wait: all who sleep; woken together when @halted changes
 * @urgent: waiting for their turn
 * @ordinary: waiting for their turn
 * @searches: waiting to join @ordinary, but for the first
 * @next_search: when the first may
 * @owner: whose turn it is
 * @urgent_run: urgent turns since the last ordinary one
 * @halted: every transfer fails at once
 * @closed: and that is for good; the port sets it under its own lock
 * @echoes: the line returns what is sent
 * @active: the transfer that received bytes belong to
 * @previous: the frame sent last
 * @previous_gap_ms: and the silence that its model requires
 * @heard: when the last byte arrived
 * @verdict: on the bytes in @received
 * @length: how many bytes are in @received
 * @received: bytes that the protocol cannot judge yet
 * @counters: for diagnosis
 */
struct sdisp_link {
	struct device *dev;
	const struct sdisp_port_ops *ops;
	const struct sdisp_protocol *protocol;
	u32 baud;
	u32 reply_timeout_ms;
	bool transmit_only;
	unsigned int nr_peers;

	spinlock_t lock;	/* protects the turns, the received bytes and the peers */
	wait_queue_head_t wait;
	struct list_head urgent;
	struct list_head ordinary;
	struct list_head searches;
	ktime_t next_search;
	struct sdisp_turn *owner;
	unsigned int urgent_run;
	bool halted;
	bool closed;
	bool echoes;

	struct sdisp_transfer *active;
	struct sdisp_frame previous;
	u16 previous_gap_ms;
	ktime_t heard;
	enum sdisp_verdict verdict;
	size_t length;
	u8 received[SDISP_REPLY_MAX];
	struct sdisp_counters counters;
};

static inline bool sdisp_unanswered(int error)
{
	return error == -ETIMEDOUT || error == -EBADMSG;
}

/* A line that nobody drives picks up a byte now and then, and is silent all the same. */
static inline bool sdisp_garbled(const struct sdisp_transfer *transfer)
{
	return transfer->garbage > 2;
}

/* link.c */
void sdisp_link_init(struct sdisp_link *link, struct device *dev,
		     const struct sdisp_port_ops *ops);
void sdisp_link_halt(struct sdisp_link *link, bool halted);
int sdisp_link_pause(struct sdisp_link *link, unsigned int ms);
void sdisp_link_receive(struct sdisp_link *link, const u8 *data, size_t length);
int sdisp_link_transfer(struct sdisp_peer *peer, struct sdisp_transfer *transfer);

/* receive.c: with the link's lock held */
void sdisp_receive_scan(struct sdisp_link *link, bool ended);

/* peer.c: the first two with the link's lock held */
unsigned int sdisp_gap_ms(const struct sdisp_gap *gap, const struct sdisp_request *request);
void sdisp_gap_learn(struct sdisp_gap *gap, const struct sdisp_request *request, s64 silence_ms,
		     bool answered);
void sdisp_peer_unsettle(struct sdisp_peer *peer);
void sdisp_peer_forget(struct sdisp_peer *peer);
void sdisp_peer_hold_off(struct sdisp_peer *peer, unsigned int seconds);
bool sdisp_peer_held_off(struct sdisp_peer *peer);
void sdisp_peer_count_retry(struct sdisp_peer *peer);
struct sdisp_counters sdisp_peer_counters(struct sdisp_peer *peer);

#endif
