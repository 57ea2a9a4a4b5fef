// SPDX-License-Identifier: GPL-2.0-only
/* From tcp://HOST:PORT to a connection that notices when its far end has gone. */
#include <err.h>
#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "tcp.h"
#include "util.h"

#define SCHEME "tcp://"
#define HOST_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.-_"

/*
 * TCP would go on retransmitting for minutes, and so deliver a command long
 * after its sender was told that it failed.
 */
#define GIVE_UP_MS 5000
#define KEEPALIVE_IDLE_S 2
#define KEEPALIVE_INTERVAL_S 1

bool is_tcp_target(const char *name)
{
	return !strncasecmp(name, "tcp:", strlen("tcp:")) || strstr(name, "://");
}

static void refuse_target(const char *name)
{
	errx(EXIT_USAGE, "%s is not of the form tcp://HOST:PORT\n"
	     "Write it as tcp://192.0.2.7:1515, tcp://lobby:1515 or tcp://[2001:db8::7]:1515.\n"
	     "The port is 1515 for Samsung, 9761 for LG, 7142 for NEC and 5000 for Philips.", name);
}

void tcp_parse_target(struct tcp_target *target, const char *name)
{
	const char *host, *rest;
	char port[16];
	size_t len;

	if (strncasecmp(name, SCHEME, strlen(SCHEME)))
		refuse_target(name);
	host = name + strlen(SCHEME);
	if (*host == '[') {
		len = strspn(++host, HOST_CHARACTERS ":%");
		if (host[len] != ']')
			refuse_target(name);
		rest = host + len + 1;
	} else {
		len = strspn(host, HOST_CHARACTERS);
		rest = host + len;
	}
	if (!len || len >= sizeof(target->host) || *rest++ != ':' || !*rest || strchr(rest, ':') ||
	    strlen(rest) >= sizeof(port))
		refuse_target(name);
	snprintf(target->host, sizeof(target->host), "%.*s", (int)len, host);

	/* An address copied from a browser ends in a slash. */
	len = strlen(rest);
	snprintf(port, sizeof(port), "%.*s", (int)len - (rest[len - 1] == '/'), rest);
	snprintf(target->port, sizeof(target->port), "%hu",
		 (unsigned short)parse_number("the TCP port", port, 1, 65535));
}

static int set_option(int fd, int level, int name, int value)
{
	return setsockopt(fd, level, name, &value, sizeof(value));
}

/* Returns 0 or an errno. */
static int connect_socket(int fd, const struct addrinfo *address)
{
	struct pollfd connection = { .fd = fd, .events = POLLOUT };
	int error = ETIMEDOUT;
	socklen_t len = sizeof(error);

	if (set_option(fd, IPPROTO_TCP, TCP_NODELAY, 1) ||
	    set_option(fd, IPPROTO_TCP, TCP_USER_TIMEOUT, GIVE_UP_MS) ||
	    set_option(fd, IPPROTO_TCP, TCP_KEEPIDLE, KEEPALIVE_IDLE_S) ||
	    set_option(fd, IPPROTO_TCP, TCP_KEEPINTVL, KEEPALIVE_INTERVAL_S) ||
	    set_option(fd, SOL_SOCKET, SO_KEEPALIVE, 1) ||
	    (connect(fd, address->ai_addr, address->ai_addrlen) && errno != EINPROGRESS))
		return errno;
	if (poll(&connection, 1, GIVE_UP_MS) > 0)
		getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &len);
	return error;
}

int tcp_connect(const struct tcp_target *target, const char **problem)
{
	const struct addrinfo hints = { .ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV };
	struct addrinfo *addresses;
	int fd = -1, error;

	/* Each time, since a display that restarts may get another address. */
	error = getaddrinfo(target->host, target->port, &hints, &addresses);
	if (error) {
		*problem = error == EAI_SYSTEM ? strerror(errno) : gai_strerror(error);
		return -1;
	}

	for (const struct addrinfo *address = addresses; address; address = address->ai_next) {
		fd = socket(address->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
		error = fd < 0 ? errno : connect_socket(fd, address);
		if (!error)
			break;
		/* The resolver puts the likeliest address first. */
		if (address == addresses)
			*problem = strerror(error);
		if (fd >= 0)
			close(fd);
		fd = -1;
	}
	freeaddrinfo(addresses);
	return fd;
}
