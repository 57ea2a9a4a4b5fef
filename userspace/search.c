// SPDX-License-Identifier: GPL-2.0-only
/* Greets each family at each of its rates until one answers. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "search.h"
#include "tty.h"

/* What the greetings that nobody answered brought back. */
struct tally {
	unsigned int sent, echoed, garbled;
};

/* For a rate that its manuals do not list, a family borrows its first rate's greetings. */
static unsigned int listed_rate(const struct family *family, unsigned int baud)
{
	for (const struct greeting *greeting = family->greetings; greeting->len; greeting++)
		if (greeting->baud == baud)
			return baud;
	return family->greetings->baud;
}

/* Returns the rate at which the family answered, or 0. */
static unsigned int greet_family(struct tty *tty, const struct family *family,
				 unsigned int only_baud, struct tally *tally)
{
	unsigned int announced = 0;

	if (tty->is_remote && !only_baud)
		only_baud = family->greetings->baud;

	for (const struct greeting *greeting = family->greetings; greeting->len; greeting++) {
		unsigned int baud = only_baud ? only_baud : greeting->baud;

		if (only_baud && greeting->baud != listed_rate(family, only_baud))
			continue;
		if (baud != announced && tty->is_remote)
			fprintf(stderr, "Trying %s\n", family->protocol);
		else if (baud != announced)
			fprintf(stderr, "Trying %s at %u baud\n", family->protocol, baud);
		announced = baud;

		tty_set_line(tty, baud, greeting->stop_bits);
		if (family->greet(tty, greeting))
			return baud;

		tally->sent++;
		if (tty->len == greeting->len && !memcmp(tty->received, greeting->bytes, tty->len))
			tally->echoed++;
		else if (tty->len)
			tally->garbled++;
	}
	return 0;
}

static void explain_failure(const char *path, const struct tally *tally)
{
	if (tally->echoed > tally->sent / 2)
		errx(EXIT_FAILURE, "%s returns what is sent, and nothing else\n"
		     "Remove the loopback plug, or look for a short between pins 2 and 3.\n"
		     "A two-wire RS-485 adapter does this too when no display answers.", path);
	if (tally->echoed || tally->garbled)
		errx(EXIT_FAILURE, "%s receives bytes, but no answer in a known protocol\n"
		     "Check that this is the display's port and that the levels are RS-232 at both\n"
		     "ends. If the display is set to an unusual rate, give it with --baud.", path);
	errx(EXIT_FAILURE, "no answer on %s\n"
	     "Check that the display is on, and try the cable with pins 2 and 3 crossed.\n"
	     "A projector in power-saving standby and a Digital View board with acknowledge\n"
	     "switched off are silent too: attach those with --model and --baud.", path);
}

void search(struct tty *tty, struct udev *udev, struct finding *found)
{
	const struct family *const *family;
	struct tally tally = {};
	unsigned int baud = 0;

	for (family = families; *family; family++) {
		if (!found->family || found->family == *family)
			baud = greet_family(tty, *family, found->baud, &tally);
		if (baud)
			break;
	}
	if (!baud)
		explain_failure(tty->path, &tally);

	found->family = *family;
	if (!tty->is_remote)
		found->baud = baud;
	found->count = found->family->describe(tty, found->units);
	for (unsigned int i = 0; i < found->count; i++) {
		struct unit *unit = &found->units[i];

		if (!models_lookup(udev, found->family->protocol, &unit->identity,
				   "SERIAL_DISPLAY_MODEL", unit->model))
			snprintf(unit->model, sizeof(unit->model), "%s", found->family->compatible);
	}
}
