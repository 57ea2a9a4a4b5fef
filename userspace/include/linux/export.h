/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINUX_EXPORT_H
#define CTL_LINUX_EXPORT_H

#define EXPORT_SYMBOL_GPL(...)

#endif
