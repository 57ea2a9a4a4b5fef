// SPDX-License-Identifier: GPL-2.0-only
/* NEC projectors, against their manuals. */
#include "lib/model-suite.h"

MODEL(v260x);
MODEL(nec_family);

TEST_HARNESS_MAIN
