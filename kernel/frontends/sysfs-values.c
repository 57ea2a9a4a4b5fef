// SPDX-License-Identifier: GPL-2.0-only
/* What a control's files show and take. */

#include <linux/sysfs.h>

#include "frontends.h"
#include "parse.h"

static ssize_t emit_words(char *buf, const struct sdisp_choice *choices, u32 which)
{
	int i, length = 0;

	for (i = 0; choices[i].word; i++)
		if (which & BIT(i))
			length += sysfs_emit_at(buf, length, "%s%s", length ? " " : "",
						choices[i].word);

	return length + sysfs_emit_at(buf, length, "%s\n", length ? "" : "none");
}

/* Here and below, @input is NULL for the input in use. */
ssize_t sdisp_value_show(struct sdisp_display *display, enum sdisp_id id,
			 const struct sdisp_choice *input, char *buf)
{
	struct sdisp_request request = { .control = sdisp_control(display, id), .input = input };
	char text[SDISP_TEXT_SIZE];
	s32 value;
	int ret;

	/* The model has changed, and the file is about to go. */
	if (!request.control)
		return -ENODEV;

	sdisp_prepare(display, id);
	if (sdisp_kind(request.control) == SDISP_KIND_TEXT)
		return sdisp_read_text(display, id, text) ?: sysfs_emit(buf, "%s\n", text);

	ret = sdisp_read(display, &request, &value);
	if (ret)
		return ret;

	if (!request.control->choices)
		return sysfs_emit(buf, "%d\n", value);

	return emit_words(buf, request.control->choices,
			  sdisp_kind(request.control) == SDISP_KIND_FLAGS ? value : BIT(value));
}

ssize_t sdisp_value_store(struct sdisp_display *display, enum sdisp_id id,
			  const struct sdisp_choice *input, const char *buf, size_t count)
{
	struct sdisp_request request = { .control = sdisp_control(display, id), .input = input };
	struct sdisp_range range;

	if (!request.control)
		return -ENODEV;

	sdisp_prepare(display, id);
	range = sdisp_range(display, request.control);

	return sdisp_parse_request(buf, count, &range, &request) ?:
	       sdisp_write(display, &request) ?: (ssize_t)count;
}

ssize_t sdisp_value_list(struct sdisp_display *display, enum sdisp_id id, char *buf)
{
	const struct sdisp_control *control = sdisp_control(display, id);
	struct sdisp_range range;

	if (!control)
		return -ENODEV;

	sdisp_prepare(display, id);
	if (!control->choices) {
		range = sdisp_range(display, control);
		return sysfs_emit(buf, "[%d %d %d]\n", range.min, range.step ?: 1, range.max);
	}

	return emit_words(buf, control->choices, sdisp_choices(display, control));
}
