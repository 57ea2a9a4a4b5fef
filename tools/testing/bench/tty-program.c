// SPDX-License-Identifier: GPL-2.0-only
/* The baseline: open the tty, send a command, and wait for its answer. */
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "bench.h"

#define UART2_TTY	"/sys/bus/pci/devices/0000:00:06.0/*/*/tty/*"
#define REPLY_LENGTH	5

static double set_level(const char *tty, int level)
{
	double start = clock_ms();
	int fd = open(tty, O_RDWR | O_NOCTTY);
	struct termios settings = {};
	char bytes[8];

	NEED(fd >= 0 && !tcgetattr(fd, &settings));
	cfmakeraw(&settings);
	cfsetspeed(&settings, B2400);
	settings.c_cflag |= CLOCAL;
	settings.c_cc[VMIN] = REPLY_LENGTH;
	NEED(!tcsetattr(fd, TCSANOW, &settings));

	snprintf(bytes, sizeof(bytes), "\340%02X", level & 0xff);
	NEED(write(fd, bytes, 3) == 3 && read(fd, bytes, REPLY_LENGTH) == REPLY_LENGTH);
	close(fd);
	return clock_ms() - start;
}

struct tty_times measure_tty_program(void)
{
	struct tty_times times = {};
	double samples[SAMPLES];
	struct emulator emu;
	char tty[32];
	glob_t found;

	NEED(!glob(UART2_TTY, 0, NULL, &found));
	snprintf(tty, sizeof(tty), "/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	NEED(!emulator_start(&emu, "/dev/ports/uart2", "dvs-1600", NULL));

	for (int i = 0; i < SAMPLES; i++)
		samples[i] = set_level(tty, i);
	times.one_set = median(samples);

	for (int level = 1; level <= BURST; level++)
		times.burst += set_level(tty, level);
	NEED(emulator_number(&emu, "get backlight") == BURST);

	emulator_stop(&emu);
	return times;
}
