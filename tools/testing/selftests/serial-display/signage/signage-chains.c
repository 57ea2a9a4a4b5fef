// SPDX-License-Identifier: GPL-2.0-only
/* Displays in a daisy chain, of which some are absent or starting. */
#include "steps.h"

#define UNITS		4
#define FIRST_TILE	0x10
#define MAX_UNITS	128

static const int ids[NR_FAMILIES][UNITS] = {
	[MDC] = { 0, 2, 10, 253 },
	[LG] = { 1, 2, 10, 1000 },
	[MULTISYNC] = { 1, 2, 10, 100 },
	[SICP] = { 1, 2, 10, 255 },
};

static int id_of(const struct rig *rig, int unit)
{
	return ids[rig->family - rig_families][unit];
}

/* Turn the rig's paths to a unit, and return its ID. */
static int select_unit(struct rig *rig, int unit)
{
	char name[80];

	snprintf(name, sizeof(name), "%s-%c", rig->display.port.name, 'a' + unit);
	display_select(&rig->display, name);
	return id_of(rig, unit);
}

static void lay_chain(struct rig *rig)
{
	TELL("set pacing 0; units %d,%d,%d,%d", id_of(rig, 0), id_of(rig, 1), id_of(rig, 2),
	     id_of(rig, 3));
}

/* Each unit gets values of its own, so that a mix-up shows. */
static void use_units(struct rig *rig, int first, int base)
{
	for (int unit = first; unit < UNITS; unit++) {
		select_unit(rig, unit);
		MUST_OK(display_wait_state(&rig->display, "online"));
		DIM(base + unit);
		MUST_OK(sysfs_write_int(rig->dir, "volume", base + 10 + unit));
	}
	for (int unit = first; unit < UNITS; unit++) {
		int id = select_unit(rig, unit);

		MUST_EQ(id, sysfs_int(rig->dir, "address"));
		MUST_OK(emulator_await_number(rig->emu, base + unit, "@%d get backlight", id));
		MUST_EQ(base + 10 + unit, ASK("@%d get volume", id));
		MUST_EQ(base + 10 + unit, sysfs_int(rig->dir, "volume"));
	}
}

static void absent_unit_holds_up_no_other(struct rig *rig, const struct trial *trial)
{
	int absent = id_of(rig, 0);

	lay_chain(rig);
	TELL("@%d power off", absent);
	MUST_OK(display_bind(&rig->display));
	select_unit(rig, 0);
	DIM(NIGHT);
	use_units(rig, 1, 30);

	select_unit(rig, 0);
	SHOWS("offline_reason", "silent");
	TELL("@%d power on", absent);
	MUST_OK(emulator_await_number(rig->emu, NIGHT, "@%d get backlight", absent));
	use_units(rig, 0, 40);

	/* An answer in a neighbour's name is nobody's. */
	TELL("@%d fault foreign-address value=%d rate=100", id_of(rig, 2), id_of(rig, 1));
	select_unit(rig, 2);
	FAILS("volume", "5", ETIMEDOUT);
	select_unit(rig, 1);
	READS("volume", "51");
}

/* The first unit never finishes starting, so whoever waits for it waits until it is offline. */
static void starting_unit_holds_up_no_other(struct rig *rig, const struct trial *trial)
{
	int starting = id_of(rig, 0);

	lay_chain(rig);
	TELL("@%d set power_state standby; set while_busy silence; set warming_ms 3600000",
	     starting);
	MUST_OK(display_bind(&rig->display));
	for (int unit = UNITS - 1; unit >= 0; unit--) {
		select_unit(rig, unit);
		MUST_OK(display_wait_state(&rig->display, "online"));
	}
	WRITE("power_state", "on", NULL);
	DIM(NIGHT);

	select_unit(rig, 1);
	DIM(50);
	MUST_OK(emulator_await_number(rig->emu, 50, "@%d get backlight", id_of(rig, 1)));
	WRITE("volume", "7", NULL);
	select_unit(rig, 0);
	READS("power_state", "warming");

	TELL("set warming_ms 0");
	MUST_OK(emulator_await_number(rig->emu, NIGHT, "@%d get backlight", starting));
}

static void each_unit_has_its_dialect(struct rig *rig, const struct trial *trial)
{
	lay_chain(rig);
	TELL("@2 model sicp-1.7; @10 model sicp-phoenix; @255 model sicp-1.87");
	MUST_OK(display_bind(&rig->display));
	use_units(rig, 0, 30);

	for (int unit = 0; unit < UNITS; unit++) {
		static const char * const sets[] = {
			"09 01 00 ac 06 09 01 00 aa", "08 02 ac 05 01 01 00 ..",
			"09 0a 00 ac 06 09 01 00 ..", "09 ff 00 ac 05 01 01 00 ..",
		};

		select_unit(rig, unit);
		WRITE("input", "hdmi2", sets[unit]);
		READS("volume_available", unit == 2 ? "[0 1 60]" : "[0 1 100]");
	}
}

static int select_tile(struct rig *rig, int tile)
{
	char name[16];

	snprintf(name, sizeof(name), "tile-%x", FIRST_TILE + tile);
	display_select(&rig->display, name);
	return FIRST_TILE + tile;
}

static void takes_128_units(struct rig *rig, const struct trial *trial)
{
	TELL("set pacing 0; units %d-%d", FIRST_TILE, FIRST_TILE + MAX_UNITS - 1);
	MUST_OK(display_bind(&rig->display));
	for (int tile = 0; tile < MAX_UNITS; tile++) {
		select_tile(rig, tile);
		DIM(tile % 80);
	}
	for (int tile = 0; tile < MAX_UNITS; tile++)
		MUST_OK(emulator_await_number(rig->emu, tile % 80, "@%d get backlight",
					      FIRST_TILE + tile));
}

/* With the trial's number as the error, and its text in the log */
static void does_not_bind(struct rig *rig, const struct trial *trial)
{
	struct klog log;

	MUST_OK(klog_start(&log, rig->display.port.serdev));
	MUST_EQ(-trial->number, port_bind(&rig->display.port));
	MUST_EQ(1, klog_count(&log, trial->text));
	klog_stop(&log);
	MUST(!sysfs_exists("/sys/class/backlight", "surplus-10"));
	MUST_OK(ASK("count requests"));
}

static const struct trial trials[] = {
	TRIAL(takes_128_units, FOR(MDC), .port = "chain-of-128"),
	VARIANT(refuses_129_units, does_not_bind, FOR(MDC), "a port takes at most 128 units",
		ENOSPC, "chain-of-129"),
	VARIANT(refuses_an_id_out_of_range, does_not_bind, SIGNAGE, "reg", EINVAL, "chain-bad-"),
	TRIAL(absent_unit_holds_up_no_other, SIGNAGE, .port = "chain-"),
	TRIAL(starting_unit_holds_up_no_other, SIGNAGE, .port = "chain-"),
	TRIAL(each_unit_has_its_dialect, FOR(SICP), .port = "chain-dialects"),
};

TRIALS_MAIN(trials)
