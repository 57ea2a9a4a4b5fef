// SPDX-License-Identifier: GPL-2.0-only
/* Boards with Digital View's commands of which less is known: the CPX2-173, and unnamed ones. */
#include "lib/scenario.h"

#define CPX2_173(name, ...)		SCENARIO(name, "open-cpx2", "cpx2-173", __VA_ARGS__)
#define UNKNOWN(name, ...)	SCENARIO(name, "open-controller", "dv-unknown", __VA_ARGS__)

CPX2_173(levels_belong_to_an_input, "set contrast/dvi1 0x30",
	 ONLINE, SHOWS("contrast", "128"), WRITE("input", "dvi1", "98 'F1'"),
	 WRITE("contrast", "128", "82 'A80'"), SHOWS("inputs/dvi1/contrast", "128"),
	 WRITE("inputs/dvi1/contrast", "64", "82 'AiF140'"), WRITE("contrast", "128", "82 'A80'"));

CPX2_173(pcba_number_is_anything, "set product_id 41714",
	 ONLINE, SHOWS("product_id", "41714"), SHOWS("contrast_available", "[28 1 228]"));

CPX2_173(pcba_query_is_only_echoed, "set unacknowledged echo",
	 ONLINE, SHOWS("product_id", "<ENODATA>"), WRITE("volume", "30", "80 'A1E'"));

UNKNOWN(no_range_queries, "set range_queries 0",
	ONLINE, SHOWS("contrast_available", "[0 1 255]"), WRITE("contrast", "100", "82 'A64'"),
	LACKS("hue"), DIM("16"), HOLDS("backlight", "16"));

UNKNOWN(no_availability_query, "set availability none; lack command_check",
	ONLINE, SHOWS("contrast_available", "[32 1 192]"), LACKS("hue"),
	DIM("255"), DIM("0"), HOLDS("backlight", "0"));

UNKNOWN(backlight_ends_below_the_assumed_top, "set backlight 100",
	ONLINE, DIM("255"), WRITE("contrast", "100", NULL), DIM("16"), HOLDS("backlight", "16"),
	ONLINE);

UNKNOWN(no_backlight_command, "lack backlight; lack backlight_enable",
	ONLINE, LACKS("backlight_level"), DIM("0"), HOLDS("black_level", "16"));

TEST_HARNESS_MAIN
