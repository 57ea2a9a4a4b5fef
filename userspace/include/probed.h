/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's build lists here what its headers have. These have nothing optional. */
