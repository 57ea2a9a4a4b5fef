// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "family.h"
#include "util.h"

/*
 * Digital View comes first. It has no framing, and takes some single bytes as
 * keys or as a factory reset, so a board that answers should never hear the
 * other families' frames. Those two are guarded by checksums.
 *
 * A board with acknowledge switched off hears everything. Each greeting, with
 * its stop bits, is therefore one that a UART at 2400 or 9600 baud cannot
 * misread as a Digital View action or setting. Most of the obvious queries
 * fail that test; the selftest ctl_probe_safety applies it.
 */
const struct family *const families[] = { &digitalview_family, &scom_family, &nec_family, NULL };

const struct family *family_by_protocol(const char *protocol)
{
	for (const struct family *const *family = families; *family; family++)
		if (same((*family)->protocol, protocol))
			return *family;
	return NULL;
}

const struct family *family_by_model(const char *compatible)
{
	for (const struct family *const *family = families; *family; family++)
		for (const char *const *vendor = (*family)->vendors; *vendor; vendor++)
			if (!strncmp(compatible, *vendor, strlen(*vendor)))
				return *family;
	return NULL;
}
