// SPDX-License-Identifier: GPL-2.0-only
/* Displays that have more than their model's manual says, or less, or say it another way. */
#include "lib/trial.h"

#define NIGHT		23
#define POLL_MS		100
#define CONTROLLER(m)	FOR(DIGITALVIEW), .port = "variant-controller", .model = m
#define SERIES1(m)	FOR(SCOM), .port = "variant-series1", .model = m
#define ANY_SCOM(m)	FOR(SCOM), .port = "variant-scom", .model = m
#define ANY_NEC(m)	FOR(NEC), .port = "variant-projector", .model = m

/* It has what its page lists, and ignores all else. */
#define BARE_DVS1600 \
	FOR(DIGITALVIEW), .port = "variant-dvs1600", .model = "dvs-1600", \
	.setup = "set backlight 77; lack command_check; lack signal_width; lack signal_height; " \
		 "lack line_rate; lack frame_rate; lack osd_visible; lack hue; lack sharpness"

static void name_the_model(struct rig *rig, const char *model)
{
	MUST_OK(sysfs_write(rig->dir, "model", model));
	MUST_OK(display_wait_state(&rig->display, "online"));
}

static void a_model_keeps_what_was_confirmed(struct rig *rig, const struct trial *trial)
{
	struct words before, after;

	MUST_OK(emulator_do(rig->emu, "set pacing 0"));
	MUST_OK(rig_connect(rig));
	list_files(&rig->display, &before);
	MUST(words_have(&before, "power_state"));
	name_the_model(rig, trial->text);
	list_files(&rig->display, &after);
	for (size_t i = 0; i < before.count; i++)
		MUST(words_have(&after, before.list[i]) ||
		     check_failed(&rig->display, "%s is gone", before.list[i]));

	if (rig_is(rig, SCOM))
		return;
	MUST(check_write(&rig->display, "sharpness", "9", 0, NULL));
	MUST(check_held(&rig->display, "sharpness", "9"));
}

static void a_model_gains_nothing_unconfirmed(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	name_the_model(rig, "digitalview,svx-4096");
	MUST(sysfs_exists(rig->dir, "volume"));
	MUST(!sysfs_exists(rig->dir, "hue"));
	MUST(!sysfs_exists(rig->dir, "power_state"));
}

/* Only the question about its backlight switch is asked, and ignored, before that. */
static void online_before_assumptions_are_checked(struct rig *rig, const struct trial *trial)
{
	MUST_OK(display_bind(&rig->display));
	MUST(check_comes_to(&rig->display, "state", "online"));
	MUST(display_counter(&rig->display, "timeouts") <= 1);
	MUST_EQ(77, sysfs_int(rig->display.backlight, "actual_brightness"));
}

static void levels_pass_those_checks(struct rig *rig, const struct trial *trial)
{
	size_t ahead = 0;

	MUST_OK(display_bind(&rig->display));
	MUST(check_comes_to(&rig->display, "state", "online"));
	MUST_OK(rig_dim(rig, NIGHT));
	emulator_mark(rig->emu);
	MUST_OK(rig_await_backlight(rig, NIGHT));
	if (emulator_received(rig->emu, "e0 '17'"))
		for (size_t i = 0; !emulator_matches(&rig->emu->events[i], "e0 '17'"); i++)
			ahead += emulator_matches(&rig->emu->events[i], "c4 *");
	/* The one under way, and its second try */
	MUST(ahead <= 2);
	MUST_OK(klog_count(&rig->log, "offline"));
}

static void mute_is_the_letter_o(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_read(&rig->display, "mute", "1"));
	MUST(check_write(&rig->display, "mute", "0", 0, "80 'M1'"));
	MUST(check_write(&rig->display, "mute", "1", 0, "80 'M0'"));
	MUST(check_read(&rig->display, "mute", "1"));
}

