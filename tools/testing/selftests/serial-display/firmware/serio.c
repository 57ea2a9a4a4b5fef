// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays on a tty, described through new_display as the helper does it.
 *
 * Modules: busy-adapter
 * Needs: every-kernel
 */
#include <glob.h>
#include <linux/serio.h>
#include <linux/tty.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>

#include "lib/check.h"
#include "lib/harness.h"
#include "lib/rig.h"

#define PROTOCOL	0xd5
#define ADAPTER		"/sys/module/busy_adapter/parameters"
#define HM20T07		"compatible=hatteland,hm-20t07 poll-interval-ms=0 "

FIXTURE(tty) {
	struct display display;
	char port[64];	/* the serio device in sysfs */
	pid_t holder;
};

/* serport keeps a port for as long as a process sits in read(). */
static int hold_port(const char *tty, unsigned int id)
{
	unsigned long type = PROTOCOL | id << 8;
	int fd = open(tty, O_RDWR | O_NOCTTY), ldisc = N_MOUSE;
	char byte;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	return ioctl(fd, TIOCSETD, &ldisc) || ioctl(fd, SPIOCSTYPE, &type) || read(fd, &byte, 1);
}

static bool find_port(char *port, size_t size, unsigned int id)
{
	bool found = false;
	char hex[8];
	glob_t ports;

	snprintf(hex, sizeof(hex), "%02x", id);
	if (glob("/sys/bus/serio/devices/*", 0, NULL, &ports))
		return false;
	for (size_t i = 0; i < ports.gl_pathc && !found; i++) {
		snprintf(port, size, "%s", ports.gl_pathv[i]);
		found = sysfs_is(port, "id/id", hex) && sysfs_exists(port, "new_display");
	}
	globfree(&ports);
	return found;
}

/* @near and @far are the ends of a cable, or NULL for a pty. */
static bool attach(FIXTURE_DATA(tty) * self, const char *near, const char *far, const char *model,
		   const char *setup)
{
	unsigned int id = getpid() % 255 + 1;

	if (emulator_start(&self->display.emu, far, model, setup))
		return false;
	self->holder = fork();
	if (!self->holder)
		_exit(hold_port(near ?: self->display.emu.pty, id));
	return wait_until(find_port(self->port, sizeof(self->port), id));
}

static int add(FIXTURE_DATA(tty) * self, const char *label, const char *properties)
{
	char line[200];

	snprintf(line, sizeof(line), "label=%s %s", label, properties);
	display_select(&self->display, label);
	return sysfs_write(self->port, "new_display", line);
}

#define ADD_ONLINE(label, properties) do {				\
	ASSERT_EQ(0, add(self, label, properties));			\
	ASSERT_EQ(0, display_wait_state(&self->display, "online"));	\
} while (0)

FIXTURE_SETUP(tty)
{
	if (!sysfs_exists(ADAPTER, "."))
		ASSERT_EQ(0, system("modprobe -a serial-display-serio busy-adapter"));
}

FIXTURE_TEARDOWN(tty)
{
	sysfs_write(ADAPTER, "stuck", "0");
	kill_and_reap(self->holder);
	emulator_stop(&self->display.emu);
}

TEST_F(tty, takes_a_reply_timeout)
{
	ASSERT_TRUE(attach(self, NULL, NULL, "hm-20t07", NULL));
	ADD_ONLINE("serio-slow", HM20T07 "reply-timeout-ms=60000");
	ASSERT_EQ(0, emulator_do(&self->display.emu, "fault late ms=1500 on=8241"));
	EXPECT_TRUE(check_write(&self->display, "contrast", "40", 0, NULL));
	EXPECT_EQ(0, display_counter(&self->display, "timeouts"));
}

