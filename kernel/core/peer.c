// SPDX-License-Identifier: GPL-2.0-only
/* The times that one display on a link needs: its gap, and its hold-offs. */

#include <linux/minmax.h>

#include "link.h"

/*
 * Some boards lose a request that follows their last answer too soon. A retry
 * therefore waits longer, and a gap that mends two losses in a row is kept.
 */
#define GAP_STEP_MS	50U
#define GAP_MAX_MS	250U
#define GAP_EVIDENCE	2

/* Two silences that differ by less are the same to a display. */
#define GAP_JITTER_MS	10

static unsigned int gap_above(unsigned int ms)
{
	return min(rounddown(ms, GAP_STEP_MS) + GAP_STEP_MS, GAP_MAX_MS);
}

/* It may carry a newer value. A query says nothing of a set, which may have been turned down. */
static bool is_retry(const struct sdisp_gap *gap, const struct sdisp_request *request)
{
	return gap->lost && request->control == gap->lost && request->op == gap->lost_op;
}

/* The silence to keep before @request */
unsigned int sdisp_gap_ms(const struct sdisp_gap *gap, const struct sdisp_request *request)
{
	if (!is_retry(gap, request))
		return gap->ms;

	return gap->losses > 1 ? GAP_MAX_MS : gap_above(gap->lost_after_ms);
}

/* After a request that came @silence_ms after the last answer, and met another or silence */
void sdisp_gap_learn(struct sdisp_gap *gap, const struct sdisp_request *request, s64 silence_ms,
		     bool answered)
{
	bool retry = is_retry(gap, request);

	if (!answered && silence_ms < GAP_MAX_MS) {
		gap->losses = retry ? 2 : 1;
		gap->lost = request->control;
		gap->lost_op = request->op;
		gap->lost_after_ms = silence_ms;
		return;
	}

	if (retry || !answered)
		gap->lost = NULL;

	/* No gap would have helped: the display is absent, or ignores the command. */
	if (!answered) {
		gap->evidence = 0;
		return;
	}

	if (retry && ++gap->evidence == GAP_EVIDENCE)
		gap->ms = max_t(u16, gap->ms, gap_above(gap->lost_after_ms));
	else if (retry || silence_ms > gap->lost_after_ms + GAP_JITTER_MS)
		return;

	gap->evidence = 0;
}

void sdisp_peer_unsettle(struct sdisp_peer *peer)
{
	spin_lock_irq(&peer->link->lock);
	peer->unsettled = true;
	spin_unlock_irq(&peer->link->lock);
}

/* Another display has taken its place. */
void sdisp_peer_forget(struct sdisp_peer *peer)
{
	spin_lock_irq(&peer->link->lock);
	peer->dialect = 0;
	peer->gap = (struct sdisp_gap){ };
	spin_unlock_irq(&peer->link->lock);
}

void sdisp_peer_hold_off(struct sdisp_peer *peer, unsigned int seconds)
{
	ktime_t now = ktime_get();

	spin_lock_irq(&peer->link->lock);
	peer->holdoff_until = max(peer->holdoff_until, ktime_add_ms(now, seconds * MSEC_PER_SEC));
	if (peer->link->protocol->flags & SDISP_STRICT_HOLDOFF)
		peer->quiet_until = ktime_add_ms(now, seconds * MSEC_PER_SEC / 2);
	spin_unlock_irq(&peer->link->lock);
}

bool sdisp_peer_held_off(struct sdisp_peer *peer)
{
	ktime_t until;

	spin_lock_irq(&peer->link->lock);
	until = peer->holdoff_until;
	spin_unlock_irq(&peer->link->lock);

	return ktime_before(ktime_get(), until);
}

void sdisp_peer_count_retry(struct sdisp_peer *peer)
{
	spin_lock_irq(&peer->link->lock);
	peer->link->counters.retries++;
	spin_unlock_irq(&peer->link->lock);
}

struct sdisp_counters sdisp_peer_counters(struct sdisp_peer *peer)
{
	struct sdisp_counters counters;

	spin_lock_irq(&peer->link->lock);
	counters = peer->link->counters;
	counters.gap_ms = peer->gap.ms;
	spin_unlock_irq(&peer->link->lock);

	return counters;
}
