// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns, gaps and timeouts.
 *
 * A transfer runs in its caller's context, and holds the link's lock except
 * while it sleeps or writes. The receive path touches the transfer only under
 * that lock and only while it is active, so a caller can give up at any time.
 */

#include <linux/hrtimer.h>
#include <linux/math64.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "link.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define BITS_PER_CHAR		10

/* Ends a reply of unknown length. USB adapters hold bytes back for 16 ms. */
#define PAUSE_MS		100

/* Lets a duplicate pass that would look like the answer to the same request. */
#define REPEAT_GAP_MS		50

/* A line that never falls silent delays a request by this much at most. */
#define BUSY_LINE_MS		250

/* Left for a display to act, where its answer cannot be heard */
#define UNHEARD_MS		50

/* Or one for each unit: enough to dim a bus in one go, yet constant dimming starves nobody. */
#define URGENT_RUN_MAX		16U

/**
 * struct sdisp_turn - a caller's claim on the wire
 * @entry: in one of the link's lists
 * @task: the caller
 * @yields: until it has sent its frame, an urgent caller may take the turn
 */
struct sdisp_turn {
	struct list_head entry;
	struct task_struct *task;
	bool yields;
};

void sdisp_link_init(struct sdisp_link *link, struct device *dev,
		     const struct sdisp_port_ops *ops)
{
	link->dev = dev;
	link->ops = ops;
	spin_lock_init(&link->lock);
	init_waitqueue_head(&link->wait);
	INIT_LIST_HEAD(&link->urgent);
	INIT_LIST_HEAD(&link->ordinary);
	INIT_LIST_HEAD(&link->searches);
}

void sdisp_link_halt(struct sdisp_link *link, bool halted)
{
	spin_lock_irq(&link->lock);
	link->halted = halted;
	wake_up_all(&link->wait);
	spin_unlock_irq(&link->lock);
}

void sdisp_link_receive(struct sdisp_link *link, const u8 *data, size_t length)
{
	unsigned long flags;

	spin_lock_irqsave(&link->lock, flags);
	if (!link->transmit_only)
		link->heard = ktime_get();

	while (length && link->active) {
		struct sdisp_transfer *transfer = link->active;
		size_t count = min(length, sizeof(link->received) - link->length);

		memcpy(link->received + link->length, data, count);
		link->length += count;
		data += count;
		length -= count;
		sdisp_receive_scan(link, false);

		/* Each of these ends the wait or shortens it. */
		if (transfer->answered || transfer->damaged || link->verdict == SDISP_UNDECIDED)
			wake_up_process(link->owner->task);
	}

	link->counters.noise_bytes += length;
	spin_unlock_irqrestore(&link->lock, flags);
}

static int link_interruption(struct sdisp_link *link)
{
	if (link->halted)
		return -ESHUTDOWN;

	return fatal_signal_pending(current) ? -EINTR : 0;
}

/* Drops the lock until something changes, or until @until unless that is NULL. */
static int link_sleep(struct sdisp_link *link, ktime_t *until)
	__must_hold(&link->lock)
{
	DEFINE_WAIT(wait);
	int ret = link_interruption(link);

	if (ret)
		return ret;

	prepare_to_wait(&link->wait, &wait, TASK_KILLABLE | TASK_NOLOAD);
	spin_unlock_irq(&link->lock);
	schedule_hrtimeout(until, HRTIMER_MODE_ABS);
	finish_wait(&link->wait, &wait);
	spin_lock_irq(&link->lock);

	return link_interruption(link);
}

static int link_sleep_until(struct sdisp_link *link, ktime_t until)
	__must_hold(&link->lock)
{
	int ret = 0;

	while (!ret && ktime_before(ktime_get(), until))
		ret = link_sleep(link, &until);

	return ret;
}

/* Waits without a turn. Returns early, as sdisp_link_transfer() would. */
int sdisp_link_pause(struct sdisp_link *link, unsigned int ms)
{
	int ret;

	spin_lock_irq(&link->lock);
	ret = link_sleep_until(link, ktime_add_ms(ktime_get(), ms));
	spin_unlock_irq(&link->lock);

	return ret;
}

static void link_pass_turn(struct sdisp_link *link)
{
	unsigned int run_max = max(READ_ONCE(link->nr_peers), URGENT_RUN_MAX);

	if (!list_empty(&link->urgent) &&
	    (link->urgent_run < run_max || list_empty(&link->ordinary))) {
		link->owner = list_first_entry(&link->urgent, struct sdisp_turn, entry);
		link->urgent_run = list_empty(&link->ordinary) ? 0 : link->urgent_run + 1;
	} else if (!list_empty(&link->ordinary)) {
		link->owner = list_first_entry(&link->ordinary, struct sdisp_turn, entry);
		link->urgent_run = 0;
	} else {
		link->owner = NULL;
		return;
	}

	if (link->owner->task != current)
		wake_up_process(link->owner->task);
}

