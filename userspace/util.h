/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_UTIL_H
#define CTL_UTIL_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

/* The request itself is wrong, so trying it again will not help. */
#define EXIT_USAGE 2

__s64 now_ms(void);
void sleep_ms(long ms);
bool same(const char *a, const char *b);
void copy_printable(char *text, size_t size, const void *bytes, size_t len);
char *trim(char *text);
char *lower(char *text);
/* reallocarray(), but it exits when memory runs out. */
void *resize(void *array, size_t count, size_t size);
unsigned int parse_number(const char *what, const char *text, unsigned int min, unsigned int max);

/* These return 0 or a negative errno. A failed read leaves an empty string. */
int read_file(const char *dir, const char *name, char *value, size_t size);
/* The same for a file that may hold text from a display: see copy_printable(). */
int read_text(const char *dir, const char *name, char *value, size_t size);
int write_file(const char *dir, const char *name, const char *value);

#endif
