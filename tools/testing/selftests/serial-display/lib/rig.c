// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/file.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"
#include "rig.h"
#include "sysfs.h"
#include "wait.h"

#define LEVELS(third)	{ { "contrast", 31, 60 }, { "volume", 1, 30 }, { third, 61, 99 } }

#define USUAL_LEVELS	.levels = LEVELS("black_level"), .backlight = "backlight"

#define DIGITALVIEW_COMMANDS \
	USUAL_LEVELS, \
	.get_contrast = "82413f", .set_contrast = "8241", .set_volume = "8041"

#define V260X \
	.pool = "pool-nec", .nr_ports = 12, .model = "np-v260x", .timeout_ms = 2100, \
	.levels = LEVELS("saturation"), .backlight = "black_level", \
	.get_contrast = "030401", .set_contrast = "031001", .set_volume = "031005", \
	.get_backlight = "030400", .set_backlight = "031000", .standby = "0201"

const struct family rig_families[NR_FAMILIES] = {
	[DIGITALVIEW] = {
		.name = "digitalview", .pool = "pool-dv", .nr_ports = 6, .model = "41780",
		.timeout_ms = 600, DIGITALVIEW_COMMANDS,
		.get_backlight = "e03f", .set_backlight = "e0", .standby = "c830",
	},
	[SCOM] = {
		.name = "scom", .pool = "pool-scom", .nr_ports = 6, .model = "hm-20t07",
		.timeout_ms = 800, DIGITALVIEW_COMMANDS,
		.set_backlight = "425254", .standby = "c830",
	},
	[NEC] = { .name = "nec", V260X, .setup = "set old_gain sub-00" },
	[MDC] = {
		.name = "mdc", .pool = "pool-mdc", .nr_ports = 6, .model = "qm55b-t",
		.timeout_ms = 600, USUAL_LEVELS,
		.get_contrast = "2400", .set_contrast = "2401", .set_volume = "1201",
		.get_backlight = "5800", .set_backlight = "5801", .standby = "110100",
	},
	/* Only the data tells a set from a get, so these hold the first digit that tests write. */
	[LG] = {
		.name = "lg", .pool = "pool-lg", .nr_ports = 6, .model = "75uh5f-h",
		.timeout_ms = 1100, USUAL_LEVELS,
		.get_contrast = "6b672066", .set_contrast = "6b672033", .set_volume = "6b662030",
		.get_backlight = "6d672066", .set_backlight = "6d672031", .standby = "6b61203030",
	},
	[MULTISYNC] = {
		.name = "multisync", .pool = "pool-multisync", .nr_ports = 6, .model = "x841uhd",
		.timeout_ms = 1100, USUAL_LEVELS,
		.get_contrast = "4330303132", .set_contrast = "4530303132",
		.set_volume = "4530303632", .get_backlight = "4330303130",
		.set_backlight = "4530303130", .standby = "4143323033443630303034",
	},
	[SICP] = {
		.name = "sicp", .pool = "pool-sicp", .nr_ports = 6, .model = "bdl3550q",
		.timeout_ms = 600, USUAL_LEVELS,
		.get_contrast = "33", .set_contrast = "32", .set_volume = "44",
		.get_backlight = "33", .set_backlight = "32", .standby = "1801",
	},
	[NEC_WRITE_ONLY] = { .name = "nec_write_only", V260X },
};

static bool claim_port(struct rig *rig, const char *port, int how)
{
	char path[96];

	snprintf(path, sizeof(path), "/tmp/%s.claim", port);
	rig->claim = open(path, O_CREAT | O_RDWR | O_CLOEXEC, 0600);
	if (!flock(rig->claim, how))
		return true;
	close(rig->claim);
	return false;
}

static void rig_init(struct rig *rig, enum family_id family)
{
	*rig = (struct rig){ .family = &rig_families[family], .log.fd = -1 };
	rig->emu = &rig->display.emu;
	rig->dir = rig->display.dir;
}

/* Another model need not have the family's levels. */
static int start_emulator(struct rig *rig, const char *port, const char *model)
{
	int err = display_prepare(&rig->display, port, model ?: rig->family->model,
				  rig->family->setup);

	for (const struct level *level = rig->family->levels;
	     !err && !model && level < rig->family->levels + NR_LEVELS; level++)
		err = emulator_do(rig->emu, "set %s %d", level->name, level->min);

	return err ?: klog_start(&rig->log, port);
}

