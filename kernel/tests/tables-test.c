// SPDX-License-Identifier: GPL-2.0-only
/* What the core takes for granted of every model, including one yet to be added. */

#include "helpers.h"

/* As opposed to having it from its family */
static bool lists(const struct sdisp_model *model, const struct sdisp_control *row)
{
	const struct sdisp_control *own;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(model->tables) && model->tables[i]; i++)
		for (own = model->tables[i]; own->flags; own++)
			if (own == row)
				return true;

	return false;
}

static void check_row(struct kunit *test, const struct sdisp_protocol *protocol,
		      const struct sdisp_model *model, const struct sdisp_control *row)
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
		 (row->id >= SDISP_NR_INPUT_LEVELS ||
		  !sdisp_model_control(protocol, model, SDISP_INPUT)))
		problem = "it cannot be kept for each input";
	else if (model != protocol->models && lists(model, row) &&
		 sdisp_model_vouches(protocol, model, row) == (model->optional >> row->id & 1))
		problem = "a named model's files exist from the start, but for its optional ones";
	else if (row->block && !protocol->unpack)
		problem = "nothing can unpack its block";
	else if (row->step && (row->min % row->step || row->max % row->step))
		problem = "its range does not end on its steps";

	KUNIT_EXPECT_NULL_MSG(test, problem, "%s, control %u (%s): %s", model->compatible, row->id,
			      sdisp_control_info[row->id].name ?: "no name", problem);
}

static void check_model(struct kunit *test, const struct sdisp_protocol *protocol,
			const struct sdisp_model *model)
{
	const struct sdisp_control *row;
	unsigned int id;

	KUNIT_EXPECT_NOT_NULL(test, sdisp_model_control(protocol, model, protocol->ping));
	KUNIT_EXPECT_NOT_NULL(test, sdisp_model_control(protocol, model, SDISP_BLACK_LEVEL));

	for (id = 0; id < SDISP_NR_IDS; id++) {
		row = sdisp_model_control(protocol, model, id);
		if (row)
			check_row(test, protocol, model, row);
	}
}

static void every_model_is_sound(struct kunit *test)
{
	const struct sdisp_protocol *const *protocol;
	const struct sdisp_model *model;

	for (protocol = sdisp_protocols; *protocol; protocol++)
		for (model = (*protocol)->models; model->compatible; model++)
			check_model(test, *protocol, model);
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
