// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "trial.h"

#define MAX_RUNS	128

struct run {
	const struct trial *trial;
	enum family_id family;
	pid_t pid;
	int output;
};

/* In a trial's own process */
static struct rig rig;

void trial_compare(long expected, long seen, const char *what, const char *file, int line)
{
	if (expected == seen)
		return;

	ksft_print_msg("%s:%d: %s gave %ld, not %ld\n", file, line, what, seen, expected);
	if (rig.display.emu.pid > 0)
		emulator_print_log(rig.emu);
	rig_stop(&rig);
	exit(KSFT_FAIL);
}

static int prepare(const struct run *run, unsigned int hint)
{
	const char *name = run->trial->port;
	char port[64];

	if (!name)
		return rig_prepare(&rig, run->family, hint);
	snprintf(port, sizeof(port), "%s%s", name,
		 name[strlen(name) - 1] == '-' ? rig_families[run->family].name : "");
	return rig_prepare_on(&rig, run->family, port, run->trial->model);
}

static void start(struct run *run, unsigned int hint)
{
	fflush(stdout);
	run->output = memfd_create("output", 0);
	run->pid = fork();
	if (run->output < 0 || run->pid < 0)
		ksft_exit_fail_perror("cannot fork a trial");
	if (run->pid)
		return;

	dup2(run->output, STDOUT_FILENO);
	dup2(run->output, STDERR_FILENO);
	MUST_OK(prepare(run, hint));
	if (run->trial->setup)
		MUST_OK(emulator_do(rig.emu, "%s", run->trial->setup));
	run->trial->run(&rig, run->trial);
	rig_stop(&rig);
	exit(KSFT_PASS);
}

static void report(const struct run *run)
{
	char text[4096];
	ssize_t length;
	int status = -1;

	waitpid(run->pid, &status, 0);
	lseek(run->output, 0, SEEK_SET);
	while ((length = read(run->output, text, sizeof(text))) > 0)
		fwrite(text, 1, length, stdout);
	ksft_test_result(!status, "%s.%s\n", rig_families[run->family].name, run->trial->name);
}

void trials_run(const struct trial *trials, size_t count)
{
	unsigned int started[NR_FAMILIES] = {}, nr_runs = 0;
	struct run runs[MAX_RUNS];

	ksft_print_header();
	for (size_t i = 0; i < count; i++) {
		for (int family = 0; family < NR_FAMILIES; family++) {
			if (!(trials[i].families & FOR(family)))
				continue;
			if (nr_runs == MAX_RUNS)
				ksft_exit_fail_msg("more than %d trials\n", MAX_RUNS);
			runs[nr_runs] = (struct run){ .trial = &trials[i], .family = family };
			start(&runs[nr_runs++], getpid() + started[family]++);
		}
	}

	ksft_set_plan(nr_runs);
	for (unsigned int i = 0; i < nr_runs; i++)
		report(&runs[i]);
	ksft_finished();
}
