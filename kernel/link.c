// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns, timing and received bytes.
 *
 * An exchange runs in its caller's context, and holds the link's lock except
 * while it sleeps or writes. The receive path touches the exchange only under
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

/* Enough to dim a full bus in one go, yet constant dimming starves nobody. */
#define URGENT_RUN_MAX		16

/**
 * struct sdisp_turn - a caller's claim on the wire
 * @entry: in the urgent or the ordinary list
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

void sdisp_link_unsettle(struct sdisp_link *link, struct sdisp_peer *peer)
{
	spin_lock_irq(&link->lock);
	peer->unsettled = true;
	spin_unlock_irq(&link->lock);
}

void sdisp_link_count_retry(struct sdisp_link *link)
{
	spin_lock_irq(&link->lock);
	link->counters.retries++;
	spin_unlock_irq(&link->lock);
}

struct sdisp_counters sdisp_link_counters(struct sdisp_link *link)
{
	struct sdisp_counters counters;

	spin_lock_irq(&link->lock);
	counters = link->counters;
	spin_unlock_irq(&link->lock);

	return counters;
}

static void link_account(struct sdisp_link *link, struct sdisp_scan scan)
{
	struct sdisp_exchange *exchange = link->active;

	switch (scan.verdict) {
	case SDISP_ANSWER:
		link->counters.replies++;
		exchange->answered = true;
		link->active = NULL;
		break;
	case SDISP_FOREIGN:
		link->counters.foreign_frames++;
		break;
	case SDISP_NOISE:
		link->counters.noise_bytes += scan.length;
		exchange->garbled = true;
		break;
	case SDISP_CORRUPT:
		link->counters.corrupt_frames++;
		exchange->garbled = true;
		exchange->damaged = true;
		break;
	case SDISP_OVERSIZED:
		link->counters.oversized_frames++;
		exchange->garbled = true;
		break;
	default:
		break;
	}
}

/* @ended forces a verdict on the oldest bytes only: the rest may yet grow. */
static void link_scan(struct sdisp_link *link, bool ended)
{
	lockdep_assert_held(&link->lock);

	while (link->active && link->length) {
		struct sdisp_exchange *exchange = link->active;
		sdisp_decode_fn *decode = exchange->decode ?: link->protocol->decode;
		struct sdisp_scan scan;

		exchange->message.reply = (struct sdisp_reply){ };
		scan = decode(&exchange->message, link->received, link->length,
			      ended || link->length == sizeof(link->received));
		link->verdict = scan.verdict;
		if (!scan.length)
			return;

		link_account(link, scan);
		link->length -= scan.length;
		memmove(link->received, link->received + scan.length, link->length);
		ended = false;
	}
}

