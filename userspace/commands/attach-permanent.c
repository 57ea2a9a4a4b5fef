// SPDX-License-Identifier: GPL-2.0-only
/* attach --permanent, and detach: a file in /etc, and the systemd unit that reads it. */
#include <err.h>
#include <errno.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "adapter.h"
#include "attach.h"
#include "commands.h"
#include "program.h"
#include "tty.h"
#include "util.h"

#define UNIT_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.-_:"

struct attachment {
	char file[sizeof(PERMANENT_DIR "/" PERMANENT_SUFFIX) + TEXT_SIZE];
	char unit[sizeof(PERMANENT_UNIT) + TEXT_SIZE];
};

void notify_ready(void)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *name = getenv("NOTIFY_SOCKET");
	size_t len = name ? strlen(name) : 0;
	int fd;

	if (!len || len > sizeof(address.sun_path))
		return;
	memcpy(address.sun_path, name, len);
	if (*name == '@')
		address.sun_path[0] = '\0';
	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (fd < 0)
		return;
	sendto(fd, "READY=1", strlen("READY=1"), 0, (struct sockaddr *)&address,
	       offsetof(struct sockaddr_un, sun_path) + len);
	close(fd);
}

static void name_attachment(struct attachment *attachment, const char *label)
{
	if (label[strspn(label, UNIT_CHARACTERS)] || strchr(".", *label) ||
	    strlen(label) > MAX_LABEL)
		errx(EXIT_USAGE, "\"%s\" cannot name a permanent attachment\n"
		     "Use ASCII letters, digits, dashes and underscores.", label);
	snprintf(attachment->file, sizeof(attachment->file), PERMANENT_DIR "/%s" PERMANENT_SUFFIX,
		 label);
	snprintf(attachment->unit, sizeof(attachment->unit), PERMANENT_UNIT, label);
}

static void put_setting(FILE *file, const char *name, const char *value)
{
	fprintf(file, strpbrk(value, "#;'") ? "%s = \"%s\"\n" : "%s = %s\n", name, value);
}

/* What a probe has found is kept, so that the display need not be on at boot. */
static void put_findings(FILE *file, const struct attach_options *options,
			 const struct attach_request *request)
{
	const struct finding *line = &options->line;
	bool is_bus = line->count && line->units[0].address != NO_ADDRESS;

	if (*options->model)
		put_setting(file, "model", options->model);
	else if (line->count && !is_bus)
		put_setting(file, "model", line->units[0].model);
	if (line->baud)
		fprintf(file, "baud = %u\n", line->baud);

	if (!is_bus || request->settings[ATTACH_UNITS].value)
		return;
	fputs("units = \"", file);
	for (unsigned int i = 0; i < line->count; i++)
		fprintf(file, "%s%d:%s:%s", i ? " " : "", line->units[i].address,
			options->unit_labels[i], line->units[i].model);
	fputs("\"\n", file);
}

static void write_attachment(const struct attachment *attachment, const char *port,
			     const struct attach_options *options,
			     const struct attach_request *request)
{
	FILE *file;

	umask(022);
	mkdir(PERMANENT_DIR, 0755);
	file = fopen(attachment->file, "wxe");
	if (!file)
		err(EXIT_FAILURE, "cannot create %s", attachment->file);

	fprintf(file, "# The port, and options of \"serial-displayctl attach\".\n"
		"# After a change: systemctl restart %s\n", attachment->unit);
	put_setting(file, "port", port);
	put_findings(file, options, request);
	for (enum attach_setting setting = 0; setting < ATTACH_SETTINGS; setting++)
		if (request->settings[setting].value && setting != ATTACH_MODEL &&
		    setting != ATTACH_BAUD && setting != ATTACH_LABEL)
			put_setting(file, attach_setting_name(setting),
				    request->settings[setting].value);

	if (fflush(file) || fsync(fileno(file)) || fclose(file)) {
		warn("cannot write %s", attachment->file);
		unlink(attachment->file);
		exit(EXIT_FAILURE);
	}
}

static void remove_attachment(const struct attachment *attachment)
{
	char output[OUTPUT_SIZE];

	run_program(output, "systemctl", "disable", "--now", attachment->unit);
	run_program(output, "systemctl", "reset-failed", attachment->unit);
	if (unlink(attachment->file))
		err(EXIT_FAILURE, "cannot remove %s", attachment->file);
}

static void start_attachment(const struct attachment *attachment)
{
	char output[OUTPUT_SIZE];
	int status;

	status = run_program(output, "systemctl", "--quiet", "enable", "--now", attachment->unit);
	if (status == EXIT_NOT_FOUND)
		errx(EXIT_FAILURE, "%s is written, but there is no systemd to start it\n"
		     "Have your init system run: serial-displayctl attach --wait --config %s",
		     attachment->file, attachment->file);
	if (status) {
		remove_attachment(attachment);
		errx(EXIT_FAILURE, "%s did not start, so nothing was kept\n%s\n"
		     "The same command without --permanent shows a fault in the options.",
		     attachment->unit, output);
	}
}

int attach_permanently(struct udev *udev, const struct attach_request *request)
{
	struct attach_options options, named;
	struct attachment attachment = {};
	char port[PATH_MAX];
	struct tty tty;

	attach_options_parse(&options, udev, request);
	name_attachment(&attachment, options.label);
	if (!access(attachment.file, F_OK))
		errx(EXIT_FAILURE, "%s is attached permanently already\n"
		     "Edit %s, or run \"serial-displayctl detach %s\" first.",
		     options.label, attachment.file, options.label);

	attach_prepare(&options, &tty, udev);
	tty_close(&tty);
	named = options;
	attach_name_units(&named);

	lasting_path(udev, options.path, port);
	write_attachment(&attachment, port, &options, request);
	start_attachment(&attachment);

	for (unsigned int i = 0; i < named.line.count; i++)
		printf("Attached %s on %s as %s\n", named.line.units[i].model, port,
		       named.unit_labels[i]);
	printf("This is kept in %s, until \"serial-displayctl detach %s\".\n",
	       attachment.file, options.label);
	return EXIT_SUCCESS;
}

static int run_detach(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	struct attachment attachment = {};
	const char *name;

	next_option(argc, argv, options);
	name = optional_operand(argc, argv);
	if (!name)
		refuse("name a permanent attachment from", PERMANENT_DIR);
	name_attachment(&attachment, name);

	if (access(attachment.file, F_OK))
		errx(EXIT_FAILURE, "no permanent attachment is called \"%s\"\n"
		     "Each is a file in " PERMANENT_DIR ". For any other, stop its attach.",
		     name);
	if (geteuid())
		errx(EXIT_FAILURE, "no permission to detach %s\nRun this as root.", name);
	remove_attachment(&attachment);
	return EXIT_SUCCESS;
}

const struct command detach_command = {
	.name = "detach",
	.operands = "NAME",
	.summary = "Undo attach --permanent",
	.options_help = "",
	.run = run_detach,
};
