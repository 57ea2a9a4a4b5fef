// SPDX-License-Identifier: GPL-2.0-only
/* Files of "key = value" lines, as people type them. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "keyfile.h"
#include "text.h"
#include "util.h"

/* More than these means that it is some other kind of file. */
#define MISTAKES_MAX 10

static bool is_quote(char c)
{
	return c == '"' || c == '\'';
}

/* A comment starts at a "#" or ";" that begins a word, outside quotes. */
static void cut_comment(char *text)
{
	for (char *c = text; *c; c++) {
		bool begins_word = c == text || c[-1] == ' ';

		if (is_quote(*c) && (begins_word || c[-1] == '=') && strchr(c + 1, *c)) {
			c = strchr(c + 1, *c);
		} else if (begins_word && (*c == '#' || *c == ';')) {
			*c = '\0';
			return;
		}
	}
}

static char *unquote(char *text)
{
	size_t len = strlen(trim(text));

	if (len < 2 || !is_quote(*text) || text[len - 1] != *text)
		return text;
	text[len - 1] = '\0';
	return trim(text + 1);
}

struct line *keyfile_find(const struct keyfile *file, const char *key)
{
	for (size_t i = 0; i < file->count; i++)
		if (!file->lines[i].mistake && same(file->lines[i].key, key))
			return &file->lines[i];
	return NULL;
}

static void parse_line(struct keyfile *file, char *text, unsigned int number)
{
	struct line line = { .number = number };
	const struct line *earlier;

	cut_comment(text);
	if (!*trim(text))
		return;
	for (char *c = strchr(text, TEXT_NOT_ASCII); c; c = strchr(c, TEXT_NOT_ASCII)) {
		line.mistake = "it has a character that is not plain ASCII; type it again";
		*c = '?';
	}
	line.key = lower(unquote(strsep(&text, "=")));
	line.value = text ? unquote(text) : strchr(line.key, '\0');

	earlier = keyfile_find(file, line.key);
	if (!*line.key || !*line.value)
		line.mistake = "write NAME = VALUE, or start a comment with #";
	else if (earlier && !strcasecmp(earlier->value, line.value))
		return;
	else if (earlier)
		line.mistake = "an earlier line gives it another value; keep one of them";

	file->lines = resize(file->lines, file->count + 1, sizeof(line));
	file->lines[file->count++] = line;
}

bool keyfile_load(struct keyfile *file, const char *path)
{
	unsigned int number = 0;

	*file = (struct keyfile){ .title = same(path, "-") ? "standard input" : path };
	file->text = text_load(path, file->title);
	for (char *rest = file->text; rest;)
		parse_line(file, strsep(&rest, "\n"), ++number);
	return file->text;
}

void keyfile_free(struct keyfile *file)
{
	free(file->lines);
	free(file->text);
}

bool keyfile_check(const struct keyfile *file)
{
	unsigned int mistakes = 0;

	for (size_t i = 0; i < file->count; i++) {
		const struct line *line = &file->lines[i];

		if (line->mistake && ++mistakes <= MISTAKES_MAX)
			warnx("%s: line %u: %.40s: %s", file->title, line->number, line->key,
			      line->mistake);
	}
	if (mistakes > MISTAKES_MAX)
		warnx("%s: and %u more", file->title, mistakes - MISTAKES_MAX);
	return !mistakes;
}
