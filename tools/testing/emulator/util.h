/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EMULATOR_UTIL_H
#define EMULATOR_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define BIT(n)		(1U << (n))
#define NSEC_PER_MSEC	1000000LL
#define NSEC_PER_SEC	1000000000LL
#define NEVER		INT64_MAX

#define BYTES_MAX	640

/* A frame or part of one. What does not fit is dropped. */
struct bytes {
	size_t len;
	uint8_t data[BYTES_MAX];
};

/* Lists of words end with an empty entry. */
struct word {
	const char *name;
	long code;
};

void bytes_add(struct bytes *bytes, const void *data, size_t len);
void bytes_add_byte(struct bytes *bytes, unsigned int byte);
/* As text, of at least @digits. */
void bytes_add_hex(struct bytes *bytes, int digits, long number, bool upper_case);
void bytes_add_random(struct bytes *bytes, size_t len);
bool bytes_are(const struct bytes *bytes, const void *data, size_t len);
bool bytes_parse_hex(struct bytes *bytes, const char *text);
uint8_t byte_sum(const uint8_t *data, size_t len);
uint8_t byte_xor(const uint8_t *data, size_t len);

const struct word *word_by_name(const struct word *words, const char *name);
const struct word *word_by_code(const struct word *words, long code);
/* One of @words (which may be NULL), or a number in decimal or with 0x. */
bool parse_value(const char *text, const struct word *words, long *value);
/* Cut the first blank-separated word off @text; "" when none is left. */
char *next_word(char **text);

long clamp(long value, long min, long max);
int64_t now_ns(void);
void *zalloc(size_t size);
void random_seed(long seed);
unsigned int random_below(unsigned int limit);

#endif
