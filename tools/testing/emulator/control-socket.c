// SPDX-License-Identifier: GPL-2.0-only
/* Each line on the control socket is answered by one: "ok ANSWER" or "error CAUSE". */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "control.h"
#include "loop.h"

#define LINE_BYTES	4096

struct client {
	struct watch watch;	/* first, so that a watch is its client */
	char line[LINE_BYTES];
	size_t len;
};

static void run_lines(struct client *client)
{
	for (;;) {
		char *end = memchr(client->line, '\n', client->len);
		char *answer;
		bool ok;

		if (!end)
			return;
		*end++ = '\0';
		ok = control_run(client->line, &answer);
		dprintf(client->watch.fd, "%s %s\n", ok ? "ok" : "error", answer);
		free(answer);
		client->len -= end - client->line;
		memmove(client->line, end, client->len);
	}
}

static void on_input(struct watch *watch)
{
	struct client *client = (struct client *)watch;

	while (client->len < LINE_BYTES) {
		ssize_t len = read(watch->fd, client->line + client->len, LINE_BYTES - client->len);

		if (len < 0 && errno == EAGAIN)
			return;
		if (len <= 0)
			break;
		client->len += len;
		run_lines(client);
	}
	if (client->len == LINE_BYTES)
		dprintf(watch->fd, "error the line is too long\n");
	close(watch->fd);
	free(client);
}

static void on_connection(struct watch *watch)
{
	for (;;) {
		int fd = accept4(watch->fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
		struct client *client;

		if (fd < 0)
			return;
		client = zalloc(sizeof(*client));
		client->watch = (struct watch){ .fd = fd, .ready = on_input };
		loop_watch(&client->watch);
	}
}

void control_listen(const char *path)
{
	static struct watch listener = { .ready = on_connection };

	listener.fd = loop_listen(path);
	loop_watch(&listener);
}

int control_send(const char *path, const char *line)
{
	int fd = loop_connect(path);
	FILE *socket = fd < 0 ? NULL : fdopen(fd, "r");
	char answer[LINE_BYTES];

	if (!socket)
		err(EXIT_FAILURE, "no emulator listens on %s", path);
	if (dprintf(fd, "%s\n", line) < 0 || !fgets(answer, sizeof(answer), socket))
		errx(EXIT_FAILURE, "no answer on %s", path);
	fclose(socket);

	answer[strcspn(answer, "\n")] = '\0';
	if (strncmp(answer, "ok ", strlen("ok ")))
		errx(EXIT_FAILURE, "%s", strchr(answer, ' ') ? strchr(answer, ' ') + 1 : answer);
	if (answer[strlen("ok ")])
		puts(answer + strlen("ok "));
	return EXIT_SUCCESS;
}