/* Nothing has been read before the first write. */
static void positions_of_either_width(struct rig *rig, const struct trial *trial)
{
	struct display *display = &rig->display;

	MUST_OK(emulator_do(rig->emu, "set v_position 0x21"));
	MUST_OK(rig_connect(rig));
	MUST(check_write(display, "h_position", "100", 0, trial->text));
	MUST(check_held(display, "h_position", "100"));
	MUST(check_read(display, "v_position", "33"));
	MUST(check_write(display, "v_position", "up", 0, NULL));
	MUST(check_read(display, "v_position", "34"));
	MUST(check_write(display, "v_position", "5", 0, NULL));
	MUST(check_held(display, "v_position", "5"));
	MUST(check_write(display, "clock", "206", 0, "8b '00CE'"));
}

static void a_wide_position_does_not_fit_two_digits(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_read(&rig->display, "h_position", "50"));
	MUST(sysfs_write_int(rig->dir, "h_position", 0x110) < 0);
	MUST_OK(emulator_number(rig->emu, "count h_position"));
}

static void needs_no_manufacturer(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST_OK(rig_await_requests(rig, 4));
	MUST(check_read(&rig->display, "product_id", "JH19T14"));
	MUST(check_write(&rig->display, "contrast", "40", 0, NULL));
	MUST(rig_logged(rig, 0, 1));
}

static void a_readable_brt_is_adopted(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set backlight 77"));
	MUST_OK(rig_connect(rig));
	MUST_EQ(77, sysfs_int(rig->display.backlight, "actual_brightness"));
	MUST_OK(emulator_number(rig->emu, "count backlight"));

	/* Full brightness after a power cut is nobody's choice. */
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST_OK(emulator_do(rig->emu, "power off; power on"));
	MUST_OK(rig_await_backlight(rig, NIGHT));
}

/* @number says whether a level is being kept as well. */
static void the_knob_is_locked_again(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST_OK(rig_await_requests(rig, 4));
	MUST_OK(emulator_number(rig->emu, "count knob"));
	if (trial->number)
		MUST_OK(rig_dim(rig, trial->number));
	MUST(check_write(&rig->display, "knob_lock", "1", 0, "'POT' 00"));

	MUST_OK(emulator_do(rig->emu, "power off; power on"));
	MUST(check_comes_to_answer(&rig->display, "get knob", "0"));
	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST_OK(display_wait_state(&rig->display, "offline"));
	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST(check_comes_to_answer(&rig->display, "get knob", "0"));
	MUST(check_comes_to(&rig->display, "knob_lock", "1"));

	MUST(check_write(&rig->display, "knob_lock", "0", 0, "'POT' ff"));
	MUST_OK(rig_await_requests(rig, 4));
	MUST(check_held(&rig->display, "knob", "1"));
}

/* With polling off, a level that is waiting has the driver look for the display. */
static void the_knob_is_locked_on_return(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_write(&rig->display, "knob_lock", "1", 0, NULL));
	MUST(check_write(&rig->display, "buzzer", "1", 0, NULL));
	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(display_wait_state(&rig->display, "offline"));
	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST(check_comes_to_answer(&rig->display, "get knob", "0"));
	MUST(check_comes_to_answer(&rig->display, "get buzzer", "1"));
}

static void power_needs_no_dst(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_write(&rig->display, "power_state", "standby", 0, NULL));
	MUST(check_held(&rig->display, "power_state", "standby"));
	MUST(emulator_received(rig->emu, "07 ff 4d 43 43 02 24 c8 30 07"));
	MUST(check_write(&rig->display, "power_state", "on", 0, "c8 '1'"));
	MUST(check_read(&rig->display, "power_state", "on"));
}

static void a_family_prefers_dst(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_write(&rig->display, "power_state", "standby", 0, "'DST' 00"));
	MUST(check_write(&rig->display, "power_state", "on", 0, "'DST' ff"));
}

static void select_input(struct rig *rig, const char *word, const char *code)
{
	MUST(check_write(&rig->display, "input", word, 0, code));
	MUST(check_held(&rig->display, "input", word));
}

