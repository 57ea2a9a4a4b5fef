// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "sysfs.h"
#include "wait.h"
#include "walk.h"

#define LISTS		4
#define STRIDE		3
#define FB_UNBLANK	0
#define FB_POWERDOWN	4

struct text {
	char s[160];
};

typedef bool (*visit_fn)(struct display *display, const struct control *control);

/* The result lasts to the end of the caller's expression. */
static struct text __printf(1, 2) format(const char *fmt, ...)
{
	struct text text;
	va_list args;

	va_start(args, fmt);
	vsnprintf(text.s, sizeof(text.s), fmt, args);
	va_end(args);
	return text;
}

static struct text decimal(long number)
{
	return format("%ld", number);
}

static bool is_hidden(const struct manual *manual, size_t list, const struct control *control)
{
	while (list--)
		for (const struct control *other = manual->lists[list]; other->file; other++)
			if (!strcmp(other->file, control->file))
				return true;
	return control->flags & MISSING;
}

/* The rows in force, then NULL. */
static void collect(const struct manual *manual, const struct control *rows[MAX_WORDS])
{
	for (size_t list = 0; list < LISTS && manual->lists[list]; list++)
		for (const struct control *control = manual->lists[list]; control->file; control++)
			if (!is_hidden(manual, list, control))
				*rows++ = control;
	*rows = NULL;
}

static bool visit_all(struct display *display, const struct manual *manual, visit_fn visit)
{
	const struct control *rows[MAX_WORDS];
	bool good = true;

	collect(manual, rows);
	for (size_t i = 0; rows[i]; i++)
		good &= visit(display, rows[i]);
	return good;
}

static const char *value_of(const struct control *control)
{
	return control->value ?: control->file;
}

static bool has_words(const struct control *control)
{
	return control->kind == CONTROL_SWITCH || control->kind == CONTROL_CHOICE;
}

int walk_start(struct display *display, const char *port, const struct manual *manual,
	       const char *setup)
{
	return display_start(display, port, manual->model,
			     format("set warming_ms 0; set cooling_ms 0; %s; %s", setup,
				    manual->setup ?: "").s) ?:
	       sysfs_write(display->dir, "poll_interval_ms", "0");
}

static bool check_available(struct display *display, const struct control *control)
{
	struct text file = format("%s_available", control->file);
	struct words expected = {}, got = {};
	char text[1024], *rest = text;

	if (control->kind == CONTROL_LEVEL)
		return check_read(display, file.s,
				  format("[%ld %ld %ld]", control->min, control->step ?: 1,
					 control->max).s);
	if (!control->choices || control->kind == CONTROL_SWITCH)
		return true;

	for (const struct choice *choice = control->choices; choice->word; choice++)
		words_add(&expected, "%s", choice->word);
	sysfs_read(display->dir, file.s, text, sizeof(text));
	while (rest)
		words_add(&got, "%s", strsep(&rest, " "));
	return check_same_words(file.s, &expected, &got);
}

bool walk_files(struct display *display, const struct manual *manual)
{
	static const char * const always[] = {
		"protocol", "model", "model_available", "state", "poll_interval_ms",
		"offline_reason", "backlight_sync",
	};
	const struct control *rows[MAX_WORDS];
	struct words expected = {}, got;
	bool good;

	for (size_t i = 0; i < sizeof(always) / sizeof(*always); i++)
		words_add(&expected, "%s", always[i]);
	collect(manual, rows);
	for (size_t i = 0; rows[i]; i++) {
		words_add(&expected, "%s", rows[i]->file);
		if (rows[i]->kind == CONTROL_LEVEL ||
		    (rows[i]->choices && rows[i]->kind != CONTROL_SWITCH))
			words_add(&expected, "%s_available", rows[i]->file);
	}
	list_files(display, &got);

	good = check_same_words(display->name, &expected, &got);
	good &= check_read(display, "model", manual->compatible);
	good &= check_read(display, "protocol", manual->protocol);
	return visit_all(display, manual, check_available) && good;
}

static struct text nec_adjustment(const struct control *control, bool relative, long number)
{
	return format("%s %02x %02lx %02lx", control->command, relative, number & 0xff,
		      (number >> 8) & 0xff);
}

static long on_the_wire(const struct control *control, long number)
{
	return (number - control->base) / (control->scale ?: 1);
}

