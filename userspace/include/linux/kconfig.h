/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINUX_KCONFIG_H
#define CTL_LINUX_KCONFIG_H

#define IS_ENABLED(...) 0

#endif
