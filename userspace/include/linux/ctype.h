/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINUX_CTYPE_H
#define CTL_LINUX_CTYPE_H

#include <ctype.h>

#endif