static struct text set_command(const struct control *control, long number)
{
	if (control->query)
		return format(control->command, on_the_wire(control, number));
	if (control->flags & SIGNED)
		return nec_adjustment(control, false, number);
	return format("%s '%s%s%0*lX'", control->command, control->source ? "i" : "",
		      control->source ?: "", control->flags & WIDE ? 4 : 2, number);
}

/* Per source, Digital View has only a set; and it steps only by one. */
static struct text step_command(const struct control *control, long step, long result)
{
	if (control->flags & SIGNED)
		return nec_adjustment(control, true, step);
	if (control->source || labs(step) > 1)
		return set_command(control, result);
	return format("%s '%c'", control->command, step > 0 ? '+' : '-');
}

static bool move_level(struct display *display, const struct control *control, const char *text,
		       const char *pattern, long result)
{
	return check_write(display, control->file, text, 0, pattern) &&
	       check_held(display, value_of(control), decimal(on_the_wire(control, result)).s) &&
	       check_read(display, control->file, decimal(result).s);
}

static bool set_level(struct display *display, const struct control *control, long number)
{
	return move_level(display, control, decimal(number).s, set_command(control, number).s,
			  number);
}

static bool step_level(struct display *display, const struct control *control, const char *text,
		       long step, long result)
{
	return move_level(display, control, text, step_command(control, step, result).s, result);
}

static bool check_reset(struct display *display, const struct control *control)
{
	if (!control->reset)
		return check_refused(display, control->file, "reset");
	return check_write(display, control->file, "reset", 0,
			   control->flags & SIGNED ?
			   set_command(control, strtol(control->reset, NULL, 10)).s :
			   format("%s 'R'", control->command).s) &&
	       check_read(display, control->file, control->reset);
}

static bool walk_level(struct display *display, const struct control *control)
{
	long min = control->min, max = control->max;

	if (control->kind != CONTROL_LEVEL)
		return true;
	/* Stepping is the same for every source, and for every level that has no step command. */
	if (control->query || (control->source && strcmp(control->source, "F1")))
		return set_level(display, control, min) && set_level(display, control, max);
	return set_level(display, control, min) &&
	       step_level(display, control, "up", 1, min + 1) &&
	       step_level(display, control, format("up %d", STRIDE).s, STRIDE, min + 1 + STRIDE) &&
	       set_level(display, control, max) &&
	       step_level(display, control, "down", -1, max - 1) &&
	       step_level(display, control, format("down %d", STRIDE).s, -STRIDE,
			  max - 1 - STRIDE) &&
	       check_reset(display, control);
}

bool walk_levels(struct display *display, const struct manual *manual)
{
	return visit_all(display, manual, walk_level);
}

static bool choose(struct display *display, const struct control *control,
		   const struct choice *choice)
{
	return check_write(display, control->file, choice->word, 0,
			   format("%s %s", control->command, choice->bytes).s) &&
	       check_held(display, value_of(control), choice->held ?: choice->word) &&
	       check_comes_to(display, control->file, choice->word);
}

/* Begin after the word in force, since writing that one would send no set. */
static bool walk_choice(struct display *display, const struct control *control)
{
	const struct choice *choices = control->choices;
	size_t count, current = 0;

	if (!has_words(control))
		return true;
	for (count = 0; choices[count].bytes; count++)
		if (sysfs_is(display->dir, control->file, choices[count].word))
			current = count;
	for (size_t i = 1; i <= count; i++)
		if (!choose(display, control, &choices[(current + i) % count]))
			return false;
	return (!control->reset || choose(display, control, &choices[(current + 1) % count])) &&
	       check_reset(display, control);
}

bool walk_choices(struct display *display, const struct manual *manual)
{
	return visit_all(display, manual, walk_choice);
}

static bool check_beyond(struct display *display, const struct control *control, long number)
{
	long lowest = control->flags & SIGNED ? INT16_MIN : 0;
	long highest = control->flags & SIGNED ? INT16_MAX : control->flags & WIDE ? 0xffff : 0xff;

	if (!(control->flags & ASSUMED) || number < lowest || number > highest)
		return check_refused(display, control->file, decimal(number).s);
	return !emulator_do(&display->emu, "range %s %ld %ld", value_of(control), lowest,
			    highest) &&
	       set_level(display, control, number);
}

static bool offers(const struct control *control, const char *word)
{
	for (const struct choice *choice = control->choices; choice && choice->word; choice++)
		if (!strcmp(choice->word, word))
			return true;
	return false;
}

