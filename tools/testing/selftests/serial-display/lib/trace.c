// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sysfs.h"
#include "trace.h"

#define MODULE	"/sys/module/serial_display"

static const char *instance(void)
{
	static char dir[128];

	snprintf(dir, sizeof(dir), "/sys/kernel/tracing/instances/%s",
		 program_invocation_short_name);
	return dir;
}

int trace_start(const char *event, const char *filter)
{
	char dir[256];

	if (mkdir(instance(), 0700) && errno != EEXIST)
		return -errno;
	snprintf(dir, sizeof(dir), "%s/events/%s", instance(), event);
	return sysfs_write(dir, "filter", filter ?: "0") ?: sysfs_write(dir, "enable", "1");
}

/* By address, since the whole kernel's would overflow the buffer. */
int trace_allocations(void)
{
	unsigned long text = strtoul(sysfs_text(MODULE "/sections", ".text"), NULL, 16);
	unsigned long size = sysfs_int(MODULE, "coresize");
	char filter[80];

	snprintf(filter, sizeof(filter), "call_site >= %#lx && call_site < %#lx", text,
		 text + size);
	return trace_start("kmem/kmalloc", filter) ?: trace_start("kmem/kmem_cache_alloc", filter);
}

long trace_sum(const char *text, const char *field)
{
	int fd = sysfs_open(instance(), "trace", O_RDONLY);
	char line[512];
	long sum = 0;
	FILE *trace;

	if (fd < 0)
		return fd;
	trace = fdopen(fd, "r");
	while (fgets(line, sizeof(line), trace)) {
		if (!strstr(line, text))
			continue;
		if (!field)
			sum++;
		else if (strstr(line, field))
			sum += atol(strstr(line, field) + strlen(field));
	}
	fclose(trace);
	return sum;
}

long trace_count(const char *text)
{
	return trace_sum(text, NULL);
}

void trace_stop(void)
{
	rmdir(instance());
}
