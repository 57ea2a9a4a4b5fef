// SPDX-License-Identifier: GPL-2.0-only
/* The baseline: open the tty, send each request, wait for its answer, and close the tty. */
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "bench.h"

#define BASELINES	"/sys/module/bench_baselines/parameters"

static const struct uart {
	const char *port, *device;
} uarts[] = {
	{ "tty", "platform/devices/tty" },
	{ "uart0", "amba/devices/9000000.pl011" },
	{ "uart1", "pci/devices/0000:00:05.0" },
};

void tty_port_start(struct tty_port *port, const char *name, const char *model, const char *setup)
{
	const struct uart *uart = uarts;
	char path[128];
	glob_t found;

	*port = (struct tty_port){};
	while (strcmp(uart->port, name))
		uart++;
	if (uart != uarts)
		NEED(!sysfs_write(BASELINES, "hide_display", name));

	snprintf(path, sizeof(path), "/sys/bus/%s/*:*/*:*/tty/*", uart->device);
	NEED(!glob(path, 0, NULL, &found));
	snprintf(port->tty, sizeof(port->tty), "/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	snprintf(path, sizeof(path), "/dev/ports/%s", name);
	NEED(!emulator_start(&port->emu, path, model, setup));
}

static int open_tty(const char *tty, unsigned int baud)
{
	int fd = open(tty, O_RDWR | O_NOCTTY);
	struct termios settings = {};

	NEED(fd >= 0 && !tcgetattr(fd, &settings));
	cfmakeraw(&settings);
	NEED(!cfsetspeed(&settings, baud));
	settings.c_cflag |= CLOCAL;
	settings.c_cc[VMIN] = 0;
	settings.c_cc[VTIME] = 20;
	NEED(!tcsetattr(fd, TCSANOW, &settings));
	return fd;
}

static void converse(int fd, const struct step *step)
{
	char answer[EMULATOR_FRAME_MAX];
	ssize_t length = step->request.frame_len;

	NEED(write(fd, step->request.frame, length) == length);
	for (size_t left = step->reply_len; left; left -= length) {
		length = read(fd, answer, left);
		NEED(length > 0);
	}
}

struct tty_times run_tty_program(struct tty_port *port, const struct script *script,
				 size_t samples)
{
	const struct subject *subject = script->subject;
	double gap_ms = wire_ms(subject->gap, script->baud) + subject->gap_ms;
	double arrived[SAMPLES], talked[SAMPLES], whole[SAMPLES];

	for (size_t i = 0; i < samples; i++) {
		double start, opened;
		int fd;

		emulator_mark(&port->emu);
		sleep_ms(subject->gap_ms + WAIT_STEP_MS);
		start = clock_ms();
		fd = open_tty(port->tty, script->baud);
		opened = clock_ms();
		for (size_t n = 0; n < script->count; n++) {
			if (n && gap_ms)
				usleep(gap_ms * 1000);
			converse(fd, &script->steps[n]);
		}
		talked[i] = clock_ms() - opened;
		close(fd);
		whole[i] = clock_ms() - start;

		NEED(wait_until(emulator_read_log(&port->emu) == 2 * script->count));
		arrived[i] = ended_ms(&port->emu.events[2 * script->count - 2]) - start;
	}
	return (struct tty_times){ median(arrived, samples), median(talked, samples),
				   median(whole, samples) };
}
