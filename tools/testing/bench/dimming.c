// SPDX-License-Identifier: GPL-2.0-only
/* How soon a brightness reaches the display. */
#include <sys/param.h>
#include <unistd.h>

#include "bench.h"

#define BLOCKING_SAMPLES	31
/* Long enough for the driver to have sent the level before */
#define BLOCKING_PAUSE_MS	50
#define RATE_SECONDS		3

/* In turns, so that both meet the same moods of the machine */
void measure_blocking(struct display *panel, const struct subject *subject)
{
	int inert = sysfs_open("/sys/class/backlight/inert", "brightness", O_WRONLY);
	double ours[BLOCKING_SAMPLES], theirs[BLOCKING_SAMPLES];
	int fd = open_brightness(panel);

	for (int i = 0; i < BLOCKING_SAMPLES; i++) {
		sleep_ms(BLOCKING_PAUSE_MS);
		theirs[i] = dim(inert, 100 + i);
		sleep_ms(BLOCKING_PAUSE_MS);
		ours[i] = dim(fd, 100 + i);
	}
	close(fd);
	close(inert);
	await_rest(panel, subject);

	report("a write blocks / a driver that does nothing", "ms", median(ours, BLOCKING_SAMPLES),
	       median(theirs, BLOCKING_SAMPLES), 1.2);
}

/* From the write to the whole command at the display */
double time_idle_write(struct display *display, const struct subject *subject,
		       struct script *script, size_t samples)
{
	const struct emulator_event *set = NULL;
	int fd = open_brightness(display);
	double arrived[SAMPLES];

	for (size_t i = 0; i < samples; i++) {
		double start;

		emulator_mark(&display->emu);
		sleep_ms(WAIT_STEP_MS);
		start = clock_ms();
		dim(fd, 10 + i);
		await_rest(display, subject);
		set = find_set(&display->emu, subject, 10 + i);
		arrived[i] = ended_ms(set) - start;
	}
	close(fd);

	record(script, subject, &display->emu, set);
	return median(arrived, samples);
}

/* From the last write to the final level. Each burst ends on a level that is new. */
static double time_burst(struct display *display, const struct subject *subject)
{
	int fd = open_brightness(display);
	double samples[FEW];

	for (int i = 0; i < FEW; i++) {
		double start;

		emulator_mark(&display->emu);
		for (int count = 1; count < BURST; count++)
			dim(fd, count % 64);
		start = clock_ms();
		dim(fd, 70 + i);
		await_rest(display, subject);
		samples[i] = ended_ms(find_set(&display->emu, subject, 70 + i)) - start;
	}
	close(fd);
	return median(samples, FEW);
}

void measure_burst(struct display *display, const struct script *set, struct tty_port *port)
{
	const struct subject *subject = set->subject;
	unsigned int pause_ms = MAX(subject->pacing_ms, subject->gap_ms);
	double burst = time_burst(display, subject);
	double one_set = run_tty_program(port, set, FEW).whole;

	/* It may have to wait for a level on its way, and for the pause after that. */
	if (pause_ms)
		report("burst / pacing and two exchanges", "ms", burst,
		       pause_ms + 2 * script_wire_ms(set), 1);
	else
		report("burst / three exchanges", "ms", burst,
		       3 * script_wire_ms(set) / set->count, 1);
	report("burst / tty program", "ms", burst,
	       BURST * MAX(one_set + subject->gap_ms, subject->pacing_ms), 1 / 50.0);
}

void measure_set_rate(struct display *panel, const struct subject *subject)
{
	const struct emulator *emu = &panel->emu;
	int fd = open_brightness(panel), level = 0;
	double end;

	pause_for_wear();
	emulator_mark(&panel->emu);
	for (end = clock_ms() + RATE_SECONDS * 1000; clock_ms() < end; sleep_ms(2))
		dim(fd, level++ % 200);
	close(fd);
	await_rest(panel, subject);

	NEED(emu->nr_events > 2);
	report("sets a second, under constant writes / 20", "", (emu->nr_events / 2 - 1) * 1000 /
	       (started_ms(&emu->events[emu->nr_events - 2]) - started_ms(emu->events)), 20, 1);
}
