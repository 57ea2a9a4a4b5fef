// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "dialogue.h"
#include "wait.h"

int dialogue_start(struct emulator *emu, const char *model, const char *setup)
{
	int fd = emulator_start(emu, NULL, model, setup);

	if (fd)
		return fd;
	fd = open(emu->pty, O_RDWR | O_NOCTTY | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

bool dialogue_send(int fd, const char *request)
{
	uint8_t bytes[EMULATOR_FRAME_MAX];
	int len = emulator_parse_bytes(request, bytes, sizeof(bytes));

	return len > 0 && write(fd, bytes, len) == len;
}

bool dialogue_expect(int fd, const char *reply)
{
	uint8_t expected[EMULATOR_FRAME_MAX], got[EMULATOR_FRAME_MAX] = {};
	int len = emulator_parse_bytes(reply, expected, sizeof(expected));
	struct pollfd input = { .fd = fd, .events = POLLIN };
	int count = 0;

	while (count < len && !memcmp(got, expected, count) &&
	       poll(&input, 1, WAIT_DEADLINE_MS) > 0 && read(fd, got + count, 1) == 1)
		count++;
	if (count == len && !memcmp(got, expected, count))
		return true;

	printf("# expected %s, but got", reply);
	for (int i = 0; i < count; i++)
		printf(" %02x", got[i]);
	putchar('\n');
	return false;
}

static bool take_turn(struct emulator *emu, int fd, const struct turn *turn)
{
	if (turn->setup && emulator_do(emu, "%s", turn->setup))
		return false;
	emulator_mark(emu);
	/* An unanswered request must have run before the next turn changes the rules. */
	return dialogue_send(fd, turn->request) && dialogue_expect(fd, turn->reply) &&
	       wait_until(emulator_read_log(emu));
}

bool dialogue_holds(const char *model, const struct turn *turn)
{
	struct emulator emu;
	int fd = dialogue_start(&emu, model, "set pacing 0");

	while (fd >= 0 && turn->request && take_turn(&emu, fd, turn))
		turn++;
	if (fd >= 0 && turn->request) {
		printf("# %s failed at %s\n", model, turn->request);
		emulator_print_log(&emu);
	}
	if (fd >= 0)
		close(fd);
	emulator_stop(&emu);
	return !turn->request;
}
