/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_KEYFILE_H
#define CTL_KEYFILE_H

#include <stdbool.h>
#include <stddef.h>

/* Both texts are printable ASCII, without their quotes. The key is in lower case. */
struct line {
	char *key, *value;
	unsigned int number;
	/* What is wrong with it, or NULL. The caller may set this too. */
	const char *mistake;
};

struct keyfile {
	/* What messages call it. */
	const char *title;
	char *text;
	/* Without comments, blank lines and exact repeats. */
	struct line *lines;
	size_t count;
};

/*
 * Reads lines of "key = value" from a file, or standard input for "-". If that
 * fails as a whole, it says why and leaves nothing to free.
 */
bool keyfile_load(struct keyfile *file, const char *path);
void keyfile_free(struct keyfile *file);

/* Prints the mistakes with their line numbers. Returns true if there are none. */
bool keyfile_check(const struct keyfile *file);

struct line *keyfile_find(const struct keyfile *file, const char *key);

#endif
