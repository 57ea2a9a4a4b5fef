// SPDX-License-Identifier: GPL-2.0-only
/* The attach commands that probe suggests, ready to be pasted. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "adapter.h"
#include "attach-advice.h"
#include "connector.h"

static void print_shell_word(const char *word)
{
	for (; *word; word++) {
		if (!isalnum((unsigned char)*word) && !strchr("/._-:,+=@", *word))
			putchar('\\');
		putchar(*word);
	}
}

static void print_options_and_port(const struct finding *found, const char *path)
{
	if (found->baud)
		printf(" --baud %u", found->baud);
	if (found->units[0].address == NO_ADDRESS) {
		printf(" --model %s ", found->units[0].model);
	} else {
		for (unsigned int i = 0; i < found->count; i++)
			printf("%s%d::%s", i ? " " : " --units '",
			       found->units[i].address, found->units[i].model);
		printf("' ");
	}
	print_shell_word(path);
	putchar('\n');
}

void print_attach_commands(struct udev *udev, const struct finding *found, const char *path)
{
	char label[MAX_LABEL + 1], connector[TEXT_SIZE];

	printf("\nTo attach it until you press Ctrl-C, as root:\n\n\tserial-displayctl attach");
	print_options_and_port(found, path);

	default_label(udev, path, label);
	printf("\nTo attach it now and at every boot, under a label that you may change:\n\n"
	       "\tserial-displayctl attach --permanent --label %s", label);
	print_options_and_port(found, path);

	if (found->count == 1 &&
	    !guess_connector(found->units[0].identity.product_id, "", connector))
		printf("\nIf it is on %s, add --connector auto for the desktop's keys.\n",
		       connector);
}
