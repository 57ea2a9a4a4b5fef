// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mixed operations, with one exchange in ten faulted. The seed fixes the order of
 * both; where the polls fall among them depends on the guest.
 */
#include "lib/linked-in.h"
#include "lib/trial.h"

#define MAX_LEVEL	100
/* Fewer are not worth another display. */
#define MIN_SHARE	40

struct soak {
	struct rig *rig;
	unsigned int random;
	int brightness;		/* written last, or -1 */
	long failures;
	/* What each level has been since the driver last saw it */
	bool plausible[NR_LEVELS][MAX_LEVEL + 1];
};

static int pick(struct soak *soak, int min, int max)
{
	return min + rand_r(&soak->random) / 16 % (max - min + 1);
}

static int look_at_display(struct soak *soak, int index)
{
	const struct level *level = &soak->rig->family->levels[index];
	long held = emulator_number(soak->rig->emu, "get %s", level->name);

	MUST(held >= level->min && held <= level->max);
	soak->plausible[index][held] = true;
	return held;
}

static bool succeeded(struct soak *soak, int err)
{
	bool refusals_are_vague = SIGNAGE & FOR(soak->rig->family - rig_families);

	MUST(!err || err == -ETIMEDOUT || err == -EIO || (err == -EBUSY && refusals_are_vague));
	soak->failures += !!err;
	return !err;
}

static void driver_has_seen(struct soak *soak, int index, int value)
{
	memset(soak->plausible[index], 0, sizeof(soak->plausible[index]));
	soak->plausible[index][value] = true;
}

static void write_level(struct soak *soak, int index, const char *text, int value)
{
	if (succeeded(soak, sysfs_write(soak->rig->dir, soak->rig->family->levels[index].name,
					text))) {
		MUST_EQ(value, look_at_display(soak, index));
		driver_has_seen(soak, index, value);
	}
}

static void read_level(struct soak *soak, int index)
{
	const struct level *level = &soak->rig->family->levels[index];
	char text[32];
	int value;

	if (!succeeded(soak, sysfs_read(soak->rig->dir, level->name, text, sizeof(text))))
		return;
	value = atoi(text);
	if (value < 0 || value > MAX_LEVEL || !soak->plausible[index][value])
		MUST_EQ(look_at_display(soak, index), value);
	if (value == look_at_display(soak, index))
		driver_has_seen(soak, index, value);
}

static void check_brightness(struct soak *soak)
{
	if (soak->brightness < 0)
		return;
	MUST_OK(rig_await_backlight(soak->rig, soak->brightness));
	MUST_EQ(soak->brightness, sysfs_int(soak->rig->display.backlight, "actual_brightness"));
}

static void operate(struct soak *soak)
{
	int index = pick(soak, 0, NR_LEVELS - 1), choice = pick(soak, 0, 99);
	const struct level *level = &soak->rig->family->levels[index];
	int value = pick(soak, level->min, level->max);
	int held = look_at_display(soak, index);
	char text[16];

	if (choice < 30) {
		snprintf(text, sizeof(text), "%d", choice < 5 ? held : value);
		write_level(soak, index, text, atoi(text));
	} else if (choice < 40) {
		bool up = held == level->min || (held < level->max && value % 2);

		write_level(soak, index, up ? "up" : "down", up ? held + 1 : held - 1);
	} else if (choice < 75) {
		/* Somebody has been at the display's own buttons. */
		if (choice < 50)
			MUST_OK(emulator_do(soak->rig->emu, "set %s %d", level->name, value));
		read_level(soak, index);
	} else {
		soak->brightness = pick(soak, 0, MAX_LEVEL);
		MUST_OK(rig_dim(soak->rig, soak->brightness));
		if (choice < 80)
			check_brightness(soak);
	}
}

static long share_of(const struct family *family, long *displays)
{
	long operations = (soak_operations + NR_PROTOCOLS - 1) / NR_PROTOCOLS;

	*displays = operations / MIN_SHARE ?: 1;
	if (*displays > family->nr_ports)
		*displays = family->nr_ports;
	return (operations + *displays - 1) / *displays;
}

static void soak_one(struct rig *rig, const struct trial *trial)
{
	struct soak soak = { .rig = rig, .random = trial->number, .brightness = -1 };
	long displays, operations = share_of(rig->family, &displays), requests, faults;

	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, 1000));
	requests = emulator_number(rig->emu, "count requests");
	/* No clamping: a write that was clamped could not be told from one that was lost. */
	MUST_OK(emulator_do(rig->emu, "seed %ld; fault %s%s%s rate=10", trial->number,
			    "drop-request,drop-reply,late,bytewise,twice,cut,corrupt,noise,echo",
			    ",foreign-command,oversized,nak",
			    rig_is(rig, DIGITALVIEW) ? ",lowercase" : ""));

	for (long i = 0; i < operations; i++)
		operate(&soak);
	check_brightness(&soak);

	requests = emulator_number(rig->emu, "count requests") - requests;
	faults = emulator_number(rig->emu, "count faults");
	ksft_print_msg("%ld operations, %ld failed; %ld exchanges, %ld faulted; %u times offline\n",
		       operations, soak.failures, requests, faults, klog_count(&rig->log, "") / 2);
	MUST(faults > 0);
	/* A driver that always fails would break no promise. */
	MUST(soak.failures <= 3 + operations / 10);
}

int main(void)
{
	static struct trial trials[64];
	static char names[ARRAY_SIZE(trials)][32];
	size_t count = 0;
	long displays;

	for (int family = 0; family < NR_PROTOCOLS; family++) {
		share_of(&rig_families[family], &displays);
		for (long i = 0; i < displays; i++, count++) {
			long seed = soak_seed + count;

			snprintf(names[count], sizeof(*names), "seed_%ld", seed);
			trials[count] = (struct trial){
				names[count], FOR(family), soak_one, NULL, seed
			};
		}
	}
	trials_run(trials, count);
}
