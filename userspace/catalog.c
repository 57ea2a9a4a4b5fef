// SPDX-License-Identifier: GPL-2.0-only
/* The driver's protocols and models, by the names that users give them. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "catalog.h"
#include "util.h"

const struct sdisp_protocol *protocol_by_name(const char *name)
{
	for (size_t i = 0; sdisp_protocols[i]; i++)
		if (!strcasecmp(sdisp_protocols[i]->name, name))
			return sdisp_protocols[i];
	return NULL;
}

const struct sdisp_protocol *protocol_by_model(const char *compatible)
{
	for (size_t i = 0; sdisp_protocols[i]; i++)
		if (sdisp_find_model(sdisp_protocols[i], compatible))
			return sdisp_protocols[i];
	return NULL;
}

const struct sdisp_protocol *parse_protocol(const char *what, const char *text)
{
	if (protocol_by_name(text))
		return protocol_by_name(text);

	warnx("%s is \"%s\"; give one of these:", what, text);
	for (size_t i = 0; sdisp_protocols[i]; i++)
		fprintf(stderr, "  %-12s for %s\n", sdisp_protocols[i]->name,
			family_of(sdisp_protocols[i])->compatible);
	exit(EXIT_USAGE);
}

static bool is_called(const char *compatible, const char *text)
{
	return !strcasecmp(compatible, text) || !strcasecmp(strchr(compatible, ',') + 1, text);
}

static bool contains(const char *compatible, const char *text)
{
	return strcasestr(compatible, text);
}

/* Counts the models that fit, and prints them on @list if there is one. */
static unsigned int find_models(bool (*fits)(const char *compatible, const char *text),
				const char *text, const char **last, FILE *list)
{
	unsigned int count = 0;

	for (size_t i = 0; sdisp_protocols[i]; i++) {
		for (const struct sdisp_model *model = sdisp_protocols[i]->models;
		     model->compatible; model++) {
			if (!fits(model->compatible, text))
				continue;
			*last = model->compatible;
			count++;
			if (list)
				fprintf(list, "  %s%s\n", model->compatible,
					model == family_of(sdisp_protocols[i]) ?
					" (any of this family)" : "");
		}
	}
	return count;
}

const struct sdisp_protocol *parse_model(const char *what, const char *text,
					 char compatible[TEXT_SIZE])
{
	const char *found = NULL;

	if (find_models(is_called, text, &found, NULL) == 1) {
		snprintf(compatible, TEXT_SIZE, "%s", found);
		return protocol_by_model(found);
	}

	if (find_models(contains, text, &found, NULL) > 1)
		warnx("%s: \"%s\" could be several models; give one of these:", what, text);
	else
		warnx("%s: \"%s\" is not a model; probe prints it, or give one of these:",
		      what, text);
	find_models(contains, found ? text : "", &found, stderr);
	exit(EXIT_USAGE);
}
