/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ASM_BYTEORDER_H
#define CTL_ASM_BYTEORDER_H

#include <endian.h>

#define cpu_to_be16 htobe16
#define be16_to_cpu be16toh
#define le16_to_cpu le16toh
#define le32_to_cpu le32toh

#endif
