// SPDX-License-Identifier: GPL-2.0-only
/* Byte strings, words, time and seeded randomness. */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>

#include "util.h"

void bytes_add(struct bytes *bytes, const void *data, size_t len)
{
	len = MIN(len, BYTES_MAX - bytes->len);
	memcpy(bytes->data + bytes->len, data, len);
	bytes->len += len;
}

void bytes_add_byte(struct bytes *bytes, unsigned int byte)
{
	if (bytes->len < BYTES_MAX)
		bytes->data[bytes->len++] = byte;
}

void bytes_add_hex(struct bytes *bytes, int digits, long number, bool upper_case)
{
	char text[24];

	snprintf(text, sizeof(text), upper_case ? "%0*lX" : "%0*lx", digits, number);
	bytes_add(bytes, text, strlen(text));
}

void bytes_add_random(struct bytes *bytes, size_t len)
{
	while (len--)
		bytes_add_byte(bytes, random_below(256));
}

bool bytes_are(const struct bytes *bytes, const void *data, size_t len)
{
	return bytes->len == len && !memcmp(bytes->data, data, len);
}

bool bytes_parse_hex(struct bytes *bytes, const char *text)
{
	for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
		const char pair[] = { text[0], text[1], '\0' };

		if (strspn(pair, "0123456789abcdefABCDEF") != 2 || bytes->len == BYTES_MAX)
			return false;
		bytes_add_byte(bytes, strtoul(pair, NULL, 16));
		text += 2;
	}
	return bytes->len;
}

uint8_t byte_sum(const uint8_t *data, size_t len)
{
	uint8_t sum = 0;

	while (len--)
		sum += *data++;
	return sum;
}

uint8_t byte_xor(const uint8_t *data, size_t len)
{
	uint8_t result = 0;

	while (len--)
		result ^= *data++;
	return result;
}

const struct word *word_by_name(const struct word *words, const char *name)
{
	for (; words && words->name; words++)
		if (!strcmp(words->name, name))
			return words;
	return NULL;
}

const struct word *word_by_code(const struct word *words, long code)
{
	for (; words && words->name; words++)
		if (words->code == code)
			return words;
	return NULL;
}

bool parse_value(const char *text, const struct word *words, long *value)
{
	const struct word *word = word_by_name(words, text);
	char *end;

	if (word) {
		*value = word->code;
		return true;
	}
	errno = 0;
	*value = strtol(text, &end, strncmp(text, "0x", 2) ? 10 : 16);
	return !errno && end != text && !*end;
}

char *next_word(char **text)
{
	char *word = *text + strspn(*text, " \t");
	char *end = word + strcspn(word, " \t");

	*text = end + strspn(end, " \t");
	*end = '\0';
	return word;
}

long clamp(long value, long min, long max)
{
	return MAX(min, MIN(value, max));
}

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

void *zalloc(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(EXIT_FAILURE, "cannot allocate %zu bytes", size);
	return memory;
}

/* POSIX fixes this generator, so a seed plays the same faults on every machine. */
void random_seed(long seed)
{
	srand48(seed);
}

unsigned int random_below(unsigned int limit)
{
	return drand48() * limit;
}
