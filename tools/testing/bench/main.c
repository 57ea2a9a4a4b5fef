// SPDX-License-Identifier: GPL-2.0-only
/* usage: bench RESULTS MODULE-BYTES. Runs every measure in turn, on an idle guest. */
#include <stdlib.h>

#include "bench.h"

/* E0 and two digits, and their echo with two more */
#define SET_EXCHANGE	8

static void measure_panel(const struct tty_times *tty)
{
	struct display panel;
	double burst;

	start_counting_memory(&panel);
	measure_single_writes(&panel, tty);

	burst = measure_burst(&panel, "backlight", "e0 *");
	report("burst, to the final level / three exchanges", "ms", burst,
	       wire_ms(3 * SET_EXCHANGE, 2400), 1);
	report_gain("burst, to the final level / tty program", burst, tty->burst, 50);
	measure_set_rate(&panel);

	measure_dimming_beside_readers(&panel);
	measure_reading(&panel, "every control, DVS-1600 / wire", 0);
	measure_idle(&panel);
	measure_receiving(&panel);
	display_stop(&panel);
}

/* A burst may have to wait for one exchange, the pause after it, and its own request. */
static void measure_paced_protocols(void)
{
	struct display display;

	NEED(!display_start(&display, "uart0", "hm-20t07", NULL));
	report("burst, SCOM / its pacing", "ms", measure_burst(&display, "backlight", "'BRT' *"),
	       250 + wire_ms(3 * 9, 9600), 1);
	measure_reading(&display, "every control, HM 20T07 / wire and gaps", 5);
	display_stop(&display);

	NEED(!display_start(&display, "uart4", "np-v260x", NULL));
	report("burst, NEC / its pacing", "ms", measure_burst(&display, "black_level", "03 10 *"),
	       100 + wire_ms(11 + 8 + 11, 38400), 1);
	display_stop(&display);
}

int main(int argc, char **argv)
{
	struct tty_times tty;

	NEED(argc == 3 && freopen(argv[1], "w", stdout));
	setlinebuf(stdout);
	printf("%-48s %10s %10s %8s  %s\n", "measure / baseline", "driver", "baseline", "ratio",
	       "target");

	tty = measure_tty_program();
	measure_panel(&tty);
	measure_paced_protocols();
	measure_bus();
	report("code and data without DRM / 64 KiB", "KiB", atol(argv[2]) / 1024.0, 64, 1);

	puts("finished");
	return 0;
}
