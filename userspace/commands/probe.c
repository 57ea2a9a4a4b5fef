// SPDX-License-Identifier: GPL-2.0-only
/* probe: what is on this port, and how to hand it to the driver. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "attach-advice.h"
#include "commands.h"
#include "search.h"
#include "tty.h"
#include "util.h"

static bool is_bus(const struct finding *found)
{
	return found->units[0].address != NO_ADDRESS;
}

static void print_summary(const struct finding *found)
{
	printf("Protocol:    %s\n", found->protocol->name);
	if (found->baud)
		printf("Baud rate:   %u\n", found->baud);
	for (unsigned int i = 0; i < found->count; i++) {
		const struct unit *unit = &found->units[i];

		if (is_bus(found))
			printf("\nAddress:     %d\n", unit->address);
		printf("Product ID:  %s\nCompatible:  %s\n",
		       *unit->identity.product_id ? unit->identity.product_id : "(not reported)",
		       unit->model);
		if (unit->in_standby && !*unit->identity.product_id)
			puts("It is in standby. Switch it on and probe again to learn its model.");
		else if (same(unit->model, family_of(found->protocol)->compatible))
			puts("This model is not known; it gets the controls that it confirms.");
	}
}

static void print_node(const struct finding *found)
{
	printf("\nDevice tree node, to go inside the UART's:\n\n"
	       "\tmcu {\n\t\tcompatible = \"%s\";\n\t\tcurrent-speed = <%u>;\n",
	       is_bus(found) ? family_of(found->protocol)->compatible : found->units[0].model,
	       found->baud);
	if (is_bus(found)) {
		puts("\t\t#address-cells = <1>;\n\t\t#size-cells = <0>;");
		for (unsigned int i = 0; i < found->count; i++) {
			const struct unit *unit = &found->units[i];

			printf("\n\t\tdisplay@%x {\n", (unsigned int)unit->address);
			printf("\t\t\tcompatible = \"%s\";\n", unit->model);
			printf("\t\t\treg = <%d>;\n\t\t};\n", unit->address);
		}
	}
	puts("\t};");
}

static void parse_ids(struct finding *found, char *text)
{
	const struct sdisp_protocol *protocol = found->protocol;
	unsigned int first, last;

	/* Some IDs are commands to a Digital View board. */
	if (!protocol)
		errx(EXIT_USAGE, "--id needs --protocol, since each protocol has IDs of its own");
	if (!protocol->last_address)
		errx(EXIT_USAGE, "%s displays have no ID; leave --id out", protocol->name);

	first = parse_number("--id", strsep(&text, "-"), protocol->first_address,
			     protocol->last_address);
	last = text ? parse_number("the end of --id", text, first, protocol->last_address) : first;
	if (last - first >= MAX_UNITS)
		errx(EXIT_USAGE, "--id names too many units: a port takes at most %d", MAX_UNITS);
	while (first <= last)
		found->units[found->count++].address = (int)first++;
}

static int run_probe(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = {
		{ "baud", required_argument, NULL, 'b' },
		{ "id", required_argument, NULL, 'i' },
		{ "protocol", required_argument, NULL, 'p' },
		HELP_OPTION,
		{}
	};
	struct finding found = {};
	char *ids = NULL;
	struct tty tty;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'b')
			found.baud = tty_parse_baud("--baud", optarg);
		else if (option == 'p')
			found.protocol = parse_protocol("--protocol", optarg);
		else
			ids = optarg;
	}
	if (ids)
		parse_ids(&found, ids);

	tty_open(&tty, udev, tty_operand(argc, argv));
	search(&tty, udev, &found);
	print_summary(&found);
	if (!tty.is_remote)
		print_node(&found);
	print_attach_commands(udev, &found, tty.path);
	return EXIT_SUCCESS;
}

const struct command probe_command = {
	.name = "probe",
	.operands = "TTY",
	.summary = "Find the protocol, baud rate and model on a port",
	.options_help =
		"  --protocol NAME           try only this protocol, such as scom, mdc or lg\n"
		"  --id N[-M]                with --protocol: try these IDs, not the factory's\n"
		"  --baud RATE               try only this rate\n",
	.run = run_probe,
};
