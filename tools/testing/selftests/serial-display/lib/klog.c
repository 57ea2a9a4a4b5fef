// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "klog.h"

#define KEPT(log) (sizeof((log)->lines) / sizeof((log)->lines[0]))

int klog_start(struct klog *log, const char *device)
{
	memset(log, 0, sizeof(*log));
	snprintf(log->device, sizeof(log->device), " %s: ", device);
	log->fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	return log->fd < 0 || lseek(log->fd, 0, SEEK_END) < 0 ? -errno : 0;
}

static void catch_up(struct klog *log)
{
	char record[8192];

	for (;;) {
		ssize_t length = read(log->fd, record, sizeof(record) - 1);
		const char *message;

		/* EPIPE says that records were overwritten, and the next read goes on. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			return;
		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strstr(record, log->device);
		if (!message)
			continue;
		if (log->count < KEPT(log))
			snprintf(log->lines[log->count], sizeof(log->lines[0]), "%s",
				 message + strlen(log->device));
		log->count++;
	}
}

unsigned int klog_count(struct klog *log, const char *text)
{
	unsigned int i, count = 0;

	catch_up(log);
	if (!text[0])
		return log->count;
	for (i = 0; i < log->count && i < KEPT(log); i++)
		count += !!strstr(log->lines[i], text);
	return count;
}

void klog_stop(struct klog *log)
{
	close(log->fd);
}
