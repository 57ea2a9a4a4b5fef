/* SPDX-License-Identifier: GPL-2.0-only */
/* The fixture of the DRM suites: a display and a host, which each test starts itself. */
#ifndef KMS_PIPELINE_H
#define KMS_PIPELINE_H

#include "lib/check.h"
#include "lib/harness.h"
#include "kms.h"

/* The wire's time is of no interest here. */
#define QUICK	"set pacing 0; "

/* Long enough for a request that should not be made to have arrived */
#define SETTLE_MS	500

FIXTURE(pipeline) {
	struct display display;
	struct kms kms;
};

FIXTURE_SETUP(pipeline)
{
}

/* The host goes first, as a stock panel needs. */
FIXTURE_TEARDOWN(pipeline)
{
	kms_stop(&self->kms);
	display_stop(&self->display);
}

#define START(port, host, model, setup) do {						\
	ASSERT_EQ(0, display_start(&self->display, port, model, QUICK setup));		\
	ASSERT_EQ(0, kms_open(&self->kms, host));					\
	ASSERT_EQ(0, kms_modeset(&self->kms));						\
} while (0)

#define EXPECT_PANEL(command, answer) \
	EXPECT_TRUE(check_comes_to_answer(&self->display, command, answer))

#define EXPECT_PROPERTY(name, value) \
	EXPECT_TRUE(wait_until(kms_get(&self->kms, name) == (value)))

/* DPMS off makes @command answer @dark, and on again @lit. */
#define EXPECT_FOLLOWS_DPMS(command, dark, lit) do {					\
	EXPECT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_OFF));			\
	EXPECT_PANEL(command, dark);							\
	EXPECT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_ON));			\
	EXPECT_PANEL(command, lit);							\
} while (0)

#endif
