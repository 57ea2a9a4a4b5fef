// SPDX-License-Identifier: GPL-2.0-only
/* Many displays on one port. */
#include <sys/param.h>
#include <unistd.h>

#include "bench.h"

#define ABSENT		20
#define POLL_MS		5000
#define LOOK_MS		5
/* The driver waits 500 ms for a Samsung, beyond the wire's time for 26 characters. */
#define TIMEOUT_MS	(500 + wire_ms(26, 9600))

/* Its units are called PORT-ADDRESS. */
struct chain {
	const struct subject *subject;
	const char *port;
	int first, count;
	char setup[32];
	struct display display;
	int fds[UNITS_MAX];
	/* For each unit */
	double kib, ms;
};

static struct display *unit(struct chain *chain, int index)
{
	char name[32];

	snprintf(name, sizeof(name), "%s-%d", chain->port, chain->first + index);
	display_select(&chain->display, name);
	return &chain->display;
}

static void start_chain(struct chain *chain)
{
	snprintf(chain->setup, sizeof(chain->setup), "units %d-%d", chain->first,
		 chain->first + chain->count - 1);
	NEED(!display_prepare(&chain->display, chain->port, chain->subject->model, chain->setup));

	/* At the wire's pace, the driver's first questions to 100 units would take a minute. */
	NEED(!emulator_do(&chain->display.emu, "set pacing 0"));
	chain->kib = bind_counting_memory(&chain->display) / chain->count;
	for (int i = 0; i < chain->count; i++) {
		NEED(!display_wait_state(unit(chain, i), "online"));
		chain->fds[i] = open_brightness(&chain->display);
	}
	NEED(!emulator_do(&chain->display.emu, "set pacing 1"));
}

static void stop_chain(struct chain *chain)
{
	for (int i = 0; i < chain->count; i++)
		close(chain->fds[i]);
	display_stop(&chain->display);
}

/* From the first write to the last answer */
static double time_dimming(struct chain *chain, int level)
{
	struct emulator *emu = &chain->display.emu;
	double start;

	emulator_mark(emu);
	start = clock_ms();
	for (int i = 0; i < chain->count; i++)
		dim(chain->fds[i], level);
	await_rest(unit(chain, chain->count - 1), chain->subject);
	NEED(wait_until(emulator_read_log(emu) >= 2U * chain->count));
	NEED(emulator_number(emu, "@%d get backlight", chain->first + chain->count - 1) == level);
	return ended_ms(&emu->events[emu->nr_events - 1]) - start;
}

static void measure_dimming(struct chain *chain, int samples)
{
	static struct script script;
	double times[FEW], driver;
	struct tty_port port;

	heading("%d of %s on one port", chain->count, chain->subject->model);
	start_chain(chain);
	for (int i = 0; i < samples; i++)
		times[i] = time_dimming(chain, 10 + i);
	NEED(!emulator_number(&chain->display.emu, "count gap_violations"));
	driver = median(times, samples);
	chain->ms = driver / chain->count;

	record(&script, chain->subject, &chain->display.emu, NULL);
	tty_port_start(&port, "tty", chain->subject->model, chain->setup);
	report("dimming all / wire", "ms", driver, script_wire_ms(&script), 1.2);
	report("dimming all / tty program", "ms", driver,
	       run_tty_program(&port, &script, samples).talked, 0);
	report("memory for each / 8 KiB", "KiB", chain->kib, 8, 1);
	emulator_stop(&port.emu);
}

static bool is_absent(const struct chain *chain, int address)
{
	return (address - chain->first) % (chain->count / ABSENT) == 1;
}

static void await_query_to_absent(struct chain *chain)
{
	struct emulator *emu = &chain->display.emu;
	double start = clock_ms();

	emulator_mark(emu);
	while (!emulator_read_log(emu) ||
	       !is_absent(chain, emu->events[emu->nr_events - 1].address)) {
		NEED(clock_ms() - start < WAIT_DEADLINE_MS);
		sleep_ms(LOOK_MS);
	}
}

/* Each level comes at the worst moment: just after a query that will time out. */
static void measure_wait_beside_polls(struct chain *chain)
{
	struct emulator *emu = &chain->display.emu;
	double worst = 0;

	for (int i = 0; i < chain->count; i++) {
		if (is_absent(chain, chain->first + i))
			NEED(!emulator_do(emu, "@%d power off", chain->first + i));
		NEED(!sysfs_write_int(unit(chain, i)->dir, "poll_interval_ms", POLL_MS));
	}

	for (int i = 0; i < FEW; i++) {
		int index = i * (chain->count / ABSENT);
		double start;

		await_query_to_absent(chain);
		start = clock_ms();
		dim(chain->fds[index], 40 + i);
		await_rest(unit(chain, index), chain->subject);
		worst = MAX(worst, started_ms(find_set(emu, chain->subject, 40 + i)) - start);
	}
	report("worst wait, polled, 20 absent / one timeout", "ms", worst, TIMEOUT_MS, 1);
}

void measure_bus(const struct subject *subject)
{
	static struct chain bus = { .port = "bus", .count = 16 };

	bus.subject = subject;
	measure_dimming(&bus, FEW);
	stop_chain(&bus);
}

void measure_chains(const struct subject *subject)
{
	static struct chain ten = { .port = "ten", .first = 1, .count = 10 };
	static struct chain hundred = { .port = "hundred", .first = 1, .count = 100 };

	ten.subject = subject;
	measure_dimming(&ten, FEW);
	stop_chain(&ten);

	hundred.subject = subject;
	measure_dimming(&hundred, 3);
	report("time for each / that in a chain of 10", "ms", hundred.ms, ten.ms, 1.1);
	report("memory for each / that in a chain of 10", "KiB", hundred.kib, ten.kib, 1.1);
	measure_wait_beside_polls(&hundred);
	stop_chain(&hundred);
}
