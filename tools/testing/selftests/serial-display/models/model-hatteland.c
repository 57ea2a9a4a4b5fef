// SPDX-License-Identifier: GPL-2.0-only
/* Hatteland displays, against their manuals. */
#include "lib/model-suite.h"

MODEL(hm20t07);
MODEL(series1);
MODEL(scom_family);

TEST_HARNESS_MAIN
