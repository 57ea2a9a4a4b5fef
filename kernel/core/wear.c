// SPDX-License-Identifier: GPL-2.0-only
/* Slowing down a stored setting that never stops changing, to spare the display's memory. */

#include "internal.h"

/* Nobody drags a slider for this long without a pause, but a light sensor may. */
#define RUN_MS		10000
#define PAUSE_MS	1500
#define INTERVAL_MS	1000

static struct sdisp_run *run_of(struct sdisp_display *display, const struct sdisp_control *control)
{
	if (control->id >= ARRAY_SIZE(display->runs) || control->flags & SDISP_VOLATILE)
		return NULL;

	return &display->runs[control->id];
}

/* Returns how long the next set has to wait. */
unsigned int sdisp_wear_delay_ms(struct sdisp_display *display, const struct sdisp_control *control)
{
	struct sdisp_run *run = run_of(display, control);
	u32 last = run ? READ_ONCE(run->last_ms) : 0;
	u32 now = ktime_to_ms(ktime_get());

	if (!run || now - last >= INTERVAL_MS || now - READ_ONCE(run->since_ms) < RUN_MS)
		return 0;

	if (!test_and_set_bit(SDISP_WARNED_OF_WEAR, &display->flags))
		dev_warn(&display->dev, "%s changes without a pause: setting it once a second, to spare the display's memory\n",
			 sdisp_control_info[control->id].name);

	return INTERVAL_MS - (now - last);
}

/* After a set that the display has taken */
void sdisp_wear_record(struct sdisp_display *display, const struct sdisp_transfer *set)
{
	struct sdisp_run *run = run_of(display, set->message.request.control);
	u32 sent = ktime_to_ms(set->sent);

	if (!run)
		return;

	if (!READ_ONCE(run->last_ms) || sent - READ_ONCE(run->last_ms) > PAUSE_MS)
		WRITE_ONCE(run->since_ms, sent);
	WRITE_ONCE(run->last_ms, sent);
}
