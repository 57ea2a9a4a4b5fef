/* SPDX-License-Identifier: GPL-2.0-only */
/* Hatteland's SCOM frames. */
#ifndef SDISP_SCOM_H
#define SDISP_SCOM_H

#include "../digitalview/digitalview.h"

/* SCOM's own commands. A row with a Digital View format travels inside MCC. */
enum scom_command {
	SCOM_BRT = DV_NR_FORMATS,
	SCOM_BZZ,
	SCOM_DST,
	SCOM_ETC,
	SCOM_MAN,
	SCOM_POT,
	SCOM_SNB,
	SCOM_TYP,
	SCOM_VER,
	SCOM_MCC,
};

extern const struct sdisp_protocol sdisp_hatteland_protocol;
extern const struct sdisp_model sdisp_scom_models[];

#endif
