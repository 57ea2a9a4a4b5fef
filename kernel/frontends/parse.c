// SPDX-License-Identifier: GPL-2.0-only
/* Turns what was written to a sysfs file into a request. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "parse.h"

/* Copies @buf in lower case and without the white space around it. */
int sdisp_parse_words(const char *buf, size_t count, char words[SDISP_WORDS_SIZE])
{
	size_t i;

	/* C programs often write the terminator as well. */
	while (count && (isspace(buf[count - 1]) || !buf[count - 1]))
		count--;
	for (; count && isspace(*buf); count--)
		buf++;

	if (!count || count >= SDISP_WORDS_SIZE || memchr(buf, '\0', count))
		return -EINVAL;

	for (i = 0; i < count; i++)
		words[i] = tolower(buf[i]);
	words[count] = '\0';

	return 0;
}

/* Decimal, or hex after 0x. A leading zero does not mean octal. */
int sdisp_parse_number(const char *text, s32 *number)
{
	const char *digits = text + (*text == '-' || *text == '+');

	return kstrtos32(text, strstarts(digits, "0x") ? 16 : 10, number) ? -EINVAL : 0;
}

/* Removes a unit from the end of @text, and says whether it was there. */
static bool strip_unit(char *text, char unit)
{
	size_t length = strlen(text);

	if (length < 2 || text[length - 1] != unit)
		return false;

	text[length - 1] = '\0';
	strim(text);

	return true;
}

static int parse_percent(const char *text, const struct sdisp_range *range, s32 *level)
{
	s32 percent;

	if (sdisp_parse_number(text, &percent) || percent < 0 || percent > 100)
		return -EINVAL;

	*level = sdisp_scale_to_range(range, percent, 100);

	return 0;
}

static int parse_step(const char *amount, int direction, struct sdisp_request *request)
{
	s32 steps = 1;

	if (*amount && (!isspace(*amount) || sdisp_parse_number(skip_spaces(amount), &steps)))
		return -EINVAL;
	if (steps < 1 || steps > S16_MAX)
		return -EINVAL;

	request->op = SDISP_OP_STEP;
	request->value = direction * steps;

	return 0;
}

static int parse_level(char *text, const struct sdisp_range *range,
		       struct sdisp_request *request)
{
	if (strstarts(text, "up"))
		return parse_step(text + strlen("up"), 1, request);
	if (strstarts(text, "down"))
		return parse_step(text + strlen("down"), -1, request);
	if (strip_unit(text, '%'))
		return parse_percent(text, range, &request->value);

	if (sdisp_parse_number(text, &request->value) ||
	    !sdisp_level_accepted(request->control, range, request->value))
		return -EINVAL;

	return 0;
}

/* kstrtobool() looks at two letters at most, and would take "10" or "never". */
static int parse_switch(const char *text, s32 *value)
{
	static const char *const words[] = { "off", "on", "no", "yes", "false", "true" };
	int index = match_string(words, ARRAY_SIZE(words), text);

	if (index >= 0)
		*value = index % 2;
	else if (sdisp_parse_number(text, value) || (*value != 0 && *value != 1))
		return -EINVAL;

	return 0;
}

static int parse_choice(const char *text, const struct sdisp_control *control, s32 *value)
{
	const struct sdisp_choice *choices = control->choices;
	int i;

	for (i = 0; choices[i].word; i++) {
		if (strcmp(choices[i].word, text) || choices[i].read_only)
			continue;
		if (!sdisp_choice_offered(control, i) && !(control->flags & SDISP_ASSUMED))
			break;

		*value = i;
		return 0;
	}

	return -EINVAL;
}

/* Sets the op and the value of a request whose control is filled in. */
int sdisp_parse_request(const char *buf, size_t count, const struct sdisp_range *range,
			struct sdisp_request *request)
{
	const struct sdisp_control *control = request->control;
	char text[SDISP_WORDS_SIZE];

	if (sdisp_parse_words(buf, count, text))
		return -EINVAL;

	switch (sdisp_kind(control)) {
	case SDISP_KIND_KEY:
		request->op = SDISP_OP_PRESS;
		return parse_choice(text, control, &request->value);
	case SDISP_KIND_ACTION:
		request->op = SDISP_OP_PRESS;
		return parse_switch(text, &request->value) || !request->value ? -EINVAL : 0;
	default:
		break;
	}

	if (!strcmp(text, "reset")) {
		request->op = SDISP_OP_RESET;
		return 0;
	}

	request->op = SDISP_OP_SET;
	if (control->id == SDISP_COLOR_TEMPERATURE && isdigit(*text))
		strip_unit(text, 'k');

	switch (sdisp_kind(control)) {
	case SDISP_KIND_LEVEL:
		return parse_level(text, range, request);
	case SDISP_KIND_SWITCH:
		return parse_switch(text, &request->value);
	case SDISP_KIND_CHOICE:
		return parse_choice(text, control, &request->value);
	default:
		return -EINVAL;
	}
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_parse_request);
