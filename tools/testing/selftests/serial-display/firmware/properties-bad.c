// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bad property fails the probe with one line that starts with its name.
 *
 * Needs: every-kernel
 */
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

FIXTURE_VARIANT_ADD(bad, speed_zero) { "bad-speed-zero", "current-speed", EINVAL };
FIXTURE_VARIANT_ADD(bad, speed_empty) { "bad-speed-empty", "current-speed", EINVAL };
FIXTURE_VARIANT_ADD(bad, default_high) { "bad-default-high", "default-brightness", EINVAL };
FIXTURE_VARIANT_ADD(bad, default_over) { "bad-default-over", "default-brightness", EINVAL };
FIXTURE_VARIANT_ADD(bad, max_zero) { "bad-max-zero", "max-brightness", EINVAL };
FIXTURE_VARIANT_ADD(bad, max_high) { "bad-max-high", "max-brightness", EINVAL };
FIXTURE_VARIANT_ADD(bad, source) { "bad-source", "brightness-source", EINVAL };
FIXTURE_VARIANT_ADD(bad, poll_short) { "bad-poll-short", "poll-interval-ms", EINVAL };
FIXTURE_VARIANT_ADD(bad, poll_long) { "bad-poll-long", "poll-interval-ms", EINVAL };
FIXTURE_VARIANT_ADD(bad, timeout_zero) { "bad-timeout-zero", "reply-timeout-ms", EINVAL };
FIXTURE_VARIANT_ADD(bad, timeout_long) { "bad-timeout-long", "reply-timeout-ms", EINVAL };
FIXTURE_VARIANT_ADD(bad, timeout_empty) { "bad-timeout-empty", "reply-timeout-ms", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_empty) { "bad-label-empty", "label", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_slash) { "bad-label-slash", "label", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_dot) { "bad-label-dot", "label", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_dots) { "bad-label-dots", "label", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_newline) { "bad-label-newline", "label", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_long) { "bad-label-long", "label", EINVAL };
FIXTURE_VARIANT_ADD(bad, label_taken) { "bad-label-taken", "label", EEXIST };
FIXTURE_VARIANT_ADD(bad, reg_high) { "bad-reg-high", "reg", EINVAL };
FIXTURE_VARIANT_ADD(bad, reg_missing) { "bad-reg-missing", "reg", EINVAL };
FIXTURE_VARIANT_ADD(bad, reg_twice) { "bad-reg-twice", "reg", EEXIST };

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
