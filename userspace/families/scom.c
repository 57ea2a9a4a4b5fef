// SPDX-License-Identifier: GPL-2.0-only
/* SCOM: attention, address, three letters, length, checksum; then data and its checksum. */
#include <string.h>

#include "family.h"
#include "tty.h"
#include "util.h"

enum { ATTENTION, ADDRESS, COMMAND, LENGTH = 5, HEADER_CHECKSUM, DATA };

#define REQUEST 0x07
#define ACK 0x06
#define NAK 0x15
#define LAST_ADDRESS 15
#define BROADCAST 0xff

/* Sixteen units answer a broadcast in turn, in 225 ms. */
#define TIMEOUT_MS 500
/* Five characters of silence must follow an answer. */
#define GAP_MS 10

/* Not TYP, whose checksum FC is Digital View's "plus" key. */
static const struct greeting greetings[] = {
	GREETING(9600, 1, "\x07\xff\x45\x54\x43\x00\x1d"),	/* ETC */
	GREETING(9600, 2, "\x07\xff\x56\x45\x52\x00\x0c"),	/* VER */
	{}
};

/* Not MCC BB, which sets the bus address on Moxa's displays. */
static const struct raw_query report[] = {
	{ "4d 41 4e", "MAN, manufacturer" },
	{ "54 59 50", "TYP, type" },
	{ "56 45 52", "VER, version" },
	{ "45 54 43", "ETC, running hours" },
	{ "44 53 54 3f", "DST, display state" },
	{ "4d 43 43 cb 30", "controller's firmware version" },
	{ "4d 43 43 cb 31", "controller's PCBA number" },
	{ "4d 43 43 81 3f", "black level" },
	{ "4d 43 43 82 41 3f", "contrast" },
	{ "4d 43 43 86 3f", "horizontal position" },
	{ "4d 43 43 98 3f", "input" },
	{ "4d 43 43 b3 3f", "colour temperature" },
	{ "4d 43 43 c9", "input status" },
	{}
};

static __u8 checksum(const __u8 *bytes, size_t len)
{
	__u8 sum = 0;

	while (len--)
		sum += *bytes++;
	return ~sum;
}

/* Finds the next sound answer from *at on. A two-wire bus also echoes our request. */
static const __u8 *next_answer(const struct tty *tty, size_t *at)
{
	for (; *at + DATA <= tty->len; (*at)++) {
		const __u8 *frame = tty->received + *at;
		size_t len = frame[LENGTH], size = DATA + (len ? len + 1 : 0);

		if ((frame[ATTENTION] != ACK && frame[ATTENTION] != NAK) ||
		    (frame[ADDRESS] > LAST_ADDRESS && frame[ADDRESS] != BROADCAST) ||
		    frame[HEADER_CHECKSUM] != checksum(frame, HEADER_CHECKSUM) ||
		    *at + size > tty->len ||
		    (len && frame[DATA + len] != checksum(frame + DATA, len)))
			continue;
		*at += size;
		return frame;
	}
	return NULL;
}

static bool greet(struct tty *tty, const struct greeting *greeting)
{
	size_t at = 0;

	tty_send(tty, greeting->bytes, greeting->len, TIMEOUT_MS);
	while (tty_receive(tty))
		;
	return next_answer(tty, &at);
}

static bool ask_type(struct tty *tty, struct unit *unit)
{
	__u8 address = unit->address == NO_ADDRESS ? BROADCAST : unit->address;
	__u8 request[DATA] = { REQUEST, address, 'T', 'Y', 'P' };

	request[HEADER_CHECKSUM] = checksum(request, HEADER_CHECKSUM);
	sleep_ms(GAP_MS);
	tty_send(tty, request, sizeof(request), TIMEOUT_MS);
	while (tty_receive(tty)) {
		const __u8 *frame;
		size_t at = 0;

		while ((frame = next_answer(tty, &at))) {
			if (frame[ATTENTION] != ACK ||
			    memcmp(frame + ADDRESS, request + ADDRESS, LENGTH - ADDRESS))
				continue;
			copy_printable(unit->identity.product_id, TEXT_SIZE,
				       frame + DATA, frame[LENGTH]);
			return true;
		}
	}
	return false;
}

static unsigned int describe(struct tty *tty, struct unit units[MAX_UNITS])
{
	bool present[BROADCAST + 1] = {}, retried = false;
	unsigned int count = 0;
	const __u8 *frame;
	size_t at = 0;

	while ((frame = next_answer(tty, &at)))
		present[frame[ADDRESS]] = true;
	for (int address = 0; address <= LAST_ADDRESS; address++)
		if (present[address])
			units[count++].address = address;
	if (!count)
		units[count++].address = NO_ADDRESS;

	/* Only one retry in all, so that a bus without TYP cannot take too long. */
	for (unsigned int i = 0; i < count; i++)
		while (!ask_type(tty, &units[i]) && !retried)
			retried = true;
	return count;
}

const struct family scom_family = {
	.protocol = "scom",
	.compatible = "hatteland,scom",
	.last_address = LAST_ADDRESS,
	.vendors = (const char *const[]){ "hatteland,", NULL },
	.greetings = greetings,
	.report = report,
	.greet = greet,
	.describe = describe,
};
