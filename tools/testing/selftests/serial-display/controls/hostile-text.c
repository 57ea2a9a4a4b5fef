// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text from a display is bounded and printable in sysfs, in uevents and in the log.
 *
 * Needs: every-kernel
 */
#include <ctype.h>
#include <sys/socket.h>

#include "lib/check.h"
#include "lib/harness.h"

#define TEXT_MAX	74	/* the most that an SCOM frame carries */

FIXTURE(hostile) {
	struct display display;
};

FIXTURE_VARIANT(hostile) {
	const char *port;
	const char *model;
	const char *setup;
	const char *product_id;
};

#define HOSTILE(name, ...)	FIXTURE_VARIANT_ADD(hostile, name) { __VA_ARGS__ }
#define DIGITS			"0123456789"
#define CLEANED			"4[2J%nEVIL=1\"'`$(x)/../\\"

HOSTILE(digitalview, "hostile-dv", "dvs-1600", "hostile", CLEANED);
HOSTILE(scom, "hostile-scom", "hm-20t07", "hostile", CLEANED);
HOSTILE(nec, "hostile-nec", "np-v260x", "hostile", "4[2J%n");
HOSTILE(longest, "hostile-scom", "hm-20t07", "set product_id " DIGITS DIGITS DIGITS DIGITS DIGITS
	DIGITS DIGITS "0123", DIGITS DIGITS DIGITS "012345");

FIXTURE_SETUP(hostile)
{
	ASSERT_EQ(0, display_prepare(&self->display, variant->port, variant->model,
				     variant->setup));
}

FIXTURE_TEARDOWN(hostile)
{
	display_stop(&self->display);
}

static bool is_printable(const char *text)
{
	while (isprint((unsigned char)*text))
		text++;
	return !*text;
}

/* Returns how many events there were, or -1 if one of them is unclean. */
static int count_clean_uevents(int fd, const char *name)
{
	char event[4096];
	int count = 0;
	ssize_t len;

	while ((len = recv(fd, event, sizeof(event) - 1, MSG_DONTWAIT)) > 0) {
		event[len] = '\0';
		if (!strstr(event, name))
			continue;
		for (const char *line = event; line < event + len; line += strlen(line) + 1)
			if (!is_printable(line) || !strncmp(line, "EVIL=", strlen("EVIL=")))
				return -1;
		count++;
	}
	return count;
}

TEST_F(hostile, is_made_harmless)
{
	static const char * const files[] = {
		"product_id", "firmware_version", "serial_number", "manufacturer",
	};
	struct display *display = &self->display;
	int uevents = uevent_listen();
	struct klog log;

	ASSERT_LE(0, uevents);
	ASSERT_EQ(0, klog_start(&log, display->port.serdev));
	ASSERT_EQ(0, display_bind(display));
	ASSERT_EQ(0, display_wait_state(display, "online"));

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		const char *text = sysfs_text(display->dir, files[i]);

		EXPECT_TRUE(is_printable(text));
		EXPECT_GE(TEXT_MAX, strlen(text));
	}
	EXPECT_TRUE(check_read(display, "product_id", variant->product_id));
	EXPECT_TRUE(check_write(display, "contrast", "100", 0, NULL));
	EXPECT_LT(0, count_clean_uevents(uevents, display->name));
	/* /dev/kmsg shows what is not printable as \xNN. */
	EXPECT_EQ(0, klog_count(&log, "\\x"));
	klog_stop(&log);
	close(uevents);
}

TEST_HARNESS_MAIN
