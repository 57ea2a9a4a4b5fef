// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the four signage protocols have in common: blanking, hwmon, and awkward lines.
 *
 * Needs: every-kernel
 */
#include <ctype.h>

#include "steps.h"

static int bl_power(struct rig *rig)
{
	return sysfs_int(rig->display.backlight, "bl_power");
}

static void one_setting_blanks(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	BL_POWER(POWERDOWN);
	SHOWS("backlight_sync", "done");
	HOLDS("picture_mute", "1");
	READS("picture_mute", "1");
	WRITE("picture_mute", "0", NULL);
	MUST(wait_until(!bl_power(rig)));

	/* Neither a level nor a poll lights it again. */
	WRITE("picture_mute", "1", NULL);
	MUST(wait_until(bl_power(rig) > 0));
	TELL("forget");
	DIM(NIGHT);
	MUST_OK(rig_poll_every(rig, 100));
	MUST_OK(rig_await_requests(rig, 6));
	MUST_OK(ASK("held picture_mute 0"));

	BL_POWER(0);
	SHOWS("backlight_sync", "done");
	HOLDS("picture_mute", "0");
	READS("picture_mute", "0");
	LANDS(NIGHT);
	MUST_EQ(4, ASK("count picture_mute"));
}

static void binding_leaves_it_dark(struct rig *rig, const struct trial *trial)
{
	TELL("set picture_mute 1; set backlight 42");
	CONNECT();
	ADOPTS(42);
	MUST(wait_until(bl_power(rig) > 0));
	MUST_OK(ASK("count stored"));
	BL_POWER(0);
	COMES_TO("picture_mute", 0);
}

static void follows_its_buttons(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	DIM(NIGHT);
	SHOWS("backlight_sync", "done");
	MUST_OK(rig_poll_every(rig, 200));
	TELL("set backlight 61");
	ADOPTS(61);
	MUST_EQ(1, ASK("count backlight"));
}

static void takes_steps_and_shares(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	WRITE("contrast", "up 4", NULL);
	HOLDS("contrast", "35");
	WRITE("volume", "down 4", NULL);
	HOLDS("volume", "0");
	WRITE("black_level", "25%", NULL);
	HOLDS("black_level", "25");
	MUST(check_refused(&rig->display, "contrast", "reset"));
}

/* The number is how many of the display's units make a degree. */
static void temperature_is_in_hwmon(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("set temperature %ld", 47 * trial->number);
	HWMON_SHOWS("temp1_input", "47000");
	HWMON_SHOWS("name", "serial_display");
	HWMON_SHOWS("temp1_label", rig->display.name);

	TELL("set power_state standby; set in_standby refuse");
	HWMON_SHOWS("temp1_input", "<EBUSY>");
	TELL("set power_state on; set temperature %ld", 9 * trial->number);
	HWMON_SHOWS("temp1_input", "9000");
	MUST_OK(ASK("count stored"));
}

static void identity_is_made_harmless(struct rig *rig, const struct trial *trial)
{
	static const char * const files[] = { "product_id", "serial_number", "firmware_version" };

	TELL("hostile");
	CONNECT();
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		const char *text = sysfs_text(rig->dir, files[i]);

		MUST(strlen(text) <= 36);
		for (; *text; text++)
			MUST(isprint((unsigned char)*text));
	}
	MUST(rig_works(rig));
}

static void line_echoes(struct rig *rig, const struct trial *trial)
{
	TELL("set echo 1");
	CONNECT();
	MUST(rig_works(rig));
	DIM(NIGHT);
	LANDS(NIGHT);

	/* Our own request, coming back, is no answer. */
	TELL("power off");
	FAILS("mute", "1", ETIMEDOUT);
	READS("state", "offline");
	MUST_OK(rig_poll_every(rig, 200));
	SHOWS("offline_reason", "echo");
}

static void transmit_only(struct rig *rig, const struct trial *trial)
{
	TELL("set reply_wire 0");
	CONNECT();
	READS("mute", "<ENODATA>");
	WRITE("mute", "1", NULL);
	COMES_TO("mute", 1);
	READS("mute", "1");
	BL_POWER(POWERDOWN);
	COMES_TO("picture_mute", 1);
	BL_POWER(0);
	COMES_TO("picture_mute", 0);

	DIM(NIGHT);
	if (rig_is(rig, SICP)) {
		/* The rest of the block cannot be read, and must not be made up. */
		SHOWS("backlight_sync", "failed");
		FAILS("contrast", "50", EOPNOTSUPP);
		HOLDS("saturation", "55");
	} else {
		LANDS(NIGHT);
		WRITE("contrast", "50", NULL);
		COMES_TO("contrast", 50);
		READS("contrast", "50");
	}
	MUST_EQ(ASK("count changes"), ASK("count requests"));
	READS("state", "online");
}

static void answers_slowly(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("set latency_ms %u", 2 * rig->family->timeout_ms);
	WRITE("contrast", "50", NULL);
	HOLDS("contrast", "50");
	DIM(NIGHT);
	SHOWS("backlight_sync", "done");
	LANDS(NIGHT);
	MUST_OK(display_counter(&rig->display, "timeouts"));
}

static const struct trial trials[] = {
	TRIAL(answers_slowly, SIGNAGE, .port = "basics-slow-"),
	TRIAL(transmit_only, SIGNAGE, .port = "basics-mute-"),
	TRIAL(line_echoes, SIGNAGE),
	TRIAL(one_setting_blanks, SIGNAGE),
	TRIAL(binding_leaves_it_dark, SIGNAGE),
	TRIAL(follows_its_buttons, SIGNAGE),
	TRIAL(takes_steps_and_shares, SIGNAGE),
	TRIAL(temperature_is_in_hwmon, SIGNAGE & ~FOR(MULTISYNC), .number = 1),
	TRIAL(temperature_is_in_hwmon, FOR(MULTISYNC), .number = 2),
	TRIAL(identity_is_made_harmless, SIGNAGE),
};

TRIALS_MAIN(trials)
