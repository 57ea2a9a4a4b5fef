// SPDX-License-Identifier: GPL-2.0-only
/* A bad property fails the probe with one line that starts with its name. */
#include "lib/harness.h"

FIXTURE(bad) {
	struct display owner;	/* of a label that another node wants */
	struct port port;
	struct klog log;
};

FIXTURE_VARIANT(bad) {
	const char *port;
	const char *property;
	int error;
};

#define BAD(name, ...) FIXTURE_VARIANT_ADD(bad, name) { __VA_ARGS__ }

BAD(speed_zero,		"bad-speed-zero",	 "current-speed",	EINVAL);
BAD(speed_empty,	"bad-speed-empty",	 "current-speed",	EINVAL);
BAD(default_high,	"bad-default-high",	 "default-brightness",	EINVAL);
BAD(default_above_max,	"bad-default-above-max", "default-brightness",	EINVAL);
BAD(max_zero,		"bad-max-zero",		 "max-brightness",	EINVAL);
BAD(max_high,		"bad-max-high",		 "max-brightness",	EINVAL);
BAD(source,		"bad-source",		 "brightness-source",	EINVAL);
BAD(poll_short,		"bad-poll-short",	 "poll-interval-ms",	EINVAL);
BAD(poll_long,		"bad-poll-long",	 "poll-interval-ms",	EINVAL);
BAD(label_empty,	"bad-label-empty",	 "label",		EINVAL);
BAD(label_slash,	"bad-label-slash",	 "label",		EINVAL);
BAD(label_dot,		"bad-label-dot",	 "label",		EINVAL);
BAD(label_dots,		"bad-label-dots",	 "label",		EINVAL);
BAD(label_newline,	"bad-label-newline",	 "label",		EINVAL);
BAD(label_long,		"bad-label-long",	 "label",		EINVAL);
BAD(label_taken,	"bad-label-taken",	 "label",		EEXIST);
BAD(reg_high,		"bad-reg-high",		 "reg",			EINVAL);
BAD(reg_missing,	"bad-reg-missing",	 "reg",			EINVAL);
BAD(reg_twice,		"bad-reg-twice",	 "reg",			EEXIST);

FIXTURE_SETUP(bad)
{
	ASSERT_EQ(0, port_find(&self->port, variant->port));
	ASSERT_EQ(0, klog_start(&self->log, self->port.serdev));
	ASSERT_EQ(0, display_prepare(&self->owner, "bad-owner", NULL, NULL));
	ASSERT_EQ(0, display_bind(&self->owner));
}

FIXTURE_TEARDOWN(bad)
{
	port_reset(&self->port);
	display_stop(&self->owner);
	klog_stop(&self->log);
}

TEST_F(bad, fails_the_probe_with_one_line)
{
	unsigned int from_driver_core;

	EXPECT_EQ(-variant->error, port_bind(&self->port));
	EXPECT_FALSE(port_is_bound(&self->port));
	EXPECT_FALSE(sysfs_exists(self->port.dir, "backlight"));
	EXPECT_FALSE(sysfs_exists(self->port.dir, "serial-display"));
	EXPECT_FALSE(sysfs_exists(self->port.dir, "unit1"));
	EXPECT_EQ(0, port_near_baud(&self->port));
	EXPECT_TRUE(sysfs_exists(self->owner.backlight, "brightness"));

	from_driver_core = klog_count(&self->log, "probe with driver");
	ASSERT_EQ(1, klog_count(&self->log, "") - from_driver_core);
	EXPECT_EQ(0, strncmp(self->log.lines[0], variant->property, strlen(variant->property)))
		TH_LOG("the line is: %s", self->log.lines[0]);
}

TEST_HARNESS_MAIN
