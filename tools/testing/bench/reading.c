// SPDX-License-Identifier: GPL-2.0-only
/* What reading the controls costs, and what it costs a brightness. */
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "bench.h"

#define READERS		4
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

/* Each request once, with its answer: asking twice counts against the driver. */
static double needed_characters(const struct emulator *emu, double reply_time, double gap)
{
	double characters = 0;

	for (size_t i = 0; i + 1 < emu->nr_events; i += 2) {
		const struct emulator_event *request = &emu->events[i];
		bool repeated = false;

		NEED(request->kind == EMULATOR_REQUEST && request[1].kind == EMULATOR_REPLY);
		for (size_t j = 0; j < i; j += 2)
			repeated |= request->frame_len == emu->events[j].frame_len &&
				    !memcmp(request->frame, emu->events[j].frame,
					    request->frame_len);
		if (!repeated)
			characters += request->frame_len + reply_time + request[1].frame_len + gap;
	}
	NEED(characters > 0);
	return characters - gap;
}

void measure_reading(struct display *display, const char *what, double reply_time, double gap)
{
	double samples[SAMPLES];

	list_controls(display);
	for (int i = 0; i < SAMPLES; i++) {
		double start;

		sleep_ms(STALE_MS);
		emulator_mark(&display->emu);
		start = clock_ms();
		read_controls(display, 0);
		samples[i] = clock_ms() - start;
	}

	emulator_read_log(&display->emu);
	report(what, "ms", median(samples),
	       wire_ms(needed_characters(&display->emu, reply_time, gap),
		       emulator_number(&display->emu, "get baud")), 1.15);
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
void measure_dimming_beside_readers(struct display *panel)
{
	double written[SAMPLES], worst = 0, longest = 0;
	const struct emulator *emu = &panel->emu;
	int fd = open_brightness(panel), sample = 0;
	pthread_t readers[READERS];

	list_controls(panel);
	emulator_mark(&panel->emu);
	for (int i = 0; i < READERS; i++)
		NEED(!pthread_create(&readers[i], NULL, keep_reading, panel));
	for (int i = 0; i < SAMPLES; i++) {
		sleep_ms(REST_MS + 3 * i);
		written[i] = clock_ms();
		dim(fd, 100 + i);
	}
	stopping = true;
	for (int i = 0; i < READERS; i++)
		pthread_join(readers[i], NULL);
	close(fd);
	await_rest(panel);

	for (size_t i = 0; i + 1 < emu->nr_events; i += 2)
		longest = MAX(longest, ended_ms(&emu->events[i + 1]) - started_ms(&emu->events[i]));
	for (size_t i = 0; i < emu->nr_events && sample < SAMPLES; i++) {
		if (emu->events[i].kind == EMULATOR_REQUEST &&
		    emulator_matches(&emu->events[i], "e0 .. ..")) {
			worst = MAX(worst, started_ms(&emu->events[i]) - written[sample]);
			sample++;
		}
	}
	NEED(sample == SAMPLES);
	report("worst wait beside readers / longest exchange", "ms", worst, longest, 1);
}
