/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ORDER_H
#define CTL_ORDER_H

#include "display.h"

/* Why a file of settings cannot hold this control, or NULL if it can. */
const char *setting_objection(const struct display *display, const struct control *control);

/* Like strcmp(), for the order in which settings are applied. */
int setting_compare(const char *a, const char *b);

/* Whether it is out of the brightness's way now, but might not be once it is set. */
bool setting_waits_for_brightness(const struct display *display, const char *name);

/* Whether the display keeps other settings apart for each value of this one. */
bool setting_selects_others(const char *name);

#endif
