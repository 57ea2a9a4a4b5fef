// SPDX-License-Identifier: GPL-2.0-only
/* What the core takes for granted of every model, including one yet to be added. */

#include "helpers.h"

static void check_row(struct kunit *test, const struct sdisp_model *model, bool is_family,
		      const struct sdisp_control *row)
{
	enum sdisp_kind kind = sdisp_kind(row);
	bool has_words = kind == SDISP_KIND_CHOICE || kind == SDISP_KIND_KEY ||
			 kind == SDISP_KIND_STATUS || kind == SDISP_KIND_FLAGS;
	struct sdisp_range wire = { .assumed = true };
	const char *problem = NULL;
	unsigned int words = 0;

	while (row->choices && row->choices[words].word)
		words++;

	if (has_words != !!words || words > 31)
		problem = "its words do not suit its kind, or do not fit a mask";
	else if (row->offered >> words)
		problem = "it offers a word that it lacks";
	else if (kind == SDISP_KIND_LEVEL && row->min >= row->max)
		problem = "its range is empty";
	else if (kind == SDISP_KIND_LEVEL && !sdisp_level_accepted(row, &wire, row->max))
		problem = "its range does not fit on the wire";
	else if (row->flags & SDISP_CAN_PER_INPUT &&
		 (row->id >= SDISP_NR_INPUT_LEVELS || !sdisp_model_control(model, SDISP_INPUT)))
		problem = "it cannot be kept for each input";
	else if (row->flags & SDISP_OPTIONAL && !is_family)
		problem = "a named model's files have to exist from the start";

	KUNIT_EXPECT_NULL_MSG(test, problem, "%s, %s: %s", model->compatible,
			      sdisp_control_info[row->id].name, problem);
}

static void every_model_is_sound(struct kunit *test)
{
	const struct sdisp_protocol *const *protocol;
	const struct sdisp_control *row;
	const struct sdisp_model *model;
	unsigned int id;

	for (protocol = sdisp_protocols; *protocol; protocol++) {
		for (model = (*protocol)->models; model->compatible; model++) {
			KUNIT_EXPECT_NOT_NULL(test, sdisp_model_control(model, (*protocol)->ping));
			KUNIT_EXPECT_NOT_NULL(test, sdisp_model_control(model, SDISP_BLACK_LEVEL));

			for (id = 0; id < SDISP_NR_IDS; id++) {
				row = sdisp_model_control(model, id);
				if (row)
					check_row(test, model, model == (*protocol)->models, row);
			}
		}
	}
}

/* Or restoring a saved brightness would move the display by a step each time. */
static void scaled_levels_survive_a_round_trip(struct kunit *test)
{
	static const struct sdisp_range ranges[] = { { 0, 100 }, { 0x4e, 0xb2 }, { -10, 10 } };
	const struct sdisp_range widest = { S16_MIN, S16_MAX };
	const struct sdisp_range *range;
	s32 level;

	for (range = ranges; range < ranges + ARRAY_SIZE(ranges); range++) {
		for (level = range->min; level <= range->max; level++) {
			u32 part = sdisp_scale_from_range(range, level, 255);

			KUNIT_EXPECT_EQ(test, sdisp_scale_to_range(range, part, 255), level);
		}
	}

	KUNIT_EXPECT_EQ(test, sdisp_scale_to_range(&widest, S16_MAX, S16_MAX), S16_MAX);
	KUNIT_EXPECT_EQ(test, sdisp_scale_from_range(&ranges[0], 5000, 255), 255);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(every_model_is_sound),
	KUNIT_CASE(scaled_levels_survive_a_round_trip),
	{ }
};

static struct kunit_suite tables_suite = {
	.name = "serial-display-tables",
	.test_cases = cases,
};

kunit_test_suite(tables_suite);
