// SPDX-License-Identifier: GPL-2.0-only
/*
 * Learning the top of a backlight whose range is only assumed, from the levels
 * that the display clamps or turns down. Only levels that a user has asked for
 * are tried, so the search never makes the display brighter than that.
 */

#include "internal.h"

/* A top below this is less likely than a display that takes no level at all. */
#define LOWEST_TOP	16

/*
 * How often a level has to be turned down. Silence may be the line's fault, or
 * the want of a gap, which the link rules out at the third attempt.
 */
#define STRIKES		2
#define SILENT_STRIKES	3

/*
 * What to send for @level. A display that takes no level at all looks like one
 * that is at its top, so after a first refusal it has to move by one step.
 */
s32 sdisp_top_level(struct sdisp_display *display, const struct sdisp_control *control, s32 level)
{
	s32 held = sdisp_cache_get(&display->cache, control->id).value;

	if (!display->brightness.doubted)
		return level;

	return held > sdisp_range(display, control).min ? held - 1 : held + 1;
}

/* After an attempt to set the level. Returns true if it has to be scaled and sent again. */
bool sdisp_learn_top(struct sdisp_display *display, const struct sdisp_request *request,
		     s32 old_top, int error)
{
	const struct sdisp_control *control = request->control;
	struct sdisp_entry entry = sdisp_cache_get(&display->cache, control->id);
	struct sdisp_range range = sdisp_range(display, control);
	struct sdisp_brightness *brightness = &display->brightness;
	bool clamped = !error && entry.value < request->value && entry.value == entry.highest;
	bool silent = error == -ETIMEDOUT && !sdisp_away(display);
	s32 ceiling = clamped ? entry.value : request->value - 1;

	if (brightness->doubted) {
		brightness->doubted = false;
		if (!error && entry.value == request->value)
			return true;

		sdisp_cache_set_ceiling(&display->cache, control->id, 0);
		return false;
	}

	if (!range.assumed || request->value <= entry.highest ||
	    !(clamped || silent || error == -EINVAL || error == -EIO)) {
		brightness->strikes = 0;
		return !error && range.max != old_top;
	}

	if (brightness->too_high != request->value)
		brightness->strikes = 0;
	brightness->too_high = request->value;
	if (++brightness->strikes < (silent ? SILENT_STRIKES + !entry.ceiling : STRIKES))
		return true;

	brightness->strikes = 0;
	if (ceiling < range.min + LOWEST_TOP || ceiling < LOWEST_TOP)
		ceiling = 0;
	sdisp_cache_set_ceiling(&display->cache, control->id, ceiling);
	brightness->doubted = ceiling && !entry.ceiling && entry.flags & SDISP_VALID;

	return ceiling;
}
