// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pty or a virtual UART delivers bytes at once. Each is stamped with the time
 * at which a wire would have delivered it, and a request runs when its last
 * byte is due: one wake-up a request.
 */
#include <string.h>
#include <sys/param.h>

#include "exchange.h"
#include "log.h"
#include "port.h"
#include "receive.h"
#include "settings.h"

static struct bytes input;
static int64_t arrival[BYTES_MAX];
static int64_t free_at;
static long junk_bytes;

static void discard(const struct bytes *junk, int64_t start, int64_t end)
{
	junk_bytes += junk->len;
	log_event("junk", start, end, NO_ADDRESS, junk, NULL);
	if (settings.echo)
		port_write(junk->data, junk->len);
}

static void fill(void)
{
	struct bytes fresh;

	while (input.len < BYTES_MAX) {
		int64_t now;

		fresh.len = port_read(fresh.data, BYTES_MAX - input.len);
		if (!fresh.len)
			return;
		now = now_ns();
		if (!port_speed_matches()) {
			discard(&fresh, now, now);
			continue;
		}
		now = MAX(now, free_at);
		for (size_t i = 0; i < fresh.len; i++)
			arrival[input.len + i] = now + characters_ns(i + 1);
		free_at = now + characters_ns(fresh.len);
		bytes_add(&input, fresh.data, fresh.len);
	}
}

static void consume(size_t len, bool is_request)
{
	struct exchange x = { .start = arrival[0] - characters_ns(1), .end = arrival[len - 1] };

	bytes_add(&x.request, input.data, len);
	input.len -= len;
	memmove(input.data, input.data + len, input.len);
	memmove(arrival, arrival + len, input.len * sizeof(*arrival));
	if (is_request)
		exchange_run(&x);
	else
		discard(&x.request, x.start, x.end);
}

int64_t receive_run(void)
{
	for (fill(); input.len; fill()) {
		const struct protocol *protocol = units[0].model->protocol;
		int verdict = protocol->frame(input.data, input.len);
		size_t len = verdict ? (size_t)MAX(verdict, -verdict) : input.len;
		int64_t due = arrival[len - 1];

		if (!verdict)
			due += settings.frame_timeout_ms * NSEC_PER_MSEC;
		if (due > now_ns())
			return due;
		consume(!verdict && protocol->unmarked ? 1 : len, verdict > 0);
	}
	return NEVER;
}

long receive_junk_bytes(void)
{
	return junk_bytes;
}
