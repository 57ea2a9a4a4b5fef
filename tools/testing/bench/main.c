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
	report_gain("a brightness write blocks / tty program",
		    measure_idle_write(&panel, "idle write, to the whole command / wire"),
		    tty->one_set, 100);

	burst = measure_burst(&panel, "backlight", "e0 *");
	report("burst, to the final level / three exchanges", "ms", burst,
	       wire_ms(3 * SET_EXCHANGE, 2400), 1);
	report_gain("burst, to the final level / tty program", burst, tty->burst, 50);
	measure_set_rate(&panel);

	measure_dimming_beside_readers(&panel);
	measure_reading(&panel, "every control, DVS-1600 / wire", 0, 0);
	measure_idle(&panel);
	measure_receiving(&panel);
	display_stop(&panel);
}

/* A burst may have to wait for one exchange, the pause after it, and its own request. */
static void measure_paced_protocols(void)
{
	struct display display;

	NEED(!display_start(&display, "marine", "hm-20t07", NULL));
	report("burst, SCOM / its pacing", "ms", measure_burst(&display, "backlight", "'BRT' *"),
	       250 + wire_ms(3 * 9, 9600), 1);
	measure_reading(&display, "every control, HM 20T07 / wire and gaps", SCOM_REPLY_TIME,
			SCOM_GAP);
	display_stop(&display);

	NEED(!display_start(&display, "projector", "np-v260x", NULL));
	report("burst, NEC / its pacing", "ms", measure_burst(&display, "black_level", "03 10 *"),
	       100 + wire_ms(11 + 8 + 11, 38400), 1);
	display_stop(&display);
}

/* The same panel again, to show what QEMU's UART and its cable add. */
static void measure_uart(const char *port, const char *kind)
{
	struct display panel;
	char what[48];

	NEED(!display_start(&panel, port, "dvs-1600", NULL));
	snprintf(what, sizeof(what), "idle write on a %s / wire", kind);
	measure_idle_write(&panel, what);
	snprintf(what, sizeof(what), "every control on a %s / wire", kind);
	measure_reading(&panel, what, 0, 0);
	display_stop(&panel);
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
	measure_uart("uart0", "PL011");
	measure_uart("uart1", "16550");
	report("code and data without DRM / 64 KiB", "KiB", atol(argv[2]) / 1024.0, 64, 1);

	puts("finished");
	return 0;
}
