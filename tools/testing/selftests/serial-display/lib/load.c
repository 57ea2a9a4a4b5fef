// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "load.h"
#include "sysfs.h"
#include "wait.h"

/* A client rests this many times as long as it has worked, however slow the guest is. */
#define REST_FACTOR	30

static long long worked_ms(void)
{
	struct timespec time;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
	return time.tv_sec * 1000LL + time.tv_nsec / 1000000;
}

static int read_level(struct load *load, const struct level *level)
{
	char text[32];
	int err = sysfs_read(load->rig->dir, level->name, text, sizeof(text));

	if (!err && (atoi(text) < level->min || atoi(text) > level->max)) {
		printf("# %s: %s reads %s\n", load->rig->display.name, level->name, text);
		load->foreign_values++;
	}
	return err;
}

static int act(const struct client *client, unsigned int turn)
{
	const struct level *level = client->level;
	int value = level->min + turn % (level->max - level->min + 1);
	struct rig *rig = client->load->rig;

	switch (client->job) {
	case CLIENT_READS:
		return read_level(client->load, level);
	case CLIENT_WRITES:
		return sysfs_write_int(rig->dir, level->name, value);
	default:
		return rig_dim(rig, value);
	}
}

/* The backlight class says ENXIO while it unregisters a device. */
static bool means_gone(int err)
{
	return err == -ENOENT || err == -ENODEV || err == -ENXIO;
}

static void *run_client(void *data)
{
	struct client *client = data;
	struct load *load = client->load;

	for (unsigned int turn = 1 + (client - load->clients); !load->stopping; turn++) {
		long long before = worked_ms();
		int err = act(client, turn);

		if (!err) {
			client->successes++;
		} else if (!load->may_vanish || !means_gone(err)) {
			printf("# %s: job %d on %s gave %s\n", load->rig->display.name, client->job,
			       client->level->name, strerrorname_np(-err));
			load->errors++;
		}
		/* These can return at once, and would leave the guest no time for the rest. */
		if (err || client->job != CLIENT_WRITES)
			sleep_ms((err ? 4 : 1) * WAIT_STEP_MS +
				 REST_FACTOR * (worked_ms() - before));
	}
	return NULL;
}

void load_add(struct load *load, enum client_job job, unsigned int level)
{
	struct client *client;

	if (load->nr_clients == MAX_CLIENTS)
		abort();
	client = &load->clients[load->nr_clients++];
	client->load = load;
	client->job = job;
	client->level = &load->rig->family->levels[level];
	if (pthread_create(&client->thread, NULL, run_client, client))
		abort();
}

void load_add_crowd(struct load *load, unsigned int each)
{
	while (each--) {
		for (unsigned int level = 0; level < NR_LEVELS; level++) {
			load_add(load, CLIENT_READS, level);
			load_add(load, CLIENT_WRITES, level);
		}
		load_add(load, CLIENT_DIMS, CONTRAST);
	}
}

long load_progress(const struct load *load)
{
	long fewest = LONG_MAX;

	for (size_t i = 0; i < load->nr_clients; i++)
		if (load->clients[i].successes < fewest)
			fewest = load->clients[i].successes;
	return fewest;
}

void load_stop(struct load *load)
{
	load->stopping = true;
	while (load->nr_clients)
		pthread_join(load->clients[--load->nr_clients].thread, NULL);
}