static bool walk_limit(struct display *display, const struct control *control)
{
	switch (control->kind) {
	case CONTROL_LEVEL:
		return check_beyond(display, control, control->min - 1) &&
		       check_beyond(display, control, control->max + 1) &&
		       check_refused(display, control->file, "65536");
	case CONTROL_REPORT:
		return true;
	default:
		return check_refused(display, control->file, "2") &&
		       check_refused(display, control->file, "sideways") &&
		       (control->flags & ASSUMED || offers(control, "hdmi3") ||
			check_refused(display, control->file, "hdmi3"));
	}
}

bool walk_limits(struct display *display, const struct manual *manual)
{
	return visit_all(display, manual, walk_limit);
}

static bool act(struct display *display, const char *file, const char *text, const char *pattern)
{
	return check_write(display, file, text, 0, pattern) &&
	       (emulator_received(&display->emu, "%s", pattern) == 1 ||
		check_failed(display, "%s was repeated", pattern));
}

static bool walk_action(struct display *display, const struct control *control)
{
	bool good = true;

	if (control->kind != CONTROL_ACTION)
		return true;
	if (control->flags & UNUSABLE)
		return check_write(display, control->file, "1", -EBUSY, control->command);
	/* Some displays are busy for a while afterwards. */
	if (!control->choices)
		return act(display, control->file, "1", control->command) &&
		       wait_until(!sysfs_is(display->dir, "contrast", "<EBUSY>"));
	for (const struct choice *key = control->choices; key->word; key++)
		good &= act(display, control->file, key->word,
			    format("%s %s", control->command, key->bytes).s);
	return good;
}

bool walk_actions(struct display *display, const struct manual *manual)
{
	return visit_all(display, manual, walk_action);
}

static bool follows(struct display *display, const struct control *control, const char *held,
		    const char *shown)
{
	return !emulator_do(&display->emu, "set %s %s", value_of(control), held) &&
	       check_comes_to(display, control->file, shown);
}

static bool was_asked(struct display *display, const char *pattern)
{
	return emulator_received(&display->emu, "%s", pattern) ||
	       check_failed(display, "%s was never sent", pattern);
}

static bool query_level(struct display *display, const struct control *control)
{
	long level = control->max - (control->step ?: 1);

	if (control->kind != CONTROL_LEVEL)
		return true;
	if (control->flags & BLIND)
		return check_read(display, control->file, "<ENODATA>");
	if (!follows(display, control, decimal(on_the_wire(control, level)).s, decimal(level).s))
		return false;
	if (control->query)
		return was_asked(display, control->query);
	if (control->flags & SIGNED)
		return was_asked(display, format("03 05 %.2s 00 00",
						 control->command + strlen("03 10 ")).s);
	return was_asked(display, format("%s '%s%s'", control->command, control->source ? "o" : "?",
					 control->source ?: "").s);
}

static bool query_report(struct display *display, const struct control *control)
{
	return control->kind != CONTROL_REPORT ||
	       (!emulator_do(&display->emu, "%s", control->setup ?: "") &&
		check_comes_to(display, control->file, control->text) &&
		was_asked(display, control->command));
}

static bool query_choice(struct display *display, const struct control *control)
{
	const struct choice *other = control->choices;

	if (!has_words(control))
		return true;
	if (control->flags & BLIND)
		return check_read(display, control->file, "<ENODATA>");
	other += sysfs_is(display->dir, control->file, other->word);
	return follows(display, control, other->held ?: other->word, other->word);
}

/* Choices come last, because another input or standby changes what the rest reads. */
bool walk_queries(struct display *display, const struct manual *manual)
{
	bool good = visit_all(display, manual, query_level);

	good &= visit_all(display, manual, query_report);
	return visit_all(display, manual, query_choice) && good;
}

static bool dim(struct display *display, const char *file, long number, const char *pattern)
{
	emulator_mark(&display->emu);
	return !sysfs_write_int(display->backlight, file, number) &&
	       emulator_await(&display->emu, "%s", pattern) &&
	       wait_until(sysfs_is(display->dir, "backlight_sync", "done"));
}

bool walk_backlight(struct display *display, const struct manual *manual)
{
	const struct dimming *dimming = &manual->dimming;
	int max = sysfs_int(display->backlight, "max_brightness");

	if (max != dimming->max_brightness)
		return check_failed(display, "max_brightness is %d", max);
	return dim(display, "brightness", 0, dimming->lowest) &&
	       dim(display, "brightness", max, dimming->highest) &&
	       dim(display, "bl_power", FB_POWERDOWN, dimming->blank) &&
	       dim(display, "bl_power", FB_UNBLANK, dimming->unblank);
}
