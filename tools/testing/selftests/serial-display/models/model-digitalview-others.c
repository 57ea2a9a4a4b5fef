// SPDX-License-Identifier: GPL-2.0-only
/* Digital View's ALR, SVX and SP boards, against their manuals. */
#include "lib/model-suite.h"

MODEL(alr1400);
MODEL(alr1920);
MODEL(svx4096);
MODEL(sp1920);

TEST_HARNESS_MAIN
