// SPDX-License-Identifier: GPL-2.0-only
/* An acknowledge is no proof that a write took, nor one refusal that a control is missing. */
#include "lib/trial.h"

#define SERIES1		FOR(SCOM), .port = "ignored-series1", .model = "series-1"
#define WITH_LIGHT	FOR(NEC), .port = "ignored-projector", .model = "nec-newer"

static const struct setting {
	const char *file;
	const char *value;	/* the emulator's name for it */
	const char *before;
	const char *after;
} nec_settings[] = {
	{ "mute", "mute", "0", "1" },
	{ "picture_mute", "picture_mute", "0", "1" },
	{ "onscreen_mute", "onscreen_mute", "0", "1" },
	{ "freeze", "freeze", "0", "1" },
	{ "power_state", "power_state", "on", "standby" },
}, board_settings[] = {
	{ "mute", "audio", "0", "1" },
	{ "color_temperature", "color_temperature", "6500", "5000" },
	{ "power_state", "power_state", "on", "standby" },
};

static void fails_until_obeyed(struct rig *rig, const struct setting *setting)
{
	struct display *display = &rig->display;

	MUST_OK(emulator_do(rig->emu, "ignore %s", setting->value));
	MUST(check_write(display, setting->file, setting->after, -EIO, NULL));
	MUST(check_read(display, setting->file, setting->before));

	MUST_OK(emulator_do(rig->emu, "ignore %s 0", setting->value));
	MUST(check_write(display, setting->file, setting->after, 0, NULL));
	MUST(check_comes_to(display, setting->file, setting->after));
}

static void switches_and_choices(struct rig *rig, const struct trial *trial)
{
	const struct setting *list = rig_is(rig, NEC) ? nec_settings : board_settings;
	size_t count = rig_is(rig, NEC) ? ARRAY_SIZE(nec_settings) : ARRAY_SIZE(board_settings);

	MUST_OK(emulator_do(rig->emu,
			    rig_is(rig, NEC) ? "set cooling_ms 0" : "set color_temperature 6500"));
	MUST_OK(rig_connect(rig));
	for (size_t i = 0; i < count; i++)
		fails_until_obeyed(rig, &list[i]);
}

static void input(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	fails_until_obeyed(rig, &(struct setting){ "input", "input", "vga1", trial->text });
}

static void slow_input(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "delay input 1500"));
	MUST(check_write(&rig->display, "input", trial->text, 0, NULL));
	MUST(check_held(&rig->display, "input", trial->text));
	MUST(check_read(&rig->display, "input", trial->text));
}

/* A level that moves elsewhere has been clamped. One that stays has been ignored. */
static void level(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "ignore contrast"));
	MUST(check_write(&rig->display, "contrast", "50", -EIO, NULL));
	MUST_EQ(rig->family->levels[CONTRAST].min, sysfs_int(rig->dir, "contrast"));
}

static void backlight(struct rig *rig, const struct trial *trial)
{
	const char *name = rig->family->backlight;

	MUST_OK(emulator_do(rig->emu, "set %s 77; ignore %s", name, name));
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, trial->number));
	MUST(wait_until(sysfs_int(rig->display.backlight, "actual_brightness") == 77));
	/* The answer to BRT may be a level that the knob has scaled. */
	MUST(check_comes_to(&rig->display, "backlight_sync",
			    rig_is(rig, SCOM) ? "done" : "failed"));

	MUST_OK(emulator_do(rig->emu, "ignore %s 0", name));
	MUST_OK(rig_dim(rig, 100));
	MUST_OK(rig_await_backlight(rig, 100));
	MUST(check_comes_to(&rig->display, "backlight_sync", "done"));
}

/* Dimming by the black level would wash the picture out. */
static void keeps_its_light(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, 128));
	MUST_OK(emulator_await_number(rig->emu, 0, "count pending"));
	MUST_OK(rig_dim(rig, 0));
	MUST_OK(emulator_await_number(rig->emu, trial->number, "get backlight"));
	MUST_OK(emulator_number(rig->emu, "count black_level"));
}

static void keeps_its_level(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "fault nak code=0001 on=%s", rig->family->set_contrast));
	sysfs_write_int(rig->dir, "contrast", 50);
	MUST_OK(emulator_number(rig->emu, "count pending"));
	MUST(rig_works(rig));
}

static const struct trial trials[] = {
	TRIAL(switches_and_choices, NOT_SIGNAGE),
	TRIAL(input, FOR(DIGITALVIEW) | FOR(NEC), "hdmi1"),
	TRIAL(input, SERIES1, .text = "dvi1"),
	TRIAL(slow_input, FOR(DIGITALVIEW) | FOR(NEC), "hdmi1"),
	TRIAL(slow_input, SERIES1, .text = "dvi1"),
	TRIAL(level, NOT_SIGNAGE),
	VARIANT(dimming, backlight, NOT_SIGNAGE, .number = 23),
	/* The reply looks like that of a board whose top is 77. */
	VARIANT(brightening, backlight, NOT_SIGNAGE, .number = 90),
	VARIANT(brightening_fully, backlight, NOT_SIGNAGE, .number = 100),
	VARIANT(light_is_refused_once, keeps_its_light, WITH_LIGHT, .number = 20,
		.setup = "fault nak code=0000 on=031096"),
	VARIANT(light_is_not_reported_once, keeps_its_light, WITH_LIGHT, .number = 20,
		.setup = "fault nak code=0001 on=030596"),
	VARIANT(light_is_disowned_once, keeps_its_light, FOR(DIGITALVIEW),
		.port = "ignored-controller", .model = "dv-unknown",
		.setup = "fault replace on=c44530 with=c4453030"),
	VARIANT(level_is_refused_once, keeps_its_level, NOT_SIGNAGE | FOR(NEC_WRITE_ONLY)),
};

TRIALS_MAIN(trials)
