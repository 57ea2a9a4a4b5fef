// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

__s64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (__s64)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void sleep_ms(long ms)
{
	struct timespec span = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000 };

	nanosleep(&span, NULL);
}

bool same(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

char *trim(char *text)
{
	size_t start = strspn(text, " \t\r\n"), end = strlen(text);

	while (end > start && isspace((unsigned char)text[end - 1]))
		end--;
	memmove(text, text + start, end - start);
	text[end - start] = '\0';
	return text;
}

char *lower(char *text)
{
	for (char *c = text; *c; c++)
		*c = (char)tolower((unsigned char)*c);
	return text;
}

void *resize(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		errx(EXIT_FAILURE, "out of memory");
	return array;
}

/* Text from a display ends at its first NUL, and must not steer the terminal. */
void copy_printable(char *text, size_t size, const void *bytes, size_t len)
{
	const unsigned char *byte = bytes;
	size_t i;

	for (i = 0; i < len && i + 1 < size && byte[i]; i++)
		text[i] = isprint(byte[i]) ? (char)byte[i] : '?';
	text[i] = '\0';
	trim(text);
}

unsigned int parse_number(const char *what, const char *text, unsigned int min, unsigned int max)
{
	unsigned long value;
	char *end;

	errno = 0;
	value = strtoul(text, &end, 10);
	if (!isdigit((unsigned char)*text) || *end || errno || value < min || value > max)
		errx(EXIT_USAGE, "%s is \"%s\"; give a whole number from %u to %u",
		     what, text, min, max);
	return value;
}

static int open_file(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX];
	int fd;

	if (snprintf(path, sizeof(path), "%s/%s", dir, name) >= (int)sizeof(path))
		return -ENAMETOOLONG;
	fd = open(path, flags | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

int read_file(const char *dir, const char *name, char *value, size_t size)
{
	int fd = open_file(dir, name, O_RDONLY), ret = 0;
	ssize_t len;

	value[0] = '\0';
	if (fd < 0)
		return fd;
	len = read(fd, value, size - 1);
	if (len < 0)
		ret = -errno;
	else
		value[len] = '\0';
	close(fd);
	trim(value);
	return ret;
}

int read_text(const char *dir, const char *name, char *value, size_t size)
{
	int ret = read_file(dir, name, value, size);

	copy_printable(value, size, value, size);
	return ret;
}

int write_file(const char *dir, const char *name, const char *value)
{
	int fd = open_file(dir, name, O_WRONLY | O_TRUNC), ret = 0;

	if (fd < 0)
		return fd;
	if (write(fd, value, strlen(value)) < 0)
		ret = -errno;
	close(fd);
	return ret;
}
