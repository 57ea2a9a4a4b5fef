// SPDX-License-Identifier: GPL-2.0-only
/* usage: bench RESULTS PART...  Runs the measures in turn, on an idle guest. */
#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

/* Lines of "MEASURED BASELINE UNIT WHAT" that run.sh has taken, and of headings */
#define HOST_FIGURES	"/selftests/host-figures"

enum { DVS_1600, HM_20T07, NP_V260X, DM55E, LG_75UH5F, BDL3550Q, X841UHD, ME651 };

static const struct subject subjects[] = {
	[DVS_1600] = { "dvs-1600", "e0 '%02X'" },
	[HM_20T07] = { "hm-20t07", "'BRT' %02x", .reply_time = 2.5, .gap = 5, .pacing_ms = 250 },
	[NP_V260X] = { "np-v260x", "03 10 00 ff 00 %02x 00", .gap_ms = 100 },
	[DM55E] = { "dm55e", "58 01 %02x" },
	[LG_75UH5F] = { "75uh5f-h", "'mg %02x'" },
	[BDL3550Q] = { "bdl3550q", "32 %02x *" },
	[X841UHD] = { "x841uhd", "'E0010%04X'" },
	[ME651] = { "me651", "'E0010%04X'", .gap_ms = 600 },
};

static struct script set, queries;

static void measure_memory(struct display *prepared)
{
	report("memory, with its port / 8 KiB", "KiB", bind_counting_memory(prepared), 8, 1);
}

static void measure_reading(struct display *display, const struct subject *subject,
			    struct tty_port *port)
{
	double driver = time_reading(display, subject, &queries);

	report("every control / wire", "ms", driver, script_wire_ms(&queries), 1.15);
	report("every control / tty program", "ms", driver,
	       run_tty_program(port, &queries, 3).talked, 0);
}

static void measure_panel(void)
{
	const struct subject *subject = &subjects[DVS_1600];
	struct tty_port port;
	struct display panel;
	double driver;

	heading("%s", subject->model);
	prepare_model(&panel, subject->model, NULL);
	measure_memory(&panel);
	tty_port_start(&port, "tty", subject->model, NULL);

	measure_blocking(&panel, subject);
	driver = time_idle_write(&panel, subject, &set, SAMPLES);
	report("idle write / wire", "ms", driver, wire_ms(set.steps->request.frame_len, set.baud),
	       1.15);
	measure_reading(&panel, subject, &port);
	measure_burst(&panel, &set, &port);
	measure_set_rate(&panel, subject);
	measure_dimming_beside_readers(&panel, subject);
	measure_idle(&panel);
	measure_receiving(&panel);

	emulator_stop(&port.emu);
	display_stop(&panel);
}

static void measure_vendor(struct display *display, const struct subject *subject)
{
	static const char *const status[] = { "power_state", "volume", "mute", "input", NULL };
	static const char *const video[] = {
		"saturation", "contrast", "sharpness", "hue", "black_level", NULL
	};
	struct tty_port port;

	NEED(!display_wait_state(display, "online"));
	tty_port_start(&port, "tty", subject->model, NULL);
	/* The first level may take more exchanges than the rest. */
	time_idle_write(display, subject, &set, 2);
	measure_burst(display, &set, &port);

	/* Where each query needs a pause, that is all that there would be to see. */
	if (!subject->gap_ms)
		measure_reading(display, subject, &port);
	if (subject == &subjects[DM55E])
		measure_shared_query(display, "queries for the four in its status / 1", status);
	if (subject == &subjects[BDL3550Q])
		measure_shared_query(display, "queries for five of the video block / 1", video);

	emulator_stop(&port.emu);
	display_stop(display);
}

static void measure_vendors(void)
{
	struct display slow;

	/* It is asked about its controls meanwhile, at less than two queries a second. */
	prepare_model(&slow, subjects[ME651].model, NULL);
	NEED(!display_bind(&slow));

	for (int i = DVS_1600 + 1; i < ME651; i++) {
		struct display display;

		heading("%s", subjects[i].model);
		prepare_model(&display, subjects[i].model, NULL);
		measure_memory(&display);
		measure_vendor(&display, &subjects[i]);
	}
	heading("%s", subjects[ME651].model);
	measure_vendor(&slow, &subjects[ME651]);
}

/* First the driver has the UART, and then the tty program. */
static void measure_uart(const char *name, const char *kind)
{
	const struct subject *subject = &subjects[DVS_1600];
	double writing, reading;
	struct tty_port port;
	struct display panel;

	heading("%s on a %s", subject->model, kind);
	NEED(!display_start(&panel, name, subject->model, NULL));
	writing = time_idle_write(&panel, subject, &set, SAMPLES);
	reading = time_reading(&panel, subject, &queries);
	display_stop(&panel);

	tty_port_start(&port, name, subject->model, NULL);
	report("idle write / wire", "ms", writing,
	       wire_ms(set.steps->request.frame_len, set.baud), 0);
	report("idle write / tty program", "ms", writing,
	       run_tty_program(&port, &set, SAMPLES).arrived, 1);
	report("every control / wire", "ms", reading, script_wire_ms(&queries), 0);
	report("every control / tty program", "ms", reading,
	       run_tty_program(&port, &queries, 3).talked, 1);
	emulator_stop(&port.emu);
}

static void measure_uarts(void)
{
	measure_uart("uart0", "PL011");
	measure_uart("uart1", "16550");
}

static void measure_shared_ports(void)
{
	measure_bus(&subjects[HM_20T07]);
	measure_chains(&subjects[DM55E]);
}

static void report_host_figures(void)
{
	FILE *file = fopen(HOST_FIGURES, "r");
	char line[128], unit[8], what[64];
	double measured, baseline;

	NEED(file);
	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%lf %lf %7s %63[^\n]", &measured, &baseline, unit, what) == 4)
			report(what, unit, measured, baseline, 1);
		else
			printf("\n%s", line);
	}
	fclose(file);
}

int main(int argc, char **argv)
{
	static const struct part {
		const char *name;
		void (*measure)(void);
	} parts[] = {
		{ "panel", measure_panel }, { "vendors", measure_vendors },
		{ "uarts", measure_uarts }, { "binding", measure_binding },
		{ "chains", measure_shared_ports },
	};

	NEED(argc >= 2 && freopen(argv[1], "w", stdout));
	setlinebuf(stdout);
	NEED(!system("modprobe bench-baselines"));
	printf("%-48s %10s %10s %7s  %s\n", "measure / baseline", "measured", "baseline", "ratio",
	       "target");

	for (const struct part *part = parts; part < parts + COUNT(parts); part++)
		for (int i = 2; i < argc; i++)
			if (!strcmp(argv[i], part->name))
				part->measure();
	report_host_figures();

	puts("finished");
	return 0;
}
