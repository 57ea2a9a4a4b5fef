// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which controls are settings, and in which order they go. Any control that can
 * be both read and written is one, so a new control needs a line here only if
 * it is an exception.
 */
#include <fnmatch.h>
#include <string.h>

#include "order.h"
#include "util.h"

/* A file saved at night must not darken a wall by day, nor one saved in an alarm sound it. */
static const char *const passing_states[] = {
	"backlight_enable", "bl_power", "buzzer", "freeze", "picture_mute", "power_state",
};

static const char *const order[] = {
	/* Displays keep levels for each input, and some clear their mutes with it. */
	"input",
	"wide_mode",
	/* These can block the brightness. */
	"energy_saving",
	"light_sensor",
	/* The gains belong to the colour in use. */
	"color_tone",
	"color_temperature",
	/* It may drive the black level, whose own line is the more exact. */
	"brightness",
	/* All others. */
	"",
	/* A new volume ends it. */
	"mute",
	"*_lock",
};

const char *setting_objection(const struct display *display, const struct control *control)
{
	struct control plain;

	if (!control->writable)
		return "it can only be read";
	if (!control->readable)
		return "it is an action, not a setting";
	if (same(control->name, "backlight_level"))
		return "a file gives it as brightness";
	for (size_t i = 0; i < ARRAY_SIZE(passing_states); i++)
		if (same(control->name, passing_states[i]))
			return "it is a passing state, not a setting";
	if (!same(control->name, "brightness") &&
	    !display_get_control(display, control->name, &plain))
		return "it is a setting of the driver, not of the display";
	return NULL;
}

static int rank(const char *name)
{
	int others = 0;

	for (int i = 0; i < (int)ARRAY_SIZE(order); i++) {
		if (!*order[i])
			others = i;
		else if (!fnmatch(order[i], name, 0))
			return i;
	}
	return others;
}

int setting_compare(const char *a, const char *b)
{
	return (rank(a) - rank(b)) ?: strcmp(a, b);
}

bool setting_waits_for_brightness(const struct display *display, const char *name)
{
	return (same(name, "energy_saving") && display_shows(display, name, "off")) ||
	       (same(name, "light_sensor") && display_shows(display, name, "0"));
}

bool setting_selects_others(const char *name)
{
	return same(name, "input") || same(name, "color_temperature");
}