void sdisp_link_receive(struct sdisp_link *link, const u8 *data, size_t length)
{
	unsigned long flags;

	spin_lock_irqsave(&link->lock, flags);
	link->heard = ktime_get();

	while (length && link->active) {
		struct sdisp_exchange *exchange = link->active;
		size_t count = min(length, sizeof(link->received) - link->length);

		memcpy(link->received + link->length, data, count);
		link->length += count;
		data += count;
		length -= count;
		link_scan(link, false);

		/* Each of these ends the wait or shortens it. */
		if (exchange->answered || exchange->damaged || link->verdict == SDISP_UNDECIDED)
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

	if (link_interruption(link))
		return link_interruption(link);

	prepare_to_wait(&link->wait, &wait, TASK_KILLABLE | TASK_NOLOAD);
	spin_unlock_irq(&link->lock);
	schedule_hrtimeout(until, HRTIMER_MODE_ABS);
	finish_wait(&link->wait, &wait);
	spin_lock_irq(&link->lock);

	return link_interruption(link);
}

static void link_pass_turn(struct sdisp_link *link)
{
	if (!list_empty(&link->urgent) &&
	    (link->urgent_run < URGENT_RUN_MAX || list_empty(&link->ordinary))) {
		link->owner = list_first_entry(&link->urgent, struct sdisp_turn, entry);
		link->urgent_run = list_empty(&link->ordinary) ? 0 : link->urgent_run + 1;
	} else if (!list_empty(&link->ordinary)) {
		link->owner = list_first_entry(&link->ordinary, struct sdisp_turn, entry);
		link->urgent_run = 0;
	} else {
		link->owner = NULL;
		return;
	}

	wake_up_process(link->owner->task);
}

static ktime_t link_wire_time(const struct sdisp_link *link, unsigned int chars)
{
	return div_u64((u64)chars * BITS_PER_CHAR * NSEC_PER_SEC, link->baud);
}

/* The silence that has to come before @frame */
static ktime_t link_gap(const struct sdisp_link *link, const struct sdisp_frame *frame)
{
	const struct sdisp_protocol *protocol = link->protocol;
	ktime_t gap = ktime_add_ms(link_wire_time(link, protocol->gap_chars), protocol->gap_ms);

	if (frame->length == link->previous.length &&
	    !memcmp(frame->bytes, link->previous.bytes, frame->length))
		return max(gap, ms_to_ktime(REPEAT_GAP_MS));

	return gap;
}

/* Returns 0 when the caller has the turn, and may send its frame at once. */
static int link_await_turn(struct sdisp_link *link, const struct sdisp_turn *turn,
			   const struct sdisp_peer *peer, const struct sdisp_exchange *exchange)
	__must_hold(&link->lock)
{
	const struct sdisp_frame *frame = &exchange->message.frame;
	int ret = link_interruption(link);
	ktime_t limit = 0;

	while (!ret) {
		ktime_t until;

		if (link->owner != turn) {
			limit = 0;
			ret = link_sleep(link, NULL);
			continue;
		}

		if (peer->unsettled && !(exchange->flags & SDISP_REGARDLESS))
			return -ESTALE;

		limit = limit ?: ktime_add_ms(ktime_get(), BUSY_LINE_MS);
		until = min(ktime_add(link->heard, link_gap(link, frame)), limit);
		if (!ktime_before(ktime_get(), until))
			break;
		ret = link_sleep(link, &until);
	}

	return ret;
}

static int link_await_answer(struct sdisp_link *link, struct sdisp_exchange *exchange)
	__must_hold(&link->lock)
{
	const struct sdisp_frame *frame = &exchange->message.frame;
	/* The request, its echo and a value of the usual size */
	ktime_t wire = link_wire_time(link, 2 * frame->length + 16);
	ktime_t deadline = ktime_add_ms(ktime_add(ktime_get(), wire), frame->timeout_ms);
	/* Asking again is quicker than hoping that the damaged frame was noise. */
	bool impatient = sdisp_op_repeatable(exchange->message.request.op);

	while (!exchange->answered) {
		bool undecided = link->length && link->verdict == SDISP_UNDECIDED;
		ktime_t until = deadline;
		int ret;

		if (undecided || (impatient && exchange->damaged))
			until = min(until, ktime_add_ms(link->heard, PAUSE_MS));

		if (ktime_before(ktime_get(), until)) {
			ret = link_sleep(link, &until);
			if (ret)
				return ret;
		} else if (link->length) {
			link_scan(link, true);
		} else {
			return exchange->garbled ? -EBADMSG : -ETIMEDOUT;
		}
	}

	return 0;
}

static int link_converse(struct sdisp_link *link, struct sdisp_peer *peer,
			 struct sdisp_exchange *exchange)
	__must_hold(&link->lock)
{
	const struct sdisp_frame *frame = &exchange->message.frame;
	int ret;

	exchange->answered = false;
	exchange->garbled = false;
	exchange->damaged = false;
	exchange->sent = ktime_get();
	link->active = exchange;
	link->previous = *frame;
	link->counters.requests++;

	spin_unlock_irq(&link->lock);
	trace_sdisp_request(peer->name, frame);
	ret = link->ops->write(link->dev, frame->bytes, frame->length);
	spin_lock_irq(&link->lock);

	/* To the caller, a port that takes no bytes is one more kind of silence. */
	ret = ret ? -ETIMEDOUT : link_await_answer(link, exchange);

	link->active = NULL;
	link->counters.noise_bytes += link->length;
	link->length = 0;

	if (!ret) {
		trace_sdisp_reply(peer->name, &exchange->message.reply,
				  ktime_us_delta(ktime_get(), exchange->sent));
		if (exchange->flags & SDISP_SETTLES && exchange->message.reply.error != -EBADMSG)
			peer->unsettled = false;
		return 0;
	}

	peer->unsettled = true;
	if (ret != -ETIMEDOUT && ret != -EBADMSG)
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
			  struct sdisp_exchange *exchange)
	__must_hold(&link->lock)
{
	bool urgent = exchange->flags & SDISP_URGENT;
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

	ret = link_await_turn(link, &turn, peer, exchange);
	turn.yields = false;
	if (!ret)
		ret = link_converse(link, peer, exchange);

	list_del(&turn.entry);
	if (link->owner == &turn)
		link_pass_turn(link);

	return ret;
}

/* One at a time, and each failure is followed by a pause of the same length. */
static int link_search(struct sdisp_link *link, struct sdisp_peer *peer,
		       struct sdisp_exchange *exchange)
	__must_hold(&link->lock)
{
	struct list_head place;
	int ret = 0;

	list_add_tail(&place, &link->searches);

	while (!ret && !list_is_first(&place, &link->searches))
		ret = link_sleep(link, NULL);
	while (!ret && ktime_before(ktime_get(), link->next_search))
		ret = link_sleep(link, &link->next_search);
	if (!ret)
		ret = link_take_turn(link, peer, exchange);

	if (ret == -ETIMEDOUT || ret == -EBADMSG)
		link->next_search = ktime_add(ktime_get(), ktime_sub(ktime_get(), exchange->sent));

	list_del(&place);
	wake_up_all(&link->wait);

	return ret;
}

/**
 * sdisp_link_exchange() - send one frame and wait for its answer
 * @link: the wire
 * @peer: the display on it
 * @exchange: the frame, and room for the reply
 *
 * Return: 0 if the display answered, even with a refusal; -ETIMEDOUT after
 * silence; -EBADMSG after garbage; -ESTALE, with nothing sent, if @peer is
 * unsettled; -ESHUTDOWN if the link is halted; -EINTR if the caller is killed.
 */
int sdisp_link_exchange(struct sdisp_link *link, struct sdisp_peer *peer,
			struct sdisp_exchange *exchange)
{
	int ret;

	might_sleep();

	spin_lock_irq(&link->lock);
	if (exchange->flags & SDISP_SEARCH)
		ret = link_search(link, peer, exchange);
	else
		ret = link_take_turn(link, peer, exchange);
	spin_unlock_irq(&link->lock);

	return ret;
}
