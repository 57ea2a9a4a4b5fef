/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SDISP_SERIO_ID_H
#define SDISP_SERIO_ID_H

/* Not allocated in <linux/serio.h>, so chosen far above the numbers that are. */
#define SERIO_SERIAL_DISPLAY	0xd5

#endif