int rig_prepare(struct rig *rig, enum family_id family, unsigned int hint)
{
	unsigned int nr_ports = rig_families[family].nr_ports;
	char port[32];

	rig_init(rig, family);
	/* The last turn is back at the first port, and waits for it. */
	for (unsigned int i = 0; i <= nr_ports; i++) {
		snprintf(port, sizeof(port), "%s%u", rig->family->pool, (hint + i) % nr_ports);
		if (claim_port(rig, port, i < nr_ports ? LOCK_EX | LOCK_NB : LOCK_EX))
			return start_emulator(rig, port, NULL);
	}
	return -ENOLCK;
}

int rig_prepare_on(struct rig *rig, enum family_id family, const char *port, const char *model)
{
	rig_init(rig, family);
	return claim_port(rig, port, LOCK_EX) ? start_emulator(rig, port, model) : -ENOLCK;
}

int rig_connect(struct rig *rig)
{
	return display_bind(&rig->display) ?: display_wait_state(&rig->display, "online");
}

void rig_stop(struct rig *rig)
{
	display_stop(&rig->display);
	klog_stop(&rig->log);
	/* A child that has been left behind shares the descriptor. */
	flock(rig->claim, LOCK_UN);
	close(rig->claim);
}

int rigs_start(struct rig rigs[NR_PROTOCOLS])
{
	int err = 0;

	for (int i = NR_PROTOCOLS - 1; i >= 0 && !err; i--)
		err = rig_prepare(&rigs[i], i, 0) ?: display_bind(&rigs[i].display);
	for (int i = 0; i < NR_PROTOCOLS && !err; i++)
		err = display_wait_state(&rigs[i].display, "online");
	return err;
}

void rigs_stop(struct rig rigs[NR_PROTOCOLS])
{
	for (int i = 0; i < NR_PROTOCOLS; i++)
		rig_stop(&rigs[i]);
}

bool rig_is(const struct rig *rig, enum family_id family)
{
	return rig->family == &rig_families[family];
}

int rig_dim(struct rig *rig, int level)
{
	return sysfs_write_int(rig->display.backlight, "brightness", level);
}

int rig_poll_every(struct rig *rig, unsigned int ms)
{
	return sysfs_write_int(rig->dir, "poll_interval_ms", ms);
}

int rig_await_backlight(struct rig *rig, int level)
{
	return emulator_await_number(rig->emu, level, "get %s", rig->family->backlight);
}

int rig_await_requests(struct rig *rig, long count)
{
	long goal = display_counter(&rig->display, "requests") + count;

	return wait_until(display_counter(&rig->display, "requests") >= goal) ? 0 : -ETIMEDOUT;
}

bool rig_works(struct rig *rig)
{
	for (int i = 0; i < NR_LEVELS; i++) {
		const struct level *level = &rig->family->levels[i];
		bool at_max = emulator_number(rig->emu, "get %s", level->name) == level->max;
		char text[16];

		snprintf(text, sizeof(text), "%d", at_max ? level->min : level->max);
		if (!check_write(&rig->display, level->name, text, 0, NULL) ||
		    !check_held(&rig->display, level->name, text) ||
		    !check_read(&rig->display, level->name, text))
			return false;
	}
	return true;
}

bool rig_logged(struct rig *rig, unsigned int offline, unsigned int online)
{
	struct klog *log = &rig->log;

	/* The state changes just before its line is written. */
	if (wait_until(klog_count(log, "") >= offline + online) &&
	    klog_count(log, "offline") == offline && klog_count(log, "online") == online &&
	    log->count == offline + online + (rig->may_wear && klog_count(log, "once a second")))
		return true;

	printf("# %s: the log has %u lines, of which %u say offline and %u online\n",
	       rig->display.name, log->count, klog_count(log, "offline"),
	       klog_count(log, "online"));
	return false;
}

pid_t rig_spawn_write(struct rig *rig, const char *file, const char *text)
{
	pid_t child = fork();

	if (!child)
		_exit(-sysfs_write(rig->dir, file, text));
	return child;
}

pid_t rig_spawn_stuck_write(struct rig *rig)
{
	pid_t child;

	if (emulator_do(rig->emu, "fault drop-request rate=100 on=%s", rig->family->standby))
		return -1;
	emulator_mark(rig->emu);
	child = rig_spawn_write(rig, "power_state", "standby");
	return emulator_await(rig->emu, "%s *", rig->family->standby) ? child : -1;
}

bool kill_and_reap(pid_t child)
{
	int status;

	return child > 0 && !kill(child, SIGKILL) && waitpid(child, &status, 0) == child &&
	       WIFSIGNALED(status);
}
