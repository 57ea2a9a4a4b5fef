// SPDX-License-Identifier: GPL-2.0-only
/* NEC: class, command, projector ID, model code and length, data, checksum. */
#include "family.h"
#include "tty.h"
#include "util.h"

enum { CLASS, COMMAND, PROJECTOR_ID, LENGTH_HIGH, LENGTH_LOW, DATA };

#define ACK 0x20
#define NAK 0xa0

#define TIMEOUT_MS 750
#define TRIES 2
#define GAP_MS 100

#define BASE_MODEL "\x00\xbf\x00\x00\x01\x00\xc0"		/* 305-1 */
#define SERIAL_NUMBER "\x00\xbf\x00\x00\x02\x01\x06\xc8"	/* 305-2 */
#define ERROR_STATUS "\x00\x88\x00\x00\x00\x88"			/* 009 */

/* Where the name stands in the answer to 305-1. */
#define NAME_OFFSET 3
#define NAME_LEN 9

/*
 * Each twice, as the bytes before it may have left the projector in the middle
 * of a frame. Not the usual 305-3: sent at 38400 baud, it can reach a Digital
 * View board at 2400 as the "down" key. A refusal identifies the family too.
 */
static const struct greeting greetings[] = {
	GREETING(38400, 2, BASE_MODEL),
	GREETING(38400, 2, BASE_MODEL),
	GREETING(19200, 1, SERIAL_NUMBER),
	GREETING(19200, 1, SERIAL_NUMBER),
	GREETING(9600, 1, SERIAL_NUMBER),
	GREETING(9600, 1, SERIAL_NUMBER),
	GREETING(4800, 1, ERROR_STATUS),
	GREETING(4800, 1, ERROR_STATUS),
	GREETING(115200, 1, BASE_MODEL),
	GREETING(115200, 1, BASE_MODEL),
	{}
};

static const struct raw_query report[] = {
	{ "00 bf 00", "305-1, base model" },
	{ "00 bf 02", "305-3, basic status" },
	{ "00 85 04", "078-5, model name" },
	{ "00 88", "009, errors" },
	{ "03 96 00 01", "037-4, lamp time" },
	{ "03 05 00 00 00", "060-1, brightness" },
	{ "03 05 01 00 00", "060-1, contrast" },
	{ "03 05 02 00 00", "060-1, colour" },
	{ "03 05 03 00 00", "060-1, hue" },
	{ "03 05 04 00 00", "060-1, sharpness" },
	{ "03 05 05 00 00", "060-1, volume" },
	{ "03 05 96 00 00", "060-1, light" },
	{ "03 04 00 00 00", "060, brightness with sub-item 00" },
	{ "03 04 00 ff 00", "060, brightness with sub-item FF" },
	{ "03 04 05 00 00", "060, volume" },
	{}
};

static size_t data_len(const __u8 *frame)
{
	return (frame[LENGTH_HIGH] & 0x0f) << 8 | frame[LENGTH_LOW];
}

static const __u8 *find_answer(const struct tty *tty, const __u8 *request)
{
	for (size_t at = 0; at + DATA < tty->len; at++) {
		const __u8 *frame = tty->received + at;
		size_t summed = DATA + data_len(frame);
		__u8 sum = 0;

		if (frame[CLASS] != (request[CLASS] | ACK) &&
		    frame[CLASS] != (request[CLASS] | NAK))
			continue;
		if (frame[COMMAND] != request[COMMAND] || at + summed >= tty->len)
			continue;
		for (size_t i = 0; i < summed; i++)
			sum += frame[i];
		if (sum == frame[summed])
			return frame;
	}
	return NULL;
}

static const __u8 *ask(struct tty *tty, const void *request, size_t len)
{
	const __u8 *answer = NULL;

	tty_send(tty, request, len, TIMEOUT_MS);
	while (!answer && tty_receive(tty))
		answer = find_answer(tty, request);
	return answer;
}

static bool greet(struct tty *tty, const struct greeting *greeting)
{
	return ask(tty, greeting->bytes, greeting->len);
}

static unsigned int describe(struct tty *tty, struct unit units[MAX_UNITS])
{
	units[0].address = NO_ADDRESS;
	for (int try = 0; try < TRIES; try++) {
		const __u8 *answer;

		sleep_ms(GAP_MS);
		answer = ask(tty, BASE_MODEL, sizeof(BASE_MODEL) - 1);
		if (answer && answer[CLASS] == ACK && data_len(answer) >= NAME_OFFSET + NAME_LEN &&
		    answer[DATA] == BASE_MODEL[DATA]) {
			copy_printable(units[0].identity.product_id, TEXT_SIZE,
				       answer + DATA + NAME_OFFSET, NAME_LEN);
			break;
		}
	}
	return 1;
}

const struct family nec_family = {
	.protocol = "nec",
	.compatible = "nec,projector",
	.vendors = (const char *const[]){ "nec,", NULL },
	.greetings = greetings,
	.report = report,
	.greet = greet,
	.describe = describe,
};
