// SPDX-License-Identifier: GPL-2.0-only
/* Running modprobe, systemctl and the like, and hearing what they say. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"
#include "util.h"

int capture(char output[OUTPUT_SIZE], void (*function)(const void *context), const void *context)
{
	int ends[2], status;
	size_t len = 0;
	pid_t child;
	char byte;

	fflush(stdout);
	child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (child < 0)
		err(EXIT_FAILURE, "cannot start a process");
	if (!child) {
		dup2(ends[1], STDOUT_FILENO);
		dup2(ends[1], STDERR_FILENO);
		function(context);
		_exit(EXIT_SUCCESS);
	}

	close(ends[1]);
	while (read(ends[0], &byte, 1) == 1)
		if (len < OUTPUT_SIZE - 1)
			output[len++] = byte;
	close(ends[0]);
	output[len] = '\0';
	trim(output);
	return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) :
									  EXIT_FAILURE;
}

static void execute(const void *context)
{
	char *const *argv = context;
	char path[64];

	execvp(argv[0], argv);
	/* An ordinary user's PATH lacks this directory. */
	snprintf(path, sizeof(path), "/sbin/%s", argv[0]);
	execv(path, argv);
	warn("cannot run %s", argv[0]);
	_exit(EXIT_NOT_FOUND);
}

int capture_program(char output[OUTPUT_SIZE], const char *const *argv)
{
	return capture(output, execute, argv);
}
