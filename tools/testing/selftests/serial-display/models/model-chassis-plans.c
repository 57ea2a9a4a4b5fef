// SPDX-License-Identifier: GPL-2.0-only
/* Both controllers of the Chassis Plans CPX2-173, against their manuals. */
#include "lib/model-suite.h"

MODEL(cpx2);
MODEL(cpx2_sdi);

TEST_HARNESS_MAIN
