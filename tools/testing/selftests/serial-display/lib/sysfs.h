/* SPDX-License-Identifier: GPL-2.0-only */
/* Files of one value. An int result is 0 or a negative errno; reads drop the last newline. */
#ifndef LIB_SYSFS_H
#define LIB_SYSFS_H

#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#define SYSFS_NO_NUMBER INT_MIN

/* A descriptor, or a negative errno. */
int sysfs_open(const char *dir, const char *file, int flags);
bool sysfs_exists(const char *dir, const char *file);

int sysfs_write(const char *dir, const char *file, const char *text);
int sysfs_write_int(const char *dir, const char *file, long value);
int sysfs_read(const char *dir, const char *file, char *text, size_t size);

/* The text, or the error as in "<ENODATA>". It lasts for this thread's next three calls. */
const char *sysfs_text(const char *dir, const char *file);
/* The number, or SYSFS_NO_NUMBER. */
int sysfs_int(const char *dir, const char *file);
bool sysfs_is(const char *dir, const char *file, const char *text);

#endif
