// SPDX-License-Identifier: GPL-2.0-only
/*
 * display-emulator: the far end of a display's serial cable.
 *
 * It is written from the manuals and must share no code or table with the
 * driver, or a wrong opcode would cancel out.
 */
#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "control.h"
#include "log.h"
#include "loop.h"
#include "port.h"
#include "receive.h"
#include "settings.h"
#include "transmit.h"

#define EXIT_USAGE	2
#define MAX_RUNS	16

struct options {
	const char *model, *control, *log, *send, *device, *socket, *link;
	char *runs[MAX_RUNS];
	size_t nr_runs;
	bool pty, background;
};

static void print_help(void)
{
	puts("Usage: display-emulator --model MODEL [OPTION]... PORT\n"
	     "       display-emulator --control SOCKET --send COMMANDS\n"
	     "Play a display that takes its settings over a serial line.\n"
	     "\n"
	     "PORT is one of:\n"
	     "  DEVICE                 a tty or another character device\n"
	     "  -p, --pty[=LINK]       a new pty: print its name, or link LINK to it\n"
	     "  -u, --socket PATH      listen on a Unix socket\n"
	     "\n"
	     "  -m, --model MODEL      the display to play\n"
	     "  -r, --run COMMANDS     run control commands first, as in 'set baud 9600'\n"
	     "  -c, --control SOCKET   take control commands on a Unix socket\n"
	     "  -l, --log FILE         append each frame to FILE; - is standard output\n"
	     "  -b, --background       return once the port is ready; end it with 'quit'\n"
	     "  -s, --send COMMANDS    steer a running emulator and print its answer\n"
	     "  -h, --help\n"
	     "\n"
	     "Documentation/emulator.rst describes the control commands.\n"
	     "\n"
	     "Models:");
	for (size_t i = 0; model_at(i); i++)
		printf("  %-18s %5ld baud\n", model_at(i)->name, model_at(i)->baud);
}

static void parse_options(int argc, char **argv, struct options *options)
{
	static const struct option known[] = {
		{ "pty", optional_argument, NULL, 'p' },
		{ "socket", required_argument, NULL, 'u' },
		{ "model", required_argument, NULL, 'm' },
		{ "run", required_argument, NULL, 'r' },
		{ "control", required_argument, NULL, 'c' },
		{ "log", required_argument, NULL, 'l' },
		{ "background", no_argument, NULL, 'b' },
		{ "send", required_argument, NULL, 's' },
		{ "help", no_argument, NULL, 'h' },
		{}
	};

	for (;;) {
		switch (getopt_long(argc, argv, "p::u:m:r:c:l:bs:h", known, NULL)) {
		case -1:
			options->device = argv[optind];
			if (argc - optind > 1)
				errx(EXIT_USAGE, "unexpected argument %s", argv[optind + 1]);
			return;
		case 'p':
			options->pty = true;
			options->link = optarg;
			break;
		case 'u':
			options->socket = optarg;
			break;
		case 'm':
			options->model = optarg;
			break;
		case 'r':
			if (options->nr_runs == MAX_RUNS)
				errx(EXIT_USAGE, "too many --run; join commands with semicolons");
			options->runs[options->nr_runs++] = optarg;
			break;
		case 'c':
			options->control = optarg;
			break;
		case 'l':
			options->log = optarg;
			break;
		case 'b':
			options->background = true;
			break;
		case 's':
			options->send = optarg;
			break;
		case 'h':
			print_help();
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "try --help");
		}
	}
}

static void create_display(const struct options *options)
{
	const struct model *model;

	if (!options->model)
		errx(EXIT_USAGE, "name a model with --model; --help lists them");
	model = model_find(options->model);
	if (!model)
		errx(EXIT_USAGE, "no model is called %s; --help lists them", options->model);

	random_seed(1);
	settings.baud = model->baud;
	unit_load_lone(model);
	for (size_t i = 0; i < options->nr_runs; i++) {
		char *answer;

		if (!control_run(options->runs[i], &answer))
			errx(EXIT_USAGE, "%s", answer);
		free(answer);
	}
}

static void open_port(const struct options *options)
{
	if (!!options->device + !!options->socket + options->pty != 1)
		errx(EXIT_USAGE, "name one port: a device, --pty or --socket");
	if (options->device)
		port_open_device(options->device);
	else if (options->socket)
		port_open_socket(options->socket);
	else
		port_open_pty(options->link);
}

int main(int argc, char **argv)
{
	struct options options = {};
	int64_t receive_due, transmit_due;

	parse_options(argc, argv, &options);
	if (options.send && !options.control)
		errx(EXIT_USAGE, "--send needs --control to name the emulator's socket");
	if (options.send)
		return control_send(options.control, options.send);

	create_display(&options);
	loop_init();
	if (options.log)
		log_open(options.log);
	open_port(&options);
	/* Last, so that an answer on it means that the display is listening. */
	if (options.control)
		control_listen(options.control);
	if (options.background && daemon(true, false))
		err(EXIT_FAILURE, "cannot go into the background");

	do {
		receive_due = receive_run();
		transmit_due = transmit_run();
	} while (loop_wait(MIN(receive_due, transmit_due)));
	return EXIT_SUCCESS;
}
