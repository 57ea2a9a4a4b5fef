/* SPDX-License-Identifier: GPL-2.0-only */
/* The fixture of the DRM suites: a display and a host, which each test starts itself. */
#ifndef KMS_PIPELINE_H
#define KMS_PIPELINE_H

#include <linux/media-bus-format.h>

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

#define CODEC_DRIVER	"/sys/bus/platform/drivers/lvds-codec"

/* Of the host that is selected; see HOST_AND_CODEC() */
static inline int codec_unbind(const struct kms *kms)
{
	char name[sizeof(kms->device) + sizeof("-codec")];

	snprintf(name, sizeof(name), "%s-codec", kms->device);
	return sysfs_write(CODEC_DRIVER, "unbind", name);
}

/* The host goes first, as a stock panel needs. A bound codec would pin the module. */
FIXTURE_TEARDOWN(pipeline)
{
	kms_stop(&self->kms);
	codec_unbind(&self->kms);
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

/* The format that the connector takes, and the one that is asked of the host */
#define EXPECT_FORMATS(connector, host) do {						\
	char formats[32];								\
											\
	sprintf(formats, "%x %x", MEDIA_BUS_FMT_##connector, MEDIA_BUS_FMT_##host);	\
	EXPECT_STREQ(formats, sysfs_text(self->kms.dir, "bus_formats"));		\
} while (0)

#define EXPECT_CONNECTOR(type)	EXPECT_NE(NULL, strstr(self->kms.connector_name, "-" type "-"))

/* DPMS off makes @command answer @dark, and on again @lit. */
#define EXPECT_FOLLOWS_DPMS(command, dark, lit) do {					\
	EXPECT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_OFF));			\
	EXPECT_PANEL(command, dark);							\
	EXPECT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_ON));			\
	EXPECT_PANEL(command, lit);							\
} while (0)

#endif
