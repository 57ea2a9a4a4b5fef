/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Checks on a running display that say what went wrong as KTAP comments, so that
 * a row of a table needs no message of its own. Each returns whether it holds.
 */
#ifndef LIB_CHECK_H
#define LIB_CHECK_H

#include "display.h"

#define MAX_WORDS	256

struct words {
	char list[MAX_WORDS][64];
	size_t count;
};

/* Print the complaint and the end of the emulator's log. Returns false. */
bool check_failed(struct display *display, const char *fmt, ...) __printf(2, 3);

/* Writing gives @error and, unless it is NULL, sends @pattern. Marks the log first. */
bool check_write(struct display *display, const char *file, const char *text, int error,
		 const char *pattern);
/* Writing gives EINVAL and nothing reaches the display. */
bool check_refused(struct display *display, const char *file, const char *text);
/* The file shows @text, or an error as in "<ENODATA>": now, or before the deadline. */
bool check_read(struct display *display, const char *file, const char *text);
bool check_comes_to(struct display *display, const char *file, const char *text);
/* The emulator's value is @text. */
bool check_held(struct display *display, const char *value, const char *text);
/* Before the deadline, the emulator answers a control command with @text. */
bool check_comes_to_answer(struct display *display, const char *command, const char *text);

void words_add(struct words *words, const char *fmt, ...) __printf(2, 3);
bool words_have(const struct words *words, const char *word);
/* Whether the two hold the same words, in any order. */
bool check_same_words(const char *what, const struct words *expected, const struct words *got);
/* The files that the driver has made for the display, as paths from its directory. */
void list_files(const struct display *display, struct words *files);

#endif
