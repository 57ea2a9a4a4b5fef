// SPDX-License-Identifier: GPL-2.0-only
/*
 * LG's frames, which are text without a checksum:
 *
 *	mg 01 32 CR
 *	g 01 OK32x
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lg.h"

#define REQUEST_MAX	24
#define ID_DIGITS_MAX	3
#define OVERSIZED_BYTES	300

/* A space, then one to @most hex digits. Returns how many, or 0. */
static int parse_field(const char **text, size_t most, int *number)
{
	size_t digits = **text == ' ' ? strspn(*text + 1, "0123456789abcdefABCDEF") : 0;

	if (!digits || digits > most)
		return 0;
	*number = strtol(*text + 1, NULL, 16);
	*text += 1 + digits;
	return digits;
}

static bool parse(const uint8_t *data, size_t len, struct lg_request *request)
{
	char line[REQUEST_MAX + 1] = {};
	const char *rest = line + 2;
	int field;

	if (len > REQUEST_MAX || !islower(data[1]))
		return false;
	memcpy(line, data, len);
	*request = (struct lg_request){ .letters = { line[0], line[1] } };
	request->id_digits = parse_field(&rest, ID_DIGITS_MAX, &request->id);
	while (request->nr_fields < LG_MAX_FIELDS && parse_field(&rest, 2, &field))
		request->fields[request->nr_fields++] = field;
	return request->id_digits && request->nr_fields && *rest == '\r';
}

static int lg_frame(const uint8_t *data, size_t len)
{
	const uint8_t *end = memchr(data, '\r', len);
	struct lg_request request;

	if (!islower(data[0]))
		return -1;
	if (!end)
		return len < REQUEST_MAX ? 0 : -1;
	len = end + 1 - data;
	return parse(data, len, &request) ? (int)len : -1;
}

static void lg_unwrap(struct exchange *x)
{
	struct lg_request request = {};
	size_t data_at;

	parse(x->request.data, x->request.len, &request);
	data_at = strlen("mg ") + request.id_digits;
	if (request.id)
		x->address = request.id;
	bytes_add(&x->command, request.letters, 2);
	bytes_add(&x->command, x->request.data + data_at, x->request.len - data_at - 1);
	x->is_write = !lg_is_query(&request);
}

void lg_add_hex(struct unit *unit, struct exchange *x, struct bytes *to, int digits, long number)
{
	/* Lower case is the rule here, so that fault plays the other one. */
	bool upper = unit_get(unit, "upper_case") || fault_strikes(x, FAULT_LOWERCASE);

	bytes_add_hex(to, digits, number, upper);
}

static void add_refusal(struct unit *unit, struct exchange *x, struct bytes *to,
			enum outcome outcome)
{
	long habit = unit_get(unit, "ng_data");

	if (x->fault.code != UNSET)
		lg_add_hex(unit, x, to, 2, x->fault.code);
	else if (habit == NG_REASON)
		lg_add_hex(unit, x, to, 1, outcome == BUSY ? 3 : outcome == LACKING ? 2 : 1);
	else
		lg_add_hex(unit, x, to, 2, habit == NG_FF ? 0xff : 0x00);
}

static bool stays_silent(struct unit *unit, const struct lg_request *request, enum outcome outcome)
{
	return outcome == IGNORED || (outcome == LACKING && unit_get(unit, "lacks_silently")) ||
	       (!request->id && unit_get(unit, "id_zero") == ZERO_SILENCE);
}

static void lg_answer(struct unit *unit, struct exchange *x)
{
	bool chatty = unit_get(unit, "echoes");
	int width = unit_get(unit, "id_digits");
	struct bytes answer = {}, frame = {};
	struct lg_request request = {};
	enum outcome outcome;

	parse(x->request.data, x->request.len, &request);
	if (width && request.id_digits != snprintf(NULL, 0, "%0*x", width, request.id))
		return;
	outcome = lg_execute(unit, x, &request, &answer);
	if (stays_silent(unit, &request, outcome))
		return;
	if (outcome != DONE) {
		answer.len = 0;
		add_refusal(unit, x, &answer, outcome);
	}
	signage_inflate(x, &answer, OVERSIZED_BYTES);

	if (chatty) {
		bytes_add(&frame, x->request.data, x->request.len);
		bytes_add(&frame, "\r\n", 2);
	}
	/* The reply then passes for that to a key, or for a key, that to power. */
	bytes_add_byte(&frame, !fault_strikes(x, FAULT_FOREIGN_COMMAND) ? request.letters[1] :
			       request.letters[1] == 'c' ? 'a' : 'c');
	bytes_add_byte(&frame, ' ');
	lg_add_hex(unit, x, &frame, width ?: 2,
		   !request.id && unit_get(unit, "id_zero") == ZERO_AS_ZERO ?
		   0 : signage_sender(unit, x));
	bytes_add(&frame, outcome == DONE ? " OK" : " NG", 3);
	bytes_add(&frame, answer.data, answer.len);
	bytes_add(&frame, "x\r\n", chatty ? 3 : 1);
	signage_send(unit, x, &frame);
}

const struct protocol lg_protocol = {
	.frame = lg_frame,
	.unwrap = lg_unwrap,
	.answer = lg_answer,
	.advance = signage_advance,
	.addresses = &(const struct addresses){ .first = 1, .last = 1000, .lone = 1 },
};