static ktime_t link_wire_time(const struct sdisp_link *link, unsigned int chars)
{
	return div_u64((u64)chars * BITS_PER_CHAR * NSEC_PER_SEC, link->baud);
}

/* The silence that has to come before a frame */
static ktime_t link_gap(const struct sdisp_link *link, const struct sdisp_transfer *transfer)
{
	const struct sdisp_frame *frame = &transfer->message.frame;
	unsigned int ms = max3(link->protocol->gap_ms, link->previous_gap_ms, transfer->gap_ms);
	ktime_t gap = ktime_add_ms(link_wire_time(link, link->protocol->gap_chars), ms);

	if (frame->length == link->previous.length &&
	    !memcmp(frame->bytes, link->previous.bytes, frame->length))
		return max(gap, ms_to_ktime(REPEAT_GAP_MS));

	return gap;
}

static ktime_t link_peer_ready(const struct sdisp_peer *peer, const struct sdisp_transfer *transfer)
{
	return ktime_add_ms(peer->heard,
			    sdisp_gap_ms(&peer->gap, &transfer->message.request));
}

static int link_admit(const struct sdisp_peer *peer, const struct sdisp_transfer *transfer)
{
	if (transfer->flags & SDISP_REGARDLESS || peer->link->transmit_only)
		return 0;
	if (ktime_before(ktime_get(), peer->quiet_until))
		return -EBUSY;

	return peer->unsettled && !(transfer->flags & SDISP_SETTLES) ? -ESTALE : 0;
}

/* Returns 0 when the caller has the turn, and may send its frame at once. */
static int link_await_turn(struct sdisp_link *link, const struct sdisp_turn *turn,
			   const struct sdisp_peer *peer, const struct sdisp_transfer *transfer)
	__must_hold(&link->lock)
{
	int ret = link_interruption(link);
	ktime_t limit = 0;

	while (!ret) {
		ktime_t until;

		if (link->owner != turn) {
			limit = 0;
			ret = link_sleep(link, NULL);
			continue;
		}

		ret = link_admit(peer, transfer);
		if (ret)
			break;

		until = ktime_add(link->heard, link_gap(link, transfer));
		limit = limit ?: max(until, ktime_add_ms(ktime_get(), BUSY_LINE_MS));
		until = max(min(until, limit), link_peer_ready(peer, transfer));
		if (!ktime_before(ktime_get(), until))
			break;
		ret = link_sleep(link, &until);
	}

	return ret;
}

static int link_await_answer(struct sdisp_link *link, struct sdisp_transfer *transfer)
	__must_hold(&link->lock)
{
	const struct sdisp_frame *frame = &transfer->message.frame;
	/* The request, its echo and a value of the usual size */
	ktime_t end = ktime_add(ktime_get(), link_wire_time(link, 2 * frame->length + 16));
	ktime_t deadline = ktime_add_ms(end, max_t(u32, frame->timeout_ms, link->reply_timeout_ms));
	/* Asking again is quicker than hoping that the damaged frame was noise. */
	bool impatient = sdisp_op_repeatable(transfer->message.request.op);

	if (link->transmit_only) {
		link->heard = ktime_add_ms(end, UNHEARD_MS);
		transfer->message.reply = (struct sdisp_reply){ };
		return link_sleep_until(link, ktime_add(ktime_get(),
							link_wire_time(link, frame->length)));
	}

	while (!transfer->answered) {
		bool undecided = link->length && link->verdict == SDISP_UNDECIDED;
		ktime_t until = deadline;
		int ret;

		if (undecided || (impatient && transfer->damaged && sdisp_garbled(transfer)))
			until = min(until, ktime_add_ms(link->heard, PAUSE_MS));

		if (ktime_before(ktime_get(), until)) {
			ret = link_sleep(link, &until);
			if (ret)
				return ret;
		} else if (link->length) {
			sdisp_receive_scan(link, true);
		} else {
			return sdisp_garbled(transfer) ? -EBADMSG : -ETIMEDOUT;
		}
	}

	return 0;
}

static void link_answered(struct sdisp_peer *peer, const struct sdisp_transfer *transfer)
{
	const struct sdisp_reply *reply = &transfer->message.reply;

	if (trace_sdisp_reply_enabled())
		trace_sdisp_reply(peer->name, reply, ktime_us_delta(ktime_get(), transfer->sent));

	peer->heard = peer->link->heard;
	peer->dialect |= reply->dialect;
	if (transfer->flags & SDISP_SETTLES && reply->error != -EBADMSG)
		peer->unsettled = false;
}