static void code_1b_has_a_word_of_its_own(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_write(&rig->display, "input", "dp1", -EINVAL, "02 03 01 a6"));
	MUST(check_write(&rig->display, "input", "hdmi2", -EINVAL, "02 03 01 a2"));
	MUST_OK(emulator_number(rig->emu, "count input"));
	select_input(rig, "digital2", "02 03 01 1b");
	MUST(check_read(&rig->display, "input", "digital2"));
	select_input(rig, "slot", "02 03 01 1c");
}

/* How the projector reports these is not known, which must not fail the write. */
static void inputs_with_only_a_code(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	select_input(rig, "dp2", "02 03 01 a7");
	select_input(rig, "dvi1", "02 03 01 9c");
	select_input(rig, "sdi1", "02 03 01 c4");
	select_input(rig, "sdi2", "02 03 01 c5");
	select_input(rig, "sdi3", "02 03 01 c6");
	select_input(rig, "sdi4", "02 03 01 c7");
	select_input(rig, "slot", "02 03 01 ab");
	select_input(rig, "apps", "02 03 01 23");
	select_input(rig, "vga1", "02 03 01 01");

	MUST_OK(emulator_do(rig->emu, "ignore input"));
	MUST(check_write(&rig->display, "input", "dp2", -EIO, NULL));
}

static const struct trial trials[] = {
	VARIANT(svx4096_keeps_what_was_confirmed, a_model_keeps_what_was_confirmed,
		CONTROLLER("41780"), .text = "digitalview,svx-4096"),
	VARIANT(cpx2_keeps_what_was_confirmed, a_model_keeps_what_was_confirmed,
		CONTROLLER("41780"), .text = "chassis-plans,cpx2-173"),
	TRIAL(a_model_keeps_what_was_confirmed, ANY_SCOM("series-1"), .text = "hatteland,hm-20t07"),
	TRIAL(a_model_keeps_what_was_confirmed, ANY_NEC("nec-newer"), .text = "nec,np-v260x"),
	TRIAL(a_model_gains_nothing_unconfirmed, CONTROLLER("svx-4096")),
	TRIAL(online_before_assumptions_are_checked, BARE_DVS1600),
	TRIAL(levels_pass_those_checks, BARE_DVS1600),
	TRIAL(mute_is_the_letter_o, CONTROLLER("sp-1920"), .setup = "set letter_o 1; set audio 0"),
	VARIANT(positions_of_two_digits, positions_of_either_width, SERIES1("jh-19t14"),
		.text = "86 '64'"),
	VARIANT(positions_of_four_digits, positions_of_either_width, SERIES1("series-1"),
		.text = "86 '0064'"),
	TRIAL(a_wide_position_does_not_fit_two_digits, SERIES1("jh-19t14")),
	VARIANT(man_is_refused, needs_no_manufacturer, SERIES1("jh-19t14"),
		.setup = "lack manufacturer"),
	/* A unit with an address does not refuse a broadcast. */
	VARIANT(man_is_ignored, needs_no_manufacturer, ANY_SCOM("jh-19t14"),
		.setup = "units 3; lack manufacturer"),
	TRIAL(a_readable_brt_is_adopted, ANY_SCOM("series-x-g2")),
	TRIAL(the_knob_is_locked_again, FOR(SCOM)),
	VARIANT(the_knob_is_locked_again_beside_a_level, the_knob_is_locked_again, FOR(SCOM),
		.number = NIGHT),
	TRIAL(the_knob_is_locked_on_return, FOR(SCOM)),
	TRIAL(power_needs_no_dst, FOR(SCOM)),
	VARIANT(a_family_needs_no_dst, power_needs_no_dst, ANY_SCOM("hm-20t07")),
	VARIANT(nor_a_refusal_of_dst, power_needs_no_dst, ANY_SCOM("hm-20t07"), .setup = "units 3"),
	TRIAL(a_family_prefers_dst, ANY_SCOM("series-1")),
	TRIAL(code_1b_has_a_word_of_its_own, ANY_NEC("nec-older")),
	TRIAL(inputs_with_only_a_code, ANY_NEC("nec-newer")),
};

TRIALS_MAIN(trials)
