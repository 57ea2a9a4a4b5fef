// SPDX-License-Identifier: GPL-2.0-only
/* A refusal has several meanings. It is no value, removes no control and loses no level. */
#include "steps.h"

#define WATCH_MS	4000
/* In that time. The wire has room for a hundred. */
#define FEW_REQUESTS	20

static void defer_level(struct rig *rig)
{
	long before;

	DIM(NIGHT);
	SHOWS("backlight_sync", "deferred");
	before = ASK("count requests");
	sleep_ms(WATCH_MS);
	MUST(ASK("count requests") - before <= FEW_REQUESTS);
	MUST_OK(ASK("count backlight"));
	MUST_EQ(NIGHT, sysfs_int(rig->display.backlight, "actual_brightness"));
}

static void level_lands(struct rig *rig)
{
	LANDS(NIGHT);
	SHOWS("backlight_sync", "done");
	MUST(rig_works(rig));
	NEVER_OFFLINE();
}

static void refuses_in_standby(struct rig *rig, const struct trial *trial)
{
	TELL("set power_state standby; set in_standby refuse");
	CONNECT();
	READS("power_state", "standby");
	for (int i = 0; i < 3; i++) {
		READS("contrast", "<EBUSY>");
		FAILS("contrast", "40", EBUSY);
	}
	defer_level(rig);

	TELL("set power_state on");
	level_lands(rig);
	MUST(wait_until(*sysfs_text(rig->dir, "product_id") != '<'));
}

/* The trial's setup puts something in the level's way, and its text takes that away. */
static void blocked_level(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	defer_level(rig);
	TELL("%s", trial->text);
	level_lands(rig);
}

static void unblocked_by_the_host(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	DIM(NIGHT);
	SHOWS("backlight_sync", "deferred");
	WRITE(trial->text, trial->data, NULL);
	level_lands(rig);
}

static void refused_level_leaves_no_dark_screen(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("fault nak rate=100 on=%s", rig->family->set_backlight);
	BL_POWER(POWERDOWN);
	COMES_TO("picture_mute", 1);
	DIM(NIGHT);
	BL_POWER(0);
	COMES_TO("picture_mute", 0);
	TELL("fault none");
	LANDS(NIGHT);
}

static void refused_while_on(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("fault nak rate=100 on=%s; fault nak rate=100 on=%s", rig->family->get_contrast,
	     rig->family->set_contrast);
	/* Samsung has a twin of the command, for PC sources. */
	TELL("fault nak rate=100 on=37");
	for (int i = 0; i < 3; i++) {
		FAILS("contrast", "50", EBUSY);
		SHOWS("contrast", "<EBUSY>");
	}
	TELL("fault none");
	MUST(rig_works(rig));
	NEVER_OFFLINE();
}

static void acknowledged_and_dropped(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	READS("contrast", "31");
	TELL("ignore contrast; ignore backlight");
	FAILS("contrast", "50", EIO);
	READS("contrast", "31");

	DIM(NIGHT);
	SHOWS("backlight_sync", "failed");
	ADOPTS(ASK("get backlight"));
}

/* The display answers only the power query, or nothing but power-on. */
static void silent_in_standby(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("set power_state standby; set in_standby %s; set warming_ms 0", trial->text);
	MUST(sysfs_write(rig->dir, "contrast", "50") < 0);
	READS("state", trial->data);
	DIM(NIGHT);
	WRITE("power_state", "on", NULL);
	LANDS(NIGHT);
	SHOWS("state", "online");
	SHOWS("power_state", "on");
}

static void unknown_model_confirms_later(struct rig *rig, const struct trial *trial)
{
	TELL("set pacing 0");
	MUST_OK(display_bind(&rig->display));
	SHOWS("state", "online");
	MUST_OK(rig_poll_every(rig, 500));
	DIM(NIGHT);
	SHOWS("backlight_sync", "deferred");

	TELL("%s; set contrast 42", trial->text);
	LANDS(NIGHT);
	SHOWS("contrast", "42");
	WRITE("contrast", "43", NULL);
	HOLDS("contrast", "43");
}

#define BLOCKED(name, family, block, unblock) \
	VARIANT(name, blocked_level, FOR(family), .setup = block, .text = unblock)
#define UNBLOCKED(name, family, block, file, value) \
	VARIANT(name, unblocked_by_the_host, FOR(family), .setup = block, .text = file, \
		.data = value)
#define UNKNOWN(name, family, display, block, unblock) \
	VARIANT(name, unknown_model_confirms_later, FOR(family), .port = "refusals-", \
		.model = display, .setup = block, .text = unblock)
#define UNKNOWN_IN_STANDBY(family, display) \
	UNKNOWN(unknown_in_standby, family, display, "set power_state standby", \
		"set power_state on")

static const struct trial trials[] = {
	UNKNOWN_IN_STANDBY(MDC, "mdc-unknown"),
	UNKNOWN_IN_STANDBY(LG, "lg-unknown"),
	UNKNOWN_IN_STANDBY(MULTISYNC, "multisync-unknown"),
	UNKNOWN_IN_STANDBY(SICP, "sicp-unknown"),
	UNKNOWN(unknown_on_its_player, MDC, "mdc-unknown",
		"set internal_refuses 1; set input player", "set input hdmi1"),
	UNKNOWN(unknown_on_its_player, LG, "70ul3e", "set media_playing 1", "set media_playing 0"),
	UNKNOWN(unknown_on_its_player, SICP, "bdl3550q", "set input player", "set input hdmi1"),

	VARIANT(answers_only_for_power, silent_in_standby, SIGNAGE, "silence", .data = "online"),
	VARIANT(hears_only_power_on, silent_in_standby, SIGNAGE, "deaf", .data = "offline"),
	TRIAL(refuses_in_standby, SIGNAGE),

	BLOCKED(eco_mode, MDC, "set energy_saving low", "set energy_saving off"),
	BLOCKED(internal_source, MDC, "set internal_refuses 1; set input player", "set input dp1"),
	BLOCKED(eco_mode, LG, "set energy_saving high", "set energy_saving medium"),
	BLOCKED(schedule, LG, "set schedule 1; set while_automatic refuse-set", "set schedule 0"),
	BLOCKED(media, LG, "set media_playing 1; set ng_data ff", "set media_playing 0"),
	BLOCKED(light_sensor, MULTISYNC, "set light_sensor 1", "set light_sensor 0"),
	BLOCKED(null_for_a_refusal, MULTISYNC, "set spectraview 1; set refuses_with_null 1",
		"set spectraview 0"),
	BLOCKED(internal_source, SICP, "set input browser", "set input hdmi2"),
	BLOCKED(light_sensor, SICP, "set light_sensor 1; set while_automatic refuse",
		"set light_sensor 0"),

	UNBLOCKED(host_ends_eco_mode, MDC, "set energy_saving high", "energy_saving", "off"),
	UNBLOCKED(host_ends_eco_mode, LG, "set energy_saving auto", "energy_saving", "off"),
	UNBLOCKED(host_ends_sensing, MULTISYNC, "set light_sensor mode2", "light_sensor", "0"),
	UNBLOCKED(host_leaves_the_player, SICP, "set input player", "input", "hdmi1"),

	TRIAL(refused_level_leaves_no_dark_screen, SIGNAGE),
	TRIAL(refused_while_on, SIGNAGE),
	TRIAL(acknowledged_and_dropped, SIGNAGE),
};

TRIALS_MAIN(trials)
