/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINUX_KERNEL_H
#define CTL_LINUX_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <linux/types.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/param.h>

#define U8_MAX UINT8_MAX
#define U16_MAX UINT16_MAX
#define S16_MIN INT16_MIN
#define S16_MAX INT16_MAX

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

#undef static_assert
#define static_assert(condition) _Static_assert(condition, #condition)

#define min(a, b) ({ __auto_type first_ = (a); __auto_type second_ = (b); MIN(first_, second_); })
#define max(a, b) ({ __auto_type left_ = (a); __auto_type right_ = (b); MAX(left_, right_); })
#define min_t(type, a, b) min((type)(a), (type)(b))
#define clamp(value, low, high) min(max(value, low), high)

/* Only for numbers that are not negative */
#define DIV_ROUND_CLOSEST(n, d) ({ __auto_type by_ = (d); ((n) + by_ / 2) / by_; })

#define hex_asc_upper_lo(value) ("0123456789ABCDEF"[(value) & 0xf])

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

#endif
