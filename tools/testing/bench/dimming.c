// SPDX-License-Identifier: GPL-2.0-only
/* How soon a brightness reaches the display. */
#include <unistd.h>

#include "bench.h"

#define BUS_SIZE	16
#define BUS_BAUD	9600
#define RATE_SECONDS	3

static const struct emulator_event *last_request(const struct emulator *emu, const char *pattern)
{
	const struct emulator_event *last = NULL;

	for (size_t i = 0; i < emu->nr_events; i++)
		if (emu->events[i].kind == EMULATOR_REQUEST &&
		    emulator_matches(&emu->events[i], pattern))
			last = &emu->events[i];
	NEED(last);
	return last;
}

double measure_idle_write(struct display *panel, const char *what)
{
	double blocked[SAMPLES], arrived[SAMPLES];
	int fd = open_brightness(panel);

	for (int i = 0; i < SAMPLES; i++) {
		double start;

		emulator_mark(&panel->emu);
		sleep_ms(WAIT_STEP_MS);
		start = clock_ms();
		blocked[i] = dim(fd, 10 + i);
		await_rest(panel);
		arrived[i] = ended_ms(last_request(&panel->emu, "e0 *")) - start;
	}
	close(fd);

	report(what, "ms", median(arrived), wire_ms(3, 2400), 1.15);
	return median(blocked);
}

/* From the last write to the final level. Each burst ends on a level that is new. */
double measure_burst(struct display *display, const char *level_name, const char *set)
{
	int fd = open_brightness(display);
	double samples[SAMPLES];

	for (int i = 0; i < SAMPLES; i++) {
		int final = 70 + i;
		double start;

		emulator_mark(&display->emu);
		for (int count = 1; count < BURST; count++)
			dim(fd, count % 64);
		start = clock_ms();
		dim(fd, final);
		await_rest(display);
		NEED(emulator_number(&display->emu, "get %s", level_name) == final);
		samples[i] = ended_ms(last_request(&display->emu, set)) - start;
	}
	close(fd);
	return median(samples);
}

void measure_set_rate(struct display *panel)
{
	int fd = open_brightness(panel), level = 0, sets;
	double end = clock_ms() + RATE_SECONDS * 1000;

	emulator_mark(&panel->emu);
	while (clock_ms() < end) {
		dim(fd, level++ % 200);
		sleep_ms(2);
	}
	close(fd);
	await_rest(panel);

	sets = emulator_received(&panel->emu, "e0 .. ..");
	NEED(sets > 1);
	report("sets a second, under constant writes / 20", "", (sets - 1) * 1000 /
	       (started_ms(last_request(&panel->emu, "e0 .. ..")) - started_ms(panel->emu.events)),
	       20, 1);
}

/* From the first write to the last answer */
static void measure_units(struct display *bus, const int fds[BUS_SIZE], int units)
{
	const struct emulator *emu = &bus->emu;
	double samples[SAMPLES], characters;
	char what[48];

	for (int i = 0; i < SAMPLES; i++) {
		double start;

		emulator_mark(&bus->emu);
		start = clock_ms();
		for (int unit = 0; unit < units; unit++)
			dim(fds[unit], units + 10 * i);
		await_rest(bus);
		NEED(emu->nr_events >= 2U * units);
		NEED(emulator_number(emu, "@%d get backlight", units - 1) == units + 10 * i);
		samples[i] = ended_ms(&emu->events[emu->nr_events - 1]) - start;
	}

	/* Every unit's request and answer are as long as the first's. */
	characters = emu->events[0].frame_len + SCOM_REPLY_TIME + emu->events[1].frame_len;
	characters = units * (characters + SCOM_GAP) - SCOM_GAP;
	snprintf(what, sizeof(what), "dimming %d of a bus / wire and gaps", units);
	report(what, "ms", median(samples), wire_ms(characters, BUS_BAUD),
	       units == BUS_SIZE ? 1.2 : 0);
}

void measure_bus(void)
{
	struct display bus;
	int fds[BUS_SIZE];

	NEED(!display_start(&bus, "bus", "hm-20t07", "units 0-15"));
	for (int unit = 0; unit < BUS_SIZE; unit++) {
		char name[16];

		snprintf(name, sizeof(name), "%d", unit);
		display_select(&bus, name);
		NEED(!display_wait_state(&bus, "online"));
		fds[unit] = open_brightness(&bus);
	}
	await_rest(&bus);

	for (int units = 1; units <= BUS_SIZE; units *= 4)
		measure_units(&bus, fds, units);
	NEED(!emulator_number(&bus.emu, "count gap_violations"));

	for (int unit = 0; unit < BUS_SIZE; unit++)
		close(fds[unit]);
	display_stop(&bus);
}
