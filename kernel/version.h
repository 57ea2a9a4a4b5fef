/* SPDX-License-Identifier: GPL-2.0-only */
/* Of the modules, the helper and the packages alike */
#ifndef SDISP_VERSION_H
#define SDISP_VERSION_H

#define SDISP_VERSION	"0.2.0"

#endif
