// SPDX-License-Identifier: GPL-2.0-only
/* Greets each family at each of its rates until one answers. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "probe/query.h"
#include "probe/units.h"
#include "tty.h"

struct progress {
	struct tty *tty;
	bool names_ids;
	/* The one that was answered, in the end */
	struct greeting last;
	/* What the others brought back */
	unsigned int sent, echoed, garbled;
};

static void announce(const struct progress *progress, const struct greeting *next)
{
	const struct greeting *last = &progress->last;
	unsigned int address = next->message.request.address;
	bool names_id = progress->names_ids && !is_broadcast(next->protocol, address);

	if (next->protocol == last->protocol && next->baud == last->baud &&
	    (!names_id || address == last->message.request.address))
		return;

	fprintf(stderr, "Trying %s", next->protocol->name);
	if (!progress->tty->is_remote)
		fprintf(stderr, " at %u baud", next->baud);
	if (names_id)
		fprintf(stderr, ", ID %u", address);
	fputc('\n', stderr);
}

static bool greet(const struct greeting *greeting, void *context)
{
	const struct sdisp_frame *frame = &greeting->message.frame;
	struct progress *progress = context;
	struct tty *tty = progress->tty;

	announce(progress, greeting);
	progress->last = *greeting;
	if (send_greeting(tty, &progress->last))
		return true;

	progress->sent++;
	if (tty->len == frame->length && !memcmp(tty->received, frame->bytes, tty->len))
		progress->echoed++;
	else if (tty->len)
		progress->garbled++;
	return false;
}

static void explain_failure(const struct progress *progress, const struct finding *known)
{
	const struct tty *tty = progress->tty;

	if (progress->echoed > progress->sent / 2)
		errx(EXIT_FAILURE, "%s returns what is sent, and nothing else\n"
		     "Remove the loopback plug, or look for a short between pins 2 and 3.\n"
		     "A two-wire RS-485 adapter does this too when no display answers.", tty->path);
	if (progress->echoed || progress->garbled)
		errx(EXIT_FAILURE, "%s receives bytes, but no answer in a known protocol\n%s",
		     tty->path, tty->is_remote ?
		     "Check the port's number. A serial server must have the display's baud rate,\n"
		     "and pass bytes raw, not by Telnet." :
		     "The baud rate is probably wrong. Look it up in the display's menu or manual,\n"
		     "and give it with --baud.");

	warnx("no answer on %s\n%s", tty->path, tty->is_remote ?
	      "Check the port's number, and that the display's menu allows control by LAN.\n"
	      "A serial server must have the display's baud rate." :
	      "Check that the display is on, and try the cable with pins 2 and 3 crossed.");
	if (!known->protocol)
		fprintf(stderr, "If its settings are not the factory's, give --protocol with %s.\n",
			tty->is_remote ? "--id" : "--baud or --id");
	else if (!known->count && known->protocol->last_address)
		fputs("If its menu shows an ID, give that to probe with --id.\n", stderr);
	fprintf(stderr, "A display in power-saving standby and a Digital View board with\n"
		"acknowledge switched off are silent too: attach those with --model%s.\n",
		tty->is_remote ? "" : " and --baud");
	exit(EXIT_FAILURE);
}

static struct greeting find_line(struct tty *tty, struct finding *found)
{
	struct progress progress = { .tty = tty, .names_ids = found->count };

	if (!visit_greetings(found, tty->is_remote, greet, &progress))
		explain_failure(&progress, found);

	found->protocol = progress.last.protocol;
	if (!tty->is_remote)
		found->baud = progress.last.baud;
	return progress.last;
}

void search_line(struct tty *tty, struct finding *found)
{
	find_line(tty, found);
}

void search(struct tty *tty, struct udev *udev, struct finding *found)
{
	struct greeting answered = find_line(tty, found);

	find_units(tty, &answered, found);
	for (unsigned int i = 0; i < found->count; i++) {
		struct unit *unit = &found->units[i];

		if (!models_lookup(udev, found->protocol->name, &unit->identity,
				   "SERIAL_DISPLAY_MODEL", unit->model))
			snprintf(unit->model, sizeof(unit->model), "%s",
				 family_of(found->protocol)->compatible);
	}
}
