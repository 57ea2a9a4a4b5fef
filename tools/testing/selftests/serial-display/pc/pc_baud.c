// SPDX-License-Identifier: GPL-2.0-only
/*
 * attach on a UART that would not run at the rate that it is asked for.
 *
 * Guest: pc
 * Needs: uarts
 */
#include <fcntl.h>
#include <linux/serial.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define SPARE "/dev/ttyS4"

/* Swaps the port's clock and speed flags for these, as setserial would. */
static bool swap_setup(int *baud_base, int *speed_flags)
{
	struct serial_struct old = {}, new;
	int fd = open(SPARE, O_RDWR | O_NOCTTY | O_NONBLOCK);
	bool ok = !ioctl(fd, TIOCGSERIAL, &old);

	new = old;
	new.baud_base = *baud_base;
	new.flags = (old.flags & ~ASYNC_SPD_MASK) | *speed_flags;
	ok = ok && !ioctl(fd, TIOCSSERIAL, &new);
	close(fd);
	*baud_base = old.baud_base;
	*speed_flags = old.flags & ASYNC_SPD_MASK;
	return ok;
}

static bool attach_says(int baud_base, int speed_flags, const char *text)
{
	char line[256] = "";
	FILE *output;

	if (!swap_setup(&baud_base, &speed_flags))
		return false;
	/* The name is taken, so that attach ends even if it accepts the rate. */
	output = popen("serial-displayctl attach --model nec,np-v260x --baud 38400 --label panel "
		       SPARE " 2>&1", "r");
	if (output) {
		if (fgets(line, sizeof(line), output))
			ksft_print_msg("%s", line);
		pclose(output);
	}
	return swap_setup(&baud_base, &speed_flags) && strstr(line, text);
}

TEST(refuses_a_rate_beyond_the_clock)
{
	EXPECT_TRUE(attach_says(19200, 0, "cannot run at 38400 baud"));
}

TEST(refuses_a_rate_that_stands_for_another)
{
	EXPECT_TRUE(attach_says(115200, ASYNC_SPD_HI, "set to run at another rate"));
}

TEST_HARNESS_MAIN
