// SPDX-License-Identifier: GPL-2.0-only
/* What reading the controls costs, and what it costs a brightness. */
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "bench.h"

#define READERS		4
#define READINGS	3
#define BETWEEN_MS	300
/* After this the driver asks the display again. */
#define STALE_MS	1000

static struct words controls;
static atomic_bool stopping;

static void list_controls(const struct display *display)
{
	static struct words files;
	char text[256];

	list_files(display, &files);
	controls.count = 0;
	for (size_t i = 0; i < files.count; i++)
		if (!strstr(files.list[i], "_available") &&
		    !sysfs_read(display->dir, files.list[i], text, sizeof(text)))
			words_add(&controls, "%s", files.list[i]);
}

static void read_controls(const struct display *display, size_t first)
{
	char text[256];

	for (size_t i = 0; i < controls.count; i++)
		NEED(!sysfs_read(display->dir, controls.list[(first + i) % controls.count], text,
				 sizeof(text)));
}

/* The files stay open, as the tty program's port does. */
double time_reading(struct display *display, const struct subject *subject, struct script *script)
{
	double samples[READINGS];
	int fds[MAX_WORDS];
	char text[256];

	list_controls(display);
	for (size_t n = 0; n < controls.count; n++)
		fds[n] = sysfs_open(display->dir, controls.list[n], O_RDONLY);

	for (int i = 0; i < READINGS; i++) {
		double start;

		sleep_ms(STALE_MS);
		emulator_mark(&display->emu);
		start = clock_ms();
		for (size_t n = 0; n < controls.count; n++)
			NEED(pread(fds[n], text, sizeof(text), 0) > 0);
		samples[i] = clock_ms() - start;
	}

	for (size_t n = 0; n < controls.count; n++)
		close(fds[n]);
	emulator_read_log(&display->emu);
	record(script, subject, &display->emu, NULL);
	return median(samples, READINGS);
}

void measure_shared_query(struct display *display, const char *what, const char *const *files)
{
	char text[256];

	sleep_ms(STALE_MS);
	emulator_mark(&display->emu);
	for (; *files; files++)
		NEED(!sysfs_read(display->dir, *files, text, sizeof(text)));
	report(what, "", emulator_received(&display->emu, "*"), 1, 1);
}

static void *keep_reading(void *display)
{
	static atomic_size_t readers;
	size_t first = readers++ * controls.count / READERS;

	while (!stopping) {
		read_controls(display, first);
		sleep_ms(WAIT_STEP_MS);
	}
	return NULL;
}

/* Each set makes every value stale, so the readers keep the line full. */
void measure_dimming_beside_readers(struct display *panel, const struct subject *subject)
{
	double written[SAMPLES], worst = 0, longest = 0;
	const struct emulator *emu = &panel->emu;
	int fd = open_brightness(panel);
	pthread_t readers[READERS];

	pause_for_wear();
	list_controls(panel);
	emulator_mark(&panel->emu);
	for (int i = 0; i < READERS; i++)
		NEED(!pthread_create(&readers[i], NULL, keep_reading, panel));
	for (int i = 0; i < SAMPLES; i++) {
		sleep_ms(BETWEEN_MS + 3 * i);
		written[i] = clock_ms();
		dim(fd, 100 + i);
	}
	stopping = true;
	for (int i = 0; i < READERS; i++)
		pthread_join(readers[i], NULL);
	close(fd);
	await_rest(panel, subject);

	for (size_t i = 0; i + 1 < emu->nr_events; i += 2)
		longest = MAX(longest, ended_ms(&emu->events[i + 1]) - started_ms(&emu->events[i]));
	for (int i = 0; i < SAMPLES; i++)
		worst = MAX(worst, started_ms(find_set(emu, subject, 100 + i)) - written[i]);
	report("worst wait beside readers / longest exchange", "ms", worst, longest, 1);
}
