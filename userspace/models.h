/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_MODELS_H
#define CTL_MODELS_H

#include <stdbool.h>

#define TEXT_SIZE 96

/* What a display says about itself. What it does not say is empty, or zero. */
struct identity {
	char product_id[TEXT_SIZE];
	struct range {
		int min, max;
	} black_level, contrast;
	bool has_saturation;
};

struct udev;

bool models_lookup(struct udev *udev, const char *protocol, const struct identity *identity,
		   const char *property, char value[TEXT_SIZE]);

#endif
