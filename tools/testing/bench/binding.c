// SPDX-License-Identifier: GPL-2.0-only
/* From binding the driver to a display that is online, with its own level adopted. */
#include <glob.h>
#include <string.h>

#include "bench.h"

#define MODEL_PORTS	"/dev/ports/model-"
#define TARGET_MS	2000
#define LOOK_MS		5

/* No manual of the DVS-1600 lists these. */
#define ONLY_ITS_MANUAL	"lack command_check; lack hue; lack sharpness; lack phase; " \
			"lack h_position; lack v_position; lack input; lack osd_visible; " \
			"lack windows; lack signal_width; lack signal_height; lack line_rate; " \
			"lack frame_rate"

/* Until it has been told, the driver takes a backlight to be at its top. */
static bool has_adopted(const struct display *display)
{
	/* Hatteland's named models and the NP-V260X cannot tell their level. */
	return sysfs_is(display->dir, "protocol", "scom") ||
	       sysfs_is(display->dir, "protocol", "nec") ||
	       sysfs_int(display->backlight, "actual_brightness") <
	       sysfs_int(display->backlight, "max_brightness");
}

static double time_model(const char *model, const char *setup)
{
	struct display display;
	char values[4096];
	double start, ms;

	prepare_model(&display, model, setup);
	NEED(!emulator_text(&display.emu, values, sizeof(values), "dump"));
	if (strstr(values, " backlight="))
		NEED(!emulator_do(&display.emu, "set backlight 20"));

	start = clock_ms();
	NEED(!display_bind(&display));
	while (!sysfs_is(display.dir, "state", "online") || !has_adopted(&display)) {
		NEED(clock_ms() - start < WAIT_DEADLINE_MS);
		sleep_ms(LOOK_MS);
	}
	ms = clock_ms() - start;
	display_stop(&display);
	return ms;
}

void measure_binding(void)
{
	double most = 0;
	char what[64];
	glob_t ports;

	heading("From bind to online, with the level adopted");
	NEED(!glob(MODEL_PORTS "*", 0, NULL, &ports));
	for (size_t i = 0; i < ports.gl_pathc; i++) {
		const char *model = ports.gl_pathv[i] + strlen(MODEL_PORTS);
		double ms = time_model(model, NULL);

		if (ms < most)
			continue;
		most = ms;
		snprintf(what, sizeof(what), "slowest of %zu, %s / 2 s", ports.gl_pathc, model);
	}
	globfree(&ports);

	report(what, "ms", most, TARGET_MS, 1);
	report("dvs-1600, silent to what is assumed / 2 s", "ms",
	       time_model("dvs-1600", ONLY_ITS_MANUAL), TARGET_MS, 1);
}
