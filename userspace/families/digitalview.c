// SPDX-License-Identifier: GPL-2.0-only
/* Digital View: the answer is the query again, then ASCII, with nothing to end it. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "family.h"
#include "tty.h"
#include "util.h"

#define TIMEOUT_MS 500
#define TRIES 2
/* Longer than the pause between two bytes of an answer, through a USB adapter too. */
#define QUIET_MS 50
/* Among more bytes than any answer has, a match would be chance. */
#define MAX_RECEIVED 32

static const struct greeting greetings[] = {
	GREETING(2400, 1, "\xc4\x38\x31"),	/* is 81 available? */
	GREETING(2400, 1, "\xc9"),		/* input status, for boards without C4 */
	GREETING(2400, 1, "\x86?"),		/* horizontal position */
	GREETING(9600, 1, "\xc4\x38\x31"),
	GREETING(9600, 1, "\xc9"),
	GREETING(9600, 1, "\xb7"),		/* input width */
	{}
};

/* Not F6, which is a button on the CPX2-173. C4 asks about an opcode without running it. */
static const struct raw_query report[] = {
	{ "cb 30", "firmware version" },
	{ "cb 31", "PCBA number" },
	{ "81 6e", "black level, minimum" },
	{ "81 6d", "black level, maximum" },
	{ "82 41 6e", "contrast, minimum" },
	{ "82 41 6d", "contrast, maximum" },
	{ "83 6e", "saturation, minimum" },
	{ "83 6d", "saturation, maximum" },
	{ "84 6e", "hue, minimum" },
	{ "84 6d", "hue, maximum" },
	{ "80 41 3f", "volume" },
	{ "98 3f", "input" },
	{ "b3 3f", "colour temperature" },
	{ "ba", "frame rate" },
	{ "c8 3f", "power" },
	{ "c9", "input status" },
	{ "e0 3f", "backlight level" },
	{ "e1 3f", "backlight switch" },
	{ "c4 45 30", "is E0 available?" },
	{ "c4 45 35", "is E5 available?" },
	{ "c4 46 36", "is F6 available?" },
	{}
};

static size_t find_value(const struct tty *tty, const char *query, char value[TEXT_SIZE])
{
	size_t len = strlen(query);

	for (size_t at = len; at < tty->len && tty->len <= MAX_RECEIVED; at++) {
		size_t digits = 0;

		if (memcmp(tty->received + at - len, query, len))
			continue;
		while (at + digits < tty->len && isalnum(tty->received[at + digits]))
			digits++;
		if (digits) {
			copy_printable(value, TEXT_SIZE, tty->received + at, digits);
			return digits;
		}
	}
	return 0;
}

/* Returns the length of the value, which may be shorter than expected. */
static size_t ask_once(struct tty *tty, const char *query, size_t expected, char value[TEXT_SIZE])
{
	tty_send(tty, query, strlen(query), TIMEOUT_MS);
	while (tty_receive(tty))
		if (find_value(tty, query, value) >= expected)
			tty->deadline = now_ms() + QUIET_MS;
	return find_value(tty, query, value);
}

static bool ask(struct tty *tty, const char *query, size_t expected, char value[TEXT_SIZE])
{
	for (int try = 0; try < TRIES; try++)
		if (ask_once(tty, query, expected, value))
			return true;
	return false;
}

static bool greet(struct tty *tty, const struct greeting *greeting)
{
	char value[TEXT_SIZE];

	/* With no checksum, one answer could be noise. */
	return ask_once(tty, greeting->bytes, 1, value) && ask(tty, greeting->bytes, 1, value);
}

static bool ask_range(struct tty *tty, const char *min_query, const char *max_query,
		      struct range *range)
{
	char min[TEXT_SIZE], max[TEXT_SIZE];

	if (!ask(tty, min_query, 2, min) || !ask(tty, max_query, 2, max))
		return false;
	range->min = (int)strtol(min, NULL, 16);
	range->max = (int)strtol(max, NULL, 16);
	return true;
}

static bool has_saturation(struct tty *tty)
{
	char value[TEXT_SIZE];

	if (ask(tty, "\xc4\x38\x33", 1, value))
		return value[0] == '1';
	return ask(tty, "\x83?", 2, value);
}

static unsigned int describe(struct tty *tty, struct unit units[MAX_UNITS])
{
	struct identity *identity = &units[0].identity;

	units[0].address = NO_ADDRESS;
	ask(tty, "\xcb\x31", 5, identity->product_id);
	if (ask_range(tty, "\x81n", "\x81m", &identity->black_level))
		ask_range(tty, "\x82\x41n", "\x82\x41m", &identity->contrast);
	identity->has_saturation = has_saturation(tty);
	return 1;
}

const struct family digitalview_family = {
	.protocol = "digitalview",
	.compatible = "digitalview,controller",
	.vendors = (const char *const[]){ "digitalview,", "chassis-plans,", NULL },
	.greetings = greetings,
	.report = report,
	.greet = greet,
	.describe = describe,
};