TEST_F(tty, takes_transmit_only_for_each_unit)
{
	ASSERT_TRUE(attach(self, NULL, NULL, "hm-20t07", "units 1,2; set reply_wire 0"));
	ADD_ONLINE("serio-deaf-1", HM20T07 "reg=1 transmit-only");
	ADD_ONLINE("serio-deaf-2", "transmit-only " HM20T07 "reg=2\n");
	EXPECT_TRUE(check_write(&self->display, "contrast", "40", 0, NULL));
	EXPECT_TRUE(check_comes_to_answer(&self->display, "@2 get contrast", "40"));
}

TEST_F(tty, refuses_bad_line_properties_by_name)
{
	static const char * const wrong[] = {
		"reply-timeout-ms=0", "reply-timeout-ms=60001", "reply-timeout-ms=3s",
		"reply-timeout-ms=-1", "reply-timeout-ms=", "reply-timeout-ms", "transmit-only=0",
	};
	char properties[120], name[32];
	struct klog log;

	ASSERT_TRUE(attach(self, NULL, NULL, "hm-20t07", NULL));
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		snprintf(properties, sizeof(properties), HM20T07 "%s", wrong[i]);
		snprintf(name, sizeof(name), "%.*s", (int)strcspn(wrong[i], "="), wrong[i]);
		ASSERT_EQ(0, klog_start(&log, strrchr(self->port, '/') + 1));
		ASSERT_EQ(-EINVAL, add(self, "serio-bad", properties))
			TH_LOG("with %s", wrong[i]);
		EXPECT_EQ(1, klog_count(&log, name))
			TH_LOG("with %s", wrong[i]);
		klog_stop(&log);
	}
	ADD_ONLINE("serio-bad", HM20T07 "reply-timeout-ms=1");
}

/* They describe the line, so its units cannot differ in them. */
TEST_F(tty, refuses_units_that_disagree_about_the_line)
{
	ASSERT_TRUE(attach(self, NULL, NULL, "hm-20t07", "units 1,2"));
	ADD_ONLINE("serio-odd-1", HM20T07 "reg=1 reply-timeout-ms=3500");
	EXPECT_EQ(-EINVAL, add(self, "serio-odd-2", HM20T07 "reg=2 reply-timeout-ms=900"));
	EXPECT_EQ(-EINVAL,
		  add(self, "serio-odd-2", HM20T07 "reg=2 reply-timeout-ms=3500 transmit-only"));
	ADD_ONLINE("serio-odd-2", HM20T07 "reg=2 reply-timeout-ms=3500");
}

/* A busy machine may pause for long between two transfers. */
#define ATTACH_ADAPTER() \
	ASSERT_TRUE(attach(self, "/dev/ttyBUSY0", "/dev/ttyBUSY1", "hm-20t07", \
			   "set frame_timeout_ms 5000; set contrast 1"))

TEST_F(tty, waits_for_an_adapter_that_refuses_bytes)
{
	int before = sysfs_int(ADAPTER, "refusals");

	ATTACH_ADAPTER();
	ADD_ONLINE("serio-busy", HM20T07);
	EXPECT_TRUE(check_write(&self->display, "contrast", "128", 0,
				"07 ff 4d 43 43 04 22 82 41 38 30 d4"));
	EXPECT_LT(before, sysfs_int(ADAPTER, "refusals"));
	EXPECT_EQ(0, emulator_number(&self->display.emu, "count junk"));
}

TEST_F(tty, gives_up_on_one_that_never_takes_them)
{
	struct display *display = &self->display;

	ATTACH_ADAPTER();
	ADD_ONLINE("serio-stuck", HM20T07);
	ASSERT_EQ(0, sysfs_write(ADAPTER, "stuck", "1"));
	EXPECT_TRUE(check_write(display, "contrast", "40", -ETIMEDOUT, NULL));

	ASSERT_EQ(0, sysfs_write(ADAPTER, "stuck", "0"));
	ASSERT_EQ(0, sysfs_write(display->backlight, "brightness", "23"));
	EXPECT_TRUE(check_comes_to_answer(display, "get backlight", "23"));
	EXPECT_EQ(0, emulator_number(&display->emu, "count contrast"));
}

TEST_HARNESS_MAIN
