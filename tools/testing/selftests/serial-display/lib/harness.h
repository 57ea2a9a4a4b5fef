/* SPDX-License-Identifier: GPL-2.0-only */
/* What a suite includes: the kernel's harness and all of this library. */
#ifndef LIB_HARNESS_H
#define LIB_HARNESS_H

#include "kselftest_harness.h"

#include "display.h"
#include "klog.h"
#include "sysfs.h"
#include "trace.h"
#include "uevent.h"
#include "wait.h"

/* An emulated CPU on a busy host is slow, and a deadline in wait.h should fire first. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 300

#endif
