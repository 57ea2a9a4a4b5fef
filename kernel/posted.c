// SPDX-License-Identifier: GPL-2.0-only
/* Values that are set in the background, for callers that must not wait for the wire. */

#include "display.h"

/*
 * The newest value wins. It is the index of a choice, or a level in percent,
 * since a display that is off may have yet to tell its range.
 */
void sdisp_post(struct sdisp_display *display, enum sdisp_id id, s32 value)
{
	spin_lock(&display->lock);
	display->slots[id].posted = value;
	display->slots[id].is_posted = true;
	spin_unlock(&display->lock);

	sdisp_monitor_wake(display);
}

/* Drops what is posted; with @value, only if nothing else has been posted since. */
void sdisp_unpost(struct sdisp_display *display, enum sdisp_id id, const s32 *value)
{
	struct sdisp_slot *slot = &display->slots[id];
	bool dropped;

	spin_lock(&display->lock);
	dropped = slot->is_posted && (!value || *value == slot->posted);
	if (dropped)
		slot->is_posted = false;
	spin_unlock(&display->lock);

	if (dropped)
		atomic_notifier_call_chain(&display->notifier, id, display);
}

/* Sets what is posted, if anything. It stays posted if the display is away or busy. */
int sdisp_write_posted(struct sdisp_display *display, enum sdisp_id id)
{
	struct sdisp_exchange exchange = { .message.request.op = SDISP_OP_SET };
	struct sdisp_request *request = &exchange.message.request;
	struct sdisp_range range;
	struct sdisp_slot slot;
	int ret = 0;

	if (!sdisp_slot(display, id).is_posted)
		return 0;
	if (mutex_lock_killable(&display->write_lock))
		return -EINTR;

	request->control = sdisp_control(display, id);
	slot = sdisp_slot(display, id);
	if (slot.is_posted && request->control) {
		range = sdisp_range(display, request->control);
		request->value = request->control->choices ? slot.posted :
				 sdisp_scale_to_range(&range, slot.posted, 100);
		ret = sdisp_apply(display, &exchange);
	}

	if (slot.is_posted && ret != -EBUSY && ret != -EINTR && ret != -ESHUTDOWN &&
	    !sdisp_away(display))
		sdisp_unpost(display, id, &slot.posted);

	mutex_unlock(&display->write_lock);

	return ret;
}

/* For a caller whose result depends on the value. A refusal is not its concern. */
int sdisp_await_posted(struct sdisp_display *display, enum sdisp_id id)
{
	int ret = sdisp_write_posted(display, id);

	return ret == -EINTR || sdisp_unanswered(ret) ? ret : 0;
}
