// SPDX-License-Identifier: GPL-2.0-only
/* Values as sysfs takes them, for when they must be judged without being written. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"
#include "value.h"

#define BL_POWER_OFF 4

bool value_number(const char *text, int *number)
{
	const char *digits = text + (*text == '-' || *text == '+');
	char *end;
	long value;

	errno = 0;
	value = strtol(text, &end, strncmp(digits, "0x", 2) ? 10 : 16);
	*number = (int)value;
	return isdigit((unsigned char)*digits) && !*end && !errno && *number == value;
}

bool value_step(const char *text, int *step)
{
	size_t len = strcspn(text, " ");
	int sign = len == 2 && !strncmp(text, "up", len) ? 1 :
		   len == 4 && !strncmp(text, "down", len) ? -1 : 0;

	*step = 1;
	text += len + strspn(text + len, " ");
	if (!sign || (*text && !value_number(text, step)) || *step < 1 || *step > SHRT_MAX)
		return false;
	*step *= sign;
	return true;
}

int value_scale(const struct control *control, int part, int whole)
{
	__s64 steps = (control->range.max - control->range.min) / control->step;

	return control->range.min + (int)((part * steps + whole / 2) / whole) * control->step;
}

static bool strip_unit(char *text, char unit)
{
	size_t len = strlen(text);

	if (!isdigit((unsigned char)*text) || text[len - 1] != unit)
		return false;
	text[len - 1] = '\0';
	trim(text);
	return true;
}

static bool parse_level(const struct control *control, char *text, int *level)
{
	bool percent = strip_unit(text, '%');

	if (!value_number(text, level) || (percent && *level > 100))
		return false;
	if (percent)
		*level = value_scale(control, *level, 100);
	return *level >= control->range.min && *level <= control->range.max &&
	       (*level - control->range.min) % control->step == 0;
}

static bool parse_switch(const char *text, int *on)
{
	*on = same(text, "on") || same(text, "yes") || same(text, "true");
	return *on || same(text, "off") || same(text, "no") || same(text, "false") ||
	       (value_number(text, on) && (*on == 0 || *on == 1));
}

/* Its numbers count degrees of darkness, so "on" is 0. */
static bool parse_bl_power(const char *text, int *power)
{
	*power = same(text, "off") ? BL_POWER_OFF : 0;
	return *power || same(text, "on") ||
	       (value_number(text, power) && *power >= 0 && *power <= BL_POWER_OFF);
}

static bool is_among(const char *word, const char *words)
{
	while (*words) {
		size_t len = strcspn(words, " ");

		if (len == strlen(word) && !strncmp(word, words, len))
			return true;
		words += len + strspn(words + len, " ");
	}
	return false;
}

bool value_parse(const struct control *control, const char *text, char value[TEXT_SIZE])
{
	int number = 0;
	bool valid;

	if (snprintf(value, TEXT_SIZE, "%s", text) >= TEXT_SIZE)
		return false;
	if (same(control->name, "color_temperature"))
		strip_unit(value, 'k');

	if (control->has_range)
		valid = parse_level(control, value, &number);
	else if (*control->available)
		return is_among(value, control->available);
	else if (same(control->name, "bl_power"))
		valid = parse_bl_power(value, &number);
	else
		valid = parse_switch(value, &number);
	snprintf(value, TEXT_SIZE, "%d", number);
	return valid;
}
