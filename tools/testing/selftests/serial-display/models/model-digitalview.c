// SPDX-License-Identifier: GPL-2.0-only
/* Digital View's DVS-1600 and 41780 against their manuals, and a board that has none. */
#include "lib/model-suite.h"

MODEL(dvs1600);
MODEL(41780);
MODEL(digitalview_family);

TEST_HARNESS_MAIN
