// SPDX-License-Identifier: GPL-2.0-only
/* Starting, steering and stopping the emulator. */
#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "emulator.h"
#include "wait.h"

#define PATH_BYTES	96
#define LINE_BYTES	2048

/*
 * An overloaded host can stall a guest between any two bytes, which no display
 * does: hand each reply over whole, and be patient with a request.
 */
#define STEADY_LINE	"set fifo 256; set frame_timeout_ms 400"

static char *path_of(const struct emulator *emu, const char *name, char path[PATH_BYTES])
{
	snprintf(path, PATH_BYTES, "%s/%s", emu->dir, name);
	return path;
}

/* One connection for each command keeps threads and child processes apart. */
static int connect_control(const struct emulator *emu)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	int error;

	if (fd < 0)
		return -errno;
	path_of(emu, "control", address.sun_path);
	if (!connect(fd, (struct sockaddr *)&address, sizeof(address)))
		return fd;
	error = -errno;
	close(fd);
	return error;
}

static int converse(int fd, const char *command, char answer[LINE_BYTES])
{
	size_t len = snprintf(answer, LINE_BYTES, "%s\n", command);

	if (len >= LINE_BYTES)
		return -E2BIG;
	if (send(fd, answer, len, MSG_NOSIGNAL) < 0)
		return -errno;
	for (len = 0; !len || answer[len - 1] != '\n';) {
		ssize_t got = TEMP_FAILURE_RETRY(read(fd, answer + len, LINE_BYTES - len));

		if (got <= 0)
			return -EPIPE;
		len += got;
	}
	answer[len - 1] = '\0';
	return 0;
}

static int __printf(4, 0) ask(const struct emulator *emu, char *text, size_t size,
			      const char *fmt, va_list args)
{
	char command[LINE_BYTES], answer[LINE_BYTES];
	int fd = connect_control(emu);
	int error = fd;

	vsnprintf(command, sizeof(command), fmt, args);
	if (fd >= 0) {
		error = converse(fd, command, answer);
		close(fd);
	}
	if (error) {
		printf("# emulator: %s: %s\n", command, strerror(-error));
		return error;
	}
	if (strncmp(answer, "ok ", strlen("ok "))) {
		printf("# emulator: %s\n", answer);
		return -EINVAL;
	}
	if (text)
		snprintf(text, size, "%s", answer + strlen("ok "));
	return 0;
}

int emulator_do(const struct emulator *emu, const char *fmt, ...)
{
	va_list args;
	int error;

	va_start(args, fmt);
	error = ask(emu, NULL, 0, fmt, args);
	va_end(args);
	return error;
}

int emulator_text(const struct emulator *emu, char *text, size_t size, const char *fmt, ...)
{
	va_list args;
	int error;

	va_start(args, fmt);
	error = ask(emu, text, size, fmt, args);
	va_end(args);
	return error;
}

long emulator_number(const struct emulator *emu, const char *fmt, ...)
{
	char text[64], *end;
	va_list args;
	long number;
	int error;

	va_start(args, fmt);
	error = ask(emu, text, sizeof(text), fmt, args);
	va_end(args);
	if (error)
		return EMULATOR_ERROR;
	number = strtol(text, &end, 10);
	if (end != text && !*end)
		return number;
	printf("# emulator: \"%s\" is not a number\n", text);
	return EMULATOR_ERROR;
}

static bool is_settled(const struct emulator *emu, const char *command, long expected, long *number)
{
	*number = emulator_number(emu, "%s", command);
	return *number == expected || *number == EMULATOR_ERROR;
}

int emulator_await_number(const struct emulator *emu, long expected, const char *fmt, ...)
{
	char command[LINE_BYTES];
	va_list args;
	long number = EMULATOR_ERROR;

	va_start(args, fmt);
	vsnprintf(command, sizeof(command), fmt, args);
	va_end(args);
	if (wait_until(is_settled(emu, command, expected, &number)))
		return number == expected ? 0 : -EINVAL;
	printf("# emulator: \"%s\" stays at %ld, not %ld\n", command, number, expected);
	return -ETIMEDOUT;
}

static void execute(const struct emulator *emu, const char *device, const char *model,
		    const char *setup)
{
	const char *program = getenv("DISPLAY_EMULATOR") ?: "display-emulator";
	char control[PATH_BYTES], log[PATH_BYTES], pty[PATH_BYTES];

	snprintf(pty, sizeof(pty), "--pty=%s", emu->pty);
	/* A display does not wait for the host's processor. Only root gets this. */
	sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 });
	/* The test's other descriptors must close when the test closes them. */
	closefrom(STDERR_FILENO + 1);
	execlp(program, program, "--model", model, "--run", STEADY_LINE, "--run", setup ?: "",
	       "--control", path_of(emu, "control", control), "--log", path_of(emu, "log", log),
	       device ?: pty, NULL);
	dprintf(STDOUT_FILENO, "# cannot run %s: %s\n", program, strerror(errno));
}

/* Whether it listens or has exited, which clears its pid. */
static bool has_started(struct emulator *emu)
{
	int fd = connect_control(emu);

	if (fd >= 0)
		close(fd);
	else if (waitpid(emu->pid, NULL, WNOHANG))
		emu->pid = 0;
	return fd >= 0 || !emu->pid;
}

static int spawn(struct emulator *emu, const char *device, const char *model, const char *setup)
{
	pid_t parent = getpid();
	char path[PATH_BYTES];

	if (!mkdtemp(emu->dir))
		return -errno;
	if (!device)
		snprintf(emu->pty, sizeof(emu->pty), "%s/pty", emu->dir);
	emu->log = fopen(path_of(emu, "log", path), "w+e");
	if (!emu->log)
		return -errno;

	emu->pid = fork();
	if (emu->pid < 0)
		return -errno;
	if (!emu->pid) {
		prctl(PR_SET_PDEATHSIG, SIGTERM);
		if (getppid() == parent)
			execute(emu, device, model, setup);
		_exit(EXIT_FAILURE);
	}
	if (!wait_until(has_started(emu)))
		return -ETIMEDOUT;
	return emu->pid ? 0 : -ECHILD;
}

int emulator_start(struct emulator *emu, const char *device, const char *model, const char *setup)
{
	int error;

	*emu = (struct emulator){ .dir = "/tmp/emulator.XXXXXX" };
	error = spawn(emu, device, model, setup);
	if (error) {
		printf("# the %s emulator did not start: %s\n", model, strerror(-error));
		emulator_stop(emu);
	}
	return error;
}

void emulator_stop(struct emulator *emu)
{
	static const char * const files[] = { "log", "control", "pty" };
	char path[PATH_BYTES];

	if (emu->pid > 0) {
		kill(emu->pid, SIGKILL);
		TEMP_FAILURE_RETRY(waitpid(emu->pid, NULL, 0));
	}
	if (emu->log) {
		fclose(emu->log);
		for (size_t i = 0; i < sizeof(files) / sizeof(*files); i++)
			unlink(path_of(emu, files[i], path));
		rmdir(emu->dir);
	}
	free(emu->events);
	*emu = (struct emulator){};
}
