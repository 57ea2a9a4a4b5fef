// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sysfs.h"

#define TEXT_SIZE	4096
#define TEXT_SLOTS	4

int sysfs_open(const char *dir, const char *file, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", dir, file);
	fd = open(path, flags | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

bool sysfs_exists(const char *dir, const char *file)
{
	int fd = sysfs_open(dir, file, O_PATH);

	if (fd < 0)
		return false;
	close(fd);
	return true;
}

int sysfs_write(const char *dir, const char *file, const char *text)
{
	int fd = sysfs_open(dir, file, O_WRONLY), err = 0;
	ssize_t written;

	if (fd < 0)
		return fd;
	written = write(fd, text, strlen(text));
	if (written < 0)
		err = -errno;
	else if ((size_t)written != strlen(text))
		err = -EMSGSIZE;
	close(fd);
	return err;
}

int sysfs_write_int(const char *dir, const char *file, long value)
{
	char text[24];

	snprintf(text, sizeof(text), "%ld\n", value);
	return sysfs_write(dir, file, text);
}

int sysfs_read(const char *dir, const char *file, char *text, size_t size)
{
	int fd = sysfs_open(dir, file, O_RDONLY), err = 0;
	ssize_t length;

	text[0] = '\0';
	if (fd < 0)
		return fd;
	length = read(fd, text, size - 1);
	if (length < 0)
		err = -errno;
	else if (length > 0)
		text[length - (text[length - 1] == '\n')] = '\0';
	close(fd);
	return err;
}

const char *sysfs_text(const char *dir, const char *file)
{
	static __thread char slots[TEXT_SLOTS][TEXT_SIZE];
	static __thread unsigned int next;
	char *text = slots[next++ % TEXT_SLOTS];
	int err = sysfs_read(dir, file, text, TEXT_SIZE);

	if (err)
		snprintf(text, TEXT_SIZE, "<%s>", strerrorname_np(-err));
	return text;
}

int sysfs_int(const char *dir, const char *file)
{
	char text[32], *end;
	long value;

	if (sysfs_read(dir, file, text, sizeof(text)))
		return SYSFS_NO_NUMBER;
	value = strtol(text, &end, 10);
	return end == text || *end ? SYSFS_NO_NUMBER : (int)value;
}

bool sysfs_is(const char *dir, const char *file, const char *text)
{
	return !strcmp(sysfs_text(dir, file), text);
}
