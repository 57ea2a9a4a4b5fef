// SPDX-License-Identifier: GPL-2.0-only
/* Who else uses a serial port, and how to make them leave it. */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "port-user.h"
#include "util.h"

#define BRLTTY_REMEDY \
	"It takes the adapter for a Braille display. If nobody here uses one, remove\n" \
	"the package brltty, and plug the adapter in again."
#define MODEM_MANAGER_REMEDY \
	"It looks for a modem there. Wait a minute, then use \"attach --permanent\",\n" \
	"which keeps it away; or run \"systemctl disable --now ModemManager\"."

struct process {
	char program[32];
	int id;
	/* One of its open files, and the start of that file's path */
	const char *file;
	char target[sizeof("/dev/bus/usb/")];
};

static bool is_console(const char *name)
{
	char consoles[256];

	read_file("/sys/class/tty/console", "active", consoles, sizeof(consoles));
	for (const char *word = strtok(consoles, " "); word; word = strtok(NULL, " "))
		if (same(word, name))
			return true;
	return false;
}

static bool holds_port(const struct process *process, dev_t port)
{
	struct stat node;

	return !stat(process->file, &node) && S_ISCHR(node.st_mode) && node.st_rdev == port;
}

static bool steals_adapter(const struct process *process, dev_t port)
{
	return same(process->program, "brltty") && same(process->target, "/dev/bus/usb/");
}

/* A getty takes no lock, so only its open file gives it away. */
static bool find_process(struct process *process, dev_t port,
			 bool (*matches)(const struct process *process, dev_t port))
{
	bool found = false;
	glob_t files;

	if (glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files))
		return false;
	for (size_t i = 0; i < files.gl_pathc && !found; i++) {
		char dir[32];

		/* Looking at other files could hang on a dead network mount. */
		*process = (struct process){ .file = files.gl_pathv[i] };
		if (readlink(process->file, process->target, sizeof(process->target) - 1) < 0 ||
		    strncmp(process->target, "/dev/", strlen("/dev/")))
			continue;
		process->id = (int)strtol(process->file + strlen("/proc/"), NULL, 10);
		snprintf(dir, sizeof(dir), "/proc/%d", process->id);
		read_file(dir, "comm", process->program, sizeof(process->program));
		found = matches(process, port);
	}
	globfree(&files);
	return found;
}

static void advise(struct port_user *user, const char *program, const char *name)
{
	const char *remedy = "Stop that program, or the service that starts it.";

	/* The kernel keeps 15 characters of a program's name. */
	user->is_ours = same(program, "serial-displayc");
	if (user->is_ours)
		remedy = "It is attached or being probed already: see \"serial-displayctl list\".";
	else if (same(program, "brltty"))
		remedy = BRLTTY_REMEDY;
	else if (same(program, "ModemManager"))
		remedy = MODEM_MANAGER_REMEDY;

	if (strstr(program, "getty") || same(program, "login"))
		snprintf(user->remedy, sizeof(user->remedy),
			 "Stop the login prompt: \"systemctl mask --now serial-getty@%.32s.service\",\n"
			 "or take its line out of /etc/inittab.", name);
	else
		snprintf(user->remedy, sizeof(user->remedy), "%s", remedy);
}

bool find_port_user(dev_t port, struct port_user *user)
{
	char link[64], path[PATH_MAX];
	struct process process;
	const char *name;

	memset(user, 0, sizeof(*user));
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(port), minor(port));
	name = realpath(link, path) ? basename(path) : "TTY";

	if (is_console(name)) {
		snprintf(user->cause, sizeof(user->cause), "it is the kernel's console");
		snprintf(user->remedy, sizeof(user->remedy),
			 "Use another port, or take console=%.32s off the kernel command line.",
			 name);
		return true;
	}
	if (!find_process(&process, port, holds_port))
		return false;
	snprintf(user->cause, sizeof(user->cause), "%s (process %d) has it open",
		 process.program, process.id);
	advise(user, process.program, name);
	return true;
}

bool find_adapter_thief(struct port_user *user)
{
	struct process process;

	if (!find_process(&process, 0, steals_adapter))
		return false;
	snprintf(user->cause, sizeof(user->cause), "brltty (process %d) has taken a USB device",
		 process.id);
	advise(user, process.program, "");
	return true;
}