static int link_converse(struct sdisp_link *link, struct sdisp_peer *peer,
			 struct sdisp_transfer *transfer)
	__must_hold(&link->lock)
{
	const struct sdisp_frame *frame = &transfer->message.frame;
	int ret;

	transfer->sent = ktime_get();
	link->active = link->transmit_only ? NULL : transfer;
	link->previous = *frame;
	link->previous_gap_ms = transfer->gap_ms;
	link->counters.requests++;

	spin_unlock_irq(&link->lock);
	trace_sdisp_request(peer->name, frame);
	ret = link->ops->write(link->dev, frame->bytes, frame->length);
	spin_lock_irq(&link->lock);

	/* To the caller, a port that takes no bytes is one more kind of silence. */
	ret = ret ? -ETIMEDOUT : link_await_answer(link, transfer);

	link->active = NULL;
	link->counters.noise_bytes += link->length;
	link->length = 0;

	if (transfer->answered || (ret == -ETIMEDOUT && !transfer->not_from))
		sdisp_gap_learn(&peer->gap, &transfer->message.request,
				ktime_ms_delta(transfer->sent, peer->heard), transfer->answered);
	if (!ret) {
		link_answered(peer, transfer);
		return 0;
	}

	peer->unsettled = true;
	if (!sdisp_unanswered(ret))
		return ret;

	trace_sdisp_timeout(peer->name, frame);
	link->counters.timeouts++;

	/* Or a port that was stuck would one day deliver all that has failed. */
	if (link->ops->discard) {
		spin_unlock_irq(&link->lock);
		link->ops->discard(link->dev);
		spin_lock_irq(&link->lock);
	}

	return ret;
}

static int link_take_turn(struct sdisp_link *link, struct sdisp_peer *peer,
			  struct sdisp_transfer *transfer)
	__must_hold(&link->lock)
{
	bool urgent = transfer->flags & SDISP_URGENT;
	struct sdisp_turn turn = { .task = current, .yields = !urgent };
	int ret;

	list_add_tail(&turn.entry, urgent ? &link->urgent : &link->ordinary);
	if (!link->owner) {
		link_pass_turn(link);
	} else if (urgent && link->owner->yields) {
		/* Once only, or constant dimming would starve it. */
		link->owner->yields = false;
		link_pass_turn(link);
	}

	ret = link_await_turn(link, &turn, peer, transfer);
	turn.yields = false;
	if (!ret)
		ret = link_converse(link, peer, transfer);

	list_del(&turn.entry);
	if (link->owner == &turn)
		link_pass_turn(link);

	return ret;
}

/* One at a time, and each failure is followed by a pause of the same length. */
static int link_search(struct sdisp_link *link, struct sdisp_peer *peer,
		       struct sdisp_transfer *transfer)
	__must_hold(&link->lock)
{
	struct sdisp_turn place = { .task = current };
	int ret = 0;

	/* A unit that is only busy is about to answer, so it passes the absent ones. */
	if (ktime_before(ktime_get(), peer->holdoff_until))
		list_add(&place.entry, link->searches.next);
	else
		list_add_tail(&place.entry, &link->searches);

	while (!ret && !list_is_first(&place.entry, &link->searches))
		ret = link_sleep(link, NULL);
	ret = ret ?: link_sleep_until(link, link->next_search) ?:
	      link_take_turn(link, peer, transfer);

	if (sdisp_unanswered(ret))
		link->next_search = ktime_add(ktime_get(), ktime_sub(ktime_get(), transfer->sent));

	list_del(&place.entry);
	if (!list_empty(&link->searches))
		wake_up_process(list_first_entry(&link->searches, struct sdisp_turn, entry)->task);

	return ret;
}

/**
 * sdisp_link_transfer() - send one frame and wait for its answer
 * @peer: the display
 * @transfer: the frame, and room for the reply
 *
 * Return: 0 if the display answered, even with a refusal, or cannot be heard;
 * -ETIMEDOUT after silence; -EBADMSG after garbage; -ESHUTDOWN if the link is
 * halted; -EINTR if the caller is killed. With nothing sent: -ESTALE if @peer is
 * unsettled, and -EBUSY if it has to be left alone.
 */
int sdisp_link_transfer(struct sdisp_peer *peer, struct sdisp_transfer *transfer)
{
	struct sdisp_link *link = peer->link;
	int ret;

	might_sleep();

	transfer->garbage = 0;
	transfer->damaged = false;
	transfer->echoed = false;
	transfer->answered = false;

	spin_lock_irq(&link->lock);

	/* Without the turn, so that one unit's gap costs the others nothing */
	ret = link_sleep_until(link, link_peer_ready(peer, transfer));
	if (!ret && transfer->flags & SDISP_SEARCH && READ_ONCE(link->nr_peers) > 1)
		ret = link_search(link, peer, transfer);
	else if (!ret)
		ret = link_take_turn(link, peer, transfer);

	spin_unlock_irq(&link->lock);

	return ret;
}
