// SPDX-License-Identifier: GPL-2.0-only
/* Says why something failed, and what to do about it. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "explain.h"
#include "util.h"
#include "value.h"

static struct message __attribute__((format(printf, 1, 2))) say(const char *format, ...)
{
	struct message message;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message.text, sizeof(message.text), format, arguments);
	va_end(arguments);
	return message;
}

/* How many letters must be added, dropped, replaced or swapped. Both fit TEXT_SIZE. */
static size_t edit_distance(const char *a, const char *b)
{
	size_t a_len = strlen(a), b_len = strlen(b);
	unsigned char edits[TEXT_SIZE][TEXT_SIZE];

	for (size_t i = 0; i <= a_len; i++) {
		for (size_t j = 0; j <= b_len; j++) {
			size_t least = i + j;

			if (i && j) {
				least = edits[i - 1][j - 1] + (a[i - 1] != b[j - 1]);
				least = MIN(least, MIN(edits[i - 1][j], edits[i][j - 1]) + 1u);
			}
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				least = MIN(least, edits[i - 2][j - 2] + 1u);
			edits[i][j] = least;
		}
	}
	return edits[a_len][b_len];
}

struct guess {
	char typed[TEXT_SIZE], nearest[TEXT_SIZE];
	size_t distance;
};

static void weigh_name(const struct display *display, const struct control *control, void *context)
{
	struct guess *guess = context;
	size_t len = strlen(guess->typed), distance = edit_distance(guess->typed, control->name);

	/* The start of a name is as good as a slip: "power" for "power_state". */
	if (len > 2 && !strncmp(guess->typed, control->name, len))
		distance = 1;
	if (distance < guess->distance) {
		guess->distance = distance;
		memcpy(guess->nearest, control->name, sizeof(guess->nearest));
	}
}

struct message explain_name(const struct display *display, const char *name)
{
	/* Further than this is more likely a control of another model. */
	struct guess guess = { .distance = MIN(strlen(name) / 5, 2) + 2 };
	struct control model;

	snprintf(guess.typed, sizeof(guess.typed), "%s", name);
	visit_all_controls(display, weigh_name, &guess);
	if (*guess.nearest)
		return say("no such control; did you mean %s?", guess.nearest);
	if (!same(display->state, "online") && display_get_file(display, "model", &model) &&
	    model.writable)
		return say("no such control until the model is known: %s",
			   explain_offline(display).text);
	return say("%s has no such control; \"serial-displayctl list\" shows those it has",
		   display->model);
}

static struct message valid_values(const struct control *control)
{
	const struct range *range = &control->range;

	if (control->has_range && control->step > 1)
		return say("%d to %d in steps of %d", range->min, range->max, control->step);
	if (control->has_range)
		return say("%d to %d, or a percentage", range->min, range->max);
	if (*control->available)
		return say("one of: %s", control->available);
	if (same(control->name, "bl_power"))
		return say("0 (on) or 4 (off)");
	if (same(control->name, "poll_interval_ms"))
		return say("0, or 50 to 3600000");
	if (same(control->name, "connector"))
		return say("a connector such as HDMI-A-1, or none");
	return say(control->readable ? "0 or 1" : "1");
}

struct message explain_value(const struct control *control, const char *text)
{
	return say("\"%s\" is not valid; give %s", text, valid_values(control).text);
}

struct message explain_offline(const struct display *display)
{
	if (display_shows(display, "offline_reason", "garbled"))
		return say("no answer that makes sense; check the baud rate and the model");
	if (display_shows(display, "offline_reason", "echo"))
		return say("no answer, only an echo; check the display's power and the wiring");
	return say("no answer; check the display's power, the cable and the baud rate");
}

static struct message explain_permission(const struct control *control)
{
	char path[PATH_MAX];
	struct stat file;

	snprintf(path, sizeof(path), "%s/%s", control->dir, control->name);
	if (!stat(path, &file) && file.st_mode & 0020)
		return say("permission denied; join the video group and log in again, or use sudo");
	return say("permission denied; use sudo, as this file is not shared with the video group");
}

/* What the driver cannot tell from a refusal, the display's other files may. */
static struct message explain_refusal(const struct display *display, const char *name, int error)
{
	char power[TEXT_SIZE], saving[TEXT_SIZE];

	if (!display_shows(display, "state", "online"))
		return explain_offline(display);

	read_file(display->dir, "power_state", power, sizeof(power));
	if (same(power, "standby") && !same(name, "power_state"))
		return say("the display is in standby; set power_state=on first");
	if (same(power, "warming") || same(power, "cooling"))
		return say("the display is %s; try again in a minute",
			   same(power, "warming") ? "warming up" : "cooling down");

	if (error == -ETIMEDOUT)
		return say("no answer; try again, and check the cable if it keeps happening");
	if (same(name, "brightness") || same(name, "backlight_level")) {
		if (!read_file(display->dir, "energy_saving", saving, sizeof(saving)) &&
		    !same(saving, "off"))
			return say("the display is saving energy; set energy_saving=off");
		if (display_shows(display, "light_sensor", "1"))
			return say("the display follows its light sensor; set light_sensor=0");
	}
	if (error == -EIO)
		return say("the display did not take it, or its answer was garbled; try again");
	if (same(name, "power_state"))
		return say("the display refuses for now; try again in a minute");
	return say("the display refuses for now; it may need a signal, or another input");
}

struct message explain_error(const struct display *display, const struct control *control,
			     const char *text, int error)
{
	char value[TEXT_SIZE];

	switch (-error) {
	case EINVAL:
		if (same(text, "reset"))
			return say("it cannot be reset; give %s", valid_values(control).text);
		if (text && !value_parse(control, text, value))
			return explain_value(control, text);
		return say("the display rejects it; this unit may lack what its model lists");
	case ETIMEDOUT:
	case EBUSY:
	case EIO:
		return explain_refusal(display, control->name, error);
	case EINPROGRESS:
		return say("%s. The driver keeps the value and will send it",
			   explain_refusal(display, control->name, -EBUSY).text);
	case ENOPROTOOPT:
		return say("written, but this driver is too old to confirm it; reload the modules");
	case EOPNOTSUPP:
		return say("the display lacks this command; check that it is a %s", display->model);
	case ENODATA:
		return say("the display cannot report it; it is known once a value has been set");
	case EACCES:
	case EPERM:
		return explain_permission(control);
	case ENOENT:
	case ENODEV:
		return say("the display has gone or changed; see \"serial-displayctl list\"");
	default:
		return say("%s", strerror(-error));
	}
}
