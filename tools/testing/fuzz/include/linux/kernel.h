/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver's pure code uses, beyond the kernel's own tools/include. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include_next <linux/kernel.h>
#include <stdint.h>
#include <stdio.h>
#include <strings.h>

#define U8_MAX	UINT8_MAX
#define U16_MAX	UINT16_MAX
#define S16_MIN	INT16_MIN
#define S16_MAX	INT16_MAX

/* The driver divides only unsigned numbers so. */
#define DIV_ROUND_CLOSEST(n, d)	({ typeof(d) divisor = (d); ((n) + divisor / 2) / divisor; })

#define hex_asc_upper_lo(x)	("0123456789ABCDEF"[(x) & 0xf])

int hex_to_bin(unsigned char digit);
int kstrtos32(const char *text, unsigned int base, s32 *number);
int match_string(const char *const *words, size_t count, const char *word);

#endif
