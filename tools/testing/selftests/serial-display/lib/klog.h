/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel log from some moment on. Other suites write there too, so name the device. */
#ifndef LIB_KLOG_H
#define LIB_KLOG_H

struct klog {
	int fd;
	char device[80];
	unsigned int count;	/* of the device's lines */
	char lines[32][200];	/* the first of them, from after the device's name */
};

/* Follow the lines of a device, such as port.serdev, from now on. 0 or a negative errno. */
int klog_start(struct klog *log, const char *device);
/* How many of its lines so far hold this text; "" counts them all. */
unsigned int klog_count(struct klog *log, const char *text);
void klog_stop(struct klog *log);

#endif
