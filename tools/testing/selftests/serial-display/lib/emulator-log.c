// SPDX-License-Identifier: GPL-2.0-only
/* Reading and searching the emulator's log. */
#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "emulator.h"
#include "wait.h"

#define LINE_BYTES	4096
#define PATTERN_BYTES	512
#define PRINTED_EVENTS	24
#define ANY_BYTE	(-1)
#define NSEC_PER_SEC	1000000000LL

static const char * const kinds[] = {
	[EMULATOR_REQUEST] = "rx",
	[EMULATOR_REPLY] = "tx",
	[EMULATOR_JUNK] = "junk",
};

struct pattern {
	int address;
	int bytes[EMULATOR_FRAME_MAX];
	size_t len;
	bool open_ended;
};

static int64_t parse_time(char **text)
{
	int64_t seconds = strtoll(*text, text, 10);

	return seconds * NSEC_PER_SEC + strtoll(*text + 1, text, 10) * 1000;
}

static size_t parse_logged_bytes(char **text, uint8_t *bytes)
{
	size_t len = 0;

	while (**text == ' ' && isxdigit((unsigned char)(*text)[1])) {
		uint8_t byte = strtoul(*text, text, 16);

		if (len < EMULATOR_FRAME_MAX)
			bytes[len++] = byte;
	}
	return len;
}

static void parse_event(char *text, struct emulator_event *event)
{
	*event = (struct emulator_event){ .kind = EMULATOR_JUNK, .address = -1 };
	event->start_ns = parse_time(&text);
	event->end_ns = parse_time(&text);
	text++;
	while (event->kind && strncmp(text, kinds[event->kind], strlen(kinds[event->kind])))
		event->kind--;
	text += strlen(kinds[event->kind]) + 1;
	if (*text++ == '@')
		event->address = strtol(text, &text, 10);

	event->frame_len = parse_logged_bytes(&text, event->frame);
	if (!strncmp(text, " |", 2)) {
		text += 2;
		event->command_len = parse_logged_bytes(&text, event->command);
	} else {
		event->command_len = event->frame_len;
		memcpy(event->command, event->frame, event->frame_len);
	}
}

size_t emulator_read_log(struct emulator *emu)
{
	char line[LINE_BYTES];

	clearerr(emu->log);
	while (fgets(line, sizeof(line), emu->log)) {
		/* The rest of this line is still being written. */
		if (!strchr(line, '\n')) {
			fseek(emu->log, -(long)strlen(line), SEEK_CUR);
			break;
		}
		if (emu->nr_events == emu->max_events) {
			emu->max_events = 2 * emu->max_events + 64;
			emu->events = reallocarray(emu->events, emu->max_events,
						   sizeof(*emu->events));
			if (!emu->events)
				abort();
		}
		parse_event(line, &emu->events[emu->nr_events++]);
	}
	return emu->nr_events;
}

void emulator_mark(struct emulator *emu)
{
	emulator_read_log(emu);
	emu->nr_events = 0;
}

void emulator_print_log(struct emulator *emu)
{
	size_t count = emulator_read_log(emu);

	for (size_t i = count > PRINTED_EVENTS ? count - PRINTED_EVENTS : 0; i < count; i++) {
		const struct emulator_event *event = &emu->events[i];

		printf("#   %.3f %s", (double)event->end_ns / NSEC_PER_SEC, kinds[event->kind]);
		for (size_t j = 0; j < event->frame_len; j++)
			printf(" %02x", event->frame[j]);
		putchar('\n');
	}
	fflush(stdout);
}

static bool parse_pattern(const char *text, struct pattern *pattern)
{
	bool quoted = false;
	char *end;

	*pattern = (struct pattern){ .address = -1 };
	if (*text == '@') {
		pattern->address = strtol(text + 1, &end, 10);
		text = end;
	}
	for (; *text && !pattern->open_ended && pattern->len < EMULATOR_FRAME_MAX; text++) {
		const char pair[] = { text[0], text[1], '\0' };

		if (*text == '\'') {
			quoted = !quoted;
		} else if (quoted) {
			pattern->bytes[pattern->len++] = (uint8_t)*text;
		} else if (*text == '*') {
			pattern->open_ended = true;
		} else if (!strcmp(pair, "..")) {
			pattern->bytes[pattern->len++] = ANY_BYTE;
			text++;
		} else if (strspn(pair, "0123456789abcdefABCDEF") == 2) {
			pattern->bytes[pattern->len++] = strtol(pair, NULL, 16);
			text++;
		} else if (*text != ' ') {
			return false;
		}
	}
	return !*text && !quoted;
}

int emulator_parse_bytes(const char *text, uint8_t *bytes, size_t size)
{
	struct pattern pattern;

	if (!parse_pattern(text, &pattern) || pattern.open_ended || pattern.len > size)
		return -EINVAL;
	for (size_t i = 0; i < pattern.len; i++) {
		if (pattern.bytes[i] == ANY_BYTE)
			return -EINVAL;
		bytes[i] = pattern.bytes[i];
	}
	return pattern.len;
}

static bool bytes_match(const struct pattern *pattern, const uint8_t *bytes, size_t len)
{
	if (len < pattern->len || (len > pattern->len && !pattern->open_ended))
		return false;
	for (size_t i = 0; i < pattern->len; i++)
		if (pattern->bytes[i] != ANY_BYTE && pattern->bytes[i] != bytes[i])
			return false;
	return true;
}

bool emulator_matches(const struct emulator_event *event, const char *text)
{
	struct pattern pattern;

	/* Matching nothing would let a test of "this was never sent" pass. */
	if (!parse_pattern(text, &pattern)) {
		dprintf(STDOUT_FILENO, "# \"%s\" is not a pattern\n", text);
		abort();
	}
	if (pattern.address >= 0 && pattern.address != event->address)
		return false;
	return bytes_match(&pattern, event->frame, event->frame_len) ||
	       bytes_match(&pattern, event->command, event->command_len);
}

static bool is_request(const struct emulator_event *event, const char *pattern)
{
	return event->kind == EMULATOR_REQUEST && emulator_matches(event, pattern);
}

int emulator_received(struct emulator *emu, const char *fmt, ...)
{
	size_t nr_events = emulator_read_log(emu);
	char pattern[PATTERN_BYTES];
	va_list args;
	int count = 0;

	va_start(args, fmt);
	vsnprintf(pattern, sizeof(pattern), fmt, args);
	va_end(args);
	for (size_t i = 0; i < nr_events; i++)
		count += is_request(&emu->events[i], pattern);
	return count;
}

static bool find_request(struct emulator *emu, const char *pattern, size_t *index)
{
	for (emulator_read_log(emu); *index < emu->nr_events; ++*index)
		if (is_request(&emu->events[*index], pattern))
			return true;
	return false;
}

const struct emulator_event *emulator_await(struct emulator *emu, const char *fmt, ...)
{
	char pattern[PATTERN_BYTES];
	size_t index = 0;
	va_list args;

	va_start(args, fmt);
	vsnprintf(pattern, sizeof(pattern), fmt, args);
	va_end(args);
	if (wait_until(find_request(emu, pattern, &index)))
		return &emu->events[index];
	printf("# the display never received %s\n", pattern);
	emulator_print_log(emu);
	return NULL;
}
